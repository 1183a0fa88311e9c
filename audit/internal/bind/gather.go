package bind

import (
	"math/bits"
	"slices"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

const (
	// mostAddends is the most values whose subsets are tried for a sum, and longestGroup the most in one row.
	mostAddends, longestGroup = 7, 12
	// longestColumn is the most rows that a total is taken over.
	longestColumn = 64
)

// groups returns the sets of like values that a gathering relation may combine.
func (q *query) groups(rel *relation.Relation, budget int16) [][]*graph.Term {
	in := rel.Inputs[0]
	if q.Equation != nil || !in.Roles.Is(q.roles) && rel.Output != m.Sum {
		return nil
	}
	groups := alike(q.inRow(in))
	switch {
	case budget < 1+2*int16(m.Likely): // what stands outside the row is never sure
	case rel.Output == m.Sum:
		if len(groups) == 0 || q.Target.Subject.Total {
			groups = append(groups, q.sumsFromElsewhere(in)...)
		} else if len(groups[0]) > 2 {
			groups = append(groups, q.subsets(groups[0])...)
		}
	case len(groups) == 0 && (rel.Output != m.Power || q.Target.Cues.Has(m.SaysSum) && !q.Target.InTable()):
		groups = slices.Concat(q.onlyArray(in), q.neighbours(in), q.otherRows(in))
	}
	return groups
}

// inRow returns the row's values for an input, as printed and again with mistakes mended.
func (q *query) inRow(in relation.Input) []*graph.Term {
	if q.Record == m.Absent {
		return nil
	}
	var terms []*graph.Term
	for _, member := range q.members {
		n := q.g.Node(member.Quantity)
		if n.Bare && n.Reading.Role == 0 && in.Roles.Is(m.Ratio) && n.Step < 1 && n != q.Target {
			terms = q.appendValues(terms, n, m.Reading{Role: m.Ratio, Unit: q.Target.Unit}, m.Likely, 0)
		} else if n.Role().Is(in.Roles) && !n.Bare && (n.Series < q.Target.Series || !n.Role().Is(m.Power)) {
			terms = append(terms, first(q.appendLeaves(nil, n, in, member.Doubt, 0), n)...)
		}
	}
	return terms
}

// first keeps the terms under a node's best reading.
func first(terms []*graph.Term, n *graph.Node) []*graph.Term {
	return slices.DeleteFunc(terms, func(t *graph.Term) bool { return t.Reading.Role != n.Role() || t.Reading.Unit != n.Best().Unit })
}

// alike splits values into groups of one role and unit. Where one is wrong, its group comes again, mended.
func alike(terms []*graph.Term) (groups [][]*graph.Term) {
	for i, lead := range terms {
		same := func(t *graph.Term) bool {
			return t.Reading.Role == lead.Reading.Role && t.Reading.Unit == lead.Reading.Unit
		}
		if slices.ContainsFunc(terms[:i], same) {
			continue
		}
		var printed, mended []*graph.Term
		for _, t := range terms[i:] {
			if same(t) && t.Corrected {
				mended[len(mended)-1] = t
			} else if same(t) {
				printed, mended = append(printed, t), append(mended, t)
			}
		}
		if len(printed) > 1 {
			if groups = append(groups, printed); !slices.Equal(printed, mended) {
				groups = append(groups, mended)
			}
		}
	}
	return groups
}

// sumsFromElsewhere returns what a sum without addends of its own may add up:
// the nearest column of results, the worst of each radio in it, or any few of them.
func (q *query) sumsFromElsewhere(in relation.Input) (groups [][]*graph.Term) {
	var terms []*graph.Term
	_, last := q.extent() // a sum may stand beside the middle of its column
	if q.Target.Subject.Total {
		last = q.Target.ID
	}
	for id := min(last, q.Target.ID+longestColumn); id >= max(0, q.Target.ID-longestColumn*longestGroup) && len(terms) < 3*longestColumn; id-- {
		n := q.g.Node(id)
		isOwnColumn := !q.Target.Subject.Total || n.Series == q.Target.Series || n.Table != q.Target.Table
		if n.Role().Is(in.Roles) && n.State != graph.Open && n.OperandOf == m.Absent && !n.Subject.Total && isOwnColumn &&
			q.isAddendUnit(n.Reading) && (n.InTable() || !n.IsRepeat()) {
			terms = append(first(q.appendLeaves(nil, n, in, m.Sure, 0), n), terms...)
		}
	}
	for _, group := range alike(terms) {
		doubt := m.Possible
		if q.Target.Subject.Total && group[0].Node.Series == q.Target.Series && len(group) == len(worstOf(group, byRadio)) {
			doubt = m.Likely
		}
		if last := lastColumn(group); q.isAllThereIs(last, group) {
			groups = append(groups, q.doubted(last, m.Likely))
		} else if len(last) < len(group) {
			groups = append(groups, q.doubted(last, m.Possible), q.doubted(worstOf(last, byRadio), m.Possible))
		}
		worst := worstOf(group, byName)
		groups = append(groups, q.doubted(group, doubt), q.doubted(worst, m.Possible), q.doubted(worstOf(group, byRadio), m.Possible))
		if len(group) > mostAddends {
			if group = worst; len(group) > mostAddends {
				group = worstOf(group, byRadio)
			}
		}
		groups = append(groups, q.subsets(group)...)
	}
	return slices.DeleteFunc(groups, func(group []*graph.Term) bool { return len(group) < 2 })
}

// isAddendUnit tells whether a value has the unit of the sum. Under a limit of 1 mW/cm², a density stands for its ratio.
func (q *query) isAddendUnit(r m.Reading) bool {
	return r.Unit.Dimension() == q.Target.Unit.Dimension() ||
		r.Unit == m.MilliwattPerCm2 && q.Target.Unit == m.None && !slices.ContainsFunc(q.Nodes(m.Ratio), func(n *graph.Node) bool { return n.Reading.Role == m.Ratio })
}

// isAllThereIs tells whether the table just above a sum has one row for each of the report's two radios.
func (q *query) isAllThereIs(column, all []*graph.Term) bool {
	return len(column) == 2 && column[0].Reading.Unit.Dimension() == q.Target.Unit.Dimension() && !q.Target.InTable() && q.Target.ID-column[1].Node.ID < longestGroup &&
		len(worstOf(column, byRadio)) == 2 && len(worstOf(all, byRadio)) == 2
}

// lastColumn keeps the values that stand in the same column as the last.
func lastColumn(terms []*graph.Term) []*graph.Term {
	last := terms[len(terms)-1].Node
	return slices.DeleteFunc(slices.Clone(terms), func(t *graph.Term) bool { return !last.InTable() || t.Node.Series != last.Series })
}

func byRadio(a, b *m.Subject) bool {
	return a.Radios == b.Radios && (a.Radios != 0 || a.Name == b.Name)
}

func byName(a, b *m.Subject) bool {
	return a.Radios == b.Radios && (len(a.Words) == 0 || len(b.Words) == 0 || a.Words[0] == b.Words[0])
}

// worstOf keeps the greatest value of each source.
func worstOf(terms []*graph.Term, sameSource func(a, b *m.Subject) bool) (worst []*graph.Term) {
	for _, t := range terms {
		i := slices.IndexFunc(worst, func(w *graph.Term) bool { return sameSource(w.Node.Subject, t.Node.Subject) })
		if i < 0 {
			worst = append(worst, t)
		} else if t.Value > worst[i].Value {
			worst[i] = t
		}
	}
	return worst
}

// subsets returns every choice of two or more from a few values, for a sum that stands in no row with them.
func (q *query) subsets(terms []*graph.Term) (groups [][]*graph.Term) {
	if len(terms) > mostAddends || q.Record != m.Absent && terms[0].Node.Record == q.Record && q.sumsInRow() < 2 {
		return nil
	}
	for choice := uint(3); choice < 1<<len(terms)-1; choice++ {
		if bits.OnesCount(choice) < 2 {
			continue
		}
		var group []*graph.Term
		for i, t := range terms {
			if choice>>i&1 == 1 {
				group = append(group, t)
			}
		}
		groups = append(groups, q.doubted(group, m.Remote))
	}
	return groups
}

func (q *query) sumsInRow() (n int) {
	for _, member := range q.members {
		if q.g.Node(member.Quantity).Cues.Has(m.SaysSum) {
			n++
		}
	}
	return n
}

// neighbours returns the runs of two to six like values that stand just before or just after the target.
func (q *query) neighbours(in relation.Input) (groups [][]*graph.Term) {
	nodes := q.byRole[in.Roles.Index()]
	at, _ := position(nodes, q.Target.ID)
	for _, side := range [...][]*graph.Node{nodes[max(0, at-longestGroup):at], nodes[at:min(len(nodes), at+longestGroup)]} {
		var run []*graph.Term
		for _, n := range side {
			if n.OperandOf == m.Absent && !n.Bare && (n.Table != q.Target.Table || !n.InTable()) && n.Term == nil {
				run = append(run, slices.DeleteFunc(q.appendLeaves(nil, n, in, m.Possible, 0), func(t *graph.Term) bool { return t.Reading.Unit == m.Numeric })...)
			}
		}
		for size := 2; size <= min(len(run), 6); size++ {
			if run[0].Node.ID < q.Target.ID {
				groups = append(groups, run[len(run)-size:])
			} else {
				groups = append(groups, run[:size])
			}
		}
	}
	if in.Roles == m.Coordinate && len(groups) > 0 { // all the coordinates that there are
		return [][]*graph.Term{q.doubted(slices.MaxFunc(groups, func(a, b []*graph.Term) int { return len(a) - len(b) }), m.Likely)}
	}
	return groups
}

func (q *query) doubted(terms []*graph.Term, doubt m.Doubt) []*graph.Term {
	copies := make([]*graph.Term, len(terms))
	for i, t := range terms {
		copies[i] = q.term(*t)
		copies[i].Doubt = doubt
	}
	return copies
}
