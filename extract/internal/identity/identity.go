// Package identity finds what a report says about itself: its FCC ID, number, lab and date.
package identity

import (
	"iter"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/internal/measure"
)

const (
	// frontLines bounds the search of the body: a report names itself on its first pages.
	frontLines = 300
	// marginLines does the same for running headers and footers.
	marginLines = 40
	// longestLine is how many bytes of a line are searched.
	longestLine = 400
)

// line is a line of a paragraph, or of a table's cell.
type line struct {
	text     string
	inMargin bool
	// below is set for a cell whose value stands under it, as in a table with a row of headings.
	below string
	// endsRow is set when the next line is not in the same row of a table.
	endsRow bool
}

// Of returns a report's identity. A field is empty where the report does not say.
func Of(d *doc.Document) measure.Identity {
	var s search
	var previous line
	for next := range frontMatter(d) {
		s.read(&previous, next.text)
		previous = next
	}
	s.read(&previous, "")
	return measure.Identity{FCCID: s.fccID.value, ReportNumber: s.number.value, Lab: s.lab(), Date: s.date.value}
}

// frontMatter yields the lines of the margins and of the start of the body, in reading order.
func frontMatter(d *doc.Document) iter.Seq[line] {
	return func(yield func(line) bool) {
		body, margins := frontLines, marginLines
		for i := range d.Blocks {
			block, budget := &d.Blocks[i], &body
			if block.Kind == doc.Margin {
				budget = &margins
			}
			if *budget == 0 {
				continue
			}
			for l := range linesOf(block) {
				if l.text = strings.TrimSpace(l.text[:min(len(l.text), longestLine)]); l.text != "" && l.text != ":" && !yield(l) {
					return
				}
				if *budget--; *budget == 0 {
					break
				}
			}
		}
	}
}

func linesOf(block *doc.Block) iter.Seq[line] {
	return func(yield func(line) bool) {
		for text := range strings.Lines(block.Text.Content) {
			if !yield(line{text: text, inMargin: block.Kind == doc.Margin}) {
				return
			}
		}
		if block.Table == nil {
			return
		}
		cells := block.Table.Cells
		for i := range cells {
			isLast := i+1 == len(cells) || cells[i+1].Row != cells[i].Row
			for text := range strings.Lines(cells[i].Text.Content) {
				if !yield(line{text: text, below: under(cells, i), endsRow: isLast && !strings.HasSuffix(text, "\n")}) {
					return
				}
			}
		}
	}
}

// under returns the text below a cell of the first row.
func under(cells []doc.Cell, i int) string {
	const widest = 12 // a table of labels has few columns
	if cells[i].Row > 0 {
		return ""
	}
	for j := i + 1; j < min(len(cells), i+widest); j++ {
		if cells[j].Row == cells[i].RowSpan && cells[j].Column == cells[i].Column {
			return cells[j].Text.Content
		}
	}
	return ""
}

// rank tells how plainly a report states a value.
type rank uint8

const (
	hinted rank = iota + 1
	labelled
)

// candidate is the first value of the best rank so far.
type candidate struct {
	value string
	rank  rank
}

func (c *candidate) offer(value string, r rank) bool {
	if value != "" && r > c.rank {
		*c = candidate{value, r}
	}
	return value != ""
}

// search gathers the candidates.
type search struct {
	fccID, number, date, namedLab candidate
	// companies are the names that stand without a label, and clients those of the applicant and its kin.
	companies []company
	clients   []string
}

// read searches a line, given the text of the next.
func (s *search) read(l *line, next string) {
	hasLabel := false
	for found, rest := range labelsIn(l.text) {
		hasLabel = hasLabel || found.field == client
		if rest != "" {
			s.take(found, rest)
			continue
		}
		isBeside := next != "" && !l.endsRow && s.take(found, trimLeader(next))
		if !isBeside && l.below != "" && (found.rank == labelled || found.field == client) {
			s.take(found, l.below)
		}
	}
	if !hasLabel {
		s.noteCompany(l)
	}
}

// take reads the value that text starts with, and tells whether it is one that suits the label.
func (s *search) take(l *label, text string) bool {
	switch l.field {
	case fccID:
		return s.fccID.offer(fccIDAt(text), l.rank)
	case reportNumber:
		return s.number.offer(reportNumberAt(text), l.rank)
	case issueDate:
		return s.date.offer(dateAt(text), l.rank)
	case lab:
		return s.namedLab.offer(labAt(text, l.rank), l.rank)
	case client:
		if next, _ := labelAt(text, 0); next == nil { // or else the client was left blank
			s.clients = append(s.clients, text)
		}
	case unrelated:
	}
	return false
}
