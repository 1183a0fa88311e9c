package propose

import (
	"cmp"
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// neighbour is a number in the same equation, row or passage.
type neighbour struct {
	*ws.Entry
	place ws.Place
	// role and origin are the entry's, which stay the same during a search.
	role   m.Role
	origin *ws.Entry
}

// passageReach is how many numbers of a passage, each way, are a number's neighbours.
const passageReach = 30

func (s *Search) findNeighbours() {
	add := func(id int, place ws.Place) {
		e := s.At(id)
		isOtherTotal := s.to.Subject.Total && s.KindOf(e) == m.Budget // each column has its own
		if e == s.to || e.Hints.Has(m.Numbering|m.Constant) || isOtherTotal {
			return
		}
		if e.OperandOf != m.Absent && slices.Contains(s.to.ResultOf, e.OperandOf) {
			place = ws.InEquation
		}
		s.neighbours, s.neighbourGuesses = append(s.neighbours, neighbour{e, place, e.Role(), e.Origin()}), s.neighbourGuesses|s.guesses[id]|e.Reading.Role
		if id < s.to.ID && !e.Quoted && !e.Hints.Has(m.Aside) {
			s.neighbourRoles |= e.Role()
		}
		if r := e.Best(); s.to.InTable() && place <= ws.InRow && r.Doubt == m.Sure && !e.Bare {
			s.InRow |= r.Role
		}
	}
	if !s.to.InTable() {
		for id := max(0, s.to.ID-passageReach); id < min(len(s.Entries), s.to.ID+passageReach); id++ {
			if e := s.At(id); e.Passage == s.to.Passage || id == s.to.Twin || slices.Contains(s.to.ResultOf, e.OperandOf) {
				add(id, ws.InPassage)
			}
		}
		return
	}
	members := s.Records[s.to.Record].Members
	at := slices.IndexFunc(members, func(member m.Member) bool { return member.Quantity == s.to.ID })
	for _, member := range members[max(0, at-2*passageReach):min(len(members), max(at, 0)+passageReach)] {
		add(member.Quantity, ws.InRow+ws.Place(member.Doubt))
	}
	if twin := s.At(s.to.Twin); twin != nil && twin.Record != s.to.Record {
		add(twin.ID, ws.InRow)
	}
	for _, id := range s.to.Heading {
		add(id, ws.InHeading)
	}
}

// own returns the leaves of a role among the neighbours.
func (s *Search) own(role m.Role) (leaves []*ws.Term) {
	if s.ownRoles.Is(role) {
		return s.ownLeaves[role.Index()]
	}
	leaves = s.ownLeaves[role.Index()][:0]
	least, most := s.namesInRow(role)
	for _, n := range s.neighbours {
		if !(s.guesses[n.ID] | n.Reading.Role).Is(role) {
			continue
		}
		s.readings(n.Entry, role, func(r m.Reading) {
			link := ws.Link{Place: n.place, Rank: s.between(n.Entry, role)}
			if n.place == ws.InPassage || n.Subject != s.to.Subject {
				link.Match = s.to.Radio.Match(&n.Radio)
				link.Match.Shared = 0
			}
			if most > least && n.place == ws.InRow && n.role == role { // the columns go by name, not by order
				if link.Rank = 0; s.to.Radio.Match(&n.Radio).Rank() < most {
					link.Marks |= ws.Outmatched
				}
			}
			if n.place == ws.InRow && role.Is(m.EField|m.HField) && s.to.Cues.Has(m.SaysMaximum) { // they go by size
				link.Rank = s.above(n.Entry, role)
			}
			if n.place == ws.InHeading && s.InRow.Is(role) {
				link.Marks |= ws.Overruled
			}
			if role.Is(m.AnyPower) && s.isSuperseded(n.Entry, r) {
				link.Marks |= ws.Superseded
			}
			leaves = s.appendLeaves(leaves, n.Entry, r, link)
		})
	}
	s.ownLeaves[role.Index()], s.ownRoles = leaves, s.ownRoles|role
	return leaves
}

// namesInRow returns how well the worst and the best of the row's numbers of a role match the number by their columns' names.
func (s *Search) namesInRow(role m.Role) (least, most int) {
	least, most = math.MaxInt, math.MinInt
	for _, n := range s.neighbours {
		if n.place == ws.InRow && n.role == role && s.to.Across != nil && (!role.Is(m.AnyPower|m.Gain) || s.to.Across[len(s.to.Across)-1][0] <= '9') {
			rank := s.to.Radio.Match(&n.Radio).Rank()
			least, most = min(least, rank), max(most, rank)
		}
	}
	return least, most
}

// between counts the neighbours of a role, with another value, that stand between an entry and the number.
func (s *Search) between(e *ws.Entry, role m.Role) (count uint8) {
	lo, hi := min(e.ID, s.to.ID), max(e.ID, s.to.ID)
	for _, n := range s.neighbours {
		if n.role == role && n.ID > lo && n.ID < hi && !n.Quoted && n.Value != e.Value && n.origin != e.Origin() {
			count++
		}
	}
	return count
}

// above counts the neighbours of a role that are greater than an entry.
func (s *Search) above(e *ws.Entry, role m.Role) (count uint8) {
	for _, n := range s.neighbours {
		if n.role == role && n.Unit == e.Unit && n.Value > e.Value {
			count++
		}
	}
	return count
}

// isSuperseded tells whether a neighbour before the number takes a power further, or declares a higher one.
func (s *Search) isSuperseded(e *ws.Entry, r m.Reading) bool {
	value := e.Under(r)
	return slices.ContainsFunc(s.neighbours, func(n neighbour) bool {
		if n.role != r.Role || n.Entry == e || n.origin == e.Origin() {
			return false
		}
		if n.IsDerived() && n.ID < s.to.ID && n.origin.Working != nil && n.Working.Uses(e) {
			return !e.Reproduces(r, n.Working.Value)
		}
		return n.ID < s.to.ID && n.Cues.Has(m.SaysTuneUp) && !e.Cues.Has(m.SaysTuneUp) && !e.IsDerived() && n.Base() > value
	})
}

// appendLeaves adds an entry under a reading: as printed, as it should have been, and by each end of a range.
func (s *Search) appendLeaves(leaves []*ws.Term, e *ws.Entry, r m.Reading, link ws.Link) []*ws.Term {
	if e.ID > s.to.ID {
		link.Marks |= ws.After
	}
	if !s.varies.Is(r.Role) {
		link.Marks |= ws.Sole
	}
	if r.Role.Is(m.AnyPower|m.SAR) && s.KindOf(e) != m.OfDevice && s.KindOf(e) != s.KindOf(s.to) {
		link.Marks |= ws.OtherKind
	}
	if s.Tolerance(e) != nil {
		link.Marks |= ws.Toleranced
	}
	rests := r.Role
	if e.IsDerived() {
		rests |= e.Working.Rests
	}
	add := func(value float64, marks ws.Mark) {
		leaf := s.newTerm(ws.Term{Value: value, Rests: rests, Entry: e, Reading: r, Link: link})
		leaf.Link.Marks |= marks
		leaf.Weight = s.scale.Link(leaf)
		leaves = append(leaves, leaf)
	}
	add(e.Under(r), 0)
	if e.Low != e.Value && r.Role == m.Frequency {
		add(ws.ToBase(r, e.Low), ws.Bottom)
		add(ws.ToBase(r, (e.Low+e.Value)/2), ws.Middle)
	}
	if e.MayBeWrong() && e.Reading.Unit == r.Unit {
		add(e.AsMended(r), ws.Mended)
	}
	return leaves
}

// outside holds the leaves beyond one row or passage, which all its numbers of one radio share.
type outside struct {
	record, passage int
	radio           ws.Radio
	known           m.Role
	trustsLabels    bool
	leaves          [m.RoleCount][]*ws.Term
}

func (o *outside) isFor(e *ws.Entry) bool {
	return o.record == e.Record && o.passage == e.Passage && o.radio == e.Radio
}

// mostOutside is how many values of a role may come from outside a number's row or passage.
// There may be more frequencies, since a product description lists every band.
const mostOutside, mostFrequencies = 7, 18

// Of the tables with a long column of a role, only so many on each side are joined, which keeps large reports quick.
const longColumn, mostLongTables = 8, 12

// longTables counts those that have been joined before a number, and after it.
type longTables struct{ before, after int }

func (l *longTables) admit(g *group, to *ws.Entry) bool {
	if len(g.columns[0]) < longColumn {
		return true
	}
	count := &l.before
	if g.first().ID > to.ID {
		count = &l.after
	}
	*count++
	return *count <= mostLongTables
}

// usualFrequencies are those, in MHz, that a report which states none takes for granted.
var usualFrequencies = [...]float64{2450, 2480}

// beyond returns the best leaves of a role outside the number's row or passage.
func (s *Search) beyond(role m.Role) []*ws.Term {
	o := &s.outside
	if !o.isFor(s.to) || o.trustsLabels != s.trustsLabels {
		o.record, o.passage, o.radio, o.trustsLabels, o.known = s.to.Record, s.to.Passage, s.to.Radio, s.trustsLabels, 0
	}
	if o.known.Is(role) {
		return o.leaves[role.Index()]
	}
	leaves := o.leaves[role.Index()][:0]
	var tables longTables
	s.around(s.to, role, func(g *group, nearer int) {
		if !tables.admit(g, s.to) {
			return
		}
		s.join(g, nil, func(e *ws.Entry, link ws.Link) {
			link.Rank = small(nearer)
			s.readings(e, role, func(r m.Reading) { leaves = s.appendLeaves(leaves, e, r, link) })
		})
	})
	if value, ok := s.Supplied[role]; ok { // it stands in for all that the report says further off
		o.leaves[role.Index()], o.known = []*ws.Term{s.assume(role, value, ws.Link{Place: ws.Supplied})}, o.known|role
		return o.leaves[role.Index()]
	}
	if band := s.to.Radio.Band; role == m.Frequency && band.High > 0 {
		leaves = append(leaves, s.assume(role, float64(band.High), ws.Link{Place: ws.InBandName}),
			s.assume(role, float64(band.Low), ws.Link{Place: ws.InBandName, Marks: ws.Bottom}))
	}
	most := mostOutside
	if role == m.Frequency {
		isStated := func(t *ws.Term) bool { return t.Entry == nil || !t.Entry.Quoted && !t.Entry.Hints.Has(m.Aside) }
		if most = mostFrequencies; !slices.ContainsFunc(leaves, isStated) && !slices.ContainsFunc(s.own(role), isStated) {
			for _, usual := range usualFrequencies {
				leaves = append(leaves, s.assume(role, usual, ws.Link{Place: ws.Implied}))
			}
		}
	}
	slices.SortStableFunc(leaves, func(a, b *ws.Term) int { return cmp.Compare(b.Weight, a.Weight) })
	kept := leaves[:0]
	for _, leaf := range leaves {
		isTwin := func(t *ws.Term) bool { return alike(t.Value, leaf.Value) && cuesOf(t) == cuesOf(leaf) }
		isNamed := role == m.Frequency && leaf.Link.Match.Shared > 0 && !leaf.Link.Match.Conflicts()
		if (len(kept) < most || isNamed && len(kept) < 2*most) && !slices.ContainsFunc(kept, isTwin) {
			kept = append(kept, leaf)
		}
	}
	o.leaves[role.Index()], o.known = kept, o.known|role
	return kept
}

func cuesOf(t *ws.Term) m.Cue {
	if t.Entry == nil || !t.Role().Is(m.AnyPower|m.SAR|m.Property) {
		return 0
	}
	return t.Entry.Cues
}

func (s *Search) assume(role m.Role, value float64, link ws.Link) *ws.Term {
	leaf := s.newTerm(ws.Term{Value: value, Rests: role, Reading: m.Reading{Role: role, Unit: baseUnit(role)}, Link: link})
	leaf.Weight = s.scale.Link(leaf)
	return leaf
}

func baseUnit(role m.Role) m.Unit {
	switch role {
	case m.Frequency:
		return m.Megahertz
	case m.Distance, m.TestRange:
		return m.Millimetre
	case m.Power:
		return m.Milliwatt
	case m.Gain:
		return m.Numeric
	default:
		return m.None
	}
}
