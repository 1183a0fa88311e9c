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
		if !isCertain && (a.fit != graph.Near || n.Width(a.reading) > 0.02 || a.reading.Contrary || a.term.Cost > 5 || a.term.Relation != nil && a.term.Relation.Doubt > m.Likely) {
			continue
		}
		// Among sound calculations, take one that nearly fits, then one with a cause, then the closest.
		rank := min(gulf(n, a), 9) + float64(a.term.Cost)/2
		switch {
		case a.fit == graph.Near:
			rank -= 40
		case hasCause && c.Specific:
			rank -= 20
		case a.contested && a.reading.Role == m.SafeDistance && !n.InTable() && !hasCause, isLikelyMisread(n, a):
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
		j.charge(n, best, false)
	} else if len(o.misses) > 0 {
		n.Doubts = "it does not follow from the inputs that were found, but it is not certain that those are the ones meant"
	}
}

// isLikelyMisread spots a number so far from a calculation that the two hardly belong together.
func isLikelyMisread(n *graph.Node, a *attempt) bool {
	isLabelledLevel := a.reading.Role.Is(m.AnyPower|m.HighestGain) && a.reading.Unit.IsLog() && a.term.Doubt <= m.Likely && n.Assigned
	return gulf(n, a) > widestGulf && (a.term.Doubt > m.Sure && !isLabelledLevel || a.reading.Role.Is(m.AnyLimit))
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
