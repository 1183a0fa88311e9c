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

// The search is cut short where no way that is left could change the outcome.
const (
	// margin is how far a way may trail a reading as an input and still be followed up, for its column to speak for it.
	margin evidence.Bits = 4
	// marginOfFits is the same behind a working that fits.
	marginOfFits evidence.Bits = 1.5
	// decisive is the lead by which a fit ends the search.
	decisive evidence.Bits = 7
	// convincing is the least score of such a fit, and unrivalled the least weight of one that spares even the other sorts of working.
	convincing, unrivalled evidence.Bits = 4.5, -1
	// likelyInput is the score as an input from which a near search is unlikely to spare the far one.
	likelyInput evidence.Bits = 0
	// mostKept is how many ways that fit are kept, and how many that do not.
	mostKept = 4
	// plainRows is after how many rows of inputs the rest of a column is taken for inputs in the first round.
	plainRows = 3
)

// depth is how far a round searches.
type depth struct {
	// The least weights of a working: in the near search, in the far one, and there for a likely input.
	near, far, farForInput evidence.Bits
	// inProse stands for margin where there is no column.
	inProse evidence.Bits
	// hopeless is how far a working that misses may trail, for a slip and its column to bring it back.
	hopeless evidence.Bits
	// trustsLabels is set if an input is taken against its label only where nothing else explains a number.
	trustsLabels bool
}

// The first round is quick, since the second searches again for all that it leaves open.
var (
	quick    = depth{near: -4, far: -10, farForInput: -8, inProse: 3, hopeless: margin, trustsLabels: true}
	thorough = depth{near: -7, far: -14, farForInput: -14, inProse: margin, hopeless: 2 * margin}
)

// hunt is the search for one number's ways.
type hunt struct {
	*Weigher
	*propose.Search
	depth
	// rival is the score of the best way that is not derived, and fit that of the best that fits.
	rival, fit evidence.Bits
	// fitWeight is the weight of that fit's working. A poor one may be a slip.
	fitWeight evidence.Bits
	// bar is the score that a way must be able to reach.
	bar evidence.Bits
	// isOdd is set if the other rows of its column are worked otherwise, so that no fit settles it.
	isOdd bool
}

// isSettled tells whether a fit leads by so much that the search can end.
func (h *hunt) isSettled() bool {
	return !h.isOdd && h.fit >= max(h.rival+decisive, convincing) && h.fitWeight >= thorough.near
}

// search collects the best ways in which a number is derived: by its column's habit, then nearby, then anywhere.
func (w *Weigher) search(e *ws.Entry, n *note, isLast, isOdd bool) {
	w.proposer.Recycle(e)
	h := hunt{Weigher: w, Search: w.Search(e), depth: quick, isOdd: isOdd}
	if isLast {
		h.depth = thorough
	}
	n.inRow, n.readings, n.derived = h.InRow, h.Readings(), nil
	usual := w.habits[e.Series]
	if e.InTable() && usual.inputs >= plainRows && !isLast && !e.Subject.Total {
		return
	}
	h.start(e, n.readings)
	h.Restart(propose.Near, h.trustsLabels)
	if i := slices.IndexFunc(n.readings, usual.isReadAs); i >= 0 && e.InTable() {
		h.follow(n.readings[i], usual.relation, thorough.near)
	}
	for _, r := range n.readings {
		if !r.Contrary && !h.isSettled() && h.rival < likelyInput {
			h.follow(r, nil, h.near)
		}
	}
	h.Restart(propose.Anywhere, h.trustsLabels && (h.rival >= likelyInput || h.fit > h.rival))
	for _, r := range n.readings {
		if !h.isSettled() {
			h.follow(r, nil, h.far)
		}
	}
	h.weighMisses()
	n.derived = append(n.derived, w.found...)
	for i := range n.derived {
		n.derived[i].Term = h.Keep(n.derived[i].Term)
	}
}

// start sets the bar by the ways that need no working. A formula that gives just what the number's equation does,
// or else the one that its column follows, is weighed even if it misses.
func (h *hunt) start(e *ws.Entry, readings []m.Reading) {
	h.found, h.misses, h.rival = h.found[:0], h.misses[:0], h.underived(Unrelated, m.Reading{})
	for _, r := range readings[:min(2, len(readings))] {
		h.rival = max(h.rival, h.underived(Input, r), h.underived(NotUnderstood, r))
	}
	if h.bar, h.fit = h.rival-margin, h.rival-margin; !e.InTable() {
		h.bar = h.rival - h.inProse
	}
	if h.rival >= likelyInput {
		h.far = h.farForInput
	}
	if len(e.ResultOf) > 0 {
		written := h.writtenValues(e)
		h.IsUsual = func(r m.Reading, t *ws.Term) bool {
			isWritten := func(value float64) bool { return math.Abs(r.Unit.ToBase(value)/t.Value-1) < 1e-6 }
			return len(t.Args) > 2 && slices.ContainsFunc(written, isWritten) // two operands suit many formulas
		}
	} else if column := h.now.column; column.derivedShare(e) > 0 {
		h.IsUsual = func(r m.Reading, t *ws.Term) bool {
			return t.Relation != nil && column.following(e, shapeOf(e, &Way{Offer: propose.Offer{Reading: r, Term: t}})) >= 0.5
		}
	}
}

