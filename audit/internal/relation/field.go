package relation

import (
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

const oet65 = "OET Bulletin 65"

var densityLimit = Input{Roles: m.DensityLimit, Unit: m.MilliwattPerCm2}

// piVariants are the values that labs take for π, in a working that goes with π to the given power.
func piVariants(exponent float64, eval Eval) []Variant {
	return []Variant{
		scaled("with π as 3.14", math.Pow(3.14/math.Pi, exponent), eval),
		scaled("with π as 3.1416", math.Pow(3.1416/math.Pi, exponent), eval),
		scaled("with π as 3.142", math.Pow(3.142/math.Pi, exponent), eval),
		scaled("with 377 Ω", math.Pow(377.0/120/math.Pi, exponent), eval),
	}
}

func fields() []Relation {
	density := func(in []float64) float64 { return float64(rules.PowerDensity(mw(in[0]), mm(in[1]))) }
	distance := func(in []float64) float64 {
		return float64(rules.SafeDistance(mw(in[0]), rules.MilliwattsPerCm2(in[1])))
	}
	inMetres := mobile
	inMetres.Unit = m.Metre
	all := []Relation{{
		Rule: catalog.PowerDensity, Output: m.Density, Inputs: []Input{eirp, mobile}, Bridges: true,
		Formula: "{0} / (4π × ({1})²)", Citation: oet65 + ", equation 4", Eval: density, Variants: piVariants(-1, density), Spread: math.Pi/3.14 - 1,
		Slips: []Slip{
			{"distance-not-squared", "the distance was not squared", "{0:} / (4π × {1:})", func(in []float64) float64 { return density(in) * in[1] / 10 }},
			{"distance-not-squared", "the distance in metres was not squared", "", func(in []float64) float64 { return density(in) * in[1] / 1000 }},
			{"pi-left-out", "π was left out", "{0:} / (4 × {1:}²)", func(in []float64) float64 { return density(in) * math.Pi }},
			{"four-left-out", "the 4 was left out", "{0:} / (π × {1:}²)", func(in []float64) float64 { return density(in) * 4 }},
		},
	}, {
		Rule: catalog.ElectricField, Output: m.EField, Inputs: []Input{{Roles: m.EIRP, Unit: m.Watt}, inMetres}, Bridges: true,
		Formula: "√(30 × {0}) / {1}", Citation: "EN 62311, far-field formula",
		Eval:  func(in []float64) float64 { return float64(rules.EField(mw(in[0]), mm(in[1]))) },
		Slips: []Slip{{"root-left-out", "the square root was left out", "30 × {0:} / {1:}", func(in []float64) float64 { return 30 * in[0] / in[1] }}},
	}, {
		Rule: catalog.PowerDensity, Output: m.Density, Inputs: []Input{{Roles: m.EField | m.FieldStrength, Unit: m.VoltPerM}}, Doubt: m.Possible,
		Formula: "({0})² / 377 Ω", Citation: oet65 + ", equation 1",
		Eval: func(in []float64) float64 { return float64(rules.VoltsPerMetre(in[0]).Density()) },
	}, {
		Rule: catalog.ElectricField, Output: m.HField, Inputs: []Input{{Roles: m.EField, Unit: m.VoltPerM}}, Doubt: m.Possible,
		Formula: "{0} / 377 Ω", Eval: func(in []float64) float64 { return in[0] / 377 },
	}, {
		Rule: catalog.SafeDistance, Output: m.SafeDistance, Inputs: []Input{eirp, densityLimit},
		Formula: "√({0} / (4π × {1}))", Citation: oet65 + ", equation 4", Eval: distance,
		Variants: append(piVariants(-0.5, distance), scaled("with 0.282 for 1/√4π", 0.282*math.Sqrt(4*math.Pi), distance)),
		Slips:    []Slip{{"root-left-out", "the square root was left out", "{0:} / (4π × {1:})", func(in []float64) float64 { return distance(in) * distance(in) / 10 }}},
	}, {
		Rule: catalog.SafeDistance, Output: m.SafeDistance, Inputs: []Input{{Roles: m.EIRP, Unit: m.Watt}, {Roles: m.FieldLimit, Unit: m.VoltPerM}},
		Formula: "√(30 × {0}) / {1}", Citation: "EN 62311, far-field formula", Doubt: m.Likely,
		Eval: func(in []float64) float64 { return float64(rules.EField(mw(in[0]), 1)) / in[1] },
	}, {
		Rule: catalog.PowerDensity, Output: m.Density, Inputs: []Input{eirp, {Roles: m.Area, Unit: m.SquareCentimetre}},
		Formula: "{0} / {1}", Citation: oet65 + ", equation 4", Eval: quotient, Doubt: m.Likely,
	}, {
		Rule: catalog.ElectricField, Output: m.EField, Inputs: []Input{{Roles: m.Density, Unit: m.WattPerM2}}, Doubt: m.Possible,
		Formula: "√({0} × 377 Ω)", Eval: func(in []float64) float64 { return math.Sqrt(in[0] * 3770) },
	}}
	all = slices.Concat(all, probed(m.EField, m.VoltPerM), probed(m.HField, m.AmpPerM))
	for _, r := range all {
		if r.Inputs[0].Roles == m.EIRP && r.Doubt == m.Sure {
			all = append(all, reflected(r, rules.GroundReflection, "2.56"), reflected(r, rules.FullReflection, "4"))
		}
	}
	return all
}

// probed are the steps from what a probe indicates to the field that is held to the limit.
func probed(field m.Role, unit m.Unit) []Relation {
	reading := Input{Roles: field, Unit: unit}
	return []Relation{{
		Rule: catalog.ElectricField, Output: field, Inputs: []Input{reading}, Gathers: true,
		Formula: "the root sum of squares of {,}", Wants: m.SaysSum | m.SaysResult, Doubt: m.Likely,
		Eval: func(in []float64) float64 { return valid(rootSumSquare(in), len(in) == 3) },
	}, {
		Rule: catalog.SimultaneousSum, Output: field, Inputs: []Input{reading}, Gathers: true, Formula: "{+}", Eval: total, Wants: m.SaysSum, Doubt: m.Possible,
	}, {
		Rule: catalog.ElectricField, Output: field, Inputs: []Input{reading, {Roles: m.ScaleFactor}}, Formula: "{0} × {1}", Eval: product,
		Wants: m.SaysReported | m.SaysResult, Doubt: m.Likely,
	}, {
		Rule: catalog.DutyCycle, Output: field, Inputs: []Input{reading, {Roles: m.Duty}}, Formula: "{0} × √{1}", Wants: m.SaysAverage | m.SaysDuty | m.SaysReported, Doubt: m.Likely,
		Eval:  func(in []float64) float64 { return in[0] * math.Sqrt(in[1]) },
		Slips: []Slip{{"root-left-out", "the square root was left out", "{0:} × {1:}", product}},
	}}
}

func allowedGains() []Relation {
	gain := func(in []float64) float64 {
		return rules.HighestGain(mw(in[0]), mm(in[1]), rules.MilliwattsPerCm2(in[2])).Ratio()
	}
	base := Relation{Rule: catalog.Margin, Output: m.HighestGain}
	alone, shared, capped, lowest := base, base, base, base
	alone.Inputs, alone.Citation, alone.Bridges = []Input{power, mobile, densityLimit}, oet65+", equation 3", true
	alone.Formula, alone.Eval, alone.Variants = "10 log(4π × ({1})² × {2} / {0})", gain, piVariants(1, gain)
	shared.Inputs, shared.Wants = []Input{{Roles: m.HighestGain, Unit: m.DBi}, {Roles: m.Ratio | m.Sum, IsOfOther: true}}, m.SaysSimultaneous
	shared.Formula, shared.Eval = "{0} + 10 log(1 − {1})", func(in []float64) float64 { return valid(in[0]*(1-in[1]), in[1] < 1) }
	capped.Inputs = []Input{{Roles: m.PowerLimit | m.EIRP | m.ERP, Unit: m.DBm}, power}
	capped.Formula, capped.InDecibels, capped.Eval, capped.Doubt = "{0} / {1}", "{0} − {1}", quotient, m.Likely
	byERP := capped
	byERP.Formula, byERP.InDecibels, byERP.Eval = "{0} × 1.64 / {1}", "{0} + 2.15 dB − {1}", func(in []float64) float64 { return dipole(1)(in) / in[1] }
	lowest.Inputs, lowest.Gathers, lowest.Wants = []Input{{Roles: m.HighestGain, Unit: m.DBi}}, true, m.SaysAllowed|m.SaysMinimum|m.SaysLimit
	lowest.Formula, lowest.Eval, lowest.InOrder = "the lowest of {,}", slices.Min[[]float64], true
	return []Relation{alone, shared, capped, byERP, lowest}
}

// reflected is a far-field relation with the power raised for a reflecting surface.
func reflected(direct Relation, factor float64, numeral string) Relation {
	r := direct
	r.Topic, r.Bridges, r.Variants, r.Slips = m.OnReflection, false, nil, nil
	r.Formula, r.Citation = direct.Formula+", with the power × "+numeral+" for reflection", oet65+", equations 6 and 7"
	r.Eval = func(in []float64) float64 { return direct.Eval([]float64{in[0] * factor, in[1]}) }
	return r
}
