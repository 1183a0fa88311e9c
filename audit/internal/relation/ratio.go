package relation

import (
	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Pair is a kind of result and the kind of limit that it is held to.
type Pair struct{ Value, Limit Input }

// Pairs returns the results that are compared with a limit.
func Pairs() []Pair {
	return []Pair{
		{Input{Roles: m.Density, Unit: m.MilliwattPerCm2}, densityLimit},
		{anyPower, Input{Roles: m.PowerLimit, Unit: m.Milliwatt}},
		{Input{Roles: m.SAR | m.Sum, Unit: m.WattPerKg}, Input{Roles: m.SARLimit, Unit: m.WattPerKg}},
		{Input{Roles: m.ExclusionValue}, Input{Roles: m.ExclusionLimit}},
		{Input{Roles: m.EField, Unit: m.VoltPerM}, Input{Roles: m.FieldLimit, Unit: m.VoltPerM}},
		{Input{Roles: m.HField, Unit: m.AmpPerM}, Input{Roles: m.MagneticLimit, Unit: m.AmpPerM}},
	}
}

func ratios() []Relation {
	var all []Relation
	for _, pair := range Pairs() {
		inputs := []Input{pair.Value, pair.Limit}
		ratio := Relation{Rule: catalog.ExposureRatio, Output: m.Ratio, Inputs: inputs, Formula: "{0} / {1}", Eval: quotient}
		ratio.Slips = []Slip{{"inverted", "the limit was divided by the value", "{1:} / {0:}", func(in []float64) float64 { return in[1] / in[0] }}}
		margin := Relation{
			Rule: catalog.Margin, Output: m.Margin, Inputs: inputs, Formula: "{1} / {0}", InDecibels: "10 log({1} / {0})",
			Eval: func(in []float64) float64 { return in[1] / in[0] },
		}
		headroom := Relation{
			Rule: catalog.Margin, Output: m.Margin, Inputs: inputs, Formula: "{1} − {0}", Doubt: m.Likely,
			Eval:     func(in []float64) float64 { return in[1] - in[0] },
			Variants: []Variant{{Remark: "as a share of the limit", Eval: func(in []float64) float64 { return 1 - in[0]/in[1] }}},
		}
		margin.Variants = []Variant{{Remark: "with the opposite sign", Eval: quotient}}
		if pair.Value.Roles.Is(m.EField | m.HField) {
			squared := ratio
			squared.Formula, squared.Eval = "({0} / {1})²", func(in []float64) float64 { return in[0] / in[1] * (in[0] / in[1]) }
			margin.Variants = append(margin.Variants, Variant{Remark: "as 10 log", Eval: margin.Eval})
			margin.Formula, margin.InDecibels = "({1} / {0})²", "20 log({1} / {0})"
			margin.Eval = func(in []float64) float64 { return in[1] / in[0] * (in[1] / in[0]) }
			squared.Slips = nil
			all = append(all, squared)
		}
		all = append(all, ratio, margin, headroom)
	}
	repeated := Input{Roles: m.SAR, Unit: m.WattPerKg}
	first := repeated
	first.MayBeAbove = true
	all = append(all, Relation{
		Rule: catalog.ReportedSAR, Output: m.Ratio, Inputs: []Input{first, repeated}, Citation: "KDB 865664 D01, 2.8.1", Topic: m.OnSAR, Doubt: m.Likely,
		Formula: "the greater of {0} and {1} over the lesser", Eval: func(in []float64) float64 { return max(in[0]/in[1], in[1]/in[0]) },
	})
	sum, peaks := Input{Roles: m.Sum, Unit: m.WattPerKg}, Input{Roles: m.PeakSeparation | m.Distance, Unit: m.Millimetre}
	sar := Input{Roles: m.SAR, Unit: m.WattPerKg}
	for _, addend := range [...]m.Role{m.Ratio, m.SAR, m.Density, m.ExclusionValue} {
		all = append(all, Relation{
			Rule: catalog.SimultaneousSum, Output: m.Sum, Inputs: []Input{{Roles: addend}},
			Gathers: true, Formula: "{+}", Citation: "47 CFR 1.1307(b)(3)(ii); KDB 447498 D01 v06, 4.3.2", Eval: total,
		})
	}
	return append(all, Relation{
		Rule: catalog.SPLSR, Output: m.SPLSR, Inputs: []Input{sum, peaks}, Formula: "({0})^1.5 / {1}", Citation: kdb447498 + "4.3.2 c",
		Eval: func(in []float64) float64 { return rules.SPLSR(rules.WattsPerKg(in[0]), 0, mm(in[1])) },
	}, Relation{
		Rule: catalog.SPLSR, Output: m.SPLSR, Inputs: []Input{sar, sar, peaks}, Formula: "({0} + {1})^1.5 / {2}", Citation: kdb447498 + "4.3.2 c",
		Eval: func(in []float64) float64 {
			return rules.SPLSR(rules.WattsPerKg(in[0]), rules.WattsPerKg(in[1]), mm(in[2]))
		}, Doubt: m.Likely,
	})
}