// writtenValues returns what a number's equations come to.
func (h *hunt) writtenValues(e *ws.Entry) (values []float64) {
	for _, index := range e.ResultOf {
		eq := &h.Equations[index]
		values = append(values, eq.Forms[0](h.Written(eq)))
	}
	return values
}

// weighMisses tries the slips on the workings that miss, unless a fit leaves them no hope.
func (h *hunt) weighMisses() {
	for _, miss := range h.misses {
		hasHope := miss.Term.Weight+h.label(miss.Reading) >= h.fit-h.hopeless || miss.Term.Weight > h.fitWeight+marginOfFits || miss.Term.IsAsWritten()
		if hasHope && !h.isSettled() {
			h.take(Way{Kind: Wrong, Offer: miss, Slip: h.Slip(miss)})
		}
	}
}

// follow weighs the workings under one reading that are above a floor, and that could reach the bar.
func (h *hunt) follow(r m.Reading, only *relation.Relation, floor evidence.Bits) {
	h.probe = Way{Offer: propose.Offer{Reading: r}}
	h.now.Way = &h.probe
	label := h.label(r)
	headroom := label + bestFit(&h.tally, &h.now)
	if r.Contrary && h.rival >= likelyInput && h.now.column.derivedShare(h.now.Entry) == 0 {
		headroom -= margin // no column is there to speak for it
	}
	if h.Floor = max(floor, h.bar-headroom); h.Floor > 0 {
		return
	}
	h.MissFloor = h.rival - h.hopeless - label
	h.Workings(r, only, func(o propose.Offer) {
		switch {
		case o.Fit.IsWrong() && o.Term.IsAsWritten(): // much speaks for the report's own equation that its weight does not show
			h.noteMiss(o)
		case o.Term.Weight < h.Floor:
		case !o.Fit.IsWrong():
			score := h.take(Way{Kind: Fits, Offer: o})
			if score > h.fit && o.Term.Choices == 0 && !o.Term.IsAsWritten() {
				h.fit, h.fitWeight = score, o.Term.Weight
				h.IsOver = h.isSettled() && o.Term.Weight >= unrivalled
				if h.bar = max(h.bar, min(h.fit, o.Term.Weight+headroom)-marginOfFits); h.fit > h.rival {
					h.Floor = max(floor, h.bar-headroom)
				}
			}
		case o.Term.Weight >= h.MissFloor:
			h.noteMiss(o)
		}
	})
}

// noteMiss keeps a working that misses for the end of the search, unless an earlier pass has found it.
func (h *hunt) noteMiss(o propose.Offer) {
	isKnown := func(k propose.Offer) bool {
		return k.Term.Value == o.Term.Value && k.Term.Weight == o.Term.Weight && k.Term.Relation == o.Term.Relation && k.Term.Entry == o.Term.Entry && k.Reading == o.Reading
	}
	if !slices.ContainsFunc(h.misses, isKnown) {
		h.misses = append(h.misses, o)
	}
}

// take weighs a way, and keeps it if it is among the best.
func (h *hunt) take(way Way) evidence.Bits {
	h.probe = way
	h.probe.shape = shapeOf(h.now.Entry, &h.probe)
	h.probe.Score = way.Term.Weight + h.scoreApartFromTerm(&h.probe)
	h.found = keep(h.found, h.probe)
	return h.probe.Score
}

var anyWorking = ws.Term{Relation: &relation.Relation{}}

// bestFit returns the most that fitting can earn the number, apart from its column.
func bestFit(t *evidence.Tally, v *view) evidence.Bits {
	v.Way.Fit, v.Term = ws.Exact, &anyWorking
	return fitEvidence.Weigh(t, v) + evidence.Bits(min(len(v.ResultOf), 1))*margin
}

// keep adds a way to the best of its kind, one for each shape.
func keep(ways []Way, way Way) []Way {
	weakest, count := -1, 0
	for i := range ways {
		switch other := &ways[i]; {
		case other.Kind != way.Kind:
		case other.shape == way.shape:
			if way.Score > other.Score {
				*other = way
			}
			return ways
		default:
			if count++; weakest < 0 || other.Score < ways[weakest].Score {
				weakest = i
			}
		}
	}
	if count < mostKept {
		return append(ways, way)
	}
	if way.Score > ways[weakest].Score {
		ways[weakest] = way
	}
	return ways
}
