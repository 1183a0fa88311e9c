package bind

import (
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// admits tells whether a term may explain the target under a reading. Doubt is that of its relation, for this label.
func (q *query) admits(t *graph.Term, r m.Reading, doubt m.Doubt) bool {
	rel := t.Relation
	switch {
	case r.Contrary && (doubt > m.Likely || !q.Target.Bare && !isPlain(t)):
		return false // one liberty is enough
	case r.Contrary && r.Role.Is(m.AnyPower) && rel != nil && !q.Target.InTable() && q.Target.IsLine() && q.takesPowerFromAfar(t):
		return false
	case rel == nil && r.Doubt == m.Remote && t.Reading.Unit == r.Unit:
		return false // a wrong unit label is proved by a conversion, not by a repeat
	case rel != nil && (rel.Backward || rel.Rule == catalog.ReportedSAR && doubt > m.Sure) && !q.cameFirst(t.Args[0], rel):
		return false
	case rel != nil && q.Target.Bare && q.Equation == nil && len(t.Args) > 0 && t.Value == t.Args[0].Value && !q.Target.InTable():
		return false // a factor of 1 proves nothing
	case r.Role.Is(m.AnyPower) && q.Equation == nil && !q.Wide:
		return rel == nil && t.Reading.Unit.IsLog() && !r.Unit.IsLog() || !q.looksAhead(t)
	}
	return true
}

func (q *query) takesPowerFromAfar(t *graph.Term) bool {
	if t.Node != nil {
		return t.Reading.Role.Is(m.AnyPower) && !t.Node.InTable() && t.Node.Passage != q.Target.Passage
	}
	return slices.ContainsFunc(t.Args, q.takesPowerFromAfar)
}

// isPlain tells whether a term is in no doubt, but for a distance or frequency that is taken for granted.
func isPlain(t *graph.Term) bool {
	if t.Doubt <= m.Likely || t.Relation == nil {
		return t.Doubt <= m.Likely || t.Doubt == m.Possible && t.Role().Is(m.Distance|m.Frequency)
	}
	return t.Doubt == m.Possible && slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return arg.Doubt == m.Possible }) &&
		!slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return !isPlain(arg) }) && t.Cost <= 8
}

// cameFirst tells whether a value was there before the target: printed earlier and, in a table, worked out already.
func (q *query) cameFirst(t *graph.Term, rel *relation.Relation) bool {
	n := t.Node
	if n == nil {
		return len(t.Args) == 0 || !t.Args[0].Role().Is(m.AnyPower) || q.cameFirst(t.Args[0], rel)
	}
	if n.State != graph.Open && q.isBeside(n) && n.Term.FindRole(m.FieldStrength) != nil {
		return true
	}
	return n.ID < q.Target.ID && (!rel.Backward || !q.Target.InTable() && !q.g.InOneBlock(n, q.Target) || n.State != graph.Open || n.Cues.Has(m.SaysMeasured))
}

// lastSteps are the cues of a power that is taken from the others, wherever it stands among them.
const lastSteps = m.SaysGreater | m.SaysRounded

// looksAhead tells whether a power would be explained by a later one that is more likely worked from it.
func (q *query) looksAhead(t *graph.Term) bool {
	n := t.Node
	if n == nil {
		return slices.ContainsFunc(t.Args, q.looksAhead)
	}
	if !t.Reading.Role.Is(m.AnyPower) {
		isExposure := n.Role() == m.FieldLimit || n.Role() == m.EField && (n.ID > q.Target.ID || n.Cues.Has(m.SaysResult) || q.g.Topics.Has(m.OnEU))
		return t.Reading.Role == m.FieldStrength && !t.Reading.Unit.IsLog() && isExposure
	}
	if n.State == graph.Open && q.isBeside(n) && (n.Cues.Has(lastSteps) || q.isWorkedFromTarget(n)) {
		return true
	}
	if n.ID < q.Target.ID {
		return n.State == graph.Open && n.Cues.Has(m.SaysGreater) && n.Record == q.Target.Record && n.Passage == q.Target.Passage
	}
	if q.g.ToleranceOf(q.Target) != nil || t.Reading.Role > q.wanted && !q.Target.Cues.Has(m.SaysGreater) {
		return true
	}
	if n.State != graph.Open || q.Target.Cues.Has(lastSteps) {
		return false
	}
	if t.Reading.Role < q.wanted {
		return q.wanted != q.Target.Role() || q.Target.Stage()%4 == 0 && q.rowHasField()
	}
	isDeclared := q.g.ToleranceOf(n) != nil || n.Low != n.Value
	return !isDeclared && n.Stage() >= q.Target.Stage() && (n.Stage() > q.Target.Stage() || !t.Reading.Unit.IsLog() || q.Target.Best().Unit.IsLog())
}

// isWorkedFromTarget tells whether the way from what was measured to a power leads through the target, an EIRP.
func (q *query) isWorkedFromTarget(power *graph.Node) bool {
	if q.Target.Role() != m.EIRP || power.Cues.Has(m.SaysMeasured) {
		return false
	}
	return power.Role() == m.ERP && q.rowHas(m.Power|m.FieldStrength) || power.Role() == m.Power && q.rowHasField()
}

// rowHasField tells whether the row holds a field strength that is printed as one, with its unit.
func (q *query) rowHasField() bool {
	return slices.ContainsFunc(q.members, func(member m.Member) bool {
		n := q.g.Node(member.Quantity)
		return n.Role() == m.FieldStrength && n.Unit != m.None
	})
}
