package ink

import (
	"slices"
	"unicode"
)

// A line that strikes text out lies between these heights above the baseline, as shares of the font size.
const lowestStrike, highestStrike = 0.18, 0.45

// DropStruck removes level text that is struck out, with its line.
func (p *Page) DropStruck() {
	const rows = 1 << 11
	var crossesText [rows]bool // by height, one point to a row; most lines need no further look
	var baseline float32
	for i := range p.Glyphs {
		if g := &p.Glyphs[i]; g.Y != baseline && g.Rune > ' ' {
			baseline = g.Y
			for y := int(g.Y - highestStrike*min(g.Size, rows)); y <= int(g.Y-lowestStrike*g.Size); y++ {
				crossesText[y&(rows-1)] = true
			}
		}
	}
	p.Lines = slices.DeleteFunc(p.Lines, func(line Rect) bool {
		struck := line.Right-line.Left > 2*(line.Bottom-line.Top) && crossesText[int((line.Top+line.Bottom)/2)&(rows-1)] && p.strikesOut(line)
		if struck {
			p.Glyphs = slices.DeleteFunc(p.Glyphs, func(g Glyph) bool { return g.isCrossedBy(line) })
		}
		return struck
	})
}

// strikesOut reports whether a line runs through text from its one end to its other.
// A table's rule or a plot's grid that happens to cross some text is longer than that, and the bar of a drawn letter shorter.
func (p *Page) strikesOut(line Rect) bool {
	const filled = 0.85
	var length float32
	hasLetters := false
	for i := range p.Glyphs {
		if g := &p.Glyphs[i]; g.isCrossedBy(line) {
			length, hasLetters = length+g.Advance, hasLetters || unicode.IsLetter(g.Rune) || unicode.IsDigit(g.Rune)
		}
	}
	width := line.Right - line.Left
	return hasLetters && min(length, width) >= filled*max(length, width)
}

func (g *Glyph) isCrossedBy(line Rect) bool {
	const thickest = 0.15
	height, middle := g.Y-(line.Top+line.Bottom)/2, g.X+g.Advance/2
	return height >= lowestStrike*g.Size && height <= highestStrike*g.Size && middle > line.Left && middle < line.Right &&
		g.Direction == Rightward && line.Bottom-line.Top <= thickest*g.Size
}
