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

// layout is a grid with its headings found.
type layout struct {
	grid
	firstRecord int
	headings    []heading
}

// layoutOf takes the rows before the first values as the headings.
func layoutOf(g grid) *layout {
	l := &layout{grid: g}
	for l.firstRecord < g.rows && (g.count(l.firstRecord, numbers) == 0 || l.isScale(l.firstRecord) || l.holdsNames(l.firstRecord) || l.numbersColumns(l.firstRecord)) {
		l.firstRecord++
	}
	l.headings = l.headingsIn(0, l.firstRecord)
	return l
}

// holdsNames spots a row of names or units that a stray number has got into.
func (l *layout) holdsNames(row int) bool {
	names, overValues := 0, 0
	for column := 0; column < l.columns && row+1 < l.rows; column++ {
		if c := l.at(row, column); c.isOnlyUnit() || row == 0 && c.isHeading() {
			names++
		} else if c.kind == words && l.at(row+1, column).kind == numbers {
			overValues++
		}
	}
	return names > 1 && names+overValues > 2*l.count(row, numbers)+1
}

// numbersColumns spots a row under the headings that only numbers the columns, as "1", "2", "1+2" do, or names their channels.
func (l *layout) numbersColumns(row int) bool {
	const mostColumns = 12
	first := l.at(row, 0)
	areChannels := (first.Cues&m.Heads == m.SaysChannel || l.isBeyondLevels(row)) && l.count(row, numbers) > 2
	if row == 0 || row+1 >= l.rows || l.count(row+1, numbers) < l.count(row, numbers) || !areChannels && first.kind != blank && first != l.at(row-1, 0) && !addsNames(l.at(row, l.filled(row)-1)) && !addsNames(l.at(row, max(l.filled(row)-2, 0))) {
		return false
	}
	hasDecimalsBelow := false
	for column := range l.columns {
		c, below := l.at(row, column), l.at(row+1, column)
		isValue := func(t token.Token) bool {
			return t.Kind == token.Number && (t.Step != 1 || !areChannels && t.Value > mostColumns)
		}
		if c.kind == numbers && (c.hasUnit || slices.ContainsFunc(c.tokens, isValue)) {
			return false
		}
		hasDecimalsBelow = hasDecimalsBelow || c.kind == numbers && below.kind == numbers && below.tokens[0].Step < 1
	}
	return hasDecimalsBelow && l.count(row, numbers) > 1
}

// isBeyondLevels tells whether all the numbers of a row stand under a unit in dB, and are too large for it.
func (l *layout) isBeyondLevels(row int) bool {
	const highestLevel = 150
	for column := range l.columns {
		if c := l.at(row, column); c.kind == numbers && (row == 0 || c.tokens[0].Value <= highestLevel || !l.at(row-1, column).unit().IsLog()) {
			return false
		}
	}
	return true
}

// isScale spots a heading made of distances or frequencies, such as "5 mm, 10 mm, 15 mm".
func (l *layout) isScale(row int) bool {
	if row+1 >= l.rows || l.count(row, numbers) < 2 || l.count(row+1, numbers) <= l.count(row, numbers) {
		return false
	}
	for column := range l.columns {
		if c := l.at(row, column); c.kind == numbers {
			if d := c.tokens[len(c.tokens)-1].Unit.Dimension(); d != m.OfLength && d != m.OfRate {
				return false
			}
		}
	}
	return true
}

// score counts the different things that the columns of values are headed as. One with a unit counts double.
func (l *layout) score() (score int) {
	kinds := map[completion]bool{}
	for column := range l.headings {
		h := &l.headings[column]
		k, worth := completion{cues: h.cues & m.Heads &^ m.SaysUnrelated}, 1
		if len(h.units) > 0 {
			k.unit, k.topics, worth = h.units[0], h.topics&^m.Exposure, 2
		}
		if k != (completion{}) && !kinds[k] && l.holdsNumbers(column) {
			kinds[k], score = true, score+worth
		}
	}
	return score
}

