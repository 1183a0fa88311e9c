package graph

import (
	"math"

	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// Term is a value and how it was got: a printed number, an implied one, or a relation of other terms.
type Term struct {
	Value float64 // in base units
	Doubt m.Doubt // the greatest of all its parts
	// Cost orders the ways to explain a number, simplest and nearest first.
	Cost int16

	// Node and Reading are set for a printed number; Reading alone for an implied one.
	Node    *Node
	Reading m.Reading
	// Corrected is set when Value is what a Wrong node should have been.
	Corrected bool

	Relation *relation.Relation
	Variant  *relation.Variant
	Args     []*Term
}

// Role returns what the term is.
func (t *Term) Role() m.Role {
	if t.Relation != nil {
		return t.Relation.Output
	}
	return t.Reading.Role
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

// With returns the term worked by a variant of its relation.
func (t *Term) With(v *relation.Variant) *Term {
	other := *t
	other.Variant, other.Value = v, v.Eval(t.Inputs())
	return &other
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
	if t.Node != nil && t.Node.Term != nil {
		t.Node.Term.trace(visit, left)
	}
	for _, arg := range t.Args {
		arg.trace(visit, left)
	}
}

// Find returns the first term that it rests on, itself included, to pass a test.
func (t *Term) Find(test func(*Term) bool) (found *Term) {
	t.Trace(func(part *Term) bool {
		if found == nil && test(part) {
			found = part
		}
		return found == nil
	})
	return found
}

// FindRole returns the first term of one of the given roles that it rests on.
func (t *Term) FindRole(roles m.Role) *Term {
	return t.Find(func(part *Term) bool { return part.Role().Is(roles) })
}

// Uses tells whether the term rests on a node. One too large to search is taken to,
// which keeps anything from being built on it.
func (t *Term) Uses(n *Node) bool {
	left := longestWalk / 4
	return t.uses(n, &left)
}

func (t *Term) uses(n *Node, left *budget) bool {
	if t.Node == n || left.spent() || t.Node != nil && t.Node.Term != nil && t.Node.Term.uses(n, left) {
		return true
	}
	for _, arg := range t.Args {
		if arg.uses(n, left) {
			return true
		}
	}
	return false
}

// Bounds returns the interval in which the term's value lies, given the precision of its inputs.
// Every relation is monotonic in each input, so the effects of the inputs add up.
func (t *Term) Bounds() (lo, hi float64) {
	left := longestWalk
	return t.bounds(&left)
}

func (t *Term) bounds(left *budget) (lo, hi float64) {
	switch {
	case left.spent():
		return t.Value, t.Value
	case t.Corrected && t.Node.Term != nil: // it may have been rounded as the wrong value was
		lo, hi = t.Node.Term.bounds(left)
		rounded := ToBase(t.Reading, math.Round(t.Node.AsPrinted(t.Reading, t.Value)/t.Node.Step)*t.Node.Step)
		if rounded != rounded || t.Reading.Unit != t.Node.Reading.Unit {
			return t.Value, t.Value
		}
		return min(lo, rounded), max(hi, rounded)
	case t.Node != nil && (t.Node.Low == t.Node.Value || !t.Reading.Role.Is(m.Nominal)):
		return t.Node.bounds(t.Reading, t.Value, left)
	case t.Relation == nil:
		return t.Value, t.Value
	}
	in, eval := t.Inputs(), t.Eval()
	lo, hi = t.Value, t.Value
	for i, arg := range t.Args {
		from, to := arg.boundsAsInput(left)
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
func (t *Term) boundsAsInput(left *budget) (lo, hi float64) {
	if lo, hi = t.bounds(left); t.Relation != nil && t.Variant == nil {
		return lo * (1 - t.Relation.Spread), hi * (1 + t.Relation.Spread)
	}
	return lo, hi
}

// Afresh returns the term's value from the primary inputs alone, with nothing rounded and every mistake mended.
func (t *Term) Afresh() float64 { return t.Rework(nil) }

// WithInput returns the term's value with one input changed, and the others as they are.
func (t *Term) WithInput(input *Term, value float64) float64 {
	return t.Rework(func(part *Term) (float64, bool) {
		if part == input {
			return value, true
		}
		return part.Value, part.Relation == nil
	})
}

// Rework is Afresh, but lets replace put another value in place of any part.
func (t *Term) Rework(replace func(*Term) (float64, bool)) float64 {
	left := longestWalk
	return t.rework(replace, &left)
}

func (t *Term) rework(replace func(*Term) (float64, bool), left *budget) float64 {
	if replace != nil {
		if v, ok := replace(t); ok {
			return v
		}
	}
	switch {
	case left.spent():
		return t.Value
	case t.Node != nil && t.Node.Term != nil && !t.Reading.Role.Is(m.Nominal):
		// An operand may be read in other terms than the number that it repeats.
		exact := t.Node.Term.rework(replace, left)
		return ToBase(t.Reading, t.Node.AsPrinted(t.Node.Reading, exact))
	case t.Node != nil && t.Node.State == Wrong:
		return t.Node.Term.Value
	case t.Relation == nil:
		return t.Value
	}
	in := make([]float64, len(t.Args))
	for i, arg := range t.Args {
		in[i] = arg.rework(replace, left)
	}
	if t.Variant != nil && (t.Role().Is(m.AnyLimit|m.AnyPower|m.Margin) || replace != nil) {
		return t.Variant.Eval(in)
	}
	return t.Relation.Eval(in)
}

// Mended returns the term with each of its arguments worked afresh.
func (t *Term) Mended() *Term {
	mended := *t
	mended.Args = make([]*Term, len(t.Args))
	for i, arg := range t.Args {
		mended.Args[i] = arg.Mended()
	}
	mended.Value = t.Afresh()
	if mended.Corrected = t.Node != nil && t.Node.Term != nil; mended.Corrected && t.Role().Is(m.AnyPower) && t.Node.Term.Role().Is(m.AnyPower) {
		if origin := t.Node.Origin(); origin.Term != nil && origin.Relation().Inputs != nil {
			return origin.Working().Mended()
		}
	}
	return &mended
}

// IsAssumed tells whether a term is a value taken for granted: neither printed nor worked out.
func (t *Term) IsAssumed() bool { return t.Node == nil && t.Relation == nil }

// OtherEdge returns the other end of the range that a printed frequency was taken from.
func (t *Term) OtherEdge() float64 {
	if t.Node == nil {
		return math.NaN()
	}
	return t.Reading.Unit.ToBase(t.Node.Low) + t.Reading.Unit.ToBase(t.Node.Value) - t.Value
}
