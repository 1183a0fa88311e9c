package relation

import (
	"math"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// withRoundLight is a working that goes with the wavelength, for c taken as 3 × 10⁸ m/s.
func withRoundLight(eval Eval) []Variant {
	return []Variant{scaled("with c as 3 × 10⁸ m/s", 300/299.792458, eval), scaled("with c as 2.998 × 10⁸ m/s", 299.8/299.792458, eval)}
}

// steps are the figures that reports print on the way to a result or a threshold.
func steps() []Relation {
	wavelength := func(in []float64) float64 { return float64(rules.Wavelength(mhz(in[0]))) }
	radius := func(in []float64) float64 { return float64(rules.NearFieldRadius(mhz(in[0]))) }
	sphere := func(in []float64) float64 { return 4 * math.Pi * in[0] * in[0] / 100 }
	all := []Relation{{
		Rule: catalog.ExclusionValue, Output: m.Root, Inputs: []Input{gigahertz}, Formula: "√{0:}",
		Eval: func(in []float64) float64 { return math.Sqrt(in[0] / 1000) },
	}, {
		Rule: catalog.Aperture, Output: m.Wavelength, Inputs: []Input{megahertz}, Formula: "c / {0}", Bridges: true,
		Eval: wavelength, Variants: withRoundLight(wavelength), Spread: 300/299.792458 - 1,
	}, {
		Rule: catalog.MethodRange, Output: m.NearField, Inputs: []Input{lowEdge}, Citation: rules.FCCERP.Citation(),
		Formula: "λ/2π at {0}", Eval: radius, Variants: withRoundLight(radius),
	}, {
		Rule: catalog.PowerDensity, Output: m.Area, Inputs: []Input{mobile}, Formula: "4π × ({0})²", Eval: sphere, Variants: piVariants(1, sphere),
	}, {
		Rule: catalog.ExemptionThreshold, Output: m.ReferencePower, Inputs: []Input{gigahertz}, Topic: m.OnPth, Citation: rules.FCCPth.Citation(),
		Formula: "ERP at 20 cm for {0}", Eval: func(in []float64) float64 { return valid(rules.ERP20(mhz(in[0]))) },
	}, {
		Rule: catalog.ExemptionThreshold, Output: m.Exponent, Inputs: []Input{gigahertz}, Topic: m.OnPth, Citation: rules.FCCPth.Citation(),
		Formula: "−log(60 / (ERP20 × √{0:}))", Eval: func(in []float64) float64 { return valid(rules.PthExponent(mhz(in[0]))) },
	}}
	for _, mass := range masses {
		all = append(all, Relation{
			Rule: catalog.ExclusionThreshold, Output: m.ReferencePower, Inputs: []Input{gigahertz}, Topic: m.OnSARExclusion, Mass: mass,
			Formula: "the threshold at 50 mm for {0}" + massNames[mass], Citation: kdb447498 + "4.3.1",
			Eval: func(in []float64) float64 {
				return valid(rules.ExclusionThreshold(max(mhz(in[0]), 100), rules.StepADistance, mass))
			},
		})
	}
	for _, issue := range [...]rules.Issue{rules.Issue5, rules.Issue6} {
		all = append(all, tableCell(issue, "below", 0), tableCell(issue, "above", 1))
	}
	return all
}

// tableCell is one of the two cells of RSS-102 that a threshold is interpolated between.
func tableCell(issue rules.Issue, side string, last int) Relation {
	r := sarExemption(issue, rules.General, rules.Body)
	r.Output, r.Citation, r.Variants = m.ReferencePower, r.Method.Citation(), nil
	r.Formula = "the table's cell " + side + " {0} at {1}"
	r.Eval = func(in []float64) float64 {
		cells := issue.Neighbours(mhz(in[0]), mm(in[1]))
		if len(cells) < 2 {
			return math.NaN()
		}
		return float64(cells[last*(len(cells)-1)].Value)
	}
	return r
}
