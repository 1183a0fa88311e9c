package propose

import (
	"math"
	"slices"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

const (
	// mostPicked and largestPool bound the search among any few of a pool's values.
	mostPicked, largestPool = 4, 14
	// poolReach is how many tables away the terms of a sum may stand.
	poolReach = 6
)

// gather drafts the terms of a relation that takes any number of like values.
func (s *Search) gather(r *relation.Relation, weight evidence.Bits, visit func(*ws.Term)) {
	in := &r.Inputs[0]
	draft := &ws.Term{Relation: r}
	var values []float64
	take := func(args []*ws.Term, choices int) {
		if values = values[:0]; len(args) < 2 {
			return
		}
		draft.Args, draft.Weight, draft.Choices = args, weight, choices
		for _, arg := range args {
			values = append(values, arg.Value)
		}
		draft.Value = r.Eval(values)
		for _, arg := range args { // all stand in one place, which is paid for once
			draft.Weight += (arg.Weight + s.scale.Suit(in, arg)) / evidence.Bits(len(args))
		}
		if draft.Weight >= s.Floor {
			visit(draft)
		}
	}
	// Only a label that announces a sum sends the search to other tables, or among any few of many values.
	isAnnounced := r.Output.Is(m.Sum|m.PeakSeparation) && !s.to.Bare || s.to.Cues.Has(r.Wants&^m.SaysResult)
	s.pools(in.Roles, isAnnounced, func(pool []*ws.Term) {
		pool = slices.DeleteFunc(pool, func(t *ws.Term) bool { return t.Uses(s.to) || r.InOrder && t.Link.Marks.Has(ws.After) })
		printed, mended := withMended(pool)
		s.pick(printed, r.Output == m.Sum && isAnnounced, take)
		s.pick(mended, r.Output == m.Sum && isAnnounced, take)
	})
}

// withMended returns a pool as it is printed and, if it has wrong values, as it should have been.
func withMended(pool []*ws.Term) (printed, mended []*ws.Term) {
	if !slices.ContainsFunc(pool, func(t *ws.Term) bool { return t.Link.Marks.Has(ws.Mended) }) {
		return pool, nil
	}
	for _, t := range pool {
		if t.Link.Marks.Has(ws.Mended) && len(mended) > 0 {
			mended[len(mended)-1] = t
		} else {
			printed, mended = append(printed, t), append(mended, t)
		}
	}
	if len(printed) == len(pool) {
		return printed, nil
	}
	return printed, mended
}

// pick selects from a pool: all of it, the highest of each radio or band, and any few.
func (s *Search) pick(pool []*ws.Term, freely bool, take func(args []*ws.Term, choices int)) {
	take(pool, 0)
	if len(pool) <= 2 {
		return
	}
	sameRadio := func(a, b *ws.Radio) bool { return a.Kinds == b.Kinds }
	sameBand := func(a, b *ws.Radio) bool { return sameRadio(a, b) && (a.Kinds == m.Cellular || !a.Match(b).OtherBand) }
	byRadio, byBand := highestOfEach(pool, sameRadio), highestOfEach(pool, sameBand)
	if len(byRadio) < len(pool) {
		take(byRadio, 0)
	}
	if len(byBand) < len(pool) && len(byBand) > len(byRadio) {
		take(byBand, 0)
	}
	if !freely && (len(pool) > mostPicked+1 || !pool[0].Link.Place.IsOwn()) {
		return
	}
	if len(pool) > largestPool {
		pool = highestOfEach(pool, func(a, b *ws.Radio) bool { return sameBand(a, b) && a.Band == b.Band })
		pool = pool[:min(len(pool), largestPool)]
	}
	var extend func(args, rest []*ws.Term, sum float64)
	extend = func(args, rest []*ws.Term, sum float64) {
		isInRow := len(pool) <= mostPicked+1 && pool[0].Link.Place == ws.InRow
		switch {
		case len(args) == len(pool):
		case isInRow: // the other rows will tell which columns are meant
			take(args, 1)
		case !freely || s.offers.isWithin(sum, 0.02):
			take(args, binomial(len(pool), len(args)))
		}
		for i := 0; i < len(rest) && len(args) < mostPicked && (isInRow || !freely || sum < s.offers.hi); i++ {
			extend(append(args, rest[i]), rest[i+1:], sum+rest[i].Value)
		}
	}
	extend(make([]*ws.Term, 0, mostPicked), pool, 0)
}

func binomial(n, k int) int {
	count := 1
	for i := range k {
		count = count * (n - i) / (i + 1)
	}
	return count
}

func highestOfEach(pool []*ws.Term, same func(a, b *ws.Radio) bool) (kept []*ws.Term) {
	for _, t := range pool {
		switch i := slices.IndexFunc(kept, func(k *ws.Term) bool { return same(radioOf(k), radioOf(t)) }); {
		case i < 0:
			kept = append(kept, t)
		case t.Value > kept[i].Value:
			kept[i] = t
		}
	}
	return kept
}

func radioOf(t *ws.Term) *ws.Radio {
	for t.Entry == nil {
		t = t.Args[0]
	}
	return &t.Entry.Radio
}

// pools visits the sets of like values that may be gathered: the number's neighbours, a column,
// the matching row of another table, or the lone numbers before it.
func (s *Search) pools(role m.Role, isAnnounced bool, visit func([]*ws.Term)) {
	if s.ownPools(role, visit); !isAnnounced || !s.looksBeyond(role) && (s.isNear || role != m.Ratio) {
		return
	}
	var lone []*ws.Term
	s.around(s.to, role, func(g *group, nearer int) {
		link := ws.Link{Place: ws.InOtherTable, Rank: small(nearer)}
		switch e := g.first(); {
		case nearer >= poolReach:
		case g.table == m.Absent:
			if link.Place, link.Rank = ws.InProse, 0; e.ID < s.to.ID && e.Role() == role && !e.Quoted && !e.IsRepeat() {
				lone = append(s.appendLeaves(nil, e, e.Best(), link), lone...)
			}
		default:
			s.tablePools(g, role, link, visit)
		}
	})
	visit(lone)
	if role == m.Ratio {
		s.quotientPools(visit)
	}
}

func (s *Search) ownPools(role m.Role, visit func([]*ws.Term)) {
	if len(s.own(role)) < 2 {
		return
	}
	byUnit := map[[2]uint8][]*ws.Term{}
	var order [][2]uint8
	for _, leaf := range s.own(role) {
		if e := leaf.Entry; leaf.Reading.Contrary && (!e.IsDerived() || e.Role() != role) || e.ID > s.to.ID && (e.Cues.Has(m.SaysSum) || !e.InTable()) || e.Quoted || e.Role() == m.Sum {
			continue
		}
		key := [2]uint8{uint8(leaf.Reading.Unit), uint8(min(leaf.Link.Place, ws.InRow))}
		if byUnit[key] == nil {
			order = append(order, key)
		}
		plain := s.newTerm(*leaf)
		plain.Link.Rank, plain.Link.Match, plain.Link.Marks = 0, ws.Match{}, plain.Link.Marks&^(ws.Superseded|ws.Outmatched)
		plain.Weight = s.scale.Link(plain)
		byUnit[key] = append(byUnit[key], plain)
	}
	for _, key := range order {
		visit(byUnit[key])
	}
}

func (s *Search) tablePools(g *group, role m.Role, link ws.Link, visit func([]*ws.Term)) {
	isOwn := g.table == s.to.Table
	if isOwn && !s.to.Subject.Total && s.rows[g.table] > 2*largestPool {
		return
	}
	var across, all []*ws.Term
	for _, column := range g.columns {
		var pool []*ws.Term
		link := link
		if isOwn && s.to.Subject.Total && column[0].Series == s.to.Series || isOwn && s.to.Records > 1 {
			link.Place = ws.InRow
		} else if isOwn && !s.to.Subject.Total {
			link.Place = ws.InOtherRow
		}
		for _, e := range s.rowsOf(column) {
			if r := e.Best(); r.Role == role && e != s.to && (!isOwn || !s.to.Subject.Total || e.ID < s.to.ID) && (s.to.Records <= 1 || !isOwn || e.Record >= s.to.Record && e.Record < s.to.Record+s.to.Records) {
				pool = s.appendLeaves(pool, e, r, link)
			}
		}
		all = append(all, pool...)
		visit(pool)
	}
	if role == m.Coordinate {
		slices.SortStableFunc(all, func(a, b *ws.Term) int { return a.Entry.ID - b.Entry.ID })
		visit(all)
	}
	if len(g.columns) < 2 || isOwn {
		return
	}
	s.join(g, nil, func(e *ws.Entry, joined ws.Link) {
		if joined.Rank, joined.Marks = link.Rank, joined.Marks&^ws.Outmatched; joined.Marks.Has(ws.Highest) && e.Role() == role {
			across = s.appendLeaves(across, e, e.Best(), joined)
		}
	})
	visit(across)
}

// quotientPools visits the results of each nearby column, each over its limit: the ratios that a report adds without printing them.
func (s *Search) quotientPools(visit func([]*ws.Term)) {
	for _, r := range relation.For(m.Ratio) {
		weight := s.scale.Step(r, true)
		pools := map[int][]*ws.Term{}
		var order []int
		s.around(s.to, r.Inputs[1].Roles, func(g *group, nearer int) {
			for _, column := range g.columns {
				for _, limit := range s.rowsOf(column) {
					if nearer >= poolReach || limit.ID > s.to.ID || !limit.IsDerived() || limit.Role() != r.Inputs[1].Roles {
						continue
					}
					for _, t := range s.quotients(r, limit, weight) {
						if pools[limit.Series] == nil {
							order = append(order, limit.Series)
						}
						pools[limit.Series] = append(pools[limit.Series], t)
					}
				}
			}
		})
		for _, series := range order {
			visit(pools[series])
		}
	}
}

// quotients returns the ratio of the result that stands last before a limit, in each row that it holds for.
func (s *Search) quotients(r *relation.Relation, limit *ws.Entry, weight evidence.Bits) (terms []*ws.Term) {
	link := ws.Link{Place: ws.InOtherTable}
	over := func(candidates []int) {
		var value *ws.Entry
		for _, id := range candidates {
			if e := s.At(id); e.Role().Is(r.Inputs[0].Roles) && e.State >= ws.Input && (value == nil || e.Span.Cell <= limit.Span.Cell || limit.Records > 1) {
				value = e
			}
		}
		if value == nil {
			return
		}
		last := func(e *ws.Entry) *ws.Term {
			leaves := s.appendLeaves(nil, e, e.Best(), link)
			return leaves[len(leaves)-1]
		}
		draft := ws.Term{Relation: r, Args: []*ws.Term{last(value), last(limit)}}
		draft.Value, draft.Weight = r.Eval(draft.Inputs()), weight+draft.Args[0].Weight+draft.Args[1].Weight
		if !math.IsNaN(draft.Value) {
			terms = append(terms, s.finish(&draft))
		}
	}
	var ids []int
	for id := max(0, limit.ID-passageReach); !limit.InTable() && id < limit.ID; id++ {
		if s.At(id).Passage == limit.Passage {
			ids = append(ids, id)
		}
	}
	over(ids)
	for record := limit.Record; limit.InTable() && record < min(len(s.Records), limit.Record+limit.Records); record++ {
		ids = ids[:0]
		for _, member := range s.Records[record].Members {
			ids = append(ids, member.Quantity)
		}
		over(ids)
	}
	return terms
}
