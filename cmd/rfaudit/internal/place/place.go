// Package place names a spot in a report as its author would: by the table's caption,
// the row's labels and the column's heading.
package place

import (
	"fmt"
	"strings"

	"github.com/dustin/go-humanize"

	"rfaudit/extract"
)

// Place is a spot in words. A field is empty where the report gives no such name.
type Place struct {
	// Spot is the page, line, worksheet cell or paragraph.
	Spot string
	// Section is the heading above, and Caption the table's own title.
	Section, Caption string
	// Table counts the tables of the page, or of a file without pages, from 1. It is 0 outside a table.
	Table int
	// Row holds the row's labels. RowNumber counts from the first row under the headings.
	Row       string
	RowNumber int
	// Column is the heading, with those above it.
	Column string
	// Lead is what the line says before the value, outside a table.
	Lead string

	rowIsUnique bool
	// amongTables is set when the Spot holds other tables too.
	amongTables bool
}

// String gives, for example: page 2, “Table 3: Results”, row “BLE, 2440 MHz”, column “Result”.
func (p Place) String() string {
	if p.Table == 0 {
		return join(", ", p.Spot, quoted("under ", p.Section))
	}
	table := humanize.Ordinal(p.Table) + " table" // "table 2" would pass for a caption's number
	switch {
	case p.Caption != "":
		table = quoted("", p.Caption)
	case p.Section != "" && p.amongTables:
		table += " (" + quoted("under ", p.Section) + ")"
	case p.Section != "":
		table = quoted("table under ", p.Section)
	}
	return join(", ", p.Spot, table, p.row(), quoted("column ", p.Column))
}

// Brief leaves out what a reader already knows from the other place.
func (p Place) Brief(known Place) string {
	sameTable := p.Table > 0 && p.Table == known.Table && p.Caption == known.Caption && p.Section == known.Section && p.Spot == known.Spot
	if sameTable && p.RowNumber > 0 {
		return join(", ", p.row(), quoted("column ", p.Column))
	}
	return p.String()
}

// Short is for a list on the page, where a click leads to the table.
func (p Place) Short() string {
	return join(" · ", p.Spot, p.Row, p.Column, p.Lead)
}

func (p Place) row() string {
	switch {
	case p.RowNumber < 1:
		return ""
	case p.Row == "":
		return fmt.Sprintf("row %d", p.RowNumber)
	case p.rowIsUnique:
		return quoted("row ", p.Row)
	}
	return fmt.Sprintf("row %d (%s)", p.RowNumber, quoted("", p.Row))
}

// Namer names the places of one document. It studies each table once.
type Namer struct {
	doc    *extract.Document
	tables map[int]*table
}

// NewNamer returns a Namer. Without a document, it knows only each Spot.
func NewNamer(d *extract.Document) *Namer {
	return &Namer{doc: d, tables: map[int]*table{}}
}

// Name puts a location into words.
func (n *Namer) Name(l extract.Location) Place {
	p := Place{Spot: spot(l)}
	content, found := n.content(l.Span)
	if !found {
		return p
	}
	block := l.Span.Block
	if n.doc.Blocks[block].Table == nil {
		const reach = 1000 // bytes: far more than a lead keeps, and a line may be the whole report
		before := strings.ToValidUTF8(content[max(0, l.Span.Start-reach):l.Span.Start], "")
		p.Section, p.Lead = sectionAbove(n.doc, block), lastWords(before[strings.LastIndexByte(before, '\n')+1:])
		return p
	}
	if n.tables[block] == nil {
		n.tables[block] = newTable(n.doc, block)
	}
	if l.Table > 0 {
		p.Spot = "" // Word's count of rows and columns would only repeat the words
	}
	n.tables[block].describe(&p, l.Span.Cell)
	p.amongTables = n.tables[block].of > 1 && l.Line == 0 && l.Cell == ""
	return p
}

// Printed returns the characters at a location, or nothing if it is not in the document.
func (n *Namer) Printed(l extract.Location) string {
	if content, found := n.content(l.Span); found {
		return tidy(content[l.Span.Start:l.Span.End])
	}
	return ""
}

func (n *Namer) content(s extract.Span) (text string, found bool) {
	if n.doc == nil || s.Block < 0 || s.Block >= len(n.doc.Blocks) {
		return "", false
	}
	if t := n.doc.Blocks[s.Block].Table; t != nil && (s.Cell < 0 || s.Cell >= len(t.Cells)) {
		return "", false
	}
	text = n.doc.TextAt(s).Content
	return text, 0 <= s.Start && s.Start < s.End && s.End <= len(text)
}

func spot(l extract.Location) string {
	switch {
	case l.Line > 0:
		return fmt.Sprintf("line %d", l.Line)
	case l.Cell != "":
		return join(", ", quoted("sheet ", l.Sheet), "cell "+l.Cell)
	}
	return l.String()
}
