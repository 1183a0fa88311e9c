package quantity

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// heading is what the cells above a column say about it.
type heading struct {
	cues    m.Cue
	topics  m.Topic
	grammar vocabulary.Grammar
	units   []m.Unit
	// isSetOff tells whether the unit stands in brackets, and isSymbol whether only a letter says what the column is.
	isSetOff, isSymbol bool
	cells              []*cell
	// subject is the radio that the heading names, if any.
	subject *m.Subject
	// names are its words that name a side, antenna or band, in lower case.
	names []string
	// completed holds the heading as each label of a row completes it.
	completed map[completion]*heading
	// ofNames stands in for it over the cells that hold words, whose numbers are columns of their own.
	ofNames *heading
	// quantities stand in the heading itself, like the distance in "S at 20 cm".
	quantities []int
	// series numbers the column's values, by their unit and their place in the cell.
	series map[seriesKey]int
}

// excludes tells whether the heading has a unit of another dimension.
func (h *heading) excludes(unit m.Unit) bool {
	return len(h.units) > 0 && h.units[0].Dimension() != unit.Dimension()
}

type seriesKey struct {
	unit  m.Unit
	place int
}

// interpret reads the heading's cells as one text, since words break between them too.
func (h *heading) interpret() {
	var text strings.Builder
	var symbols m.Cue
	var attached m.Unit
	for _, c := range h.cells {
		text.WriteString(ownText(c))
		text.WriteByte('\n')
		symbols |= c.Symbol
		if c.Radios != 0 {
			h.subject = subjectIn(c.tokens, false)
		}
		h.grammar, h.names = h.grammar|c.Grammar, appendNames(h.names, c.tokens)
		attached = max(attached, h.takeUnits(c.tokens))
		if c.Text.Content == "W" && len(h.cells) > 1 && len(h.units) == 0 { // in a column of units, where it is no symbol
			h.units = []m.Unit{m.Watt}
		}
	}
	covered := make([]bool, text.Len()+1)
	for phrase := range vocabulary.Phrases(text.String()) {
		h.cues, h.topics = h.cues|phrase.Cues, h.topics|phrase.Topics
		for i := phrase.Start; i < phrase.End; i++ {
			covered[i] = true
		}
	}
	offset := 0
	for _, c := range h.cells {
		if ownText(c) == c.Text.Content {
			h.cues |= misspeltCues(c.tokens, covered[offset:])
		}
		offset += len(c.Text.Content) + 1
	}
	if h.cues.Has(m.SaysMaximum) && h.cues.Has(m.SaysERP|m.SaysEIRP) && slices.ContainsFunc(h.cells, listsTwoPowers) {
		h.cues |= m.SaysGreater
	}
	// Without a unit, a letter beside "Index" or "Setting" is the end of a broken word.
	if !h.cues.Has(m.Heads&^(m.SaysUnrelated|m.SaysResult)) && (!h.cues.Has(m.SaysUnrelated) || len(h.units) > 0) {
		h.cues, h.isSymbol = h.cues|symbols, symbols != 0
	}
	if last := len(h.cells) - 1; last > 0 && h.cells[last].Cues == m.SaysChannel && !h.cues.Has(m.AnyPowerCue|m.SaysSAR) && !h.cells[last].hasUnit && len(h.cells[last].tokens) <= 2 {
		h.cues, h.units = m.SaysChannel, nil // beside the frequency, under one heading
	}
	if last := len(h.cells) - 1; last >= 0 && h.cells[last].Text.Content == "x" {
		h.topics |= m.OnExponent
	}
	if slices.ContainsFunc(h.cells, (*cell).isShareOf) {
		h.cues, h.units = h.cues|m.SaysRatio, []m.Unit{m.Percent}
	}
	if slices.ContainsFunc(h.cells, addsNames) {
		h.cues |= m.SaysSum
	}
	if h.cues.Has(m.SaysLimit) && strings.Contains(text.String(), "50") && strings.Contains(text.String(), "%") {
		h.topics |= m.OnHalf
	}
	if len(h.units) == 0 && attached == m.DB {
		h.units = []m.Unit{attached}
	}
}

// addsNames spots the label of a sum, such as "LTE + WLAN" or "1 + 2".
func addsNames(c *cell) bool {
	if len(c.tokens) > 1 && c.kind == numbers && c.tokens[0].Step == 1 && strings.HasPrefix(c.tokens[1].Text, "+") {
		return true
	}
	for i := 1; i+1 < len(c.tokens); i++ {
		if c.tokens[i].IsOperator('+') && c.tokens[i+1].Kind != token.Close && !c.Cues.Has(m.AnyPowerCue|m.SaysGain|m.SaysTolerance|m.SaysLoss) && c.Symbol == 0 {
			return c.Radios == 0 || c.tokens[i].Gap != token.Glued || c.Radios&(c.Radios-1) != 0 // not "HSPA+" or "BR+EDR"
		}
	}
	return false
}

