package align

import (
	"slices"
)

// body is the lines of a table below its header.
type body struct {
	sheet       sheet
	first, end  int
	columns     columns
	numeric     []bool // by column: it holds values
	numberLines int    // the lines with three or more values set apart
	transposed  bool   // each row is one quantity
}

func newBody(s sheet, first, end int) *body {
	b := &body{sheet: s, first: first, end: end}
	// A header line may hold a number too: "Gain  20 cm  Limit".
	for b.first+1 < end && s[b.first].isHeaderOver(s[end-1]) && !s[end-1].namesQuantity() {
		for b.first++; !s[b.first].data; {
			b.first++
		}
	}
	var data []line
	named := 0
	for _, l := range s[b.first:end] {
		if l.data {
			data = append(data, l)
			if l.namesQuantity() {
				named++
			}
			if l.values >= 3 && l.spaced {
				b.numberLines++
			}
		}
	}
	b.transposed = named >= 2 && 4*named >= len(data)
	b.columns = newColumns(data)
	b.addLabelColumns()
	b.numeric = make([]bool, len(b.columns))
	for _, l := range data {
		for _, p := range l.phrases {
			if p.value {
				b.numeric[b.columns.nearest(p.extent)] = true
			}
		}
	}
	return b
}

// addLabelColumns adds the columns whose every cell is merged and stands between two rows.
func (b *body) addLabelColumns() {
	for _, l := range b.sheet[b.first:b.end] {
		for _, p := range l.phrases {
			from, to := b.columns.under(p.extent)
			apart := from == to && b.columns[b.columns.nearest(p.extent)].overlap(p.extent) < -l.Pitch
			isCell := from == 0 || from == len(b.columns) || p.value && len(p.firstWord()) > 1 // not a band, nor a stray exponent
			if !l.data && apart && isCell && len(b.columns) <= maxColumns {
				b.columns = slices.Insert(b.columns, from, p.extent)
			}
		}
	}
}

// isTable tells a table from a list of labels and values, and from numbers that line up by chance.
func (b *body) isTable(h *header) bool {
	valueColumns, named := b.valueColumns(), 0
	for c, numeric := range b.numeric {
		if numeric && h.covers(c) {
			named++
		}
	}
	switch {
	case !slices.ContainsFunc(b.sheet[h.first:b.end], func(l line) bool { return l.spaced }):
		return false
	case valueColumns >= 2 && b.transposed:
		return true
	case valueColumns >= 2:
		return named >= 2 && 2*named >= valueColumns && h.width() >= 2 || b.numberLines >= 3 || b.numberLines == 2 && valueColumns >= 5
	default:
		return named == 1 && !b.transposed && h.width() == len(b.columns) && h.givesUnit(slices.Index(b.numeric, true))
	}
}
