// Package evidence adds up named pieces of evidence, each a small function with one weight.
// The weights of the whole program stand in weights.txt, which "go run ./audit/internal/fit" writes.
package evidence

import "math"

// Bits is a weight of evidence: one bit more makes a reading twice as likely.
type Bits float64

// Chance returns the probability of a reading that leads its only rival by b.
func (b Bits) Chance() float64 { return 1 / (1 + math.Exp2(-float64(b))) }

// Description is what is known of a piece of evidence apart from its function.
type Description struct {
	Name, Says string
	// Prior is the weight that a fit starts from, and keeps where no example bears on it.
	Prior Bits
	// Exact is set where the prior follows from counting, and is not to be fitted.
	Exact bool
}

// ID is the place of a piece among all that are declared.
type ID uint16

// Piece is one piece of evidence about a T.
type Piece[T any] struct {
	Description
	// is tells whether a flag is there, and of how much there is of any other piece.
	is func(T) bool
	of func(T) float64
	// given are pieces that count only where is holds. Such a piece has no weight of its own.
	given []Piece[T]
}

// Given holds pieces that are there only if a condition holds.
func Given[T any](holds func(T) bool, pieces ...Piece[T]) Piece[T] {
	return Piece[T]{is: holds, given: pieces}
}

// Flag is a piece that is there or not.
func Flag[T any](name string, prior Bits, says string, is func(T) bool) Piece[T] {
	return Piece[T]{Description: Description{Name: name, Says: says, Prior: prior}, is: is}
}

// Measure is a piece that comes in degrees.
func Measure[T any](name string, prior Bits, says string, of func(T) float64) Piece[T] {
	return Piece[T]{Description: Description{Name: name, Says: says, Prior: prior}, of: of}
}

// Counted is a piece that is in bits by itself, so that its weight is known.
func Counted[T any](name string, weight Bits, says string, of func(T) float64) Piece[T] {
	return Piece[T]{Description: Description{name, says, weight, true}, of: of}
}

// Base is a piece that is always there.
func Base[T any](name string, prior Bits, says string) Piece[T] {
	return Measure(name, prior, says, func(T) float64 { return 1 })
}

// Group is all the evidence about one kind of subject.
type Group[T any] []test[T]

// test is a piece or, if skip is set, the condition of so many tests after it.
type test[T any] struct {
	is       func(T) bool
	of       func(T) float64
	id, skip ID
}

var declared []Description

// Declare makes pieces known to the weights file and the fit. It is for package-level variables.
func Declare[T any](pieces ...Piece[T]) (g Group[T]) {
	for _, p := range pieces {
		if p.given != nil {
			given := Declare(p.given...)
			g = append(append(g, test[T]{is: p.is, skip: ID(len(given))}), given...)
			continue
		}
		g, declared = append(g, test[T]{is: p.is, of: p.of, id: ID(len(declared))}), append(declared, p.Description)
	}
	return g
}

// Declared returns every piece, by its ID.
func Declared() []Description { return declared }

// Amount is how much of one piece speaks for a reading.
type Amount struct {
	Piece ID
	Of    float64
}

// Tally sums evidence. If Itemised, it also lists what it has summed.
type Tally struct {
	Weights  Weights
	Itemised bool
	Amounts  []Amount
}

// Weigh returns the weight of the group's evidence about a subject.
func (g Group[T]) Weigh(t *Tally, subject T) (sum Bits) {
	for i := 0; i < len(g); i++ {
		p, amount := &g[i], 1.0
		if p.is == nil {
			amount = p.of(subject)
		} else if !p.is(subject) {
			i += int(p.skip)
			continue
		}
		if amount == 0 || p.skip > 0 {
			continue
		}
		if sum += t.Weights[p.id] * Bits(amount); t.Itemised {
			t.Amounts = append(t.Amounts, Amount{p.id, amount})
		}
	}
	return sum
}

// Example is one decision to fit the weights to.
type Example struct {
	Name string
	// Importance is how many ordinary examples it counts for.
	Importance float64
	Options    []Option
}

// Option is one way to decide an example.
type Option struct {
	Amounts []Amount
	// Right is set if the labels allow it.
	Right bool
}
