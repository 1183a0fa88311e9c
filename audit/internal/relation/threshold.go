package relation

import (
	"math"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

const kdb447498 = "KDB 447498 D01 v06, "

var masses = [...]rules.Mass{rules.Body, rules.Extremity}

// thresholds are the powers up to which a device needs no further evaluation.
func thresholds() []Relation {
	var all []Relation
	for _, mass := range masses {
		all = append(all, exclusionThresholds(mass)...)
		all = append(all, pth(mass))
		for _, tier := range tiers {
			all = append(all, sarExemption(rules.Issue5, tier, mass), sarExemption(rules.Issue6, tier, mass), Relation{
				Rule: catalog.ExemptionThreshold, Method: rules.EULowPower, Tier: tier, Mass: mass, Topic: m.OnLowPower | m.OnEU,
				Formula: "Pmax for " + tierNames[tier] + massNames[mass], Eval: constant(float64(rules.Pmax(tier, mass))),
			})
		}
	}
	all = append(all, erpThreshold(), Relation{
		Rule: catalog.ExemptionThreshold, Method: rules.FCCOneMilliwatt, Topic: m.OnOneMilliwatt,
		Formula: "the blanket exemption", Eval: constant(float64(rules.BlanketExemption)),
	}, Relation{
		Rule: catalog.ExemptionThreshold, Method: rules.ISEDEIRPExemption, Topic: m.OnISED, Inputs: []Input{lowEdge},
		Formula: "the e.i.r.p. exemption at {0}", Eval: func(in []float64) float64 { return valid(rules.EIRPExemption(mhz(in[0]))) },
	}, Relation{
		Rule: catalog.ExclusionThreshold, Method: rules.FCCSixtyOverF, Inputs: []Input{gigahertz}, Doubt: m.Possible,
		Formula: "60 / {0}", Eval: func(in []float64) float64 { return valid(rules.SixtyOverF(mhz(in[0]))) * valid(1.0, in[0] >= 100) },
	})
	for i := range all {
		r := &all[i]
		if r.Output, r.Bridges = m.PowerLimit, r.Doubt == m.Sure; r.Citation == "" {
			r.Citation = r.Method.Citation()
		}
	}
	return all
}

func exclusionThresholds(mass rules.Mass) []Relation {
	limit := rules.ExclusionLimit(mass)
	numeral := map[rules.Mass]string{rules.Body: "3.0", rules.Extremity: "7.5"}[mass]
	step := func(step rules.Step, formula string, frequency, distance Input) Relation {
		within := func(threshold func(rules.Megahertz, rules.Millimetres, rules.Mass) (rules.Milliwatts, bool)) Eval {
			return func(in []float64) float64 {
				if rules.ExclusionStep(mhz(in[0]), mm(in[1])) != step {
					return math.NaN()
				}
				return valid(threshold(mhz(in[0]), mm(in[1]), mass))
			}
		}
		return Relation{
			Rule: catalog.ExclusionThreshold, Method: rules.FCCSARExclusion, Mass: mass, Topic: m.OnSARExclusion,
			Inputs: []Input{frequency, distance}, Formula: formula, Citation: kdb447498 + "4.3.1 " + string(step),
			Eval:     within(rules.ExclusionThreshold),
			Variants: []Variant{{Remark: "from whole mW, as in the appendices", Eval: within(rules.TabulatedExclusionThreshold)}},
		}
	}
	a := step(rules.StepA, numeral+" × {1} / √{0:}", gigahertz, portable)
	a.Variants = append(a.Variants, Variant{Remark: "from the nearest row of Appendix A", Eval: func(in []float64) float64 {
		return valid(rules.TabulatedExclusionThreshold(nearestRow(in[0]), mm(in[1]), mass))
	}}, Variant{Remark: "from whole mm", Eval: func(in []float64) float64 {
		return valid(rules.ExclusionThreshold(mhz(in[0]), mm(math.Round(in[1])), mass))
	}})
	a.Slips = []Slip{{"root-left-out", "the square root was left out", numeral + " × {1:} / {0:}", func(in []float64) float64 { return limit * in[1] / (in[0] / 1000) }}}
	b := step(rules.StepB, "step b) at {0} and {1}", megahertz, Input{Roles: m.Distance, Unit: m.Millimetre, From: 50.01})
	b.Variants = append(b.Variants, Variant{Remark: "from the nearest row of Appendix B", Eval: func(in []float64) float64 {
		return valid(rules.TabulatedExclusionThreshold(nearestRow(in[0]), mm(in[1]), mass))
	}})
	b.Slips = []Slip{{"other-limit", "the slope for frequencies above 1500 MHz was used", "", func(in []float64) float64 {
		return limit*50/math.Sqrt(in[0]/1000) + (in[1]-50)*10
	}}}
	c := step(rules.StepC, "step c) at {0} and {1}", megahertz, anyDistance)
	c.Variants = append(c.Variants, Variant{Remark: "with 100 MHz inside the logarithm, which is stricter", Noteworthy: true, Eval: func(in []float64) float64 {
		return valid(limit*50/math.Sqrt(0.1)/2, in[0] < 100)
	}})
	return []Relation{a, b, c}
}

// nearestRow returns the frequency of the appendices' row that stands for f, or NaN if none is near.
func nearestRow(f float64) rules.Megahertz {
	const near = 0.08
	nearest := math.NaN()
	for _, row := range [...]float64{150, 300, 450, 835, 900, 1500, 1900, 2450, 3600, 5200, 5400, 5800} {
		if math.Abs(row-f) < near*row && !(math.Abs(nearest-f) < math.Abs(row-f)) {
			nearest = row
		}
	}
	return mhz(nearest)
}

func limbFactor(mass rules.Mass) (float64, string) {
	if mass == rules.Extremity {
		return rules.ExtremityFactor, " × 2.5"
	}
	return 1, ""
}

func pth(mass rules.Mass) Relation {
	factor, times := limbFactor(mass)
	at := func(f rules.Megahertz, d float64) float64 {
		return factor * valid(rules.Pth(f, max(mm(d), rules.MinDistance)))
	}
	distance := anyDistance
	distance.Unit = m.Centimetre
	return Relation{
		Rule: catalog.ExemptionThreshold, Method: rules.FCCPth, Mass: mass, Topic: m.OnPth, Inputs: []Input{megahertz, distance},
		Formula: "Pth at {0} and {1}" + times, Eval: func(in []float64) float64 { return at(mhz(in[0]), in[1]) },
		Variants: []Variant{{Remark: "from the nearest row of Table B.2", Eval: func(in []float64) float64 {
			return math.Round(at(nearestRow(in[0]), in[1])/factor) * factor
		}}},
		Unconfirmed: func([]float64) bool { return mass == rules.Extremity },
	}
}

func erpThreshold() Relation {
	distance := mobile
	distance.Unit, distance.From = m.Metre, 0
	eval := func(in []float64) float64 { return valid(rules.ERPThreshold(mhz(in[0]), mm(in[1]))) }
	return Relation{
		Rule: catalog.ExemptionThreshold, Method: rules.FCCERP, Topic: m.OnERPThreshold | m.OnPth, Inputs: []Input{lowEdge, distance},
		Formula: "the ERP threshold at {0} and {1}",
		Eval:    eval,
		Slips:   []Slip{{"distance-not-squared", "the distance was not squared", "", func(in []float64) float64 { return eval(in) * 1000 / in[1] }}},
	}
}

func sarExemption(issue rules.Issue, tier rules.Tier, mass rules.Mass) Relation {
	factor, times := limbFactor(mass)
	if tier == rules.Occupational {
		factor, times = 5*factor, times+" × 5"
	}
	interpolated := func(f rules.Megahertz, d float64) float64 {
		limit, ok := issue.Interpolate(f, mm(d))
		return factor * valid(limit.Value, ok)
	}
	column := func(d float64) float64 { return math.Floor(d/5) * 5 }
	r := Relation{
		Rule: catalog.ExemptionThreshold, Method: rules.ISEDSARExemption5, Tier: tier, Mass: mass, Topic: m.OnISED,
		Inputs:  []Input{megahertz, {Roles: m.Distance, Unit: m.Millimetre, To: float64(rules.MobileDistance), Implied: float64(rules.MinDistance)}},
		Formula: "the table's value at {0} and {1}" + times,
		Eval:    func(in []float64) float64 { return interpolated(mhz(in[0]), in[1]) },
		Variants: []Variant{
			{Remark: "from the column for the next smaller distance", Eval: func(in []float64) float64 { return interpolated(mhz(in[0]), column(in[1])) }},
			{Remark: "from the nearest row", Eval: func(in []float64) float64 { return nearestCell(issue, in, true) * factor }},
			{Remark: "from the stricter neighbouring cell", Eval: func(in []float64) float64 { return nearestCell(issue, in, false) * factor }},
		},
		Unconfirmed: func(in []float64) bool {
			limit, _ := issue.Interpolate(mhz(in[0]), mm(in[1]))
			return limit.Unconfirmed || factor != 1
		},
	}
	if issue == rules.Issue6 {
		r.Method = rules.ISEDSARExemption6
	}
	return r
}

// nearestCell returns the table's cell in the nearest row, or else the lowest of the cells around.
func nearestCell(issue rules.Issue, in []float64, byRow bool) float64 {
	value, best := math.NaN(), math.Inf(1)
	for _, cell := range issue.Neighbours(mhz(in[0]), mm(in[1])) {
		key := float64(cell.Value)
		if byRow {
			key = math.Abs(float64(cell.Frequency) - in[0])
		}
		if key < best {
			value, best = float64(cell.Value), key
		}
	}
	return value
}
