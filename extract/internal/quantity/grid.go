package quantity

import (
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// cell is a table cell, scanned.
type cell struct {
	*doc.Cell
	tokens token.Stream
	kind   cellKind
	vocabulary.Meaning
	hasUnit bool
	// from and to bound the quantities read from it.
	from, to int
	read     bool
}

type cellKind uint8

const (
	blank cellKind = iota
	dash           // "-", "/" or "N/A": there is no such value
	words
	numbers
)

// grid is a table seen with its records as rows, which may be its columns.
type grid struct {
	rows, columns int
	transposed    bool
	slots         []*cell // of the table as printed, row by row
}

var noCell = &cell{}

func (g grid) at(row, column int) *cell {
	i := row*g.columns + column
	if g.transposed {
		i = column*g.rows + row
	}
	if g.slots[i] == nil {
		return noCell
	}
	return g.slots[i]
}

func (g grid) turned() grid {
	return grid{rows: g.columns, columns: g.rows, transposed: !g.transposed, slots: g.slots}
}

// extent returns the rows and columns that a cell spans in this view.
func (g grid) extent(c *cell) (rows, columns int) {
	if c.Cell == nil {
		return 1, 1
	}
	if g.transposed {
		return c.ColumnSpan, c.RowSpan
	}
	return c.RowSpan, c.ColumnSpan
}

// count returns how many distinct cells of a row are of the given kind.
func (g grid) count(row int, kind cellKind) int {
	n := 0
	for column := range g.columns {
		if c := g.at(row, column); c.kind == kind && (column == 0 || g.at(row, column-1) != c) {
			n++
		}
	}
	return n
}

func (f *finder) scanTable(block int) (grid, []cell) {
	t := f.doc.Blocks[block].Table
	g := grid{rows: t.Rows, columns: t.Columns, slots: make([]*cell, t.Rows*t.Columns)}
	cells := make([]cell, len(t.Cells))
	scanner := f.scanner
	scanner.DecimalComma = scanner.DecimalComma || usesDecimalComma(f.doc.Blocks[block:block+1]) // whatever the quoted rules use
	const tokensAtOnce = 1024
	tokens := f.cellTokens
	for i := range t.Cells {
		c := &cells[i]
		c.Cell = &t.Cells[i]
		if need := len(c.Text.Content); cap(tokens)-len(tokens) < need { // a new array leaves earlier cells theirs
			tokens = make(token.Stream, 0, max(need, tokensAtOnce))
		}
		first := len(tokens)
		tokens = scanner.Append(tokens, c.Text.Content, block, i, token.Paragraph)
		c.tokens = tokens[first:len(tokens):len(tokens)]
		c.classify()
		for row := c.Row; row < min(c.Row+c.RowSpan, t.Rows); row++ {
			for column := c.Column; column < min(c.Column+c.ColumnSpan, t.Columns); column++ {
				g.slots[row*t.Columns+column] = c
			}
		}
	}
	f.cellTokens = tokens
	return g, cells
}

// classify tells values from labels. A value starts with a number and has a word at most.
func (c *cell) classify() {
	numerals, others := 0, 0
	startsWithWord := false
	for i := range c.tokens {
		t := &c.tokens[i]
		c.Add(t.Meaning)
		switch {
		case t.Kind == token.Number:
			numerals++
		case t.IsUnit():
			c.hasUnit = true
		case t.Kind == token.Word && t.Text != "to" && t.Text != "of" && !t.Cues.Has(m.SaysNumeric):
			others++
			startsWithWord = startsWithWord || numerals == 0
		}
	}
	if c.Radios != 0 && c.Cues == 0 {
		c.Symbol = 0 // the "g" of "WLAN g" is a mode
	}
	switch content := c.Text.Content; {
	case len(c.tokens) == 0:
		c.kind = blank
	case c.isFormula(), c.isShareOf():
		c.kind = words
	case numerals > 0 && others <= 1 && !startsWithWord && c.Radios == 0 && !c.Cues.Has(m.Heads&^(m.SaysEIRP|m.SaysERP)):
		c.kind = numbers
	case numerals == 0 && others == 0 && !c.hasUnit && c.Cues == 0, content == "N/A", content == "n/a", content == "NA":
		c.kind = dash
	default:
		c.kind = words
	}
}

// isFormula spots a cell such as "4πR²" or "Sn Rn / Rt": symbols and operators, with no value.
func (c *cell) isFormula() bool {
	symbols, operators := 0, 0
	for i := range c.tokens {
		switch t := &c.tokens[i]; {
		case t.Kind == token.Word && (len(t.Text) > 3 || t.Radios != 0 || t.IsUnit() && len(t.Text) > 1), t.Kind == token.Number && t.Step < 0.1 && !c.dividesBySymbol(i):
			return false
		case t.Kind == token.Word && !t.IsUnit() && t.Text != "x" && t.Text != "to":
			symbols++
		case t.Kind == token.Pi, t.Kind == token.Equals, t.Kind == token.Operator && t.Sign != '-':
			operators++
		}
	}
	return symbols > 0 && operators > 0 && !c.Cues.Has(m.SaysLimit|m.SaysSAR|m.SaysMPE) && c.Text.Content != "N/A" && c.Text.Content != "n/a"
}

// dividesBySymbol spots the constant in "299.79 / f".
func (c *cell) dividesBySymbol(i int) bool {
	divisor := c.tokens.At(i + 2)
	return c.tokens.At(i+1).IsOperator('/') && divisor.Kind == token.Word && len(divisor.Text) == 1 && !divisor.IsUnit()
}

// isShareOf spots a heading such as "% of 614 V/m".
func (c *cell) isShareOf() bool {
	return c.tokens.At(0).Unit == m.Percent && c.tokens.At(1).Text == "of"
}

// isHeading tells whether a cell's words could name a column.
func (c *cell) isHeading() bool {
	return c.kind == words && (c.hasUnit && !c.hasNumber() || c.isShareOf() || (c.Cues | c.Symbol).Has(m.Heads&^m.SaysUnrelated))
}

func (c *cell) hasNumber() bool {
	for i := range c.tokens {
		if c.tokens[i].Kind == token.Number {
			return true
		}
	}
	return false
}

// isOnlyUnit spots a cell such as "(dBm)".
func (c *cell) isOnlyUnit() bool {
	return c.kind == words && (c.hasUnit || c.Cues == m.SaysNumeric) && len(c.tokens) <= 3 && !c.Cues.Has(m.Heads) && !c.hasNumber()
}
