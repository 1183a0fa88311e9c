package judge

import (
	"slices"
	"strings"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// noteUnchecked gives a reason to every number that looks like a result and was not recomputed.
func (j judge) noteUnchecked() {
	for id := range j.Nodes {
		switch n := j.Node(id); {
		case !j.looksDerived(n):
			n.Doubts = ""
		case n.Disputed:
		case n.Bare:
			n.Doubts = "nothing says what this number is, and no formula explains it"
		case len(n.ResultOf) > 0:
			n.Doubts = "the equation before it could not be read whole"
		default:
			if missing := j.missingInputs(n); missing != "" {
				n.Doubts = missing
			} else if n.Doubts == "" {
				n.Doubts = "no known formula explains it"
			}
		}
	}
}

func (j judge) looksDerived(n *graph.Node) bool {
	if isSettled(n) || n.Background || n.Quoted || n.OperandOf != m.Absent && !n.Disputed || len(n.Readings) == 0 {
		return false
	}
	r := n.Best()
	isEnd := n.Feeds&^r.Role == 0 // nothing is worked from it, though it may be repeated
	switch {
	case len(n.ResultOf) > 0, n.Disputed:
		return true
	case n.Bare:
		return n.Feeds == 0 && n.Reading.Role == 0 && n.Step < 0.1 && j.isAmongNumbers(n) && r.Role != m.Frequency
	case r.Role == m.PowerLimit:
		return !j.isEmissionLimit(n, r) && (n.InTable() || n.Cues.Has(m.SaysLimit))
	case r.Role == m.SafeDistance:
		return !isRoundDistance(n, r) && isEnd
	case r.Role.Is(m.SAR | m.EField | m.HField):
		return !n.Cues.Has(m.SaysMeasured) && !n.Feeds.Is(m.SAR|m.AnyPower|m.FieldStrength|r.Role&m.HField) && (isEnd || n.Cues.Has(m.SaysEstimated))
	case r.Role.Is(m.AnyPower) && !n.InTable():
		isTakenFromAbove := n.Doubts != "" || !n.Cues.Has(m.AnyPowerCue) && j.FinalPower(n, m.AnyPower) != nil
		return isTakenFromAbove && n.Step < 1 && j.isHeldToLimit(n) // the conclusion rests on it
	case r.Role.Is(m.AnyPower):
		return !n.Cues.Has(m.SaysMeasured) && !n.Feeds.Is(m.Power) && j.followsPower(n)
	}
	return r.Role.Is(m.AnyResult|m.AnyLimit|m.NearField|m.ScaleFactor) && min(r.Doubt, n.Readings[0].Doubt) <= m.Likely && (r.Role != m.HighestGain || n.Step < 0.1)
}

// isAmongNumbers tells a value in a table, or in what is left of one, from a stray number in prose.
func (j judge) isAmongNumbers(n *graph.Node) bool {
	if n.InTable() || n.Assigned {
		return true
	}
	return slices.ContainsFunc([]int{n.ID - 1, n.ID + 1}, func(id int) bool {
		if id < 0 || id >= len(j.Nodes) || !j.Node(id).Bare || j.Node(id).OperandOf != m.Absent {
			return false
		}
		a, b := n.Span, j.Node(id).Span
		return a.Block == b.Block && max(a.Start-b.End, b.Start-a.End) <= 3 || max(a.Block-b.Block, b.Block-a.Block) == 1 && max(a.Start, b.Start) == 0
	})
}

// followsPower tells whether a power stands in a row with another that it was surely worked from.
func (j judge) followsPower(n *graph.Node) bool {
	return slices.ContainsFunc(j.Records[n.Record].Members, func(member m.Member) bool {
		o := j.Node(member.Quantity)
		isSource := o.Role() == m.Power && n.Role() != m.Power || o.Role() == m.FieldStrength || o.Role() == n.Role() && o.Best().Unit.IsLog() && !n.Best().Unit.IsLog()
		return isSource && !o.Bare && (o.Term == nil || !o.Term.Uses(n))
	})
}

// missingInputs names the inputs that the likeliest relation for a number lacks.
func (j judge) missingInputs(n *graph.Node) string {
	relations := slices.DeleteFunc(slices.Clone(relation.For(n.Role())), func(rel *relation.Relation) bool {
		return rel.Topic != 0 && !j.Topics.Has(rel.Topic) || rel.Wants != 0 && !n.Cues.Has(rel.Wants) || rel.Doubt > m.Likely || rel.Gathers
	})
	j.binder.Begin(bind.ScopeOf(n))
	var fewest []string
	for i, rel := range relations {
		var missing []string
		for _, in := range rel.Inputs {
			if !slices.ContainsFunc(j.binder.Supply(in), isStated) {
				missing = append(missing, j.nameOfMissing(in))
			}
		}
		if i == 0 || len(missing) < len(fewest) {
			fewest = missing
		}
	}
	if len(fewest) == 0 {
		return ""
	}
	return "no " + strings.Join(slices.Compact(fewest), " and no ") + " was found for it"
}

func (j judge) nameOfMissing(in relation.Input) string {
	if in.Roles == m.EIRP && len(j.binder.Supply(relation.Input{Roles: m.Power})) > 0 {
		return graph.RoleName(m.Gain)
	}
	return graph.RoleName(in.Roles)
}

// isStated tells whether a term rests on printed numbers alone.
func isStated(t *graph.Term) bool {
	return t.Node != nil && t.Doubt < m.Remote || t.Relation != nil && !slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return !isStated(arg) })
}
