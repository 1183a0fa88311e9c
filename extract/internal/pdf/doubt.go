package pdf

import (
	"cmp"
	"slices"

	"rfaudit/extract/internal/ink"
)

// doubt says why the numbers that were read on a page may not be those that the eye sees, if there is a reason.
// Plots have labels that collide, so only pages on exposure are held to this.
func (f *file) doubt(pages []page, i int) string {
	var why string
	switch p := &pages[i]; {
	case p.disputed:
		why = "the page stores other digits for a number than its font shows; export the PDF again"
	case !p.OCR && digitsCollide(p.Glyphs):
		why = "two numbers are printed over each other, and it is not clear which of them shows"
	}
	if why == "" || !f.isInSection(pages, i) {
		return ""
	}
	return why
}

// digitsCollide reports whether two different digits stand on one spot, as when a value
// was retyped over a cover that cannot be told from a clear one.
func digitsCollide(glyphs []ink.Glyph) bool {
	var digits []*ink.Glyph
	for i := range glyphs {
		if g := &glyphs[i]; isDigit(g.Rune) && g.Direction != ink.Slanted {
			digits = append(digits, g)
		}
	}
	slices.SortFunc(digits, func(a, b *ink.Glyph) int { return cmp.Compare(a.Y, b.Y) })
	for i, a := range digits {
		for _, b := range digits[i+1:] {
			if b.Y-a.Y >= a.Advance/2 {
				break
			}
			if a.Rune != b.Rune && max(a.X-b.X, b.X-a.X) < min(a.Advance, b.Advance)/2 && a.Direction == b.Direction && isAlikeInSize(a, b) {
				return true
			}
		}
	}
	return false
}

func isAlikeInSize(a, b *ink.Glyph) bool { return 2*max(a.Size, b.Size) < 3*min(a.Size, b.Size) }

func isDigit(r rune) bool { return r >= '0' && r <= '9' }
