package reportgen

import (
	"math"
	"slices"
	"strconv"
)

// Slip is how a planted mistake came about.
type Slip string

// The slips.
const (
	Factor          Slip = "factor" // an offset, for a value in decibels
	SwappedDigits   Slip = "swapped-digits"
	RootLeftOut     Slip = "root-left-out"
	SquareLeftOut   Slip = "square-left-out"
	TwentyLog       Slip = "20-log"
	DBmAsMilliwatts Slip = "dbm-as-mw"
	DBiAsNumeric    Slip = "dbi-as-numeric"
)

// Mistake describes the one wrong value of a report.
type Mistake struct {
	Value
	Slip Slip
	// Followed is set when later values are worked from the wrong one; otherwise they stay right.
	Followed bool
}

// plant makes one printed value clearly wrong. The device still passes as
// printed, since a verdict that no longer follows would be a second mistake.
func (s *sheet) plant(seed uint64) (Mistake, bool) {
	d := newDice(seed, mistakeStream)
	followed := d.percent(50)
	// Conversions outnumber the rest, so a kind is picked first.
	kind := pick(d, Conversion, Conversion, Result, Result, Result, Limit, Sum)
	figures := shuffled(d, s.figures)
	slices.SortStableFunc(figures, func(a, b *figure) int { return either(b.kind == kind, 1, 0) - either(a.kind == kind, 1, 0) })
	for _, f := range figures {
		if !f.shown || f.kind == input {
			continue
		}
		slips := []Slip{Factor, SwappedDigits, RootLeftOut, SquareLeftOut, TwentyLog, DBmAsMilliwatts, DBiAsNumeric}
		for _, slip := range shuffled(d, slips) {
			if wrong := slipped(d, f, slip); s.clearlyWrong(f, wrong) && s.try(f, wrong, followed) {
				return Mistake{Slip: slip, Followed: followed}, true
			}
		}
	}
	return Mistake{}, false
}

// slipped returns what f comes to with the slip. A slip that does not apply leaves it right.
func slipped(d dice, f *figure, slip Slip) number {
	switch {
	case slip == SwappedDigits:
		return swapLeadingDigits(f.printed)
	case slip != Factor:
		return f.precision.round(f.formula.eval(slip))
	case f.unit.logarithmic():
		return f.precision.round(f.carried + pick(d, -10., -3, -2, -1, 1, 2, 3, 10))
	default:
		p := precision{f.precision.decimals, max(f.precision.significant, 2)}
		return p.round(f.carried * pick(d, 0.1, 0.1, 0.5, 0.7, 1.3, 2, 3, 10, 10))
	}
}

func swapLeadingDigits(n number) number {
	digits := []byte(strconv.FormatFloat(math.Abs(n.value)/n.lastDigit(), 'f', 0, 64))
	if len(digits) < 2 {
		return n
	}
	digits[0], digits[1] = digits[1], digits[0]
	swapped, _ := strconv.ParseFloat(string(digits), 64) // it holds digits only
	return number{roundTo(math.Copysign(swapped, n.value)*n.lastDigit(), n.decimals), n.decimals}
}

// clearlyWrong tells whether no rounding and no accepted practice could excuse a value.
func (s *sheet) clearlyWrong(f *figure, wrong number) bool {
	const leastDB, leastDigits, widestDB, sameDB = 0.7, 3, 30, 0.3
	offDB := wrong.value - f.correct
	if !f.unit.logarithmic() {
		offDB = 10 * math.Log10(wrong.value/f.correct)
	}
	// Written so that NaN fails.
	if off := math.Abs(offDB); !(off >= leastDB && off <= widestDB) || math.Abs(wrong.value-f.correct) < leastDigits*wrong.lastDigit() {
		return false
	}
	return !slices.ContainsFunc(s.excuses(f), func(factor float64) bool {
		return math.Abs(offDB-10*math.Log10(factor)) < sameDB
	})
}

// excuses lists the factors by which a lab may depart from a value without being wrong.
func (s *sheet) excuses(f *figure) []float64 {
	factors := []float64{1.64, 2.56, 4} // EIRP for ERP; reflections
	if f.kind == Limit {
		factors = append(factors, 2.5, 1/2.5, 5, 1/5., 2, 1/2.) // limbs, workers, the halving in step c)
	}
	for _, r := range s.facts.Radios {
		factors = append(factors, 100/r.DutyPercent, math.Pow(10, r.CableLossDB/10), math.Pow(10, -min(r.GainDBi, 0)/10))
	}
	for _, p := range s.figures[:f.id+1] {
		if p.unit == milliwatt && p.kind == Conversion {
			factors = append(factors, roundTo(p.correct, 0)/p.correct) // whole mW
		}
	}
	return factors
}

// try prints a wrong value, and takes it back unless the report's comparisons still hold.
func (s *sheet) try(f *figure, wrong number, followed bool) bool {
	later := s.figures[f.id+1:]
	s.planted, f.printed = f, wrong
	if followed {
		f.quoted, f.carried = wrong, wrong.value
		s.rework(later)
	}
	vanished := slices.ContainsFunc(later, func(g *figure) bool { return g.printed.value == 0 && !g.unit.logarithmic() })
	if s.claimsHold() && !vanished {
		return true
	}
	s.planted = nil
	s.rework(s.figures[f.id:])
	return false
}

func (s *sheet) rework(figures []*figure) {
	for _, f := range figures {
		s.work(f)
	}
}
