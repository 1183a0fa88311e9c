package quantity

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// This file reads a sum whose terms have names, such as "LTE (0.14) + WLAN (0.20) = 0.34".

// endsNamedSum tells whether the number at token i is the result of such a sum.
func (r *reader) endsNamedSum(i int) bool {
	unit, _ := r.tokens.UnitAfter(i)
	return r.tokens.At(i-1).Kind == token.Equals && r.awaits(i) == nil && (unit.Dimension() == m.OfSAR || unit == m.None) && r.addsBefore(i)
}

func (r *reader) addsBefore(i int) bool {
	before := r.tokens[max(r.sentence.from, i-longestLabel):max(r.sentence.from, i-1)]
	hasPlus := slices.ContainsFunc(before, func(t token.Token) bool { return t.IsOperator('+') })
	isOfPowers := slices.ContainsFunc(before, func(t token.Token) bool { return t.Unit.IsLog() || t.Cues.Has(m.AnyPowerCue|m.SaysGain) })
	last := r.tokens.At(i - 2)
	return hasPlus && !isOfPowers && (last.Kind == token.Close || last.Radios != 0 || last.Unit == m.WattPerKg)
}

// isNamedTerm spots a number in brackets that is one of its terms.
func (r *reader) isNamedTerm(i, end int) bool {
	next := r.tokens.At(end + 1)
	return r.tokens[i].Step < 1 && r.tokens.At(i-1).Kind == token.Open && r.tokens.At(end).Kind == token.Close && (next.IsOperator('+') && r.tokens.At(i-2).Kind != token.Operator && r.tokens.At(end+2).Kind != token.Open || next.Kind == token.Equals && r.addsBefore(end+2))
}

// termsBefore returns the quantity that ends each term of the sum whose result is at token i, or nil unless all have one.
func (r *reader) termsBefore(i int) (terms []int) {
	const longestTerm = 10
	for end := i - 1; ; {
		at := end - 1
		if t := r.tokens.At(at); t.Kind == token.Close || t.IsUnit() {
			at--
		}
		term := r.quantityAt(at)
		if term == m.Absent || r.content.Quantities[term].OperandOf != m.Absent || r.content.Quantities[term].Unit.Dimension() == m.OfRate {
			return nil
		}
		terms = append(terms, term)
		for end = at - 1; end > max(r.sentence.from, at-longestTerm) && r.tokens[end].Kind != token.Colon && r.tokens[end].Kind != token.Equals && !r.tokens[end].IsOperator('+'); {
			end--
		}
		if !r.tokens.At(end).IsOperator('+') {
			slices.Reverse(terms)
			return terms
		}
	}
}

// noteNamedSum records as an equation the sum whose result is at token i, and returns it.
func (r *reader) noteNamedSum(i int) []int {
	terms := r.termsBefore(i)
	if len(terms) < 2 {
		return nil
	}
	var printed []string
	for _, term := range terms {
		q := &r.content.Quantities[term]
		q.OperandOf, q.Twin, printed = len(r.content.Equations), m.Absent, append(printed, q.Printed)
	}
	add := func(operands []float64) (sum float64) {
		for _, value := range operands {
			sum += value
		}
		return sum
	}
	r.content.Equations = append(r.content.Equations, m.Equation{Text: strings.Join(printed, " + "), Operands: terms, Forms: []m.Form{add}, Additive: true, Whole: true})
	return []int{len(r.content.Equations) - 1}
}
