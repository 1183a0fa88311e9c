// Package paint is the geometry that both PDF readers share: it maps a page's own space
// to the page as displayed, and turns text and paths into ink.
package paint

import "rfaudit/extract/internal/ink"

// Matrix is an affine map, in the order that PDF writes it.
type Matrix struct{ A, B, C, D, E, F float64 }

// Point is a place on the page.
type Point struct{ X, Y float64 }

// Identity leaves every point in its place.
var Identity = Matrix{A: 1, D: 1}

// Then returns the map that applies m first and n second.
func (m *Matrix) Then(n Matrix) Matrix {
	return Matrix{
		m.A*n.A + m.B*n.C, m.A*n.B + m.B*n.D,
		m.C*n.A + m.D*n.C, m.C*n.B + m.D*n.D,
		m.E*n.A + m.F*n.C + n.E, m.E*n.B + m.F*n.D + n.F,
	}
}

// Apply maps one point.
func (m *Matrix) Apply(x, y float64) Point {
	return Point{x*m.A + y*m.C + m.E, x*m.B + y*m.D + m.F}
}

// Shift moves the origin within the matrix's own space.
func (m *Matrix) Shift(x, y float64) {
	p := m.Apply(x, y)
	m.E, m.F = p.X, p.Y
}

// Bounds returns the upright rectangle around the image of r.
func (m *Matrix) Bounds(r ink.Rect) ink.Rect {
	left, top, right, bottom := float64(r.Left), float64(r.Top), float64(r.Right), float64(r.Bottom)
	return Bounds([]Point{m.Apply(left, top), m.Apply(right, top), m.Apply(left, bottom), m.Apply(right, bottom)})
}

// IsUpright reports whether the map keeps the sides of a rectangle level and upright.
func (m *Matrix) IsUpright() bool { return m.B == 0 && m.C == 0 || m.A == 0 && m.D == 0 }

func (m *Matrix) determinant() float64 { return m.A*m.D - m.B*m.C }

// Bounds returns the upright rectangle around one point or more.
func Bounds(points []Point) ink.Rect {
	low, high := points[0], points[0]
	for _, p := range points[1:] {
		if p.X < low.X {
			low.X = p.X
		} else if p.X > high.X {
			high.X = p.X
		}
		if p.Y < low.Y {
			low.Y = p.Y
		} else if p.Y > high.Y {
			high.Y = p.Y
		}
	}
	return ink.Rect{Left: float32(low.X), Top: float32(low.Y), Right: float32(high.X), Bottom: float32(high.Y)}
}

// Fit returns the map that lays one rectangle on another.
func Fit(from, to ink.Rect) Matrix {
	x, y := float64((to.Right-to.Left)/(from.Right-from.Left)), float64((to.Bottom-to.Top)/(from.Bottom-from.Top))
	return Matrix{A: x, D: y, E: float64(to.Left) - x*float64(from.Left), F: float64(to.Top) - y*float64(from.Top)}
}
