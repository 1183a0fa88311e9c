package reportgen

import "strings"

// notation writes formulas with the numbers put in.
type notation struct {
	*wording
	latex bool
	units bool // operands keep their units
	// symbols names values by letters, and sets out a result's formula before putting the numbers in.
	symbols bool
	// algebra is set while that formula is written.
	algebra bool
}

// working is what stands between a figure's name and its value.
func (n notation) working(f *figure) string {
	e := f.formula
	if !workable(e) {
		return ""
	}
	if e.op == opPower && e.args[0].value == 10 && n.choose("chain|power of ten") == "chain" {
		// 4 dBm = 2.51 mW
		if level := e.args[1].args[0].figure; level.shown {
			return n.digits(level.quoted.String()) + n.suffix(level.unit) + " = "
		}
	}
	numbers := n.write(e, asSum) + " = "
	if n.symbols && f.kind == Result && !e.reads(func(g *figure) bool { return g.role.symbol() == "" }) {
		n.algebra = true
		return n.write(e, asSum) + " = " + numbers
	}
	return numbers
}

// binding is how tightly a piece of a formula holds together.
type binding int

const (
	asSum binding = iota
	asQuotient
	asProduct
	asPower
	asAtom
)

// workable tells whether a formula can be shown as arithmetic on printed numbers.
func workable(e expr) bool {
	switch e.op {
	case opConstant, opLookUp, opGreater, opWhole:
		return false
	default:
		return !e.reads(func(f *figure) bool { return f.withheld })
	}
}

// write returns e, in brackets where it binds less tightly than its place requires.
func (n notation) write(e expr, least binding) string {
	s, binds := n.bare(e)
	if binds < least {
		return "(" + s + ")"
	}
	return s
}

func (n notation) bare(e expr) (string, binding) {
	switch e.op {
	case opPi:
		return either(n.latex, `\pi`, n.choose("π|π|pi")), asAtom
	case opOperand:
		return n.operand(e)
	case opAdd:
		return n.series(e.args, " + ", asSum, asQuotient), asSum
	case opSubtract:
		return n.series(e.args, " - ", asSum, asQuotient), asSum
	case opMultiply:
		return n.series(e.args, either(n.latex, ` \times `, n.choose(" × | × | x | * |*| · ")), asProduct, asProduct), asProduct
	case opDivide:
		if n.latex {
			return `\frac{` + n.series(e.args, "}{", asSum, asSum) + "}", asProduct
		}
		return n.series(e.args, n.choose(" / |/"), asProduct, asPower), asQuotient
	case opPower:
		return n.power(e.args[0], e.args[1]), asPower
	case opRoot:
		return n.root(e.args[0]), asPower
	case opLog:
		return either(n.latex, `\log`, n.choose("log|log10")) + "(" + n.write(e.args[0], asSum) + ")", asPower
	default:
		return n.digits(exactly(e.value).String()), asAtom
	}
}

func (n notation) series(args []expr, sign string, first, rest binding) string {
	parts := make([]string, len(args))
	for i, arg := range args {
		parts[i] = n.write(arg, either(i == 0, first, rest))
	}
	return strings.Join(parts, sign)
}

func (n notation) power(base, exponent expr) string {
	s := n.write(base, asAtom)
	switch {
	case n.latex:
		return s + "^{" + n.write(exponent, asSum) + "}"
	case exponent.op == opConstant && exponent.value == 2:
		return s + n.choose("²|^2")
	default:
		return s + "^" + n.write(exponent, asAtom)
	}
}

func (n notation) root(of expr) string {
	switch {
	case n.latex:
		return `\sqrt{` + n.write(of, asSum) + "}"
	case n.choose("√|√|sqrt") == "sqrt":
		return "sqrt(" + n.write(of, asSum) + ")"
	default:
		return "√" + n.write(of, asAtom)
	}
}

// operand quotes a printed figure, and spells out the working of one that is not printed.
func (n notation) operand(e expr) (string, binding) {
	f := e.figure
	if n.algebra {
		return f.role.symbol(), asAtom
	}
	if !f.shown && workable(f.formula) {
		return n.bare(rescaled(f.formula, f.unit, e.unit))
	}
	s := n.digits(f.quoted.in(f.unit, e.unit).String())
	binds := either(f.quoted.value < 0, asSum, asAtom)
	if n.units && e.unit != plain && e.unit != numeric {
		return s + n.suffix(e.unit), min(binds, asPower)
	}
	return s, binds
}

func (n notation) suffix(u unit) string {
	if s := n.wording.suffix(u); !n.latex || s == "" {
		return s
	}
	return `\text{ ` + strings.ReplaceAll(n.unit(u), "%", `\%`) + "}"
}

func (n notation) atMost() string { return either(n.latex, ` \leq `, n.choose(" < | < | ≤ | <= ")) }
