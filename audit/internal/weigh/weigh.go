// Package weigh chooses how each number of a report is read. It adds up the evidence for every
// way that package propose offers, in bits, and compares the best. It has no conditions of its own.
package weigh

import (
	"math"
	"slices"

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
	now             view
	notes           []note
	survey          survey
	ways, spareWays []Way
	order           []int
	habits          map[int]habit
	// probe is the way on the scale during a search, and misses are weighed at its end, unless a fit has settled it.
	probe  Way
	misses []propose.Offer
	found  []Way
	// steps keeps the weight of each relation, printed and not, while turn stays the same.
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

// settled is the chance from which a number is not searched again in the second round, and settledInput that of an input.
const settled, settledInput = 0.9, 0.75

func (w *Weigher) read(e *ws.Entry, isLast bool) {
	n := &w.notes[e.ID]
	isSummary := e.Role().Is(measurable) && e.Cues.Has(m.SaysMaximum) || e.Role() == m.SAR && e.State == ws.Input && !e.Used // it may stand ahead of its source
	isSummary = isSummary || e.Role() == m.Gain && e.State == ws.Input && w.Topics.Has(m.OnDirectionalGain)
	isOpen := e.State == ws.Unchecked || e.State == ws.Mismatch || e.Chance < settled && (e.State != ws.Input || e.Chance < settledInput) || isSummary || e.Bare && e.OperandOf == m.Absent
	w.turnTo(e)
	// What speaks against these shows only once all has been read.
	isOpen = isOpen || e.Role() == m.ReferencePower && e.Readings[0].Role == m.PowerLimit || e.State == ws.Verified && w.now.skipsDuty(e.Working)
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

// score adds up all the evidence for a way of the present number.
func (w *Weigher) score(way *Way) evidence.Bits {
	sum := w.scoreApartFromTerm(way)
	if way.Term != nil {
		sum += scale{w}.term(way.Term, false)
	}
	return sum
}

func (w *Weigher) scoreApartFromTerm(way *Way) evidence.Bits {
	t, v := &w.tally, &w.now
	switch v.Way = way; way.Kind {
	case Fits:
		return w.label(way.Reading) + workingEvidence.Weigh(t, v) + fitEvidence.Weigh(t, v)
	case Wrong:
		return w.label(way.Reading) + workingEvidence.Weigh(t, v) + mistakeEvidence.Weigh(t, v)
	default:
		return w.underived(way.Kind, way.Reading)
	}
}

// underived scores a way that has no working.
func (w *Weigher) underived(kind Kind, r m.Reading) evidence.Bits {
	switch kind {
	case Input:
		return w.label(r) + w.once(Input, r, inputEvidence)
	case NotUnderstood:
		return w.label(r) + w.once(NotUnderstood, m.Reading{}, notUnderstoodEvidence)
	default:
		return w.once(Unrelated, m.Reading{}, unrelatedEvidence)
	}
}

// shared is the weight of evidence that several ways of the present number have in common.
type shared struct {
	kind    Kind
	reading m.Reading
	bits    evidence.Bits
}

// label weighs a reading of the present number.
func (w *Weigher) label(r m.Reading) evidence.Bits { return w.once(kinds, r, readingEvidence) }

// once weighs a group that depends on no more than a kind and a reading.
func (w *Weigher) once(kind Kind, r m.Reading, group evidence.Group[*view]) evidence.Bits {
	for i := range w.shared {
		if known := &w.shared[i]; known.kind == kind && known.reading == r && !w.tally.Itemised {
			return known.bits
		}
	}
	way := w.now.Way
	w.bare.Reading, w.now.Way = r, &w.bare
	bits := group.Weigh(&w.tally, &w.now)
	w.now.Way = way
	w.shared = append(w.shared, shared{kind, r, bits})
	return bits
}

// Itemise lists the evidence for a way of the number that is being observed.
func (w *Weigher) Itemise(way *Way) []evidence.Amount {
	w.tally.Itemised, w.tally.Amounts = true, nil
	w.score(way)
	w.tally.Itemised = false
	return w.tally.Amounts
}

// The chances from which a number is verified, accused, or listed as unchecked.
const (
	probable = 0.5
	clearly  = 0.75
	possible = 0.35
)

// novelty is by what share more often a working is not understood in a new layout than in those that were fitted on.
// It counts against an accusation, since a false one is the worse fault.
const novelty = 1

// farBehind is by how much the likeliest working of an unchecked number may trail, and still be shown.
const farBehind evidence.Bits = 6

// decide gives an entry the outcome that follows from the best way of each kind.
func decide(e *ws.Entry, ways []Way) {
	var best [kinds]*Way
	var chance [kinds]float64
	total := 0.0
	for i := range ways {
		if way := &ways[i]; best[way.Kind] == nil {
			best[way.Kind], chance[way.Kind] = way, math.Exp2(float64(way.Score-ways[0].Score))
			total += chance[way.Kind]
		}
	}
	for k := range chance {
		chance[k] /= total
	}
	// A number that fits only under another unit than its own is a mistake too: the two leave just which one in doubt.
	if fit := best[Fits]; fit != nil && fit.Reading.Doubt == m.Remote && best[Wrong] != nil {
		both := chance[Fits] + chance[Wrong]
		if chance[Fits], chance[Wrong] = both, 0; best[Wrong].Score > fit.Score {
			chance[Fits], chance[Wrong] = 0, both
		}
	}
	chosen := &ways[0]
	switch open := chance[Wrong] + chance[NotUnderstood]; {
	case chance[Fits] >= probable:
		e.State, e.Chance, chosen = ws.Verified, chance[Fits], best[Fits]
	case chance[Wrong] >= clearly*(1+novelty*chance[NotUnderstood]):
		e.State, e.Chance, chosen = ws.Mismatch, chance[Wrong], best[Wrong]
	case open >= possible:
		e.State, e.Chance, chosen = ws.Unchecked, open, best[NotUnderstood]
		if likeliest := slices.IndexFunc(ways, func(way Way) bool {
			return way.Term != nil && (way.Reading.Role == chosen.Reading.Role || way.Score >= chosen.Score && way.Reading.Doubt <= chosen.Reading.Doubt)
		}); likeliest >= 0 && ways[likeliest].Score > chosen.Score-farBehind {
			chosen = &ways[likeliest]
		}
	case chance[Input] >= chance[Unrelated]:
		e.State, e.Chance, chosen = ws.Input, chance[Input]+chance[Unrelated], best[Input]
	default:
		e.State, e.Chance, chosen = ws.Unrelated, chance[Input]+chance[Unrelated], best[Unrelated]
	}
	e.Reading, e.Fit, e.Slip, e.Suspect = chosen.Reading, chosen.Fit, chosen.Slip, ways[0].Kind == Wrong
	e.Settle(chosen.Term)
}
