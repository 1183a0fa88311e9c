package layout

import (
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/ink"
)

// mainDirection returns the direction in which most glyphs run.
func mainDirection(glyphs []ink.Glyph) ink.Direction {
	var counts [ink.Slanted + 1]int
	for i := range glyphs {
		counts[min(glyphs[i].Direction, ink.Slanted)]++
	}
	best := ink.Rightward
	for d := ink.Upward; d < ink.Slanted; d++ {
		if counts[d] > counts[best] {
			best = d
		}
	}
	return best
}

func (p *page) turnedRect(r ink.Rect) ink.Rect {
	x0, y0 := p.Turned(p.turn, r.Left, r.Top)
	x1, y1 := p.Turned(p.turn, r.Right, r.Bottom)
	return ink.Between(x0, y0, x1, y1)
}

// centre returns the middle of a word of any direction on the turned page.
func (p *page) centre(w *word) (x, y float32) {
	x, y = (w.left+w.right)/2, w.base-0.3*w.size
	if w.direction == p.turn {
		return x, y
	}
	x, y = p.Displayed(w.direction, x, y)
	return p.Turned(p.turn, x, y)
}

// place returns where a word is displayed.
func (p *page) place(w *word) doc.Run {
	base := w.base - w.rise
	x0, y0 := p.Displayed(w.direction, w.left, base-ascent*w.size)
	x1, y1 := p.Displayed(w.direction, w.right, base+descent*w.size)
	return p.run(ink.Between(x0, y0, x1, y1))
}

// run returns the place of a rectangle, on a scan as crooked as it is displayed.
func (p *page) run(r ink.Rect) doc.Run {
	dx, dy := -p.Skew*(r.Top+r.Bottom-p.Height)/2, p.Skew*(r.Left+r.Right-p.Width)/2
	box := doc.Box{Left: float64(r.Left + dx), Top: float64(r.Top + dy), Right: float64(r.Right + dx), Bottom: float64(r.Bottom + dy)}
	return doc.Run{Page: p.Number, Box: box}
}
