package ink

// overprintShift is how far, as a share of its advance, a glyph may be moved and still thicken itself.
const overprintShift = 0.3

// DropOverprints removes glyphs that are drawn again on almost the same spot, as fake bold and shadows are.
func (p *Page) DropOverprints() {
	// Kept glyphs are chained by a hash of their rune and baseline, one point to a row.
	const buckets, longestSearch = 1 << 12, 200
	type chain struct {
		latest    int32
		rightmost float32 // text runs on to the right, so this spares most searches
	}
	var chains [buckets]chain
	earlier := make([]int32, 1, len(p.Glyphs)+1)
	kept := p.Glyphs[:0]
	bucket := func(r rune, row int32) *chain { return &chains[uint32(r*97+row*1021)%buckets] }
	for _, g := range p.Glyphs {
		row, repeated := int32(g.Y), false
		for near := row - 1; near <= row+1 && !repeated; near++ {
			c := bucket(g.Rune, near)
			if g.X-c.rightmost >= overprintShift*g.Advance {
				continue
			}
			i := c.latest
			for n := 0; i != 0 && n < longestSearch && !repeated; n, i = n+1, earlier[i] {
				repeated = g.overprints(&kept[i-1])
			}
		}
		if !repeated {
			kept = append(kept, g)
			head := bucket(g.Rune, row)
			earlier, *head = append(earlier, head.latest), chain{int32(len(kept)), max(head.rightmost, g.X)}
		}
	}
	p.Glyphs = kept
}

func (g *Glyph) overprints(o *Glyph) bool {
	shift := overprintShift * g.Advance
	return g.Rune == o.Rune && g.X-o.X < shift && o.X-g.X < shift && g.Y-o.Y < shift && o.Y-g.Y < shift &&
		g.Direction == o.Direction
}
