package worksheet

import (
	"cmp"
	"math"

	m "rfaudit/internal/measure"
)

// Fit is how well a printed number agrees with a calculation, from worst to best.
type Fit uint8

// IsWrong tells whether the grade is that of a mistake.
func (f Fit) IsWrong() bool { return f <= CutOff }

// The grades of fit.
const (
	Misses Fit = iota
	// CutOff is wrong, but by less than a unit of the last digit, or by less than one per cent.
	CutOff
	// Near is as little off, and harmless: it is rounded to the safe side, or rests on a rounded constant.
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
	// approximate is the relative difference that a rounded constant or intermediate explains, and nearShare that of a last digit.
	approximate, nearShare = 0.004, 0.01
	// FarthestShare is how far a value may be off, beyond its last digit, for the coarsest inputs to explain it.
	FarthestShare = 0.6
	// coarseShare is how far a limit or gain printed with few digits may be rounded:
	// 10 mW for 9.6 is a published figure, but 1 mW/cm² for 0.6 is the wrong limit.
	coarseShare = 0.12
)

// Grade tells how well the entry, under a reading, fits a term.
func (e *Entry) Grade(r m.Reading, t *Term) Fit {
	value := e.AsPrinted(r, t.Value)
	off := math.Abs(e.Value - value)
	share := math.Abs(e.Under(r)/t.Value - 1)
	half := e.Step/2 + noise*math.Abs(value) + noise*e.Step
	if r.Unit == m.DBd && t.Reading.Unit == m.DBi || r.Unit == m.DBi && t.Reading.Unit == m.DBd {
		half += dipoleSpread
	}
	if r.Unit != t.Reading.Unit && (r.Unit == m.Microtesla || t.Reading.Unit == m.Microtesla) && t.Entry != nil {
		half += teslaSpread * value
	}
	isCopy := t.Entry != nil && t.Reading.Unit == r.Unit
	switch {
	case value != value || math.IsInf(value, 0) || r.Role.Is(m.AnyLimit) && e.Under(r) > t.Value*(1+coarseShare),
		r.Role.Is(m.Gain|m.Duty|m.Nominal|m.ScaleFactor) && share > coarseShare && e.Step >= 1:
		return Misses
	case off <= half:
		return Exact
	case off <= 0.5 && e.isWhole && r.Unit == m.Milliwatt && math.Abs(m.DBm.FromBase(t.Value)-e.Value) > half:
		// The guidance rounds to whole mW, but "2.00" for 2 dBm may as well be the level itself.
		return Fits
	case share > FarthestShare && off > e.Step, t.Relation != nil && len(t.Args) == 0 && e.Step < 0.01 && !r.Unit.IsLog(), // a fixed figure
		isCopy && !t.Entry.IsDerived() && t.Entry.Step >= e.Step && !t.Link.Marks.Has(Mended): // a copy has the same digits
		return Misses
	}
	lo, hi := t.Bounds()
	a, b := e.AsPrinted(r, lo), e.AsPrinted(r, hi)
	switch beyond := max(min(a, b)-e.Value, e.Value-max(a, b)); {
	case beyond <= half, r.Role == m.Sum && off <= half+roundingOfAddends(t, r.Unit):
		return Fits
	case beyond <= half+e.Step/20 && math.Abs(e.Value) > math.Abs(value):
		return RoundedTwice
	case beyond < e.Step*(1-1e-6) && share < 3*coarseShare && (e.Step < 1 || share < coarseShare), share < nearShare && (!isCopy || !r.Unit.IsLog() && t.Entry.Relation() != nil):
		if share < approximate && (off >= e.Step || share < approximate/10 && t.Relation != nil) || (off < e.Step*(1-1e-6) || r.Role == m.HighestGain) && e.IsCautious(r, t.Value) {
			return Near
		}
		return CutOff
	}
	return Misses
}

func (s *Sheet) findWholeColumns() {
	type column struct {
		first                float64
		varies, hasFractions bool
	}
	columns := map[int]column{}
	for id := range s.Entries {
		if e := s.At(id); e.InTable() && e.Unit == m.Milliwatt {
			c := columns[e.Series]
			c.first = cmp.Or(c.first, e.Value)
			columns[e.Series] = column{c.first, c.varies || e.Value != c.first, c.hasFractions || e.Value != math.Round(e.Value)}
		}
	}
	for id := 0; id < len(s.Entries) && len(columns) > 0; id++ {
		e := s.At(id)
		e.isWhole = e.InTable() && columns[e.Series].varies && !columns[e.Series].hasFractions
	}
}

// IsCautious tells whether the entry, as a limit or a distance to keep, is on the safe side of a value.
func (e *Entry) IsCautious(r m.Reading, right float64) bool {
	value := e.Under(r)
	return r.Role.Is(m.AnyLimit|m.HighestGain) && value < right || r.Role.Is(m.SafeDistance|m.Distance|m.Extent) && value > right
}

// roundingOfAddends is how far a sum of unrounded values can be from that of their printed digits.
func roundingOfAddends(t *Term, unit m.Unit) (most float64) {
	for _, arg := range t.Args {
		if arg.Entry != nil && arg.Reading.Unit == unit && arg.Entry.Step < 0.1 {
			most += arg.Entry.Step / 2
		}
	}
	return most
}

// Interval is a range of values in base units.
type Interval struct{ Low, High float64 }

// Holds tells whether a value lies in the interval.
func (i Interval) Holds(value float64) bool { return value >= i.Low && value <= i.High }

// carried is the share by which a value may be off, since its inputs were rounded on the way.
const carried = 0.002

// Reproduces tells whether a value in base units, rounded or cut off, gives the entry's printed digits.
func (e *Entry) Reproduces(r m.Reading, base float64) bool {
	return math.Abs(e.Under(r)/base-1) < carried || math.Abs(e.Value-e.AsPrinted(r, base)) <= 0.55*e.Step
}

// Reproducing returns the values that Reproduces accepts.
func (e *Entry) Reproducing(r m.Reading) Interval {
	a, b, own := ToBase(r, e.Value-0.55*e.Step), ToBase(r, e.Value+0.55*e.Step), e.Under(r)
	return Interval{min(a, b, own/(1+carried), own/(1-carried)), max(a, b, own/(1+carried), own/(1-carried))}
}

// mostBits is all that a fit can be worth: further digits prove no more.
const mostBits = 12

// Digits returns how many bits it is worth if the entry fits: about 10 for 1.037, and 2 for 3.
// Trailing zeros count half, since round numbers agree by chance.
func (e *Entry) Digits(r m.Reading) float64 {
	known := &e.digits[0]
	if r.Unit.IsLog() {
		known = &e.digits[1]
	}
	if *known == 0 {
		*known = e.countDigits(r)
	}
	return *known
}

func (e *Entry) countDigits(r m.Reading) float64 {
	if e.Step == 0 {
		return 0
	}
	step := e.Step
	for whole := int64(math.Round(math.Abs(e.Value) / step)); whole%10 == 0 && whole > 0; whole /= 10 {
		step *= math.Sqrt(10)
	}
	width := step / math.Abs(e.Value)
	if r.Unit.IsLog() {
		const sharePerDecibel = 0.23
		if width = sharePerDecibel * step; e.Value == 0 {
			width = sharePerDecibel
		}
	}
	return min(max(math.Log2(1.5/width), 0), mostBits)
}
