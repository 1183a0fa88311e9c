package reportgen

import "slices"

// Kind sorts the numbers of a report.
type Kind string

// The kinds of derived value.
const (
	input      Kind = "input"
	Conversion Kind = "conversion"
	Result     Kind = "result"
	Limit      Kind = "limit"
	Sum        Kind = "sum"
)

// role is what a number means. With a unit it identifies a column.
type role string

const (
	frequency     role = "frequency"
	distance      role = "distance"
	measured      role = "measured power"
	target        role = "target power"
	tolerance     role = "tolerance"
	maxPower      role = "maximum power"
	roundedPower  role = "rounded power"
	duty          role = "duty cycle"
	averagePower  role = "average power"
	gain          role = "gain"
	cableLoss     role = "cable loss"
	eirp          role = "EIRP"
	erp           role = "ERP"
	greaterPower  role = "greater power"
	fieldReading  role = "field strength"
	testRange     role = "measuring distance"
	sourcePower   role = "power from field"
	exclusion     role = "exclusion value"
	exclusionMax  role = "numeric threshold"
	powerLimit    role = "power threshold"
	estimate      role = "estimated SAR"
	density       role = "power density"
	densityLimit  role = "density limit"
	safeDistance  role = "safe distance"
	electricField role = "E-field"
	fieldLimit    role = "E-field limit"
	ratio         role = "ratio"
	margin        role = "margin"
	sarSum        role = "sum of SAR"
	ratioSum      role = "sum of ratios"
	sumLimit      role = "limit of the sum"
)

// figure is one number of the calculation, printed or not.
type figure struct {
	id        int
	role      role
	unit      unit
	kind      Kind
	formula   expr
	precision precision
	shown     bool
	withheld  bool // needed, but left out on purpose

	printed number
	// quoted is what later steps show of it, and carried what they work with.
	quoted  number
	carried float64
	// correct is the value before any mistake.
	correct float64
}

// row is the calculation for one channel.
type row struct {
	radio   int
	channel Channel
	figures []*figure
	// judged is the figure that must stay within limit, and term its share of a sum.
	judged, limit, term *figure
}

// section is the evaluation by one method.
type section struct {
	method Method
	rows   []*row
	// The sum, where radios transmit together, has one term for each radio.
	terms         []*figure
	sum, sumLimit *figure
}

// sheet holds all the numbers of a report, each after those that it needs.
type sheet struct {
	facts    Facts
	habits   Habits
	figures  []*figure
	sections []*section
	// claims are the comparisons that the report makes or implies: the first figure is at most the second.
	claims  [][2]*figure
	planted *figure
}

func newSheet(f Facts, h Habits) *sheet {
	s := &sheet{facts: f, habits: h}
	for _, m := range f.Methods {
		sec := &section{method: m}
		for i, radio := range f.Radios {
			for _, channel := range radio.Channels {
				c := calculation{sheet: s, row: &row{radio: i, channel: channel}, method: m, source: radio}
				c.evaluate()
				sec.rows = append(sec.rows, c.row)
			}
		}
		if f.Simultaneous {
			s.addSum(sec)
		}
		s.sections = append(s.sections, sec)
	}
	return s
}

func (s *sheet) add(kind Kind, r role, u unit, formula expr) *figure {
	f := &figure{id: len(s.figures), role: r, unit: u, kind: kind, formula: formula, shown: true}
	f.precision = s.habits.precision(kind, u)
	if formula.op == opConstant {
		f.precision = precision{decimals: exactly(formula.value).decimals}
	}
	s.figures = append(s.figures, f)
	s.work(f)
	return f
}

// work computes a figure from what the earlier ones carry.
func (s *sheet) work(f *figure) {
	f.carried = f.formula.eval("")
	f.printed = f.precision.round(f.carried)
	f.quoted = f.printed
	if s.planted == nil {
		f.correct = f.carried
	}
	if f.shown && s.habits.Rounding == CarryPrinted {
		f.carried = f.printed.value
	}
}

// printWith overrides the precision that the lab's habits gave a figure.
func (s *sheet) printWith(f *figure, p precision) *figure {
	f.precision = p
	s.work(f)
	return f
}

// optional leaves out an intermediate value where the lab is terse.
func (s *sheet) optional(f *figure) *figure {
	f.shown = !s.habits.Terse
	s.work(f)
	return f
}

func (s *sheet) claim(small, large *figure) { s.claims = append(s.claims, [2]*figure{small, large}) }

// claimsHold tells whether every comparison is true of the numbers as printed.
func (s *sheet) claimsHold() bool {
	return !slices.ContainsFunc(s.claims, func(c [2]*figure) bool {
		return convert(c[0].printed.value, c[0].unit, c[1].unit) > c[1].printed.value
	})
}

// addSum adds up the worst row of each radio.
func (s *sheet) addSum(sec *section) {
	sec.terms = make([]*figure, len(s.facts.Radios))
	for _, r := range sec.rows {
		if worst := sec.terms[r.radio]; worst == nil || r.term.carried > worst.carried {
			sec.terms[r.radio] = r.term
		}
	}
	for _, r := range sec.rows {
		s.claim(r.term, sec.terms[r.radio])
	}
	var operands []expr
	for _, term := range sec.terms {
		operands = append(operands, term.operand())
	}
	u := sec.terms[0].unit
	name, limit := ratioSum, convert(1, plain, u)
	if sec.method == EstimatedSAR {
		name, limit = sarSum, either(s.facts.Extremity, 4, 1.6)
	}
	sec.sum = s.add(Sum, name, u, add(operands...))
	sec.sumLimit = s.add(Limit, sumLimit, u, num(limit))
	s.claim(sec.sum, sec.sumLimit)
}

// radiosAbove lists the radios that use more than a share of some limit, alone or in a sum.
func (s *sheet) radiosAbove(share float64) []int {
	above := func(f, limit *figure) bool { return convert(f.carried, f.unit, limit.unit) > share*limit.carried }
	var radios []int
	for _, sec := range s.sections {
		for _, r := range sec.rows {
			hot := above(r.judged, r.limit) || sec.sum != nil && above(sec.sum, sec.sumLimit)
			if hot && !slices.Contains(radios, r.radio) {
				radios = append(radios, r.radio)
			}
		}
	}
	return radios
}
