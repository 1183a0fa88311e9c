package doctest

import (
	"testing"

	"rfaudit/extract/internal/doc"
)

// Figures counts how often each of 0 to 9 stands in the blocks, which shows whether text was lost or doubled.
func Figures(blocks []doc.Block) (counts [10]int) {
	d := &doc.Document{Blocks: blocks}
	for _, span := range spans(d) {
		for _, r := range d.TextAt(span).Content {
			if r >= '0' && r <= '9' {
				counts[r-'0']++
			}
		}
	}
	return counts
}

// CheckNoOverlap fails a test if two cells of a table cover the same slot.
func CheckNoOverlap(tb testing.TB, d *doc.Document) {
	tb.Helper()
	for _, block := range d.Blocks {
		if block.Table == nil {
			continue
		}
		freeFrom := make([]int, block.Table.Columns) // by column: the first row that no cell so far covers
		for _, cell := range block.Table.Cells {
			for c := cell.Column; c < cell.Column+cell.ColumnSpan; c++ {
				if cell.Row < freeFrom[c] {
					tb.Errorf("cell %+v overlaps another in %s", cell, sketchTable(block.Table))
				}
				freeFrom[c] = cell.Row + cell.RowSpan
			}
		}
	}
}
