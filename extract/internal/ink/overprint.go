package ink

// overprintShift is how far, as a share of its advance, a glyph may be moved and still thicken itself.
const overprintShift = 0.3

// DropOverprints removes glyphs that are drawn again on almost the same spot, as fake bold and shadows are.
func (p *Page) DropOverprints() {
	// Kept glyphs are chained by a hash of their rune and baseline, one point to a row.
	const buckets, longestSearch = 1 << 12, 200
	var latest [buckets]int32
	earlier := make([]int32, 1, len(p.Glyphs)+1)
	kept := p.Glyphs[:0]
	bucket := func(r rune, row int32) *int32 { return &latest[uint32(r*97+row*1021)%buckets] }
	for _, g := range p.Glyphs {
		row, repeated := int32(g.Y), false
		for near := row - 1; near <= row+1 && !repeated; near++ {
			i := *bucket(g.Rune, near)
			for n := 0; i != 0 && n < longestSearch && !repeated; n, i = n+1, earlier[i] {
				repeated = g.overprints(&kept[i-1])
			}
		}
		if !repeated {
			kept = append(kept, g)
			head := bucket(g.Rune, row)
			earlier, *head = append(earlier, *head), int32(len(kept))
		}
	}
	p.Glyphs = kept
}

func (g *Glyph) overprints(o *Glyph) bool {
	shift := overprintShift * g.Advance
	return g.Rune == o.Rune && g.X-o.X < shift && o.X-g.X < shift && g.Y-o.Y < shift && o.Y-g.Y < shift &&
		g.Direction == o.Direction
}
