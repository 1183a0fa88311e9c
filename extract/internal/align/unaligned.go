package align

import (
	"slices"
	"strings"
)

// This file reads tables that were copied out of a PDF as plain words: a row to a
// line, but no alignment. Only counting ties a name to a column here, so a table is
// made only where the names come out exactly as many as the cells.

const (
	minCountedValues = 3
	maxLabelWords    = 3
	maxCounts        = 2
	maxNameWords     = 7
	maxNameLines     = 40
)

// withUnaligned adds to tables those that stand, without alignment, in the lines between them.
func withUnaligned(lines []Line, tables []Table) []Table {
	var all []Table
	floor := 0
	for _, next := range append(tables, Table{First: len(lines)}) {
		for i := floor; i < next.First; i++ {
			for counts := range maxCounts + 1 {
				if t, ok := countedTable(lines[:next.First], floor, i, counts); ok {
					all, floor, i = append(all, t), t.End, t.End-1
					break
				}
			}
		}
		if next.Rows > 0 {
			all, floor = append(all, next), next.End
		}
	}
	return all
}

// countedTable returns the table whose first row is lines[first]. Its column 0 holds the rows' labels,
// and some counts after them, such as the number of an antenna, whose names have no unit to end on.
func countedTable(lines []Line, floor, first, counts int) (Table, bool) {
	label, values := cutRow(lines[first], first, counts)
	if len(values) == 0 {
		return Table{}, false
	}
	top, names := headerAbove(lines, floor, first, values, label.To > 0)
	if names == nil {
		return Table{}, false
	}
	t := Table{First: top, End: first, Rows: 1, Columns: len(values) + 1}
	for i, name := range names {
		t.Cells = append(t.Cells, Cell{0, t.Columns - len(names) + i, 1, 1, name})
	}
	for ; t.End < len(lines) && (t.End == first || lines[t.End].Y-lines[t.End-1].Y <= maxWrapStep); t.End, t.Rows = t.End+1, t.Rows+1 {
		if label, values = cutRow(lines[t.End], t.End, counts); len(values)+1 != t.Columns {
			break
		}
		for column, p := range append([]Piece{label}, values...) {
			if p.From < p.To {
				t.Cells = append(t.Cells, Cell{t.Rows, column, 1, 1, []Piece{p}})
			}
		}
	}
	return t, counts == 0 || t.Rows > 2
}

// cutRow is countCells with some leading counts taken into the label.
func cutRow(l Line, index, counts int) (label Piece, values []Piece) {
	label, values = countCells(l, index)
	for range counts {
		if len(values) < 2 || values[0].To-values[0].From > 1 || !isCount(l.Words[values[0].From].Text) {
			return label, nil
		}
		label.To, values = values[0].To, values[1:]
	}
	return label, values
}

func isCount(word string) bool {
	return len(word) <= 2 && isDigit(word[0]) && isDigit(word[len(word)-1])
}

// countCells cuts a line into a label and values, or returns no values if it is no such row.
func countCells(l Line, index int) (label Piece, values []Piece) {
	label.Line = index
	for label.To < len(l.Words) && !IsValue(l.Words[label.To].Text) {
		if label.To++; label.To > maxLabelWords || strings.ContainsAny(l.Words[label.To-1].Text, ":=") {
			return label, nil
		}
	}
	numbers := 0
	for i := label.To; i < len(l.Words); i++ {
		text := l.Words[i].Text
		switch {
		case len(values) > 0 && (isUnit(text) || text != "/" && isConnector(text) || IsValue(text) && (text[0] == '(' || isJoiner(l.Words[i-1].Text))):
			values[len(values)-1].To++
		case IsValue(text):
			values, numbers = append(values, Piece{index, i, i + 1}), numbers+1
		case text == "/" || text == "N/A" || i == len(l.Words)-1 && isLetter(text[0]):
			values = append(values, Piece{index, i, i + 1})
		default:
			return label, nil
		}
	}
	if numbers < minCountedValues || len(values) > maxColumns {
		return label, nil
	}
	return label, values
}

func isJoiner(word string) bool { return word != "/" && isConnector(word) }

