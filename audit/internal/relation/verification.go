package relation

import (
	"math"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
)

// verifications are the sums by which a SAR lab vouches for its liquid, its system and its uncertainty.
func verifications() []Relation {
	share, coefficient := Input{Roles: m.Uncertainty, Unit: m.Percent}, Input{Roles: m.Coefficient, Implied: 1}
	standard := func(in []float64) float64 { return in[0] * in[2] / in[1] }
	rectangular := func(in []float64) float64 { return in[0] / math.Sqrt(3) }
	budget := []Relation{{
		Inputs: []Input{share, coefficient, coefficient}, Formula: "{0} / {1} × {2}", Eval: standard,
		Variants: []Variant{
			{Remark: "with the root of the divisor", Eval: func(in []float64) float64 { return in[0] * in[2] / math.Sqrt(in[1]) }},
			{Remark: "for a rectangular distribution", Eval: func(in []float64) float64 { return valid(standard(in)/math.Sqrt(3), in[1] == 1) }},
		},
	}, {
		Inputs: []Input{share, {Roles: m.Coefficient}}, Formula: "{0} / √3 × {1}", Doubt: m.Likely,
		Eval: func(in []float64) float64 { return valid(rectangular(in)*in[1], in[1] < 1) },
	}, {
		Inputs: []Input{share}, Formula: "{0} / √3", Eval: rectangular, Doubt: m.Likely,
		Variants: []Variant{
			scaled("for a normal distribution", math.Sqrt(3), rectangular), scaled("for a normal distribution with k = 2", math.Sqrt(3)/2, rectangular),
			scaled("for a U-shaped distribution", math.Sqrt(1.5), rectangular),
		},
	}, {
		Inputs: []Input{share}, Gathers: true, Formula: "the root sum of squares of {,}", Eval: rootSumSquare, Wants: m.SaysSum,
	}, {
		Inputs: []Input{{Roles: m.Uncertainty, Unit: m.Percent, Wants: m.SaysSum}}, Formula: "2 × {0}", Eval: func(in []float64) float64 { return 2 * in[0] }, Named: m.OnExpanded,
		Variants: []Variant{{Remark: "with k = 1.96", Eval: func(in []float64) float64 { return 1.96 * in[0] }}},
	}}
	for i := range budget {
		r := &budget[i]
		r.Rule, r.Output, r.Kind, r.InOrder = catalog.UncertaintyBudget, m.Uncertainty, m.Budget, true
	}
	return append(budget,
		deviation(catalog.TissueDeviation, Input{Roles: m.Property}),
		deviation(catalog.SystemCheck, Input{Roles: m.SAR, Unit: m.WattPerKg}))
}

func deviation(rule catalog.ID, value Input) Relation {
	measured, target := value, value
	measured.Shuns, target.Shuns = m.SaysTarget, m.SaysMeasured
	eval := func(in []float64) float64 { return in[0]/in[1] - 1 }
	return Relation{
		Rule: rule, Output: m.Deviation, Kind: m.Verification, Inputs: []Input{measured, target}, Formula: "({0} − {1}) / {1}", Eval: eval,
		Variants: []Variant{scaled("with the opposite sign", -1, eval)},
	}
}
