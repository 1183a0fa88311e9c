package judge

import (
	"cmp"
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

// suspicion is a calculation that a number should have followed, and the slip that would explain why it does not.
type suspicion struct {
	*attempt
	cause    cause.Cause
	hasCause bool
}

// accuse finds a number wrong if it is beyond doubt what it should follow from.
func (j judge) accuse(o outcome) {
	j.accuseIf(o, func(suspicion) bool { return true })
}

// accuseWithCause is for a column in which no row follows. The audit has then more
// likely misread the table than the lab miscalculated it, unless a known slip says otherwise.
func (j judge) accuseWithCause(o outcome) {
	n := o.node
	j.accuseIf(o, func(s suspicion) bool {
		isKnownSlip := s.cause.Weight == cause.Telling || s.cause.Weight == cause.Plausible && s.term.Doubt == m.Sure
		return s.fit == graph.Near || isKnownSlip && n.Width(s.reading) < 0.1
	})
	if !isSettled(n) {
		n.Doubts = "no row of this column follows from the inputs that were found, so one may have been missed"
	}
}

func (j judge) accuseIf(o outcome, admits func(suspicion) bool) {
	n := o.node
	var best *attempt
	bestRank := math.Inf(1)
	for i := range o.misses {
		s := suspicion{attempt: &o.misses[i]}
		if !j.mustFollow(n, s.attempt) {
			continue
		}
		if s.cause, s.hasCause = cause.Of(j.Graph, n, s.reading, s.term); !admits(s) || !s.isCertain(n) {
			continue
		}
		if rank := s.rank(n); rank < bestRank {
			best, bestRank = s.attempt, rank
		}
	}
	if best == nil && o.match == nil {
		best = cmp.Or(j.missedGreater(n), j.missedHighest(n))
	}
	if best != nil {
		j.charge(n, best, false)
	} else if len(o.misses) > 0 {
		n.Doubts = "it does not follow from the inputs that were found, but it is not certain that those are the ones meant"
	}
}

// isCertain tells whether the calculation is surely the one meant: by its labels, by a telling slip, or by all but fitting.
func (s suspicion) isCertain(n *graph.Node) bool {
	width := n.Width(s.reading)
	isToldBySlip := s.cause.Weight == cause.Telling && width < 0.1 && s.reading.Doubt <= m.Likely
	isUsual := !s.reading.Contrary && s.term.Cost <= stretched && (s.term.Relation == nil || s.term.Relation.Doubt <= m.Likely)
	return isSound(*s.attempt) || isAgreed(n, s.attempt) || isToldBySlip || s.fit == graph.Near && width <= 0.02 && isUsual
}

// rank is lowest for a calculation that nearly fits, then for one with a telling slip, then for the closest.
// It is infinite for one that the number hardly belongs with.
func (s suspicion) rank(n *graph.Node) float64 {
	rank := min(gulf(n, s.attempt), 9) + float64(s.term.Cost)/2
	switch {
	case s.fit == graph.Near:
		return rank - 40
	case s.cause.Weight == cause.Telling:
		return rank - 20
	case s.contested && s.reading.Role == m.SafeDistance && !n.InTable() && !s.hasCause && !isLeafAt(s.term, n.ID-1), isLikelyMisread(n, s.attempt):
		return math.Inf(1)
	}
	return rank
}

// missedGreater returns what a power that is called the greater of two should be, if it is neither.
func (j judge) missedGreater(n *graph.Node) *attempt {
	if !n.Cues.Has(m.SaysGreater) || n.Role() != m.Power || !n.IsLine() && !n.InTable() {
		return nil
	}
	greater := j.greaterPower(n)
	if greater == nil || n.Fit(n.Best(), greater.Leaf()) != graph.Misses {
		return nil
	}
	return &attempt{reading: n.Best(), term: greater.Leaf()}
}

// missedHighest returns what "the highest result" should be, in a conclusion right after a table, if no row has it.
func (j judge) missedHighest(n *graph.Node) *attempt {
	const reach = 4
	if n.InTable() || !n.Cues.Has(m.SaysMaximum) || !n.Role().Is(m.ExclusionValue|m.Density) || !j.isHeldToLimit(n) || len(n.ResultOf) > 0 {
		return nil
	}
	last := n.ID - 1
	for ; last >= 0 && !j.Node(last).InTable(); last-- {
		if n.ID-last > reach || j.Node(last).Role().Is(m.AnyPower|m.AnyResult) {
			return nil
		}
	}
	var highest *graph.Node
	for id := last; id >= 0 && j.Node(id).Table == j.Node(last).Table; id-- {
		o := j.Node(id)
		isLike := slices.ContainsFunc(n.Readings, func(r m.Reading) bool {
			return r.Role == o.Role() && r.Unit == o.Best().Unit && r.Role.Is(m.ExclusionValue|m.Density)
		})
		if isLike && (!isSettled(o) || highest != nil && highest.Role() != o.Role()) {
			return nil
		}
		if isLike && (highest == nil || o.Value > highest.Value) {
			highest = o
		}
	}
	if highest == nil {
		return nil
	}
	return &attempt{reading: highest.Reading, term: highest.Leaf(), fit: n.Fit(highest.Reading, highest.Leaf())}
}

func isLeafAt(t *graph.Term, id int) bool {
	return slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return arg.Node != nil && arg.Node.ID == id })
}

// isLikelyMisread spots a number so far from a calculation that the two hardly belong together.
func isLikelyMisread(n *graph.Node, a *attempt) bool {
	isLabelledLevel := a.reading.Role.Is(m.AnyPower|m.HighestGain) && a.reading.Unit.IsLog() && a.term.Doubt <= m.Likely && n.Assigned
	return gulf(n, a) > widestGulf && (a.term.Doubt > m.Sure && !isLabelledLevel || a.reading.Role.Is(m.AnyLimit))
}

// gulf is the logarithm of the factor between a number and a calculation.
func gulf(n *graph.Node, a *attempt) float64 {
	return math.Abs(math.Log(math.Abs(n.BaseAs(a.reading) / a.term.Value)))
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
