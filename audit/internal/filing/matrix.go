package filing

import (
	"cmp"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
)

// Row is one radio, with what each document gives for it.
type Row struct {
	Radio string
	Cells []Cell
}

// Cell is one figure of one document. It has a state only if it decides a check.
type Cell struct {
	*Place
	Quantity Quantity
	State    ws.State
}

// keep adds a check about a radio, and enters both its figures in the matrix.
func (c *comparer) keep(r Radio, check *Check) {
	c.Checks = append(c.Checks, *check)
	row := c.rowOf(r)
	if check.Quantity == Omission {
		row.enter(Cell{check.Stated, Omission, check.State})
		row.enter(Cell{check.Source, Frequency, ws.Undecided})
		return
	}
	if row.enter(Cell{check.Stated, check.Quantity, ws.Undecided}); check.Source != nil {
		row.enter(Cell{check.Source, check.Quantity, check.State})
	}
}

// enterUnassessed adds the highest figures that each document gives for a radio that the exhibit leaves out.
func (c *comparer) enterUnassessed(r Radio) {
	for _, q := range []Quantity{Power, Gain, Frequency} {
		facts := slices.DeleteFunc(c.sources(q), func(f *Fact) bool { return !f.radio.mayBe(r) || !f.radio.isNear(r) || f.weight.Chance() < sure })
		slices.SortStableFunc(facts, func(a, b *Fact) int { return cmp.Or(int(a.form)-int(b.form), cmp.Compare(b.Base(), a.Base())) })
		for _, f := range facts {
			c.rowOf(r).enter(Cell{f.place(), q, ws.Undecided})
		}
	}
}

func (c *comparer) rowOf(r Radio) *Row {
	i := slices.IndexFunc(c.Matrix, func(row Row) bool { return row.Radio == r.String() })
	if i < 0 {
		i, c.Matrix = len(c.Matrix), append(c.Matrix, Row{Radio: r.String()})
	}
	return &c.Matrix[i]
}

// enter keeps a document's first figure for a quantity, unless a later one is a mismatch.
func (r *Row) enter(cell Cell) {
	i := slices.IndexFunc(r.Cells, func(o Cell) bool { return o.Doc == cell.Doc && o.Quantity == cell.Quantity })
	if i < 0 {
		r.Cells = append(r.Cells, cell)
	} else if cell.State == ws.Mismatch {
		r.Cells[i] = cell
	}
}
