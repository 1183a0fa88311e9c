package worksheet

import (
	"rfaudit/audit/internal/relation"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// Term is a value and how it was got: a printed number, an implied one, or a relation of other terms.
type Term struct {
	Value float64 // in base units
	// Weight is that of the evidence for all its links and steps.
	Weight evidence.Bits
	// Rests are the roles of all that went into it, through printed numbers too.
	Rests m.Role

	// Entry and Reading are set for a printed number, Reading alone for an implied one.
	// An operand that is taken just as it is written has no Reading.
	Entry   *Entry
	Reading m.Reading
	Link    Link

	Relation *relation.Relation
	Variant  *relation.Variant
	Args     []*Term
	// Choices counts the other selections from the same numbers that a relation that gathers could have taken.
	Choices int
}

// Link is how a number stands to the one that is worked from it.
type Link struct {
	Place Place
	Match Match
	// Rank counts the like numbers that stand nearer.
	Rank uint8
	// Rivals counts the other values in its column whose rows match as well.
	Rivals uint8
	Marks  Mark
}

// Place is where an input stands.
type Place uint8

// The places, from near to far.
const (
	InEquation Place = iota
	InRow
	InHeading // or a cell that the row borrows: a caption, or the one above a blank
	InPassage
	InOtherRow
	InOtherTable
	InProse
	Supplied // by a reviewer
	InBandName
	Implied
)

// IsOwn tells whether the place is the number's own equation, row or passage.
func (p Place) IsOwn() bool { return p <= InPassage }

// Mark is a set of further facts about a link.
type Mark uint16

// The marks.
const (
	After      Mark = 1 << iota // it is printed later
	Mended                      // the value is what it should have been
	Bottom                      // the value is the bottom of a range
	Middle                      // or its middle
	Outmatched                  // another row of its table matches better
	Highest                     // no row that matches as well has a higher value
	Parallel                    // it has the same place in a table of the same length
	Overruled                   // the row has a number of its own for the role
	Superseded                  // a later stage of the same power is printed too
	Toleranced                  // a tolerance is printed with it
	Sole                        // the report has no other value for the role
	OtherKind                   // it stands in a table on the lab's own checks, and the number does not
	Rescues                     // an equation that fails holds with this value for its operand
)

// Has tells whether k holds any of the given marks.
func (k Mark) Has(marks Mark) bool { return k&marks != 0 }

// Role returns what the term is.
func (t *Term) Role() m.Role {
	switch {
	case t.Relation != nil:
		return t.Relation.Output
	case t.Reading.Role == 0 && t.Entry != nil:
		return t.Entry.Reading.Role
	}
	return t.Reading.Role
}

// IsCorrected tells whether the term rests on anything that a reviewer has corrected or supplied.
func (t *Term) IsCorrected() (found bool) {
	t.Trace(func(part *Term) bool {
		found = found || part.Link.Place == Supplied || part.Entry != nil && part.Entry.Hints.Has(m.Corrected)
		return !found
	})
	return found
}

// IsAssumed tells whether a term is a value taken for granted: neither printed nor worked out.
func (t *Term) IsAssumed() bool {
	return t.Entry == nil && t.Relation == nil && t.Link.Place != Supplied
}

// IsAsWritten tells whether the term is one of the report's own equations.
func (t *Term) IsAsWritten() bool { return t.Relation != nil && t.Relation.Written != nil }

// isDerived tells whether the term is a printed number whose working is known. That of a limit says nothing of a power with its digits.
func (t *Term) isDerived() bool {
	return t.Entry != nil && t.Entry.IsDerived() && (!t.Entry.Role().Is(m.AnyLimit) || !t.Role().Is(m.AnyPower))
}

// Eval returns the working that the term uses.
func (t *Term) Eval() relation.Eval {
	if t.Variant != nil {
		return t.Variant.Eval
	}
	return t.Relation.Eval
}

// Inputs returns the values of the term's arguments.
func (t *Term) Inputs() []float64 {
	in := make([]float64, len(t.Args))
	for i, arg := range t.Args {
		in[i] = arg.Value
	}
	return in
}

// Parts visits the term and the steps and numbers in it, but not what a printed number rests on.
func (t *Term) Parts(visit func(*Term)) {
	visit(t)
	for _, arg := range t.Args {
		arg.Parts(visit)
	}
}

// Leaves visits the printed and implied numbers that the term is worked from.
func (t *Term) Leaves(visit func(*Term)) {
	if t.Relation == nil {
		visit(t)
	}
	for _, arg := range t.Args {
		arg.Leaves(visit)
	}
}

// budget bounds a walk through printed numbers that follow from each other.
type budget int

const longestWalk budget = 600

func (b *budget) spent() bool {
	*b--
	return *b < 0
}

// Trace visits the term and all that it rests on, through printed numbers back to the
// primary inputs. It goes no further down where visit returns false.
func (t *Term) Trace(visit func(*Term) bool) {
	left := longestWalk
	t.trace(visit, &left)
}

func (t *Term) trace(visit func(*Term) bool, left *budget) {
	if left.spent() || !visit(t) {
		return
	}
	if t.isDerived() {
		t.Entry.Working.trace(visit, left)
	}
	for _, arg := range t.Args {
		arg.trace(visit, left)
	}
}

// Find returns the first term of one of the given roles that it rests on, itself included.
func (t *Term) Find(roles m.Role) (found *Term) {
	t.Trace(func(part *Term) bool {
		if found == nil && part.Role().Is(roles) {
			found = part
		}
		return found == nil
	})
	return found
}

// Uses tells whether the term rests on an entry.
// One too large to search is taken to, which keeps anything from being built on it.
func (t *Term) Uses(e *Entry) bool {
	left := longestWalk
	return t.Entry == e || e.Used && t.uses(e, &left)
}

func (t *Term) uses(e *Entry, left *budget) bool {
	if t.Entry == e || left.spent() || t.Entry != nil && t.Entry.Working != nil && (t.Entry.IsDerived() || t.Link.Marks.Has(Mended)) && t.Entry.Working.uses(e, left) {
		return true
	}
	for _, arg := range t.Args {
		if arg.uses(e, left) {
			return true
		}
	}
	return false
}

// Bounds returns the interval in which the term's value lies, given the precision of its inputs.
// Every relation is monotonic in each input, so the effects of the inputs add up.
func (t *Term) Bounds() (lo, hi float64) {
	switch e := t.Entry; {
	case t.Link.Marks.Has(Mended): // it may have been rounded as the wrong value was
		printed := t.Reading.Unit.FromBase(t.Value)
		return ordered(ToBase(t.Reading, printed-e.Step/2), ToBase(t.Reading, printed+e.Step/2))
	case e != nil:
		return e.bounds(t.Reading, t.Value)
	case t.Relation == nil:
		return t.Value, t.Value
	}
	in, eval := t.Inputs(), t.Eval()
	lo, hi = t.Value, t.Value
	for i, arg := range t.Args {
		from, to := arg.boundsAsInput()
		if from == to {
			continue
		}
		in[i] = from
		a := eval(in) - t.Value
		in[i] = to
		b := eval(in) - t.Value
		in[i] = arg.Value
		if a == a && b == b { // neither left the range of validity
			lo, hi = lo+min(a, b, 0), hi+max(a, b, 0)
		}
	}
	return lo, hi
}

// boundsAsInput widens the bounds by the spread of the term's constants, for a calculation that goes on from it.
func (t *Term) boundsAsInput() (lo, hi float64) {
	if lo, hi = t.Bounds(); t.Relation != nil && t.Variant == nil {
		return lo * (1 - t.Relation.Spread), hi * (1 + t.Relation.Spread)
	}
	return lo, hi
}

// Afresh returns the term's value from the primary inputs alone, with nothing rounded for print and every mistake mended.
func (t *Term) Afresh() float64 {
	left := longestWalk
	return t.afresh(&left)
}

func (t *Term) afresh(left *budget) float64 {
	switch e := t.Entry; {
	case left.spent():
		return t.Value
	case t.isDerived() && (e.State == Mismatch || !t.Role().Is(m.Nominal)):
		return e.converted(t.Reading, e.Working.afresh(left))
	case t.Relation == nil:
		return t.Value
	}
	in := make([]float64, len(t.Args))
	for i, arg := range t.Args {
		in[i] = arg.afresh(left)
	}
	return t.Eval()(in)
}

// With returns the term's value if one of its parts had another.
func (t *Term) With(part *Term, value float64) float64 {
	switch {
	case t == part:
		return value
	case t.Relation == nil:
		return t.Value
	}
	in := make([]float64, len(t.Args))
	for i, arg := range t.Args {
		in[i] = arg.With(part, value)
	}
	return t.Eval()(in)
}

// AsTerm returns the entry, as it is read and printed, as the input of a working.
func (e *Entry) AsTerm() *Term { return &Term{Value: e.Base(), Entry: e, Reading: e.Best()} }

// AsMended returns what the entry should have been, in base units under a reading.
func (e *Entry) AsMended(r m.Reading) float64 { return e.converted(r, e.Working.Value) }
