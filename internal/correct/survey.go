package correct

import (
	"slices"
	"strings"
	"sync"

	"rfaudit/extract"
	m "rfaudit/internal/measure"
)

// A template needs some words to be told from others. Of running text only the first are taken, as the later ones name radios.
const (
	fewestTemplateWords = 3
	mostProseWords      = 12
)

// Survey is a report as corrections see it: its numbers by the words that name them.
type Survey struct {
	// Digest identifies the report's text. It is empty if there is none.
	Digest func() string

	doc     *extract.Document
	content *m.Content
	names   []name // for each quantity
	tables  []*table
	// prose are the words of the section headings and of the labelled lines.
	prose []string
}

// name is how an entry can refer to a number.
type name struct {
	heading, label string
	table          *table
	// column is 0 outside the body of an upright table. part counts the numbers of a cell. Both count from 1.
	column, part int
}

// NewSurvey names the numbers of a document's content, which no correction has touched yet.
func NewSurvey(d *extract.Document, content *m.Content) *Survey {
	s := &Survey{doc: d, content: content, names: make([]name, len(content.Quantities))}
	s.Digest = sync.OnceValue(func() string { return digestOf(d) })
	inTable := map[int][]m.Quantity{}
	for _, q := range content.Quantities {
		if d.Blocks[q.Span.Block].Table != nil {
			inTable[q.Span.Block] = append(inTable[q.Span.Block], q)
		}
	}
	var prose []string
	tables := map[int]*table{}
	for i := range d.Blocks {
		if block := &d.Blocks[i]; inTable[i] != nil {
			tables[i] = newTable(block.Table, inTable[i])
			s.tables = append(s.tables, tables[i])
			if slices.ContainsFunc(inTable[i], func(q m.Quantity) bool { return q.Table != m.Absent && content.Tables[q.Table] != m.OfDevice }) {
				tables[i].breadth = 0 // a lab lists its instruments alike in all its templates
			}
		} else if block.Kind == extract.Heading {
			prose = append(prose, block.Text.Content)
		}
	}
	for id := range content.Quantities {
		q := &content.Quantities[id]
		if s.names[id] = s.nameOf(id, tables[q.Span.Block]); s.names[id].table == nil && q.Assigned {
			prose = append(prose, s.names[id].label)
		}
	}
	s.prose = wordsOf(strings.Join(prose, " "))
	return s
}

func (s *Survey) nameOf(id int, t *table) name {
	span, from := s.content.Quantities[id].Span, 0
	n := name{table: t, part: 1}
	if id > 0 {
		if last := s.content.Quantities[id-1].Span; last.Block == span.Block && last.Cell == span.Cell && last.End <= span.Start {
			if from = last.End; t != nil {
				n.part = s.names[id-1].part + 1
			}
		}
	}
	if t == nil {
		n.label = labelIn(s.doc.TextAt(extract.Span(span)).Content[from:span.Start])
		return n
	}
	cell := &t.Cells[span.Cell]
	isTabulated := t.isFigure[span.Cell] || s.content.Quantities[id].InTable() // as a remark under the last row is not
	if isTabulated && !t.sideways && cell.Row >= t.body && cell.Column < t.Columns {
		n.heading, n.column = t.headings[cell.Column], cell.Column+1
	}
	if n.label = t.labels[span.Cell]; n.label == "" && n.column == 0 {
		n.label, n.part = labelIn(cell.Text.Content[from:span.Start]), 1
	}
	return n
}

// Template returns the heading words by which other reports of this one's template are known:
// those of its broadest table, or else of its text. It is empty if there are too few.
func (s *Survey) Template() string {
	words, breadth := s.prose[:min(len(s.prose), mostProseWords)], 1
	for _, t := range s.tables {
		isBetter := t.breadth > breadth || len(words) < fewestTemplateWords
		if isBetter && len(t.words) >= fewestTemplateWords {
			words, breadth = t.words, t.breadth
		}
	}
	return templateOf(words)
}

func templateOf(words []string) string {
	if len(words) < fewestTemplateWords {
		return ""
	}
	return strings.Join(words, " ")
}

func (s *Survey) isOfTemplate(words []string) bool {
	return hasAll(s.prose, words) || slices.ContainsFunc(s.tables, func(t *table) bool { return hasAll(t.words, words) })
}

// Number is a printed number, and the entries that would be about it.
type Number struct {
	Span    extract.Span `json:"-"`
	Page    int          `json:"-"`
	Printed string       `json:"printed"`
	// Is and Unit are what its words suggest, or what a correction says.
	Is   string `json:"is"`
	Unit string `json:"unit"`
	// PrintedUnit is the unit that the report gives it, if any.
	PrintedUnit string `json:"printed_unit"`
	Corrected   bool   `json:"corrected"`
	// One names it alone. All names its column, or whatever has its label; it is nil if it has neither.
	One Entry  `json:"one"`
	All *Entry `json:"all"`
}

// Numbers lists every number in reading order, as it is read once a set is applied.
func (s *Survey) Numbers(set Set) ([]Number, Outcome, error) {
	numbers := make([]Number, len(s.names))
	seen := map[[2]string]int{}
	for id, n := range s.names {
		q := &s.content.Quantities[id]
		span, one := extract.Span(q.Span), Entry{Number: q.Printed}
		byHeading, byLabel, alone := [2]string{q.Printed, "|" + gist(n.heading)}, [2]string{q.Printed, ":" + gist(n.label)}, [2]string{q.Printed}
		seen[byHeading]++
		seen[byLabel]++
		seen[alone]++
		switch {
		case n.heading != "":
			one.Heading, one.Occurrence = n.heading, seen[byHeading]
		case n.label != "":
			one.Label, one.Occurrence = n.label, seen[byLabel]
		default:
			one.Occurrence = seen[alone]
		}
		numbers[id] = Number{Span: span, Page: s.doc.Locate(span).Page, Printed: q.Printed, PrintedUnit: q.Unit.String(), One: one, All: n.group()}
	}
	outcome, err := s.Apply(set)
	for id := range numbers {
		n := &numbers[id]
		n.Is, n.Corrected = unrelated, outcome.touched[id]
		if readings := s.content.Quantities[id].Readings; len(readings) > 0 {
			n.Is, n.Unit = readings[0].Role.String(), unitName(readings[0].Unit)
		}
	}
	return numbers, outcome, err
}

func (n *name) group() *Entry {
	e := &Entry{}
	if n.part > 1 {
		e.Part = n.part
	}
	switch {
	case n.column > 0:
		if e.Heading, e.Template = n.heading, templateOf(n.table.words); n.table.isAmbiguous(n.column - 1) {
			e.Column = n.column
		}
	case n.label != "":
		e.Label = n.label
	default:
		return nil
	}
	return e
}
