package worksheet

import (
	"math"
	"strconv"
	"strings"

	m "rfaudit/internal/measure"
)

// Number formats a value with the given count of significant digits, keeping its whole part.
func Number(v float64, digits int) string {
	if v == 0 || v != v || math.IsInf(v, 0) {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	magnitude := int(math.Floor(math.Log10(math.Abs(v))))
	if magnitude < -6 || magnitude > 12 {
		return strconv.FormatFloat(v, 'e', digits-1, 64)
	}
	return strconv.FormatFloat(v, 'f', max(0, digits-1-magnitude), 64)
}

// Short formats a value in base units in the given unit, without trailing zeros.
func Short(base float64, unit m.Unit) string { return WithUnit(trimmed(unit.FromBase(base)), unit) }

func trimmed(v float64) string {
	digits := 4
	if math.Abs(v) >= 100 {
		digits = 5
	}
	if math.Abs(v) < 1e-12 {
		return "0"
	}
	s := Number(v, digits)
	if strings.Contains(s, ".") && !strings.Contains(s, "e") {
		s = strings.TrimRight(strings.TrimRight(s, "0"), ".")
	}
	return s
}

// WithUnit puts a unit after a numeral.
func WithUnit(numeral string, unit m.Unit) string {
	if unit.String() == "" {
		return numeral
	}
	return numeral + " " + unit.String()
}

// Stated returns the entry as printed, with its unit.
func (e *Entry) Stated() string { return WithUnit(e.Printed, e.Best().Unit) }

// Like formats a value in the entry's unit with about its precision, and enough to differ from it.
func (e *Entry) Like(v float64) string {
	digits := 3
	if v != 0 && e.Step > 0 && !math.IsInf(v, 0) && v == v {
		digits = min(max(int(math.Floor(math.Log10(math.Abs(v)))-math.Round(math.Log10(e.Step)))+1, 3), 4)
	}
	for digits < 12 && v != e.Value && Number(v, digits) == Number(e.Value, digits) && math.Abs(v-e.Value) > e.Step/2 {
		digits++
	}
	return WithUnit(Number(v, digits), e.Best().Unit)
}

// Formula shows how a term is worked, with the numbers put in, for a result in the given unit.
func (t *Term) Formula(result m.Unit) string {
	if t.Relation == nil {
		return t.conversion(result)
	}
	template, inDecibels := t.Relation.Formula, result.IsLog() && t.Relation.InDecibels != ""
	if inDecibels {
		template = t.Relation.InDecibels
	}
	var b strings.Builder
	b.WriteString(t.Fill(template, inDecibels))
	if t.Variant != nil {
		b.WriteString(", " + t.Variant.Remark)
	}
	for i, arg := range t.Args {
		unit := t.unitOf(i, inDecibels)
		switch {
		case arg.Relation != nil && len(arg.Args) > 0:
			b.WriteString(" [" + Short(arg.Value, unit) + " = " + arg.Formula(arg.naturalUnit(unit)) + "]")
		case arg.IsAssumed() && t.Relation.Inputs != nil:
			b.WriteString(" [" + arg.show(unit, true) + " assumed]")
		}
	}
	return b.String()
}

// naturalUnit returns the unit of the first number in a working, so that a sum in dB is shown as one.
func (t *Term) naturalUnit(fallback m.Unit) m.Unit {
	for len(t.Args) > 0 {
		t = t.Args[0]
	}
	if t.Reading.Unit.IsLog() {
		return t.Reading.Unit
	}
	return fallback
}

// Fill puts the term's arguments into a template: {0} with its unit, {0:} without,
// and {+} or {,} for all of them.
func (t *Term) Fill(template string, inDecibels bool) string {
	var b strings.Builder
	for {
		before, rest, found := strings.Cut(template, "{")
		if b.WriteString(before); !found || t.Relation.Inputs == nil {
			if found {
				b.WriteString("{" + rest)
			}
			return b.String()
		}
		var slot string
		slot, template, _ = strings.Cut(rest, "}")
		if slot != "+" && slot != "," {
			i := int(slot[0] - '0')
			b.WriteString(t.Args[i].show(t.unitOf(i, inDecibels), len(slot) == 1))
			continue
		}
		for i, arg := range t.Args {
			if i > 0 {
				b.WriteString(map[string]string{"+": " + ", ",": ", "}[slot])
			}
			b.WriteString(arg.show(t.unitOf(i, inDecibels), true))
		}
	}
}

func (t *Term) unitOf(i int, inDecibels bool) m.Unit {
	if t.Relation.Inputs == nil || t.Relation.Output.Is(m.Sum|m.Uncertainty) {
		return t.Args[i].Reading.Unit
	}
	unit := t.Relation.Inputs[min(i, len(t.Relation.Inputs)-1)].Unit
	if !inDecibels || !t.Relation.Output.Is(m.AnyPower|m.Gain) {
		return unit
	}
	switch unit.Dimension() {
	case m.OfPower:
		return m.DBm
	case m.OfGain:
		return m.DBi
	case m.OfField:
		return m.DBMicrovoltPerM
	default:
		return unit
	}
}

func (t *Term) show(unit m.Unit, withUnit bool) string {
	numeral := trimmed(unit.FromBase(t.Value))
	if e := t.Entry; e != nil && t.Reading.Unit == unit && !t.Link.Marks.Has(Mended) && e.Low == e.Value && e.Step > 0 {
		numeral = strings.ReplaceAll(e.Printed, ",", ".")
		if v, err := strconv.ParseFloat(numeral, 64); err != nil || v != e.Value {
			numeral = trimmed(e.Value)
		}
	}
	if withUnit {
		return WithUnit(numeral, unit)
	}
	return numeral
}

// conversion shows a printed number restated in another unit.
func (t *Term) conversion(to m.Unit) string {
	from := t.Reading.Unit
	value := t.show(from, true)
	switch {
	case t.Entry != nil && t.Entry.Low != t.Entry.Value && from == to && !t.Link.Marks.Has(Bottom|Middle):
		return "the top of the range, " + value
	case from == to:
		return "as stated elsewhere, " + value
	case from.IsLog() && !to.IsLog() && from.Dimension() != m.OfField && to.ToBase(1) == from.ToBase(0):
		return "10^(" + value + " / 10)"
	case to.IsLog() && !from.IsLog() && from.Dimension() != m.OfField && from.ToBase(1) == to.ToBase(0):
		return "10 log(" + value + ")"
	case to.String() == "":
		return value + " as a factor"
	}
	return value + " in " + to.String()
}
