package graph

import (
	"math"

	m "rfaudit/internal/measure"
)

// Fit is how well a printed number agrees with a calculation, from worst to best.
type Fit uint8

// The grades of fit.
const (
	Misses Fit = iota
	// Near is off by less than a unit of the last digit, or by less than one per cent.
	Near
	// RoundedTwice would be right if it had first been rounded to one more digit.
	RoundedTwice
	// Fits follows from inputs within their own precision.
	Fits
	// Exact follows from the inputs as printed.
	Exact
)

const (
	// noise absorbs the error of floating-point arithmetic at a tie.
	noise = 1e-9
	// dipoleSpread is how far, in dB, the figures in use for a dipole's gain are from 2.15.
	dipoleSpread = 0.02
	// teslaSpread is how far the usual 1.25 µT for 1 A/m is from the exact figure.
	teslaSpread = 0.006
	// nearShare is the relative difference that an approximate constant can explain.
	nearShare = 0.01
	// coarseShare is how far a limit or gain printed with few digits may be rounded:
	// 10 mW for 9.6 is a published figure, but 1 mW/cm² for 0.6 is the wrong limit.
	coarseShare = 0.12
)

// Fit grades the node, under a reading, against a term.
func (n *Node) Fit(r m.Reading, t *Term) Fit {
	value := n.AsPrinted(r, t.Value)
	off := math.Abs(n.Value - value)
	share := math.Abs(n.BaseAs(r)/t.Value - 1)
	half := n.Step/2 + noise*math.Abs(value) + noise*n.Step
	if r.Unit == m.DBd && t.Reading.Unit == m.DBi || r.Unit == m.DBi && t.Reading.Unit == m.DBd {
		half += dipoleSpread
	}
	if r.Unit == m.AmpPerM && t.Reading.Unit == m.Microtesla {
		half += teslaSpread * value
	}
	switch {
	case value != value || math.IsInf(value, 0) || r.Role.Is(m.AnyLimit) && n.BaseAs(r) > t.Value*(1+coarseShare),
		r.Role.Is(m.Gain|m.Duty|m.Nominal|m.ScaleFactor) && share > coarseShare && n.Step >= 1:
		return Misses
	case off <= half:
		return Exact
	case share > 0.6 && off > n.Step:
		return Misses
	}
	lo, hi := t.Bounds()
	a, b := n.AsPrinted(r, lo), n.AsPrinted(r, hi)
	switch beyond := max(min(a, b)-n.Value, n.Value-max(a, b)); {
	case beyond <= half, r.Role == m.Sum && off <= half+roundingOfAddends(t, r.Unit):
		return Fits
	case beyond <= half+n.Step/20 && math.Abs(n.Value) > math.Abs(value):
		return RoundedTwice
	case beyond < n.Step && share < 3*coarseShare && (n.Step < 1 || share < coarseShare), share < nearShare:
		return Near
	}
	return Misses
}

// roundingOfAddends is how far a sum of unrounded values can be from that of their printed digits.
func roundingOfAddends(t *Term, unit m.Unit) (most float64) {
	for _, arg := range t.Args {
		if arg.Node != nil && arg.Reading.Unit == unit && arg.Node.Step < 0.1 {
			most += arg.Node.Step / 2
		}
	}
	return most
}

// Reproduces tells whether a value in base units, rounded or cut off, gives the node's printed digits.
func (n *Node) Reproduces(r m.Reading, base float64) bool {
	const carried = 0.002 // inputs that were rounded on the way
	value := n.AsPrinted(r, base)
	return math.Abs(n.Value-value) <= 0.55*n.Step || math.Abs(n.BaseAs(r)/base-1) < carried
}

// Width returns the share of its value that a node's last digit stands for.
func (n *Node) Width(r m.Reading) float64 {
	return math.Abs(ToBase(r, n.Value+n.Step)/n.BaseAs(r) - 1)
}