// listsTwoPowers spots the arguments of "max(P, ERP)".
func listsTwoPowers(c *cell) bool {
	for i := range c.tokens {
		if t := &c.tokens[i]; t.Text == "," && c.tokens.At(i-2).Kind == token.Open && c.tokens.At(i-3).Cues.Has(m.SaysMaximum) {
			return (c.tokens[i-1].Cues | c.tokens[i-1].Symbol).Has(m.AnyPowerCue | m.SaysConducted)
		}
	}
	return false
}

// takeUnits notes the units that stand free in a cell. It returns one that belongs to a number there.
// Of several, one that is set off in brackets counts before one that is not, and then the later.
func (h *heading) takeUnits(tokens token.Stream) (attached m.Unit) {
	for i := range tokens {
		t, before := &tokens[i], tokens.At(i-1)
		isBracketed := before.Kind == token.Open && tokens.At(i+1).Kind != token.Number
		switch {
		case t.Cues.Has(m.SaysLimit) && before.IsOperator('/') && !tokens.At(i-3).Cues.Has(m.SaysExclusion):
			h.cues |= m.SaysRatio // "S / limit"
		case before.IsOperator('/') && isLimitOf(t, tokens.At(i-2)):
			h.cues |= m.SaysRatio
		case !t.IsUnit():
		case (t.Gap < token.Line || t.Unit == m.Percent) && isNumeral(before) && (before.Kind == token.Number || t.Known):
			attached = t.Unit
		case before.IsOperator('/') && tokens.At(i-2).IsUnit(), isBracketed && tokens.At(i-2).Unit.Dimension() == t.Unit.Dimension() && tokens.At(i-2).IsUnit() && !isNumeral(tokens.At(i-3)):
			h.units = append(h.units, t.Unit)
		case len(h.units) == 0 || isBracketed || !h.isSetOff && t.Unit.Dimension() != m.OfLength && t.Unit != m.Percent || len(tokens) == 1:
			h.units, h.isSetOff = append(h.units[:0], t.Unit), isBracketed
		}
	}
	return attached
}

func isNumeral(t *token.Token) bool { return t.Text != "" && t.Text[0] >= '0' && t.Text[0] <= '9' }

// ownText returns the part of a heading's cell that is about its column. A formula after "=" names
// the inputs instead, and a "limit" with a number after it is that number's label.
func ownText(c *cell) string {
	for i := 1; i < len(c.tokens); i++ {
		t := &c.tokens[i]
		isFormula := t.Kind == token.Equals && c.tokens.At(i+1).Kind != token.Number && c.tokens.At(i-1).Kind == token.Word || t.Kind == token.Equals && c.tokens.At(i+2).Kind == token.Operator
		if isFormula || t.Cues.Has(m.SaysLimit) && c.tokens[i-1].Kind == token.Open && c.tokens.At(i+1).Kind == token.Number {
			return c.Text.Content[:t.Start] + strings.Repeat(" ", len(c.Text.Content)-int(t.Start))
		}
	}
	return c.Text.Content
}

// isLimitOf spots the second symbol of "E/EL", which is the first with a subscript.
func isLimitOf(t, symbol *token.Token) bool {
	const longest = 4
	return symbol.Symbol.Has(m.SaysField|m.SaysDensity) && len(t.Text) > len(symbol.Text) && len(t.Text) <= longest && strings.HasPrefix(t.Text, symbol.Text)
}

// misspeltCues finds known words with one slip among those that no phrase covers,
// also where a narrow column broke the word.
func misspeltCues(tokens token.Stream, covered []bool) m.Cue {
	var cues m.Cue
	for i := range tokens {
		t, next := &tokens[i], tokens.At(i+1)
		if t.Kind != token.Word || t.IsUnit() || covered[t.Start] {
			continue
		}
		guess, ok := vocabulary.Misspelt(t.Text)
		if !ok && next.Kind == token.Word && !covered[next.Start] {
			guess, _ = vocabulary.Misspelt(t.Text + next.Text)
		}
		cues |= guess.Cues
	}
	return cues
}

// seriesOf numbers the values that stand at the same place, in the same unit, in a column's cells.
func (r *reader) seriesOf(q *m.Quantity, at int) int {
	key := seriesKey{unit: q.Unit}
	for i := range at {
		if r.tokens[i].Kind == token.Number && r.made[i] != 0 && (i == 0 || r.made[i] != r.made[i-1]) {
			key.place++
		}
	}
	return r.cell.heading.seriesFor(key, &r.series)
}

// seriesFor returns the number of one of the column's series. A new one takes the next.
func (h *heading) seriesFor(key seriesKey, next *int) int {
	if _, ok := h.series[key]; !ok {
		if h.series == nil {
			h.series = map[seriesKey]int{}
		}
		h.series[key] = *next
		*next++
	}
	return h.series[key]
}
