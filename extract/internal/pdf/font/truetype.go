package font

// runesByGlyph inverts the Unicode table of a TrueType font program. The font parsers at hand
// refuse the subsets that PDFs embed, which lack tables that a whole font must have.
func runesByGlyph(program []byte) map[int]rune {
	const (
		unicodePlatform, windowsPlatform = 0, 3
		segmentFormat                    = 4
	)
	cmap := tableOf(program, "cmap")
	for i := range uint16At(cmap, 2) {
		record := 4 + 8*i
		platform, table := uint16At(cmap, record), from(cmap, uint32At(cmap, record+4))
		if (platform == unicodePlatform || platform == windowsPlatform) && uint16At(table, 0) == segmentFormat {
			return invertSegments(table)
		}
	}
	return nil
}

func tableOf(program []byte, tag string) []byte {
	for i := range uint16At(program, 4) {
		if record := from(program, 12+16*i); len(record) >= 16 && string(record[:4]) == tag {
			return from(program, uint32At(record, 8))
		}
	}
	return nil
}

// invertSegments reads a table of format 4. Where characters share a glyph, the lowest stands for it.
func invertSegments(table []byte) map[int]rune {
	runes := map[int]rune{}
	size, next := uint16At(table, 6), int(' ') // of each of the four arrays, in bytes
	for at := 0; at < size; at += 2 {
		last, first := uint16At(table, 14+at), uint16At(table, 16+size+at)
		delta, indirect := uint16At(table, 16+2*size+at), uint16At(table, 16+3*size+at)
		for next = max(next, first); next <= last; next++ {
			glyph := next
			if indirect != 0 {
				glyph = uint16At(table, 16+3*size+at+indirect+2*(next-first))
			}
			if shifted := (glyph + delta) & 0xFFFF; glyph != 0 && shifted != 0 && runes[shifted] == 0 {
				runes[shifted] = rune(next)
			}
		}
	}
	return runes
}

// from, uint16At and uint32At yield nothing and zero beyond the end of b.
func from(b []byte, offset int) []byte {
	if offset < 0 || offset > len(b) {
		return nil
	}
	return b[offset:]
}

func uint16At(b []byte, offset int) int {
	if b = from(b, offset); len(b) < 2 {
		return 0
	}
	return int(b[0])<<8 | int(b[1])
}

func uint32At(b []byte, offset int) int { return uint16At(b, offset)<<16 | uint16At(b, offset+2) }
