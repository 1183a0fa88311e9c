package graph

import (
	"slices"

	m "rfaudit/internal/measure"
)

// Outcome is what is reported about a derived number.
type Outcome struct {
	// Term is its calculation and Value the result, in base units. Term is nil if it is unchecked.
	Term  *Term
	Value float64
	Wrong bool
	// Reason says why it is unchecked, or what it inherits.
	Reason string
}

// Outcome returns the result of the node's check. It has none if it is an input, or only repeats one.
func (n *Node) Outcome() (Outcome, bool) {
	switch {
	case n.Converse != nil:
		return Outcome{Term: n.Converse, Value: n.Converse.Value}, true
	case n.State == Open:
		return Outcome{Reason: n.Doubts}, n.Doubts != ""
	case n.State == Wrong:
		return Outcome{Term: n.Term, Value: n.Term.Value, Wrong: true}, true
	case n.Role().Is(m.Nominal) && (n.IsRepeat() || n.OperandOf != m.Absent) || n.Quoted && n.Role().Is(m.AnyLimit):
		return Outcome{}, false
	}
	source := n.FirstPrinted()
	if origin := n.Origin(); origin.State == Open && (source == origin || n.Role().Is(m.AnyResult) && origin.Doubts != "") && origin.Converse == nil && !n.Cues.Has(m.SaysGreater) {
		return Outcome{Reason: "it repeats a value that could not be checked"}, origin.Doubts != "" && n.OperandOf == m.Absent
	}
	if n.Inherits {
		return Outcome{Term: n.Term, Value: n.Leaf().Afresh(), Wrong: true, Reason: "it follows from an earlier wrong value"}, true
	}
	return Outcome{Term: n.Term, Value: n.Term.Value}, true
}

// Inherit lists, under each mistake, the later values that follow correctly from it and are wrong for that reason.
func (g *Graph) Inherit() {
	if len(g.Findings) == 0 {
		return
	}
	for id := range g.Nodes {
		n := g.Node(id)
		if n.State != Verified || n.Role().Is(m.Nominal) {
			continue
		}
		faults := n.Term.Faults()
		if len(faults) == 0 || n.Reproduces(n.Reading, n.Leaf().Afresh()) {
			continue
		}
		for _, f := range faults {
			if f.Node.State == Wrong {
				n.Inherits, f.Inherited = true, append(f.Inherited, n)
			}
		}
	}
}

// IsExposureReport tells whether the document speaks of exposure, or works out a result of one of its methods.
func (g *Graph) IsExposureReport() bool {
	for id := range g.Nodes {
		n := g.Node(id)
		isResult := n.Role().Is(m.ExclusionValue|m.Density|m.EField|m.SAR|m.SafeDistance) && n.Relation() != nil && (!n.Bare || n.Model != nil) ||
			n.Role() == m.MagneticLimit && n.State == Verified && !n.Bare && !n.Quoted
		// A manual may well name a limit; it is the device's own numbers that make a report.
		isOwn := !n.Background && !n.Quoted && (n.Role().Is(m.AnyPower|m.FieldStrength) && !n.Bare || n.State != Open && !n.Role().Is(m.AnyLimit) || n.Doubts != "" && !n.Role().Is(m.AnyLimit) && !n.Bare)
		if isResult || isOwn && (g.Topics.Has(m.Exposure) || n.Role().Is(m.Density) || n.Feeds.Is(m.PowerLimit) || n.Unit == m.Milliwatt && g.Cues.Has(m.SaysSAR)) {
			return true
		}
	}
	return false
}

// Assumptions returns the inputs that results were verified with, but that the report nowhere states.
func (g *Graph) Assumptions() (assumed []*Term, first []*Node) {
	isMentioned := func(t *Term) bool {
		return slices.ContainsFunc(g.Nodes, func(n Node) bool {
			return n.Role().Is(t.Role()) && (n.Base() == t.Value || t.Role() == m.Gain && n.Base() < 1)
		})
	}
	var seen m.Role
	for id := range g.Nodes {
		n := g.Node(id)
		if n.State != Verified || n.Quoted || n.Model != nil || n.Bare && !n.InTable() && n.Role().Is(m.AnyPower) {
			continue
		}
		n.Term.Leaves(func(leaf *Term) {
			if role := leaf.Role(); leaf.Node == nil && role.Is(m.Frequency|m.Distance|m.Gain) && !seen.Is(role) {
				if seen |= role; role == m.Frequency || !isMentioned(leaf) {
					assumed, first = append(assumed, leaf), append(first, n)
				}
			}
		})
	}
	return assumed, first
}
