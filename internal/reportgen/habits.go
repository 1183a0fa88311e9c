package reportgen

// Rounding is what a lab carries from one step to the next.
type Rounding string

// The habits of rounding.
const (
	CarryUnrounded Rounding = "unrounded"
	CarryPrinted   Rounding = "printed"
	ByRegulation   Rounding = "regulation" // whole mW and a result of one decimal in step a); otherwise unrounded
)

// Habits decide which numbers a lab prints, and with which units and digits.
type Habits struct {
	Rounding                                     Rounding
	PowerDecimals, ResultDecimals, LimitDecimals int
	// Linear multiplies mW by a numeric gain, where others add decibels.
	Linear bool
	// Terse leaves out intermediate values.
	Terse bool
	// Ratios prints each result as a share of its limit, and Margins as decibels below it.
	Ratios, Percent, Margins bool
	// MeasuredMilliwatts converts the measured power too, which nothing then uses.
	MeasuredMilliwatts bool
	// Gigahertz, Watts and SI choose GHz, W, and m with W/m², where labs use them.
	Gigahertz, Watts, SI bool
	// Shortcuts takes rounded constants that reviewers accept.
	Shortcuts bool
}

// RandomHabits returns the habits of some lab.
func RandomHabits(seed uint64) Habits {
	d := newDice(seed, habitsStream)
	return Habits{
		Rounding:      pick(d, CarryUnrounded, CarryUnrounded, CarryPrinted, CarryPrinted, ByRegulation),
		PowerDecimals: pick(d, 2, 2, 2, 3, 4), ResultDecimals: pick(d, 2, 3, 3, 4, 5), LimitDecimals: pick(d, 1, 2, 2, 3),
		Linear: d.percent(50), Terse: d.percent(20),
		Ratios: d.percent(30), Percent: d.percent(20), Margins: d.percent(12),
		MeasuredMilliwatts: d.percent(15),
		Gigahertz:          d.percent(25), Watts: d.percent(35), SI: d.percent(15),
		Shortcuts: d.percent(30),
	}
}

func (h Habits) precision(kind Kind, u unit) precision {
	switch {
	case u.logarithmic():
		return precision{decimals: 2}
	case kind == Conversion:
		return precision{h.PowerDecimals, 3}
	case kind == Limit:
		return precision{h.LimitDecimals, 3}
	case u == cm || u == percent || u == vPerM:
		return precision{2, 2}
	default:
		return precision{h.ResultDecimals, 2}
	}
}

func either[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
