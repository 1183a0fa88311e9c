package equation

import (
	"strings"

	"rfaudit/extract/internal/token"
	"rfaudit/internal/measure"
)

// Bounds on one expression, which keep the search linear on any input.
const (
	deepestNesting = 12
	mostOperands   = 48
	mostAttempts   = 256 // at an operand or bracket; each nested "10(" doubles them
	longestRemark  = 16  // tokens of words in brackets
)

// parser reads the longest expression of numbers that starts at a token.
// Its methods return nil, and leave the position alone, where there is none.
type parser struct {
	tokens   token.Stream
	at       int
	operands []int
	depth    int
	attempts int
	// dangling is set when an operator is followed by something that is no number, such as a symbol.
	dangling bool
}

func (p *parser) peek() *token.Token { return p.tokens.At(p.at) }

// try runs a step of the parser and undoes it if it fails.
func (p *parser) try(skip int, step func() *node) *node {
	at, operands := p.at, len(p.operands)
	p.at += skip
	n := step()
	if n == nil {
		p.at, p.operands = at, p.operands[:operands]
	}
	return n
}

// continues tells whether a sign carries the expression on. At the start of a line, "-" and "·" are bullets.
func (p *parser) continues(t *token.Token) bool {
	return t.Gap < token.Line || p.depth > 0 || t.Kind == token.Operator && (t.Sign == '/' || t.Sign == '+' || t.Text == "×")
}

func (p *parser) sum() *node {
	left := p.product()
	for left != nil {
		t, o, skip := p.peek(), add, 1
		switch {
		case !p.continues(t):
			return left
		case t.IsOperator('-'):
			o = subtract
		case t.Kind == token.Number && t.Gap == token.Space && (t.Text[0] == '-' || t.Text[0] == '+'):
			skip = 0
		case !t.IsOperator('+'):
			return left
		}
		right := p.try(skip, p.product)
		if right == nil {
			p.dangling = true
			return left
		}
		left = &node{op: o, left: left, right: right}
	}
	return nil
}

func (p *parser) product() *node {
	left := p.adjacent()
	for left != nil {
		if left.op == operand && p.isUnderBar() {
			left = &node{op: divide, left: left, right: p.primary()}
		}
		t, o := p.peek(), multiply
		if t.IsOperator('/') {
			o = divide
		} else if !t.IsOperator('*') {
			return left
		}
		if !p.continues(t) {
			return left
		}
		step := p.adjacent
		if o == divide {
			step = p.divisor
		}
		right := p.try(1, step)
		if right == nil {
			p.dangling = true
			return left
		}
		left = &node{op: o, left: left, right: right}
	}
	return nil
}

// isUnderBar spots the distance of a fraction that has lost its bar: a power, the distance on the next line, and a product sign.
func (p *parser) isUnderBar() bool {
	if p.peek().Kind != token.Number || p.peek().Gap < token.Line || p.tokens.At(p.at-1).Unit != measure.Milliwatt {
		return false
	}
	unit, end := p.tokens.UnitAfter(p.at)
	return unit == measure.Millimetre && p.tokens.At(end).IsOperator('*')
}

// divisor reads what stands under a "/": in "a/4π(20)²" all of it, in "a/5 √2.4" the 5 alone.
func (p *parser) divisor() *node {
	n := p.raised()
	for n != nil && (p.peek().Kind == token.Pi || n.any(func(n *node) bool { return n.op == pi }) && n.op != group) && p.impliesProduct() {
		right := p.try(0, p.raised)
		if right == nil {
			break
		}
		n = &node{op: multiply, left: n, right: right}
	}
	if n != nil && p.impliesProduct() {
		if right := p.try(0, p.adjacent); right != nil {
			return &node{op: divide, left: n, right: right}
		}
	}
	return n
}

// adjacent reads factors that are written side by side.
func (p *parser) adjacent() *node {
	left := p.raised()
	for left != nil && p.impliesProduct() {
		right := p.try(0, p.raised)
		if right == nil {
			p.dangling = p.dangling || p.peek().Kind != token.Open
			break
		}
		left = &node{op: multiply, left: left, right: right}
	}
	return left
}

func (p *parser) impliesProduct() bool {
	t, before := p.peek(), p.tokens.At(p.at-1)
	if t.Gap > token.Space {
		return false
	}
	switch t.Kind {
	case token.Pi, token.Root:
		return true
	case token.Number:
		return before.Kind == token.Pi
	case token.Open: // but "3 dBm (2 mW)" restates
		isCaption := before.Kind == token.Close && p.tokens.At(p.at-2).Unit.Dimension() == measure.OfRate && p.tokens.At(p.at-4).Kind == token.Open && t.Gap == token.Space
		return !isCaption && !before.IsUnit() && (before.Kind != token.Number || t.Gap == token.Glued)
	}
	o, isFunction := function(t)
	return isFunction && o != greatest && o != least
}

