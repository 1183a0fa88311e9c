package reportgen

import (
	"math"
	"testing"
)

func oneChannel(m Method, mhz, dbm, dbi, away float64) Facts {
	return Facts{Methods: []Method{m}, DistanceMM: away, Radios: []Radio{
		{Name: "Radio", TargetDBm: dbm, GainDBi: dbi, Channels: []Channel{{MHz: mhz}}},
	}}
}

// The limits are published figures, and the values were worked out apart from this package.
func TestMethodsUnderEveryHabit(t *testing.T) {
	for _, c := range []struct {
		facts        Facts
		unit         unit
		value, limit float64
	}{
		{oneChannel(StepA, 2480, 5, 0, 5), plain, 0.996, 3},
		{oneChannel(StepAThreshold, 2480, 5, 0, 5), milliwatt, 3.162, 9.525},
		{oneChannel(StepB, 2450, 20, 0, 100), milliwatt, 100, 596},
		{oneChannel(StepB, 900, 20, 0, 60), milliwatt, 100, 218.1},
		{oneChannel(StepC, 13.56, 20, 0, 5), milliwatt, 100, 443},
		{oneChannel(Pth, 2480, 0, 1, 5), milliwatt, 1, 2.717},
		{oneChannel(Pth, 835, 0, 5.15, 5), milliwatt, 1.995, 9.247},
		{oneChannel(ERPThreshold, 2450, 20, 2.15, 200), milliwatt, 100, 768},
		{oneChannel(ERPThreshold, 915, 20, 2.15, 200), milliwatt, 100, 468.5},
		{oneChannel(OneMilliwatt, 433.92, -10, 2, 5), milliwatt, 0.1, 1},
		{oneChannel(MPE, 2437, 20, 3, 200), mWPerCm2, 0.03969, 1},
		{oneChannel(MPE, 915, 30, 0, 200), mWPerCm2, 0.1989, 0.61},
		{oneChannel(SafeDistance, 915, 30, 0, 200), cm, 11.42, 20},
		{oneChannel(ISEDSAR, 2402, 0, 3, 5), milliwatt, 1.995, 4.262},
		{oneChannel(ISEDEIRP, 2480, 27, 3, 300), watt, 1, 2.736},
		{oneChannel(ISEDDensity, 2402, 30, 0, 200), wPerM2, 1.989, 5.351},
		{oneChannel(EULowPower, 2440, 8, 2, 200), milliwatt, 10, 20},
		{oneChannel(EUField, 868, 20, 0, 200), vPerM, 8.660, 40.51},
	} {
		for seed := range uint64(40) {
			habits := RandomHabits(seed)
			habits.Rounding = CarryUnrounded
			r := newSheet(c.facts, habits).sections[0].rows[0]
			value, limit := convert(r.judged.correct, r.judged.unit, c.unit), convert(r.limit.correct, r.limit.unit, c.unit)
			// The constant 95.2 is 0.7 % off.
			if math.Abs(value/c.value-1) > either(c.facts.Methods[0] == OneMilliwatt, 0.008, 0.001) || math.Abs(limit/c.limit-1) > 0.001 {
				t.Fatalf("%s, %+v: %g against %g, want %g against %g", c.facts.Methods[0], habits, value, limit, c.value, c.limit)
			}
		}
	}
}

func TestRoundingHabits(t *testing.T) {
	for rounding, want := range map[Rounding]string{CarryUnrounded: "0.9960", CarryPrinted: "0.9953", ByRegulation: "0.9"} {
		s := newSheet(oneChannel(StepA, 2480, 5, 0, 5), Habits{Rounding: rounding, PowerDecimals: 2, ResultDecimals: 4})
		if got := s.sections[0].rows[0].judged.printed.String(); got != want {
			t.Errorf("%s: the exclusion value is %s, want %s", rounding, got, want)
		}
	}
}

func TestSumTakesTheWorstChannelOfEachRadio(t *testing.T) {
	facts := oneChannel(MPE, 915, 30, 0, 200)
	facts.Simultaneous = true
	facts.Radios = append(facts.Radios, Radio{TargetDBm: 20, Channels: []Channel{{MHz: 2412}, {MHz: 2437, OffsetDB: 3}, {MHz: 2462}}})
	if got, want := newSheet(facts, Habits{ResultDecimals: 4}).sections[0].sum.printed.String(), "0.3658"; got != want {
		t.Errorf("the sum is %s, want 0.3261 + 0.0397 = %s", got, want)
	}
}

func TestNumbers(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{exactly(2402).String(), "2402"},
		{exactly(convert(1850.7, megahertz, gigahertz)).String(), "1.8507"},
		{precision{decimals: 2}.round(1.005).String(), "1.01"},
		{precision{decimals: 2}.round(-0.001).String(), "0.00"},
		{precision{2, 3}.round(0.0011743).String(), "0.00117"},
		{precision{2, 3}.round(0.0011743).scientific(), "1.17E-03"},
		{number{25.12, 2}.in(milliwatt, watt).String(), "0.02512"},
		{number{0.2, 1}.in(metre, cm).String(), "20"},
		{swapLeadingDigits(number{0.0127, 4}).String(), "0.0217"},
	} {
		if c.got != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}
