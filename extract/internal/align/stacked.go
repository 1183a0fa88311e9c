package align

import (
	"slices"
	"strings"
)

// This file reads tables that were copied out with each cell on a line of its own.
// As for unaligned rows, the names must come out exactly as many as the cells.

// maxCellStep, in lines, allows a blank line between two cells.
const maxCellStep = 2.3

// rowShape is what each row of such a table consists of.
type rowShape struct {
	labelled, judged bool // it starts with a label, or ends with a verdict
	values           int
}

// stackedTable returns the table whose first value is lines[at].
func stackedTable(lines []Line, floor, at int) (Table, bool) {
	run := 0
	for at+run < len(lines) && isLoneValue(lines[at+run]) {
		run++
	}
	if run < minCountedValues || at <= floor || isLoneValue(lines[at-1]) {
		return Table{}, false
	}
	last := lines[at-1].Words[len(lines[at-1].Words)-1].Text
	shape := rowShape{labelled: !HasUnit(last) && !endsInBracket(last) && !isLoneName(last), values: run}
	shape.judged = at+run < len(lines) && isVerdict(lines[at+run])
	first := at
	if shape.labelled {
		first--
	}
	// Without labels or verdicts, nothing but the header tells where a row ends.
	for rows := 1; run/rows >= minCountedValues && (rows == 1 || !shape.labelled && !shape.judged); rows++ {
		if shape.values = run / rows; run%rows != 0 || shape.values > maxColumns {
			continue
		}
		if t, ok := tableOfRows(lines, floor, first, maxCellStep, shape.rowAt); ok {
			return t, true
		}
	}
	return Table{}, false
}

// rowAt returns the row of this shape that starts at a line, or one without values.
func (shape rowShape) rowAt(lines []Line, i int) countedRow {
	r := countedRow{end: i}
	whole := func() Piece {
		r.end++
		return Piece{r.end - 1, 0, len(lines[r.end-1].Words)}
	}
	if shape.labelled && !isLoneValue(lines[i]) && len(lines[i].Words) <= maxLabelWords {
		r.label = whole()
	}
	for len(r.values) < shape.values {
		if r.end == len(lines) || !isLoneValue(lines[r.end]) {
			return countedRow{}
		}
		r.values = append(r.values, whole())
	}
	if shape.judged && r.end < len(lines) && isVerdict(lines[r.end]) {
		r.values = append(r.values, whole())
	}
	if shape.labelled && r.end < len(lines) && isLoneValue(lines[r.end]) && !shape.judged {
		return countedRow{} // it has more cells than the first
	}
	return r
}

// isLoneValue reports whether a line holds one value and nothing else.
func isLoneValue(l Line) bool {
	if !IsValue(l.Words[0].Text) || len(l.Words) > maxValueWords {
		return false
	}
	for i := 1; i < len(l.Words); i++ {
		if !continuesValue(l.Words, i) {
			return false
		}
	}
	return true
}

func isVerdict(l Line) bool {
	return len(l.Words) == 1 && slices.Contains([]string{"pass", "passed", "fail", "yes", "no", "complies", "compliant", "exempt", "excluded", "ok"}, strings.ToLower(l.Words[0].Text))
}
