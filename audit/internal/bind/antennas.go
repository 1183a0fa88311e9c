package bind

import (
	"slices"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// onlyArray returns the gains of a radio's antennas for its directional gain, if the report lists just one such set.
func (q *query) onlyArray(in relation.Input) [][]*graph.Term {
	if in.Roles != m.Gain || !q.Target.Cues.Has(m.SaysDirectional) {
		return nil
	}
	var arrays [][]*graph.Term
	var run []*graph.Term
	endRun := func() {
		if len(run) > 1 {
			arrays = append(arrays, run)
		}
		run = nil
	}
	for _, n := range q.Nodes(m.Gain) {
		if n.Role() != m.Gain || n.Unit == m.None || n.Unit == m.Numeric || n.OperandOf != m.Absent || n.Cues.Has(m.SaysDirectional) {
			continue
		}
		if last := len(run) - 1; last >= 0 && (run[last].Node.ID+1 != n.ID || !byRadio(run[last].Node.Subject, n.Subject) || run[last].Node.Record != n.Record) {
			endRun()
		}
		run = append(run, first(q.appendLeaves(nil, n, in, m.Likely, 0), n)...)
	}
	if endRun(); len(arrays) != 1 || len(arrays[0]) > longestGroup {
		return nil
	}
	return arrays
}

// otherRows returns the like values of each nearby row or column of another table, such as the antennas of one band.
func (q *query) otherRows(in relation.Input) (groups [][]*graph.Term) {
	if in.Roles != m.Gain {
		return nil
	}
	var gains []*graph.Term
	for _, c := range q.candidates(in) {
		if c.InTable() && c.Term == nil {
			gains = append(gains, first(q.appendLeaves(nil, c.Node, in, m.Possible, 0), c.Node)...)
		}
	}
	inRow := func(a, b *graph.Node) bool { return a.Record == b.Record }
	inColumn := func(a, b *graph.Node) bool { return a.Series == b.Series && a.Subject.Radios == b.Subject.Radios }
	for _, together := range [...]func(a, b *graph.Node) bool{inRow, inColumn} {
		for i, lead := range gains {
			isWithLead := func(t *graph.Term) bool { return together(lead.Node, t.Node) }
			if !slices.ContainsFunc(gains[:i], isWithLead) {
				groups = append(groups, alike(slices.DeleteFunc(slices.Clone(gains), func(t *graph.Term) bool { return !isWithLead(t) }))...)
			}
		}
	}
	return groups
}
