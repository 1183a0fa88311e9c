package quantity

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

func (f *finder) readTable(block int) {
	g, cells := f.scanTable(block)
	if !f.background[block] {
		for i := range cells {
			f.content.Topics |= cells[i].Topics
		}
	}
	if isQuoted(g) {
		f.flushProse()
		return
	}
	if block-f.titleBlock > titleReach {
		f.title = &m.Subject{}
	}
	caption := f.caption()
	kind := kindOf(cells, caption)
	g.realign()
	l := f.shapeOf(g, kind, caption)
	if l == nil && kind == m.Budget && !slices.ContainsFunc(cells, func(c cell) bool { return c.Cues.Has(m.SaysGain | m.SaysTuneUp) }) {
		f.flushProse()
		return
	} else if l == nil {
		f.appendAsLines(cells)
		return
	}
	f.flushProse()
	f.content.Quantities = slices.Grow(f.content.Quantities, len(cells))
	for _, part := range l.parts() {
		f.readLayout(part, kind, caption)
	}
}

func (f *finder) readLayout(l *layout, kind m.TableKind, caption *heading) {
	t := tableReader{
		finder: f, layout: l, number: len(f.content.Tables), kind: kind, above: caption,
		first: len(f.content.Records), names: make([]*cell, l.columns), isSummary: kind == m.OfDevice && f.sumsUpSAR(l, caption),
	}
	f.inTable, f.content.Tables = true, append(f.content.Tables, kind)
	t.read()
	f.inTable, f.lastLayout = false, l
}

// appendAsLines adds each row to the prose, as "label: value".
func (f *finder) appendAsLines(cells []cell) {
	cells = withoutFormulas(slices.DeleteFunc(cells, func(c cell) bool { return len(c.tokens) == 0 }))
	for i := range cells {
		c := &cells[i]
		gap := token.Paragraph
		if n := len(f.prose); i > 0 && cells[i-1].Row == c.Row && n > 0 {
			last := &f.prose[n-1]
			switch gap = token.Space; {
			case c.isOnlyUnit() || last.Kind == token.Colon || c.tokens[0].Kind == token.Colon || last.Kind == token.Equals:
			case cells[i-1].kind == words && (i < 2 || cells[i-2].kind != numbers || !cells[i-1].isOnlyUnit()):
				f.prose = append(f.prose, token.Token{Kind: token.Colon, Block: last.Block, Cell: last.Cell, Start: last.Start})
			default:
				gap = token.Paragraph
			}
		}
		f.prose = append(f.prose, c.tokens...)
		f.prose[len(f.prose)-len(c.tokens)].Gap = gap
	}
}

// withoutFormulas drops the formulas that stand between a name and its value, whose constants would cut the label short.
func withoutFormulas(cells []cell) []cell {
	kept := cells[:0]
	for i := range cells {
		c := &cells[i]
		isBetween := len(kept) > 0 && kept[len(kept)-1].Row == c.Row && kept[len(kept)-1].kind == words && i+1 < len(cells) && cells[i+1].Row == c.Row && cells[i+1].kind == numbers
		if !isBetween || !c.isFormula() || !c.hasNumber() {
			kept = append(kept, *c)
		}
	}
	return kept
}

// tableReader turns the rows of a table into records.
type tableReader struct {
	*finder
	*layout
	number int
	kind   m.TableKind
	// above is what the line before the table says.
	above *heading
	first int // the record of the table's first row
	// names holds each column's latest label, which blank cells below it continue.
	names []*cell
	// caption is the latest row that heads a group of rows.
	caption *cell
	// isSummary is set if it gives only the highest SAR values.
	isSummary bool
}

func (t *tableReader) read() {
	t.content.Records = append(t.content.Records, make([]m.Record, t.rows)...)
	if slices.ContainsFunc(t.slots, func(c *cell) bool { return c != nil && c.Radios != 0 && len(c.tokens) <= longestTitle }) {
		t.title = &m.Subject{} // the table names its radios itself
	}
	t.readHeadings(0, t.firstRecord)
	for row := t.firstRecord; row < t.rows; row++ {
		switch end := t.repeatedHeading(row); {
		case end > row:
			t.headings = t.headingsIn(row, end)
			t.readHeadings(row, end)
			row = end - 1
		case t.count(row, numbers) > 0:
			t.readRecord(row)
		default:
			t.readCaption(row)
		}
	}
	t.setIdleTotalsAside()
	t.fillBlanks()
	t.noteLacks()
	t.noteMissingResults()
}

