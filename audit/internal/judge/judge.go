// Package judge decides, for each printed number, whether it follows from the
// report's other numbers, is wrong, or cannot be checked.
package judge

import (
	"cmp"
	"math"
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

type judge struct {
	*graph.Graph
	binder *bind.Binder
}

// Run judges every number of a graph.
func Run(g *graph.Graph, binder *bind.Binder) {
	j := judge{g, binder}
	var columns [][]*graph.Node
	for id := 0; id < len(g.Nodes); id++ {
		switch n := g.Node(id); {
		case n.InTable():
			var table [][]*graph.Node
			table, id = j.columnsFrom(id)
			for _, column := range table {
				j.columnAndTotals(column)
			}
			for between := n.ID; between < id; between++ { // its notes and captions
				if note := j.Node(between); !note.InTable() && note.OperandOf == m.Absent && (len(note.ResultOf) > 0 || note.Twin != m.Absent) {
					j.single(note)
				}
			}
			columns = append(columns, table...)
		default:
			var passage []*graph.Node
			passage, id = j.passageFrom(id)
			for _, n := range passage {
				j.single(n)
			}
		}
	}
	// A summary may stand before the numbers that it sums up.
	for _, column := range columns {
		if column[0].Role().Is(m.AnyResult) && !slices.ContainsFunc(column, isSettled) {
			j.column(column)
		}
	}
	for id := range g.Nodes {
		if n := g.Node(id); !n.InTable() && n.OperandOf == m.Absent && !isSettled(n) && !n.Bare && n.Role().Is(m.AnyResult) {
			j.single(n)
		}
	}
	j.traceDirectionalGains()
	j.convertBack()
	j.noteLabels()
	j.noteUnchecked()
}

// columnAndTotals judges a column, and then the rows that sum it up.
func (j judge) columnAndTotals(column []*graph.Node) {
	isTotal := func(n *graph.Node) bool { return n.Subject.Total }
	if !slices.ContainsFunc(column, isTotal) {
		j.column(column)
		return
	}
	j.column(slices.DeleteFunc(slices.Clone(column), isTotal))
	for _, n := range column {
		if isTotal(n) {
			j.column([]*graph.Node{n})
		}
	}
}

func isSettled(n *graph.Node) bool { return n.State != graph.Open }

// columnsFrom returns the columns of the table that starts at a node, in the order
// in which they build on each other, and the table's last node.
func (j judge) columnsFrom(first int) (columns [][]*graph.Node, last int) {
	index := map[int]int{}
	for id := first; id < len(j.Nodes) && (!j.Node(id).InTable() || j.Node(id).Table == j.Node(first).Table); id++ {
		n := j.Node(id)
		if !n.InTable() {
			continue
		}
		if last = id; n.OperandOf != m.Absent {
			continue
		}
		if _, ok := index[n.Series]; !ok {
			index[n.Series], columns = len(columns), append(columns, nil)
		}
		columns[index[n.Series]] = append(columns[index[n.Series]], n)
	}
	fromField := slices.ContainsFunc(columns, func(column []*graph.Node) bool { return column[0].Role() == m.FieldStrength })
	slices.SortStableFunc(columns, func(a, b []*graph.Node) int { return compareStages(a[0], b[0], fromField) })
	return columns, last
}

// passageFrom returns the numbers of the passage that starts at a node, and its last node.
// Labelled lines come in the order in which they build on each other; prose as it is read.
func (j judge) passageFrom(first int) (nodes []*graph.Node, last int) {
	for last = first; last+1 < len(j.Nodes) && j.Nodes[last+1].Passage == j.Nodes[first].Passage; {
		last++
	}
	for id := first; id <= last; id++ {
		if n := j.Node(id); n.OperandOf == m.Absent {
			nodes = append(nodes, n)
		}
	}
	fromField := slices.ContainsFunc(nodes, func(n *graph.Node) bool { return n.Role() == m.FieldStrength })
	for from := 0; from < len(nodes); from++ {
		to := from
		for to < len(nodes) && nodes[to].IsLine() && nodes[to].Twin == m.Absent {
			to++
		}
		slices.SortStableFunc(nodes[from:to], func(a, b *graph.Node) int { return compareStages(a, b, fromField) })
		from = to
	}
	return nodes, last
}

// compareStages orders numbers by what they are likely to be worked from. Powers that
// come from a field strength are worked backwards: the EIRP first, and the others as printed.
func compareStages(a, b *graph.Node, fromField bool) int {
	rank := func(n *graph.Node) (m.Role, int) {
		switch role := n.Role(); {
		case role.Is(m.AnyPower) && !fromField && !n.Bare:
			if n.Best().Unit.IsLog() {
				return m.Power, 2 * n.Stage()
			}
			return m.Power, 2*n.Stage() + 1
		case n.Bare && !fromField:
			return m.Power, math.MaxInt
		case role == m.EIRP && !n.Bare:
			return m.Power, -1
		case n.Bare || role.Is(m.AnyPower):
			return m.Power, 0
		case role == m.Distance:
			return m.SafeDistance, 0
		default:
			return role, 0
		}
	}
	roleA, stageA := rank(a)
	roleB, stageB := rank(b)
	return cmp.Or(cmp.Compare(roleA, roleB), cmp.Compare(stageA, stageB))
}

// derivable are the roles that a report can work out, as opposed to merely state.
const derivable = m.Distance | m.Time | m.Duty | m.Gain | m.FieldStrength | m.AnyPower | m.ScaleFactor | m.NearField | m.AnyLimit | m.AnyResult | m.PeakSeparation

// isAudited tells whether a number is the report's own statement about the device.
func isAudited(n *graph.Node) bool {
	return !n.Background && n.State == graph.Open && (!n.Quoted || n.Twin != m.Absent || n.Role().Is(m.AnyLimit))
}

// single judges a number in prose.
func (j judge) single(n *graph.Node) {
	if !isAudited(n) || len(n.ResultOf) > 0 && j.worked(n) {
		return
	}
	if twin := j.Node(n.Twin); twin != nil && twin.Reading.Role != 0 && len(n.Readings) > 0 && twin.Reading.Unit.Dimension() == n.Readings[0].Unit.Dimension() {
		n.Readings = slices.Insert(n.Readings, 0, m.Reading{Role: twin.Reading.Role, Unit: n.Readings[0].Unit}) // it is whatever its twin proved to be
	}
	o := j.explain(bind.ScopeOf(n), n.Readings)
	if o.match != nil && o.isTrusted() {
		j.accept(n, o.match)
	} else if source := j.summedUp(n); source != nil {
		j.acceptAsRepeat(n, source.Reading, source)
	} else {
		j.accuse(o)
	}
}

// traceDirectionalGains ties a gain in a table to the note below it that works it out.
func (j judge) traceDirectionalGains() {
	gains := j.binder.Nodes(m.Gain)
	for i, worked := range gains {
		if worked.State != graph.Verified || !worked.Cues.Has(m.SaysDirectional) || worked.Relation() == nil || worked.Step >= 0.1 {
			continue
		}
		const reach = 40
		for _, n := range gains[max(0, i-reach):i] {
			if n.InTable() && isAudited(n) && n.Role() == m.Gain && n.Value == worked.Value && n.Unit == worked.Unit && !worked.Uses(n) {
				j.acceptAsRepeat(n, worked.Reading, worked)
			}
		}
	}
}

// convertBack checks a linear value against the decibels that follow it, where
// nothing else explains it: which of the two was typed first cannot be told.
func (j judge) convertBack() {
	for id := range j.Nodes {
		level := j.Node(id)
		if level.State != graph.Verified || level.Term.Node == nil || !level.Reading.Unit.IsLog() {
			continue
		}
		linear := level.Term.Node
		if linear.State == graph.Open && !level.Term.Reading.Unit.IsLog() && linear.OperandOf == m.Absent {
			if reading := level.Term.Reading; linear.Reproduces(reading, level.Base()) {
				linear.Reading, linear.Converse = reading, level.Leaf()
			}
		}
	}
}
