package propose

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// suspect is a number and a working that it does not follow from.
type suspect struct {
	*Search
	reading  m.Reading
	expected *ws.Term
	// printed are the values that give its digits.
	printed ws.Interval
}

// Slip returns the known mistake by which a working that misses gives the printed digits, or nil.
func (s *Search) Slip(o Offer) *ws.Slip {
	if o.Fit == ws.CutOff {
		return &ws.Slip{ID: string(catalog.LastDigit)}
	}
	x := suspect{s, o.Reading, o.Term, s.to.Reproducing(o.Reading)}
	for _, try := range [...]func() *ws.Slip{x.formula, x.dipole, x.scale, x.input, x.otherEdge, x.limit, x.term, x.digits, x.otherInput, x.otherRow} {
		if slip := try(); slip != nil {
			return slip
		}
	}
	return nil
}

func (s suspect) gives(base float64) bool { return s.printed.Holds(base) }

// formula tries the slips that are peculiar to the relation.
func (s suspect) formula() *ws.Slip {
	t := s.expected
	if t.Relation == nil {
		return nil
	}
	for _, slip := range t.Relation.Slips {
		if !s.gives(slip.Eval(t.Inputs())) {
			continue
		}
		text := slip.Text
		if slip.Formula != "" {
			text += ": " + t.Fill(slip.Formula, false) + " = " + s.to.Printed
		}
		return &ws.Slip{ID: slip.Cause, Text: text, Telling: true}
	}
	return nil
}

func (s suspect) dipole() *ws.Slip {
	if t := s.expected; t.Entry != nil && t.Reading.Unit == m.DBd && s.reading.Unit == m.DBi && t.Entry.Value == s.to.Value {
		return &ws.Slip{ID: "dbd-as-dbi", Text: "the gain in dBd was taken as dBi", Telling: true}
	}
	return nil
}

func times(factor float64) func(float64) float64 {
	return func(v float64) float64 { return v * factor }
}

func level(v float64) float64 { return 10 * math.Log10(v) }

func one(float64) float64 { return 1 }

// inputSlips are the wrong values that are taken for each kind of input.
var inputSlips = [...]struct {
	roles m.Role
	ws.Slip
	wrong func(float64) float64
}{
	{m.ScaleFactor, ws.Slip{ID: "factor-left-out", Text: "a scaling factor was left out"}, one},
	{m.Gain, ws.Slip{ID: "gain-left-out", Text: "the antenna gain was left out"}, one},
	{m.AnyPower, ws.Slip{ID: "dbm-as-mw", Text: "the power in dBm was used as mW", Telling: true}, level},
	{m.Gain, ws.Slip{ID: "dbi-as-numeric", Text: "the gain in dBi was used as the numeric gain", Telling: true}, level},
	{m.Gain, ws.Slip{ID: "gain-subtracted", Text: "the antenna gain was applied with the wrong sign", Telling: true}, func(v float64) float64 { return 1 / v }},
	{m.Tolerance, ws.Slip{ID: "tune-up-left-out", Text: "the tune-up tolerance was left out"}, one},
	{m.Duty, ws.Slip{ID: "duty-left-out", Text: "the duty cycle was left out"}, one},
	{m.AnyPower | m.Gain, ws.Slip{ID: "20-log", Text: "20 log was used for 10 log", Telling: true}, math.Sqrt},
	{m.AnyPower | m.Gain | m.Duty, ws.Slip{ID: "20-log", Text: "20 log was used for 10 log", Telling: true}, func(v float64) float64 { return v * v }},
	{m.EIRP, ws.Slip{ID: "erp-as-eirp", Text: "the ERP was used as the EIRP", Telling: true}, times(1 / rules.DipoleGain.Ratio())},
	{m.ERP, ws.Slip{ID: "eirp-as-erp", Text: "the EIRP was used as the ERP", Telling: true}, times(rules.DipoleGain.Ratio())},
	{m.Frequency, ws.Slip{ID: "mhz-as-ghz", Text: "the frequency in MHz was used as GHz", Telling: true}, times(1000)},
	{m.Distance, ws.Slip{ID: "mm-as-cm", Text: "millimetres and centimetres were mixed up", Telling: true}, times(10)},
	{m.Distance, ws.Slip{ID: "mm-as-cm", Text: "millimetres and centimetres were mixed up", Telling: true}, times(0.1)},
}

