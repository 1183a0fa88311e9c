package quantity

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// wordsBefore gathers the label that ends before token i.
func (r *reader) wordsBefore(i int) label {
	l := label{from: i}
	assigned := r.tokens.At(i-1).Kind == token.Equals || r.tokens.At(i-1).Kind == token.Colon
	if i < len(r.within) && r.within[i] != 0 && r.tokens.At(i-1).Grammar.Has(vocabulary.Conjunction) {
		return l // an equation that is a clause of its own
	}
	var symbols, conditions m.Cue
	words := 0
	for j := i - 1; j >= max(0, i-longestLabel); j-- {
		named := (l.cues | symbols).Has(m.Heads&^vague) || assigned && l.cues.Has(vague)
		// A symbol may have its name beside it, or announced on the line above.
		if t := &r.tokens[j]; words == 1 && symbols != 0 && (t.Kind == token.Colon || t.Cues.Has(symbols) && r.tokens[j+1].Gap == token.Wide) {
			if l.cues |= t.Cues; t.Kind == token.Colon {
				l.cues |= r.tokens.At(j-1).Cues & m.SaysLimit
			}
			l.cues |= r.tokens.At(j-1).Cues & m.SaysNumeric
		}
		if skipped := r.skipCondition(j); skipped != j {
			j, conditions = skipped, m.SaysDistance|m.SaysFrequency
		}
		if j < 0 || r.endsLabel(j, named, words, assigned) || r.tokens[j+1].Gap >= token.Line && r.isInRow(i, j+1) {
			break
		}
		t := &r.tokens[j]
		standsApart := assigned || r.tokens.At(i).Gap == token.Wide || r.tokens.At(i).Gap == token.Paragraph && i-j < 4
		isOperator := t.Kind == token.Root || t.IsOperator('*') && t.Gap < token.Line || t.IsOperator('/') && r.tokens[j+1].Kind == token.Open
		l.isFormula = l.isFormula || standsApart && isOperator
		l.from = j
		if t.IsUnit() && !r.endsLabelAbove(j, i) && (len(l.units) == 0 || r.tokens[j+1].IsOperator('/')) {
			l.units = slices.Insert(l.units, 0, t.Unit)
		}
		if t.Kind != token.Word {
			continue
		}
		cues := t.Cues &^ conditions
		l.topics |= t.Topics
		if !t.Known && (assigned || r.tokens.At(i-1).Grammar.Has(vocabulary.Copula)) && words < 5 {
			guess, _ := vocabulary.Misspelt(t.Text)
			cues = guess.Cues
		}
		if cues.Has(m.SaysLimit) && r.tokens.At(j-1).IsOperator('/') && (assigned || r.tokens.At(j-2).Cues.Has(m.SaysResult|m.SaysDensity|m.SaysMPE)) {
			cues |= m.SaysRatio
		}
		if cues.Has(m.SaysUnrelated) && (named || words > 2) { // "Note: the power is", "Table 1 gives"
			cues &^= m.SaysUnrelated
		}
		if l.cues |= cues; words < 3 && assigned {
			symbols |= t.Symbol
		}
		if !t.IsUnit() {
			words++
		}
	}
	if !l.cues.Has(m.Heads&^m.SaysUnrelated) && symbols != 0 {
		l.cues = l.cues&^m.SaysUnrelated | symbols
	}
	if !l.cues.Has(m.Heads) && conditions != 0 && r.tokens.At(i+1).Unit.Dimension() == m.OfLength {
		l.cues |= m.SaysDistance
	}
	if r.tokens.At(i-1).Text == "of" && r.tokens.At(i-2).Unit == m.Percent && r.tokens.At(i-3).Kind != token.Number {
		l.cues |= m.SaysLimit // a heading such as "% of 614 V/m"
	}
	if !l.cues.Has(tiers) {
		l.cues |= r.tierBefore(l.from)
	}
	l.subject = subjectIn(r.tokens[max(l.from, 0):max(i, 0)], false)
	return l
}

const tiers = m.SaysGeneral | m.SaysOccupational

// tierBefore returns the tier of exposure that heads the line, in a column of its own, before token i.
func (r *reader) tierBefore(i int) (cues m.Cue) {
	if r.tokens.At(i).Gap != token.Wide {
		return 0
	}
	for j := i - 1; j >= max(0, i-longestLabel) && r.tokens[j].Kind != token.Number && r.tokens[j+1].Gap < token.Line; j-- {
		cues |= r.tokens[j].Cues & tiers
	}
	return cues
}

// isInRow spots a number in a row of a table that has lost its grid, on a line that starts at a token.
// The header above names all the columns, and so is no label of one. A plain list below its label is no such row.
func (r *reader) isInRow(i, lineStart int) bool {
	const fewest = 3
	if r.cell != nil || lineStart == i && r.list.length() > 1 || r.within[i] != 0 {
		return false
	}
	numbers := 0
	for k := i; r.tokens.At(k).Kind == token.Number || r.tokens.At(k).Kind == token.PlusMinus; k++ {
		if k > i && r.tokens[k].Gap >= token.Line {
			break
		}
		if r.tokens[k].Kind == token.Number {
			numbers++
		}
	}
	return numbers >= fewest
}

