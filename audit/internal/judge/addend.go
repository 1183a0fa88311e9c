package judge

import (
	"math"
	"slices"
	"strings"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// This file deals with the operands of sums, and with those that stand nowhere else in the report.

// isSumOfResults spots an equation that adds up results stated before, and so has lost nothing.
func (j judge) isSumOfResults(eq *m.Equation) bool {
	isResult := func(id int) bool { return j.Node(id).IsRepeat() && j.Node(id).Role().Is(m.AnyResult) }
	return eq.Whole && (eq.Additive || isSumOfQuotients(eq)) && slices.ContainsFunc(eq.Operands, isResult)
}

// limitDividedBy returns the earlier limit that an operand in a sum of quotients repeats.
func (j judge) limitDividedBy(n *graph.Node, eq *m.Equation) *graph.Node {
	if isSettled(n) || len(n.Readings) == 0 || !isSumOfQuotients(eq) || !strings.Contains(eq.Text, "/"+n.Printed) && !strings.Contains(eq.Text, "/ "+n.Printed) {
		return nil
	}
	for _, role := range [...]m.Role{m.PowerLimit, m.DensityLimit, m.FieldLimit} {
		for _, limit := range slices.Backward(j.binder.Nodes(role)) {
			if limit.ID < n.ID && limit.Value == n.Value && limit.State == graph.Verified && limit.Role() == role && n.Unit == m.None && n.Value != 1 {
				return limit
			}
		}
	}
	return nil
}

// questionAddend deals with the one term of a sum that stands nowhere else, while the others do.
// It is stale if a radio is left out whose value it should be, and else it is unchecked.
func (j judge) questionAddend(eq *m.Equation) {
	strays := j.strays(eq)
	if len(strays) != 1 || !isSumOfQuotients(eq) && !j.isSumOfResults(eq) {
		return
	}
	stray, worst := strays[0], j.leftOut(eq)
	if worst == nil || stray.Value <= worst.Value/3 || stray.Value >= worst.Value*3 {
		stray.Disputed, stray.Doubts = true, "the other terms of this sum stand in the report, but this one does not"
		return
	}
	j.convict(stray, &attempt{reading: worst.Reading, term: worst.Leaf(), fit: stray.Fit(worst.Reading, worst.Leaf())})
	if f := stray.Finding; f != nil {
		f.Severity = min(f.Severity, catalog.Warning)
	}
}

// leftOut returns the worst result of the radios that no term of a plain sum repeats.
func (j judge) leftOut(eq *m.Equation) (worst *graph.Node) {
	var sibling *graph.Node
	var summed m.Radio
	for _, id := range eq.Operands {
		if n := j.Node(id); n.IsRepeat() && n.Role().Is(m.AnyResult) {
			sibling, summed = n, summed|n.Origin().Subject.Radios
		}
	}
	if sibling == nil || !eq.Additive {
		return nil
	}
	for _, n := range j.binder.Nodes(sibling.Role()) {
		isLike := n.OperandOf == m.Absent && isSettled(n) && n.Role() == sibling.Role() && n.Reading.Unit == sibling.Reading.Unit
		if isLike && n.Subject.Radios&^summed != 0 && (worst == nil || n.Value > worst.Value) {
			worst = n
		}
	}
	return worst
}

// strays returns the one or two operands that stand nowhere else, if the others do.
func (j judge) strays(eq *m.Equation) (strays []*graph.Node) {
	traced := false
	for _, id := range eq.Operands {
		n := j.Node(id)
		if traced = traced || isSettled(n); !isSettled(n) && (n.Step < 0.1 || n.Step < 1 && n.Unit == m.Percent) && !n.Role().Is(m.Nominal) {
			strays = append(strays, n)
		}
	}
	if !traced || len(strays) > 2 {
		return nil
	}
	return strays
}

// blameOperand finds an operand wrong, and not the result, if one of the report's
// own values in its place gives that result.
func (j judge) blameOperand(result *graph.Node, eq *m.Equation, written *attempt) bool {
	const reach = 600
	if result.Width(written.reading) > 0.05 {
		return false
	}
	for _, stray := range j.strays(eq) {
		leaf := written.term.Find(func(t *graph.Term) bool { return t.Node == stray })
		for id := stray.ID - 1; leaf != nil && id >= max(0, stray.ID-reach); id-- {
			source := j.Node(id)
			if source.State != graph.Verified || source.Step > stray.Step || source.OperandOf != m.Absent || source.Reading.Unit.IsLog() != stray.Unit.IsLog() {
				continue
			}
			value := written.term.WithInput(leaf, graph.ToBase(leaf.Reading, source.Value))
			if math.Abs(result.AsPrinted(written.reading, value)-result.Value) <= result.Step {
				j.convict(stray, &attempt{reading: source.Reading, term: source.Leaf()})
				return true
			}
		}
	}
	return false
}
