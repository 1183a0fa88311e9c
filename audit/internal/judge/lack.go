package judge

import (
	"slices"

	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// This file deals with rows that have a dash or a blank for an input. They are not blamed, but may be unchecked.

const lacksInput = "its row lacks an input that the other rows have"

// corrections are the factors that a row does without where it shows none.
const corrections = m.Duty | m.Loss | m.Tolerance

// followsUncorrected tells whether a number follows once the corrections that its row lacks are left out.
func (j judge) followsUncorrected(n *graph.Node, a *attempt) bool {
	lacked := j.Records[n.Record].Lacks & corrections
	return n.Reproduces(a.reading, a.term.Rework(func(t *graph.Term) (float64, bool) { return 1, t.Role().Is(lacked) }))
}

// takesWhatRowLacks spots a correction, or another row's power, in a row that shows none.
func (j judge) takesWhatRowLacks(n *graph.Node, t *graph.Term) bool {
	if n.Record == m.Absent {
		return false
	}
	lacked := j.Records[n.Record].Lacks
	return t.Find(func(part *graph.Term) bool {
		o := part.Node
		isOfOtherRow := o != nil && o.Table == n.Table && (n.Record < o.Record || n.Record >= o.Record+o.Records)
		return part.Role().Is(lacked&corrections) || part.Role().Is(lacked&m.AnyPower) && isOfOtherRow
	}) != nil
}

// questionUncorrected is for a power whose row lacks the correction that its column makes. It should then repeat one of the row.
func (j judge) questionUncorrected(n *graph.Node, usual *habit) {
	if !n.Role().Is(m.AnyPower) || usual.example.term.FindRole(j.Records[n.Record].Lacks&corrections) == nil {
		return
	}
	isSource := func(o *graph.Node) bool {
		return o != n && o.Role().Is(m.AnyPower) && o.Unit == n.Unit && o.Value == n.Value
	}
	if !slices.ContainsFunc(j.Members(n.Record), isSource) {
		n.Disputed, n.Doubts = true, lacksInput
	}
}
