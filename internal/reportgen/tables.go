package reportgen

import (
	"cmp"
	"slices"
	"strings"

	"rfaudit/internal/reportgen/render"
)

// placeUnits moves units into the cells, where the style asks for that.
func (w *writer) placeUnits(fields []field) []field {
	if !w.style.UnitsInCells {
		return fields
	}
	moved := slices.Clone(fields)
	for i, f := range fields {
		if f.unit == numeric {
			continue
		}
		moved[i].unit, moved[i].cells = plain, nil
		for _, cell := range f.cells {
			moved[i].cells = append(moved[i].cells, cell.Between("", w.suffix(f.unit)))
		}
	}
	return moved
}

// headerPaths gives each column its header cells from top to bottom.
func (w *writer) headerPaths(fields []field) [][]string {
	paths := make([][]string, len(fields))
	unitsBelow, bare := w.choose("units below|units below pairs") == "units below", w.style.BareUnit
	for i, f := range fields {
		follows := i > 0 && f.role != "" && fields[i-1].role == f.role
		leads := i+1 < len(fields) && f.role != "" && fields[i+1].role == f.role
		switch {
		case w.style.HeaderLevels > 1 && f.unit != plain && (unitsBelow || follows || leads):
			paths[i] = []string{w.label(f.name), w.bracketed(f.unit)}
		case bare && f.unit != plain && (follows || f.role == density):
			paths[i], bare = []string{w.bracketed(f.unit)}, false
		default:
			paths[i] = []string{w.header(f)}
		}
		if w.style.HeaderLevels > 2 && f.role != "" {
			paths[i] = slices.Insert(paths[i], 0, w.label(f.role.heading()))
		}
	}
	return paths
}

// headed starts a table in which neighbours share equal header cells, and short paths reach down to the body.
func headed(paths [][]string) render.Table {
	var t render.Table
	for _, path := range paths {
		t.HeaderRows = max(t.HeaderRows, len(path))
	}
	for range t.HeaderRows {
		t.Rows = append(t.Rows, make([]render.Cell, len(paths)))
	}
	for c, path := range paths {
		for level, label := range path {
			if t.Rows[level][c].Covered {
				continue
			}
			t.Rows[level][c].Text = render.Plain(label)
			if level == len(path)-1 {
				t.Merge(level, c, 0, t.HeaderRows-len(path))
				continue
			}
			right := 0
			for _, next := range paths[c+1:] {
				if len(next) <= level+1 || !slices.Equal(next[:level+1], path[:level+1]) {
					break
				}
				right++
			}
			t.Merge(level, c, right, 0)
		}
	}
	return t
}

func (w *writer) rowTable(sec *section, fields []field) {
	fields = w.placeUnits(fields)
	t := headed(w.headerPaths(fields))
	for r := range sec.rows {
		cells := make([]render.Cell, len(fields))
		for c, f := range fields {
			cells[c].Text = f.cells[r]
		}
		t.Rows = append(t.Rows, cells)
	}
	for c, f := range fields {
		if w.style.Merged && (c == 0 || slices.Contains([]role{distance, gain, target, duty, exclusionMax, densityLimit}, f.role)) {
			w.mergeDown(t, sec, f, c)
		}
	}
	w.table(t)
}

// mergeDown merges runs of equal cells within a radio.
func (w *writer) mergeDown(t render.Table, sec *section, f field, column int) {
	const longest = 12 // a merged cell must fit on a page
	for start, end := 0, 1; start < len(sec.rows); start, end = end, end+1 {
		for end < len(sec.rows) && end%longest != 0 && sec.rows[end].radio == sec.rows[start].radio && w.alike(f, start, end) {
			end++
		}
		t.Merge(t.HeaderRows+start, column, 0, end-start-1)
	}
}

