package equation

import (
	"strings"

	"rfaudit/extract/internal/token"
	"rfaudit/internal/measure"
)

// Expression is arithmetic next to an equals sign, from token From up to token To.
type Expression struct {
	From, To int
	Operands []int // token indexes
	// Symbolic is set when it is a fragment of a formula with symbols, whose numbers are mere constants.
	Symbolic bool
	tree     *node
}

// Find returns the expressions of a stream in order.
func Find(tokens token.Stream) []Expression {
	var found []Expression
	for i := 0; i < len(tokens); i++ {
		if !canStart(&tokens[i]) {
			continue
		}
		p := parser{tokens: tokens, at: i}
		tree := p.sum()
		if tree == nil || len(p.operands) == 0 {
			continue
		}
		e := Expression{From: i, To: p.at, Operands: p.operands, tree: tree}
		e.Symbolic = p.dangling && touchesSymbol(tokens, e.To) || tokens[e.To-1].Kind == token.Pi && tokens.At(e.To).Kind == token.Word && tokens.At(e.To).Gap == token.Glued || followsFormula(tokens, i)
		isArithmetic := tree.any(func(n *node) bool { return n.op != operand && n.op != group })
		isArea := isArithmetic && tree.op == power && tree.left.op == operand && tokens[i+1].IsUnit() // "5026 cm2"
		isArithmetic = isArithmetic && !isArea
		if e.Symbolic || isArithmetic && (tokens.At(e.To).Kind == token.Equals || isStated(tokens, &e)) {
			found = append(found, e)
		}
		i = e.To - 1
	}
	return found
}

func canStart(t *token.Token) bool {
	if t.Kind == token.Word {
		_, ok := function(t)
		return ok
	}
	return t.Kind == token.Number || t.Kind == token.Open || t.Kind == token.Root || t.Kind == token.Pi
}

// touchesSymbol tells whether the expression that ends at i goes on with a symbol.
// A dash with a space on both sides, or a slash between values with units, only separates.
func touchesSymbol(tokens token.Stream, i int) bool {
	t := tokens.At(i)
	if o, isFunction := function(t); isFunction && o != greatest && o != least || t.Kind == token.Root {
		return true
	}
	return t.Kind == token.Operator && (t.Sign != '-' || tokens.At(i+1).Kind != token.Word) && tokens.At(i+1).Kind != token.Stop
}

// followsFormula tells whether an operator, not a bullet, stands before token i.
func followsFormula(tokens token.Stream, i int) bool {
	before := tokens.At(i - 1)
	if before.Kind != token.Operator || before.Gap >= token.Line || tokens[i].Gap == token.Paragraph {
		return false
	}
	left := tokens.At(i - 2)
	return before.Sign != '-' || left.Kind == token.Close || left.Kind == token.Word && left.Cues&measure.AnyPowerCue != 0 && len(left.Text) <= len("EIRP")
}

// isStated tells whether an expression after "=" is worked arithmetic, not a range or a list.
func isStated(tokens token.Stream, e *Expression) bool {
	if tokens.At(e.From-1).Kind != token.Equals {
		return false
	}
	isPair := len(e.Operands) == 2 && e.tree.op == subtract || e.tree.op == divide && e.tree.left.op == operand && e.tree.right.op == operand
	return !isPair || tokens.At(e.To).Kind == token.Less
}

// Equation returns the expression ready to be evaluated. The caller fills in its operands.
func (e *Expression) Equation(tokens token.Stream) measure.Equation {
	e.markDistance(tokens)
	e.markFrequency(tokens)
	var text strings.Builder
	for i := e.From; i < e.To; i++ {
		if i > e.From && tokens[i].Gap != token.Glued {
			text.WriteByte(' ')
		}
		text.WriteString(tokens[i].Text)
	}
	first, before := &tokens[e.From], tokens.At(e.From-1)
	isUnderValue := before.Kind == token.Number || before.IsUnit() && tokens.At(e.From-2).Kind == token.Number && tokens.At(e.From-2).Gap >= token.Line
	whole := first.Gap >= token.Wide && !isUnderValue || before.Kind == token.Equals || before.Kind == token.Colon ||
		before.Kind == token.Stop || before.Kind == token.Comma || before.Kind == token.Word && len(before.Text) > 1 && !before.IsUnit() ||
		first.Kind == token.Open && first.Gap != token.Glued && before.Kind != token.Number
	return measure.Equation{Text: text.String(), Forms: e.tree.forms(), Additive: e.tree.isAdditive(), AddsRatios: e.tree.op == add && e.tree.isSumOfRatios(), Whole: whole}
}
