package content

import (
	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/object"
)

// matrix is an affine map, in the order that PDF writes it.
type matrix struct{ a, b, c, d, e, f float64 }

type point struct{ x, y float64 }

var identity = matrix{a: 1, d: 1}

// then returns the map that applies m first and n second.
func (m matrix) then(n matrix) matrix {
	return matrix{
		m.a*n.a + m.b*n.c, m.a*n.b + m.b*n.d,
		m.c*n.a + m.d*n.c, m.c*n.b + m.d*n.d,
		m.e*n.a + m.f*n.c + n.e, m.e*n.b + m.f*n.d + n.f,
	}
}

func (m *matrix) apply(x, y float64) point {
	return point{x*m.a + y*m.c + m.e, x*m.b + y*m.d + m.f}
}

// shift moves the origin within the matrix's own space.
func (m *matrix) shift(x, y float64) {
	p := m.apply(x, y)
	m.e, m.f = p.x, p.y
}

// bounds returns the upright rectangle around the image of r.
func (m *matrix) bounds(r ink.Rect) ink.Rect {
	left, top, right, bottom := float64(r.Left), float64(r.Top), float64(r.Right), float64(r.Bottom)
	return boundsOf([]point{m.apply(left, top), m.apply(right, top), m.apply(left, bottom), m.apply(right, bottom)})
}

func boundsOf(points []point) ink.Rect {
	low, high := points[0], points[0]
	for _, p := range points[1:] {
		if p.x < low.x {
			low.x = p.x
		} else if p.x > high.x {
			high.x = p.x
		}
		if p.y < low.y {
			low.y = p.y
		} else if p.y > high.y {
			high.y = p.y
		}
	}
	return ink.Rect{Left: float32(low.x), Top: float32(low.y), Right: float32(high.x), Bottom: float32(high.y)}
}

func matrixOf(array object.Value) matrix {
	if array.Len() != 6 {
		return identity
	}
	at := func(i int) float64 { return array.Index(i).Float64() }
	return matrix{at(0), at(1), at(2), at(3), at(4), at(5)}
}

// rectOf reads a PDF rectangle, and reports whether it has an area.
func rectOf(array object.Value) (ink.Rect, bool) {
	at := func(i int) float64 { return array.Index(i).Float64() }
	r := boundsOf([]point{{at(0), at(1)}, {at(2), at(3)}})
	return r, r.Left < r.Right && r.Top < r.Bottom
}

// displayOf returns the map from a page's own space to the page as displayed, and the displayed page.
func displayOf(page object.Page) (matrix, ink.Rect) {
	box, ok := rectOf(page.MediaBox)
	if !ok {
		box = ink.Rect{Right: 612, Bottom: 792} // US Letter, as viewers assume
	}
	if crop, ok := rectOf(page.CropBox); ok {
		if both, ok := box.Intersect(crop); ok {
			box = both
		}
	}
	turns := [4]matrix{{a: 1, d: -1}, {b: 1, c: 1}, {a: -1, d: 1}, {b: -1, c: -1}}
	m := turns[int(page.Rotate.Float64()/90)&3]
	shown := m.bounds(box)
	m.e, m.f = -float64(shown.Left), -float64(shown.Top)
	return m, ink.Rect{Right: shown.Right - shown.Left, Bottom: shown.Bottom - shown.Top}
}
