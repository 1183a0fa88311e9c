package rules_test

import (
	"math"
	"strings"
	"testing"

	"rfaudit/rules"
)

func source(f rules.Megahertz, p rules.Milliwatts, gain rules.DB, d rules.Millimetres) rules.Source {
	return rules.Source{Frequency: f, Power: p, Gain: gain, Distance: d}
}

func onLimb(s rules.Source) rules.Source {
	s.Mass = rules.Extremity
	return s
}

func atWork(s rules.Source) rules.Source {
	s.Tier = rules.Occupational
	return s
}

func TestEvaluateShowsItsWorking(t *testing.T) {
	for _, c := range []struct {
		method          rules.Method
		source          rules.Source
		margin, working string
	}{
		{rules.FCCSARExclusion, source(2480, 3.162, 9, 0), "4.79",
			"3 mW / 5 mm × √2.48 = 0.9 ≤ 3.0 with the prescribed rounding (unrounded: 0.9959 from 3.162 mW)"},
		// Rounding alone decides the next two, so it sets the margin as well.
		{rules.FCCSARExclusion, source(2480, 9.51, 0, 5), "-0.14",
			"10 mW / 5 mm × √2.48 = 3.1 > 3.0 with the prescribed rounding (unrounded: 2.995 from 9.51 mW)"},
		{rules.FCCSARExclusion, source(1000, 15.4, 0, 5), "0.00",
			"15 mW / 5 mm × √1 = 3.0 ≤ 3.0 with the prescribed rounding (unrounded: 3.08 from 15.4 mW)"},
		{rules.FCCSARExclusion, source(900, 500, 0, 100), "-0.38", "500 mW > 3.0 × 50 / √0.9 + (100 − 50) × 6 = 458.1 mW"},
		{rules.FCCSARExclusion, source(10, 100, 0, 5), "6.76", "100 mW ≤ (3.0 × 50 / √0.1 / 2) × (1 + log(100 / 10)) = 474.3 mW"},
		{rules.FCCSixtyOverF, source(2400, 5, 10, 5), "-3.01", "max(5 mW conducted, 50 mW EIRP) = 50 mW > 60 / 2.4 = 25 mW"},
		{rules.FCCOneMilliwatt, rules.Source{Frequency: 433.92, Power: 10, Duty: 0.1}, "0.00", "1 mW ≤ 1 mW"},
		{rules.FCCPth, source(2480, 3, 0, 5), "-0.43",
			"max(3 mW conducted, 1.829 mW ERP) = 3 mW > 3060 × (0.5 cm / 20 cm)^1.905 = 2.717 mW"},
		{rules.FCCPth, onLimb(source(2480, 76.5, 12.15, 300)), "10.00",
			"max(76.5 mW conducted, 765 mW ERP) = 765 mW ≤ 2.5 × 3060 = 7650 mW"},
		{rules.FCCERP, source(2402, 768, 2.15, 200), "0.00", "ERP 768 mW ≤ 19.2 × (0.2 m)² W = 768 mW"},
		{rules.FCCMPE, source(900, 1000, 10, 200), "-5.21", "10000 mW / (4π × (20 cm)²) = 1.989 mW/cm² > 900 / 1500 = 0.6 mW/cm²"},
		{rules.FCCMPE, atWork(source(60000, 10, 0, 10)), "7.98", "10 mW / (4π × (1 cm)²) = 0.7958 mW/cm² ≤ 5 mW/cm²"},
		{rules.FCCSAR, source(2250, 10, 0, 5), "6.02", "estimated SAR 10 mW / 5 mm × √2.25 / 7.5 = 0.4 W/kg ≤ 1.6 W/kg"},
		{rules.ISEDSARExemption5, source(2402, 2, 3, 5), "0.29",
			"max(2 mW conducted, 3.991 mW e.i.r.p.) = 3.991 mW ≤ 4.262 mW (interpolated between 7 and 4 mW)"},
		{rules.ISEDSARExemption6, atWork(source(2450, 30, -3, 5)), "-3.01",
			"max(30 mW conducted, 15.04 mW e.i.r.p.) = 30 mW > 5 × 3 = 15 mW"},
		{rules.ISEDEIRPExemption, source(25, 898, 0, 200), "0.00", "e.i.r.p. 0.898 W ≤ 4.49 / √25 = 0.898 W"},
		{rules.ISEDReferenceLevel, source(2402, 1000, 0, 200), "4.30",
			"1 W / (4π × (0.2 m)²) = 1.989 W/m² ≤ 0.02619 × 2402^0.6834 = 5.351 W/m²"},
		{rules.EULowPower, onLimb(source(2402, 20, 6, 0)), "3.01", "20 mW ≤ 40 mW"},
		{rules.EUReferenceLevel, source(868, 1000, 0, 200), "3.39", "1 W / (4π × (0.2 m)²) = 1.989 W/m² ≤ 868 / 200 = 4.34 W/m²"},
	} {
		e, err := rules.Evaluate(c.method, c.source)
		if err != nil || e.Working != c.working || !printedAs(e.Margin, c.margin) || e.Passes != strings.Contains(c.working, "≤") {
			t.Errorf("%s: got %+v, %v\nwant margin %s and %s", c.method, e, err, c.margin, c.working)
		}
	}
}

