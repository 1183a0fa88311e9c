package propose

import (
	"sync"

	ws "rfaudit/audit/internal/worksheet"
)

// arena hands out values from large blocks, which it can use over again.
type arena[T any] struct {
	blocks [][]T
	// used counts the blocks that have been started, and free is the rest of the last of them.
	used int
	free []T
}

func (a *arena[T]) take(count int) []T {
	const atOnce = 128
	if count > atOnce {
		return make([]T, count)
	}
	if count > len(a.free) {
		if a.used == len(a.blocks) {
			a.blocks = append(a.blocks, make([]T, atOnce))
		}
		a.free, a.used = a.blocks[a.used], a.used+1
	}
	taken := a.free[:count:count]
	a.free = a.free[count:]
	return taken
}

func (a *arena[T]) copyOf(values ...T) []T { return append(a.take(len(values))[:0], values...) }

func (a *arena[T]) reset() { a.used, a.free = 0, nil }

// store holds terms and their lists of arguments.
type store struct {
	terms arena[ws.Term]
	args  arena[*ws.Term]
}

func (s *Search) newTerm(t ws.Term) *ws.Term {
	made := &s.scratch.terms.take(1)[0]
	*made = t
	return made
}

// Recycle voids the terms of earlier searches that were not kept, before a search for a number of another row or passage.
func (p *Proposer) Recycle(next *ws.Entry) {
	if o := &p.outside; o.known == 0 || !o.isFor(next) {
		o.known = 0
		p.search.scratch.reset()
	}
}

var spareStores = sync.Pool{New: func() any { return new(store) }}

// Release voids the terms that were not kept, and leaves their space to the next report. Later searches get their own.
func (p *Proposer) Release() {
	spare := p.search.scratch
	p.outside.known, p.search.scratch = 0, &p.search.lasting
	spare.reset()
	spareStores.Put(spare)
}

func (s *store) reset() {
	s.terms.reset()
	s.args.reset()
}

// Keep returns a copy of a term that is never recycled.
func (s *Search) Keep(t *ws.Term) *ws.Term {
	kept := &s.lasting.terms.take(1)[0]
	*kept = *t
	kept.Args = s.lasting.args.copyOf(t.Args...)
	for i, arg := range kept.Args {
		kept.Args[i] = s.Keep(arg)
	}
	return kept
}
