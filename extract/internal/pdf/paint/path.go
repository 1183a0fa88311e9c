package paint

import (
	"math"

	"rfaudit/extract/internal/ink"
)

// Tolerances, in points.
const (
	maxLineWidth   = 3.2 // Word's thickest usual border is 3
	maxSlope       = 1   // how far the ends of a level or upright line may be out of true
	maxLetterWidth = 24
)

// Path is a path on the displayed page.
type Path struct {
	Points []Point
	steps  []Step
	start  Point // of the current subpath
}

// Step is the way to a point of a path.
type Step uint8

// The kinds of step. A curve's control points count as points of the path.
const (
	Move Step = iota
	Straight
	Curved
)

// Add extends the path.
func (p *Path) Add(how Step, to Point) {
	if how == Move || len(p.Points) == 0 {
		how, p.start = Move, to
	}
	p.Points, p.steps = append(p.Points, to), append(p.steps, how)
}

// Close returns to the start of the current subpath.
func (p *Path) Close() {
	if len(p.Points) > 0 {
		p.Add(Straight, p.start)
	}
}

// Reset empties the path.
func (p *Path) Reset() { p.Points, p.steps = p.Points[:0], p.steps[:0] }

// IsBox reports whether the path is one upright rectangle.
func (p *Path) IsBox() bool {
	const corners, askew = 4, 0.1
	n := len(p.Points)
	for n > corners && p.Points[n-1] == p.Points[0] {
		n--
	}
	if n != corners {
		return false
	}
	for i, a := range p.Points[:n] {
		b := p.Points[(i+1)%n]
		if i > 0 && p.steps[i] != Straight || math.Abs(a.X-b.X) > askew && math.Abs(a.Y-b.Y) > askew {
			return false
		}
	}
	return true
}

// Stroke keeps the level and upright segments of a path as lines.
func (c *Canvas) Stroke(pen *Pen, p *Path, lineWidth float64) {
	half := float32(min(pen.width(lineWidth), maxLineWidth) / 2)
	for i, how := range p.steps {
		if how != Straight {
			continue
		}
		r := Bounds(p.Points[i-1 : i+1])
		switch width, height := r.Right-r.Left, r.Bottom-r.Top; {
		case height <= maxSlope && width > 4*height:
			c.line(pen, ink.Rect{Left: r.Left, Top: r.Top - half, Right: r.Right, Bottom: r.Bottom + half})
		case width <= maxSlope && height > 4*width:
			c.line(pen, ink.Rect{Left: r.Left - half, Top: r.Top, Right: r.Right + half, Bottom: r.Bottom})
		}
	}
}

// Fill keeps the subpaths that are thin bars as lines.
func (c *Canvas) Fill(pen *Pen, p *Path) {
	const mostCorners = 8 // a bar with mitred ends
	var end int
	for start := 0; start < len(p.Points); start = end {
		angular := true
		for end = start + 1; end < len(p.Points) && p.steps[end] != Move; end++ {
			angular = angular && p.steps[end] == Straight
		}
		switch r, corners := Bounds(p.Points[start:end]), end-start; {
		case corners < 4:
		case angular && corners <= mostCorners:
			if isThin(r) {
				c.line(pen, r)
			}
		case r.Right-r.Left <= maxLetterWidth:
			c.Outlines++
		}
	}
}

func (c *Canvas) line(pen *Pen, r ink.Rect) {
	if r, shown := r.Intersect(pen.Clip); shown {
		c.Lines = append(c.Lines, r)
	}
}

func isThin(r ink.Rect) bool {
	return r.Right-r.Left <= maxLineWidth || r.Bottom-r.Top <= maxLineWidth
}
