package paint

import "rfaudit/extract/internal/ink"

// shape is a painted area. It may hide the glyphs before it, and is the ground of those after it.
type shape struct {
	Coat
	box           ink.Rect
	glyphs, lines int  // how many were painted before it
	from, to      int  // its outline in Canvas.edges; empty when it fills its box
	evenOdd       bool // the rule by which the outline is filled
}

// mostOutlinePoints is more than a rounded box or a frame has. A longer outline is a drawing, and hides nothing.
const mostOutlinePoints = 64

// area records that a rectangle of the page is painted. It returns nil when all of it is clipped away.
func (c *Canvas) area(pen *Pen, box ink.Rect, coat Coat) *shape {
	box, shown := box.Intersect(pen.Clip)
	if !shown {
		return nil
	}
	coat.Opaque = coat.Opaque && !pen.Ragged
	c.shapes = append(c.shapes, shape{Coat: coat, box: box, glyphs: len(c.Glyphs), lines: len(c.Lines)})
	return &c.shapes[len(c.shapes)-1]
}

// Box records that an upright rectangle of the page is painted.
func (c *Canvas) Box(pen *Pen, box ink.Rect, coat Coat) { c.area(pen, box, coat) }

// Inside records that the inside of a path is painted.
func (c *Canvas) Inside(pen *Pen, p *Path, coat Coat, evenOdd bool) {
	if len(p.Points) == 0 {
		return
	}
	switch s := c.area(pen, Bounds(p.Points), coat); {
	case s == nil, isThin(s.box), p.IsBox():
	case len(p.Points) > mostOutlinePoints:
		s.Opaque = false
	default:
		s.from, s.to, s.evenOdd = len(c.edges.Points), len(c.edges.Points)+len(p.Points), evenOdd
		c.edges.Points, c.edges.steps = append(c.edges.Points, p.Points...), append(c.edges.steps, p.steps...)
	}
}

// Along records the segments of a path that is stroked broadly enough to hide or to carry text.
func (c *Canvas) Along(pen *Pen, p *Path, coat Coat, lineWidth float64) {
	half := float32(pen.width(lineWidth) / 2)
	for i := 1; i < len(p.steps) && 2*half > maxLineWidth; i++ {
		if p.steps[i] == Move {
			continue
		}
		r, dx, dy, exact := Bounds(p.Points[i-1:i+1]), half, half, coat
		switch {
		case p.steps[i] == Straight && r.Bottom-r.Top <= maxSlope:
			dx = 0
		case p.steps[i] == Straight && r.Right-r.Left <= maxSlope:
			dy = 0
		default:
			exact.Opaque = false
		}
		c.area(pen, ink.Rect{Left: r.Left - dx, Top: r.Top - dy, Right: r.Right + dx, Bottom: r.Bottom + dy}, exact)
	}
}

// imageArea records an image, or extends the one whose next strip it is.
func (c *Canvas) imageArea(pen *Pen, box ink.Rect, opaque bool) {
	coat := Coat{pixels, opaque && pen.ToPage.IsUpright()}
	if last := len(c.shapes) - 1; last < 0 || c.shapes[last].Coat != coat || c.shapes[last].glyphs != len(c.Glyphs) ||
		pen.Ragged || !join(&c.shapes[last].box, box) {
		c.area(pen, box, coat)
	}
}

// holds reports whether all of r lies in the shape.
func (c *Canvas) holds(s *shape, r ink.Rect) bool {
	return s.box.Contains(r) && c.encloses(s, r.Left, r.Top) && c.encloses(s, r.Right, r.Top) &&
		c.encloses(s, r.Left, r.Bottom) && c.encloses(s, r.Right, r.Bottom)
}

// touches reports whether some of r lies in the shape.
func (c *Canvas) touches(s *shape, r ink.Rect) bool {
	both, meet := s.box.Intersect(r)
	return meet && c.encloses(s, (both.Left+both.Right)/2, (both.Top+both.Bottom)/2)
}

// encloses counts how often the outline winds around a point of the shape's box. Control points count as corners.
func (c *Canvas) encloses(s *shape, x, y float32) bool {
	if s.from == s.to {
		return true
	}
	c.meter.Spend(1 + (s.to-s.from)/testsPerStep)
	at, winding, start := Point{float64(x), float64(y)}, 0, s.from
	for i := s.from; i < s.to; i++ {
		next := i + 1
		if next == s.to || c.edges.steps[next] == Move {
			next, start = start, next
		}
		a, b := c.edges.Points[i], c.edges.Points[next]
		switch side := (b.X-a.X)*(at.Y-a.Y) - (b.Y-a.Y)*(at.X-a.X); {
		case a.Y <= at.Y && at.Y < b.Y && side > 0:
			winding++
		case b.Y <= at.Y && at.Y < a.Y && side < 0:
			winding--
		}
	}
	return winding%2 != 0 || winding != 0 && !s.evenOdd
}