// repeatedHeading returns the end of new headings that start at a row within the table.
func (t *tableReader) repeatedHeading(row int) int {
	headings := 0
	for column := range t.columns {
		if c := t.at(row, column); c.isHeading() && !c.Grammar.Has(vocabulary.Pass) && (column == 0 || c != t.at(row, column-1)) {
			headings++
		}
	}
	end := row
	for headings >= 2 && end < t.rows && t.count(end, numbers) == 0 {
		end++
	}
	if end == t.rows {
		return row
	}
	return end
}

func (t *tableReader) readHeadings(from, to int) {
	for row := from; row < to; row++ {
		if t.count(row, words) == 1 && t.columns > 2 {
			t.readCaption(row)
		}
	}
	for column := range t.headings {
		h := &t.headings[column]
		h.quantities, h.completed = nil, nil
		for _, c := range h.cells {
			t.readAsProse(c)
			for i := c.from; i < c.to; i++ {
				q := &t.content.Quantities[i]
				q.Readings = slices.DeleteFunc(q.Readings, func(r m.Reading) bool {
					return q.Bare || !r.Role.Is(m.Distance|m.TestRange|m.Frequency|m.Duty|m.Tolerance|m.Gain|m.AnyLimit) && t.kind != m.Verification || r.Contrary
				})
				h.quantities = append(h.quantities, i)
			}
		}
	}
}

func (t *tableReader) readAsProse(c *cell) {
	if !c.read && c.kind >= words {
		title := t.title
		c.read, c.from = true, len(t.content.Quantities)
		t.finder.read(c.tokens, nil)
		c.to, t.title = len(t.content.Quantities), title
	}
}

// readCaption reads a row without values: a note, or the name of the rows that follow.
func (t *tableReader) readCaption(row int) {
	defer func(title *m.Subject) { t.title = title }(t.title)
	for column := range t.columns {
		if c := t.at(row, column); c.kind == words && !c.read {
			if t.readAsProse(c); c.Radios != 0 && len(c.tokens) <= longestLead {
				t.title = subjectIn(c.tokens, false) // it names what stands beside it
			}
			if (len(c.tokens) <= longestTitle+2 || c.Radios != 0 && t.caption != nil && len(c.tokens) <= 2*longestTitle) && t.count(row, words) == 1 {
				t.caption = c
			}
		}
	}
}

// sumsUpSAR spots the table of a SAR report's highest values: by its caption, or as one that comes before all measurements.
func (f *finder) sumsUpSAR(l *layout, caption *heading) bool {
	const widest = 8
	var cues m.Cue
	isInWattsPerKg := slices.Contains(caption.units, m.WattPerKg)
	for _, c := range l.slots {
		if c != nil {
			cues, isInWattsPerKg = cues|c.Cues, isInWattsPerKg || c.unit() == m.WattPerKg
		}
	}
	isOfRuns := cues.Has(m.SaysDrift | m.SaysMeasured | m.SaysTuneUp | m.SaysEstimated | m.SaysPower)
	f.hasRuns = f.hasRuns || isOfRuns && isInWattsPerKg
	isOnSAR := f.content.Kind == kind.SARReport || caption.cues.Has(m.SaysMaximum) && caption.cues.Has(m.SaysReported)
	return isOnSAR && isInWattsPerKg && !isOfRuns && l.columns <= widest && (!f.hasRuns || caption.cues.Has(m.SaysMaximum))
}

