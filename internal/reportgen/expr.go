package reportgen

import (
	"math"
	"slices"
)

// expr is a formula. One tree gives both the value and the worked equation, so the two cannot disagree.
type expr struct {
	op     operator
	args   []expr
	value  float64                      // of a constant
	figure *figure                      // of an operand
	unit   unit                         // in which an operand is taken
	table  func(args []float64) float64 // of a look-up
}

type operator int

const (
	opConstant operator = iota
	opPi
	opOperand
	opAdd
	opSubtract
	opMultiply
	opDivide
	opPower
	opRoot
	opLog
	opGreater
	opWhole
	opLookUp
)

func num(x float64) expr         { return expr{op: opConstant, value: x} }
func pi() expr                   { return expr{op: opPi, value: math.Pi} }
func add(terms ...expr) expr     { return expr{op: opAdd, args: terms} }
func sub(a, b expr) expr         { return expr{op: opSubtract, args: []expr{a, b}} }
func mul(factors ...expr) expr   { return expr{op: opMultiply, args: factors} }
func div(a, b expr) expr         { return expr{op: opDivide, args: []expr{a, b}} }
func pow(a, b expr) expr         { return expr{op: opPower, args: []expr{a, b}} }
func square(a expr) expr         { return pow(a, num(2)) }
func root(a expr) expr           { return expr{op: opRoot, args: []expr{a}} }
func log(a expr) expr            { return expr{op: opLog, args: []expr{a}} }
func greaterOf(a, b expr) expr   { return expr{op: opGreater, args: []expr{a, b}} }
func whole(a expr) expr          { return expr{op: opWhole, args: []expr{a}} }
func fromDecibels(a expr) expr   { return pow(num(10), div(a, num(10))) }
func (f *figure) in(u unit) expr { return expr{op: opOperand, figure: f, unit: u} }
func (f *figure) operand() expr  { return f.in(f.unit) }

// rescaled turns a formula that gives one unit into one that gives another.
func rescaled(e expr, from, to unit) expr {
	switch shift := from.exponent() - to.exponent(); {
	case shift == 0:
		return e
	case e.op == opConstant:
		return num(convert(e.value, from, to))
	case shift > 0:
		return mul(e, num(math.Pow10(shift)))
	default:
		return div(e, num(math.Pow10(-shift)))
	}
}

// eval works the formula out, making the given slip wherever it can be made.
func (e expr) eval(slip Slip) float64 {
	x := make([]float64, len(e.args))
	for i, arg := range e.args {
		x[i] = arg.eval(slip)
	}
	switch e.op {
	case opOperand:
		return e.operandValue(slip)
	case opAdd:
		return fold(x, func(a, b float64) float64 { return a + b })
	case opSubtract:
		return x[0] - x[1]
	case opMultiply:
		return fold(x, func(a, b float64) float64 { return a * b })
	case opDivide:
		return x[0] / x[1]
	case opPower:
		return power(x[0], x[1], slip)
	case opRoot:
		if slip == RootLeftOut {
			return x[0]
		}
		return math.Sqrt(x[0])
	case opLog:
		return math.Log10(x[0])
	case opGreater:
		return max(x[0], x[1])
	case opWhole:
		return roundTo(x[0], 0)
	case opLookUp:
		return e.table(x)
	default:
		return e.value
	}
}

func fold(x []float64, combine func(a, b float64) float64) float64 {
	result := x[0]
	for _, next := range x[1:] {
		result = combine(result, next)
	}
	return result
}

func power(base, exponent float64, slip Slip) float64 {
	switch {
	case slip == SquareLeftOut && exponent == 2:
		return base
	case slip == TwentyLog && base == 10:
		return math.Pow(base, exponent/2)
	default:
		return math.Pow(base, exponent)
	}
}

func (e expr) operandValue(slip Slip) float64 {
	f := e.figure
	x := f.carried
	if slip == DBmAsMilliwatts && f.unit == milliwatt && f.kind == Conversion || slip == DBiAsNumeric && f.unit == numeric {
		x = 10 * math.Log10(x)
	}
	return convert(x, f.unit, e.unit)
}

// reads tells whether the formula takes a figure that matches, directly or by way of unprinted steps.
func (e expr) reads(match func(*figure) bool) bool {
	if f := e.figure; f != nil {
		return match(f) || !f.shown && f.formula.reads(match)
	}
	return slices.ContainsFunc(e.args, func(arg expr) bool { return arg.reads(match) })
}
