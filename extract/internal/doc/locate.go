package doc

import (
	"fmt"
	"math"
	"sort"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Span points at bytes of a block's text or, in a table, of the cell with that index.
type Span struct {
	Block, Cell int
	Start, End  int
}

// Location names a place as the report's author would. Everything counts from 1.
type Location struct {
	Line      int    `json:"line,omitempty"`
	Page      int    `json:"page,omitempty"`
	Box       Box    `json:"box,omitzero"`
	Sheet     string `json:"sheet,omitempty"`
	Cell      string `json:"cell,omitempty"`
	Table     int    `json:"table,omitempty"`
	Row       int    `json:"row,omitempty"`
	Column    int    `json:"column,omitempty"` // of the line, or else of the table
	Paragraph int    `json:"paragraph,omitempty"`
	// Span is the same place in the Document.
	Span Span `json:"-"`
}

// String gives "28:23", "page 3", "Sheet1!C7", "table 2, row 3, column 4" or "paragraph 9".
func (l Location) String() string {
	switch {
	case l.Line > 0:
		return strconv.Itoa(l.Line) + ":" + strconv.Itoa(l.Column)
	case l.Page > 0:
		return fmt.Sprintf("page %d", l.Page)
	case l.Cell != "":
		return l.Sheet + "!" + l.Cell
	case l.Table > 0:
		return fmt.Sprintf("table %d, row %d, column %d", l.Table, l.Row, l.Column)
	case l.Paragraph > 0:
		return fmt.Sprintf("paragraph %d", l.Paragraph)
	}
	return ""
}

// TextAt returns the paragraph or cell that a span lies in.
func (d *Document) TextAt(s Span) *Text {
	b := &d.Blocks[s.Block]
	if b.Table != nil {
		return &b.Table.Cells[s.Cell].Text
	}
	return &b.Text
}

// Locate traces a span to its place in the file.
func (d *Document) Locate(s Span) Location {
	t := d.TextAt(s)
	h := t.Home
	loc := Location{Sheet: h.Sheet, Cell: h.Cell, Table: h.Table, Row: h.Row, Column: h.Column, Paragraph: h.Paragraph, Span: s}
	if len(t.Runs) == 0 {
		return loc
	}
	first := max(0, sort.Search(len(t.Runs), func(i int) bool { return t.Runs[i].Start > s.Start })-1)
	run := t.Runs[first]
	if run.Line > 0 {
		loc.Line = run.Line
		loc.Column = run.Column + utf8.RuneCountInString(t.Content[min(run.Start, s.Start):s.Start])
		return loc
	}
	loc.Page = run.Page
	for i := first; i < len(t.Runs) && (i == first || t.Runs[i].Start < s.End) && t.Runs[i].Page == run.Page; i++ {
		loc.Box = loc.Box.Union(t.share(i, s))
	}
	tenth := func(x float64) float64 { return math.Round(x*10) / 10 }
	loc.Box = Box{tenth(loc.Box.Left), tenth(loc.Box.Top), tenth(loc.Box.Right), tenth(loc.Box.Bottom)}
	return loc
}

// share returns the part of a run's box that the span covers.
func (t *Text) share(i int, s Span) Box {
	run, end := t.Runs[i], len(t.Content)
	if i+1 < len(t.Runs) {
		end = t.Runs[i+1].Start
	}
	word := strings.TrimRight(t.Content[run.Start:end], " \n")
	box, count := run.Box, utf8.RuneCountInString(word)
	if count == 0 || box.Bottom-box.Top > 3*(box.Right-box.Left) { // empty, or written up the page
		return box
	}
	edge := func(offset int) float64 {
		before := utf8.RuneCountInString(word[:min(max(offset-run.Start, 0), len(word))])
		return run.Box.Left + (run.Box.Right-run.Box.Left)*float64(before)/float64(count)
	}
	box.Left, box.Right = edge(s.Start), edge(s.End)
	return box
}
