package judge

import (
	"fmt"
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/cause"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// accept settles a number as following from a calculation.
func (j judge) accept(n *graph.Node, a *attempt) {
	j.settle(n, graph.Verified, a)
	if a.reading.Role == m.ExclusionValue && n.Model != nil { // a report that works a method need not name it
		j.Topics |= m.OnSARExclusion
	}
	switch v := a.term.Variant; {
	case v != nil && v.Noteworthy:
		plain := *a.term
		plain.Variant, plain.Value = nil, a.term.Relation.Eval(a.term.Inputs())
		if n.Fit(a.reading, &plain) < graph.Exact {
			j.remark(n, &attempt{reading: a.reading, term: &plain}, catalog.EarlyRounding, catalog.Note, "was worked "+v.Remark+"; without that it is")
		}
	case a.fit == graph.RoundedTwice && !n.IsRepeat():
		j.remark(n, a, catalog.EarlyRounding, catalog.Note, "seems to have been rounded twice; its inputs give")
	}
}

func (j judge) acceptAsRepeat(n *graph.Node, r m.Reading, source *graph.Node) {
	j.accept(n, &attempt{reading: r, term: source.Leaf(), fit: graph.Exact})
}

func (j judge) settle(n *graph.Node, state graph.State, a *attempt) {
	n.Settle(state, a.reading, a.term)
	j.binder.Confirm(n, a.reading)
	a.term.Leaves(func(leaf *graph.Term) {
		l, isProof := leaf.Node, state == graph.Verified && n.Width(a.reading) < 0.03
		isFromProse := l == nil || !l.InTable() && l.OperandOf == m.Absent
		if isProof && isFromProse && leaf.Role() == m.Distance && !n.Bare && a.reading.Role.Is(m.AnyResult|m.PowerLimit) {
			j.binder.Prove(leaf.Value)
		}
		// A number that was a guess, and has now served in a calculation that fits, is known.
		wasGuess := l != nil && l.Reading.Role == 0 && len(l.Readings) > 1 && (l.Bare || l.Unit == m.None)
		if isProof && wasGuess && a.term.Relation != nil && a.term.Relation.Inputs != nil && n.Width(a.reading) < 0.02 {
			j.binder.Confirm(l, leaf.Reading)
		}
	})
}

// approximate is the relative difference that a rounded constant or intermediate explains.
const approximate = 0.004

// convict settles a number by the calculation that it should follow from: as wrong, unless it all but does.
func (j judge) convict(n *graph.Node, a *attempt) {
	share := n.BaseAs(a.reading)/a.term.Value - 1
	isLastDigit := math.Abs(n.Value-n.AsPrinted(a.reading, a.term.Value)) < n.Step
	isCautious := a.reading.Role.Is(m.AnyLimit|m.HighestGain) && share < 0 || a.reading.Role == m.SafeDistance && share > 0
	switch {
	case a.fit > graph.Near:
		j.accept(n, a)
	case a.fit == graph.Near && isLastDigit && isCautious:
		j.settle(n, graph.Verified, a)
		j.remark(n, a, catalog.LastDigit, catalog.Note, "was rounded to the safe side; its inputs give")
	case a.fit == graph.Near && !isLastDigit && math.Abs(share) < approximate:
		j.settle(n, graph.Verified, a)
		j.remark(n, a, catalog.EarlyRounding, catalog.Note, "seems to rest on a rounded constant or intermediate; its inputs give")
	case a.fit == graph.Near:
		j.settle(n, graph.Wrong, a)
		j.remark(n, a, catalog.LastDigit, catalog.Warning, "is cut off or rounded the wrong way; its inputs give")
	default:
		j.settle(n, graph.Wrong, a)
		j.reportWrong(n, a)
	}
}

func (j judge) remark(n *graph.Node, a *attempt, rule catalog.ID, severity catalog.Severity, says string) {
	f := j.finding(n, a)
	f.Rule, f.Severity = rule, severity
	f.Message = fmt.Sprintf("%s %s %s %s", n.Name(), n.Stated(), says, n.Like(f.Recomputed))
}

func (j judge) finding(n *graph.Node, a *attempt) *graph.Finding {
	f := j.Report(&graph.Finding{Node: n, Recomputed: n.AsPrinted(a.reading, a.term.Value), HasValue: true})
	f.Working = a.term.Formula(a.reading.Unit) + " = " + n.Like(f.Recomputed)
	if rel := n.Relation(); rel != nil {
		f.Citation = rel.Citation
	}
	n.Finding = f
	return f
}

func (j judge) reportWrong(n *graph.Node, a *attempt) {
	f := j.finding(n, a)
	f.Rule, f.Severity = ruleOf(n, a), catalog.Error
	says := "its inputs give"
	switch rel := a.term.Relation; {
	case rel == nil && n.OperandOf != m.Absent, rel == nil && n.IsRepeat():
		says = "the report elsewhere gives"
	case a.reading.Role.Is(m.AnyLimit) && (rel == nil || rel.Rule != catalog.Equation):
		says = "the one that applies is"
		isStricter := n.BaseAs(a.reading) < a.term.Value
		if rel != nil && rel.Unconfirmed != nil && rel.Unconfirmed(a.term.Inputs()) || isStricter && a.term.Doubt > m.Likely {
			f.Severity = catalog.Warning
		}
	}
	f.Message = fmt.Sprintf("%s is %s, but %s %s", n.Name(), n.Stated(), says, n.Like(f.Recomputed))
	if c, ok := cause.Of(j.Graph, n, a.reading, a.term); ok {
		f.Cause, f.CauseText = c.ID, c.Text
	}
	f.Conflicts = conflicts(a.term)
}

func ruleOf(n *graph.Node, a *attempt) catalog.ID {
	switch role := a.reading.Role; {
	case n.OperandOf != m.Absent && (n.IsRepeat() || role.Is(m.Nominal)):
		return catalog.StaleInput
	case n.Relation() != nil && n.Relation().Rule == catalog.Equation && isConversion(a.term, role):
		if role == m.Gain {
			return catalog.GainConversion
		}
		return catalog.PowerConversion
	case n.Relation() != nil:
		return n.Relation().Rule
	case n.IsRepeat() && !role.Is(m.AnyPower):
		return catalog.RepeatedValue
	case role.Is(m.AnyPower) && a.term.Node.Low != a.term.Node.Value:
		return catalog.TuneUpSum
	case role.Is(m.AnyPower | m.PowerLimit):
		return catalog.PowerConversion
	case role == m.Distance:
		return catalog.SafeDistance
	case role == m.Gain:
		return catalog.GainConversion
	case role == m.FieldStrength:
		return catalog.FieldStrength
	case role.Is(m.Duty | m.Time):
		return catalog.DutyCycle
	}
	return catalog.RepeatedValue
}

// isConversion spots an equation such as 10^(4.5/10), which only restates one power or gain.
func isConversion(equation *graph.Term, result m.Role) bool {
	values := slices.DeleteFunc(slices.Clone(equation.Args), func(t *graph.Term) bool { return len(t.Node.Readings) == 0 })
	return result.Is(m.AnyPower|m.Gain) && len(values) == 1 && !values[0].Role().Is(m.FieldStrength)
}

// conflicts returns the printed number that a restated one disagrees with, if nothing else vouches for it.
func conflicts(t *graph.Term) []*graph.Node {
	if t.Node != nil && (t.Node.State == graph.Open || t.Node.IsRepeat() || t.Node.Term.Doubt > m.Likely) {
		return []*graph.Node{t.Node}
	}
	if t.Role() == m.Sum && t.Relation != nil { // an addend that stands nowhere else may be the slip
		var unvouched []*graph.Node
		t.Leaves(func(leaf *graph.Term) {
			if n := leaf.Node; n != nil && n.State == graph.Open && n.OperandOf == m.Absent {
				unvouched = append(unvouched, n)
			}
		})
		if len(unvouched) == 1 {
			return unvouched
		}
	}
	return nil
}

// noteLabels reports numbers that are right only under another unit or heading than their own.
func (j judge) noteLabels() {
	reported := map[int]bool{}
	for id := range j.Nodes {
		n := j.Node(id)
		isProven := n.State == graph.Verified || n.State == graph.Open && n.Feeds.Is(m.FieldStrength) && len(n.Readings) == 1
		if !isProven || n.Finding != nil || n.Bare || n.OperandOf != m.Absent || n.IsRepeat() && !n.InTable() || n.InTable() && reported[n.Series] {
			continue
		}
		printed, meant := n.Unit, n.Best().Unit
		switch partner := j.swappedWith(n); {
		case partner != nil:
			reported[partner.Series] = true
			n.Finding = j.Report(&graph.Finding{
				Rule: catalog.SwappedHeadings, Severity: catalog.Warning, Node: n, Conflicts: []*graph.Node{partner},
				Message: fmt.Sprintf("the headings seem swapped: %s is the %s and %s the %s", n.Stated(), n.Name(), partner.Stated(), partner.Name()),
			})
		case printed == m.None || printed == meant:
			continue
		default:
			severity, is := catalog.Note, "has no unit"
			if meant.String() != "" {
				is = "is in " + meant.String()
			}
			if meant.String() != "" && printed != m.DB {
				severity = catalog.Warning
			}
			n.Finding = j.Report(&graph.Finding{
				Rule: catalog.UnitLabel, Severity: severity, Node: n,
				Message: fmt.Sprintf("%s %s is labelled %s, but %s", n.Name(), n.Printed, printed, is),
			})
		}
		reported[n.Series] = true
	}
}

// swappedWith returns the number in the same row that is headed as n should be, and the other way round.
func (j judge) swappedWith(n *graph.Node) *graph.Node {
	if !n.InTable() || !n.Reading.Contrary {
		return nil
	}
	members := j.Records[n.Record].Members
	i := slices.IndexFunc(members, func(member m.Member) bool {
		o := j.Node(member.Quantity)
		return o.Reading.Contrary && o.Reading.Role == n.Readings[0].Role && o.Readings[0].Role == n.Reading.Role && o.Reading.Role != n.Reading.Role &&
			(o.Reading.Role | n.Reading.Role).Is(m.AnyLimit)
	})
	if i < 0 {
		return nil
	}
	return j.Node(members[i].Quantity)
}
