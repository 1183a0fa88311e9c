package rules_test

import (
	"math"
	"slices"
	"testing"

	"rfaudit/rules"
)

// valid turns a result outside its range of validity into NaN.
func valid[T ~float64](x T, ok bool) float64 {
	if !ok {
		return math.NaN()
	}
	return float64(x)
}

func validLimit[T ~float64](l rules.Limit[T], ok bool) float64 { return valid(l.Value, ok) }

const outOfRange = "NaN"

type spot struct {
	name string
	got  float64
	want string
}

func checkSpots(t *testing.T, spots []spot) {
	t.Helper()
	for _, s := range spots {
		if !printedAs(s.got, s.want) {
			t.Errorf("%s: got %v, want %s", s.name, s.got, s.want)
		}
	}
}

func TestConversions(t *testing.T) {
	checkSpots(t, []spot{
		{"dBm to mW", float64(rules.DBm(5).Milliwatts()), "3.162"},
		{"mW to dBm", float64(rules.Milliwatts(20).DBm()), "13.01"},
		{"dipole", rules.DipoleGain.Ratio(), "1.6406"},
		{"ERP", float64(rules.ERP(1640.6)), "1000.0"},
		{"95.23 dBµV/m at 3 m", float64(rules.EIRPFromField(rules.DBuVPerMetre(95.23).VoltsPerMetre(), 3000)), "1.000"},
		{"V/m to dBµV/m", float64(rules.VoltsPerMetre(0.05).DBuVPerMetre()), "93.98"},
		{"E to S", float64(rules.VoltsPerMetre(61.4).Density()), "1.000"},
		{"H to S", float64(rules.AmpsPerMetre(0.163).Density()), "1.002"},
		{"H to B", rules.AmpsPerMetre(1).Microtesla(), "1.257"},
		{"three GSM slots", float64(rules.Decibels(valid(rules.GSMDuty(3)))), "-4.26"},
		{"nine GSM slots", valid(rules.GSMDuty(9)), outOfRange},
		{"correlated, equal", float64(rules.CorrelatedGain(2, 2)), "5.01"},
		{"correlated, unequal", float64(rules.CorrelatedGain(0, 6)), "6.52"},
		{"uncorrelated", float64(rules.UncorrelatedGain(0, 6)), "3.96"},
		{"no antennas", float64(rules.CorrelatedGain() + rules.UncorrelatedGain()), "0"},
		{"two streams on four antennas", valid(rules.MultiplexedGain(3, 4, 2)), "6.01"},
		{"more streams than antennas", valid(rules.MultiplexedGain(3, 2, 4)), outOfRange},
	})
}

func TestSARTestExclusion(t *testing.T) {
	checkSpots(t, []spot{
		{"unrounded", rules.ExclusionValue(3.162, 5, 2480), "0.996"},
		{"power to whole mW", valid(rules.RoundedExclusionValue(3.162, 5, 2480)), "0.900"},
		{"5 mm floor", valid(rules.RoundedExclusionValue(3, 0, 2480)), "0.900"},
		{"distance to whole mm", valid(rules.RoundedExclusionValue(20, 5.6, 1000)), "3.300"},
		{"3.04 passes", valid(rules.RoundedExclusionValue(152, 50, 1000)), "3.000"},
		{"3.06 fails", valid(rules.RoundedExclusionValue(153, 50, 1000)), "3.100"},
		{"3.05 rounds up", valid(rules.RoundedExclusionValue(61, 20, 1000)), "3.100"},
		{"step a) under 100 MHz", valid(rules.RoundedExclusionValue(3, 5, 99)), outOfRange},
		{"step a) beyond 50 mm", valid(rules.RoundedExclusionValue(3, 51, 2480)), outOfRange},
		{"a)", valid(rules.ExclusionThreshold(2480, 5, rules.Body)), "9.525"},
		{"a) floor, extremity", valid(rules.ExclusionThreshold(2480, 0, rules.Extremity)), "23.81"},
		{"b) 1)", valid(rules.ExclusionThreshold(900, 100, rules.Body)), "458.1"},
		{"b) 2)", valid(rules.ExclusionThreshold(2450, 60, rules.Body)), "195.8"},
		{"b) extremity", valid(rules.ExclusionThreshold(2450, 60, rules.Extremity)), "339.6"},
		{"c) 1)", valid(rules.ExclusionThreshold(10, 80, rules.Body)), "988.7"},
		{"c) 2)", valid(rules.ExclusionThreshold(13.56, 5, rules.Body)), "443.0"},
		{"c) 2) from 474", valid(rules.TabulatedExclusionThreshold(13.56, 5, rules.Body)), "442.7"},
		{"c) at 200 mm", valid(rules.ExclusionThreshold(13.56, 200, rules.Body)), outOfRange},
		{"above 6 GHz", valid(rules.ExclusionThreshold(6001, 5, rules.Body)), outOfRange},
		{"60/f", valid(rules.SixtyOverF(2480)), "24.19"},
	})
}

