package propose

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// Kin returns the roles of the numbers that one of a role may say again.
func Kin(role m.Role) m.Role {
	for _, family := range [...]m.Role{
		m.AnyPower, m.Distance | m.SafeDistance | m.Extent | m.PeakSeparation, m.EField | m.FieldStrength, m.PowerLimit | m.ReferencePower,
		m.SAR | m.Sum, m.Ratio | m.Sum, m.Density | m.Sum, m.Gain | m.HighestGain,
	} {
		if role.Is(family) && role != m.Sum {
			return family
		}
	}
	return role
}

// isDeclared tells whether a value stands by itself as an input, however often it is stated.
func (s *Search) isDeclared(r m.Reading) bool {
	return r.Role.Is(m.Nominal|m.Coordinate|m.Coefficient|m.Property|m.Time|m.Loss|m.Uncertainty|m.Drift) && s.to.OperandOf == m.Absent
}

// repeat offers the number as another one over again, in the same unit or not.
func (s *Search) repeat(leaf *ws.Term) {
	r := s.offers.reading
	if leaf.Weight < s.Floor || leaf.Entry == nil || leaf.Reading.Unit.Dimension() != r.Unit.Dimension() || leaf.Link.Place == ws.InEquation {
		return
	}
	// What comes later is only said again, unless it is a result that a summary gives ahead.
	isAlike := !leaf.Link.Marks.Has(ws.After) || leaf.Entry.IsDerived() || leaf.Entry.ID == s.to.Twin || r.Role.Is(m.SAR|m.EField|m.HField) && s.to.Cues.Has(m.SaysMaximum|m.SaysReported)
	isAlike = isAlike && (r.Role != m.Duty || leaf.Reading.Unit != r.Unit || s.to.OperandOf != m.Absent)    // each radio has its own
	isAlike = isAlike && (s.to.OperandOf == m.Absent || s.to.Value == 0 || leaf.Entry.Value != -s.to.Value) // the equation has its sign
	isAlike = isAlike && (r.Role != m.Deviation || leaf.Entry.Value == s.to.Value)                          // no deviation is a wrong copy of another
	isAlike = isAlike && (!r.Role.Is(m.AnyPower) || s.KindOf(leaf.Entry) == s.KindOf(s.to))                 // a dipole is not fed by the device
	isAlike = isAlike && (!s.isReference() || leaf.Entry.Value == s.to.Value)
	if isAlike && !leaf.Uses(s.to) && (!s.isDeclared(r) || leaf.Entry.ID == s.to.Twin) {
		s.try(leaf, false)
	}
}

// ownRepeats offers the number as one of its neighbours over again.
func (s *Search) ownRepeats(r m.Reading) {
	if s.isDeclared(r) && s.to.Twin == m.Absent || r.Role == m.Worked {
		return
	}
	for role := range Kin(r.Role).Each {
		for _, leaf := range s.own(role) {
			if !leaf.Link.Marks.Has(ws.After) || leaf.Entry.ID == s.to.Twin { // of two that stand together, the later is the repeat
				s.repeat(leaf)
			}
		}
	}
}

// farRepeats offers the number as one from further off over again: the nearest of its role, and any that has its digits.
func (s *Search) farRepeats(r m.Reading) {
	if s.isDeclared(r) || r.Role == m.Worked {
		return
	}
	if r.Role == m.SAR && !s.isNear && isSummary(s.to) {
		s.summedUp(s.repeat)
		s.offerMisses()
	}
	for role := range Kin(r.Role).Each {
		if !s.looksBeyond(role) {
			continue
		}
		known := s.beyond(role)
		for _, leaf := range known {
			if leaf.Weight >= s.Floor && (leaf.Link.Place != ws.InOtherRow || leaf.Entry.Series != s.to.Series || s.to.Topics.Has(m.Regions)) {
				s.repeat(s.overruled(leaf))
			}
		}
		s.sameDigits(role, known)
	}
}

func (s *Search) sameDigits(role m.Role, known []*ws.Term) {
	hasSameDigits := func(e *ws.Entry) bool {
		return math.Abs(worth(e)-s.to.Value) <= 0.51*max(e.Step, s.to.Step) || e.Value == s.to.Value
	}
	var tables longTables
	s.around(s.to, role, func(g *group, nearer int) {
		if g.table == s.to.Table && s.to.InTable() && !s.to.Subject.Total || !tables.admit(g, s.to) || !s.mayHold(g, hasSameDigits) {
			return
		}
		s.join(g, hasSameDigits, func(e *ws.Entry, link ws.Link) {
			if !hasSameDigits(e) || slices.ContainsFunc(known, func(t *ws.Term) bool { return t.Entry == e }) {
				return
			}
			link.Rank = small(nearer)
			s.readings(e, role, func(as m.Reading) {
				for _, leaf := range s.appendLeaves(nil, e, as, link) {
					s.repeat(s.overruled(leaf))
				}
			})
		})
	})
}

