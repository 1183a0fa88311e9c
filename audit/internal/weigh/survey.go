package weigh

import (
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// survey is what the first round says of the report as a whole. It is empty during that round.
type survey struct {
	columns map[int]*column
	uses    []use
	// calculates has the tables, and the passages below zero, in which something is worked out.
	calculates map[int]bool
	// methods are those whose results the report works.
	methods m.Topic
	// worked tells, for each column and lone number that is worked out or may be, whether that is understood.
	worked    map[int]bool
	fit, open float64
	// derived counts the verified numbers, and results those that are results, of which onlyResult is the last.
	derived, results, onlyResult int
	// highest is the greatest value of each measurable role in the tables on the device.
	highest [m.RoleCount]float64
	// statedERPs are the first few that the report simply gives.
	statedERPs []*ws.Entry
	// bare counts the numbers that no word labels, and scrambled is their share.
	bare, scrambled float64
}

// use is the best fit that rests on a number.
type use struct {
	reading m.Reading
	digits  float64
	// asMended is set if a later number follows from what it should have been.
	asMended bool
	// isConverted is set if its neighbour gives it in another unit, and isRepeated if any number says it again.
	isConverted, isRepeated bool
}

// mostRows is how many rows of a column speak for it.
const mostRows = 16

func (w *Weigher) takeSurvey() survey {
	s := survey{columns: map[int]*column{}, uses: make([]use, len(w.Entries)), calculates: map[int]bool{}, worked: map[int]bool{}}
	bare, all := 0.0, 4.0 // a few numbers say little
	for id := range w.Entries {
		e := w.At(id)
		if e.State == ws.Verified {
			s.derived++
			s.noteUses(e)
		}
		if s.noteOutcome(e); len(e.Readings) > 0 && !e.Hints.Has(m.Aside) && !e.Quoted && !e.Background && e.OperandOf == m.Absent {
			if all++; e.Bare && len(e.ResultOf) == 0 {
				bare++
			}
		}
		if e.Role() == m.ERP && e.State == ws.Input && e.Cues&(m.SaysERP|m.SaysEIRP) == m.SaysERP && !e.Quoted && len(s.statedERPs) < mostRows {
			s.statedERPs = append(s.statedERPs, e)
		}
		if !e.InTable() || e.Subject.Total {
			continue
		}
		if role := e.Role(); role.Is(measurable) && e.State >= ws.Input && !e.Quoted && w.KindOf(e) == m.OfDevice {
			s.highest[role.Index()] = max(s.highest[role.Index()], e.Base())
		}
		c := s.columns[e.Series]
		if c == nil {
			c = new(column)
			s.columns[e.Series] = c
		}
		if len(*c) < mostRows && !slices.ContainsFunc(*c, func(r row) bool { return r.value == e.Value && (r.isFit || e.State != ws.Verified) }) {
			*c = append(*c, rowOf(e, w.notes[id].derived))
		}
	}
	s.bare, s.scrambled = bare, bare/all
	return s
}

// groupOf numbers an entry's column or, below zero, the lone number that it is.
func groupOf(e *ws.Entry) int {
	if e.InTable() {
		return e.Series
	}
	return -1 - e.ID
}

func (s *survey) noteOutcome(e *ws.Entry) {
	isFit := e.State == ws.Verified && !e.IsRepeat() && e.Digits(e.Reading) > telling
	if e.State >= ws.Unchecked && !e.IsRepeat() && e.Role().Is(m.AnyResult) && (e.IsDerived() || !e.Bare) {
		s.results, s.onlyResult = s.results+1, e.ID
	}
	switch wasFit, isKnown := s.worked[groupOf(e)]; {
	case isFit && !wasFit:
		if s.worked[groupOf(e)], s.fit = true, s.fit+1; isKnown {
			s.open--
		}
	case !isKnown && (e.State == ws.Unchecked || e.State == ws.Mismatch):
		s.worked[groupOf(e)], s.open = false, s.open+1
	}
}

// othersThan counts the columns and lone numbers, apart from an entry's own, whose working is understood and is not.
func (s *survey) othersThan(e *ws.Entry) (fit, open float64) {
	switch isFit, isKnown := s.worked[groupOf(e)]; {
	case isFit:
		return s.fit - 1, s.open
	case isKnown:
		return s.fit, s.open - 1
	}
	return s.fit, s.open
}

func (s *survey) hasNoResultBut(e *ws.Entry) bool {
	return s.uses != nil && (s.results == 0 || s.results == 1 && s.onlyResult == e.ID)
}

func (s *survey) noteUses(e *ws.Entry) {
	digits := e.Digits(e.Reading)
	if r := e.Working.Relation; r != nil && digits > 2*telling-1 {
		s.methods |= r.Topic
	}
	if !e.IsRepeat() && !e.Reading.Role.Is(m.AnyLimit) || e.Reading.Role.Is(m.AnyResult) {
		s.calculates[placeOf(e)] = true
	}
	e.Working.Leaves(func(leaf *ws.Term) {
		if leaf.Entry == nil || leaf.Reading.Role == 0 {
			return
		}
		u := &s.uses[leaf.Entry.ID]
		if leaf == e.Working {
			u.isRepeated, u.isConverted = true, u.isConverted || !e.IsRepeat() && e.OperandOf == m.Absent
		}
		if leaf.Link.Marks.Has(ws.Mended) {
			u.asMended = u.asMended || digits > telling+2
		} else if digits > u.digits && !e.IsRepeat() {
			u.reading, u.digits = leaf.Reading, digits
		}
	})
}

func placeOf(e *ws.Entry) int { return max(e.Table, 0) - max(e.Passage+1, 0) }

func rowOf(e *ws.Entry, ways []Way) row {
	r := row{value: e.Value, reading: e.Reading, weight: min(1, e.Digits(e.Best())/telling)}
	if e.Bare {
		r.weight *= 0.6 // it has had many more chances to fit
	}
	// To say an input again proves nothing of how the column is worked.
	r.isFit = e.State == ws.Verified && (!e.IsRepeat() || e.Origin().IsDerived())
	if r.isFit {
		r.weight *= e.Chance
	}
	if r.isFit && e.Working.Rests.Is(m.Duty) {
		duty := e.Working.Find(m.Duty)
		r.appliesDuty = duty != nil && duty.Value < fullDuty
	}
	r.isOpen = e.State == ws.Unchecked || e.State == ws.Mismatch
	if r.isFit && e.Role().Is(m.AnyLimit) && e.Cues.Has(m.SaysLimit) {
		r.weight = 1
	}
	for i := range ways {
		way := &ways[i]
		if r.ways = append(r.ways, vote{way.shape, way.Kind == Fits, factorOf(e, way)}); way.Slip != nil {
			r.ways = append(r.ways, vote{shape: withSlip(way.shape, way.Slip), gives: true})
		}
	}
	return r
}

func factorOf(e *ws.Entry, way *Way) float64 { return e.Under(way.Reading) / way.Term.Value }

func (s *survey) columnOf(e *ws.Entry) column {
	if c := s.columns[e.Series]; c != nil && !e.Subject.Total {
		return *c
	}
	return nil
}

func (s *survey) useOf(e *ws.Entry) use {
	if s.uses == nil {
		return use{}
	}
	return s.uses[e.ID]
}

// telling is the count of bits from which a row's digits speak with full weight.
const telling = 4
