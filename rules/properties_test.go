package rules_test

import (
	"flag"
	"log"
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"rfaudit/rules"
)

// TestMain fixes the seed, which -rapid.seed on the command line still overrides.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	os.Exit(m.Run())
}

// between draws a number whose logarithm is spread over the range, as frequencies and powers are.
func between[T ~float64](t *rapid.T, label string, low, high T) T {
	share := float64(rapid.IntRange(0, 1000).Draw(t, label)) / 1000
	return min(high, low*T(math.Pow(float64(high/low), share)))
}

func anySource(t *rapid.T) rules.Source {
	return rules.Source{
		Frequency: between[rules.Megahertz](t, "frequency", 10, 100e3),
		Power:     between[rules.Milliwatts](t, "power", 0.01, 1e5),
		Gain:      rules.DB(rapid.IntRange(-10, 30).Draw(t, "gain")),
		Duty:      between(t, "duty", 0.01, 1),
		Distance:  between[rules.Millimetres](t, "distance", 1, 2000),
		Tier:      rapid.SampledFrom([]rules.Tier{rules.General, rules.Occupational}).Draw(t, "tier"),
		Mass:      rapid.SampledFrom([]rules.Mass{rules.Body, rules.Extremity}).Draw(t, "mass"),
	}
}

func TestMarginAgreesWithVerdictAndLessPowerNeverFails(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anySource(t)
		weaker := s
		weaker.Power *= between[rules.Milliwatts](t, "share", 0.01, 1)
		for _, m := range rules.Methods() {
			e, err := rules.Evaluate(m, s)
			if err != nil {
				continue
			}
			if e.Passes != (e.Margin >= 0) || e.Method != m || e.Citation == "" {
				t.Fatalf("inconsistent: %+v", e)
			}
			if w, err := rules.Evaluate(m, weaker); err != nil || e.Passes && !w.Passes {
				t.Fatalf("%+v, but with less power %+v, %v", e, w, err)
			}
		}
	})
}

func TestSpendingTheMarginReachesTheLimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anySource(t)
		for _, m := range rules.Methods() {
			e, err := rules.Evaluate(m, s)
			if err != nil || e.Unit == "" || m == rules.FCCSAR {
				continue // step a) rounds, and an estimate ends before its limit
			}
			raised := s
			raised.Power = s.Power.Plus(e.Margin)
			if r, err := rules.Evaluate(m, raised); err != nil || !r.Passes || !near(r.Value, r.Limit) {
				t.Fatalf("%+v, then %+v, %v", e, r, err)
			}
		}
	})
}

func TestFormulasInvertEachOther(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anySource(t)
		eirp, d := s.EIRP(), s.Distance
		density := rules.PowerDensity(eirp, d)
		for name, holds := range map[string]bool{
			"dBm":           near(eirp.DBm().Milliwatts(), float64(eirp)),
			"field":         near(rules.EIRPFromField(rules.EField(eirp, d).DBuVPerMetre().VoltsPerMetre(), d), float64(eirp)),
			"safe distance": near(rules.SafeDistance(eirp, density), float64(d)),
			"highest gain":  near(rules.HighestGain(s.AveragePower(), d, density).Ratio(), s.Gain.Ratio()),
		} {
			if !holds {
				t.Fatalf("%s does not return to its input", name)
			}
		}
	})
}

// A mistyped figure in any column would break the plane-wave relation between them.
func TestFieldLimitsAgreeWithDensityLimits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anySource(t)
		for regime, tolerance := range map[rules.Regime]float64{rules.FCC: 0.005, rules.ISED: 0.005, rules.EU: 0.041} {
			density, limited := rules.DensityLimit(regime, s.Tier, s.Frequency)
			differs := func(other rules.MilliwattsPerCm2) bool {
				return !limited || math.Abs(float64(other/density)-1) > tolerance
			}
			if e, ok := rules.EFieldLimit(regime, s.Tier, s.Frequency); ok && differs(e.Value.Density()) {
				t.Fatalf("%s: %v V/m against %v mW/cm²", regime, e.Value, density)
			}
			if h, ok := rules.HFieldLimit(regime, s.Tier, s.Frequency); ok && differs(h.Value.Density()) {
				t.Fatalf("%s: %v A/m against %v mW/cm²", regime, h.Value, density)
			}
		}
	})
}

func TestThresholdsGrowWithDistance(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := between[rules.Megahertz](t, "frequency", 300, 6000)
		nearer := between[rules.Millimetres](t, "nearer", 5, 200)
		further := between(t, "further", nearer, 200)
		at := func(d rules.Millimetres) [4]float64 {
			return [...]float64{
				valid(rules.ExclusionThreshold(f, d, rules.Body)), valid(rules.Pth(f, d)),
				validLimit(rules.Issue5.Interpolate(f, d)), validLimit(rules.Issue6.Interpolate(f, d)),
			}
		}
		low, high := at(nearer), at(further)
		for i := range low {
			if !(low[i] < high[i] || near(low[i], high[i])) {
				t.Fatalf("%v at %v mm, but %v at %v mm", low, nearer, high, further)
			}
		}
	})
}
