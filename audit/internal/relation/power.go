package relation

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

const kdb662911 = "KDB 662911 D01"

// LowerPower is the cause of a mistake that breaks the rule on which power counts.
const LowerPower = "lower-power"

func gains() []Relation {
	combined := func(combine func(...rules.DB) rules.DB) Eval {
		return func(in []float64) float64 {
			levels := make([]rules.DB, len(in))
			for i, g := range in {
				levels[i] = rules.Decibels(g)
			}
			return combine(levels...).Ratio()
		}
	}
	antenna := Input{Roles: m.Gain, Unit: m.DBi, Shuns: m.SaysDirectional}
	array := func(antennas float64, formula string) Relation {
		return Relation{
			Rule: catalog.DirectionalGain, Output: m.Gain, Inputs: []Input{antenna}, Formula: formula, Citation: kdb662911,
			Eval: func(in []float64) float64 { return in[0] * antennas }, Wants: m.SaysDirectional | m.SaysSum, Doubt: m.Likely,
		}
	}
	return []Relation{{
		Rule: catalog.DutyCycle, Output: m.Duty, Inputs: []Input{{Roles: m.Slots}}, Formula: "{0} / 8", InDecibels: "10 log({0} / 8)",
		Eval:     func(in []float64) float64 { return valid(rules.GSMDuty(int(in[0]))) },
		Variants: []Variant{{Remark: "with a frame of 8.3 slots", Eval: func(in []float64) float64 { return in[0] / 8.3 }}},
		Bridges:  true,
	}, {
		Rule: catalog.DutyCycle, Output: m.Duty, Inputs: []Input{{Roles: m.Time, Unit: m.Millisecond}, {Roles: m.Time, Unit: m.Millisecond}},
		Formula: "{0} / {1}", Eval: func(in []float64) float64 { return valid(in[0]/in[1], in[0] <= in[1]) }, Bridges: true,
	}, {
		Rule: catalog.DirectionalGain, Output: m.Gain, Inputs: []Input{antenna}, Gathers: true, Citation: kdb662911,
		Formula: "10 log[(Σ 10^(G/20))² / N] for G = {,}", Eval: combined(rules.CorrelatedGain), Wants: m.SaysDirectional | m.SaysSum,
	}, {
		Rule: catalog.DirectionalGain, Output: m.Gain, Inputs: []Input{antenna}, Gathers: true, Citation: kdb662911,
		Formula: "10 log[Σ 10^(G/10) / N] for G = {,}", Eval: combined(rules.UncorrelatedGain), Wants: m.SaysDirectional | m.SaysSum,
	}, array(2, "{0} + 10 log 2"), array(3, "{0} + 10 log 3"), array(4, "{0} + 10 log 4"), {
		Rule: catalog.GainConversion, Output: m.Gain, Inputs: []Input{gain, {Roles: m.Loss, Unit: m.DB}},
		Formula: "{0} less {1}", InDecibels: "{0} − {1}", Eval: quotient, Wants: m.SaysLoss,
	}}
}

