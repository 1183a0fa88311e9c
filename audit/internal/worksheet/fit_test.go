package worksheet_test

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// printed returns an input with the value and the precision of a numeral.
func printed(numeral string, role m.Role, unit m.Unit) *ws.Entry {
	value, err := strconv.ParseFloat(numeral, 64)
	if err != nil {
		panic(err)
	}
	_, decimals, _ := strings.Cut(numeral, ".")
	q := &m.Quantity{Printed: numeral, Value: value, Low: value, Step: math.Pow10(-len(decimals)), Unit: unit, OperandOf: m.Absent}
	return &ws.Entry{Quantity: q, State: ws.Input, Reading: m.Reading{Role: role, Unit: unit}}
}

func dBm(numeral string) *ws.Entry { return printed(numeral, m.Power, m.DBm) }
func mW(numeral string) *ws.Entry  { return printed(numeral, m.Power, m.Milliwatt) }
func dBi(numeral string) *ws.Entry { return printed(numeral, m.Gain, m.DBi) }
func cm(numeral string) *ws.Entry  { return printed(numeral, m.Distance, m.Centimetre) }

// worked applies the first relation that yields a role from such arguments.
func worked(output m.Role, args ...*ws.Term) *ws.Term {
	for _, r := range relation.For(output) {
		if slices.EqualFunc(r.Inputs, args, func(in relation.Input, arg *ws.Term) bool { return arg.Role().Is(in.Roles) }) ||
			r.Gathers && len(args) > 1 && args[0].Role() == args[1].Role() && args[0].Role().Is(r.Inputs[0].Roles) {
			t := &ws.Term{Relation: r, Args: args}
			t.Value = r.Eval(t.Inputs())
			return t
		}
	}
	panic("no such relation for " + output.String())
}

func settled(e *ws.Entry, state ws.State, working *ws.Term) *ws.Entry {
	e.State = state
	e.Settle(working)
	return e
}

func isClose(got, want float64) bool { return math.Abs(got-want) <= 1e-4*math.Abs(want) }

func TestGrade(t *testing.T) {
	limit := func(numeral string) *ws.Entry { return printed(numeral, m.DensityLimit, m.MilliwattPerCm2) }
	limitAt := func(mhz string) *ws.Term {
		return worked(m.DensityLimit, printed(mhz, m.Frequency, m.Megahertz).AsTerm())
	}
	for _, c := range []struct {
		name  string
		entry *ws.Entry
		term  *ws.Term
		want  ws.Fit
	}{
		{"2.5119 rounded", mW("2.51"), dBm("4").AsTerm(), ws.Exact},
		{"2.5119 rounded to a whole", mW("3"), dBm("4").AsTerm(), ws.Exact},
		{"a measured level stands for 21.553 to 21.602", mW("21.60"), dBm("13.34").AsTerm(), ws.Fits},
		{"a declared level stands for 19.953 alone", mW("20.00"), dBm("13").AsTerm(), ws.Near},
		{"1.5849 by way of 1.585", mW("1.59"), dBm("2").AsTerm(), ws.RoundedTwice},
		{"1.9953 cut off", mW("1.99"), dBm("3").AsTerm(), ws.CutOff},
		{"another value", mW("3.16"), dBm("4").AsTerm(), ws.Misses},
		{"a copy with other digits", dBm("13.35"), dBm("13.34").AsTerm(), ws.Misses},
		{"a dipole of 2.14 dB", printed("2.86", m.Gain, m.DBd), dBi("5").AsTerm(), ws.Exact},
		{"a limit of 0.6187 rounded down", limit("0.61"), limitAt("928"), ws.Near},
		{"a limit of 0.6013 rounded up", limit("0.61"), limitAt("902"), ws.CutOff},
		{"a limit of 0.6 is not 1", limit("1"), limitAt("900"), ws.Misses},
		{"a formula outside its range", limit("1"), limitAt("0.01"), ws.Misses},
	} {
		if got := c.entry.Grade(c.entry.Reading, c.term); got != c.want {
			t.Errorf("%s: got grade %d, want %d", c.name, got, c.want)
		}
	}
}

func TestOnlyMissesAndCutOffsAreWrong(t *testing.T) {
	for fit, want := range map[ws.Fit]bool{ws.Misses: true, ws.CutOff: true, ws.Near: false, ws.RoundedTwice: false, ws.Fits: false, ws.Exact: false} {
		if fit.IsWrong() != want {
			t.Errorf("grade %d: IsWrong is not %v", fit, want)
		}
	}
}

func TestDigits(t *testing.T) {
	for _, c := range []struct {
		entry *ws.Entry
		want  float64
	}{
		{mW("3"), math.Log2(1.5 * 3)},
		{mW("1.037"), math.Log2(1.5 * 1037)},
		{mW("1.00"), math.Log2(1.5 * 10)}, // two zeros count as one digit
		{mW("1.0372519"), 12},
		{dBm("17.3"), math.Log2(1.5 / 0.023)},
	} {
		if got := c.entry.Digits(c.entry.Reading); !isClose(got, c.want) {
			t.Errorf("%s is worth %g bits, want %g", c.entry.Stated(), got, c.want)
		}
	}
}

func TestLossesAndDutyCyclesIgnoreTheirSign(t *testing.T) {
	for _, c := range []struct {
		entry *ws.Entry
		want  float64
	}{
		{printed("3", m.Loss, m.DB), 1.99526},
		{printed("-3", m.Loss, m.DB), 1.99526},
		{printed("3", m.Duty, m.DB), 0.50119},
		{printed("-3", m.Duty, m.DB), 0.50119},
		{printed("25", m.Duty, m.Percent), 0.25},
		{printed("10", m.Tolerance, m.Percent), 1.1},
	} {
		e := c.entry
		if base := e.Base(); !isClose(base, c.want) || !isClose(e.AsPrinted(e.Reading, base), e.Value) {
			t.Errorf("%s %s is %g and back %g, want %g", e.Name(), e.Stated(), base, e.AsPrinted(e.Reading, base), c.want)
		}
	}
}