// skipCondition passes over a distance, frequency, share or allowance within a label, as in "density at 20 cm is".
func (r *reader) skipCondition(j int) int {
	at := r.quantityAt(j)
	if at == m.Absent {
		return r.skipReference(j)
	}
	first := j
	for r.quantityAt(first-1) == at {
		first--
	}
	dimension := r.content.Quantities[at].Unit.Dimension()
	isCondition := dimension == m.OfLength || dimension == m.OfRate || r.content.Quantities[at].Unit == m.Percent || r.content.Quantities[at].Unit == m.DB && r.tokens.At(j+1).Cues.Has(allowances)
	// A frequency may be part of a radio's name: "power of the 433 MHz transmitter".
	for number := first; dimension == m.OfRate && number-first < 2 && r.tokens[first].Gap < token.Wide && (r.tokens.At(first-1).Grammar.Has(vocabulary.Article) || r.tokens.At(first-1).Radios != 0); {
		first--
	}
	if before := r.tokens.At(first - 1); isCondition && (before.Grammar.Has(vocabulary.Preposition) || before.Text == "@") {
		return first - 1
	}
	return j
}

// skipReference passes over the reference that ends a label, as in "Near field, eq. 3:".
func (r *reader) skipReference(j int) int {
	name := j - 1
	if r.tokens.At(name).Text == "." {
		name--
	}
	if r.tokens[j].Kind == token.Number && r.tokens.At(j+1).Kind == token.Colon && r.tokens.At(name).Cues.Has(m.SaysUnrelated) && r.tokens.At(name-1).Kind == token.Comma {
		return name - 2
	}
	return j
}

// endsLabel tells whether token j lies before the start of a label, given what was read after it.
func (r *reader) endsLabel(j int, named bool, words int, assigned bool) bool {
	t, after := &r.tokens[j], &r.tokens[j+1]
	switch {
	case t.Kind == token.Stop || t.Kind == token.Number && (r.made[j] != 0 || t.Step != 1 || !r.tokens.At(j-1).Known && !r.tokens.At(j-2).Grammar.Has(vocabulary.Abbreviation)) || r.made[j] != 0:
		return true
	case after.Gap == token.Paragraph:
		return words > 0 && (named || !after.IsUnit() && after.Kind != token.Open) ||
			after.Kind == token.Number && r.tokens.At(j+2).Kind == token.Word && !r.tokens[j+2].IsUnit() && r.tokens[j+2].Gap < token.Line && t.Kind == token.Word
	case after.Gap == token.Wide:
		return named
	case after.Gap == token.Line:
		return named && (assigned || after.Capitalised()) || assigned && words > 0 && after.Capitalised()
	case t.Kind == token.Equals:
		return words > 0
	case t.Kind == token.Comma || t.Grammar.Has(vocabulary.Conjunction):
		// "EIRP, including tolerance" and "limit, uncontrolled, at 900 MHz:" are each one label.
		onlyQualifies := strings.HasPrefix(after.Text, "incl") || assigned && (after.Grammar.Has(vocabulary.Preposition) || after.Cues.Has(tiers))
		goesOn := onlyQualifies || assigned && r.joinsTwoPowers(j)
		return named && r.hasCuesFrom(j) && !goesOn
	}
	return named && after.Grammar.Has(vocabulary.Article) && !t.Grammar.Has(vocabulary.Preposition)
}

// joinsTwoPowers spots the "and" in "greater of conducted power and ERP".
func (r *reader) joinsTwoPowers(j int) bool {
	const reach = 6
	for k := j - 1; k >= max(0, j-reach) && r.tokens[k].Kind == token.Word && r.tokens[k+1].Gap < token.Wide; k-- {
		if r.tokens[k].Cues.Has(m.SaysGreater) {
			return true
		}
	}
	return false
}

// hasCuesFrom tells a clause from a mere symbol after a comma, as in "Power density, S =".
func (r *reader) hasCuesFrom(j int) bool {
	for end := min(len(r.tokens), j+longestLabel); j < end && r.tokens[j].Kind != token.Number; j++ {
		if r.tokens[j].Cues.Has(m.Heads) {
			return true
		}
	}
	return false
}

// endsLabelAbove tells whether a unit at token j is too far from the number at i to be its own.
func (r *reader) endsLabelAbove(j, i int) bool {
	const reach = 7
	before := r.tokens.At(j - 1)
	if isSetOff := before.Kind == token.Open || before.IsOperator('/') || before.Text == "in" || r.tokens[j+1].IsOperator('/'); i-j > reach || !isSetOff && i-j > 2 {
		return true
	}
	for k := j + 1; k < i; k++ {
		if t := &r.tokens[k]; t.Cues.Has(m.Heads) && t.Gap >= token.Wide || t.Kind == token.Comma || t.Kind == token.Less {
			return true
		}
	}
	return false
}
