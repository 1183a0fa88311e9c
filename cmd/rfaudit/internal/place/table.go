package place

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"rfaudit/extract"
)

const (
	// maxHeadingRows keeps a table of words alone from being taken for one tall heading.
	maxHeadingRows = 5
	// maxRowLabels is enough for a band, a mode, an antenna and a channel.
	maxRowLabels = 4
)

var (
	// figure matches a cell that holds numbers, with a unit at most.
	figure = pattern(`^[-+<>≤≥≈~(]? ?\d[-+±~/\d.,eE ()*%]*(dB[mid]?|[mµk]?W(/c?m(\^2|²))?|W/kg|[VA]/m|[cm]?m|[kMG]Hz)?\)?$`)
	// channelHeading matches the heading of the numbers that tell one row of a mode from the next.
	channelHeading = pattern(`(?i)^f\b|freq|channel|^ch\b|^\(?[kMG]Hz\)?$`)
	frequencyUnit  = pattern(`[kMG]Hz`)
)

// pattern compiles on first use, so that other commands start no slower.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

// table is what a table calls its rows and columns.
type table struct {
	*extract.Table
	section, caption string
	number, of       int               // among the tables of its page
	slots            [][]*extract.Cell // by row and column; a merged cell fills all of its own
	headingRows      int
	headings         []string
	rowNames         []string
	rowsNamed        map[string]int
}

func newTable(d *extract.Document, block int) *table {
	t := &table{Table: d.Blocks[block].Table, section: sectionAbove(d, block), rowsNamed: map[string]int{}}
	t.number, t.of = tableNumber(d, block)
	t.fillSlots()
	t.headingRows = t.countHeadingRows()
	t.caption = cmp.Or(captionOf(d, block), t.titleRow())
	for column := range t.Columns {
		t.headings = append(t.headings, t.heading(column))
	}
	for row := range t.Rows {
		name := t.rowName(row)
		t.rowNames = append(t.rowNames, name)
		t.rowsNamed[name]++
	}
	return t
}

func (t *table) describe(p *Place, cell int) {
	c := &t.Cells[cell]
	p.Section, p.Caption, p.Table = t.section, t.caption, t.number
	if c.Row >= t.Rows || c.Column >= t.Columns {
		return
	}
	p.Column = t.headings[c.Column]
	if c.Row >= t.headingRows {
		p.Row, p.RowNumber = t.rowNames[c.Row], c.Row-t.headingRows+1
		p.rowIsUnique = t.rowsNamed[p.Row] == 1
	}
}

func (t *table) fillSlots() {
	t.slots = make([][]*extract.Cell, t.Rows)
	for row := range t.slots {
		t.slots[row] = make([]*extract.Cell, t.Columns)
	}
	for i := range t.Cells {
		c := &t.Cells[i]
		for row := c.Row; row < min(c.Row+c.RowSpan, t.Rows); row++ {
			for column := c.Column; column < min(c.Column+c.ColumnSpan, t.Columns); column++ {
				t.slots[row][column] = c
			}
		}
	}
}

func (t *table) text(row, column int) string {
	if c := t.slots[row][column]; c != nil {
		return tidy(c.Text.Content)
	}
	return ""
}

// countHeadingRows takes the rows above the first figure for headings.
func (t *table) countHeadingRows() int {
	for row := range min(t.Rows, maxHeadingRows+1) {
		for column := range t.Columns {
			if figure().MatchString(t.text(row, column)) {
				return row
			}
		}
	}
	return min(1, t.Rows-1)
}

func (t *table) spansTable(row int) bool {
	return t.Columns > 1 && t.slots[row][0] != nil && t.slots[row][0].ColumnSpan >= t.Columns
}

func (t *table) titleRow() string {
	if t.headingRows > 0 && t.spansTable(0) {
		return shorten(t.text(0, 0))
	}
	return ""
}

func (t *table) heading(column int) string {
	if t.headingRows == 0 && t.Columns > 2 && column > 0 { // the table lies on its side: each column is a channel
		return shorten(join(" ", t.text(0, 0), t.text(0, column)))
	}
	var parts []string
	for row := range t.headingRows {
		if !t.spansTable(row) {
			parts = append(parts, t.text(row, column))
		}
	}
	return shorten(join(" ", slices.Compact(parts)...))
}

// rowName joins the words that open a row, and its channel.
func (t *table) rowName(row int) string {
	var labels []string
	pastFigure := false
	for column := range t.Columns {
		text, heading := t.text(row, column), t.headings[column]
		switch {
		case !strings.ContainsFunc(text, isLetterOrDigit):
		case !figure().MatchString(text):
			if !pastFigure {
				labels = append(labels, text)
			}
		case t.headingRows > 0 && channelHeading().MatchString(heading):
			labels = append(labels, channel(text, heading))
		default:
			pastFigure = true
		}
	}
	labels = slices.Compact(labels)
	return shorten(join(", ", labels[:min(len(labels), maxRowLabels)]...))
}

func channel(number, heading string) string {
	switch unit := frequencyUnit().FindString(heading); {
	case frequencyUnit().MatchString(number):
		return number
	case unit != "":
		return number + " " + unit
	}
	return heading + " " + number
}