// input tries each slip on each part of the working.
func (s suspect) input() (found *ws.Slip) {
	isLevel := func(part *ws.Term) bool {
		return part == s.expected && s.reading.Unit.IsLog() && part.Reading.Unit.IsLog()
	}
	first := len(inputSlips)
	s.expected.Parts(func(part *ws.Term) {
		role := part.Role() & s.expected.Rests
		for i := 0; i < first && !part.IsAssumed() && !isLevel(part); i++ {
			if slip := &inputSlips[i]; role.Is(slip.roles) && s.gives(s.expected.With(part, slip.wrong(part.Value))) {
				first, found = i, &slip.Slip
			}
		}
	})
	return found
}

// otherInput tries, for each printed input, the other numbers of its role that stand as near.
func (s suspect) otherInput() (found *ws.Slip) {
	if s.expected.Relation == nil || s.expected.Relation.Written != nil || !s.to.InTable() {
		return nil
	}
	s.expected.Parts(func(part *ws.Term) {
		if part.Entry == nil || part.Link.Place != ws.InRow || part.Reading.Role == 0 {
			return
		}
		for _, other := range s.own(part.Role()) {
			if found == nil && other.Entry.Role() == part.Role() && other.Entry.ID < s.to.ID && s.gives(s.expected.With(part, other.Value)) {
				found = &ws.Slip{ID: "other-input", Text: other.Entry.Stated() + " was used for " + part.Entry.Stated()}
			}
		}
	})
	return found
}

// otherEdge tries the ends of the band in which the frequency lies.
func (s suspect) otherEdge() *ws.Slip {
	i := slices.IndexFunc(s.expected.Args, func(t *ws.Term) bool { return t.Role() == m.Frequency })
	if i < 0 {
		return nil
	}
	f := s.expected.Args[i]
	for _, edge := range s.beyond(m.Frequency) {
		if edge.Entry != nil && edge.Entry.Low != edge.Entry.Value && !edge.Link.Match.Conflicts() && s.gives(s.expected.With(f, edge.Value)) {
			return &ws.Slip{ID: "band-edge", Text: "the other edge of the band was used", Telling: true}
		}
	}
	return nil
}

// limit tries the limits of the other tiers, regimes, issues and bands.
func (s suspect) limit() *ws.Slip {
	t := s.expected
	if !s.reading.Role.Is(m.AnyLimit) || t.Relation == nil || t.Relation.Inputs == nil {
		return nil
	}
	other := func(text string, telling bool) *ws.Slip {
		return &ws.Slip{ID: "other-limit", Text: text, Telling: telling}
	}
	if len(t.Args) == 1 && s.reading.Role != m.PowerLimit {
		const low, high = 1000, 2000
		f, atLow := t.Args[0].Value, t.Relation.Eval([]float64{low})
		if s.gives(t.Relation.Eval([]float64{high + 1})) {
			return other("it is the limit for frequencies above 1500 MHz", true)
		}
		exponent := math.Log2(atLow / t.Relation.Eval([]float64{low / 2}))
		channel := low * math.Pow(s.to.Under(s.reading)/atLow, 1/exponent)
		if band := s.to.Radio.Span(); s.gives(atLow*math.Pow(f/low, exponent)) || channel >= float64(band.Low) && channel <= float64(band.High) && t.Args[0].Link.Place != ws.InRow && channel > low {
			return other("the formula for the frequencies around 1000 MHz was used outside their range", true)
		}
	}
	for _, d := range t.Args {
		const columns = 5 // mm apart
		if farthest := float64(rules.StepADistance); d.Role() == m.Distance && d.Value < farthest && s.gives(t.With(d, farthest)) {
			return other("it is the value for 50 mm", true)
		}
		if d.Role() == m.Distance && d.Value <= float64(rules.StepADistance) && (s.gives(t.With(d, d.Value+columns)) || d.Value > columns && s.gives(t.With(d, d.Value-columns))) {
			return other("it is the value in the column for the next distance", true)
		}
	}
	for _, r := range relation.For(s.reading.Role) {
		if r != t.Relation && len(r.Inputs) == len(t.Args) && s.gives(r.Eval(t.Inputs())) {
			wrong := *t
			wrong.Relation, wrong.Variant = r, nil
			return other("it is "+wrong.Formula(s.reading.Unit)+" ("+r.Citation+")", false)
		}
	}
	return nil
}

