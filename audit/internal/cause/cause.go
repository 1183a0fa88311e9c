// Package cause names the slip behind a wrong number. It names one only if the
// slip reproduces the printed digits.
package cause

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Cause is a slip that explains a printed number.
type Cause struct {
	ID, Text string
	Weight   Weight
}

// Weight is how much a slip that fits says about whether there is a mistake at all.
type Weight uint8

// The weights.
const (
	// None is that of no slip, and of one that fits as well where the audit has missed an input.
	None Weight = iota
	// Plausible counts where the inputs are certain.
	Plausible
	// Telling is too particular to fit by chance, or by a misread input.
	Telling
)

// suspect is a wrong number and the calculation that it should have followed.
type suspect struct {
	g        *graph.Graph
	node     *graph.Node
	reading  m.Reading
	expected *graph.Term
}

// Of returns the likely cause of a node's not following from a term.
func Of(g *graph.Graph, n *graph.Node, r m.Reading, expected *graph.Term) (Cause, bool) {
	s := suspect{g, n, r, expected}
	for _, try := range [...]func() (Cause, bool){s.formula, s.input, s.limit, s.term, s.scale, s.otherRow, s.digits} {
		if c, ok := try(); ok {
			return c, true
		}
	}
	return Cause{}, false
}

func (s suspect) gives(base float64) bool { return s.node.Reproduces(s.reading, base) }

// formula tries the slips that are peculiar to the relation.
func (s suspect) formula() (Cause, bool) {
	t := s.expected
	if t.Relation == nil {
		return Cause{}, false
	}
	for _, slip := range t.Relation.Slips {
		if s.gives(slip.Eval(t.Inputs())) {
			return Slip(s.node, t, slip), true
		}
	}
	return Cause{}, false
}

// Slip words a slip of a term's relation.
func Slip(n *graph.Node, t *graph.Term, slip relation.Slip) Cause {
	text := slip.Text
	if slip.Formula != "" {
		text += ": " + t.Fill(slip.Formula, false) + " = " + n.Printed
	}
	return Cause{slip.Cause, text, Telling}
}

// inputSlip is a wrong value for one kind of input.
type inputSlip struct {
	roles    m.Role
	id, text string
	weight   Weight
	wrong    func(t *graph.Term) float64
}

func inputSlips() []inputSlip {
	value := func(f func(float64) float64) func(*graph.Term) float64 {
		return func(t *graph.Term) float64 { return f(t.Afresh()) }
	}
	times := func(factor float64) func(*graph.Term) float64 {
		return value(func(v float64) float64 { return v * factor })
	}
	level, one, dipole := value(func(v float64) float64 { return 10 * math.Log10(v) }), value(func(float64) float64 { return 1 }), rules.DipoleGain.Ratio()
	return []inputSlip{
		{m.ScaleFactor, "factor-left-out", "a scaling factor was left out", Plausible, one},
		{m.AnyPower, "dbm-as-mw", "the power in dBm was used as mW", Telling, level},
		{m.Gain, "dbi-as-numeric", "the gain in dBi was used as the numeric gain", Telling, level},
		{m.Gain, "gain-left-out", "the antenna gain was left out", Plausible, one},
		{m.Tolerance, "tune-up-left-out", "the tune-up tolerance was left out", Plausible, one},
		{m.Duty, "duty-left-out", "the duty cycle was left out", None, one},
		{m.AnyPower | m.Gain, "20-log", "20 log was used for 10 log", Telling, value(math.Sqrt)},
		{m.AnyPower | m.Gain, "20-log", "20 log was used for 10 log", Telling, value(func(v float64) float64 { return v * v })},
		{m.EIRP, "erp-as-eirp", "the ERP was used as the EIRP", Plausible, times(1 / dipole)},
		{m.ERP, "eirp-as-erp", "the EIRP was used as the ERP", Telling, times(dipole)},
		{m.Frequency, "band-edge", "the other edge of the band was used", Telling, (*graph.Term).OtherEdge},
		{m.Frequency, "mhz-as-ghz", "the frequency in MHz was used as GHz", Telling, times(1000)},
		{m.Distance, "mm-as-cm", "millimetres and centimetres were mixed up", Telling, times(10)},
		{m.Distance, "mm-as-cm", "millimetres and centimetres were mixed up", Telling, times(0.1)},
	}
}

