package graph

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// Members returns the numbers of a record, but none that a blank cell borrows from another radio.
func (g *Graph) Members(record int) []*Node {
	members := g.Records[record].Members
	nodes := make([]*Node, 0, len(members))
	for _, member := range members {
		n := g.Node(member.Quantity)
		if own := g.Node(members[0].Quantity).Subject.Radios; member.Doubt == m.Sure || own == 0 || n.Subject.Radios&own != 0 || n.Subject.Radios == 0 {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// InRecord tells whether a number applies to a record, from a cell of its own or a merged one.
func (g *Graph) InRecord(n *Node, record int) bool {
	return record != m.Absent && slices.ContainsFunc(g.Records[record].Members, func(member m.Member) bool { return member.Quantity == n.ID })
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
	nodes := make([]*Node, 0, 2*reach)
	if at.InTable() {
		nodes = g.Members(at.Record)
	}
	for id := at.ID + 1; id < min(len(g.Nodes), at.ID+reach) && g.Nodes[id].Passage == at.Passage; id++ {
		if g.InOneBlock(g.Node(id), at) {
			nodes = append(nodes, g.Node(id))
		}
	}
	for id := at.ID - 1; !at.InTable() && id >= max(0, at.ID-reach) && !g.Nodes[id].InTable(); id-- {
		n := g.Node(id)
		if g.endsEarlierCase(n, at, nodes) {
			break
		}
		if n.Subject.Radios == at.Subject.Radios {
			nodes = append(nodes, n)
		}
	}
	isAveraged := func(n *Node) bool { return n.Cues.Has(m.SaysAverage) || n.Leaf().FindRole(m.Duty) != nil }
	for _, n := range nodes {
		isGuess := n.Reading.Role == 0 && (n.Bare || n.Best().Doubt > m.Likely)
		if n == at || n.Uses(at) || !n.Role().Is(role) || n.Quoted || isGuess || n.OperandOf != m.Absent || n.Cues.Has(m.SaysGreater) {
			continue
		}
		if final == nil || isAveraged(n) && !isAveraged(final) || isAveraged(n) == isAveraged(final) && n.Leaf().Afresh() > final.Leaf().Afresh()*1.0001 {
			final = n
		}
	}
	return final
}

// HasWrongPower tells whether a power in a number's row or passage is wrong. Which is the greater is then no second mistake.
func (g *Graph) HasWrongPower(at *Node) bool {
	return slices.ContainsFunc(g.Findings[max(0, len(g.Findings)-latestFindings):], func(f *Finding) bool {
		n := f.Node
		return n != nil && f.IsMistake() && n.Role().Is(m.AnyPower) && n.Record == at.Record && n.Passage == at.Passage
	})
}

// latestFindings bounds a search through the findings of a report that has very many.
const latestFindings = 200

// endsEarlierCase tells whether, looking back from a number past those found so far, n belongs to the case before.
func (g *Graph) endsEarlierCase(n, at *Node, found []*Node) bool {
	hasPower := slices.ContainsFunc(found, func(o *Node) bool { return o.Role() == m.Power })
	switch {
	case n.Passage != at.Passage && n.IsLine() && hasPower && !g.InOneBlock(n, found[len(found)-1]):
		return true
	case n.Passage != at.Passage && hasPower && n.Role() == m.PowerLimit && n.State == Verified:
		return true
	case n.Role().Is(m.AnyResult):
		return n.State != Open && !g.InOneBlock(n, at)
	}
	return n.Role() == m.PowerLimit && n.Against != m.Absent && !n.Uses(at) && n.ID < at.ID-2 && len(found) > 0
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

// InOneBlock tells whether two numbers are labelled lines of one passage, whose order says little.
func (g *Graph) InOneBlock(a, b *Node) bool {
	return a.Passage == b.Passage && !a.InTable() && a.IsLine() && b.IsLine()
}

// IsLine tells whether a number stands after its label, with no working.
func (n *Node) IsLine() bool {
	return (n.Assigned || n.Owner != m.Absent || n.Against != m.Absent) && n.OperandOf == m.Absent && len(n.ResultOf) == 0
}

// Stage ranks a power by how far along the way from measurement to comparison its label puts it.
func (n *Node) Stage() int {
	stage := 0
	switch {
	case n.Cues.Has(m.SaysGreater):
		return 12
	case n.Cues.Has(m.SaysRounded):
		stage = 3
	case n.Cues.Has(m.SaysAverage) && !n.Cues.Has(m.SaysMeasured):
		stage = 2
	case n.Cues.Has(m.SaysTuneUp) && !n.Cues.Has(m.SaysTarget), n.Cues.Has(m.SaysMaximum) && !n.Cues.Has(m.SaysMeasured|m.SaysConducted|m.SaysPeak|m.SaysTarget):
		stage = 1
	}
	switch n.Role() {
	case m.EIRP:
		stage += 4
	case m.ERP:
		stage += 8
	default:
	}
	return stage
}

// RadiatedRole returns the radiated power that a number called the greater is chosen from.
func (g *Graph) RadiatedRole(n *Node) m.Role {
	if g.Topics.Has(m.OnPth) && !n.Cues.Has(m.SaysEIRP|m.SaysISED) {
		return m.ERP
	}
	return m.EIRP
}
