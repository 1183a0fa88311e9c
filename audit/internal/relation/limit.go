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
			Rule: catalog.SPLSR, Output: m.SPLSRLimit, Mass: mass, Topic: m.OnSAR | m.OnSARExclusion, Formula: "the SPLSR limit" + massNames[mass],
			Citation: kdb447498 + "4.3.2 c", Eval: constant(rules.SPLSRLimit(mass).Value),
		})
	}
	return append(all, Relation{
		Rule: catalog.SimultaneousSum, Output: m.RatioLimit, Formula: "the limit on a ratio or a sum of ratios", Eval: constant(1),
	}, Relation{
		Rule: catalog.ExposureLimit, Output: m.RatioLimit, Formula: "the share of the limit that a wireless charger may reach",
		Eval: constant(rules.ChargerShare), Topic: m.OnCharger, Citation: rules.FCCCharger.Citation(),
	})
}

func fieldLimits(method rules.Method, tier rules.Tier) []Relation {
	regime, anyBand := method.Regime(), lowEdge
	anyBand.Implied = 2450
	base := Relation{
		Rule: catalog.ExposureLimit, Method: method, Tier: tier, Inputs: []Input{anyBand}, Bridges: true,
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
	magnetic.Unconfirmed = func(in []float64) bool {
		limit, _ := rules.HFieldLimit(regime, tier, mhz(in[0]))
		return limit.Unconfirmed
	}
	if regime == rules.EU {
		magnetic.Variants = []Variant{scaled("from the column for flux density", 6.25/5/(0.4*math.Pi), magnetic.Eval)}
	}
	if regime != rules.FCC || tier != rules.General {
		return []Relation{density, electric, magnetic}
	}
	electric.Inputs = []Input{{Roles: m.Frequency, Unit: m.Megahertz, FromBottom: true, Implied: 0.15}} // the FCC limits fields only under 300 MHz
	magnetic.Inputs = electric.Inputs
	return []Relation{density, electric, magnetic, halved(electric), halved(magnetic)}
}

// halved is the criterion for wireless chargers.
func halved(whole Relation) Relation {
	r := whole
	r.Method, r.Citation, r.Named, r.Variants = rules.FCCCharger, rules.FCCCharger.Citation(), m.OnHalf, nil
	r.Formula, r.Eval = "50 % of "+whole.Formula, func(in []float64) float64 { return rules.ChargerShare * whole.Eval(in) }
	return r
}

func sarLimit(regime rules.Regime, tier rules.Tier, mass rules.Mass) Relation {
	r := Relation{
		Rule: catalog.ExposureLimit, Output: m.SARLimit, Tier: tier, Mass: mass, Citation: "47 CFR 1.1310(b) and (c)", Bridges: true,
		Formula: "the SAR limit for " + tierNames[tier] + massNames[mass], Eval: constant(float64(rules.SARLimit(regime, tier, mass))),
	}
	if regime == rules.EU {
		r.Regime, r.Citation = regime, "1999/519/EC, Annex II"
	}
	return r
}
