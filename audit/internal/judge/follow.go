package judge

import (
	"math"
	"slices"

	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// mustFollow tells whether a number is bound to follow from a calculation, or may be an input in its own right.
func (j judge) mustFollow(n *graph.Node, a *attempt) bool {
	role, t := a.reading.Role, a.term
	switch {
	case n.Twin != m.Absent && t.Node != nil && t.Node.ID == n.Twin:
		return twinMustFollow(n, a)
	case n.Quoted || n.Bare || n.Low != n.Value || n.Bound == m.AtLeast,
		!n.InTable() && j.isLooseInProse(n, a),
		role.Is(m.Ratio|m.Margin) && a.reading.Doubt > m.Sure:
		return false
	case role.Is(m.AnyLimit):
		return j.limitMustFollow(n, a)
	case role.Is(m.AnyPower):
		return j.powerMustFollow(n, a)
	case role == m.Gain:
		return gainMustFollow(n, a)
	case role == m.SafeDistance:
		isOnlyResult := j.Topics.Has(m.OnMPE) && !j.hasResults(m.Density|m.ExclusionValue|m.EField|m.PowerLimit)
		return t.Relation != nil && !isRoundDistance(n, a.reading) && (a.reading.Doubt == m.Sure || isOnlyResult)
	case role == m.HighestGain:
		return n.Assigned
	case role == m.SAR:
		return j.sarMustFollow(n, t)
	case role.Is(m.EField | m.HField):
		return !n.Cues.Has(m.SaysMeasured) && t.FindRole(m.AnyPower) != nil
	case role == m.FieldStrength:
		return t.Relation == nil && t.Reading.Unit != a.reading.Unit && n.InTable() && t.Node.Record == n.Record
	}
	return !role.Is(m.Time|m.Duty) || t.Doubt == m.Sure
}

// twinMustFollow is for the second value of "4 dBm (2.51 mW)". Two distances side by side are often different ones.
func twinMustFollow(n *graph.Node, a *attempt) bool {
	t := a.term
	isConverted := t.Reading.Unit != a.reading.Unit && n.Step < 1 && math.Abs(math.Log(n.Base()/t.Value)) < 1
	return !n.Bare && t.Doubt <= m.Likely && (a.reading.Role != m.Distance || isConverted)
}

// isLooseInProse spots a number that its sentence ties too weakly to a calculation.
func (j judge) isLooseInProse(n *graph.Node, a *attempt) bool {
	const namesResult = m.SaysResult | m.SaysLimit | m.SaysDensity | m.SaysRatio | m.SaysSum | m.SaysMPE | m.SaysExclusion
	role, t := a.reading.Role, a.term
	if n.Unit == m.Percent && n.Step >= 1 && !n.Cues.Has(namesResult&^m.SaysResult) {
		return true
	}
	if n.Unit == m.None && role != m.Gain && n.Against == m.Absent {
		isCount := n.Step >= 1 && (n.Value > 8 || !n.Cues.Has(m.SaysLimit))
		if isCount || !n.Cues.Has(namesResult) {
			return true
		}
	}
	if t.Relation == nil && role.Is(m.AnyResult) {
		isAnotherCase := n.Assigned && !n.Cues.Has(m.SaysMaximum) && !t.Node.InTable() && t.Reading.Unit == a.reading.Unit
		if isAnotherCase || n.Step >= 1 || n.Unit != m.None && a.reading.Doubt > m.Sure {
			return true
		}
	}
	return role == m.Density && j.Topics.Has(m.OnAperture)
}

// limitMustFollow is for a limit. One that goes by frequency has no place in a row of totals.
func (j judge) limitMustFollow(n *graph.Node, a *attempt) bool {
	role, isCompared := a.reading.Role, n.Against != m.Absent
	switch {
	case j.isHeldToLimit(n), !j.isCalledLimit(n, a), n.Cues.Has(m.SaysSum) && n.Subject.Total && a.term.FindRole(m.Frequency) != nil:
		return false
	case role != m.PowerLimit:
		return n.InTable() || isCompared || !j.repeatsResult(n)
	case j.isEmissionLimit(n, a.reading), j.isNumericThreshold(n):
		return false
	case n.Unit.IsLog() && !n.InTable() && !isCompared && !n.Cues.Has(m.SaysExclusion):
		return false // the rules give thresholds in mW; this is more likely the maker's own limit
	}
	return isCompared || a.term.Relation != nil && (n.Unit != m.None || n.InTable() && n.Cues.Has(m.SaysExclusion))
}

// isCalledLimit tells whether the label makes a number a limit, in so many words or by its setting.
func (j judge) isCalledLimit(n *graph.Node, a *attempt) bool {
	switch role := a.reading.Role; {
	case n.Readings[0].Role.Is(m.AnyLimit), n.InTable() && n.Cues.Has(m.SaysBody|m.SaysExtremity):
		return true
	case role == m.DensityLimit: // "MPE" is the limit where another number is the density
		return n.Cues.Has(m.SaysMPE) && n.Unit != m.None && len(j.binder.Nodes(m.Density)) > 1 && n.Value > a.term.Value
	default:
		return role == m.PowerLimit && n.Cues.Has(m.SaysResult)
	}
}

func gainMustFollow(n *graph.Node, a *attempt) bool {
	t, unit := a.term, a.reading.Unit
	if t.Relation != nil {
		return t.Doubt <= m.Likely
	}
	isConverted := unit == m.Numeric || unit == m.DBd && n.Step < 0.1 || t.Node.Record == n.Record && n.InTable()
	return t.Reading.Unit != unit && isConverted && (n.Cues.Has(m.SaysNumeric) || len(n.Readings) == 1)
}

// sarMustFollow keeps measured SAR values apart from estimated and scaled ones.
func (j judge) sarMustFollow(n *graph.Node, t *graph.Term) bool {
	switch {
	case t.Doubt > m.Likely:
		return false
	case t.Relation != nil:
		return t.Args[0].Role() != m.SAR || t.Args[0].Node.Record == n.Record
	}
	return n.Cues.Has(m.SaysReported|m.SaysEstimated) && !n.InTable() && !j.Topics.Has(m.OnSAR)
}

// isEmissionLimit spots the limits on output power of a radio test report, which are no exposure limits.
// An assessment of low power has no other limit in mW than its own, but for the 100 mW of EN 300 328.
func (j judge) isEmissionLimit(n *graph.Node, r m.Reading) bool {
	if j.Topics&m.Exposure&^(m.OnExposure|m.OnEU) == m.OnLowPower && n.Unit == m.Milliwatt && n.Twin == m.Absent && n.Value != 100 {
		return false
	}
	power := n.BaseAs(r)
	return slices.ContainsFunc([]float64{100, 125, 200, 250, 500, 1000, 2000, 3000, 4000, 7000}, func(limit float64) bool {
		return math.Abs(power/limit-1) < 0.008
	})
}

// isNumericThreshold spots the 3.0 or 7.5 of a SAR exclusion to which a unit of power has strayed.
func (j judge) isNumericThreshold(n *graph.Node) bool {
	return j.Topics.Has(m.OnSARExclusion) && !j.Topics.Has(m.OnPth|m.OnISED) && (n.Value == 3 || n.Value == 7.5) && len(j.binder.Nodes(m.ExclusionValue)) > 0
}

// isRoundDistance spots a distance that was chosen, such as 20 cm, and not worked out.
func isRoundDistance(n *graph.Node, r m.Reading) bool {
	mm := math.Round(n.BaseAs(r)*1e6) / 1e6
	return math.Mod(mm, 50) == 0 || n.Step >= 1 || mm == 5
}

func (j judge) hasResults(roles m.Role) bool {
	for ; roles != 0; roles &= roles - 1 {
		if role := roles & -roles; slices.ContainsFunc(j.binder.Nodes(role), func(n *graph.Node) bool {
			return n.Role() == role && n.Best().Doubt == m.Sure && !n.Quoted
		}) {
			return true
		}
	}
	return false
}
