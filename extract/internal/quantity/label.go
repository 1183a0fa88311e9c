package quantity

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// label is what the words around a number say about it.
type label struct {
	cues    m.Cue
	units   []m.Unit // several for a heading such as "dBm/mW"
	subject *m.Subject
	// firm is set when the words introduce this very number, as in "Result: 0.6".
	firm bool
	// compared is set when something is said to be below the number.
	compared bool
	// declared is set when a tolerance follows.
	declared bool
	// placed is set after "at" or "@".
	placed bool
	// inRun is set among other bare numbers, as in a table that lost its shape.
	inRun bool
	// isFormula is set when the words are the terms of a formula, and name its inputs.
	isFormula bool
	// from is the label's first token.
	from int
}

func (l *label) unitFor(place int) m.Unit {
	if len(l.units) == 0 {
		return m.None
	}
	return l.units[min(place, len(l.units)-1)]
}

// vague are the cues that a label may go on before: "the threshold for SAR is".
const vague = m.SaysSAR | m.SaysResult | m.SaysMPE | m.SaysUnrelated

// allowances are the cues of a level in dB that may stand within the label of a power.
const allowances = m.SaysTolerance | m.SaysTuneUp | m.SaysLoss

// longestLabel is the most tokens before a number that can still be about it.
const longestLabel = 32

// labelOf reads the label of the number that covers the tokens from i up to end.
func (r *reader) labelOf(i, end int) label {
	if r.list.holds(i) && r.cell == nil && (r.list.length() > 1 || r.tokens.At(i-1).IsOperator('/') && i > r.list.from) { // every item has the label of the first
		l := r.wordsBefore(r.list.from)
		l.firm = l.cues.Has(m.Heads) && (r.tokens[i].Step < 1 || r.tokens[r.list.from].Gap < token.Line)
		l.inRun = !l.firm && r.hasDecimalsNear(i)
		l.declared = r.tokens.At(end).Kind == token.PlusMinus
		return l
	}
	l := r.wordsBefore(r.chainHead(i))
	if unit, _ := r.tokens.UnitAfter(i); unit.Dimension() == m.OfPower && r.tokens.At(i-1).Kind == token.Equals && r.tokens.At(i-1).Gap >= token.Line && !l.cues.Has(m.AnyPowerCue|m.SaysLimit) {
		l = label{cues: r.lastNamedPower(i), subject: l.subject}
	}
	if l.isFormula {
		l = label{subject: l.subject, cues: m.SaysResult}
	}
	before := r.tokens.At(i - 1)
	l.firm = introduces(before, r.tokens.At(i)) || before.Kind == token.Open && introduces(r.tokens.At(i-2), before)
	l.compared, l.placed = r.isCompared(i), before.Text == "@" || strings.EqualFold(before.Text, "at")
	l.declared = r.tokens.At(end).Kind == token.PlusMinus
	endsComparison := before.Kind == token.Less && r.tokens.At(end).Gap >= token.Line
	l.inRun = r.cell == nil && !endsComparison && (r.isBareAt(i-1, -1) || r.isBareAt(end, 1)) && r.hasDecimalsNear(i)
	r.addWordsAfter(&l, end)
	if noun := r.tokens.At(end); r.tokens.At(end-1).Unit == m.DB && !l.firm && noun.Gap <= token.Space && noun.Cues.Has(allowances) {
		l.cues = noun.Cues // "with 1 dB tolerance"
	}
	if r.tokens.At(end).Text == "for" && r.tokens.At(end+1).Cues.Has(m.SaysBody|m.SaysExtremity) && before.Kind != token.Equals && end == i+1 {
		l.firm, l.cues = true, l.cues|m.SaysLimit // "and 7.5 for 10-g"
	}
	if c := r.cell; c != nil {
		l.firm, l.inRun = true, false
		l.cues |= c.heading.cues | c.cues
		if len(l.units) == 0 {
			l.units = c.heading.units
		}
	}
	return l
}

func introduces(before, number *token.Token) bool {
	switch before.Kind {
	case token.Colon, token.Equals, token.Less:
		return true
	case token.Word:
		return before.Grammar.Has(vocabulary.Copula|vocabulary.Below) || before.Known && before.Grammar == 0 && before.Topics&^m.OnMPE&^m.OnPth == 0 && before.Radios == 0 || before.IsUnit() ||
			number.Gap == token.Wide
	case token.Close:
		return number.Gap != token.Glued
	default:
		return false
	}
}

// isBareAt tells whether the neighbour at token i, looking in the given direction, is a number without words.
func (r *reader) isBareAt(i, direction int) bool {
	t := r.tokens.At(i)
	if t.Kind == token.Close || t.Kind == token.Open || t.Kind == token.PlusMinus || t.IsOperator('/') {
		t = r.tokens.At(i + direction)
	}
	return t.Kind == token.Number
}

