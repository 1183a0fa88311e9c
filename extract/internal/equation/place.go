package equation

import (
	"math"

	"rfaudit/extract/internal/token"
	"rfaudit/internal/measure"
)

// Place is what an operand's position in an expression says about it.
type Place uint8

// The places.
const (
	Factor   Place = iota
	Constant       // a part of the formula itself, such as the 4 of 4π
	Level          // in decibels: a term of a sum, or the x of 10^(x/10)
	Rooted         // alone under a root
	Squared
)

// Places returns the place of each operand.
func (e *Expression) Places(tokens token.Stream) []Place {
	places := make([]Place, len(e.Operands))
	text := func(n *node) string { return tokens[e.Operands[n.index]].Text }
	mark := func(n *node, place Place) {
		n.any(func(n *node) bool {
			if n.op == operand && places[n.index] == Factor {
				places[n.index] = place
			}
			return false
		})
	}
	hasPi := e.tree.any(func(n *node) bool { return e.isPi(n, tokens) })
	e.tree.any(func(n *node) bool {
		switch inner := n.left.bare(); {
		case n.op == power && inner.op == operand && text(inner) == "10", n.op == antilog:
			exponent := inner
			if n.op == power {
				mark(inner, Constant)
				exponent = n.right.bare()
			}
			if exponent.op == divide {
				mark(exponent.left, Level)
			}
			mark(exponent, Constant)
		case n.op == power:
			if mark(n.right, Constant); inner.op == operand && n.right.bare().op == operand && text(n.right.bare()) == "2" {
				mark(inner, Squared)
			}
		case n.op == root && inner.op == operand:
			mark(inner, Rooted)
		case n.op == root && inner.op == divide && inner.left.op == operand && inner.right.op == operand && text(inner.right) == "1000":
			mark(inner.right, Constant)
			mark(inner.left, Rooted)
		case n.op == root && inner.op == multiply:
			for inner.op == multiply {
				inner = inner.left.bare()
			}
			if inner.op == operand && text(inner) == "30" { // √(30 P G)
				mark(inner, Constant)
			}
		case n.op == operand && (e.isPi(n, tokens) || text(n) == "4" && hasPi || text(n) == "377" || text(n) == "3770" || text(n) == "106"):
			mark(n, Constant)
		case n.op == multiply && n.right.op == log10 && n.left.op == operand:
			mark(n.left, Constant)
		case n == e.tree && (n.op == multiply || n.op == divide) && n.right.op == operand && (text(n.right) == "100" || text(n.right) == "1000"):
			mark(n.right, Constant)
		}
		return false
	})
	if e.tree.isAdditive() {
		mark(e.tree, Level)
	}
	return places
}

// bare returns a node without its brackets.
func (n *node) bare() *node {
	for n != nil && n.op == group {
		n = n.left
	}
	return n
}

func (e *Expression) isPi(n *node, tokens token.Stream) bool {
	return n.op == pi || n.op == operand && math.Abs(tokens[e.Operands[n.index]].Value-math.Pi) < 0.002
}

func isPowerOrRoot(n *node) bool { return n.op == power || n.op == root }

// markDistance marks the last operand of a quotient with π and no power, whose square text conversion may have dropped.
func (e *Expression) markDistance(tokens token.Stream) {
	isPi := func(n *node) bool { return e.isPi(n, tokens) }
	if !e.tree.any(isPi) || e.tree.any(isPowerOrRoot) {
		return
	}
	var last *node
	e.tree.any(func(n *node) bool {
		if n.op == operand && !isPi(n) {
			last = n
		}
		return false
	})
	if last != nil && last.index > 1 && (last.flattened == 0 || math.Mod(math.Sqrt(last.flattened), 5) != 0) {
		last.mayLackSquare = true
	}
}

// markFrequency marks a frequency in GHz whose root sign text conversion may have dropped.
func (e *Expression) markFrequency(tokens token.Stream) {
	if len(e.Operands) < 3 || e.tree.any(isPowerOrRoot) {
		return
	}
	e.tree.any(func(n *node) bool {
		if n.op == operand {
			unit, _ := tokens.UnitAfter(e.Operands[n.index])
			n.mayLackRoot = unit == measure.Gigahertz
		}
		return false
	})
}