func powers() []Relation {
	all := []Relation{fromField(), overGroundPlane(), {
		Rule: catalog.PowerConversion, Output: m.Power, Inputs: []Input{{Roles: m.Power, Unit: m.Milliwatt, Shuns: m.SaysSum}},
		Gathers: true, Formula: "{+}", Eval: total, Wants: m.SaysSum,
		Slips: []Slip{{"added-in-db", "the powers were added in dB", "", product}},
	}, {
		Rule: catalog.RadiatedPower, Output: m.Power, Inputs: []Input{eirp, gain}, Formula: "{0} / {1}", InDecibels: "{0} − {1}",
		Eval: quotient, Bridges: true, Backward: true,
	}, withTolerance(power), {
		Rule: catalog.RadiatedPower, Output: m.Power, Inputs: []Input{power, {Roles: m.Loss, Unit: m.DB}},
		Formula: "{0} less {1}", InDecibels: "{0} − {1}", Eval: quotient, Bridges: true,
	}, averaged(power), {
		Rule: catalog.RadiatedPower, Output: m.EIRP, Inputs: []Input{power, {Roles: m.Gain, Unit: m.Numeric, Implied: 1}},
		Formula: "{0} × {1}", InDecibels: "{0} + {1}", Eval: product, Bridges: true,
		Variants: []Variant{{
			Remark: "with a gain under 0 dBi taken as 0 dBi",
			Eval:   func(in []float64) float64 { return in[0] * max(in[1], 1) },
		}},
	}, {
		Rule: catalog.RadiatedPower, Output: m.EIRP, Inputs: []Input{erp}, Formula: "{0} × 1.64", InDecibels: "{0} + 2.15 dB",
		Eval: dipole(1), Variants: dipoleVariants(1), Bridges: true, InOrder: true,
	}, withTolerance(eirp), averaged(eirp), {
		Rule: catalog.RadiatedPower, Output: m.ERP, Inputs: []Input{eirp}, Formula: "{0} / 1.64", InDecibels: "{0} − 2.15 dB",
		Eval: dipole(-1), Variants: dipoleVariants(-1), Bridges: true,
	}, withTolerance(erp), averaged(erp), {
		Rule: catalog.DutyCycle, Output: m.EIRP, Inputs: []Input{eirp, duty}, Formula: "{0} / {1}", InDecibels: "{0} − 10 log {1}",
		Eval: quotient, Backward: true, Wants: m.SaysPeak, Doubt: m.Likely,
	}}
	for chains := 2; chains <= 4; chains++ {
		all = append(all, Relation{
			Rule: catalog.PowerConversion, Output: m.Power, Inputs: []Input{{Roles: m.Power, Unit: m.Milliwatt, Shuns: m.SaysSum}}, InOrder: true,
			Formula: "{0} × " + strconv.Itoa(chains), InDecibels: "{0} + 10 log " + strconv.Itoa(chains), Citation: kdb662911, Wants: m.SaysSum, Doubt: m.Possible,
			Eval: func(in []float64) float64 { return in[0] * float64(chains) },
		})
	}
	for _, role := range [...]m.Role{m.Power, m.EIRP} {
		all = append(all, Relation{
			Rule: catalog.PowerConversion, Output: role, Inputs: []Input{power, {Roles: m.EIRP | m.ERP, Unit: m.Milliwatt}},
			Formula: "the greater of {0} and {1}", Eval: highest, Wants: m.SaysGreater, InOrder: true, Citation: "47 CFR 1.1307(b)(3)(i)(B); RSS-102",
			Slips: []Slip{{LowerPower, "the lower of the two was taken", "", slices.Min[[]float64]}},
		})
	}
	correction, reading := Input{Roles: m.Correction, Unit: m.DB}, Input{Roles: m.FieldStrength, Unit: m.DBMicrovoltPerM}
	corrected := func(in []float64) float64 { return in[0] * math.Sqrt(product(in[1:])) }
	for _, more := range [...][]Input{{correction}, {correction, correction}} {
		formula := "{0} + {1}" + strings.Repeat(" + {2}", len(more)-1)
		all = append(all, Relation{
			Rule: catalog.PowerConversion, Output: m.Power, Inputs: append([]Input{{Roles: m.Power, Unit: m.DBm}}, more...), Formula: formula, Eval: product, Doubt: m.Likely,
		}, Relation{
			Rule: catalog.FieldStrength, Output: m.FieldStrength, Inputs: append([]Input{reading}, more...), Formula: formula, Eval: corrected,
		}, Relation{
			Rule: catalog.FieldStrength, Output: m.HField, Inputs: append([]Input{{Roles: m.HField, Unit: m.DBMicroampPerM}}, more...), Formula: formula, Eval: corrected,
		})
	}
	return append(all, Relation{
		Rule: catalog.FieldStrength, Output: m.FieldStrength, Inputs: []Input{{Roles: m.FieldStrength, Unit: m.DBMicrovoltPerM}, duty},
		Formula: "{0} + 20 log {1}", Eval: product, Doubt: m.Possible,
	}, Relation{
		Rule: catalog.TuneUpSum, Output: m.FieldStrength, Inputs: []Input{{Roles: m.FieldStrength, Unit: m.DBMicrovoltPerM}, {Roles: m.Tolerance, Unit: m.DB}},
		Formula: "{0} + {1}", Eval: func(in []float64) float64 { return in[0] * math.Sqrt(in[1]) }, Doubt: m.Possible,
	})
}

