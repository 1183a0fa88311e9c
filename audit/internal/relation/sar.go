package relation

import (
	"math"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

func exclusionValue(in []float64) float64 {
	return rules.ExclusionValue(mw(in[0]), max(mm(in[1]), rules.MinDistance), mhz(in[2]))
}

// exclusionVariants are the roundings met in step a), for a working that divides it by some figure.
func exclusionVariants(divisor float64) []Variant {
	rootTo := func(decimals int) Eval {
		return func(in []float64) float64 {
			return in[0] / max(in[1], 5) * roundTo(math.Sqrt(in[2]/1000), decimals) / divisor
		}
	}
	return []Variant{
		{Remark: "from whole mW and whole mm", Eval: func(in []float64) float64 {
			return exclusionValue([]float64{math.Round(in[0]), math.Round(in[1]), in[2]}) / divisor
		}},
		{Remark: "from a power rounded up to whole mW", Eval: func(in []float64) float64 {
			return exclusionValue([]float64{math.Ceil(in[0]), math.Round(in[1]), in[2]}) / divisor
		}},
		{Remark: "with the square root rounded early", Noteworthy: true, Eval: rootTo(2)},
		{Remark: "with the square root rounded early", Noteworthy: true, Eval: rootTo(3)},
		{Remark: "at a distance under the 5 mm floor, which is conservative", Noteworthy: true, Eval: func(in []float64) float64 {
			return rules.ExclusionValue(mw(in[0]), mm(in[1]), mhz(in[2])) / divisor
		}},
	}
}

func exclusions() []Relation {
	return []Relation{{
		Rule: catalog.ExclusionValue, Output: m.ExclusionValue, Topic: m.OnSARExclusion, Bridges: true, Method: rules.FCCSARExclusion,
		Inputs: []Input{anyPower, portable, gigahertz}, Formula: "{0} / {1} × √{2:}", Citation: kdb447498 + "4.3.1 a",
		Eval: exclusionValue, Variants: exclusionVariants(1),
		Slips: []Slip{{"root-left-out", "the square root was left out", "{0:} / {1:} × {2:}", func(in []float64) float64 {
			return in[0] / in[1] * in[2] / 1000
		}}, {"divided-by-root", "it was divided by the square root", "{0:} / {1:} / √{2:}", func(in []float64) float64 {
			return in[0] / in[1] / math.Sqrt(in[2]/1000)
		}}},
	}, {
		Rule: catalog.ExclusionValue, Output: m.ExclusionValue, Topic: m.OnSARExclusion, Method: rules.FCCSARExclusion,
		Inputs: []Input{anyPower, portable, {Roles: m.Root}}, Formula: "{0} / {1} × {2}", Citation: kdb447498 + "4.3.1 a",
		Eval: func(in []float64) float64 { return in[0] / in[1] * in[2] },
	}}
}

func absorption() []Relation {
	var all []Relation
	for _, mass := range masses {
		all = append(all, estimatedSAR(mass)...)
	}
	measured := Input{Roles: m.SAR, Unit: m.WattPerKg, Shuns: m.SaysReported | m.SaysEstimated}
	factor := Input{Roles: m.ScaleFactor}
	reported := func(formula string, eval Eval, more ...Input) Relation {
		return Relation{
			Rule: catalog.ReportedSAR, Output: m.SAR, Inputs: append([]Input{measured}, more...), Formula: formula,
			Citation: "KDB 447498 D01 v06, 4.1", Eval: eval, Wants: m.SaysReported | m.SaysResult,
		}
	}
	withDrift := func(in []float64) float64 { return product(in[:len(in)-1]) / min(in[len(in)-1], 1) }
	drift := Input{Roles: m.Drift, Unit: m.DB}
	normalised := Relation{
		Rule: catalog.SystemCheck, Output: m.SAR, Inputs: []Input{measured, {Roles: m.Power, Unit: m.Watt, Implied: 250}},
		Formula: "{0} / {1}", Eval: func(in []float64) float64 { return 1000 * in[0] / in[1] }, Kind: m.Verification, Bridges: true, InOrder: true,
		Variants: []Variant{{Remark: "with 100 mW fed in", Eval: func(in []float64) float64 { return 10 * in[0] }}},
	}
	byDuty := reported("{0} × {1}", product, duty)
	byDuty.Wants = m.SaysDuty
	coordinate := Input{Roles: m.Coordinate, Unit: m.Millimetre}
	for _, scaling := range [...]Relation{reported("{0} × {1}", product, factor), reported("{0} × {1} × {2}", product, factor, factor)} {
		// Above 6 GHz the absorbed power density is scaled beside the SAR.
		scaling.Output, scaling.Inputs[0].Roles, scaling.Inputs[0].Unit, scaling.Wants, scaling.Doubt = m.Density, m.Density, m.WattPerM2, m.SaysReported, m.Possible
		all = append(all, scaling)
	}
	return append(all, Relation{
		Rule: catalog.ReportedSAR, Output: m.ScaleFactor, Bridges: true, Formula: "10^(({0} − {1}) / 10)", Citation: "KDB 447498 D01 v06, 4.1",
		Inputs:   []Input{{Roles: m.Power, Unit: m.DBm, Wants: m.SaysTuneUp | m.SaysMaximum | m.SaysPmax}, {Roles: m.Power, Unit: m.DBm, Shuns: m.SaysTuneUp}},
		Eval:     func(in []float64) float64 { return rules.TuneUpFactor(mw(in[1]).DBm(), mw(in[0]).DBm()) },
		Variants: []Variant{{Remark: "with a factor under 1", Eval: quotient}}, Wants: m.SaysTuneUp | m.SaysPower | m.SaysFactor,
	}, Relation{
		Rule: catalog.DutyCycle, Output: m.ScaleFactor, Bridges: true, Inputs: []Input{duty}, Formula: "1 / {0}",
		Eval: func(in []float64) float64 { return 1 / in[0] }, Wants: m.SaysDuty,
	}, Relation{
		Rule: catalog.ReportedSAR, Output: m.ScaleFactor, Inputs: []Input{drift}, Formula: "the factor for a drift of {0}",
		Eval: func(in []float64) float64 { return 1 / min(in[0], 1) }, Wants: m.SaysDrift,
	}, reported("{0} × {1}", product, factor), reported("{0} × {1} × {2}", product, factor, factor),
		reported("{0} × {1} × {2}", product, factor, duty), reported("{0} × {1}, with a drift of {2}", withDrift, factor, drift),
		reported("{0} × {1} × {2}, with a drift of {3}", withDrift, factor, duty, drift), byDuty, normalised,
		Relation{
			Rule: catalog.SPLSR, Output: m.PeakSeparation, Inputs: []Input{coordinate}, Gathers: true, Bridges: true,
			Formula: "the distance between the peaks at {,}", Citation: kdb447498 + "4.3.2 c", Eval: separation,
		})
}

// separation returns the distance between two points, whose coordinates follow each other.
func separation(in []float64) float64 {
	if len(in) != 4 && len(in) != 6 {
		return math.NaN()
	}
	squares, half := 0.0, len(in)/2
	for i := range half {
		squares += (in[i] - in[half+i]) * (in[i] - in[half+i])
	}
	return math.Sqrt(squares)
}

func estimatedSAR(mass rules.Mass) []Relation {
	divisor, other := rules.EstimatedSARDivisor(mass), rules.EstimatedSARDivisor(rules.Extremity-mass)
	numeral := map[rules.Mass]string{rules.Body: "7.5", rules.Extremity: "18.75"}[mass]
	base := Relation{Rule: catalog.EstimatedSAR, Output: m.SAR, Mass: mass, Wants: m.SaysEstimated, Citation: kdb447498 + "4.3.2 b"}
	near, far, fromValue, fromPth := base, base, base, base
	near.Inputs, near.Formula = []Input{anyPower, portable, gigahertz}, "{0} / {1} × √{2:} / "+numeral
	near.Eval = func(in []float64) float64 { return valid(exclusionValue(in)/divisor, mm(in[1]) <= rules.StepADistance) }
	near.Variants = exclusionVariants(divisor)
	near.Slips = []Slip{{"other-mass", "the divisor for the other averaging mass was used", "", func(in []float64) float64 { return exclusionValue(in) / other }}}
	far.Inputs, far.Formula = []Input{{Roles: m.Distance, Unit: m.Millimetre, From: 50.01}}, "the fixed estimate at {0}"
	far.Eval = func(in []float64) float64 {
		return valid(rules.EstimatedSAR(1, mm(in[0]), 1000, mass), mm(in[0]) > rules.StepADistance)
	}
	fromValue.Inputs, fromValue.Formula = []Input{{Roles: m.ExclusionValue}}, "{0} / "+numeral
	fromValue.Eval = func(in []float64) float64 { return in[0] / divisor }
	fromValue.Slips = []Slip{{near.Slips[0].Cause, near.Slips[0].Text, "", func(in []float64) float64 { return in[0] / other }}}
	fromPth.Inputs, fromPth.Formula = []Input{anyPower, {Roles: m.PowerLimit, Unit: m.Milliwatt}}, "the estimate for {0} of {1}"
	fromPth.Eval = func(in []float64) float64 { return 3 / divisor * in[0] / in[1] }
	fromPth.Variants = []Variant{scaled("as a share of the SAR limit", 4, fromPth.Eval)}
	fromPth.Topic, fromPth.Doubt, fromPth.Citation = m.OnPth, m.Possible, "KDB 447498 D04 v01"
	return []Relation{near, far, fromValue, fromPth}
}
