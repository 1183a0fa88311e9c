package quantity

import (
	"math"
	"slices"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// This file spots the forms of numbers that seem to say nothing of the device.

// definesConstant spots the number in "π = 3.1416", "(0.0131 f^0.6834)" or "x = 7.5 for 1-g SAR", which belongs to a quoted formula.
func (r *reader) definesConstant(i int) bool {
	name, sign := r.tokens.At(i-2), r.tokens.At(i-1).Kind
	isLetter := name.Kind == token.Word && len(name.Text) == 1 && !name.Symbol.Has(m.Heads&^m.SaysCoordinate)
	isForMass := r.tokens.At(i+1).Text == "for" && r.tokens.At(i+2).Cues.Has(m.SaysBody|m.SaysExtremity)
	isPi := (name.Kind == token.Pi || strings.EqualFold(name.Text, "pi")) && math.Abs(r.tokens[i].Value-math.Pi) < 0.002
	next := r.tokens.At(i + 1)
	if next.IsOperator('*') {
		next = r.tokens.At(i + 2)
	}
	isCoefficient := next.Kind == token.Word && next.Gap <= token.Space && next.Text[0] == 'f' && (len(next.Text) == 1 || next.Text[1] < 'A') && r.tokens.At(i+2).Kind != token.Equals
	return isPi || isCoefficient || sign == token.Equals && isLetter && isForMass
}

// isRuleFrequency spots the edges of a regulation's range, which are no frequency of the device.
func isRuleFrequency(q *m.Quantity) bool {
	if q.Low > 0 && q.Value/q.Low > 2.6 {
		return true
	}
	switch math.Round(q.Unit.ToBase(q.Value)*100) / 100 {
	case 0.1, 0.3, 1, 1.34, 3, 10, 20, 30, 40, 48, 80, 100, 300, 1000, 1500, 6000, 10e3, 100e3, 150e3, 300e3:
		return true
	}
	return false
}

// isNumbering spots the number of a clause, list item, table or footnote.
func (r *reader) isNumbering(i int) bool {
	t, before, next := &r.tokens[i], r.tokens.At(i-1), r.tokens.At(i+1)
	if _, end := r.tokens.UnitAfter(i); end > i+1 || r.cell != nil || r.within[i] != 0 {
		noun := r.tokens.At(end)
		isReference := r.cell != nil && i > 1 && end == i+1 && t.Step == 1 && before.Cues.Has(m.SaysUnrelated)                          // "1.69 (see clause 10)"
		return isReference || r.isChannelNumber(i) || next.Unit == m.Percent && noun.Gap <= token.Space && noun.Cues == m.SaysUnrelated // "50% battery"
	}
	isYear := before.Kind == token.Colon && before.Gap == token.Glued && t.Gap <= token.Space && t.Step == 1 && t.Value > 1980 && t.Value < 2100
	isBand := t.Step == 1 && t.Value < 100 && strings.EqualFold(before.Text, "band")
	isPage := t.Step == 1 && next.Gap >= token.Line && i > 3 && strings.HasSuffix(r.tokens[i-3].Text+r.tokens[i-2].Text+before.Text, "...")
	opensHeading := t.Gap == token.Paragraph && r.doc.Blocks[t.Block].Kind == doc.Heading && next.Kind == token.Word && next.Gap < token.Line && t.Step >= 0.1
	isCaseNumber := t.Step == 1 && next.Kind == token.Colon && next.Gap == token.Glued && before.Kind == token.Word && before.Gap >= token.Line && r.tokens.At(i+2).Gap != token.Glued
	if isYear || isBand || isCaseNumber || next.Text == "times" || isPage || opensHeading || strings.EqualFold(next.Text, "CFR") || before.Text == "§" || before.Cues.Has(m.SaysUnrelated) && t.Gap <= token.Space {
		return true
	}
	isNoun := next.Kind == token.Word && next.Gap <= token.Space && (!next.Known || next.Grammar == 0 && !next.Cues.Has(m.SaysNumeric|m.SaysLimit|m.SaysGain))
	isCount := t.Step == 1 && isNoun && before.Kind != token.Equals && before.Kind != token.Less && before.Kind != token.PlusMinus
	if isCount {
		return true
	}
	startsItem := t.Gap >= token.Line || before.Kind == token.Stop || before.Kind == token.Colon && t.Step == 1 && r.tokens.At(i-2).Cues.Has(m.SaysUnrelated)
	isTitle := next.Kind == token.Word && next.Capitalised() && next.Gap < token.Line && t.Step >= 0.1 && t.Value > 0 && before.Kind != token.Equals && before.Kind != token.Colon
	return startsItem && (isTitle || next.Gap == token.Glued && (next.Kind == token.Close || next.Text == ".") && t.Step >= 0.1 && r.tokens.At(i+2).Gap < token.Line)
}

// isChannelNumber spots the channel in "18900 / 1880.0" or "2437 (6)", under a heading that names both it and the frequency.
func (r *reader) isChannelNumber(i int) bool {
	if r.cell == nil || r.tokens[i].Step != 1 || r.tokens.At(i+1).IsUnit() {
		return false
	}
	if h := r.cell.heading; !h.cues.Has(m.SaysChannel) || !h.cues.Has(m.SaysFrequency) && !slices.Contains(h.units, m.Megahertz) {
		return false
	}
	for _, side := range [...]int{-1, 1} {
		if sign, other := r.tokens.At(i+side), r.tokens.At(i+2*side); (sign.IsOperator('/') || sign.Kind == token.Open) && other.Kind == token.Number {
			return isChannel(other.Value) && (other.Step < 1 || !isChannel(r.tokens[i].Value))
		}
	}
	return false
}

// ruleParts are the sections of 47 CFR under which most radios are tested.
var ruleParts = []string{"15.205", "15.207", "15.209", "15.225", "15.231", "15.247", "15.249", "15.407", "22.913", "24.232"}

// isIdentifier spots the digits of a serial number or a code: a leading zero, or too many for a measurement.
func isIdentifier(q *m.Quantity) bool {
	const fewestInCode = 1e5
	isRulePart := q.Unit == m.None && !q.InTable() && slices.Contains(ruleParts, q.Printed)
	return isRulePart || q.Step == 1 && (len(q.Printed) > 1 && q.Printed[0] == '0' || q.Value >= fewestInCode && !strings.ContainsAny(q.Printed, ", "))
}
