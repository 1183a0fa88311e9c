package rules

import "math"

// A curve is one column of a table of limits: a power law of frequency in each row.
type curve struct {
	from   Megahertz
	pieces []piece
}

// A piece is factor·f^exponent, from the end of the piece before it.
type piece struct {
	to               Megahertz
	factor, exponent float64
	unconfirmed      bool
}

// at returns the piece that covers f. An edge belongs to the piece above it.
func (c curve) at(f Megahertz) (piece, bool) {
	if !(f > 0 && f >= c.from) {
		return piece{}, false
	}
	for i, p := range c.pieces {
		if f < p.to || f == p.to && i == len(c.pieces)-1 {
			return p, true
		}
	}
	return piece{}, false
}

func (p piece) value(f Megahertz) float64 { return p.factor * math.Pow(float64(f), p.exponent) }

func limitAt[T ~float64](c curve, f Megahertz) (Limit[T], bool) {
	p, ok := c.at(f)
	return Limit[T]{Value: T(p.value(f)), Unconfirmed: p.unconfirmed}, ok
}