func (t *tableReader) readRecord(row int) {
	at := setting{table: t.number, record: t.first + row, kind: t.kind}
	at.subject, at.cues, at.topics = t.subjectOf(row)
	if t.kind == m.Verification { // the serial number of a dipole only names the row
		at.topics &^= m.OnEquipment
	}
	if t.isSummary {
		at.cues |= m.SaysMaximum | m.SaysReported
	}
	var record m.Record
	for column := range t.columns {
		c := t.at(row, column)
		if c.kind < words || column > 0 && c == t.at(row, column-1) {
			continue
		}
		if at.heading, at.above = t.headingFor(row, column), nil; at.heading != &t.headings[column] && row > t.firstRecord {
			at.above = t.at(row-1, column)
		}
		if !c.read {
			t.readCell(c, at)
			t.lendRowsAbove(row, column, at.topics)
		}
		if claim, ok := claimIn(c, at.heading); ok {
			record.Claims = append(record.Claims, claim)
		}
		record.Members = appendMembers(record.Members, c, m.Sure)
	}
	if t.caption != nil {
		record.Members = appendMembers(record.Members, t.caption, m.Likely)
	}
	t.content.Records[at.record] = record
}

func (t *tableReader) readCell(c *cell, at setting) {
	at.records, _ = t.extent(c)
	if named := at.heading.subject; named != nil && c.kind == numbers && (!at.subject.Own || at.subject.Radios&(at.subject.Radios-1) != 0 || at.subject.Radios&named.Radios == 0) {
		at.subject, at.along = named, at.subject.Words
	}
	if c.kind == words && !c.startsWithValue() {
		if len(c.tokens) > 2*longestTitle {
			t.readAsProse(c)
			return
		}
		// In a name such as "LTE Band 2 (1880 MHz)", only a number with its own unit is a value.
		if at.heading.ofNames == nil {
			at.heading.ofNames = &heading{cues: m.SaysChannel}
		}
		at.heading = at.heading.ofNames
	}
	c.read, c.from = true, len(t.content.Quantities)
	t.finder.read(c.tokens, &at)
	t.readSlots(c, &at)
	c.to = len(t.content.Quantities)
}

// lendRowsAbove gives a deviation that has a row of its own the target and the measured value above it.
func (t *tableReader) lendRowsAbove(row, column int, topics m.Topic) {
	c := t.at(row, column)
	if t.kind != m.Verification || !topics.Has(m.OnDeviation) || row < t.firstRecord+2 || c.to-c.from != 1 {
		return
	}
	q := &t.content.Quantities[c.from]
	q.Series, q.Readings, q.Heading = t.headings[column].seriesFor(seriesKey{unit: m.Percent}, &t.series), []m.Reading{{Role: m.Deviation, Unit: m.Percent}}, nil
	for _, above := range [...]*cell{t.at(row-2, column), t.at(row-1, column)} {
		if above.to > above.from {
			q.Heading = append(q.Heading, above.from)
		}
	}
}

// startsWithValue spots a value with a remark, such as "2.5 (PCB antenna)".
func (c *cell) startsWithValue() bool {
	_, end := c.tokens.UnitAfter(0)
	return c.tokens[0].Kind == token.Number && c.tokens.At(end).Kind == token.Open && c.tokens[0].Step < 1 && c.tokens.At(1).Unit != m.Gigahertz ||
		slices.ContainsFunc(c.tokens, func(t token.Token) bool { return t.Kind == token.Equals })
}

func appendMembers(members []m.Member, c *cell, doubt m.Doubt) []m.Member {
	for i := c.from; i < c.to; i++ {
		members = append(members, m.Member{Quantity: i, Doubt: doubt})
	}
	return members
}

// readSlots takes the number of GSM time slots from a name such as "GPRS 2Tx" or "4 slots".
func (t *tableReader) readSlots(c *cell, at *setting) {
	for i := range c.tokens {
		word := c.tokens[i].Text
		if len(word) == 1 {
			word += c.tokens.At(i + 1).Text
		}
		unit := strings.ToLower(strings.TrimLeft(word[1:], "-"))
		isSlots := strings.Contains(unit, "slot") || at.subject.Radios == m.Cellular && (unit == "tx" || unit == "ts" || unit == "up")
		if word[0] < '1' || word[0] > '8' || !isSlots || c.kind != words {
			continue
		}
		r := reader{finder: t.finder, tokens: c.tokens, cell: at, made: make([]int32, len(c.tokens))}
		q := r.start(i)
		q.Value, q.Printed, q.Step, q.Span.End = float64(word[0]-'0'), word[:1], 1, q.Span.Start+1
		q.Low, q.Readings = q.Value, []m.Reading{{Role: m.Slots}}
		r.add(&q, i, i+1)
		return
	}
}
