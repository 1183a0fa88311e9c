// Package review makes the checks that a reviewer makes beyond arithmetic:
// whether the right numbers went into the formulas.
package review

import (
	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

type reviewer struct {
	*graph.Graph
	binder *bind.Binder
}

// Run reviews a graph whose numbers have been judged.
func Run(g *graph.Graph, binder *bind.Binder) {
	r := reviewer{g, binder}
	for record := range g.Records {
		r.tuneUpCovers(g.Members(record))
		r.bandFits(g.Members(record))
	}
	for id := range g.Nodes {
		n := g.Node(id)
		if n.Background || n.Quoted {
			continue
		}
		if !n.InTable() && isTuneUp(g, n) {
			r.tuneUpCovers(r.statedWith(n))
		}
		if n.State != graph.Verified {
			continue
		}
		r.worstEdgeIsUsed(n)
		switch role := n.Role(); {
		case role.Is(m.AnyPower) && n.Cues.Has(m.SaysGreater):
			r.greaterIsTaken(n)
		case role.Is(m.AnyResult) && n.IsRepeat():
			r.maximumIsGreatest(n)
		case role.Is(m.ExclusionValue|m.Density|m.EField) && n.Relation() != nil:
			r.highestPowerIsUsed(n)
			r.channelIsKept(n)
		}
	}
	r.worstChannelIsUsed()
	r.sumsTakeTheWorst()
	r.sumsAreComplete()
}

// statedWith returns the numbers that stand next to one in prose, as the lines of one block do.
func (r reviewer) statedWith(n *graph.Node) []*graph.Node {
	const reach = 2
	var nodes []*graph.Node
	for id := max(0, n.ID-reach); id <= min(len(r.Nodes)-1, n.ID+2*reach); id++ {
		o := r.Node(id)
		isSameCase := o.Subject.Radios == n.Subject.Radios && o.Passage == n.Passage
		if isSameCase && !o.InTable() && !o.Quoted && o.OperandOf == m.Absent && (id <= n.ID || o.Owner == n.ID || isTuneUp(r.Graph, o)) {
			nodes = append(nodes, o)
		}
	}
	return nodes
}
