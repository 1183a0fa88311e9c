package propose

import (
	"cmp"
	"math"
	"slices"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// Offer is one way in which a number may be derived, and how well it then fits.
type Offer struct {
	Reading m.Reading
	Term    *ws.Term
	Fit     ws.Fit
}

// offers collects the workings under one reading: all that fit, and the best of those that miss.
type offers struct {
	reading m.Reading
	// base is the printed value, and lo and hi are a unit of its last digit away.
	base, lo, hi float64
	misses       []*ws.Term
	take         func(Offer)
}

const (
	// mostMisses is how many workings that do not fit are offered under one reading.
	mostMisses = 3
	// mostVaried is for how many of a relation's drafts its variants are tried, however far off the plain working is.
	mostVaried = 4
	// usualVariation is how far off the other drafts may be, for the precision of their inputs or a variant to make up for it.
	usualVariation = 0.05
)

// Workings offers the ways in which the number may be derived under a reading. The taker may raise the floor.
// If a relation is given, it is the only one that is tried.
func (s *Search) Workings(r m.Reading, only *relation.Relation, take func(Offer)) {
	lo, hi := ws.ToBase(r, s.to.Value-s.to.Step), ws.ToBase(r, s.to.Value+s.to.Step)
	s.offers = offers{r, s.to.Under(r), min(lo, hi), max(lo, hi), s.offers.misses[:0], take}
	s.equations(r)
	if s.offerMisses(); only != nil {
		s.applyEach(r, []*relation.Relation{only})
		return
	}
	s.ownRepeats(r)
	if s.offerMisses(); !s.IsOver {
		s.applyEach(r, relation.For(r.Role))
	}
	if !s.IsOver {
		s.farRepeats(r)
		s.offerMisses()
	}
}

func (s *Search) applyEach(r m.Reading, relations []*relation.Relation) {
	for _, rel := range relations {
		drafts := 0
		s.apply(rel, false, func(draft *ws.Term) {
			if drafts++; isOfUnit(draft, r.Unit) {
				s.try(draft, drafts <= mostVaried)
			}
		})
	}
	s.offerMisses()
}

// offerMisses offers the best misses so far and makes room, so that those of one sort do not crowd out another.
func (s *Search) offerMisses() {
	for _, miss := range s.offers.misses {
		s.offers.take(Offer{s.offers.reading, miss, ws.Misses})
	}
	s.offers.misses = s.offers.misses[:0]
}

// isOfUnit tells whether a sum or a margin, which take the unit of their inputs, can be in the given one.
func isOfUnit(t *ws.Term, unit m.Unit) bool {
	isScalar := unit.Dimension() == m.Scalar
	switch {
	case t.Relation.Output == m.Margin:
		return isScalar == (t.Relation.InDecibels != "") || isScalar && !unit.IsLog()
	case t.Relation.Output == m.Sum && t.Args[0].Relation != nil:
		return isScalar
	case t.Relation.Output == m.Sum:
		return unit == m.None || unit.Dimension() == t.Args[0].Reading.Unit.Dimension()
	}
	return true
}

func (o *offers) isWithin(value, share float64) bool {
	return value >= o.lo && value <= o.hi || math.Abs(o.base/value-1) <= share
}

func (s *Search) grade(t *ws.Term, share float64) ws.Fit {
	if !s.offers.isWithin(t.Value, share) {
		return ws.Misses
	}
	return s.to.Grade(s.offers.reading, t)
}

// try offers a draft if it, or a variant of it, fits. Otherwise it keeps it if it is among the best that miss.
func (s *Search) try(draft *ws.Term, withVariants bool) {
	o := &s.offers
	reach := usualVariation
	if withVariants || draft.Relation == nil {
		reach = ws.FarthestShare
	}
	fit := s.grade(draft, reach)
	if fit > ws.Misses {
		o.take(Offer{o.reading, s.finish(draft), fit})
	}
	if fit < ws.Fits && draft.Relation != nil && len(draft.Relation.Variants) > 0 && (withVariants || o.isWithin(draft.Value, usualVariation)) {
		if varied, variedFit := s.bestVariant(draft); variedFit > max(fit, ws.CutOff) {
			o.take(Offer{o.reading, s.finish(&varied), variedFit})
			return
		}
	}
	switch {
	case fit != ws.Misses || math.IsNaN(draft.Value) || math.IsInf(draft.Value, 0):
	case s.IsUsual != nil && s.IsUsual(o.reading, draft):
		o.take(Offer{o.reading, s.finish(draft), ws.Misses})
	case draft.Choices <= 1:
		s.keepMiss(draft)
	}
}

func (s *Search) bestVariant(draft *ws.Term) (best ws.Term, fit ws.Fit) {
	in, varied := draft.Inputs(), *draft
	for i := range draft.Relation.Variants {
		varied.Variant = &draft.Relation.Variants[i]
		varied.Value = varied.Variant.Eval(in)
		if grade := s.grade(&varied, usualVariation); grade > fit {
			best, fit = varied, grade
		}
	}
	return best, fit
}

func (s *Search) keepMiss(draft *ws.Term) {
	o := &s.offers
	if draft.Weight < s.MissFloor || len(o.misses) == mostMisses && draft.Weight <= o.misses[mostMisses-1].Weight {
		return
	}
	t := s.finish(draft)
	if twin := slices.IndexFunc(o.misses, func(k *ws.Term) bool { return alike(k.Value, t.Value) && k.Relation == t.Relation }); twin >= 0 {
		if o.misses[twin].Weight >= t.Weight {
			return
		}
		o.misses = slices.Delete(o.misses, twin, twin+1)
	}
	at, _ := slices.BinarySearchFunc(o.misses, t, func(a, b *ws.Term) int { return cmp.Or(cmp.Compare(b.Weight, a.Weight), -1) })
	o.misses = slices.Insert(o.misses, at, t)
	o.misses = o.misses[:min(len(o.misses), mostMisses)]
}
