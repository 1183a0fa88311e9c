package ink

import "math"

// Intersect returns what lies in both rectangles, and whether they touch at all.
func (r Rect) Intersect(o Rect) (Rect, bool) {
	r = Rect{max(r.Left, o.Left), max(r.Top, o.Top), min(r.Right, o.Right), min(r.Bottom, o.Bottom)}
	return r, r.Left <= r.Right && r.Top <= r.Bottom
}

// Contains reports whether all of o lies in r.
func (r Rect) Contains(o Rect) bool {
	return r.Left <= o.Left && o.Right <= r.Right && r.Top <= o.Top && o.Bottom <= r.Bottom
}

// Part returns the rectangle between two shares of a glyph's advance, and two shares of its size above the baseline.
// A slanted glyph is taken as level.
func (g *Glyph) Part(from, to, low, high float32) Rect {
	from, to, low, high = from*g.Advance, to*g.Advance, low*g.Size, high*g.Size
	switch g.Direction {
	case Upward:
		return Rect{g.X - high, g.Y - to, g.X - low, g.Y - from}
	case Downward:
		return Rect{g.X + low, g.Y + from, g.X + high, g.Y + to}
	case Leftward:
		return Rect{g.X - to, g.Y + low, g.X - from, g.Y + high}
	default:
		return Rect{g.X + from, g.Y - high, g.X + to, g.Y - low}
	}
}

// Core returns the middle of a glyph, without which it cannot be made out.
func (g *Glyph) Core() Rect { return g.Part(0.25, 0.75, 0.1, 0.5) }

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
