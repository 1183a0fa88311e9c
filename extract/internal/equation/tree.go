// Package equation finds worked arithmetic in a stream of tokens and evaluates it.
package equation

import (
	"math"

	"rfaudit/internal/measure"
)

type op uint8

const (
	operand op = iota
	pi
	add
	subtract
	multiply
	divide
	power
	negate
	root
	log10
	ln
	antilog
	greatest
	least
	group
)

// node is a part of a parsed expression.
type node struct {
	op          op
	left, right *node
	index       int // of an operand
	// flattened is an operand's value if its last digit is a fallen exponent: 20² for "202".
	flattened float64
	// mayLackSquare marks the operand that is the distance, if the expression is a power density.
	mayLackSquare bool
	// mayLackRoot marks a frequency in GHz, in an expression that has no root.
	mayLackRoot bool
}

// repairs are the liberties taken with an expression as written.
type repairs uint8

const (
	// raiseExponents reads "202" as 20² and "106" as 10⁶.
	raiseExponents repairs = 1 << iota
	// wideDivisor reads "a/b × c" as a/(b × c), as reports often mean it.
	wideDivisor
	// squareLast restores the square on the distance in "P/(4π × 20)".
	squareLast
	// rootFrequency restores the root over a frequency in GHz.
	rootFrequency
	allRepairs = raiseExponents | wideDivisor | squareLast | rootFrequency
)

func (n *node) eval(operands []float64, with repairs) float64 {
	switch n.op {
	case operand:
		if with&raiseExponents != 0 && n.flattened != 0 {
			return n.flattened
		}
		if with&squareLast != 0 && n.mayLackSquare {
			return operands[n.index] * operands[n.index]
		}
		if with&rootFrequency != 0 && n.mayLackRoot {
			return math.Sqrt(operands[n.index])
		}
		return operands[n.index]
	case pi:
		return math.Pi
	case multiply:
		if dividend, divisor, ok := n.asQuotient(operands, with); ok {
			return dividend / divisor
		}
	}
	left := n.left.eval(operands, with)
	if n.right == nil {
		return applyUnary(n.op, left)
	}
	return applyBinary(n.op, left, n.right.eval(operands, with))
}

// asQuotient evaluates a product that follows a division as part of the divisor, if so repaired.
func (n *node) asQuotient(operands []float64, with repairs) (dividend, divisor float64, ok bool) {
	if with&wideDivisor == 0 {
		return 0, 0, false
	}
	first := n
	for first.op == multiply {
		first = first.left
	}
	if first.op != divide {
		return 0, 0, false
	}
	divisor = first.right.eval(operands, with)
	for factor := n; factor != first; factor = factor.left {
		divisor *= factor.right.eval(operands, with)
	}
	return first.left.eval(operands, with), divisor, true
}

func applyUnary(o op, x float64) float64 {
	switch o {
	case negate:
		return -x
	case root:
		return math.Sqrt(x)
	case log10:
		return math.Log10(x)
	case ln:
		return math.Log(x)
	case antilog:
		return math.Pow(10, x)
	}
	return x
}

func applyBinary(o op, x, y float64) float64 {
	switch o {
	case add:
		return x + y
	case subtract:
		return x - y
	case multiply:
		return x * y
	case divide:
		return x / y
	case greatest:
		return max(x, y)
	case least:
		return min(x, y)
	}
	return math.Pow(x, y)
}

// any tells whether a node of the tree passes the test.
func (n *node) any(test func(*node) bool) bool {
	return n != nil && (test(n) || n.left.any(test) || n.right.any(test))
}

func (n *node) isAdditive() bool {
	return !n.any(func(n *node) bool {
		return n.op != operand && n.op != add && n.op != subtract && n.op != negate && n.op != group
	})
}

func (n *node) isSumOfRatios() bool {
	switch n.op {
	case add:
		return n.left.isSumOfRatios() && n.right.isSumOfRatios()
	case group:
		return n.left.isSumOfRatios()
	default:
		return n.op == divide && n.left.op == operand && n.right.op == operand
	}
}

// forms returns the expression as written, and with each repair that may apply to it.
func (n *node) forms() []measure.Form {
	var possible repairs
	if n.any(func(n *node) bool { return n.flattened != 0 }) {
		possible |= raiseExponents
	}
	// A root after a quotient is the exclusion formula, where the product is meant as written.
	if n.any(func(n *node) bool {
		return n.op == multiply && n.left.op == divide && !n.right.any(func(n *node) bool { return n.op == root })
	}) {
		possible |= wideDivisor
	}
	if n.any(func(n *node) bool { return n.mayLackSquare }) {
		possible |= squareLast
	}
	if n.any(func(n *node) bool { return n.mayLackRoot }) {
		possible = possible&^wideDivisor | rootFrequency
	}
	var forms []measure.Form
	for with := range allRepairs + 1 {
		if with&^possible == 0 {
			forms = append(forms, func(operands []float64) float64 { return n.eval(operands, with) })
		}
	}
	return forms
}
