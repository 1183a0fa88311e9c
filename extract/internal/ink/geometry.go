package ink

import "math"

// Intersect returns what lies in both rectangles, and whether they touch at all.
func (r Rect) Intersect(o Rect) (Rect, bool) {
	r = Rect{max(r.Left, o.Left), max(r.Top, o.Top), min(r.Right, o.Right), min(r.Bottom, o.Bottom)}
	return r, r.Left <= r.Right && r.Top <= r.Bottom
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