// term tries a sum without one of its terms.
func (s suspect) term() *ws.Slip {
	for _, arg := range s.expected.Args {
		if s.reading.Role == m.Sum && s.gives(s.expected.Value-arg.Value) {
			return &ws.Slip{ID: "term-left-out", Text: "the term " + ws.Short(arg.Value, arg.Reading.Unit) + " was left out", Telling: len(s.expected.Args) > 2 && arg.Link.Place.IsOwn()}
		}
	}
	return nil
}

// The slips of a decimal point, and of taking a value from another row.
const (
	PowerOfTen = "power-of-ten"
	OtherRow   = "other-row"
)

func (s suspect) scale() *ws.Slip {
	unit := s.reading.Unit
	if unit.IsLog() {
		if s.gives(ws.ToBase(s.reading, -s.to.AsPrinted(s.reading, s.expected.Value))) {
			return &ws.Slip{ID: "sign", Text: "the sign is wrong", Telling: true}
		}
		return nil
	}
	decades := math.Round(math.Log10(s.to.Under(s.reading) / s.expected.Value))
	isInWatts := math.Abs(decades) == 3 && unit.Dimension() == m.OfPower && s.to.InTable() // that is a mistake of its label
	if decades == 0 || isInWatts || !(math.Abs(decades) <= 6) || !s.gives(s.expected.Value*math.Pow(10, decades)) {
		return nil
	}
	text := "the decimal point slipped: it is off by a factor of " + ws.Number(math.Pow(10, math.Abs(decades)), 1)
	switch {
	case unit == m.MilliwattPerCm2 && decades == 1:
		text = "the decimal point slipped, or it is the figure in W/m²"
	case unit == m.WattPerM2 && decades == -1:
		text = "the decimal point slipped, or it is the figure in mW/cm²"
	}
	return &ws.Slip{ID: PowerOfTen, Text: text, Telling: true}
}

func (s suspect) otherRow() *ws.Slip {
	const reach = 200
	if s.reading.Role.Is(m.Gain) || s.expected.Relation == nil && s.expected.Reading.Unit == s.reading.Unit { // rows share antennas, and what they take over
		return nil
	}
	for id := max(0, s.to.ID-reach); s.to.InTable() && id < min(len(s.Entries), s.to.ID+reach); id++ {
		if other := s.At(id); other != s.to && other.Series == s.to.Series && other.Value == s.to.Value && other.State == ws.Verified && other.Working.Relation == s.expected.Relation {
			return &ws.Slip{ID: OtherRow, Text: "it is the value of another row"}
		}
	}
	return nil
}

func (s suspect) digits() *ws.Slip {
	right := s.to.AsPrinted(s.reading, s.expected.Value)
	if steps := math.Abs(right-s.to.Value) / s.to.Step; math.Abs(math.Remainder(steps, 9)) > 0.56 && !strings.ContainsAny(s.to.Printed, "eE×x") { // a swap changes a number by a multiple of 9
		return nil
	}
	printed := []byte(strings.ReplaceAll(s.to.Printed, ",", "."))
	for i := range len(printed) - 1 {
		j := i + 1
		if printed[j] == '.' && j+1 < len(printed) {
			j++
		}
		printed[i], printed[j] = printed[j], printed[i]
		v, err := strconv.ParseFloat(string(printed), 64)
		if printed[i], printed[j] = printed[j], printed[i]; err == nil && printed[i] != '.' && math.Abs(v-right) <= 0.55*s.to.Step {
			return &ws.Slip{ID: "swapped-digits", Text: "two digits were swapped"}
		}
	}
	return nil
}
