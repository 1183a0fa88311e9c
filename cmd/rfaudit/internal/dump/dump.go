// Package dump shows a document as it was read, for "rfaudit extract".
package dump

import (
	"context"
	"math"
	"strings"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/evidence"
	"rfaudit/internal/measure"
)

// Dump is a document with the numbers found in each block. It marshals to the JSON of "extract".
type Dump struct {
	Format extract.Format `json:"format"`
	Kind   string         `json:"kind"`
	Blocks []block        `json:"blocks"`
	Gaps   []extract.Gap  `json:"gaps"`
}

type block struct {
	Kind       string           `json:"kind"`
	Location   extract.Location `json:"location"`
	Text       string           `json:"text,omitempty"`
	Table      *table           `json:"table,omitempty"`
	Quantities []quantity       `json:"quantities,omitempty"`
	Equations  []equation       `json:"equations,omitempty"`
}

type table struct {
	Rows     int    `json:"rows"`
	Columns  int    `json:"columns"`
	Inferred bool   `json:"inferred,omitempty"`
	Kind     string `json:"kind,omitempty"` // of one that is not about the device
	Cells    []cell `json:"cells"`
}

// cell counts its row and column from 1.
type cell struct {
	Row        int    `json:"row"`
	Column     int    `json:"column"`
	RowSpan    int    `json:"row_span"`
	ColumnSpan int    `json:"column_span"`
	Text       string `json:"text"`
}

type quantity struct {
	Printed  string           `json:"printed"`
	Value    float64          `json:"value"`
	Unit     string           `json:"unit"`
	Role     string           `json:"role"`
	Location extract.Location `json:"location"`
	// Why is set on request.
	Why    *evidence.Decision `json:"why,omitempty"`
	series int
}

type equation struct {
	Text  string   `json:"text"`
	Value *float64 `json:"value,omitempty"` // as written; nil where it is not a number, as after a division by zero
}

// Of finds the numbers in a document. If asked why, it adds how each is read and the evidence for that.
func Of(ctx context.Context, d *extract.Document, why bool) *Dump {
	dump := &Dump{Format: d.Format, Blocks: make([]block, len(d.Blocks)), Gaps: append([]extract.Gap{}, d.Gaps...)}
	for i := range d.Blocks {
		dump.Blocks[i] = blockOf(d, i)
	}
	content := extract.Find(d)
	dump.Kind = string(content.Kind)
	var decisions []evidence.Decision
	if why {
		decisions = audit.Why(ctx, content)
	}
	for i := range content.Quantities {
		q := &content.Quantities[i]
		b := &dump.Blocks[q.Span.Block]
		if b.Table != nil && q.InTable() && content.Tables[q.Table] != measure.OfDevice {
			b.Table.Kind = content.Tables[q.Table].String()
		}
		b.Quantities = append(b.Quantities, quantity{
			Printed: q.Printed, Value: q.Value, Unit: q.Unit.String(), Role: role(q),
			Location: d.Locate(extract.Span(q.Span)), series: q.Series,
		})
		if why && decisions[i].Readings != nil {
			b.Quantities[len(b.Quantities)-1].Why = &decisions[i]
		}
	}
	for i := range content.Equations {
		if e := &content.Equations[i]; len(e.Operands) > 0 {
			b := &dump.Blocks[content.Quantities[e.Operands[0]].Span.Block]
			b.Equations = append(b.Equations, equation{e.Text, evaluate(e, content.Quantities)})
		}
	}
	return dump
}

func blockOf(d *extract.Document, index int) block {
	source := &d.Blocks[index]
	kinds := [...]string{
		extract.Paragraph: "paragraph", extract.Heading: "heading", extract.Grid: "table", extract.Picture: "picture", extract.Margin: "margin",
	}
	b := block{Kind: kinds[source.Kind], Text: source.Text.Content}
	if t := source.Table; t != nil {
		b.Table = &table{Rows: t.Rows, Columns: t.Columns, Inferred: t.Inferred, Cells: make([]cell, len(t.Cells))}
		for i, c := range t.Cells {
			b.Table.Cells[i] = cell{c.Row + 1, c.Column + 1, c.RowSpan, c.ColumnSpan, c.Text.Content}
		}
	}
	if b.Table == nil || len(b.Table.Cells) > 0 {
		b.Location = d.Locate(extract.Span{Block: index})
	}
	return b
}

// role says what a quantity is taken for, and why it may not be audited.
func role(q *measure.Quantity) string {
	described := q.String()
	role := described[strings.LastIndex(described, ": ")+len(": "):]
	switch {
	case q.Hints.Has(measure.Aside):
		return role + " (seems unrelated)"
	case q.Quoted:
		return role + " (in a quoted rule)"
	case q.Background:
		return role + " (outside the exposure section)"
	}
	return role
}

func evaluate(e *measure.Equation, quantities []measure.Quantity) *float64 {
	operands := make([]float64, len(e.Operands))
	for i, index := range e.Operands {
		operands[i] = quantities[index].Value
	}
	if value := e.Forms[0](operands); !math.IsNaN(value) && !math.IsInf(value, 0) {
		return &value
	}
	return nil
}
