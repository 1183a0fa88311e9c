package reportgen

import (
	"strconv"

	"rfaudit/internal/reportgen/render"
)

// Layout is how the calculation is set out.
type Layout string

// The layouts.
const (
	Rows       Layout = "table"       // one row for each channel
	TwoTables  Layout = "two-tables"  // powers first, then the results
	Transposed Layout = "transposed"  // one column for each channel
	LabelTable Layout = "label-table" // a table of labels and values for each channel
	LabelLines Layout = "label-lines" // "label: value unit" lines for each channel
	Prose      Layout = "prose"       // sentences and worked equations
)

// Layouts lists every layout.
func Layouts() []Layout { return []Layout{Rows, TwoTables, Transposed, LabelTable, LabelLines, Prose} }

// Aside is where inputs go that several rows share.
type Aside string

// The places for shared inputs.
const (
	InEveryRow     Aside = "rows"
	InNote         Aside = "note"
	InProductTable Aside = "product"
)

// Style is how a report is written up. It never changes a number.
type Style struct {
	Form   render.Form
	Layout Layout
	Aside  Aside
	// HeaderLevels is 1, 2 or 3.
	HeaderLevels int
	// Merged merges equal cells down a column. Paired puts two values in a cell, as in 8±1 or 0.79 < 3.0.
	Merged, Paired bool
	// Shuffled puts columns out of the order of calculation.
	Shuffled bool
	// Typos misspells some labels, BrokenWords cuts them in narrow columns, and BareUnit leaves one with only its unit.
	Typos, BrokenWords, BareUnit bool
	// UnitsInCells moves the units from a table's header to its values.
	UnitsInCells, DecimalComma, Scientific bool
	// Clutter adds columns and tables that play no part. Quotes adds the regulation's table of limits.
	Clutter, Quotes bool
	// Padding adds a cover, contents, equipment lists and the like around the report, and changes no word of it.
	Padding bool
	// Seed picks the words and the smaller matters of taste.
	Seed uint64
}

// RandomStyle returns the style of some lab.
func RandomStyle(seed uint64) Style {
	d := newDice(seed, styleStream)
	return Style{
		Form:         pick(d, render.Forms()...),
		Layout:       pick(d, Rows, Rows, Rows, Rows, TwoTables, TwoTables, Transposed, LabelTable, LabelLines, Prose, Prose),
		Aside:        pick(d, InEveryRow, InEveryRow, InNote, InProductTable),
		HeaderLevels: pick(d, 1, 1, 2, 2, 3),
		Merged:       d.percent(40), Paired: d.percent(30), Shuffled: d.percent(30),
		Typos: d.percent(15), BrokenWords: d.percent(15), BareUnit: d.percent(8),
		UnitsInCells: d.percent(12), DecimalComma: d.percent(10), Scientific: d.percent(10),
		Clutter: d.percent(50), Quotes: d.percent(50),
		Padding: d.percent(40), Seed: seed,
	}
}

// Traits names the features that are switched on, so that failures can be counted by them.
func (s Style) Traits() []string {
	traits := []string{"inputs-in-" + string(s.Aside), "header-levels-" + strconv.Itoa(s.HeaderLevels)}
	for _, t := range []struct {
		name string
		on   bool
	}{
		{"merged", s.Merged}, {"paired", s.Paired}, {"shuffled", s.Shuffled}, {"typos", s.Typos},
		{"broken-words", s.BrokenWords}, {"bare-unit", s.BareUnit}, {"decimal-comma", s.DecimalComma},
		{"units-in-cells", s.UnitsInCells}, {"scientific", s.Scientific}, {"clutter", s.Clutter}, {"quotes", s.Quotes},
		{"padding", s.Padding},
	} {
		if t.on {
			traits = append(traits, t.name)
		}
	}
	return traits
}
