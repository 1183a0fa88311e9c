package judge

import (
	"math"
	"slices"

	"rfaudit/audit/internal/cause"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// widestGulf is the logarithm of a factor, about 20, beyond which a difference without a
// known cause is more likely a misreading than a mistake.
const widestGulf = 3

// accuse finds a number wrong if it is beyond doubt what it should follow from.
func (j judge) accuse(n *graph.Node, o outcome) {
	var best *attempt
	bestRank := math.Inf(1)
	for i := range o.misses {
		a := &o.misses[i]
		if !j.mustFollow(n, a) {
			continue
		}
		c, hasCause := cause.Of(j.Graph, n, a.reading, a.term)
		isCertain := isSound(*a) || isAgreed(n, a) || hasCause && c.Specific && n.Width(a.reading) < 0.1 && a.reading.Doubt <= m.Likely
		if !isCertain && (a.fit != graph.Near || n.Width(a.reading) > 0.02 || a.reading.Contrary || a.term.Cost > 5) {
			continue
		}
		// Among sound calculations, take one that nearly fits, then one with a cause, then the closest.
		rank := min(gulf(n, a), 9) + float64(a.term.Cost)/2
		switch {
		case a.fit == graph.Near:
			rank -= 40
		case hasCause && c.Specific:
			rank -= 20
		case a.contested && a.reading.Role == m.SafeDistance && !n.InTable() && !hasCause, gulf(n, a) > widestGulf && (a.term.Doubt > m.Sure && !(a.reading.Role.Is(m.AnyPower|m.HighestGain) && a.reading.Unit.IsLog() && a.term.Doubt <= m.Likely && n.Assigned) || a.reading.Role.Is(m.AnyLimit)):
			continue
		}
		if rank < bestRank {
			best, bestRank = a, rank
		}
	}
	if best == nil && n.Cues.Has(m.SaysGreater) && n.Role() == m.Power && n.IsLine() && o.match == nil {
		if greater := j.greaterPower(n); greater != nil && n.Fit(n.Best(), greater.Leaf()) == graph.Misses {
			best = &attempt{reading: n.Best(), term: greater.Leaf()}
		}
	}
	if best != nil {
		j.charge(n, best)
	} else if len(o.misses) > 0 {
		n.Doubts = "it does not follow from the inputs that were found, but it is not certain that those are the ones meant"
	}
}

// gulf is the logarithm of the factor between a number and a calculation.
func gulf(n *graph.Node, a *attempt) float64 {
	return math.Abs(math.Log(math.Abs(graph.ToBase(a.reading, n.Value) / a.term.Value)))
}

// isAgreed spots a limit that comes out the same whichever distance or frequency is meant.
func isAgreed(n *graph.Node, a *attempt) bool {
	t := a.term
	if !a.reading.Role.Is(m.AnyLimit) || a.reading.Doubt > m.Likely || a.contested || t.Relation == nil || t.Relation.Mass != rules.Body || t.Relation.Tier != rules.General {
		return false
	}
	doubted := false
	for _, arg := range t.Args {
		isUnknown := arg.Node == nil && arg.Role() == m.Frequency && n.Subject.Radios&(m.WiFi|m.Bluetooth|m.Mesh) == 0
		if arg.Doubt > m.Likely && (isUnknown || arg.Relation != nil || matters(arg, t)) {
			return false
		}
		doubted = doubted || arg.Doubt > m.Likely
	}
	return doubted
}

// accuseWithCause is for a column in which no row follows. The audit has then more
// likely misread the table than the lab miscalculated it, unless a known slip says otherwise.
func (j judge) accuseWithCause(n *graph.Node, o outcome) {
	o.misses = slices.DeleteFunc(slices.Clone(o.misses), func(a attempt) bool {
		c, ok := cause.Of(j.Graph, n, a.reading, a.term)
		isPlain := a.term.Doubt == m.Sure && c.ID != "duty-left-out" && c.ID != "other-row" && c.ID != "swapped-digits"
		return a.fit != graph.Near && !(ok && (c.Specific && c.ID != "swapped-digits" || isPlain) && n.Width(a.reading) < 0.1)
	})
	if j.accuse(n, o); n.State == graph.Open {
		n.Doubts = "no row of this column follows from the inputs that were found, so one may have been missed"
	}
}

// mustFollow tells whether a number is bound to follow from a calculation, or may be an input in its own right.
func (j judge) mustFollow(n *graph.Node, a *attempt) bool {
	role, t := a.reading.Role, a.term
	switch {
	case n.Twin != m.Absent && t.Node != nil && t.Node.ID == n.Twin:
		return !n.Bare && t.Doubt <= m.Likely && (role != m.Distance || t.Reading.Unit != a.reading.Unit && n.Step < 1 && math.Abs(math.Log(n.Base()/t.Value)) < 1)
	case n.Quoted || n.Bare || n.Low != n.Value || n.Bound == m.AtLeast:
		return false
	case !n.InTable() && n.Unit == m.None && !role.Is(m.Gain) && !n.Cues.Has(m.SaysResult|m.SaysLimit|m.SaysDensity|m.SaysRatio|m.SaysSum|m.SaysMPE|m.SaysExclusion) && n.Against == m.Absent,
		!n.InTable() && n.Unit == m.None && n.Step >= 1 && role != m.Gain && n.Against == m.Absent && (n.Value > 8 || !n.Cues.Has(m.SaysLimit)),
		t.Relation == nil && role.Is(m.AnyResult) && !n.InTable() && n.Assigned && !n.Cues.Has(m.SaysMaximum) && !t.Node.InTable() && t.Reading.Unit == a.reading.Unit,
		t.Relation == nil && role.Is(m.AnyResult) && !n.InTable() && n.Unit != m.None && a.reading.Doubt > m.Sure,
		role == m.Density && j.Topics.Has(m.OnAperture) && !n.InTable(),
		role.Is(m.Ratio|m.Margin) && a.reading.Doubt > m.Sure,
		role.Is(m.AnyLimit) && (j.isHeldToLimit(n) || role != m.PowerLimit && !n.InTable() && n.Against == m.Absent && j.repeatsResult(n)):
		return false
	case role.Is(m.AnyLimit) && !n.Readings[0].Role.Is(m.AnyLimit) && !(n.InTable() && n.Cues.Has(m.SaysBody|m.SaysExtremity)) && !(role == m.PowerLimit && n.Cues.Has(m.SaysResult)) && !(role == m.DensityLimit && n.Cues.Has(m.SaysMPE) && n.Unit != m.None && len(j.binder.Nodes(m.Density)) > 1 && n.Value > t.Value):
		return false
	case role.Is(m.AnyPower):
		return j.powerMustFollow(n, a)
	case role == m.PowerLimit:
		return !isEmissionLimit(n, a.reading) && !j.isNumericThreshold(n) && (t.Relation != nil || n.Against != m.Absent) && (n.Unit != m.None || n.Against != m.Absent || n.InTable() && n.Cues.Has(m.SaysExclusion))
	case role == m.Gain:
		return t.Relation == nil && t.Reading.Unit != a.reading.Unit && (a.reading.Unit == m.Numeric || a.reading.Unit == m.DBd && n.Step < 0.1 || t.Node.Record == n.Record && n.InTable()) &&
			(n.Cues.Has(m.SaysNumeric) || len(n.Readings) == 1) || t.Relation != nil && t.Doubt <= m.Likely
	case role == m.SafeDistance:
		return t.Relation != nil && !isRoundDistance(n, a.reading) && (a.reading.Doubt == m.Sure || !j.hasResults(m.Density|m.ExclusionValue|m.EField|m.PowerLimit) && j.Topics.Has(m.OnMPE))
	case role == m.HighestGain:
		return n.Assigned
	case role == m.SAR:
		return t.Relation != nil && t.Doubt <= m.Likely && (t.Args[0].Role() != m.SAR || t.Args[0].Node.Record == n.Record) || t.Relation == nil && n.Cues.Has(m.SaysReported|m.SaysEstimated) && t.Doubt <= m.Likely && !n.InTable() && !j.Topics.Has(m.OnSAR)
	case role.Is(m.EField | m.HField):
		return !n.Cues.Has(m.SaysMeasured) && t.FindRole(m.AnyPower) != nil
	case role == m.FieldStrength:
		return t.Relation == nil && t.Reading.Unit != a.reading.Unit && n.InTable() && t.Node.Record == n.Record
	}
	return !role.Is(m.Time|m.Duty) || t.Doubt == m.Sure
}

func (j judge) powerMustFollow(n *graph.Node, a *attempt) bool {
	t := a.term
	if j.ToleranceOf(n) != nil || t.Doubt > m.Likely {
		return false // a power with a tolerance is declared
	}
	if t.Relation == nil {
		return !n.Cues.Has(m.SaysGreater) || j.isGreatest(t.Node, n)
	}
	precedes := true
	t.Leaves(func(leaf *graph.Term) {
		if l := leaf.Node; l != nil && leaf.Reading.Role.Is(m.AnyPower|m.Tolerance|m.FieldStrength) && (l.ID > n.ID && (leaf.Role() == m.Tolerance || l.Stage() >= n.Stage()) && l.Record == n.Record || !l.InTable() && n.ID-l.ID > 8 && leaf.Role() != m.Tolerance) {
			precedes = false
		}
	})
	switch {
	case n.Cues.Has(m.SaysTuneUp) && a.reading.Role != m.Power && t.Find(func(part *graph.Term) bool {
		return part.Role() == m.Tolerance || part.Node != nil && part.Node.Cues.Has(m.SaysTuneUp|m.SaysMaximum) && part.Role().Is(m.AnyPower)
	}) == nil:
		return false // it is declared, with a margin of the maker's choosing
	case a.reading.Role != m.Power:
		return !n.Cues.Has(m.SaysMeasured) && (n.Assigned || n.Twin != m.Absent || isJustGiven(t, n)) && (precedes || n.InTable()) && (t.FindRole(m.FieldStrength) != nil || len(j.binder.Nodes(m.FieldStrength)) == 0)
	case t.Relation.Backward:
		return precedes && (n.InTable() || n.Step < 1)
	case t.Args[len(t.Args)-1].Role() == m.Tolerance:
		// A "maximum power" inside the tolerance may be the highest that was measured.
		isInside := math.Abs(math.Log(n.Base()/t.Args[0].Value)) < math.Log(t.Args[1].Value) && math.Mod(n.Value, 0.5) != 0
		base := t.Args[0].Node
		isLater := base != nil && (base.Stage() < n.Stage() && (n.InTable() || j.InOneBlock(base, n)) || precedes && !n.Cues.Has(m.SaysTarget|m.SaysMeasured))
		return isLater && (n.Cues.Has(m.SaysTuneUp) || !isInside || !a.reading.Unit.IsLog()) && (n.Cues.Has(m.SaysMaximum) || t.Args[1].Node.Owner != m.Absent || base.Cues.Has(m.SaysTarget))
	}
	return precedes
}

// isHeldToLimit spots the value in "1.7 ≤ 3.0", which is no limit whatever its label says.
func (j judge) isHeldToLimit(n *graph.Node) bool {
	next := n.ID + 1
	return n.Against == m.Absent && next < len(j.Nodes) && j.Nodes[next].Against == n.ID && j.Node(next).Role().Is(m.AnyLimit)
}

// isGreatest tells whether a power is the one that a number called the greater should repeat.
func (j judge) isGreatest(source, n *graph.Node) bool {
	greater := j.greaterPower(n)
	return greater != nil && math.Abs(source.Base()/greater.Base()-1) < 0.01
}

// greaterPower returns the greater of the conducted and the radiated power, if both are printed.
func (j judge) greaterPower(at *graph.Node) *graph.Node {
	conducted, radiated := j.FinalPower(at, m.Power), j.FinalPower(at, j.RadiatedRole(at))
	switch {
	case conducted == nil || radiated == nil:
		return nil
	case conducted.Base() > radiated.Base():
		return conducted
	}
	return radiated
}

// isJustGiven tells whether a radiated power follows at once on the power and the gain that it is worked from.
func isJustGiven(t *graph.Term, n *graph.Node) bool {
	const reach = 5
	given := t.FindRole(m.Gain) != nil
	t.Leaves(func(leaf *graph.Term) {
		given = given && leaf.Node != nil && !(leaf.Node.IsRepeat() && leaf.Node.Term.Reading.Unit == leaf.Reading.Unit) && leaf.Node.ID < n.ID && n.ID-leaf.Node.ID <= reach && leaf.Node.Passage == n.Passage
	})
	return given
}

// isEmissionLimit spots the limits on output power of a radio test report, which are no exposure limits.
func isEmissionLimit(n *graph.Node, r m.Reading) bool {
	power := graph.ToBase(r, n.Value)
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
	mm := math.Round(graph.ToBase(r, n.Value)*1e6) / 1e6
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
