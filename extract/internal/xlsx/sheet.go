package xlsx

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"

	"rfaudit/extract/internal/delimited"
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/grid"
	"rfaudit/extract/internal/office"
	"rfaudit/internal/isolate"
)

type sheet struct {
	name, part      string
	tab             int    // its place among all sheets, from 0
	cells           []cell // those that hold something, in reading order
	merges          []area
	slots           int // the cells that excelize will allocate
	asksCalculation bool
}

// position counts from 1.
type position struct{ row, column int }

type cell struct {
	position
	node *office.Node
}

func parsePosition(name string) (p position, err error) {
	p.column, p.row, err = excelize.CellNameToCoordinates(name)
	return p, err
}

func (p position) String() string {
	name, _ := excelize.CoordinatesToCellName(p.column, p.row) // a position off the sheet has no name
	return name
}

func (p position) compare(q position) int { return cmp.Or(p.row-q.row, p.column-q.column) }

func loadSheet(pkg *office.Package, name, part string) (*sheet, error) {
	root, err := pkg.Part(part)
	if err != nil {
		return nil, err
	}
	s := &sheet{name: name, part: part, asksCalculation: root.Child("sheetCalcPr").IsSet("fullCalcOnLoad")}
	if err := s.listCells(root.Child("sheetData")); err != nil {
		return nil, fmt.Errorf("sheet %q: %w", name, err)
	}
	for node := range root.Child("mergeCells").All("mergeCell") {
		if merged, ok := parseArea(node.Attribute("ref")); ok {
			s.merges = append(s.merges, merged)
		}
	}
	return s, nil
}

// listCells follows the rule that a row or cell without a reference comes after the one before.
func (s *sheet) listCells(data *office.Node) (err error) {
	var at position
	lastRow := 0
	for row := range data.All("row") {
		at = position{row: cmp.Or(row.Int("r"), at.row+1)}
		width := 0
		for node := range row.All("c") {
			at.column++
			if name := node.Attribute("r"); name != "" {
				if at, err = parsePosition(name); err != nil {
					return err
				}
			}
			if width = max(width, at.column); len(node.Children) > 0 {
				s.cells = append(s.cells, cell{at, node})
			}
		}
		s.slots, lastRow = s.slots+width, max(lastRow, at.row)
	}
	s.slots += lastRow
	slices.SortStableFunc(s.cells, func(a, b cell) int { return a.compare(b.position) })
	s.cells = slices.CompactFunc(s.cells, func(a, b cell) bool { return a.position == b.position })
	return nil
}

// span returns the rows and columns that a cell covers, which is none if it lies under another.
func (s *sheet) span(p position) (rows, columns int) {
	for _, m := range s.merges {
		if p == m.first {
			const widest = 256 // a title merged over a whole row must not widen its table
			return m.last.row - p.row + 1, min(m.last.column-p.column+1, widest)
		}
		if m.holds(p) {
			return 0, 0
		}
	}
	return 1, 1
}

// blocks returns a sheet's tables and notes, then what is drawn on it.
func (w *workbook) blocks(ctx context.Context, s *sheet) ([]doc.Block, error) {
	var rows []grid.Row
	numbers := map[position]bool{}
	for _, c := range s.cells {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		isolate.Progress(ctx)
		placed := doc.Cell{Row: c.row, Column: c.column}
		if placed.RowSpan, placed.ColumnSpan = s.span(c.position); placed.RowSpan == 0 {
			continue
		}
		var err error
		if placed.Text, err = w.text(s, c); err != nil {
			return nil, fmt.Errorf("cell %s: %w", c.position, err)
		}
		rows = appendCell(rows, placed)
		numbers[c.position] = c.isNumber()
	}
	delimited.Respell(rows, func(c doc.Cell) bool { return !numbers[position{c.Row, c.Column}] })
	drawn, err := w.drawings(s)
	return append(grid.Split(rows), drawn...), err
}

func (s *sheet) heading() doc.Block {
	var name doc.Builder
	name.Write(s.name, doc.Run{})
	heading := doc.Block{Kind: doc.Heading, Text: name.Text()}
	heading.Text.Home = s.home(position{1, 1})
	return heading
}

func appendCell(rows []grid.Row, c doc.Cell) []grid.Row {
	last := len(rows) - 1
	switch {
	case c.Text.Content == "":
	case last >= 0 && rows[last][0].Row == c.Row:
		rows[last] = append(rows[last], c)
	default:
		rows = append(rows, grid.Row{c})
	}
	return rows
}

func (s *sheet) home(p position) doc.Home { return doc.Home{Sheet: s.name, Cell: p.String()} }
