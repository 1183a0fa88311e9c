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

// turned maps a displayed point to where it lies once text of direction d runs to the right.
func (p *page) turned(d ink.Direction, x, y float32) (float32, float32) {
	switch d {
	case ink.Upward:
		return p.Height - y, x
	case ink.Downward:
		return y, p.Width - x
	case ink.Leftward:
		return p.Width - x, p.Height - y
	default:
		return x, y
	}
}

// displayed undoes turned.
func (p *page) displayed(d ink.Direction, x, y float32) (float32, float32) {
	switch d {
	case ink.Upward:
		return y, p.Height - x
	case ink.Downward:
		return p.Width - y, x
	default:
		return p.turned(d, x, y)
	}
}

func (p *page) turnedRect(r ink.Rect) ink.Rect {
	x0, y0 := p.turned(p.turn, r.Left, r.Top)
	x1, y1 := p.turned(p.turn, r.Right, r.Bottom)
	return ink.Rect{Left: min(x0, x1), Top: min(y0, y1), Right: max(x0, x1), Bottom: max(y0, y1)}
}

// centre returns the middle of a word of any direction on the turned page.
func (p *page) centre(w *word) (x, y float32) {
	x, y = (w.left+w.right)/2, w.base-0.3*w.size
	if w.direction == p.turn {
		return x, y
	}
	x, y = p.displayed(w.direction, x, y)
	return p.turned(p.turn, x, y)
}

// place returns where a word is displayed.
func (p *page) place(w *word) doc.Run {
	base := w.base - w.rise
	x0, y0 := p.displayed(w.direction, w.left, base-ascent*w.size)
	x1, y1 := p.displayed(w.direction, w.right, base+descent*w.size)
	return p.run(ink.Rect{Left: min(x0, x1), Top: min(y0, y1), Right: max(x0, x1), Bottom: max(y0, y1)})
}

func (p *page) run(r ink.Rect) doc.Run {
	return doc.Run{Page: p.Number, Box: doc.Box{Left: float64(r.Left), Top: float64(r.Top), Right: float64(r.Right), Bottom: float64(r.Bottom)}}
}
