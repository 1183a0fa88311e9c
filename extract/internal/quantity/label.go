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
	topics  m.Topic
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
		r.takeLineStart(&l)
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
		l = label{subject: l.subject, cues: m.SaysResult, topics: l.topics & m.Regions}
	}
	before := r.tokens.At(i - 1)
	l.firm = introduces(before, r.tokens.At(i)) || before.Kind == token.Open && introduces(r.tokens.At(i-2), before)
	if r.endsNamedSum(i) {
		l = label{cues: m.SaysSum, firm: true}
	}
	isBound := r.cell != nil && i == 1 && r.cell.heading.cues.Has(m.SaysDistance) // "<5"
	l.compared, l.placed = (r.isCompared(i) || before.Kind == token.Equals && r.endsComparedFormula(i)) && !isBound, before.Text == "@" || strings.EqualFold(before.Text, "at")
	if l.compared && before.Kind == token.Equals {
		l.cues |= m.SaysLimit
	}
	l.declared = r.tokens.At(end).Kind == token.PlusMinus
	endsComparison := before.Kind == token.Less && r.tokens.At(end).Gap >= token.Line
	l.inRun = r.cell == nil && !endsComparison && (r.isBareAt(i-1, -1) || r.isBareAt(end, 1)) && r.hasDecimalsNear(i)
	l.inRun = l.inRun || r.cell == nil && r.isNamedTerm(i, end)
	r.addWordsAfter(&l, end)
	if noun := r.tokens.At(end); r.tokens.At(end-1).Unit == m.DB && !l.firm && noun.Gap <= token.Space && noun.Cues.Has(allowances) {
		l.cues = noun.Cues // "with 1 dB tolerance"
	}
	if r.tokens.At(end-1).Unit == m.DB && r.tokens.At(end).Grammar.Has(vocabulary.Below) && r.tokens.At(end).Gap < token.Wide {
		l.cues = m.SaysMargin // "3 dB below it"
	}
	if r.tokens.At(end).Text == "for" && r.tokens.At(end+1).Cues.Has(m.SaysBody|m.SaysExtremity) && before.Kind != token.Equals && end == i+1 {
		l.firm, l.cues = true, l.cues|m.SaysLimit // "and 7.5 for 10-g"
	}
	if c := r.cell; c != nil {
		l.firm, l.inRun = true, false
		l.cues |= c.heading.cues | c.cues
		l.topics |= c.heading.topics | c.topics
		if len(l.units) == 0 {
			l.units = c.heading.units
		}
	}
	return l
}

// takeLineStart labels a list by the words that open its line, where columns for a formula or a unit stand between.
func (r *reader) takeLineStart(l *label) {
	from := r.list.from
	for from > 0 && r.list.from-from < longestLabel && r.tokens[from].Gap < token.Line {
		from--
	}
	name := label{subject: l.subject}
	for j := from; j < r.list.from && (j == from || r.tokens[j].Gap < token.Wide) && r.tokens[j].Kind == token.Word; j++ {
		name.cues, name.topics = name.cues|r.tokens[j].Cues, name.topics|r.tokens[j].Topics
		name.from = j + 1
	}
	if r.tokens[r.list.from].Gap != token.Wide || name.from == 0 || name.from >= r.list.from || r.tokens[name.from].Gap != token.Wide || name.cues == 0 && name.topics == 0 {
		return
	}
	if last := r.tokens.At(r.list.from - 1); last.IsUnit() && last.Gap == token.Wide {
		name.units = []m.Unit{last.Unit}
	}
	name.cues |= m.SaysStep
	*l = name
}

func introduces(before, number *token.Token) bool {
	switch before.Kind {
	case token.Colon, token.Equals, token.Less:
		return true
	case token.Word:
		return before.Grammar.Has(vocabulary.Copula|vocabulary.Below) || before.Known && before.Grammar == 0 && !before.Topics.Has(m.Exposure&^m.OnMPE&^m.OnPth|m.OnIssue5|m.OnIssue6) && before.Radios == 0 || before.IsUnit() ||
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

// endsComparedFormula spots the number in "EIRP < 0.0131 f^0.6834 = 2.7 W".
func (r *reader) endsComparedFormula(i int) bool {
	const longest = 16
	hasSymbol := false
	for j := i - 2; j >= max(0, i-longest); j-- {
		switch t := &r.tokens[j]; {
		case t.Kind == token.Less:
			return hasSymbol || r.within[i-2] != 0
		case t.Kind == token.Equals, t.Kind == token.Stop, t.Kind == token.Comma, r.within[j] == 0 && (t.IsUnit() || t.Kind == token.Word && len(t.Text) > 1 && !strings.Contains(t.Text, "^")):
			return false
		case t.Kind == token.Word:
			hasSymbol = true
		}
	}
	return false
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
		cues, l.topics = cues|t.Cues, l.topics|t.Topics&(m.OnSpacing|m.OnAperture)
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