// holdsNames reports whether a line may be a piece of a header.
func holdsNames(l Line, index int) bool {
	first, last := l.Words[0].Text, l.Words[len(l.Words)-1].Text
	if _, values := countCells(l, index); len(values) > 0 || IsSectionNumber(first) || first == "Table" {
		return false
	}
	return !strings.HasSuffix(last, ":") && (!strings.HasSuffix(last, ".") || len(l.Words) < maxValueWords) &&
		!slices.ContainsFunc(l.Words, func(w Word) bool { return strings.Contains(w.Text, "=") })
}

// headerAbove returns the lines above lines[first] that hold one name for each value and, perhaps, one for the label.
func headerAbove(lines []Line, floor, first int, values []Piece, labelled bool) (top int, names [][]Piece) {
	top = first
	for i := first - 1; i >= max(floor, first-maxNameLines) && lines[i+1].Y-lines[i].Y <= maxWrapStep && holdsNames(lines[i], i); i-- {
		if names != nil && (top > i+1 || len(lines[i].Words) > 2) {
			break // only the short lines of the first name may follow
		}
		for _, loneWords := range []bool{false, true} {
			cut := cutNames(lines[:first], i, loneWords, labelled)
			over := cut
			if labelled && isLabelName(lastWord(lines, cut[0])) {
				over = cut[1:]
			}
			if len(over) == len(values) && areNames(lines, over, !IsValue(lastWord(lines, values))) {
				top, names = i, cut
				break
			}
		}
	}
	return top, names
}

// cutNames cuts the words from lines[from] on into names, each of which ends with its unit.
// With loneWords, a word such as "Result" ends a name too.
func cutNames(lines []Line, from int, loneWords, labelled bool) (names [][]Piece) {
	open := false
	for i := from; i < len(lines); i++ {
		if len(names) > 0 && !open && isRemark(lines[i].Words) {
			names[len(names)-1] = append(names[len(names)-1], Piece{i, 0, len(lines[i].Words)})
			continue
		}
		for j, w := range lines[i].Words {
			if !open {
				names = append(names, nil)
			}
			name := &names[len(names)-1]
			isShort := len(*name) <= 1
			ends := endsInBracket(w.Text) || strings.EqualFold(w.Text, "numeric") || isShort && (loneWords && isLoneName(w.Text) || labelled && len(names) == 1 && isLabelName(w.Text))
			*name, open = append(*name, Piece{i, j, j + 1}), !ends || !HasUnit(w.Text) && isFollowedByUnit(lines, i, j)
		}
	}
	return names
}

// areNames reports whether all read as the names of columns. A unit alone shows a
// header of several levels, whose words are out of order.
func areNames(lines []Line, names [][]Piece, endsInVerdict bool) bool {
	units := 0
	for i, name := range names {
		last := lastWord(lines, name)
		switch {
		case len(name) > maxNameWords || isUnit(lastWord(lines, name[:1])):
			return false
		case HasUnit(last), len(name) > 1 && last[0] == '(' && HasUnit(lastWord(lines, name[:len(name)-1])):
			units++
		case !endsInBracket(last) && !isLoneName(last) && (i < len(names)-1 || !endsInVerdict || len(name) > maxLabelWords):
			return false
		}
	}
	return 2*units >= len(names)
}

// isRemark spots a line such as "(see note 2)", which belongs to the name above it.
func isRemark(words []Word) bool {
	return len(words) > 1 && words[0].Text[0] == '(' && slices.IndexFunc(words, func(w Word) bool { return endsInBracket(w.Text) }) == len(words)-1 &&
		!slices.ContainsFunc(words, func(w Word) bool { return HasUnit(w.Text) })
}

func endsInBracket(word string) bool { return strings.ContainsAny(word[len(word)-1:], ")]") }

func lastWord(lines []Line, name []Piece) string {
	last := name[len(name)-1]
	return lines[last.Line].Words[last.From].Text
}

func isFollowedByUnit(lines []Line, i, j int) bool {
	if j+1 < len(lines[i].Words) {
		return isUnit(lines[i].Words[j+1].Text)
	}
	return i+1 < len(lines) && isUnit(lines[i+1].Words[0].Text)
}

// isLabelName reports whether a word commonly names the column of labels.
func isLabelName(word string) bool {
	return slices.Contains([]string{"mode", "band", "modulation", "radio", "technology", "type"}, strings.ToLower(word))
}

// isLoneName reports whether a word commonly names a column of values that have no unit.
func isLoneName(word string) bool {
	return slices.Contains([]string{"channel", "result", "value", "limit", "threshold", "ratio"}, strings.ToLower(word))
}
