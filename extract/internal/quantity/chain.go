package quantity

import (
	"rfaudit/extract/internal/equation"
	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// chains follows statements of the form "name = formula = arithmetic = number".
type chains struct {
	// open are the equations that still wait for their number, and end is the token after the last.
	open []int
	end  int
	// name is what the chain was said to be, for a result on a later line: "S = …" and then "S = 0.003".
	name string
}

const (
	longestSide = 60  // tokens between two equals signs of one chain
	longestWait = 100 // tokens from arithmetic to a result that repeats its name
)

// chainHead returns the token after the first equals sign of the chain that the
// number at token i ends, so that the words before it can be read as its label.
func (r *reader) chainHead(i int) int {
	const longestChain = 8
	for range longestChain {
		if r.tokens.At(i-1).Kind != token.Equals {
			break
		}
		start, ok := r.sideBefore(i - 1)
		if !ok {
			break
		}
		i = start
	}
	return i
}

// sideBefore returns the start of the formula that stands before the equals sign at token i.
// It fails where a name stands there instead.
func (r *reader) sideBefore(i int) (start int, ok bool) {
	continued := r.tokens[i].Gap >= token.Line // a line that starts with "=" carries on the one before
	isFormula, depth := false, 0
	var cues m.Cue
	j := i - 1
	for ; j >= max(0, i-longestSide); j-- {
		t := &r.tokens[j]
		if e := r.within[j]; e != 0 && !r.expressions[e-1].Symbolic {
			j = r.expressions[e-1].From
			if before := r.tokens.At(j - 1); before.Kind != token.Equals {
				return j, true
			}
			isFormula = true
			continue
		}
		switch cues |= t.Cues; t.Kind {
		case token.Equals:
			joinsTerms := cues.Has(m.AnyPowerCue) && cues.Has(m.SaysGain|m.SaysLoss) && r.tokens[j+1].Gap < token.Line // "EIRP-Gain"
			return j + 1, isFormula || joinsTerms && r.quantityAt(j+1) == m.Absent || continued || j == i-1
		case token.Close:
			depth++
		case token.Open:
			depth--
		case token.Operator, token.Root, token.Pi:
			isFormula = isFormula || depth == 0 && !t.IsOperator('-') || !r.tokens.At(j+1).IsUnit() && t.Gap < token.Line
		case token.Stop, token.Colon, token.Less:
			if depth == 0 || t.Kind == token.Colon {
				return 0, false
			}
		default:
			isNewName := depth == 0 && t.Kind == token.Word && !isFormula && (r.made[j] == 0 && r.quantityAt(j-1) != m.Absent || t.Grammar.Has(vocabulary.Conjunction))
			if isNewName && !continued {
				return 0, false
			}
		}
		if t.Gap >= token.Line && depth == 0 && t.Kind != token.Operator && r.tokens.At(j-1).Kind != token.Operator && r.tokens.At(j-1).Kind != token.Equals {
			break
		}
	}
	return 0, false
}

// lastNamedPower returns the cues of the latest "name =" or "name:" that is a power or a
// threshold, for a result whose chain text conversion has torn apart.
func (r *reader) lastNamedPower(i int) m.Cue {
	for j := i - 2; j > max(0, i-longestSide) && r.tokens[j].Kind != token.Stop; j-- {
		if kind := r.tokens[j].Kind; kind == token.Equals || kind == token.Colon {
			if cues := r.wordsBefore(j + 1).cues; cues.Has(m.AnyPowerCue | m.SaysLimit) {
				return cues
			}
		}
	}
	return 0
}

// readExpression records worked arithmetic and its operands.
func (r *reader) readExpression(e *equation.Expression) {
	index := len(r.content.Equations)
	eq := e.Equation(r.tokens)
	head := r.chainHead(e.From)
	l := r.wordsBefore(head)
	if l.isFormula {
		l.subject = nil
	}
	// In "3.8 + 0 dBm" the unit closes the whole sum, and so is that of its first term.
	first, _ := r.tokens.UnitAfter(e.Operands[0])
	last, _ := r.tokens.UnitAfter(e.Operands[len(e.Operands)-1])
	places := e.Places(r.tokens)
	for place, i := range e.Operands {
		q := r.start(i)
		var end int
		if q.Unit, end = r.tokens.UnitAfter(i); eq.Additive && first == m.None && last == m.DBm && (place == 0 || place == len(e.Operands)-1) {
			if q.Unit = m.None; place == 0 {
				q.Unit = m.DBm
			}
		}
		q.OperandOf, q.Quoted, q.Bare = index, false, q.Unit == m.None
		if l.subject != nil && r.cell == nil {
			q.Subject = l.subject
		}
		q.Readings, q.Unsquared = operandReadings(&q, places[place]), equation.Unsquared(q.Printed)
		eq.Operands = append(eq.Operands, len(r.content.Quantities))
		r.add(&q, i, end)
	}
	r.content.Equations = append(r.content.Equations, eq)
	if r.chains.end != e.From-1 {
		r.chains.open = nil
	}
	r.chains.open, r.chains.end, r.chains.name = append(r.chains.open, index), e.To, r.nameBefore(head)
	if before := r.quantityAt(e.From - 2); before != m.Absent && r.tokens[e.From-1].Kind == token.Equals && r.tokens.At(e.To).Kind != token.Equals {
		if result := &r.content.Quantities[before]; result.OperandOf == m.Absent { // "0.79 = 2.51/5 × √2.48"
			result.ResultOf, r.chains.open = append(result.ResultOf, index), nil
		}
	}
}

// nameBefore returns the word before the equals sign that precedes token i.
func (r *reader) nameBefore(i int) string {
	if name := r.tokens.At(i - 2); r.tokens.At(i-1).Kind == token.Equals && name.Kind == token.Word {
		return name.Text
	}
	return ""
}

// awaits returns the open equations that the number at token i is the result of.
func (r *reader) awaits(i int) []int {
	c := &r.chains
	if r.tokens.At(i-1).Kind != token.Equals {
		return nil
	}
	gap := r.tokens[min(c.end, i-1) : i-1]
	isNext := len(gap) == 0 || len(gap) == 1 && (gap[0].IsUnit() || gap[0].Kind == token.Equals)
	if isNext || c.name != "" && i-c.end < longestWait && r.nameBefore(i) == c.name {
		return c.open
	}
	return nil
}