// input tries each slip on each input that the calculation rests on.
func (s suspect) input() (found Cause, ok bool) {
	if _, isDecade := s.decades(); isDecade && !s.reading.Role.Is(m.AnyLimit) {
		return found, false
	}
	for _, slip := range inputSlips() {
		s.expected.Trace(func(part *graph.Term) bool {
			if ok || !part.Role().Is(slip.roles) {
				return !ok
			}
			wrong := slip.wrong(part)
			if s.gives(s.expected.Rework(func(t *graph.Term) (float64, bool) { return wrong, t == part })) {
				if found, ok = (Cause{slip.id, slip.text, slip.weight}), true; part.IsAssumed() {
					found.Weight = min(found.Weight, Plausible)
				}
			}
			return !ok
		})
	}
	return found, ok
}

// limit tries the limits of the other tiers, regimes, issues and bands.
func (s suspect) limit() (Cause, bool) {
	t := s.expected
	if !s.reading.Role.Is(m.AnyLimit) || t.Relation == nil {
		return Cause{}, false
	}
	for _, other := range relation.For(s.reading.Role) {
		if other != t.Relation && len(other.Inputs) == len(t.Args) && s.gives(other.Eval(t.Inputs())) && other.Inputs != nil {
			wrong := *t
			wrong.Relation, wrong.Variant = other, nil
			return Cause{"other-limit", "it is " + wrong.Formula(s.reading.Unit) + " (" + other.Citation + ")", Plausible}, true
		}
	}
	if s.reading.Role == m.DensityLimit && len(t.Args) == 1 {
		const above1500 = 2000
		if s.gives(t.Relation.Eval([]float64{above1500})) {
			return Cause{"other-limit", "it is the limit for frequencies above 1500 MHz", Telling}, true
		}
		if s.gives(t.Args[0].Value/1500) || s.gives(t.Args[0].Value/300) {
			return Cause{"other-limit", "the formula for 300 to 1500 MHz was used outside that range", Telling}, true
		}
	}
	return Cause{}, false
}

// term tries a sum without one of its terms.
func (s suspect) term() (Cause, bool) {
	for _, arg := range s.expected.Args {
		if s.reading.Role == m.Sum && s.gives(s.expected.Value-arg.Value) {
			return Cause{"term-left-out", "the term " + graph.Short(arg.Value, arg.Reading.Unit) + " was left out", Telling}, true
		}
	}
	return Cause{}, false
}

func (s suspect) decades() (int, bool) {
	decades := math.Round(math.Log10(graph.ToBase(s.reading, s.node.Value) / s.expected.Value))
	return int(decades), decades != 0 && math.Abs(decades) <= 6 && !s.reading.Unit.IsLog() && s.gives(s.expected.Value*math.Pow(10, decades))
}

func (s suspect) scale() (Cause, bool) {
	decades, ok := s.decades()
	switch unit := s.reading.Unit; {
	case !ok:
		return Cause{"sign", "the sign is wrong", Telling}, unit.IsLog() && s.gives(graph.ToBase(s.reading, -s.node.AsPrinted(s.reading, s.expected.Value)))
	case unit == m.MilliwattPerCm2 && decades == 1:
		return Cause{"power-of-ten", "the decimal point slipped, or it is the figure in W/m²", Telling}, true
	case unit == m.WattPerM2 && decades == -1:
		return Cause{"power-of-ten", "the decimal point slipped, or it is the figure in mW/cm²", Telling}, true
	}
	return Cause{"power-of-ten", "the decimal point slipped: it is off by a factor of " + graph.Number(math.Pow10(max(decades, -decades)), 1), Telling}, true
}

func (s suspect) otherRow() (Cause, bool) {
	const reach = 400
	n := s.node
	for id := max(0, n.ID-reach); n.InTable() && id < min(len(s.g.Nodes), n.ID+reach); id++ {
		if other := s.g.Node(id); other != n && other.Series == n.Series && other.Value == n.Value && other.State == graph.Verified {
			return Cause{"other-row", "it is the value of another row", None}, true
		}
	}
	return Cause{}, false
}

func (s suspect) digits() (Cause, bool) {
	printed := []byte(strings.ReplaceAll(s.node.Printed, ",", "."))
	right := s.node.AsPrinted(s.reading, s.expected.Value)
	for i := range len(printed) - 1 {
		j := i + 1
		if printed[j] == '.' && j+1 < len(printed) {
			j++
		}
		swapped := slices.Clone(printed)
		swapped[i], swapped[j] = swapped[j], swapped[i]
		if v, err := strconv.ParseFloat(string(swapped), 64); err == nil && printed[i] != '.' && math.Abs(v-right) <= 0.55*s.node.Step {
			c := Cause{"swapped-digits", "two digits were swapped", None}
			if s.node.Width(s.reading) < 0.01 {
				c.Weight = Telling
			}
			return c, true
		}
	}
	return Cause{}, false
}