func (l *layout) holdsNumbers(column int) bool {
	for row := l.firstRecord; row < l.rows; row++ {
		if l.at(row, column).kind == numbers {
			return true
		}
	}
	return false
}

// deepestHeading is the most rows that can head a column.
const deepestHeading = 7

func (l *layout) headingsIn(from, to int) []heading {
	from = l.belowTitles(max(from, to-deepestHeading), to)
	headings := make([]heading, l.columns)
	for column := range headings {
		h := &headings[column]
		var titles m.Cue
		var title *cell
		for row := from; row < to; row++ {
			c := l.headingCell(row, to, column)
			if to-from > 1 && l.isTitle(c, row, column, from) {
				titles, title = titles|c.Cues&^m.Heads, c
			} else if isWorking := l.transposed && len(h.cells) > 0 && c.isFormula(); c.kind >= words && !isWorking && !slices.Contains(h.cells, c) {
				h.cells = append(h.cells, c)
			}
		}
		if last := l.rows - 1; l.transposed && last >= to && l.at(last, column).isOnlyUnit() { // a column of units on the right
			h.cells = append(h.cells, l.at(last, column))
		}
		h.interpret()
		if column > 0 && h.isOtherUnitOf(&headings[column-1]) {
			h.cues, h.topics = headings[column-1].cues, headings[column-1].topics
		}
		if h.cues |= titles; title != nil && len(h.units) == 0 && !h.cues.Has(m.Heads&^m.SaysUnrelated) && !title.hasNumber() && title.unit() != m.None {
			h.cues, h.units = h.cues&^m.SaysUnrelated|title.Cues, []m.Unit{title.unit()} // the columns are only cases of what it names
		}
	}
	return headings
}

// isOtherUnitOf spots the second heading of "EIRP (dBm)", "(mW)", which is about the same as the first.
func (h *heading) isOtherUnitOf(left *heading) bool {
	return h.cues == 0 && len(h.cells) == 1 && h.cells[0].isOnlyUnit() && len(h.units) == 1 && len(left.units) == 1 &&
		h.units[0] != left.units[0] && h.units[0].Dimension() == left.units[0].Dimension()
}

// isTitle spots a cell among the headings that names the whole table. The headings start at a row, from.
func (l *layout) isTitle(c *cell, row, column, from int) bool {
	if l.columns <= 2 {
		return false
	}
	if _, width := l.extent(c); width == l.columns && (row > from || c.hasNumber() || !l.isAllUnits(row+1)) {
		return true
	}
	return row == 0 && column == 0 && l.count(row, words) == 1 && l.at(row+1, 0).kind == words && len(c.tokens) > 3
}

func (l *layout) isAllUnits(row int) bool {
	for column := range l.columns {
		if c := l.at(row, column); c.kind == words && !c.isOnlyUnit() {
			return false
		}
	}
	return true
}

// belowTitles returns the last row that spans the whole table and has headings under it,
// since what stands above such a row heads no column. Without one it returns from.
func (l *layout) belowTitles(from, to int) int {
	headed := false
	for row := to - 1; row > from && l.columns > 2; row-- {
		_, width := l.extent(l.at(row, 0))
		if width == l.columns && headed {
			return row
		}
		headed = headed || width < l.columns && l.count(row, words) > 1
	}
	return from
}

// headingCell returns the cell that heads a column in one row. Formats without merged
// cells leave a group's heading over its first column only.
func (l *layout) headingCell(row, end, column int) *cell {
	c := l.at(row, column)
	for left := column; c.kind == blank && row+1 < end && left > 0 && l.at(row+1, left).kind == words && l.at(row+1, left-1).kind == words; {
		left--
		c = l.at(row, left)
	}
	if own := l.at(min(row+1, end-1), column); c != l.at(row, column) && own.Cues.Has(m.Heads&^(m.SaysLimit|m.AnyPowerCue|m.SaysResult)) {
		return noCell // it has a full heading of its own
	}
	return c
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
		case t.Gap < token.Line && isNumeral(before) && (before.Kind == token.Number || t.Known):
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
