package graph

import (
	"fmt"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// Members returns the numbers of a record.
func (g *Graph) Members(record int) []*Node {
	members := g.Records[record].Members
	nodes := make([]*Node, len(members))
	for i, member := range members {
		nodes[i] = g.Node(member.Quantity)
	}
	return nodes
}

// ToleranceOf returns the tolerance printed on a power, as in "8±1", or nil.
func (g *Graph) ToleranceOf(n *Node) *Node {
	if next := n.ID + 1; next < len(g.Nodes) && g.Nodes[next].Owner == n.ID {
		return &g.Nodes[next]
	}
	return nil
}

// Leaf returns the node as a term.
func (n *Node) Leaf() *Term { return &Term{Value: n.Base(), Node: n, Reading: n.Best()} }

// Mend marks a node as wrong for a reason other than arithmetic, and says what it should have been.
func (n *Node) Mend(right *Term) {
	if right.Node != nil && right.Uses(n) { // it must not come to rest on itself
		right = &Term{Value: right.Afresh(), Node: &Node{Quantity: right.Node.Quantity, ID: right.Node.ID}, Reading: right.Reading}
	}
	n.State, n.Reading, n.Term, n.Model = Wrong, n.Best(), right, nil
	if f := n.Finding; f != nil {
		f.Recomputed, f.HasValue = n.AsPrinted(n.Reading, right.Value), true
	}
}

// SumOf returns the sum of two terms.
func SumOf(a, b *Term) *Term {
	return &Term{Value: a.Value + b.Value, Relation: relation.For(m.Sum)[0], Args: []*Term{a, b}}
}

// FinalPower returns the power of a role that a row, or the prose before a number, ends up
// with: the time-averaged one if there is one, and else the highest.
func (g *Graph) FinalPower(at *Node, role m.Role) (final *Node) {
	const reach = 14
	var nodes []*Node
	if at.InTable() {
		nodes = g.Members(at.Record)
	}
	for id := at.ID - 1; !at.InTable() && id >= max(0, at.ID-reach) && !g.Nodes[id].InTable(); id-- {
		n := g.Node(id)
		if n.Role().Is(m.AnyResult) && n.State != Open || n.Role() == m.PowerLimit && n.Against != m.Absent && !n.Uses(at) && id < at.ID-2 && len(nodes) > 0 {
			break
		}
		if n.Subject.Radios == at.Subject.Radios {
			nodes = append(nodes, n)
		}
	}
	isAveraged := func(n *Node) bool { return n.Cues.Has(m.SaysAverage) || n.Leaf().FindRole(m.Duty) != nil }
	for _, n := range nodes {
		if n == at || !n.Role().Is(role) || n.Quoted || n.Bare && n.Reading.Role == 0 || n.OperandOf != m.Absent || n.Cues.Has(m.SaysGreater) || n.Best().Doubt > m.Likely && n.Reading.Role == 0 {
			continue
		}
		if final == nil || isAveraged(n) && !isAveraged(final) || isAveraged(n) == isAveraged(final) && n.Leaf().Afresh() > final.Leaf().Afresh()*1.0001 {
			final = n
		}
	}
	return final
}

// Uses tells whether the node follows from another.
func (n *Node) Uses(other *Node) bool { return n.Term != nil && n.Term.Uses(other) }

// WrongPower reports that the lower of two powers was taken where the rule takes the greater.
func (g *Graph) WrongPower(taken, greater *Node, severity catalog.Severity) *Finding {
	name := "conducted power"
	if greater.Role() != m.Power {
		name = greater.Name()
	}
	taken.Finding = g.Report(&Finding{
		Rule: catalog.WrongPower, Severity: severity, Node: taken,
		Message: fmt.Sprintf("%s is used, but the %s of %s is greater, and the rule goes by that", taken.Stated(), name, greater.Stated()),
	})
	taken.Mend(greater.Leaf())
	return taken.Finding
}
