package filing

import (
	"slices"
	"strings"

	"rfaudit/extract"
)

// lendTitles returns a copy of a document in which the columns of a table of powers have its title
// for their heading, or nil if no table needs that. A test report heads such columns by the conditions
// of the test alone, which tell nothing of what was measured. No cell moves, so every place holds for both.
func lendTitles(d *extract.Document) *extract.Document {
	var lent *extract.Document
	for i := range d.Blocks {
		table := titled(d.Blocks[i].Table)
		if table == nil {
			continue
		}
		if lent == nil {
			lent = new(*d)
			lent.Blocks = slices.Clone(d.Blocks)
		}
		lent.Blocks[i].Table = table
	}
	return lent
}

// headingRows is how far down a table its headings reach.
const headingRows = 4

// titled returns a copy of a table with its title in place of the conditions below it, or nil.
func titled(t *extract.Table) *extract.Table {
	if t == nil {
		return nil
	}
	var title *extract.Cell
	var cells []extract.Cell
	for i := 0; i < len(t.Cells) && (title != nil || t.Cells[i].Row < headingRows); i++ {
		switch c := &t.Cells[i]; {
		case title == nil && isPowerTitle(c):
			title = c
		case title != nil && isCondition(t, c, title):
			if cells == nil {
				cells = slices.Clone(t.Cells)
			}
			cells[i].Text = title.Text
		}
	}
	if cells == nil {
		return nil
	}
	return &extract.Table{Rows: t.Rows, Columns: t.Columns, Cells: cells, Inferred: t.Inferred}
}

func isPowerTitle(c *extract.Cell) bool {
	return c.ColumnSpan > 1 && strings.Contains(c.Text.Content, "dBm") && wordsOf(c.Text.Content).has(ofPower)
}

// isCondition spots a heading such as "Normal" under the title, or a row's label such as "Low channel" beside it.
func isCondition(t *extract.Table, c, title *extract.Cell) bool {
	switch text := c.Text.Content; {
	case isNumeral(text) || !wordsOf(text).has(ofCondition):
		return false
	case isUnder(c, title):
		return c.Row < headingRows && !sharesRowWithValues(t, c.Row)
	default:
		return c.Row > title.Row && c.Column == 0 && wordsOf(text).has(ofChannel) && !strings.ContainsAny(text, "0123456789")
	}
}

func isUnder(c, title *extract.Cell) bool {
	return c.Row > title.Row && c.Column >= max(title.Column, 1) && c.Column < title.Column+title.ColumnSpan
}

func sharesRowWithValues(t *extract.Table, row int) bool {
	return slices.ContainsFunc(t.Cells, func(c extract.Cell) bool { return c.Row == row && isNumeral(c.Text.Content) })
}

func isNumeral(text string) bool { return text != "" && strings.Trim(text, "0123456789.,-+ ") == "" }
