// Package worksheet is a report as it was read: what each number is, how it is worked, and the
// transmitters that follow. It is plain data, with the arithmetic and the wording that go with it.
package worksheet

import (
	"math"
	"slices"

	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Sheet is one reading of a report.
type Sheet struct {
	*m.Content
	// Entries has one for each of the content's quantities, in the same order.
	Entries      []Entry
	Transmitters []Transmitter
	// Combinations are the transmitters that are, or are said to be, on the air together.
	Combinations   []Combination
	Contradictions []Contradiction

	// rows has the entries that apply to each record, once they have been asked for.
	rows [][]*Entry
	// beside is the latest answer of Beside, which was for besideOf.
	beside   []*Entry
	besideOf *Entry
}

// New returns a sheet on which nothing has been decided yet.
func New(c *m.Content) *Sheet {
	s := &Sheet{Content: c, Entries: make([]Entry, len(c.Quantities)), rows: make([][]*Entry, len(c.Records))}
	for id := range s.Entries {
		s.Entries[id] = Entry{Quantity: &c.Quantities[id], ID: id}
	}
	s.identifyRadios()
	s.findWholeColumns()
	return s
}

// At returns the entry with an index, or nil for m.Absent.
func (s *Sheet) At(id int) *Entry {
	if id == m.Absent {
		return nil
	}
	return &s.Entries[id]
}

// Beside returns the entries in the same row or passage as one, itself included. The caller must not change the slice.
func (s *Sheet) Beside(e *Entry) (all []*Entry) {
	if e.InTable() {
		return s.Row(e.Record)
	}
	if s.besideOf == e {
		return s.beside
	}
	const reach = 40
	for id := max(0, e.ID-reach); id < min(len(s.Entries), e.ID+reach); id++ {
		if s.Entries[id].Passage == e.Passage {
			all = append(all, &s.Entries[id])
		}
	}
	s.besideOf, s.beside = e, slices.Clip(all)
	return s.beside
}

// Row returns the entries that apply to a record. The caller must not change the slice.
func (s *Sheet) Row(record int) []*Entry {
	if members := s.Records[record].Members; s.rows[record] == nil {
		s.rows[record] = make([]*Entry, len(members))
		for i, member := range members {
			s.rows[record][i] = s.At(member.Quantity)
		}
	}
	return s.rows[record]
}

// Result returns the number that an operand's equation is said to equal, or nil.
func (s *Sheet) Result(operand *Entry) *Entry {
	const reach = 30
	if operand.OperandOf == m.Absent {
		return nil
	}
	operands := s.Equations[operand.OperandOf].Operands
	for id := max(0, operands[0]-1); id < min(len(s.Entries), operands[len(operands)-1]+reach); id++ {
		if slices.Contains(s.Entries[id].ResultOf, operand.OperandOf) {
			return &s.Entries[id]
		}
	}
	return nil
}

// Written returns the values of an equation's operands, as they are printed.
func (s *Sheet) Written(eq *m.Equation) []float64 {
	values := make([]float64, len(eq.Operands))
	for i, id := range eq.Operands {
		values[i] = s.Entries[id].Value
	}
	return values
}

// Tolerance returns the "±1" that is printed with an entry, or nil.
func (s *Sheet) Tolerance(e *Entry) *Entry {
	for id := e.ID + 1; id < min(len(s.Entries), e.ID+3); id++ {
		if s.Entries[id].Owner == e.ID {
			return &s.Entries[id]
		}
	}
	return nil
}

// KindOf returns the kind of the table that holds an entry.
func (s *Sheet) KindOf(e *Entry) m.TableKind {
	if e.Hints.Has(m.Verifying) {
		return m.Verification
	} else if e.Table == m.Absent {
		return m.OfDevice
	}
	return s.Tables[e.Table]
}

// State is what a number turned out to be.
type State uint8

// The states.
const (
	Undecided State = iota
	Unrelated
	Input
	Unchecked
	Verified
	Mismatch
)

func (s State) String() string {
	return [...]string{"undecided", "unrelated", "input", "unchecked", "verified", "mismatch"}[s]
}

// Entry is a printed number and how it is read.
type Entry struct {
	*m.Quantity
	ID    int
	Radio Radio
	// isWhole is set if its column has only whole numbers, whatever zeros follow the point.
	isWhole bool

	State   State
	Reading m.Reading
	// Chance is the probability of the state.
	Chance float64
	// Working is how it is derived. That of an Unchecked entry, if it has one, is only the likeliest.
	Working *Term
	Fit     Fit
	Slip    *Slip
	// Suspect is set where no way of reading it is likelier than that it is wrong.
	Suspect bool
	// Used is set once any working has taken it in.
	Used bool

	// source is the first of the numbers that it says again, if it does.
	source *Entry
	// low and high bound its working's value.
	low, high float64
	// digits keeps what a fit is worth, as a plain number and as a level.
	digits [2]float64
	// level keeps its value in base units, if it is in levelUnit.
	level     float64
	levelUnit m.Unit
}

// Slip is a known mistake that gives the printed digits.
type Slip struct {
	ID, Text string
	// Telling is set if it is too particular to come from a misread input.
	Telling bool
}

// MayBeWrong tells whether the entry's likeliest reading is that it should have another value.
func (e *Entry) MayBeWrong() bool { return e.Working != nil && e.Fit.IsWrong() && e.Suspect }

// IsDerived tells whether the entry's working is known.
func (e *Entry) IsDerived() bool { return e.State >= Verified }

// Role returns what the entry is, or what its words suggest while that is undecided.
func (e *Entry) Role() m.Role { return e.Best().Role }

// Best returns the entry's reading, or the one that its words suggest first.
func (e *Entry) Best() m.Reading {
	if e.Reading.Role == 0 && len(e.Readings) > 0 {
		return e.Readings[0]
	}
	return e.Reading
}

// Base returns the printed value in base units.
func (e *Entry) Base() float64 { return e.Under(e.Best()) }

// Under returns the printed value in base units, under a reading.
func (e *Entry) Under(r m.Reading) float64 {
	if !r.Unit.IsLog() || r.Unit == m.DB {
		return ToBase(r, e.Value)
	}
	if e.levelUnit != r.Unit {
		e.levelUnit, e.level = r.Unit, ToBase(r, e.Value)
	}
	return e.level
}

// Settle records how the entry is derived.
func (e *Entry) Settle(working *Term) {
	if e.Working, e.source = working, nil; working == nil {
		return
	}
	if working.Entry != nil {
		e.source = working.Entry.Origin()
	}
	e.low, e.high = working.boundsAsInput()
	working.Leaves(func(leaf *Term) {
		if leaf.Entry != nil {
			leaf.Entry.Used = true
		}
	})
}

// IsRepeat tells whether the entry only says again, in the same unit, what another does.
func (e *Entry) IsRepeat() bool {
	t := e.Working
	return t != nil && t.Entry != nil && t.Reading.Unit == e.Reading.Unit && t.Entry.Low == t.Entry.Value
}

// Relation returns the formula behind the entry or the one that it repeats, or nil.
func (e *Entry) Relation() *relation.Relation {
	if origin := e.Origin(); origin.IsDerived() {
		return origin.Working.Relation
	}
	return nil
}

// Origin follows repeats and changes of unit back to where a value first stands.
func (e *Entry) Origin() *Entry {
	for left := longestWalk; e.IsDerived() && e.source != nil && !left.spent(); {
		e = e.source
	}
	return e
}

// ToBase converts a printed value to its base unit. A loss counts as a factor above 1
// and a duty cycle as one below, whichever sign they are printed with.
func ToBase(r m.Reading, v float64) float64 {
	switch {
	case r.Role.Is(m.Tolerance|m.Drift) && r.Unit == m.Percent:
		return 1 + v/100
	case r.Role.Is(m.Loss|m.Tolerance) && r.Unit == m.DB:
		v = math.Abs(v)
	case r.Role == m.Duty && r.Unit == m.DB:
		v = -math.Abs(v)
	}
	return r.Unit.ToBase(v)
}

// AsPrinted converts a value in base units to the unit that the entry has under a reading.
func (e *Entry) AsPrinted(r m.Reading, base float64) float64 {
	v := r.Unit.FromBase(base)
	switch {
	case r.Role.Is(m.Tolerance|m.Drift) && r.Unit == m.Percent:
		return v - 100
	case r.Role.Is(m.Duty|m.Loss) && r.Unit == m.DB:
		return math.Copysign(v, e.Value)
	}
	return v
}

// exactDigits is the relative half-step beyond which an operand is taken as chosen, not rounded: "0.2 m".
const exactDigits = 0.025

// bounds returns the interval that the entry stands for under a reading, in base units.
// A derived number stands for itself or its unrounded value, a measured one for
// half a unit of its last digit each way, and a declared one for itself alone.
func (e *Entry) bounds(r m.Reading, value float64) (lo, hi float64) {
	isDerived := e.State == Verified && (r.Role == 0 || r.Unit.Dimension() == e.Reading.Unit.Dimension())
	if r.Role.Is(m.Nominal) || !isDerived && e.isDeclared(r) {
		return value, value
	}
	lo, hi = ordered(ToBase(r, e.Value-e.Step/2), ToBase(r, e.Value+e.Step/2))
	if !isDerived {
		return lo, hi
	}
	from, to := ordered(e.converted(r, e.low), e.converted(r, e.high))
	return min(value, max(from, lo-(hi-lo))), max(value, min(to, hi+(hi-lo)))
}

// converted takes a value of the entry's own reading to the base units of another.
func (e *Entry) converted(r m.Reading, base float64) float64 {
	if r.Unit == e.Reading.Unit && r.Role != 0 {
		return base
	}
	return ToBase(r, e.AsPrinted(e.Reading, base))
}

func ordered(a, b float64) (lo, hi float64) { return min(a, b), max(a, b) }

func (e *Entry) isDeclared(r m.Reading) bool {
	switch {
	case r.Unit.IsLog():
		return math.Mod(e.Value, 0.5) == 0 && (e.Step >= 0.1 || !e.Cues.Has(m.SaysMeasured)) || r.Role == m.Gain && e.Step >= 0.1
	case e.OperandOf != m.Absent && e.Step/2 > exactDigits*math.Abs(e.Value):
		return true
	case r.Role.Is(m.AnyPower) && e.Step < 0.1, r.Role == m.PowerLimit && e.Step < 1:
		return false // "2.00 mW" is 3 dBm, rounded
	}
	return e.Value == math.Round(e.Value) && (e.Value < 100 || r.Role == 0) || r.Role.Is(m.Duty|m.AnyLimit|m.Coefficient) && e.Step >= 0.1
}

// IsCitedFigure tells whether the entry is a fixed limit, of the method that its section cites.
func (e *Entry) IsCitedFigure() bool {
	r := e.Relation()
	return r != nil && len(r.Inputs) == 0 && e.Section.Topics.Has(r.Topic) && r.Method != rules.FCCOneMilliwatt
}