// hasDecimalsNear tells a row of values from a date or a telephone number.
func (r *reader) hasDecimalsNear(i int) bool {
	const reach = 4
	return slices.ContainsFunc(r.tokens[max(0, i-reach):min(len(r.tokens), i+reach+1)], func(t token.Token) bool {
		return t.Kind == token.Number && t.Step < 1
	})
}

func (r *reader) isCompared(i int) bool {
	for j := i - 1; j >= max(r.sentence.from, i-8) && r.tokens[j].Kind != token.Number; j-- {
		t := &r.tokens[j]
		pointsOn := strings.EqualFold(t.Text, "below") && r.tokens[j+1].Kind == token.Colon // "as used below:"
		if t.Kind == token.Less || t.Grammar.Has(vocabulary.Below) && !pointsOn {
			return true
		}
		if t.Cues.Has(m.Heads&^(m.SaysLimit|m.SaysSAR|m.SaysMPE)) || t.Kind == token.Comma || t.Kind == token.Equals ||
			t.Grammar.Has(vocabulary.Conjunction|vocabulary.Preposition) && !t.Grammar.Has(vocabulary.Copula) {
			break
		}
	}
	return false
}

// wordsBefore gathers the label that ends before token i.
func (r *reader) wordsBefore(i int) label {
	l := label{from: i}
	assigned := r.tokens.At(i-1).Kind == token.Equals || r.tokens.At(i-1).Kind == token.Colon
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
	if !l.cues.Has(tiers) {
		l.cues |= r.tierBefore(l.from)
	}
	l.subject = subjectIn(r.tokens[l.from:i], false)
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
		return j
	}
	first := j
	for r.quantityAt(first-1) == at {
		first--
	}
	dimension := r.content.Quantities[at].Unit.Dimension()
	isCondition := dimension == m.OfLength || dimension == m.OfRate || r.content.Quantities[at].Unit == m.Percent || r.content.Quantities[at].Unit == m.DB && r.tokens.At(j+1).Cues.Has(allowances)
	if before := r.tokens.At(first - 1); isCondition && (before.Grammar.Has(vocabulary.Preposition) || before.Text == "@") {
		return first - 1
	}
	return j
}

// endsLabel tells whether token j lies before the start of a label, given what was read after it.
func (r *reader) endsLabel(j int, named bool, words int, assigned bool) bool {
	t, after := &r.tokens[j], &r.tokens[j+1]
	switch {
	case t.Kind == token.Stop || t.Kind == token.Number && (r.made[j] != 0 || t.Step != 1 || !r.tokens.At(j-1).Known) || r.made[j] != 0:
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
		return named && r.hasCuesFrom(j) && !onlyQualifies && !(assigned && r.joinsTwoPowers(j))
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

// addWordsAfter adds the phrase that follows a number, as in "5 mW ERP" or "3.0 for 1-g SAR",
// unless it is the label of the next.
func (r *reader) addWordsAfter(l *label, end int) {
	const reach = 6
	var cues m.Cue
	j, bracketed := end, r.tokens.At(end).Kind == token.Open
	if bracketed {
		j++
	}
	for ; j < end+reach; j++ {
		if isBandName(r.tokens, j) && r.tokens.At(end).Text == "for" {
			j++
			continue
		}
		t := r.tokens.At(j)
		isLink := j == end && (t.Text == "for" || t.Text == "of" || t.Text == "in") || t.Grammar.Has(vocabulary.Article) && j == end+1
		if t.Kind != token.Word || t.Gap > token.Space && r.cell == nil && (j > end || !t.Cues.Has(m.SaysNumeric)) || t.Grammar != 0 && !isLink && t.Cues == 0 {
			break
		}
		cues |= t.Cues
	}
	next := r.tokens.At(j)
	labelsNext := next.Kind == token.Colon || next.Kind == token.Equals || next.Kind == token.Number && next.Gap < token.Line ||
		next.Kind == token.Open && r.tokens.At(j+1).IsUnit() || next.Grammar.Has(vocabulary.Copula) && r.tokens.At(j+1).Kind == token.Number
	if labelsNext && r.cell == nil && (j != end+1 || cues != m.SaysNumeric) {
		return
	}
	if l.cues.Has(m.Heads) && !bracketed || r.tokens.At(end).Text == "for" { // "the power is 3 mW for SAR exclusion"
		cues &= ^m.Heads | m.SaysEIRP | m.SaysERP | m.SaysLimit
	}
	l.cues |= cues &^ m.SaysUnrelated
	if r.tokens.At(end).Text == "for" || bracketed {
		if subject := subjectIn(r.tokens[min(end, len(r.tokens)):min(j+1, len(r.tokens))], false); subject != nil {
			l.subject = subject
		}
	}
}
