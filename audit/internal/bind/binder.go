// Package bind finds the calculations that could explain a printed number, by
// fitting the relations to the quantities in its scope. It knows no layout and no formula.
package bind

import (
	"maps"
	"slices"

	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Binder indexes the quantities of one report.
type Binder struct {
	g       *graph.Graph
	stopped func() error
	// byRole lists the nodes that may have each role, in reading order.
	byRole [m.RoleCount][]*graph.Node
	// may holds the same for each node, and roles for the whole report.
	may   []m.Role
	roles m.Role
	// visited holds, for each node, the latest visit that took it as a candidate.
	visited []int
	visit   int
	// bySubject and byFrequency list records, so that rows of different tables can be matched.
	bySubject   map[string][]int
	byFrequency map[float64][]int
	frequencies []rules.Range // of each record; zero if it has none
	// byValue lists the settled results by their printed value, for a summary far from its table.
	byValue map[float64][]*graph.Node
	// blocks holds the numbers of each passage that is a block of labelled lines.
	blocks map[int][]m.Member
	// tables holds the first and last node of each table.
	tables [][2]int
	bands  map[*m.Subject][]rules.Range
	// hasDensities is set when some number is printed as a power density.
	hasDensities bool
	// proven is the one distance that results have been verified with: 0 if none yet, NaN if several.
	proven float64
	// onLimbs is set once the device has been held to the threshold for extremities.
	onLimbs bool
	// namesISM is set when the report speaks of the 2.4 GHz band by that name.
	namesISM bool
	*workspace
	query query
}

// New indexes a graph. Once stopped returns an error, no more calculations are found.
func New(g *graph.Graph, stopped func() error) *Binder {
	b := &Binder{
		g: g, stopped: stopped, workspace: workspaces.Get().(*workspace), byValue: map[float64][]*graph.Node{},
		visited: make([]int, len(g.Nodes)), may: make([]m.Role, len(g.Nodes)), frequencies: make([]rules.Range, len(g.Records)),
	}
	for i := range g.Nodes {
		n := &g.Nodes[i]
		b.hasDensities = b.hasDensities || n.Unit.Dimension() == m.OfDensity || n.Cues.Has(m.SaysDensity)
		b.namesISM = b.namesISM || n.Role() == m.Frequency && n.Base() == 2400
		var roles m.Role
		for _, r := range n.Readings {
			if r.Contrary {
				continue
			}
			if b.may[i] |= r.Role; !roles.Is(r.Role) && (n.OperandOf == m.Absent || !n.Bare) {
				roles |= r.Role
				b.byRole[r.Role.Index()] = append(b.byRole[r.Role.Index()], n)
			}
		}
		b.roles |= roles
		if n.InTable() {
			for len(b.tables) <= n.Table {
				b.tables = append(b.tables, [2]int{len(g.Nodes), 0})
			}
			b.tables[n.Table] = [2]int{min(b.tables[n.Table][0], i), i}
		}
	}
	b.indexRecords()
	b.indexBlocks()
	return b
}

func (b *Binder) indexRecords() {
	b.bySubject, b.byFrequency = map[string][]int{}, map[float64][]int{}
	for i, record := range b.g.Records {
		for k, member := range record.Members {
			n := b.g.Node(member.Quantity)
			if k == 0 && n.Subject.Name != "" {
				b.bySubject[n.Subject.Name] = append(b.bySubject[n.Subject.Name], i)
			}
			if r := n.Best(); r.Role == m.Frequency && b.frequencies[i] == (rules.Range{}) && (r.Doubt <= m.Likely || n.Bare) {
				b.frequencies[i] = RangeOf(n)
				b.byFrequency[float64(b.frequencies[i].High)] = append(b.byFrequency[float64(b.frequencies[i].High)], i)
			}
		}
	}
}

// shortestBlock is the fewest labelled lines that are read like a row of a table.
const shortestBlock = 4

func (b *Binder) indexBlocks() {
	b.blocks = map[int][]m.Member{}
	for i := range b.g.Nodes {
		n := b.g.Node(i)
		isOnLine := n.IsLine() || n.Twin != m.Absent && b.g.Node(n.Twin).IsLine()
		if !n.InTable() && isOnLine && !n.Quoted && !n.Bare && !n.Background {
			b.blocks[n.Passage] = append(b.blocks[n.Passage], m.Member{Quantity: i, Doubt: m.Likely})
		}
	}
	maps.DeleteFunc(b.blocks, func(_ int, members []m.Member) bool { return len(members) < shortestBlock })
}

// RangeOf returns the frequencies that a node spans.
func RangeOf(n *graph.Node) rules.Range {
	unit := n.Best().Unit
	return rules.Range{Low: rules.Megahertz(unit.ToBase(n.Low)), High: rules.Megahertz(unit.ToBase(n.Value))}
}

// Confirm notes what a node has been shown to be, so that later numbers can build on it.
func (b *Binder) Confirm(n *graph.Node, r m.Reading) {
	n.Reading, b.may[n.ID], b.roles = r, b.may[n.ID]|r.Role, b.roles|r.Role
	if r.Role == m.ExclusionLimit && !n.Quoted && n.Relation() != nil && n.Relation().Mass == rules.Extremity {
		b.onLimbs = true
	}
	if same := b.byValue[n.Value]; r.Role.Is(m.AnyResult) && len(same) < mostLinked {
		b.byValue[n.Value] = append(same, n)
	}
	list := &b.byRole[r.Role.Index()]
	if at, found := position(*list, n.ID); !found {
		*list = slices.Insert(*list, at, n)
	}
}

// Results returns the first few settled results that are printed with a value.
func (b *Binder) Results(printed float64) []*graph.Node { return b.byValue[printed] }

// Nodes returns the nodes that may have a single role, in reading order.
func (b *Binder) Nodes(role m.Role) []*graph.Node { return b.byRole[role.Index()] }

func position(nodes []*graph.Node, id int) (int, bool) {
	return slices.BinarySearchFunc(nodes, id, func(n *graph.Node, id int) int { return n.ID - id })
}
