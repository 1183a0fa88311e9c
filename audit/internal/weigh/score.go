package weigh

import (
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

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

// anyKind marks the evidence that ways of all kinds share.
const anyKind = kinds

// label weighs a reading of the present number.
func (w *Weigher) label(r m.Reading) evidence.Bits { return w.once(anyKind, r, readingEvidence) }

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
