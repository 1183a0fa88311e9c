package relation

import (
	"math"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// apertures are the regions around a dish. They take the wavelength and the area as the report prints them,
// so that a wrong one is found once.
func apertures() []Relation {
	diameter, wavelength := Input{Roles: m.Diameter, Unit: m.Metre}, Input{Roles: m.Wavelength, Unit: m.Metre}
	area, feed := Input{Roles: m.Area, Unit: m.SquareMetre}, Input{Roles: m.Power, Unit: m.Watt}
	extent, efficiency := Input{Roles: m.Extent | m.Distance, Unit: m.Metre, From: 1000}, Input{Roles: m.Efficiency}
	nearDensity, nearEnd := Input{Roles: m.Density, Unit: m.MilliwattPerCm2, Named: m.OnNearRegion}, Input{Roles: m.Extent, Unit: m.Metre, Named: m.OnNearRegion}
	dish := func(in []float64) rules.Dish {
		return rules.Dish{Diameter: mm(in[0]), Frequency: mhz(float64(rules.Wavelength(1)) / in[1])}
	}
	near := func(in []float64) float64 { return float64(dish(in).NearFieldEnd()) }
	far := func(in []float64) float64 { return float64(dish(in).FarFieldStart()) }
	notSquared := func(eval Eval) []Slip {
		return []Slip{{"distance-not-squared", "the diameter was not squared", "", func(in []float64) float64 { return eval(in) * 1000 / in[0] }}}
	}
	times := func(factor float64) Eval { return func(in []float64) float64 { return factor * in[0] / in[1] } }
	all := []Relation{{
		Output: m.Area, Inputs: []Input{diameter}, Formula: "π × ({0})² / 4", Bridges: true,
		Eval:     func(in []float64) float64 { return math.Pi * in[0] * in[0] / 400 },
		Variants: []Variant{{Remark: "for a square panel with this diagonal", Eval: func(in []float64) float64 { return in[0] * in[0] / 200 }}},
	}, {
		Output: m.Efficiency, Inputs: []Input{diameter, wavelength, gain}, Formula: "{2} × ({1})² / (π × {0})²", Bridges: true, Backward: true,
		Eval: func(in []float64) float64 { return dish(in).Efficiency(rules.Decibels(in[2])) },
	}, {
		Output: m.Gain, Inputs: []Input{diameter, wavelength, efficiency}, Formula: "{2} × (π × {0} / {1})²", Backward: true,
		Eval: func(in []float64) float64 { return in[2] / dish(in).Efficiency(0) },
	}, {
		Output: m.Extent, Inputs: []Input{diameter, wavelength}, Formula: "({0})² / (4 × {1})", Eval: near, Named: m.OnNearRegion | m.OnTransition, Bridges: true,
		Slips: notSquared(near),
	}, {
		Output: m.Extent, Inputs: []Input{diameter, wavelength}, Formula: "0.6 × ({0})² / {1}", Eval: far, Named: m.OnFarRegion | m.OnTransition, Bridges: true,
		Variants: []Variant{scaled("with 2D²/λ", 2/0.6, far)}, Slips: notSquared(far),
	}, {
		Output: m.Extent, Inputs: []Input{diameter, wavelength}, Formula: "midway between the near and far fields of {0} at {1}", Named: m.OnTransition,
		Eval: func(in []float64) float64 { return (near(in) + far(in)) / 2 },
	}, {
		Output: m.Density, Inputs: []Input{feed, area, efficiency}, Formula: "4 × {2} × {0} / {1}", Named: m.OnNearRegion | m.OnTransition, Bridges: true,
		Eval: func(in []float64) float64 { return 4 * in[2] * in[0] / in[1] },
	}, {
		Output: m.Density, Inputs: []Input{eirp, extent}, Formula: "{0} / (4π × ({1})²)", Named: m.OnFarRegion,
		Eval: func(in []float64) float64 { return float64(rules.PowerDensity(mw(in[0]), mm(in[1]))) },
	}, {
		Output: m.Density, Inputs: []Input{nearDensity, nearEnd, extent}, Formula: "{0} × {1} / {2}", Named: m.OnTransition,
		Eval: func(in []float64) float64 { return valid(in[0]*in[1]/in[2], in[1]*1.01 < in[2]) }, Unconfirmed: func([]float64) bool { return true },
	}, {
		Output: m.Density, Inputs: []Input{feed, area}, Formula: "4 × {0} / {1}", Eval: times(4), Named: m.OnSurface,
		Slips: []Slip{{"half-surface", "2P/A was used, which understates it", "2 × {0} / {1}", times(2)}},
	}, {
		Output: m.Density, Inputs: []Input{feed, area}, Formula: "{0} / {1}", Eval: times(1), Named: m.OnGround,
	}, {
		Output: m.Density, Inputs: []Input{nearDensity}, Formula: "{0} less 20 dB", Named: m.OnOffAxis,
		Eval: func(in []float64) float64 { return in[0] / 100 },
	}, {
		Output: m.SafeDistance, Inputs: []Input{nearDensity, nearEnd, densityLimit}, Formula: "{0} × {1} / {2}", Doubt: m.Likely,
		Eval: func(in []float64) float64 { return in[0] * in[1] / in[2] }, Unconfirmed: func([]float64) bool { return true },
	}}
	for i := range all {
		all[i].Rule, all[i].Citation, all[i].Topic = catalog.Aperture, oet65+", section 2", m.OnAperture
	}
	return all
}
