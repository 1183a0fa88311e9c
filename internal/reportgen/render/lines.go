package render

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// lineWriter writes the forms that are text, and notes the line and character of each mark.
type lineWriter struct {
	out    bytes.Buffer
	lines  int
	places Places
}

func (w *lineWriter) line(t Text) {
	w.lines++
	for _, m := range t.marks {
		place := w.places[m.id]
		place.Line, place.Character = w.lines, utf8.RuneCountInString(t.s[:m.offset])+1
		w.places[m.id] = place
	}
	w.out.WriteString(t.s)
	w.out.WriteByte('\n')
}

func (p Places) put(t Text, place Place) {
	for _, m := range t.marks {
		p[m.id] = place
	}
}

// endsRun tells whether space follows block i, as it does everywhere but between two Lines.
func (d Document) endsRun(i int) bool {
	return d.Blocks[i].Kind != Line || i+1 == len(d.Blocks) || d.Blocks[i+1].Kind != Line
}

func (w *lineWriter) plain(d Document, table func(Table)) {
	for i, b := range d.Blocks {
		switch {
		case b.Kind == Grid:
			table(b.Table)
		case b.Kind == Paragraph && d.Measure > 0:
			for _, line := range b.Text.wrap(float64(d.Measure), characters) {
				w.line(line)
			}
		default:
			w.line(b.Text)
		}
		if d.endsRun(i) {
			w.line(Text{})
		}
	}
}

func (w *lineWriter) fixedTable(t Table, d Document) {
	const gap = 3
	cols := fitColumns(t, gap, d.BreakWords, characters)
	tops := cols.tops(t.Rows)
	lines := make([]Text, tops[len(t.Rows)])
	for c := range cols.widths {
		for r, row := range t.Rows {
			for i, part := range cols.lines(c, row[c]) {
				if line := &lines[tops[r]+i]; part.s != "" {
					pad := int(cols.indent(c, row[c], part, d.Centred) - characters(line.s))
					*line = line.Then(part.Between(strings.Repeat(" ", pad), ""))
				}
			}
		}
	}
	for _, line := range lines {
		w.line(line)
	}
}

func texts(row []Cell) []Text {
	parts := make([]Text, len(row))
	for i, cell := range row {
		parts[i] = cell.Text
	}
	return parts
}

func (w *lineWriter) tabbedTable(t Table) {
	for _, row := range t.Rows {
		w.line(Join(texts(row), "\t"))
	}
}

func (w *lineWriter) markdown(d Document) {
	for i, b := range d.Blocks {
		switch b.Kind {
		case Grid:
			w.pipeTable(b.Table)
		case Heading:
			w.line(b.Text.Between("## ", ""))
		case Line:
			w.line(b.Text.Between("", "  "))
		default:
			w.line(b.Text)
		}
		if d.endsRun(i) {
			w.line(Text{})
		}
	}
}

// pipeTable sets further header rows below the rule, as converters do.
func (w *lineWriter) pipeTable(t Table) {
	for r, row := range t.Rows {
		w.line(Join(texts(row), " | ").Between("| ", " |"))
		if r == 0 {
			w.line(Plain(strings.Repeat("|---", len(row)) + "|"))
		}
	}
}

// csv writes the document as a spreadsheet does: prose in the first column, and every record as wide as the widest.
func (w *lineWriter) csv(d Document) {
	var records [][]Text
	width := 2
	for i, b := range d.Blocks {
		if b.Kind != Grid {
			records = append(records, []Text{b.Text})
		}
		for _, row := range b.Table.Rows {
			records = append(records, texts(row))
			width = max(width, len(row))
		}
		if d.endsRun(i) {
			records = append(records, nil)
		}
	}
	separator := string(cmp.Or(d.Separator, ','))
	for r, record := range records {
		record = slices.Concat(record, make([]Text, width-len(record)))
		for c, field := range record {
			w.places.put(field, Place{Row: r + 1, Column: c + 1})
			if strings.ContainsAny(field.s, separator+`"`) {
				record[c] = field.escaped(strings.NewReplacer(`"`, `""`).Replace).Between(`"`, `"`)
			}
		}
		w.line(Join(record, separator))
	}
}
