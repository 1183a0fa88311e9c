package judge

import (
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// trialRows is how many rows of a column are searched in depth before it is taken for an input.
const trialRows = 2

// column judges the numbers under one heading. What explains most of them pins the
// column's meaning, and a row that it fails on is the mistake.
func (j judge) column(nodes []*graph.Node) {
	outcomes := make([]outcome, 0, len(nodes))
	matched := false
	for _, n := range nodes {
		if !isAudited(n) || len(n.ResultOf) > 0 && j.worked(n) {
			continue
		}
		depth := j.depthFor(n)
		if !matched && len(outcomes) >= trialRows && (len(outcomes) >= 4*trialRows || !n.Role().Is(m.AnyResult|m.AnyLimit)) {
			depth = plain // nothing far-fetched has explained a row so far: it is a column of inputs
		}
		outcomes = append(outcomes, j.explainWithin(bind.ScopeOf(n), n.Readings, depth))
		o := &outcomes[len(outcomes)-1]
		matched = matched || o.match != nil && (o.isTrusted() || o.match.luck < labelledLuck)
	}
	usual := j.habitOf(outcomes)
	var failed []outcome
	for _, o := range outcomes {
		followsHabit := usual != nil && o.match != nil && patternOf(o.match.reading, o.match.term) == usual.pattern
		if usual != nil && !followsHabit && (o.match == nil || o.match.term.Doubt > m.Likely || o.match.reading.Role != usual.example.reading.Role) {
			if a := j.retrace(o.node, usual); a != nil && a.fit >= graph.RoundedTwice && (o.match == nil || assumes(o.match.term) || !assumes(a.term)) {
				o.match, followsHabit = a, true
			}
		}
		switch original := j.copiedMistake(o.node, o.node.Best()); {
		case followsHabit:
			j.accept(o.node, o.match)
		case original != nil && o.match == nil:
			j.acceptAsRepeat(o.node, o.node.Best(), original)
		case o.match == nil || !o.isTrusted() || !j.standsAlone(&o, len(outcomes), usual):
			failed = append(failed, o)
		default:
			j.acceptException(&o, len(outcomes), usual)
		}
	}
	j.accuseRows(failed, len(outcomes)-len(failed), usual)
}

// standsAlone tells whether a row's own match is believed although the other rows do not share it.
// One row that fits by chance proves nothing.
func (j judge) standsAlone(o *outcome, rows int, usual *habit) bool {
	a := o.match
	switch {
	case a.reading.Doubt == m.Remote:
		return rows == 1 && a.luck <= habitLuck/2 && a.reading.Role.Is(m.AnyPower) && precedes(a.term, o.node)
	case rows == 1 || a.term.Doubt <= m.Likely:
		return true
	case usual != nil && a.term.Doubt == m.Remote:
		return false
	case o.node.Bare, a.reading.Contrary && (assumes(a.term) || a.term.Variant != nil || a.reading.Role.Is(m.AnyPower) && rows > 2):
		return false
	case usual != nil && (a.reading.Contrary && !usual.example.reading.Contrary || assumes(a.term) && !assumes(usual.example.term)):
		return false
	case usual != nil:
		return a.reading.Role == usual.example.reading.Role && a.reading.Unit == usual.example.reading.Unit && a.luck <= labelledLuck/2 || a.luck <= bareLuck && a.reading.Doubt < m.Remote
	}
	return !a.reading.Contrary && a.luck*float64(min(rows, 8)) <= labelledLuck || a.luck <= bareLuck/2
}

// acceptException accepts a row that is worked in a way of its own, unless that way
// is to start from a lower power of the row than all the others do.
func (j judge) acceptException(o *outcome, rows int, usual *habit) {
	if usual != nil && usual.rows == rows-1 && usual.rows > 1 {
		if a := j.retrace(o.node, usual); a != nil && a.fit == graph.Misses && j.startsLower(o.node, o.match.term, a.term) {
			j.convict(o.node, a)
			return
		}
	}
	j.accept(o.node, o.match)
}

func (j judge) startsLower(n *graph.Node, own, usual *graph.Term) bool {
	powerInRow := func(t *graph.Term) bool {
		return t.Node != nil && t.Role().Is(m.AnyPower) && j.InRecord(t.Node, n.Record)
	}
	taken, due := own.Find(powerInRow), usual.Find(powerInRow)
	return taken != nil && due != nil && taken.Node != due.Node && own.Value < usual.Value && len(own.Faults()) == 0 &&
		(own.FindRole(m.Duty|m.Loss) == nil || usual.FindRole(m.Duty|m.Loss) != nil) && due.Uses(taken.Node.Origin())
}

func assumes(t *graph.Term) bool {
	return t.IsAssumed() || slices.ContainsFunc(t.Args, assumes)
}

// accuseRows deals with the rows that nothing explains.
func (j judge) accuseRows(failed []outcome, explained int, usual *habit) {
	if explained == 0 && len(failed) > 1 && !isUniform(failed) {
		for _, o := range failed {
			if j.accuseWithCause(o); isSettled(o.node) {
				explained++
			}
		}
		if 2*explained < len(failed) {
			return
		}
	}
	for _, o := range failed {
		if isSettled(o.node) {
			continue
		}
		if usual != nil {
			if a := j.retrace(o.node, usual); a != nil && j.pins(usual, a, o.node) {
				j.charge(o.node, a, usual.vouchesFor(o.node, a))
				continue
			}
		}
		if j.accuse(o); usual != nil && !isSettled(o.node) {
			j.questionUncorrected(o.node, usual)
		}
	}
}

// isUniform tells whether all rows hold one value and should hold one other, as a wrong limit does.
func isUniform(outcomes []outcome) bool {
	return !slices.ContainsFunc(outcomes, func(o outcome) bool {
		return o.node.Value != outcomes[0].node.Value || !o.node.Role().Is(m.AnyLimit|m.Gain) || o.node.Cues.Has(m.SaysDirectional)
	})
}