// twoTables prints the conducted powers first, and repeats the last of them beside the results.
func (w *writer) twoTables(sec *section, numbers []field) {
	var both, powers, results []field
	for _, f := range numbers {
		switch {
		case f.role == frequency:
			both = append(both, f)
		case f.role.heading() == maxPower.heading():
			powers = append(powers, f)
		default:
			results = append(results, f)
		}
	}
	keys := slices.Concat(w.keyFields(sec), both)
	if len(powers) > 1 && len(results) > 0 {
		carried := powers[len(powers)-1]
		carried.cells = nil
		for _, f := range carried.figures {
			carried.cells = append(carried.cells, w.quote(f))
		}
		w.say("Output power of each channel:|The transmitter's power levels are as follows.")
		w.rowTable(sec, slices.Concat(keys, w.clutterFields(sec), w.ordered(powers)))
		w.say("These powers give the following results.|Evaluation:")
		powers = []field{carried}
	}
	w.rowTable(sec, slices.Concat(keys, w.ordered(slices.Concat(powers, results)), w.verdictFields(sec)))
}

// survey lists the power of every channel, where only the worst one is evaluated.
func (w *writer) survey() {
	if w.hidden == Power || w.hidden == Frequency || !slices.ContainsFunc(w.facts.Radios, func(r Radio) bool { return len(r.Weaker) > 0 }) {
		return
	}
	level := field{name: w.name(either(w.facts.TuneUp == MaximumOnly, maxPower, measured)), unit: dBm}
	rows := [][]string{{"Radio", w.header(field{name: w.name(frequency), unit: megahertz}), w.header(level), "Part 15 limit " + w.bracketed(dBm)}}
	for _, r := range w.facts.Radios {
		channels := slices.Concat(r.Channels, r.Weaker)
		slices.SortFunc(channels, func(a, b Channel) int { return cmp.Compare(a.MHz, b.MHz) })
		for _, c := range channels {
			rows = append(rows, []string{r.Name, w.digits(exactly(c.MHz).String()), w.digits(number{roundTo(r.TargetDBm+c.OffsetDB, 2), 2}.String()), "30"})
		}
	}
	licensed := slices.ContainsFunc(w.facts.Radios, func(r Radio) bool { return strings.HasPrefix(r.Name, "LTE") })
	if licensed || !w.style.Clutter {
		for i := range rows {
			rows[i] = rows[i][:3]
		}
	}
	w.add(render.Heading, render.Plain(w.choose("Output power|Power levels")))
	w.say("These values come from the radio test report. The worst channel is evaluated below.|The channel with the highest power is carried into the evaluation.")
	w.table(wordTable(rows...))
}

// sideways prints one line for each field, and one column for each of the rows from first up to end.
func (w *writer) sideways(fields []field, first, end int) {
	unitPlace := either(w.style.UnitsInCells, "in label", w.choose("in label|in label|before|after"))
	t := render.Table{HeaderRows: 1}
	for i, f := range w.placeUnits(fields) {
		line := slices.Insert(slices.Clone(f.cells[first:end]), 0, render.Plain(either(unitPlace == "in label", w.header(f), w.label(f.name))))
		if unitPlace != "in label" {
			line = slices.Insert(line, either(unitPlace == "before", 1, len(line)), render.Plain(either(i == 0, "Unit", w.unit(f.unit))))
		}
		t.Rows = append(t.Rows, cellsOf(line))
	}
	w.table(t)
}

func (w *writer) transposed(sec *section, fields []field, width int) {
	for first := 0; first < len(sec.rows); first += width {
		if first > 0 {
			w.say("Further results:|Continued:")
		}
		w.sideways(fields, first, min(first+width, len(sec.rows)))
	}
}

func cellsOf(texts []render.Text) []render.Cell {
	cells := make([]render.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// wordTable makes a table with one header row out of plain strings.
func wordTable(rows ...[]string) render.Table {
	t := render.Table{HeaderRows: 1}
	for _, row := range rows {
		cells := make([]render.Cell, len(row))
		for i, s := range row {
			cells[i].Text = render.Plain(s)
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}