func (p *parser) raised() *node {
	base := p.primary()
	if base == nil {
		return nil
	}
	t, before := p.peek(), p.tokens.At(p.at-1)
	var exponent *node
	switch {
	case t.IsOperator('^'):
		if exponent = p.try(1, p.exponent); exponent == nil {
			p.dangling = true
		}
	case t.Kind == token.Number && t.Text == "2" && t.Gap <= token.Space && (before.Kind == token.Close || before.IsUnit() || p.depth > 0):
		exponent = p.try(0, p.primary)
	case before.Kind == token.Number && before.Text == "10" && t.Gap <= token.Line:
		exponent = p.try(0, p.decibels)
	}
	if exponent == nil {
		return base
	}
	p.skipRemark()
	base.flattened = 0
	return &node{op: power, left: base, right: exponent}
}

// exponent reads what follows a "^". In "10^4.2/10" the quotient belongs to it.
func (p *parser) exponent() *node {
	if before := p.tokens.At(p.at - 2); before.Text == "10" && p.peek().Kind == token.Number && p.peek().Text != "6" {
		if n := p.try(0, p.decibels); n != nil {
			return n
		}
	}
	return p.primary()
}

// decibels reads "x/10" or "(x/20)", which after a 10 can only be its exponent, raised or not.
func (p *parser) decibels() *node {
	n := p.primary()
	if n == nil {
		return nil
	}
	quotient := n
	if n.op == group && n.left.op == divide {
		quotient = n.left
	} else if p.peek().IsOperator('/') {
		if quotient = (&node{op: divide, left: n, right: p.try(1, p.primary)}); quotient.right == nil {
			return nil
		}
		n = quotient
	}
	if quotient.op != divide || quotient.right.op != operand {
		return nil
	}
	if decade := p.tokens[p.operands[quotient.right.index]].Value; decade != 10 && decade != 20 {
		return nil
	}
	return n
}

func (p *parser) primary() *node {
	if p.attempts++; p.depth >= deepestNesting || len(p.operands) >= mostOperands || p.attempts > mostAttempts {
		return nil
	}
	t := p.peek()
	switch {
	case t.Kind == token.Number:
		n := &node{op: operand, index: len(p.operands), flattened: flattenedValue(t.Text)}
		p.operands = append(p.operands, p.at)
		_, p.at = p.tokens.UnitAfter(p.at)
		p.skipRemark()
		return n
	case t.Kind == token.Pi:
		p.at++
		return &node{op: pi}
	case t.Kind == token.Open:
		return p.try(1, p.bracketed)
	case t.Kind == token.Root:
		return p.applied(root, 1)
	case t.IsOperator('-') && p.tokens.At(p.at-1).Kind != token.Word && t.Gap < token.Line:
		return p.applied(negate, 1)
	}
	o, ok := function(t)
	switch {
	case !ok:
		return nil
	case o == log10 && p.tokens.At(p.at+1).IsOperator('^') && p.tokens.At(p.at+2).Value == -1:
		return p.applied(antilog, 3)
	case o == greatest || o == least:
		return p.try(2, func() *node { return p.list(o) })
	}
	return p.applied(o, 1)
}

func (p *parser) applied(o op, skip int) *node {
	p.depth++
	defer func() { p.depth-- }()
	if argument := p.try(skip, p.primary); argument != nil {
		return &node{op: o, left: argument}
	}
	return nil
}

func (p *parser) bracketed() *node {
	p.depth++
	inner := p.sum()
	p.depth--
	return p.closed(inner)
}

func (p *parser) list(o op) *node {
	if p.tokens.At(p.at-1).Kind != token.Open {
		return nil
	}
	p.depth++
	n := p.sum()
	for n != nil && (p.peek().Kind == token.Comma || p.peek().Text == ";") {
		next := p.try(1, p.sum)
		if next == nil {
			break
		}
		n = &node{op: o, left: n, right: next}
	}
	p.depth--
	return p.closed(n)
}

func (p *parser) closed(inner *node) *node {
	if inner == nil || p.peek().Kind != token.Close {
		return nil
	}
	p.at++
	if unit := p.peek(); unit.IsUnit() && unit.Gap <= token.Space && unit.Unit != measure.Other {
		p.at++
	}
	p.skipRemark()
	return &node{op: group, left: inner}
}

// skipRemark passes over words in brackets that explain an operand: "5 mm [separation distance]".
func (p *parser) skipRemark() {
	if t := p.peek(); t.Kind != token.Open || t.Gap > token.Space {
		return
	}
	for i := p.at + 1; i < p.at+longestRemark; i++ {
		switch t := p.tokens.At(i); {
		case t.Kind == token.Close && i > p.at+1:
			if isSymbol := i == p.at+2 && len(p.tokens[i-1].Text) == 1; !isSymbol {
				p.at = i + 1
			}
			return
		case t.Kind != token.Word && t.Kind != token.Comma && t.Kind != token.Mark:
			return
		}
	}
}

func function(t *token.Token) (op, bool) {
	if t.Kind != token.Word || len(t.Text) > len("anti-log") {
		return 0, false
	}
	for _, f := range &functions {
		if len(f.name) == len(t.Text) && f.name[0] == t.Text[0]|0x20 && strings.EqualFold(f.name, t.Text) {
			return f.op, true
		}
	}
	return 0, false
}

var functions = [...]struct {
	name string
	op   op
}{
	{"log", log10}, {"log10", log10}, {"log_10", log10}, {"lg", log10}, {"ln", ln}, {"max", greatest}, {"min", least},
	{"antilog", antilog}, {"anti-log", antilog}, {"log-1", antilog},
}