// isReference tells whether the number is the target of a check, which comes from a certificate.
func (s *Search) isReference() bool {
	return s.KindOf(s.to) == m.Verification && s.to.Cues.Has(m.SaysTarget)
}

func isSummary(e *ws.Entry) bool {
	return e.InTable() && e.Cues.Has(m.SaysMaximum) && !e.Cues.Has(m.SaysSimultaneous|m.SaysSum) && !e.Subject.Total
}

// IsSummedUp tells whether a summary's number stands for another: the highest reported SAR of its band, over the same mass.
func IsSummedUp(summary, e *ws.Entry, link ws.Link) bool {
	isReported := e.Role() == m.SAR && e.IsDerived() && e.Working.Relation != nil && e.Cues.Has(m.SaysReported|m.SaysResult)
	isOfBand := link.Place == ws.InOtherTable && link.Match.Shared > 0 && !link.Match.Conflicts() && link.Marks&(ws.Highest|ws.Outmatched) == ws.Highest
	return isSummary(summary) && isReported && isOfBand && !summary.Radio.Band.Excludes(e.Radio.Stated) && (summary.Cues^e.Cues)&m.SaysExtremity == 0
}

// summedUp visits the values that the number stands for, if it is in a summary.
func (s *Search) summedUp(visit func(*ws.Term)) {
	s.around(s.to, m.SAR, func(g *group, _ int) {
		s.join(g, nil, func(e *ws.Entry, link ws.Link) {
			if IsSummedUp(s.to, e, link) {
				leaves := s.appendLeaves(nil, e, e.Best(), link)
				visit(leaves[len(leaves)-1])
			}
		})
	})
}

func (s *Search) mayHold(g *group, test func(*ws.Entry) bool) bool {
	return slices.ContainsFunc(g.columns, func(column []*ws.Entry) bool { return slices.ContainsFunc(s.rowsOf(column), test) })
}

// echoReach is how many numbers back a bare number or an operand may have been copied from.
const echoReach = 250

// Readings returns what the number may be: what its words suggest and, if they say
// little, what the numbers before it are that have its digits or would make its equation hold.
func (s *Search) Readings() []m.Reading {
	all := s.to.Readings
	add := func(r m.Reading) {
		if !slices.ContainsFunc(all, func(k m.Reading) bool { return k.Role == r.Role && k.Unit == r.Unit && (r.Contrary || !k.Contrary) }) {
			all = append(slices.Clip(all), r)
		}
	}
	if len(s.to.ResultOf) > 0 {
		add(m.Reading{Role: m.Worked, Unit: s.to.Unit, Doubt: m.Possible})
	}
	if twin := s.At(s.to.Twin); twin != nil && twin.IsDerived() && twin.Reading.Unit.Dimension() == s.to.Unit.Dimension() && s.to.Unit != m.None {
		add(m.Reading{Role: twin.Role(), Unit: s.to.Unit, Doubt: m.Likely})
	}
	if len(s.to.Readings) == 0 || s.to.Hints.Has(m.Aside|m.Corrected) || !s.to.Bare && s.to.OperandOf == m.Absent && (s.to.Unit != m.None || s.to.Best().Role.Is(m.Nominal)) {
		return all
	}
	if s.to.OperandOf != m.Absent && s.Equations[s.to.OperandOf].Additive {
		for _, id := range s.Equations[s.to.OperandOf].Operands {
			if term := s.At(id); term.State == ws.Verified && term.Role().Is(m.AnyResult) {
				add(m.Reading{Role: term.Role(), Unit: term.Reading.Unit, Doubt: m.Likely})
			}
		}
	}
	rescue := s.rescuer()
	for id := s.to.ID - 1; id >= max(0, s.to.ID-echoReach); id-- {
		e := s.At(id)
		r := e.Best()
		isKnown := (e.IsDerived() || !e.Bare && r.Doubt == m.Sure) && r.Role&^m.Worked != 0 && (s.to.Unit == m.None || s.to.Unit == r.Unit) && (e.Series != s.to.Series || !e.InTable())
		if isKnown && (math.Abs(worth(e)-s.to.Value) <= 0.51*s.to.Step || e.Value == s.to.Value || rescue != nil && rescue(e.Value)) {
			add(m.Reading{Role: r.Role, Unit: r.Unit, Doubt: m.Possible, Contrary: s.to.Readings[0].Doubt == m.Sure && s.to.OperandOf == m.Absent})
		}
	}
	return all
}