func TestSAR(t *testing.T) {
	checkSpots(t, []spot{
		{"estimate", float64(rules.EstimatedSAR(10, 0, 2250, rules.Body)), "0.400"},
		{"estimate, extremity", float64(rules.EstimatedSAR(10, 5, 2250, rules.Extremity)), "0.160"},
		{"estimate beyond 50 mm", float64(rules.EstimatedSAR(1, 51, 900, rules.Body)), "0.400"},
		{"estimate beyond 50 mm, extremity", float64(rules.EstimatedSAR(1, 51, 900, rules.Extremity)), "1.000"},
		{"reported", float64(rules.ReportedSAR(0.8, 22, 23, 0.5)), "0.504"},
		{"never scaled down", rules.TuneUpFactor(24, 23), "1.000"},
		{"SPLSR", rules.SPLSR(1, 0.75, 60), "0.0386"},
		{"SPLSR limit", rules.SPLSRLimit(rules.Body).Value, "0.040"},
		{"SPLSR limit, extremity", rules.SPLSRLimit(rules.Extremity).Value, "0.100"},
		{"FCC", float64(rules.SARLimit(rules.FCC, rules.General, rules.Body)), "1.60"},
		{"FCC, occupational", float64(rules.SARLimit(rules.FCC, rules.Occupational, rules.Body)), "8.00"},
		{"ISED, limbs", float64(rules.SARLimit(rules.ISED, rules.General, rules.Extremity)), "4.00"},
		{"whole body", float64(rules.WholeBodySARLimit(rules.Occupational)), "0.40"},
		{"Pmax", float64(rules.Pmax(rules.General, rules.Body)), "20.0"},
	})
}

func TestExemptions(t *testing.T) {
	checkSpots(t, []spot{
		{"ERP20", valid(rules.ERP20(835)), "1703.4"},
		{"exponent", valid(rules.PthExponent(2480)), "1.905"},
		{"exponent under 300 MHz", valid(rules.PthExponent(299)), outOfRange},
		{"Pth", valid(rules.Pth(2480, 5)), "2.72"},
		{"Pth at 40 cm", valid(rules.Pth(2480, 400)), "3060.0"},
		{"Pth beyond 40 cm", valid(rules.Pth(2480, 401)), outOfRange},
		{"Pth under 5 mm", valid(rules.Pth(2480, 4)), outOfRange},
		{"ERP threshold", valid(rules.ERPThreshold(2402, 200)), "768.0"},
		{"ERP threshold above 100 GHz", valid(rules.ERPThreshold(100001, 200)), outOfRange},
		{"λ/2π", float64(rules.NearFieldRadius(239)), "200"},
		{"e.i.r.p.", valid(rules.EIRPExemption(2402)), "2676"},
		{"e.i.r.p. from 48 MHz", valid(rules.EIRPExemption(48)), "600.0"},
		{"between rows", validLimit(rules.Issue5.Interpolate(2402, 5)), "4.26"},
		{"between rows and columns", validLimit(rules.Issue6.Interpolate(2175, 12.5)), "12.75"},
		{"before the first row and column", validLimit(rules.Issue5.Interpolate(13.56, 0)), "71.0"},
		{"past the last row and column", validLimit(rules.Issue5.Interpolate(5825, 200)), "106.0"},
		{"beyond 20 cm", validLimit(rules.Issue5.Interpolate(2450, 201)), outOfRange},
		{"unknown issue", validLimit(rules.Issue(4).Interpolate(2450, 5)), outOfRange},
	})
}

func TestFields(t *testing.T) {
	checkSpots(t, []spot{
		{"density", float64(rules.PowerDensity(5026.55, 200)), "1.0000"},
		{"field", float64(rules.EField(1, 3000)), "0.057735"},
		{"safe distance", float64(rules.SafeDistance(1000, 1)), "89.2"},
		{"highest gain", float64(rules.HighestGain(1000, 200, 1)), "7.01"},
		{"FCC", valid(rules.DensityLimit(rules.FCC, rules.General, 824)), "0.5493"},
		{"FCC, occupational", valid(rules.DensityLimit(rules.FCC, rules.Occupational, 13.56)), "4.895"},
		{"FCC at 100 GHz", valid(rules.DensityLimit(rules.FCC, rules.General, 100e3)), "1.0"},
		{"FCC under 300 kHz", valid(rules.DensityLimit(rules.FCC, rules.General, 0.29)), outOfRange},
		{"FCC E", validLimit(rules.EFieldLimit(rules.FCC, rules.General, 13.56)), "60.77"},
		{"FCC E above 300 MHz", validLimit(rules.EFieldLimit(rules.FCC, rules.General, 301)), outOfRange},
		{"FCC H for a charger", validLimit(rules.HFieldLimit(rules.FCC, rules.General, 0.125)), "1.63"},
		{"ISED", valid(rules.DensityLimit(rules.ISED, rules.General, 2402)), "0.5351"},
		{"ISED, controlled", valid(rules.DensityLimit(rules.ISED, rules.Occupational, 2500)), "3.2275"},
		{"EU", valid(rules.DensityLimit(rules.EU, rules.General, 868)), "0.434"},
		{"EU, workers", valid(rules.DensityLimit(rules.EU, rules.Occupational, 868)), outOfRange},
	})
}

func TestNeighbouringCells(t *testing.T) {
	for _, c := range []struct {
		f    rules.Megahertz
		d    rules.Millimetres
		want []rules.Milliwatts
	}{
		{2450, 5, []rules.Milliwatts{4}},
		{2402, 5, []rules.Milliwatts{7, 4}},
		{2402, 12, []rules.Milliwatts{10, 18, 7, 15}},
		{6001, 5, nil},
	} {
		var got []rules.Milliwatts
		for _, cell := range rules.Issue5.Neighbours(c.f, c.d) {
			got = append(got, cell.Value)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%v MHz, %v mm: got %v, want %v", c.f, c.d, got, c.want)
		}
	}
}
