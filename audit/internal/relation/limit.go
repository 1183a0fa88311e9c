package relation

import (
	"math"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

var (
	tiers     = [...]rules.Tier{rules.General, rules.Occupational}
	tierNames = [...]string{rules.General: "the general public", rules.Occupational: "workers"}
	massNames = [...]string{rules.Body: ", head and body", rules.Extremity: ", extremities"}
)

// limits are the bounds on results.
func limits() []Relation {
	var all []Relation
	for _, tier := range tiers {
		for _, method := range [...]rules.Method{rules.FCCMPE, rules.ISEDReferenceLevel, rules.EUReferenceLevel} {
			all = append(all, fieldLimits(method, tier)...)
		}
		for _, mass := range masses {
			for _, regime := range [...]rules.Regime{rules.FCC, rules.EU} {
				all = append(all, sarLimit(regime, tier, mass))
			}
		}
		all = append(all, Relation{
			Rule: catalog.ExposureLimit, Output: m.SARLimit, Tier: tier, Doubt: m.Possible, Citation: "47 CFR 1.1310",
			Formula: "the whole-body limit for " + tierNames[tier], Eval: constant(float64(rules.WholeBodySARLimit(tier))),
		})
	}
	for _, mass := range masses {
		all = append(all, Relation{
			Rule: catalog.ExclusionThreshold, Output: m.ExclusionLimit, Method: rules.FCCSARExclusion, Mass: mass, Topic: m.OnSARExclusion,
			Formula: "the numeric threshold" + massNames[mass], Citation: kdb447498 + "4.3.1 a",
			Eval: constant(rules.ExclusionLimit(mass)), Bridges: true,
		}, Relation{
			Rule: catalog.SPLSR, Output: m.SPLSRLimit, Mass: mass, Doubt: m.Possible, Formula: "the SPLSR limit" + massNames[mass],
			Citation: kdb447498 + "4.3.2 c", Eval: constant(rules.SPLSRLimit(mass).Value),
		})
	}
	return append(all, Relation{
		Rule: catalog.SimultaneousSum, Output: m.RatioLimit, Formula: "the limit on a ratio or a sum of ratios", Eval: constant(1),
		Topic: m.OnMPE | m.OnPth | m.OnERPThreshold | m.OnEU | m.OnISED,
	})
}

func fieldLimits(method rules.Method, tier rules.Tier) []Relation {
	regime := method.Regime()
	base := Relation{
		Rule: catalog.ExposureLimit, Method: method, Tier: tier, Inputs: []Input{megahertz}, Bridges: true,
		Formula: "the " + string(regime) + " limit for " + tierNames[tier] + " at {0}", Citation: method.Citation(),
	}
	density, electric, magnetic := base, base, base
	density.Output, electric.Output, magnetic.Output = m.DensityLimit, m.FieldLimit, m.MagneticLimit
	density.Eval = func(in []float64) float64 { return valid(rules.DensityLimit(regime, tier, mhz(in[0]))) }
	electric.Eval = func(in []float64) float64 {
		limit, ok := rules.EFieldLimit(regime, tier, mhz(in[0]))
		return valid(limit.Value, ok)
	}
	electric.Variants = []Variant{{Remark: "from the limit on power density", Eval: func(in []float64) float64 {
		return math.Sqrt(density.Eval(in) * 3770)
	}}}
	electric.Unconfirmed = func(in []float64) bool {
		limit, _ := rules.EFieldLimit(regime, tier, mhz(in[0]))
		return limit.Unconfirmed
	}
	magnetic.Eval = func(in []float64) float64 {
		limit, ok := rules.HFieldLimit(regime, tier, mhz(in[0]))
		return valid(limit.Value, ok)
	}
	magnetic.Variants = []Variant{scaled("halved, as for wireless chargers", 0.5, magnetic.Eval)}
	magnetic.Doubt = m.Possible
	return []Relation{density, electric, magnetic}
}

func sarLimit(regime rules.Regime, tier rules.Tier, mass rules.Mass) Relation {
	r := Relation{
		Rule: catalog.ExposureLimit, Output: m.SARLimit, Tier: tier, Mass: mass, Citation: "47 CFR 1.1310(b) and (c)", Bridges: true,
		Formula: "the SAR limit for " + tierNames[tier] + massNames[mass], Eval: constant(float64(rules.SARLimit(regime, tier, mass))),
	}
	if regime == rules.EU {
		r.Topic, r.Citation = m.OnEU|m.OnLowPower, "1999/519/EC, Annex II"
	}
	return r
}
