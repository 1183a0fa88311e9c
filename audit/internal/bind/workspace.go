package bind

import (
	"slices"
	"sync"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// workspace is the memory of one search. Nearly all terms are thrown away at
// once, so they live here and Keep copies the few that are not.
type workspace struct {
	terms   []graph.Term
	lists   []*graph.Term
	leaves  []leaves
	derived []derived // by the relation's order
	// search counts the searches, and so tells what is left over from an earlier one.
	search int

	reportReach, equationReach reach
	// These are reused by one call at a time.
	listed, gathered, restated []*graph.Term
	nearby                     []candidate
	inputs                     []float64
}

// leaves and derived remember what a search has found for an input and for a relation.
type (
	leaves struct {
		input relation.Input
		kind  kind
		most  int // values from outside the row
		terms []*graph.Term
	}
	derived struct {
		search    int
		doubt     m.Doubt
		concerned bool
		kind      kind
		budget    int16
		terms     []*graph.Term
	}
)

var workspaces = sync.Pool{New: func() any { return &workspace{derived: make([]derived, len(relation.All()))} }}

// Close gives the binder's memory back, for the next report.
func (b *Binder) Close() {
	b.reset()
	workspaces.Put(b.workspace)
	b.workspace = nil
}

func (w *workspace) reset() {
	w.terms, w.lists, w.leaves = w.terms[:0], w.lists[:0], w.leaves[:0]
	w.search++
}

// recall returns what the search has found before for an input.
func (q *query) recall(in *relation.Input, most int) ([]*graph.Term, bool) {
	for i := range q.leaves {
		if known := &q.leaves[i]; known.input.Roles == in.Roles && known.kind == q.kind && known.most == most && known.input.Alike(in) {
			return known.terms, true
		}
	}
	return nil, false
}

// remember keeps what the search has found for an input, and returns the kept list.
func (q *query) remember(in *relation.Input, most int, terms []*graph.Term) []*graph.Term {
	q.gathered, terms = terms, q.list(terms)
	q.leaves = append(q.leaves, leaves{*in, q.kind, most, terms})
	return terms
}

// about returns what the search knows of a relation.
func (q *query) about(rel *relation.Relation) *derived {
	d := &q.derived[rel.Order]
	if d.search != q.search {
		d.search, d.budget = q.search, 0
		d.doubt, d.concerned = q.concerns(rel)
	}
	return d
}

// chunk is how many terms, or places in lists, a workspace starts with.
const chunk = 256

// term places a copy of a term in the workspace.
func (w *workspace) term(t graph.Term) *graph.Term {
	placed := w.blank()
	*placed = t
	return placed
}

// blank places an empty term there, to be filled in. Earlier ones stay where they are when the workspace grows.
func (w *workspace) blank() *graph.Term {
	if len(w.terms) == cap(w.terms) {
		w.terms = make([]graph.Term, 0, max(chunk, 2*cap(w.terms)))
	}
	w.terms = append(w.terms, graph.Term{})
	return &w.terms[len(w.terms)-1]
}

// list copies a list into the workspace.
func (w *workspace) list(terms []*graph.Term) []*graph.Term {
	if len(terms) == 0 {
		return nil
	}
	if len(w.lists)+len(terms) > cap(w.lists) {
		w.lists = make([]*graph.Term, 0, max(chunk, 2*cap(w.lists), len(terms)))
	}
	from := len(w.lists)
	w.lists = append(w.lists, terms...)
	return slices.Clip(w.lists[from:])
}

// Keep returns a copy of a term that outlasts the query that made it.
func Keep(t *graph.Term) *graph.Term {
	if t == nil {
		return nil
	}
	kept := *t
	kept.Args = slices.Clone(t.Args)
	for i, arg := range t.Args {
		kept.Args[i] = Keep(arg)
	}
	return &kept
}
