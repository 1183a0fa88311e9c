package rules_test

import (
	"math"
	"strings"
	"testing"

	"rfaudit/rules"
)

func sar(f rules.Megahertz, measured rules.WattsPerKg, scaling float64) rules.Source {
	return rules.Source{Frequency: f, MeasuredSAR: measured, Scaling: scaling}
}

func field(f rules.Megahertz, e rules.VoltsPerMetre, h rules.AmpsPerMetre) rules.Source {
	return rules.Source{Frequency: f, MeasuredE: e, MeasuredH: h}
}

// dish takes 10 W, and is 1 m across at a wavelength of 2 cm, with an efficiency of 50 %. Its near field ends at 12.5 m, and its far field starts at 30 m.
func dish(d rules.Millimetres) rules.Source {
	return rules.Source{Frequency: 14989.6229, Power: 10e3, Gain: rules.Decibels(0.5 * 50 * math.Pi * 50 * math.Pi), Diameter: 1000, Distance: d}
}

func TestMeasurementsAndDishes(t *testing.T) {
	for _, c := range []struct {
		method          rules.Method
		source          rules.Source
		margin, working string
		unconfirmed     bool
	}{
		{rules.FCCReportedSAR, sar(2437, 1.6, 0), "0.00", "1.6 W/kg ≤ 1.6 W/kg", false},
		{rules.FCCReportedSAR, sar(2437, 1.5, 1.2), "-0.51", "1.5 W/kg × 1.2 = 1.8 W/kg > 1.6 W/kg", false},
		{rules.FCCReportedSAR, atWork(sar(450, 8, 0.5)), "3.01", "8 W/kg × 0.5 = 4 W/kg ≤ 8 W/kg", false},
		{rules.ISEDReportedSAR, onLimb(sar(6000, 2, 1)), "3.01", "2 W/kg ≤ 4 W/kg", false},
		{rules.EUReportedSAR, sar(7000, 1.8, 0), "0.46", "1.8 W/kg ≤ 2 W/kg", false},
		// Half the field is a quarter of the power.
		{rules.FCCField, field(1, 307, 0.1), "6.02", "307 V/m ≤ 614 V/m", false},
		{rules.FCCField, field(10, 1, 0.438), "-6.02", "0.438 A/m > 0.219 A/m", false},
		{rules.FCCCharger, field(0.36, 0, 0.815), "0.00", "0.815 A/m ≤ 50 % of 1.63 = 0.815 A/m", false},
		{rules.FCCCharger, field(0.1277, 5, 1.63), "-6.02", "1.63 A/m > 50 % of 1.63 = 0.815 A/m", true},
		{rules.ISEDField, field(100, 2.206, 0), "20.00", "2.206 V/m ≤ 22.06 V/m", false},
		{rules.EUField, field(0.125, 0, 0.5), "20.00", "0.5 A/m ≤ 5 A/m", false},
		{rules.FCCAperture, dish(0), "-4.06", "10 W into a dish of 1 m gives, in the near field, 2.546 mW/cm² > 1 mW/cm²", false},
		{rules.FCCAperture, atWork(dish(25e3)), "5.94", "10 W into a dish of 1 m gives, at 25 m, 1.273 mW/cm² ≤ 5 mW/cm²", true},
		{rules.FCCAperture, dish(50e3), "4.06", "10 W into a dish of 1 m gives, at 50 m, 0.3927 mW/cm² ≤ 1 mW/cm²", false},
	} {
		e, err := rules.Evaluate(c.method, c.source)
		if err != nil || e.Working != c.working || !printedAs(e.Margin, c.margin) || e.Passes != strings.Contains(c.working, "≤") || e.Unconfirmed != c.unconfirmed {
			t.Errorf("%s: got %+v, %v\nwant margin %s and %s", c.method, e, err, c.margin, c.working)
		}
	}
}

func TestMeasurementsAndDishesSayWhyNot(t *testing.T) {
	gainless := dish(0)
	gainless.Gain = 0
	for _, c := range []struct {
		method rules.Method
		source rules.Source
		want   string
	}{
		{rules.FCCMPE, sar(2437, 1, 0), "needs a power"},
		{rules.FCCReportedSAR, source(2437, 1, 0, 5), "needs a measured SAR"},
		{rules.FCCReportedSAR, sar(2437, -1, 0), "not negative"},
		{rules.FCCReportedSAR, rules.Source{Frequency: 2437, MeasuredSAR: 1, Distance: -1}, "distance"},
		{rules.FCCReportedSAR, sar(6001, 1, 0), "up to 6 GHz"},
		{rules.FCCReportedSAR, sar(0.05, 1, 0), "from 100 kHz"},
		{rules.EUReportedSAR, sar(28000, 1, 0), "up to 10 GHz"},
		{rules.FCCField, sar(100, 1, 0), "needs a measured field"},
		{rules.FCCField, field(900, 1, 0), "no limit on fields"},
		{rules.FCCCharger, field(6.78, 1, 0), "under 1 MHz"},
		{rules.FCCAperture, source(14000, 1, 40, 0), "diameter"},
		{rules.FCCAperture, gainless, "gain of the dish"},
	} {
		if _, err := rules.Evaluate(c.method, c.source); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s, %+v: got %v, want %q", c.method, c.source, err, c.want)
		}
	}
}

func TestDishRegions(t *testing.T) {
	s := dish(0)
	d := rules.Dish{Diameter: s.Diameter, Frequency: s.Frequency}
	for want, got := range map[string]float64{
		"20.00": float64(rules.Wavelength(s.Frequency)), "0.500": d.Efficiency(s.Gain),
		"12.50": d.NearFieldEnd().Metres(), "30.00": d.FarFieldStart().Metres(), "5.093": float64(d.SurfaceDensity(s.Power)),
	} {
		if !printedAs(got, want) {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}