func TestEvaluateMarksWhatIsUnconfirmed(t *testing.T) {
	for _, c := range []struct {
		reason string
		method rules.Method
		source rules.Source
		want   bool
	}{
		{"the rule as written", rules.FCCPth, source(2480, 1, 0, 5), false},
		{"5 mm in place of less", rules.FCCPth, source(2480, 1, 0, 0), true},
		{"the extremity factor", rules.FCCPth, onLimb(source(2480, 1, 0, 5)), true},
		{"EIRP against 60/f", rules.FCCSixtyOverF, source(2480, 1, 2, 5), true},
		{"a confirmed cell", rules.ISEDSARExemption6, source(2450, 1, 0, 25), false},
		{"a cell in the same row", rules.ISEDSARExemption6, source(2450, 1, 0, 30), true},
		{"a cell in the same column", rules.ISEDSARExemption6, source(835, 1, 0, 25), true},
		{"interpolation", rules.ISEDSARExemption5, source(2480, 1, 0, 5), true},
		{"past the last row", rules.ISEDSARExemption5, source(5825, 1, 0, 5), true},
	} {
		if e, err := rules.Evaluate(c.method, c.source); err != nil || e.Unconfirmed != c.want {
			t.Errorf("%s: got %+v, %v", c.reason, e, err)
		}
	}
}

func TestEvaluateSaysWhyNot(t *testing.T) {
	for _, c := range []struct {
		method rules.Method
		source rules.Source
		want   string
	}{
		{"fcc", source(2480, 1, 0, 5), "unknown method"},
		{rules.FCCMPE, source(0, 1, 0, 200), "frequency"},
		{rules.FCCMPE, source(900, rules.Milliwatts(math.NaN()), 0, 200), "power"},
		{rules.FCCMPE, source(900, 1, 1e6, 200), "gain"},
		{rules.FCCMPE, source(900, 1, 0, -1), "distance"},
		{rules.FCCMPE, rules.Source{Frequency: 900, Power: 1, Duty: 50}, "duty"},
		{rules.FCCMPE, source(900, 1, 0, 1e200), "too large"},
		{rules.FCCMPE, source(900, 1, 0, 199), "from 20 cm"},
		{rules.FCCMPE, source(60000, 1, 0, 0), "above zero"},
		{rules.FCCMPE, source(0.125, 1, 0, 200), "from 0.3 MHz"},
		{rules.FCCSARExclusion, source(6489, 1, 0, 5), "up to 6 GHz"},
		{rules.FCCSARExclusion, source(27, 1, 0, 200), "closer than 20 cm"},
		{rules.FCCPth, source(13.56, 1, 0, 5), "from 300 MHz"},
		{rules.FCCERP, source(238, 1, 0, 200), "λ/2π = 200.5 mm"},
		{rules.FCCSAR, source(2480, 100, 0, 5), "must be measured"},
		{rules.ISEDSARExemption5, source(2480, 1, 0, 201), "up to 20 cm"},
		{rules.ISEDEIRPExemption, source(2480, 1, 0, 199), "from 20 cm"},
		{rules.ISEDReferenceLevel, source(6.78, 1, 0, 200), "from 10 MHz"},
		{rules.EULowPower, source(6.78, 1, 0, 5), "from 10 MHz"},
		{rules.EUReferenceLevel, source(2480, 1, 0, 5), "far-field"},
		{rules.EUReferenceLevel, atWork(source(2480, 1, 0, 200)), "general public"},
	} {
		if _, err := rules.Evaluate(c.method, c.source); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s, %+v: got %v, want %q", c.method, c.source, err, c.want)
		}
	}
}

func TestMethodsKeepTheirIdentifiers(t *testing.T) {
	var ids []string
	for _, m := range rules.Methods() {
		ids = append(ids, string(m))
		if m.Title() == "" || m.Citation() == "" || !strings.HasPrefix(string(m), strings.ToLower(string(m.Regime()))+"-") {
			t.Errorf("%s: %q, %q, %q", m, m.Regime(), m.Title(), m.Citation())
		}
	}
	const want = "fcc-sar-exclusion fcc-60f fcc-1mw fcc-pth fcc-erp fcc-mpe fcc-sar fcc-reported-sar fcc-field fcc-charger fcc-aperture " +
		"ised-sar-exemption-5 ised-sar-exemption-6 ised-eirp-exemption ised-reference-level ised-reported-sar ised-field " +
		"eu-low-power eu-reference-level eu-reported-sar eu-field"
	if got := strings.Join(ids, " "); got != want {
		t.Errorf("got %s", got)
	}
}
