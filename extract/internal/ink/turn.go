package ink

// Turned maps a displayed point to where it lies once the page is turned so that text of direction d runs to the right.
func (p *Page) Turned(d Direction, x, y float32) (float32, float32) {
	switch d {
	case Upward:
		return p.Height - y, x
	case Downward:
		return y, p.Width - x
	case Leftward:
		return p.Width - x, p.Height - y
	default:
		return x, y
	}
}

// Displayed undoes Turned.
func (p *Page) Displayed(d Direction, x, y float32) (float32, float32) {
	switch d {
	case Upward:
		return y, p.Height - x
	case Downward:
		return p.Width - y, x
	default:
		return p.Turned(d, x, y)
	}
}

// Between returns the rectangle with two opposite corners.
func Between(x0, y0, x1, y1 float32) Rect {
	return Rect{min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)}
}
