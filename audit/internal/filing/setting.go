package filing

import (
	"slices"
	"strings"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// setting is what stands around a number.
type setting struct {
	// lead is the text since the last number with a unit, line its line up to the number, and earlier the lines before that.
	lead, line, earlier string
	// aside is what follows it in brackets, as in "1930-1990 MHz (RX)".
	aside string
	// row has the labels to its left, nearest first, and column the headings above it.
	row, column []string
	// label is all that names the number, and sentence the text on both sides of it.
	label, sentence words
	// frequency is that of its line, row or column.
	frequency rules.Range
	// isGlued is set if it is the tail of a code, such as an emission designator.
	isGlued bool
	section section
}

// section is what the latest titles before a block say.
type section struct {
	onPower, onOtherTest bool
	// title is the latest that names a technology, if it is near.
	title string
}

type cellKey struct{ block, cell int }

// surroundings finds the settings of a document's numbers.
type surroundings struct {
	*Document
	sections    []section
	frequencies map[cellKey][]*ws.Entry
	// slots has, for each table, the index of the cell that covers each slot, or m.Absent.
	slots map[int][]int
}

func survey(d *Document) *surroundings {
	s := &surroundings{Document: d, sections: sectionsOf(d.Document), frequencies: map[cellKey][]*ws.Entry{}, slots: map[int][]int{}}
	for id := range d.sheet.Entries {
		if e := d.sheet.At(id); isCarrier(e) {
			key := cellKey{e.Span.Block, e.Span.Cell}
			s.frequencies[key] = append(s.frequencies[key], e)
		}
	}
	return s
}

// isCarrier tells a frequency that a radio may send at from a bandwidth or a channel's number.
func isCarrier(e *ws.Entry) bool {
	const widestChannel, nearField = 160, 13.56
	isFrequency := e.Role() == m.Frequency && e.Best().Doubt <= m.Likely && !e.Hints.Has(m.Numbering)
	return isFrequency && (e.Base() > widestChannel || e.Base() == nearField)
}

func rangeOf(e *ws.Entry) rules.Range {
	unit := e.Best().Unit
	tidy := func(v float64) rules.Megahertz { return rules.Megahertz(float64(int64(unit.ToBase(v)*1e6+0.5)) / 1e6) }
	return rules.Range{Low: tidy(e.Low), High: tidy(e.Value)}
}

func sectionsOf(d *extract.Document) []section {
	const longestTitle, titleReach = 70, 5
	sections := make([]section, len(d.Blocks))
	var current section
	titleBlock := 0
	for i := range d.Blocks {
		if i-titleBlock > titleReach {
			current.title = ""
		}
		if title, _, _ := strings.Cut(d.Blocks[i].Text.Content, "\n"); title != "" && len(title) <= longestTitle && d.Blocks[i].Kind != extract.Margin {
			w := wordsOf(title)
			if other, power := w.has(ofOtherTest), w.has(ofPowerTest); other || power {
				current.onOtherTest, current.onPower = !power, !other
			}
			if technologiesIn(w) != 0 {
				current.title, titleBlock = title, i
			}
		}
		sections[i] = current
	}
	return sections
}

func (s *surroundings) settingOf(e *ws.Entry) setting {
	const reach = 160
	text := s.TextAt(extract.Span(e.Span)).Content
	start := min(e.Span.Start, len(text))
	from := max(strings.LastIndexByte(text[:start], '\n')+1, start-reach)
	at := setting{line: text[from:start], lead: text[from:start], earlier: text[max(0, from-2*reach):from], section: s.sections[e.Span.Block]}
	for id := e.ID - 1; id >= 0 && isSameText(s.sheet.At(id), e) && s.sheet.At(id).Span.End > from; id-- {
		if o := s.sheet.At(id); o.Unit != m.None && o.Unit.Dimension() == e.Unit.Dimension() && o.Span.End <= start {
			at.lead = text[o.Span.End:start]
			break
		}
	}
	for _, f := range s.frequencies[cellKey{e.Span.Block, e.Span.Cell}] {
		if f.Span.Start >= start-len(at.lead) && f.Span.Start <= start {
			at.frequency = rangeOf(f)
		}
	}
	if s.Blocks[e.Span.Block].Table != nil {
		s.readRow(e, &at)
		s.readColumn(e, &at)
	}
	const unitReach = 24
	unit, _, _ := strings.Cut(text[start:min(len(text), e.Span.End+unitReach)], "\n")
	if _, aside, ok := strings.Cut(unit, "("); ok {
		at.aside, _, _ = strings.Cut(aside, ")")
	}
	unit = unit[:min(len(unit), e.Span.End-start+unitReach/2)]
	at.label = wordsOf(strings.Join(slices.Concat(at.column, at.row, []string{at.line + unit}), " "))
	at.sentence = wordsOf(text[max(0, start-reach):min(len(text), start+reach)])
	at.isGlued = start > 0 && text[start-1] >= 'A' && text[start-1] <= 'Z'
	return at
}

func lastLine(text string) string {
	text = strings.TrimSuffix(text, "\n")
	return text[strings.LastIndexByte(text, '\n')+1:]
}

func isSameText(a, b *ws.Entry) bool {
	return a.Span.Block == b.Span.Block && a.Span.Cell == b.Span.Cell
}

// cellAt returns the index of the cell that covers a slot, or m.Absent.
func (s *surroundings) cellAt(block, row, column int) int {
	t := s.Blocks[block].Table
	if s.slots[block] == nil {
		slots := slices.Repeat([]int{m.Absent}, t.Rows*t.Columns)
		for i := range t.Cells {
			c := &t.Cells[i]
			for r := c.Row; r < min(c.Row+c.RowSpan, t.Rows); r++ {
				for k := c.Column; k < min(c.Column+c.ColumnSpan, t.Columns); k++ {
					slots[r*t.Columns+k] = i
				}
			}
		}
		s.slots[block] = slots
	}
	return s.slots[block][row*t.Columns+column]
}

// longestLabel is the most bytes in a cell that labels others.
const longestLabel = 100

func (s *surroundings) readRow(e *ws.Entry, at *setting) {
	const widest = 24
	block := e.Span.Block
	cells := s.Blocks[block].Table.Cells
	own, last := &cells[e.Span.Cell], m.Absent
	for column := min(own.Column, widest) - 1; column >= 0; column-- {
		i := s.cellAt(block, own.Row, column)
		if i == m.Absent || i == last {
			continue
		}
		last = i
		if f := s.frequencies[cellKey{block, i}]; len(f) == 1 {
			at.frequency = rangeOf(f[0])
		}
		switch text := cells[i].Text.Content; {
		case len(text) > longestLabel:
		case !isNumeral(text):
			at.row = append(at.row, text)
		case len(text) <= 2 && s.isBandColumn(block, column):
			at.row = append(at.row, "Band "+text)
		}
	}
}

func (s *surroundings) isBandColumn(block, column int) bool {
	i := s.cellAt(block, 0, column)
	return i != m.Absent && wordsOf(s.Blocks[block].Table.Cells[i].Text.Content).has(ofBand)
}

// readColumn goes up to the nearest headings. A value with words of its own, as in a list of properties, has none.
func (s *surroundings) readColumn(e *ws.Entry, at *setting) {
	const tallest, mostHeadings = 200, 3
	block := e.Span.Block
	cells := s.Blocks[block].Table.Cells
	own, last := &cells[e.Span.Cell], m.Absent
	if !isNumeral(own.Text.Content) {
		return
	}
	for row := own.Row - 1; row >= max(0, own.Row-tallest) && len(at.column) < mostHeadings; row-- {
		i := s.cellAt(block, row, own.Column)
		if i == m.Absent || i == last {
			continue
		}
		last = i
		switch text, f := cells[i].Text.Content, s.frequencies[cellKey{block, i}]; {
		case len(f) == 1:
			if at.frequency.High == 0 {
				at.frequency = rangeOf(f[0])
			}
		case isNumeral(text) && len(at.column) > 0:
			return
		case len(text) > longestLabel/2 && len(at.column) > 0: // a note to the rows before
			return
		case !isNumeral(text) && len(text) <= longestLabel:
			at.column = append(at.column, text)
		}
	}
}

// radioOf returns whose a number is, by the nearest words that say.
func (s *surroundings) radioOf(e *ws.Entry, at *setting) (r Radio) {
	lines := strings.Split(at.earlier, "\n")
	slices.Reverse(lines)
	near := slices.Concat([]string{at.lead, at.line}, at.row, at.column)
	for _, text := range slices.Concat(near, lines, []string{e.Subject.Name, at.section.title}) {
		named := technologiesIn(wordsOf(text))
		if !named.isOneFamily() && !slices.Contains(near, text) {
			continue
		}
		if r.technology == 0 || r.technology == bluetooth && named&^bluetooth == 0 && named != 0 && slices.Contains(near, text) {
			r.technology = named
		}
	}
	if at.frequency.High == 0 && e.InTable() && e.Radio.Stated.Low > 160 {
		at.frequency = e.Radio.Stated
	}
	if at.frequency.High > 0 {
		r.spans = []rules.Range{at.frequency}
	} else if e.Radio.Band.High > 0 && e.Subject.Own {
		r.spans = []rules.Range{e.Radio.Band.Range}
	}
	known := r.technology
	if known == 0 {
		known = s.radio.technology
	}
	for i := 0; i < len(near) && known&cellular != 0; i++ {
		if band, ok := cellularBand(near[i], known); ok {
			return Radio{technologiesIn(wordsOf(band.Name)), band.Name, band.Transmit}
		}
	}
	return r
}
