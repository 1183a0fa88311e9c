package rules_test

import (
	"strings"
	"testing"

	"rfaudit/rules"
)

func evaluated(t *testing.T, m rules.Method, sources ...rules.Source) (all []rules.Evaluation) {
	t.Helper()
	for _, s := range sources {
		e, err := rules.Evaluate(m, s)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, e)
	}
	return all
}

func TestTogether(t *testing.T) {
	blanket := func(a, b rules.Milliwatts) []rules.Evaluation {
		return evaluated(t, rules.FCCOneMilliwatt, source(2440, a, 0, 5), source(915, b, 0, 5))
	}
	pth := evaluated(t, rules.FCCPth, source(2440, 1530, 0, 200))
	for _, c := range []struct {
		sources         []rules.Evaluation
		spacing         rules.Millimetres
		margin, working string
		unconfirmed     bool
	}{
		// The densities add up to 0.8 mW/cm², but one of the limits is 0.6.
		{evaluated(t, rules.FCCMPE, source(900, 2513.27, 0, 200), source(2440, 1507.96, 0, 200)), 0, "-0.54", "0.8333 + 0.3 = 1.133 > 1", false},
		{evaluated(t, rules.EUField, field(2440, 36.6, 0), field(100, 19.6, 0)), 0, "0.71", "0.36 + 0.49 = 0.85 ≤ 1", false},
		{evaluated(t, rules.FCCReportedSAR, sar(835, 1.2, 0), sar(2437, 0.4, 0)), 0, "0.00", "1.2 + 0.4 = 1.6 W/kg ≤ 1.6 W/kg", false},
		{append(evaluated(t, rules.FCCReportedSAR, sar(835, 1.2, 0)), pth...), 0, "-0.97", "0.75 + 0.5 = 1.25 > 1", false},
		{append(evaluated(t, rules.FCCPth, onLimb(source(2440, 765, 0, 200))), pth...), 0, "2.22", "0.1 + 0.5 = 0.6 ≤ 1", true},
		{blanket(0.5, 0.4), 0, "0.46", "0.5 + 0.4 = 0.9 mW ≤ 1 mW", false},
		{blanket(0.5, 0.5), 0, "0.00", "0.5 + 0.5 = 1 mW is not under 1 mW", false},
		{blanket(1, 0.9), 19, "-2.79", "1 + 0.9 = 1.9 mW > 1 mW", false},
		{blanket(1, 0.9), 20, "0.00", "with radiators 20 mm apart, the highest is 1 mW ≤ 1 mW", false},
		{append(blanket(0.1, 0.1)[:1], pth...), 20, "2.22", "0.1 + 0.5 = 0.6 ≤ 1", true},
	} {
		e := rules.Together(c.sources, c.spacing)
		if e.Working != c.working || !printedAs(e.Margin, c.margin) || e.Passes != strings.Contains(c.working, "≤") || e.Unconfirmed != c.unconfirmed {
			t.Errorf("got %+v\nwant margin %s and %s", e, c.margin, c.working)
		}
	}
	if rules.Together(nil, 0).Passes {
		t.Error("no sources pass")
	}
}

func TestApart(t *testing.T) {
	pair := evaluated(t, rules.FCCReportedSAR, sar(835, 1, 0), sar(2437, 0.75, 0))
	for _, c := range []struct {
		separation      rules.Millimetres
		mass            rules.Mass
		margin, working string
		unconfirmed     bool
	}{
		{60, rules.Body, "0.10", "(1 + 0.75)^1.5 / 60 mm = 0.03858 ≤ 0.04", false},
		{55, rules.Body, "0.00", "(1 + 0.75)^1.5 / 55 mm = 0.04209, rounded 0.04 ≤ 0.04", true},
		{50, rules.Body, "-0.42", "(1 + 0.75)^1.5 / 50 mm = 0.0463 > 0.04", false},
		{50, rules.Extremity, "2.23", "(1 + 0.75)^1.5 / 50 mm = 0.0463 ≤ 0.1", true},
	} {
		e := rules.Apart(pair[0], pair[1], c.separation, c.mass)
		if e.Working != c.working || !printedAs(e.Margin, c.margin) || e.Passes != strings.Contains(c.working, "≤") || e.Unconfirmed != c.unconfirmed {
			t.Errorf("got %+v\nwant margin %s and %s", e, c.margin, c.working)
		}
	}
}
