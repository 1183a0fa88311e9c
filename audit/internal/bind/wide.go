package bind

import (
	"slices"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// allAround adds the nearest few different values for an input, on both sides of the target.
func (q *query) allAround(terms []*graph.Term, in relation.Input) []*graph.Term {
	const most = 7
	first, last := q.extent()
	reach, start := 14, len(terms)
	if !in.Roles.Is(m.AnyPower | m.AnyResult) {
		reach = 400 // the conditions of all radios are often stated in one place
	}
	for step := 1; step <= reach && len(terms) < start+most; step++ {
		for _, id := range [...]int{first - step, last + step} {
			if id < 0 || id >= len(q.g.Nodes) {
				continue
			}
			n := q.g.Node(id)
			isKnown := func(t *graph.Term) bool { return t.Node.Value == n.Value && t.Node.Unit == n.Unit }
			if !n.Bare && !n.Quoted && offers(n, in.Roles) && !slices.ContainsFunc(terms, isKnown) {
				terms = q.appendLeaves(terms, n, in, m.Possible, 1)
			}
		}
	}
	return terms
}