func fromField() Relation {
	eval := func(in []float64) float64 { return float64(rules.EIRPFromField(rules.VoltsPerMetre(in[0]), mm(in[1]))) }
	exact := 90 + 10*math.Log10(30)
	at3m := exact - 20*math.Log10(3)
	return Relation{
		Rule: catalog.FieldStrength, Output: m.EIRP, Bridges: true, Eval: eval, Spread: 0.008,
		Inputs:  []Input{{Roles: m.FieldStrength, Unit: m.VoltPerM}, {Roles: m.TestRange, Unit: m.Metre, Implied: 3000}},
		Formula: "({0} × {1})² / 30", InDecibels: "{0} + 20 log({1}) − 104.77",
		Slips: []Slip{{"ground-plane", "an allowance for a ground plane was taken off, which holds only up to 1 GHz", "", func(in []float64) float64 {
			return eval(in) * decibels(exact-104.8-6)
		}}, {"range-left-out", "the measuring distance was left out", "", func(in []float64) float64 { return eval([]float64{in[0], 1000}) }}},
		Variants: []Variant{
			scaled("with the constant 104.7", decibels(exact-104.7), eval),
			scaled("with the constant 104.8", decibels(exact-104.8), eval),
			scaled("with the constant 95.2", decibels(at3m-95.2), eval),
			scaled("with the constant 95.3", decibels(at3m-95.3), eval),
		},
	}
}

// overGroundPlane is fromField less the allowance of ANSI C63.10, which ends at 1 GHz.
func overGroundPlane() Relation {
	r, direct := fromField(), fromField()
	less := func(eval Eval) Eval {
		return func(in []float64) float64 {
			if in[2] <= 30 {
				return eval(in) / decibels(6)
			}
			return valid(eval(in)/decibels(4.7), in[2] <= 1000)
		}
	}
	r.Inputs, r.Doubt, r.Eval, r.Variants, r.Slips = append(r.Inputs, lowEdge), m.Likely, less(direct.Eval), nil, nil
	r.Formula += ", less the allowance for a ground plane at {2}"
	r.InDecibels += ", less the allowance for a ground plane at {2}"
	for _, v := range direct.Variants {
		r.Variants = append(r.Variants, Variant{Remark: v.Remark, Eval: less(v.Eval)})
	}
	return r
}

func withTolerance(base Input) Relation {
	base.IsRaised = true
	return Relation{
		Rule: catalog.TuneUpSum, Output: base.Roles, Inputs: []Input{base, {Roles: m.Tolerance, Unit: m.DB}},
		Formula: "{0} plus {1}", InDecibels: "{0} + {1}", Eval: product, Bridges: true, Wants: m.SaysTuneUp | m.SaysMaximum | m.SaysTolerance,
	}
}

func averaged(peak Input) Relation {
	return Relation{
		Rule: catalog.DutyCycle, Output: peak.Roles, Inputs: []Input{peak, duty},
		Formula: "{0} × {1}", InDecibels: "{0} + 10 log {1}", Eval: product, Bridges: true, Wants: m.SaysAverage | m.SaysDuty,
	}
}

// dipole adds or takes off the gain of a dipole.
func dipole(sign float64) Eval {
	factor := decibels(sign * float64(rules.DipoleGain))
	return func(in []float64) float64 { return in[0] * factor }
}

func dipoleVariants(sign float64) []Variant {
	first := func(in []float64) float64 { return in[0] }
	return []Variant{
		scaled("with a dipole gain of 1.64", math.Pow(1.64, sign), first),
		scaled("with a dipole gain of 2.14 dB", decibels(sign*2.14), first),
		scaled("with a dipole gain of 2.17 dB", decibels(sign*2.17), first),
	}
}
