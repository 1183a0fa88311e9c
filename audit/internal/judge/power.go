package judge

import (
	"math"
	"slices"

	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// powerMustFollow tells a power that is worked out from one that is measured or declared.
func (j judge) powerMustFollow(n *graph.Node, a *attempt) bool {
	t := a.term
	switch {
	case j.ToleranceOf(n) != nil || t.Doubt > m.Likely:
		return false // a power with a tolerance is declared
	case t.Relation == nil:
		return !n.Cues.Has(m.SaysGreater) || j.isGreatest(t.Node, n)
	case a.reading.Role != m.Power:
		return j.radiatedMustFollow(n, t)
	case t.Relation.Backward:
		eirp := t.Args[0].Node
		isFromField := eirp != nil && eirp.State != graph.Open && eirp.Term.FindRole(m.FieldStrength) != nil && !n.Cues.Has(m.SaysMeasured)
		return (precedes(t, n) || isFromField) && (n.InTable() || n.Step < 1)
	case t.Args[len(t.Args)-1].Role() == m.Tolerance:
		return j.maximumMustFollow(n, a)
	}
	return precedes(t, n)
}

func (j judge) radiatedMustFollow(n *graph.Node, t *graph.Term) bool {
	holdsTuneUp := func(part *graph.Term) bool {
		return part.Role() == m.Tolerance || part.Node != nil && part.Node.Cues.Has(m.SaysTuneUp|m.SaysMaximum) && part.Role().Is(m.AnyPower)
	}
	switch {
	case n.Cues.Has(m.SaysTuneUp) && t.Find(holdsTuneUp) == nil:
		return false // it is declared, with a margin of the maker's choosing
	case n.Cues.Has(m.SaysMeasured), t.FindRole(m.FieldStrength) == nil && j.statesField():
		return false // it is, or may be, a radiated measurement
	case n.InTable() && j.takesPowerFromOtherTable(t, n):
		return false // only the other rows can show that the two tables belong together
	}
	return (n.Assigned || n.Twin != m.Absent || n.Step < 1 && isJustGiven(t, n)) && (n.InTable() || precedes(t, n))
}

func (j judge) takesPowerFromOtherTable(t *graph.Term, n *graph.Node) bool {
	power := t.Find(func(part *graph.Term) bool { return part.Node != nil && part.Role().Is(m.AnyPower) })
	return power != nil && power.Node.InTable() && power.Node.Table != n.Table
}

// maximumMustFollow is for a power that should be a target plus its tolerance.
func (j judge) maximumMustFollow(n *graph.Node, a *attempt) bool {
	target, tolerance := a.term.Args[0], a.term.Args[1]
	base := target.Node
	if base == nil {
		return false
	}
	// A "maximum power" inside the tolerance may be the highest that was measured.
	isInside := math.Abs(math.Log(n.Base()/target.Value)) < math.Log(tolerance.Value) && math.Mod(n.Value, 0.5) != 0
	mayBeMeasured := isInside && a.reading.Unit.IsLog() && !n.Cues.Has(m.SaysTuneUp)
	isLater := base.Stage() < n.Stage() && (n.InTable() || j.InOneBlock(base, n)) || precedes(a.term, n) && !n.Cues.Has(m.SaysTarget|m.SaysMeasured)
	return isLater && !mayBeMeasured && (n.Cues.Has(m.SaysMaximum) || tolerance.Node.Owner != m.Absent || base.Cues.Has(m.SaysTarget))
}

// precedes tells whether the powers that a term starts from come before a number, and not long before.
func precedes(t *graph.Term, n *graph.Node) bool {
	const reach = 8
	all := true
	t.Leaves(func(leaf *graph.Term) {
		l, isTolerance := leaf.Node, leaf.Role() == m.Tolerance
		if l == nil || !leaf.Reading.Role.Is(m.AnyPower|m.Tolerance|m.FieldStrength) {
			return
		}
		isAfter := l.ID > n.ID && l.Record == n.Record && (isTolerance || l.Stage() >= n.Stage())
		isLongBefore := !l.InTable() && n.ID-l.ID > reach && !isTolerance
		all = all && !isAfter && !isLongBefore
	})
	return all
}

// isJustGiven tells whether a radiated power follows at once on the power or field that it is worked from.
func isJustGiven(t *graph.Term, n *graph.Node) bool {
	const reach = 6
	given := t.FindRole(m.Gain|m.FieldStrength) != nil
	t.Leaves(func(leaf *graph.Term) {
		switch l := leaf.Node; {
		case leaf.Role().Is(m.Gain | m.TestRange): // the product's data may give these once for all
		case l == nil, l.ID >= n.ID, n.ID-l.ID > reach, l.Passage != n.Passage:
			given = false
		}
	})
	return given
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

// statesField tells whether the report holds a measured field strength, as opposed to a calculated one.
func (j judge) statesField() bool {
	return slices.ContainsFunc(j.binder.Nodes(m.FieldStrength), func(n *graph.Node) bool {
		return n.Role() == m.FieldStrength || n.Cues.Has(m.SaysMeasured)
	})
}
