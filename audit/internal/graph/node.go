// Package graph is the audit's working state: each printed number, the
// calculation that explains it, and the findings made on the way.
package graph

import (
	"math"

	m "rfaudit/internal/measure"
)

// State is how far a number has been judged.
type State uint8

// The states of a node. An Open one that stays so is an input, or is unchecked.
const (
	Open State = iota
	Verified
	Wrong
)

// Node is a printed number and what the audit has made of it.
type Node struct {
	*m.Quantity
	ID    int
	State State
	// Reading is what the arithmetic has shown it to be. Its Role is 0 until then.
	Reading m.Reading
	// Term is the calculation that it follows from or, if Wrong, should follow from.
	Term *Term
	// Model is the relation that a worked equation turned out to be, if Term is the equation as written.
	Model *Term
	// Converse is set for an input that also follows from its own restatement, as "2.0 (3 dBi)" does.
	Converse *Term
	// Finding is the mistake that starts here.
	Finding *Finding
	// Feeds holds the roles of the results that were worked from it.
	Feeds m.Role
	// Inherits is set when it follows correctly from a wrong value.
	Inherits bool
	// Doubts says why it could not be checked.
	Doubts string
	// Disputed is set when it does not follow from what it should, but may follow from something else.
	Disputed bool

	// converted is the latest result of BaseAs, since decibels are slow to convert.
	converted struct {
		role m.Role
		unit m.Unit
		base float64
	}
}

// Graph holds the nodes of one report.
type Graph struct {
	*m.Content
	Nodes    []Node
	Findings []*Finding
}

// New returns a graph in which nothing has been judged.
func New(content *m.Content) *Graph {
	g := &Graph{Content: content, Nodes: make([]Node, len(content.Quantities))}
	for i := range g.Nodes {
		g.Nodes[i] = Node{Quantity: &content.Quantities[i], ID: i}
	}
	return g
}

// Node returns the node with an index, or nil for measure.Absent.
func (g *Graph) Node(id int) *Node {
	if id == m.Absent {
		return nil
	}
	return &g.Nodes[id]
}

// Role returns what the node has been shown to be or, failing that, is most likely to be.
func (n *Node) Role() m.Role { return n.Best().Role }

// Best returns the settled reading, or else the most likely.
func (n *Node) Best() m.Reading {
	if n.Reading.Role != 0 || len(n.Readings) == 0 {
		return n.Reading
	}
	return n.Readings[0]
}

// Base returns the printed value in the base unit of the best reading.
func (n *Node) Base() float64 { return n.BaseAs(n.Best()) }

// BaseAs returns the printed value in the base unit of a reading.
func (n *Node) BaseAs(r m.Reading) float64 {
	if !r.Unit.IsLog() {
		return ToBase(r, n.Value)
	}
	c := &n.converted
	if c.role != r.Role || c.unit != r.Unit {
		c.role, c.unit, c.base = r.Role, r.Unit, ToBase(r, n.Value)
	}
	return c.base
}

// ToBase converts a printed value to its base unit. A loss counts as a factor above 1
// and a duty cycle as one below, whichever sign they are printed with.
func ToBase(r m.Reading, v float64) float64 {
	switch {
	case r.Role == m.Tolerance && r.Unit == m.Percent:
		return 1 + v/100
	case r.Role.Is(m.Loss|m.Tolerance) && r.Unit == m.DB:
		v = math.Abs(v)
	case r.Role == m.Duty && r.Unit == m.DB:
		v = -math.Abs(v)
	}
	return r.Unit.ToBase(v)
}

// AsPrinted converts a value in base units to the unit that the node has under a reading.
func (n *Node) AsPrinted(r m.Reading, base float64) float64 {
	v := r.Unit.FromBase(base)
	switch {
	case r.Role == m.Tolerance && r.Unit == m.Percent:
		return v - 100
	case r.Role.Is(m.Duty|m.Loss) && r.Unit == m.DB:
		return math.Copysign(v, n.Value)
	}
	return v
}

// IsRepeat tells whether the node only says again, in the same unit, what another does.
func (n *Node) IsRepeat() bool {
	return n.Term != nil && n.Term.Node != nil && n.Term.Reading.Unit == n.Reading.Unit && n.Term.Node.Low == n.Term.Node.Value
}

// CorrectedAs returns what a wrong node should have been, in base units under a reading.
func (n *Node) CorrectedAs(r m.Reading) float64 {
	return ToBase(r, n.AsPrinted(n.Reading, n.Term.Value))
}

// FirstPrinted follows verified repeats in the same unit back to where they start.
func (n *Node) FirstPrinted() *Node {
	for n.State == Verified && n.IsRepeat() {
		n = n.Term.Node
	}
	return n
}

// Origin follows repeats and changes of unit back to where a value first stands.
func (n *Node) Origin() *Node {
	for n.Term != nil && n.Term.Node != nil {
		n = n.Term.Node
	}
	return n
}

// Settle records the calculation behind a node, and marks what that calculation used.
func (n *Node) Settle(state State, reading m.Reading, term *Term) {
	n.State, n.Reading, n.Term = state, reading, term
	term.Leaves(func(leaf *Term) {
		if source := leaf.Node; source != nil {
			if source.State == Verified && source.Uses(n) { // an operand was traced to its own result
				source.State, source.Term = Open, nil
			}
			source.Feeds |= reading.Role
		}
	})
}

// exactDigits is the relative half-step beyond which an operand is taken as chosen, not rounded: "0.2 m".
const exactDigits = 0.025

// bounds returns the interval that the node stands for under a reading, in base units.
// A derived number stands for itself or its unrounded value, a measured one for
// half a unit of its last digit each way, and a declared one for itself alone.
func (n *Node) bounds(r m.Reading, value float64, left *budget) (lo, hi float64) {
	isDerived := n.State == Verified && r.Unit.Dimension() == n.Reading.Unit.Dimension()
	if r.Role.Is(m.Nominal) || !isDerived && n.isDeclared(r) {
		return value, value
	}
	lo, hi = ToBase(r, n.Value-n.Step/2), ToBase(r, n.Value+n.Step/2)
	if lo, hi = min(lo, hi), max(lo, hi); isDerived {
		from, to := n.Term.boundsAsInput(left)
		return min(value, max(from, lo-(hi-lo))), max(value, min(to, hi+(hi-lo)))
	}
	return lo, hi
}

func (n *Node) isDeclared(r m.Reading) bool {
	switch {
	case r.Unit.IsLog():
		return math.Mod(n.Value, 0.5) == 0 && (n.Step >= 0.1 || !n.Cues.Has(m.SaysMeasured)) || r.Role == m.Gain && n.Step >= 0.1
	case n.OperandOf != m.Absent && n.Step/2 > exactDigits*math.Abs(n.Value):
		return true
	case r.Role.Is(m.AnyPower) && n.Step < 0.1, r.Role == m.PowerLimit && n.Step < 1:
		return false // "2.00 mW" is 3 dBm, rounded
	}
	return n.Value == math.Round(n.Value) && (n.Value < 100 || r.Role == 0) || r.Role.Is(m.Duty|m.AnyLimit) && n.Step >= 0.1
}
