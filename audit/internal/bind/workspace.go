package bind

import (
	"slices"
	"sync"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
)

// workspace is the memory of one search. Nearly all terms are thrown away at
// once, so they live here and Keep copies the few that are not.
type workspace struct {
	terms   []graph.Term
	lists   []*graph.Term
	leaves  []leaves
	derived []derived
	// These are reused by one call at a time.
	listed, gathered []*graph.Term
	nearby           []candidate
	inputs           []float64
}

// leaves and derived remember what a search has found for an input and for a relation.
type (
	leaves struct {
		input relation.Input
		terms []*graph.Term
	}
	derived struct {
		relation *relation.Relation
		budget   int16
		terms    []*graph.Term
	}
)

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// Close gives the binder's memory back, for the next report.
func (b *Binder) Close() {
	b.reset()
	clear(b.terms[:cap(b.terms)]) // they would keep this report alive
	workspaces.Put(b.workspace)
	b.workspace = nil
}

func (w *workspace) reset() {
	w.terms, w.lists, w.leaves, w.derived = w.terms[:0], w.lists[:0], w.leaves[:0], w.derived[:0]
}

// chunk is how many terms, or places in lists, a workspace starts with.
const chunk = 256

// term places a term in the workspace. Earlier ones stay where they are when it grows.
func (w *workspace) term(t graph.Term) *graph.Term {
	if len(w.terms) == cap(w.terms) {
		w.terms = make([]graph.Term, 0, max(chunk, 2*cap(w.terms)))
	}
	w.terms = append(w.terms, t)
	return &w.terms[len(w.terms)-1]
}

// list copies a list into the workspace.
func (w *workspace) list(terms []*graph.Term) []*graph.Term {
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
