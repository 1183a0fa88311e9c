package propose

import (
	"slices"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// suited is a term with its weight as one input of a relation.
type suited struct {
	*ws.Term
	weight evidence.Bits
}

// stock is where the terms of a feed or a bridge stand among those that one pass of a search has supplied.
type stock struct{ pass, from, to int32 }

// How many terms are kept for an input, and for a step that is left unprinted.
const inputBeam, bridgeBeam = 18, 7

// supply returns the best terms for an input of a relation: printed, implied, or worked by an earlier relation.
func (s *Search) supply(feed *relation.Feed) []suited {
	known := &s.supplies[feed.Order]
	if known.pass == s.pass {
		return s.supplied[known.from:known.to]
	}
	for _, r := range feed.Bridges { // first, since they are supplied in turn
		s.bridge(r)
	}
	in, from := &feed.Input, len(s.supplied)
	add := func(candidates ...*ws.Term) {
		for _, t := range candidates {
			if weight := t.Weight + s.scale.Suit(in, t); weight >= s.Floor {
				s.supplied = append(s.supplied, suited{t, weight})
			}
		}
	}
	for role := range in.Roles.Each {
		add(s.Printed(role)...)
	}
	if in.MayBeAbove && s.to.InTable() && s.ordinal[s.to.Record] > 0 {
		for _, e := range s.Row(s.to.Record - 1) {
			if e.Role().Is(in.Roles) {
				add(s.appendLeaves(nil, e, e.Best(), ws.Link{Place: ws.InHeading})...)
			}
		}
	}
	if in.IsOfOther {
		add(s.worstOfOthers(in.Roles)...)
	}
	for _, r := range feed.Bridges {
		for _, t := range s.bridge(r) {
			add(t.Term)
		}
	}
	if s.to.InTable() && s.Records[s.to.Record].Lacks.Is(in.Roles&(m.Duty|m.Loss|m.Tolerance|m.ScaleFactor)) { // a dash changes nothing
		add(s.assume(in.Roles, 1, ws.Link{Place: ws.InRow}))
	}
	if in.Roles == m.Gain && in.Implied == 1 && slices.ContainsFunc(s.supplied[from:], func(t suited) bool { return t.Link.Place == ws.InRow && t.Value < 1 }) {
		add(s.assume(m.Gain, 1, ws.Link{Place: ws.InRow})) // labs take a gain under 0 dBi as 0 dBi
	}
	if _, isSupplied := s.Supplied[in.Roles]; in.Implied != 0 && !isSupplied && !s.states(in, s.supplied[from:]) {
		link := ws.Link{Place: ws.Implied}
		if s.InRow.Is(in.Roles) {
			link.Marks = ws.Overruled
		}
		add(s.assume(in.Roles, in.Implied, link))
	}
	return s.keepBest(known, from, inputBeam)
}

// states tells whether the report leaves nothing to be taken for granted for an input: it prints the usual value, or tells the number's band.
func (s *Search) states(in *relation.Input, terms []suited) bool {
	return slices.ContainsFunc(terms, func(t suited) bool {
		if in.Roles == m.Frequency {
			return t.Link.Place <= ws.InRow || t.Link.Place == ws.InBandName || t.Link.Match.Shared > 0 && !t.Link.Match.Conflicts()
		}
		return t.Entry != nil && t.Value == in.Implied && !t.Entry.Quoted && !t.Entry.Bare && t.Reading.Doubt <= m.Likely && !t.Link.Match.Conflicts() && t.Link.Place != ws.InOtherRow
	})
}

// keepBest stocks so many of the latest supplied terms, the weightiest first, one for each value and way of coming by it.
func (s *Search) keepBest(known *stock, from, most int) []suited {
	terms := s.supplied[from:]
	for i, t := range terms { // there are few, and mostly in order
		for ; i > 0 && terms[i-1].weight < t.weight; i-- {
			terms[i], terms[i-1] = terms[i-1], t
		}
	}
	kept := terms[:0]
	for _, t := range terms {
		isTwin := func(k suited) bool {
			return k.Rests == t.Rests && alike(k.Value, t.Value) && !t.Role().Is(m.Coefficient|m.ScaleFactor|m.Time|m.SAR)
		}
		if len(kept) < most && !slices.ContainsFunc(kept, isTwin) {
			kept = append(kept, t)
		}
	}
	s.supplied = s.supplied[:from+len(kept)]
	*known = stock{s.pass, int32(from), int32(len(s.supplied))}
	return kept
}

// bridge returns the best results of a relation that the report may have left unprinted.
func (s *Search) bridge(r *relation.Relation) []suited {
	known := &s.bridges[r.Order]
	if known.pass == s.pass {
		return s.supplied[known.from:known.to]
	}
	count := 0
	s.apply(r, true, func(t *ws.Term) {
		if t.Value == t.Value && count < 4*bridgeBeam {
			t = s.finish(t)
			s.supplied, count = append(s.supplied, suited{t, t.Weight}), count+1
		}
	})
	return s.keepBest(known, len(s.supplied)-count, bridgeBeam)
}
