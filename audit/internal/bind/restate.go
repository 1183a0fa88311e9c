package bind

import (
	"math"
	"slices"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// qualifiers tell one power of a radio from another.
const qualifiers = m.SaysTarget | m.SaysTuneUp | m.SaysAverage | m.SaysMeasured | m.SaysMinimum | m.SaysSum

// restatements returns the printed numbers that the target may say again, in the same unit or another.
func (q *query) restatements(r m.Reading, budget int16) []*graph.Term {
	target := q.Target
	if !r.Role.Is(q.roles | m.AnyPower) {
		return nil
	}
	in := relation.Input{Roles: r.Role}
	if target.Cues.Has(m.SaysGreater) || target.OperandOf != m.Absent && r.Role.Is(m.AnyPower) {
		in.Roles = m.AnyPower
	}
	if r.Role == m.Distance && target.OperandOf == m.Absent && target.Twin == m.Absent && (!target.InTable() || target.Step >= 1) {
		return nil // a distance is declared, unless it is another one converted
	}
	if twin := q.g.Node(target.Twin); twin != nil {
		doubt := m.Sure
		if q.g.ToleranceOf(twin) != nil { // it may restate the target or the maximum
			doubt = m.Possible
		}
		if terms := q.appendLeaves(nil, twin, relation.Input{Roles: r.Role}, doubt, int16(doubt)); len(terms) > 0 {
			for _, t := range terms {
				if !twin.Bare {
					t.Doubt = max(doubt, min(t.Doubt, m.Likely)) // the two vouch for each other's role
				}
			}
			return terms
		}
	}
	if r.Role.Is(m.AnyLimit) && target.OperandOf == m.Absent && (r.Doubt > m.Sure || !q.repeatsLimit(r)) {
		return nil
	}
	if before := q.g.Node(target.ID - 1); before != nil && !target.InTable() && before.Value == target.Value && before.Reading.Unit == r.Unit && q.isSameName(before) {
		return q.appendLeaves(nil, before, in, m.Sure, 0)
	}
	terms, settled := q.restated[:0], false
	if q.members != nil && target.Twin == m.Absent {
		terms, settled = q.near(terms, in)
		if settled = settled && (target.InTable() || !target.Cues.Has(m.SaysGreater)); r.Role.Is(m.AnyResult) {
			settled = target.InTable() && q.rowHas(m.AnyPower|m.FieldStrength) && (r.Role != m.SAR || q.rowHas(m.ScaleFactor|m.Distance))
		}
	}
	if settled && r.Role.Is(m.AnyPower) {
		terms = q.appendWorkedAbove(terms, in)
	}
	kept := terms[:0]
	keep := func(source *graph.Term, inRow bool) {
		if source.Cost > budget {
			return
		}
		t := *source
		if doubt, ok := q.restateDoubt(&t, r, inRow); ok {
			t.Cost += 2 * int16(max(doubt, t.Doubt)-t.Doubt)
			if t.Reading.Unit == r.Unit && t.Node.Step > target.Step && t.Node.Value != target.Value {
				t.Cost += 4 // a repeat seldom has more digits than its source
			}
			isWorkedFromIt := !inRow && target.InTable() && t.Node.InTable() && t.Node.Cues.Has(m.SaysTarget) && !target.Cues.Has(m.SaysTarget)
			if isWorkedFromIt || target.Cues.Has(m.SaysDirectional) && t.Node.State == graph.Open {
				t.Cost += 6 // it is more likely worked out than copied
			}
			t.Doubt = max(t.Doubt, doubt)
			kept = append(kept, q.term(t))
		}
	}
	for _, t := range terms {
		keep(t, true)
	}
	if (!settled || q.opensRow(r)) && budget > 0 {
		for _, t := range q.elsewhere(in) {
			if !settled || !t.Node.InTable() && t.Node.State == graph.Verified && t.Node.ID < target.ID {
				keep(t, false)
			}
		}
	}
	q.restated = kept
	return kept
}

// opensRow spots the power in mW that a row starts from. It may carry on from one that the prose has worked out.
func (q *query) opensRow(r m.Reading) bool {
	return q.Target.InTable() && r.Role == m.Power && !r.Unit.IsLog() && !slices.ContainsFunc(q.members, func(member m.Member) bool {
		n := q.g.Node(member.Quantity)
		return n != q.Target && (n.Role() == m.Power || n.Role().Is(m.AnyPower|m.FieldStrength) && n.ID < q.Target.ID)
	})
}

// appendWorkedAbove adds a power that an equation just above the target's table ends in, if it has the target's digits.
func (q *query) appendWorkedAbove(terms []*graph.Term, in relation.Input) []*graph.Term {
	const reach = 4
	first, _ := q.extent()
	for id := max(0, first-reach); id < first; id++ {
		if n := q.g.Node(id); n.Value == q.Target.Value && n.Unit == q.Target.Unit && len(n.ResultOf) > 0 {
			terms = q.appendLeaves(terms, n, in, m.Likely, 1)
		}
	}
	return terms
}

// elsewhere returns the numbers outside the row that the target may repeat.
func (q *query) elsewhere(in relation.Input) []*graph.Term {
	if terms, ok := q.recall(&in, anywhere); ok {
		return terms
	}
	return q.remember(&in, anywhere, q.outward(q.gathered[:0], in, anywhere))
}

// repeatsLimit tells whether the target may repeat a limit that is worked out elsewhere.
func (q *query) repeatsLimit(r m.Reading) bool {
	return r.Role.Is(m.PowerLimit|m.DensityLimit) && (!q.rowHas(m.Frequency) || q.rowHas(r.Role))
}

func (q *query) rowHas(roles m.Role) bool {
	return slices.ContainsFunc(q.members, func(member m.Member) bool {
		n := q.g.Node(member.Quantity)
		return n != q.Target && n.Role().Is(roles) && !n.Bare
	})
}

// restateDoubt weighs whether the target is meant to be the same as a source. It may rule that out.
func (q *query) restateDoubt(t *graph.Term, r m.Reading, inRow bool) (m.Doubt, bool) {
	target, source := q.Target, t.Node
	from, sameUnit := t.Reading.Unit, t.Reading.Unit == r.Unit
	switch {
	case from.Dimension() != r.Unit.Dimension(), target.Bare && target.OperandOf == m.Absent && source.Bare && source.State == graph.Open && sameUnit:
		return 0, false
	case !inRow && r.Unit.IsLog() && !from.IsLog() && target.Step >= 1 && math.Abs(r.Unit.FromBase(t.Value)-target.Value) > 0.1 && r.Role.Is(m.AnyPower):
		return m.Possible, true // any power is within half a decibel of a whole one
	case target.OperandOf != m.Absent:
		return m.Sure, source.ID < target.ID || source.OperandOf == m.Absent
	case r.Role == m.PowerLimit && source.State != graph.Open && source.InTable() && target.Against != m.Absent && q.g.Node(target.Against).Origin().Table == source.Table:
		t.Doubt = min(t.Doubt, m.Likely) // a comparison that repeats a row
		return m.Likely, true
	case r.Role.Is(m.AnyLimit):
		return m.Possible, source.State != graph.Open && (source.ID < target.ID || inRow)
	case r.Role == m.Distance:
		return m.Possible, inRow && !sameUnit && source.ID < target.ID
	case r.Role.Is(m.AnyResult):
		return q.repeatDoubt(source, inRow, sameUnit)
	case source.Low != source.Value && target.Cues.Has(m.SaysMeasured) && !target.Cues.Has(m.SaysTuneUp):
		return 0, false // a measurement lies anywhere in the declared range
	case sameUnit && source.Value == target.Value && source.Step < 0.1 && source.Role() == target.Role() && len(source.ResultOf) > 0 && source.ID < target.ID:
		return m.Likely, true
	case source.Bare && source.State == graph.Open && !target.Bare:
		return m.Remote, true
	case !target.InTable() && q.isSameName(source) && from.IsLog() && !r.Unit.IsLog():
		return m.Likely, true
	case r.Unit.IsLog() && !from.IsLog() && source.Term != nil && source.Term.Node != nil && source.Term.Reading.Unit == r.Unit && inRow:
		return 0, false // there and back again
	case inRow && target.InTable() && source.Cues == target.Cues && source.Role() == r.Role && r.Role.Is(m.EIRP|m.ERP) && from.IsLog() && !r.Unit.IsLog():
		return m.Sure, true
	case r.Role == m.FieldStrength && sameUnit && target.Role() == m.EField:
		return 0, false // a result does not become a measurement by being repeated
	case target.Cues.Has(m.SaysRounded) && r.Role == m.Power && !r.Unit.IsLog() && (inRow || !target.InTable() && source.Passage == target.Passage):
		return m.Likely, !source.Cues.Has(m.SaysRounded)
	case target.Cues.Has(m.SaysGreater) && (inRow || q.g.InOneBlock(source, target)):
		return m.Likely, true
	case source.ID > target.ID && (source.OperandOf != m.Absent || sameUnit && !inRow), sameUnit && (target.Step >= 1 || target.Cues.Has(m.SaysTarget)) && source.Value != target.Value && r.Unit.IsLog():
		return 0, false
	case r.Role == m.Gain && !sameUnit:
		return m.Likely, r.Unit == m.Numeric || source.ID < target.ID && (from != m.Numeric || inRow) || r.Unit == m.DBd && inRow && target.InTable()
	case source.ID > target.ID && (sameUnit && (inRow || !target.InTable()) || r.Unit.IsLog() && !from.IsLog()),
		source.ID > target.ID && !inRow && !target.InTable() && source.Twin != target.ID && !q.g.InOneBlock(source, target):
		return 0, source.Low != source.Value && inRow // as a rule, the decibels come first
	case sameUnit && inRow && source.Low != source.Value && target.Cues.Has(m.SaysMaximum) && target.Cues.Has(m.SaysTuneUp):
		return m.Likely, true
	case r.Unit.IsLog() && !from.IsLog() && source.Cues.Has(m.SaysAverage) && !target.Cues.Has(m.SaysAverage) && (source.ID+1 != target.ID || target.Cues.Has(m.AnyPowerCue)):
		return m.Possible, true
	case r.Unit.IsLog() && !from.IsLog() && source.Step >= 1 && target.Step < 0.1 && source.ID+1 != target.ID:
		return m.Possible, true // the power to the nearest mW
	case sameUnit:
		return m.Possible, !inRow || source.Low != source.Value || source.Term != nil
	case source.Cues.Has(m.SaysTarget) && !target.Cues.Has(m.SaysTarget) && target.Cues.Has(m.SaysMaximum):
		return m.Possible, true
	case target.Cues&qualifiers&^source.Cues != 0 || source.Cues&^target.Cues&(m.SaysMinimum|m.SaysMeasured) != 0 && !inRow || source.Feeds.Is(r.Role) && !inRow:
		return m.Possible, true
	case inRow && !target.InTable() && !r.Unit.IsLog() && source.Cues&(qualifiers|m.SaysMaximum|m.SaysConducted) != target.Cues&(qualifiers|m.SaysMaximum|m.SaysConducted) && source.ID+1 != target.ID:
		return m.Possible, true
	case r.Unit.IsLog() && inRow && !q.isOnlyPower(source) && (source.ID+1 != target.ID || (source.Cues ^ target.Cues).Has(qualifiers|m.SaysMaximum|m.SaysConducted|m.SaysPeak)):
		return m.Possible, true
	case !inRow && (target.InTable() || target.ID-source.ID > 2 || target.Cues&m.Heads != source.Cues&m.Heads || !from.IsLog()):
		return m.Possible, true
	}
	return m.Likely, true
}

// repeatDoubt weighs a result against another that it may repeat, as a conclusion or summary does.
func (q *query) repeatDoubt(source *graph.Node, inRow, sameUnit bool) (m.Doubt, bool) {
	target := q.Target
	switch {
	case inRow && target.InTable():
		return m.Possible, !sameUnit && (source.State != graph.Open || source.Role() == m.HField && source.ID < target.ID) || source.State == graph.Verified && source.Cues.Has(m.SaysReported)
	case source.ID > target.ID: // a summary that stands before its table
		return m.Possible, source.InTable() && (target.InTable() || !q.hasFreshPower(nil)) && source.State != graph.Open
	case !target.InTable() && q.hasFreshPower(source):
		return 0, false
	case source.State == graph.Open && source.Role() != q.wanted:
		return 0, false
	case source.State == graph.Open && (target.InTable() || source.Role() == m.SAR || source.Role() == m.SafeDistance):
		return m.Remote, true
	}
	return m.Likely, true
}

// hasFreshPower tells whether the prose since a source states a power that no result has
// used yet. The target then belongs to that power, and repeats nothing.
func (q *query) hasFreshPower(source *graph.Node) bool {
	const reach = 16
	for id := q.Target.ID - 1; id >= max(0, q.Target.ID-reach) && (source == nil || id > source.ID); id-- {
		n := q.g.Node(id)
		if n.InTable() || n.State != graph.Open && n.Role() == q.wanted {
			break
		}
		if n.Role().Is(m.AnyPower) && !n.Bare && !n.Quoted && !n.Feeds.Is(q.wanted) && !n.IsRepeat() {
			return true
		}
	}
	return false
}

// isOnlyPower tells whether a source is the one power of its role that is stated before the target.
func (q *query) isOnlyPower(source *graph.Node) bool {
	nodes := q.Nodes(source.Role())
	return source.Role().Is(m.AnyPower) && len(nodes) > 1 && nodes[0] == source && nodes[1] == q.Target
}

// isSameName tells whether a passage has given the target's label to a number before it.
func (q *query) isSameName(source *graph.Node) bool {
	target := q.Target
	return source.ID < target.ID && source.Passage == target.Passage && source.Subject.Radios == target.Subject.Radios &&
		source.Cues == target.Cues && target.Cues.Has(m.AnyPowerCue)
}
