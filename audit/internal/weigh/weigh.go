// Package weigh chooses how each number of a report is read. It adds up the evidence for every
// way that package propose offers, in bits, and compares the best. It has no conditions of its own.
package weigh

import (
	"rfaudit/audit/internal/propose"
	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// Kind is what a way takes a number for.
type Kind uint8

// The kinds of way.
const (
	Unrelated Kind = iota
	Input
	NotUnderstood
	Fits
	Wrong
	kinds
)

func (k Kind) String() string {
	return [...]string{"unrelated", "an input", "not understood", "derived", "derived, and wrong"}[k]
}

// Way is one way to read a number.
type Way struct {
	Kind Kind
	propose.Offer
	Slip  *ws.Slip
	Score evidence.Bits
	// shape is the same for the ways of a column's numbers that are worked alike.
	shape uint64
}

// Weigher reads one report.
type Weigher struct {
	*ws.Sheet
	// Observe, if set, is shown the ways of each number, best first, before the last decision on it.
	Observe func(e *ws.Entry, ways []Way)

	tally    evidence.Tally
	proposer *propose.Proposer
	// now is the number that is being weighed, and the way.
	now    view
	notes  []note
	survey survey
	habits map[int]habit
	// Space for the ways of one number after another.
	ways, spareWays, found []Way
	order                  []int
	// probe is the way on the scale during a search, and misses are weighed at its end, unless a fit has settled it.
	probe  Way
	misses []propose.Offer
	// steps keeps the weight of each relation, printed and not, and shared that of other evidence, while turn stays the same.
	steps  [][2]weighedStep
	turn   int
	shared []shared
	// bare is a way that has only a reading, for the evidence that is shared.
	bare Way
}

// note is what the first round leaves of a number.
type note struct {
	readings []m.Reading
	derived  []Way
	inRow    m.Role
	// shape is that of its best way.
	shape uint64
}

// New prepares to read a sheet with some weights.
func New(s *ws.Sheet, weights evidence.Weights) *Weigher {
	w := &Weigher{Sheet: s, tally: evidence.Tally{Weights: weights}, notes: make([]note, len(s.Entries)), habits: map[int]habit{}}
	w.now.sheet, w.now.survey, w.steps = s, &w.survey, make([][2]weighedStep, len(relation.All()))
	w.proposer = propose.New(s, scale{w})
	return w
}

// Run decides every entry of the sheet. The first round weighs each number by itself; the second
// adds what its column and the results worked from it say. It gives up once stop returns an error.
func (w *Weigher) Run(stop func() error) {
	for round := range 2 {
		for id := range w.Entries {
			if e := w.At(id); id%64 == 0 && stop() != nil {
				return
			} else if e.Background || len(e.Readings) == 0 {
				e.State = ws.Unrelated
			} else {
				w.read(e, round == 1)
			}
		}
		if round == 0 {
			w.survey = w.takeSurvey()
		}
	}
	w.proposer.Release()
}

// Search returns the search for a number's inputs, with the weight of each link.
func (w *Weigher) Search(e *ws.Entry) *propose.Search {
	w.turnTo(e)
	search := w.proposer.For(e)
	w.now.inRow = search.InRow
	return search
}

func (w *Weigher) turnTo(e *ws.Entry) {
	w.turn++
	w.now.fits, w.shared = w.now.fits[:0], w.shared[:0]
	w.now.Entry, w.now.inRow, w.now.column = e, w.notes[e.ID].inRow, w.survey.columnOf(e)
}

// settled is the chance from which a number is not searched again in the second round.
const settled = 0.9

func (w *Weigher) read(e *ws.Entry, isLast bool) {
	n := &w.notes[e.ID]
	isSummary := e.Role().Is(measurable) && e.Cues.Has(m.SaysMaximum) || e.Role() == m.SAR && e.State == ws.Input && !e.Used // it may stand ahead of its source
	isSummary = isSummary || e.Role() == m.Gain && e.State == ws.Input && w.Topics.Has(m.OnDirectionalGain)
	isOpen := e.State == ws.Unchecked || e.State == ws.Mismatch || e.Chance < settled || isSummary || e.Bare && e.OperandOf == m.Absent
	w.turnTo(e)
	// What speaks against these shows only once all has been read.
	isOpen = isOpen || e.Role() == m.ReferencePower && e.Readings[0].Role == m.PowerLimit || e.State == ws.Verified && w.now.skipsDuty(e.Working)
	isOpen = isOpen || e.State == ws.Verified && e.Role().Is(m.AnyResult) && e.Digits(e.Reading) < telling // it may fit by chance
	isFinal := isLast && !isOpen && w.isConfirmed(e, n)
	if isFinal && w.Observe == nil {
		return
	}
	if !isLast || isOpen || w.breaksColumn(e, n) {
		isOdd := isLast && e.State == ws.Verified && w.breaksColumn(e, n)
		e.State, e.Working = ws.Undecided, nil
		w.search(e, n, isLast, isOdd)
	}
	ways := w.ways[:0]
	if !e.Hints.Has(m.Corrected) {
		ways = append(ways, Way{Kind: Unrelated})
	}
	for _, r := range n.readings {
		ways = append(ways, Way{Kind: Input, Offer: propose.Offer{Reading: r}}, Way{Kind: NotUnderstood, Offer: propose.Offer{Reading: r}})
	}
	for _, way := range n.derived {
		if !way.Term.Uses(e) {
			ways = append(ways, way)
		}
	}
	for i := range ways {
		if way := &ways[i]; way.Kind == Fits && way.Fit >= ws.Fits && way.Reading.Doubt <= m.Likely {
			w.now.fits = append(w.now.fits, way.Term)
		}
	}
	for i := range ways {
		if way := &ways[i]; isLast || way.Term == nil {
			way.Score = w.score(way)
		}
	}
	ways = w.bestFirst(ways)
	if w.ways = ways; isLast && w.Observe != nil {
		w.Observe(e, ways)
	}
	if isFinal {
		return
	}
	n.shape = ways[0].shape
	decide(e, ways)
	w.noteHabit(e, n)
	if e.IsDerived() {
		w.proposer.Index(e, e.Reading.Role)
	}
}

// bestFirst sorts ways by their scores. It moves each only once, since they are large.
func (w *Weigher) bestFirst(ways []Way) []Way {
	order := w.order[:0]
	for i := range ways {
		at := len(order)
		for order = append(order, i); at > 0 && ways[order[at-1]].Score < ways[i].Score; at-- {
			order[at], order[at-1] = order[at-1], i
		}
	}
	sorted := w.spareWays[:0]
	for _, i := range order {
		sorted = append(sorted, ways[i])
	}
	w.order, w.spareWays = order, ways
	return sorted
}

// isConfirmed tells whether the first round has verified a number beyond doubt, and its column agrees.
func (w *Weigher) isConfirmed(e *ws.Entry, n *note) bool {
	const certain = 0.995
	isPlain := e.State == ws.Verified && e.Chance >= certain && !e.Bare && !e.Role().Is(m.AnyStep|m.ReferencePower) && !e.IsRepeat()
	return isPlain && (len(w.now.column) < 2 || w.now.column.following(e, n.shape) > 0.5)
}

// breaksColumn tells whether the first round has read a number otherwise than the other rows of its column are worked.
func (w *Weigher) breaksColumn(e *ws.Entry, n *note) bool {
	derived := w.now.column.derivedShare(e)
	return derived > 0 && (e.State != ws.Verified || w.now.column.following(e, n.shape) < derived/2)
}
