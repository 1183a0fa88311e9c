package ink

import "math"

// MaxLineWidth is the thickest stroke or bar, in points, that still counts as a ruling line.
const MaxLineWidth = 3.2

// Intersect returns what lies in both rectangles, and whether they touch at all.
func (r Rect) Intersect(o Rect) (Rect, bool) {
	r = Rect{max(r.Left, o.Left), max(r.Top, o.Top), min(r.Right, o.Right), min(r.Bottom, o.Bottom)}
	return r, r.Left <= r.Right && r.Top <= r.Bottom
}

// IsLine reports whether the rectangle is thin enough for a ruling line, or a piece of one.
func (r Rect) IsLine() bool {
	return r.Right-r.Left <= MaxLineWidth || r.Bottom-r.Top <= MaxLineWidth
}

// DirectionOf names the direction of a baseline that runs dx to the right and dy down.
func DirectionOf(dx, dy float64) Direction {
	const tolerance = 0.09 // about 5°, as in the text layer of a skewed scan
	level, upright := math.Abs(dy) <= tolerance*math.Abs(dx), math.Abs(dx) <= tolerance*math.Abs(dy)
	switch {
	case level && dx >= 0:
		return Rightward
	case level:
		return Leftward
	case upright && dy < 0:
		return Upward
	case upright:
		return Downward
	default:
		return Slanted
	}
}

// AddImage records an image. Drivers cut a picture into strips, which are joined again,
// and draw ruling lines as thin images.
func (p *Page) AddImage(r Rect) {
	if n := len(p.Images); n > 0 && p.Images[n-1].join(r) {
		return
	}
	if n := len(p.Lines); r.IsLine() && n > 0 && p.Lines[n-1].Right-p.Lines[n-1].Left > MaxLineWidth && p.Lines[n-1].join(r) {
		if strips := p.Lines[n-1]; !strips.IsLine() {
			p.Lines, p.Images = p.Lines[:n-1], append(p.Images, strips)
		}
	} else if r.IsLine() {
		p.Lines = append(p.Lines, r)
	} else {
		p.Images = append(p.Images, r)
	}
}

// join extends r by a strip of its own width that lies right above or below it.
func (r *Rect) join(strip Rect) bool {
	near := func(a, b float32) bool { return a-b < 0.5 && b-a < 0.5 }
	if !near(r.Left, strip.Left) || !near(r.Right, strip.Right) || !near(r.Bottom, strip.Top) && !near(r.Top, strip.Bottom) {
		return false
	}
	r.Top, r.Bottom = min(r.Top, strip.Top), max(r.Bottom, strip.Bottom)
	return true
}
