package markdown

import (
	"slices"
	"strings"
	"unicode/utf8"

	"rfaudit/extract/internal/delimited"
	"rfaudit/extract/internal/grid"
)

// tabTable reads lines whose cells are divided by tabs, as a spreadsheet's rows are read.
func (r *reader) tabTable(line int) int {
	if line < r.noTabsBefore {
		return line
	}
	records, end := r.tabRecords(line)
	if !r.isTabTable(records) || r.isFixedWidth(records) {
		r.noTabsBefore = end
		return line
	}
	r.dropPadding(records)
	var rows []grid.Row
	for number, record := range records {
		if row := record.Row(number, &r.out, r.tabCell); len(row) > 0 {
			rows = append(rows, row)
		}
	}
	delimited.Respell(rows, nil)
	r.add(line, grid.Split(rows)...)
	return end
}

func (r *reader) tabCell(field delimited.Field) {
	if field.Quoted && strings.Contains(r.file.Slice(field.Range), `""`) {
		field.Copy(&r.out, r.file)
		return
	}
	r.inline(r.file.Trim(field.Range), 0)
}

// tabRecords gathers the records with tabs from a line on, and the blank lines between them as nil.
func (r *reader) tabRecords(line int) (records []delimited.Record, end int) {
	end = line
	for line < len(r.file.Lines) {
		text := r.file.Lines[line]
		if !strings.Contains(text, "\t") && !strings.HasPrefix(text, `"`) {
			if r.isBlank(line) {
				line++
				continue
			}
			if !r.dividesRows(records, line) {
				break
			}
		}
		record, next := delimited.Next(r.file.Text, r.file.Line(line).From, '\t')
		if len(record) < 2 && !r.dividesRows(records, line) {
			break
		}
		if line > end {
			records = append(records, nil)
		}
		records = append(records, record)
		line = r.file.LineAt(next-1) + 1
		end = line
	}
	return records, end
}

// dividesRows reports whether a line without tabs, such as a band's name, stands right between two rows of like width.
func (r *reader) dividesRows(above []delimited.Record, line int) bool {
	if len(above) == 0 || line+1 == len(r.file.Lines) || r.isBlank(line-1) || strings.HasPrefix(r.file.Lines[line], "#") {
		return false
	}
	width := len(above[len(above)-1])
	return width > 2 && strings.Count(r.file.Lines[line+1], "\t")+1 == width
}

// filled returns the fields that are not blank.
func (r *reader) filled(record delimited.Record) delimited.Record {
	return slices.DeleteFunc(slices.Clone(record), func(f delimited.Field) bool { return strings.TrimSpace(r.file.Slice(f.Range)) == "" })
}

// isTabTable tells a table from lines that are indented, numbered or bulleted with tabs.
func (r *reader) isTabTable(records []delimited.Record) bool {
	rows := 0
	for _, record := range records {
		if fields := r.filled(record); len(fields) > 2 || len(fields) == 2 && !isListMarker(r.file.Slice(fields[0].Range)) {
			if rows++; rows == 2 {
				return true
			}
		}
	}
	return false
}

// isFixedWidth reports whether tabs only stand for runs of spaces, as some editors save them:
// rows then differ in their number of tabs, and spaces divide columns too.
func (r *reader) isFixedWidth(records []delimited.Record) bool {
	if !isRagged(records) {
		return false
	}
	spaced := 0
	for _, record := range records {
		if slices.ContainsFunc(record, func(f delimited.Field) bool { return strings.Contains(r.file.Slice(f.Range), "  ") }) {
			spaced++
		}
	}
	return 2*spaced > len(records)
}

func isRagged(records []delimited.Record) bool {
	return slices.ContainsFunc(records, func(record delimited.Record) bool { return record != nil && len(record) != len(records[0]) })
}

// isListMarker matches "•", "a)", "(2)" and "3.".
func isListMarker(s string) bool {
	s = strings.TrimSpace(s)
	if utf8.RuneCountInString(s) == 1 {
		return !endsOperand(s)
	}
	return len(s) <= len("(iv)") && (strings.HasSuffix(s, ".") || strings.HasSuffix(s, ")"))
}

// dropPadding removes empty fields where tabs were typed to line up columns: rows
// then differ in their number of tabs, but all hold the same number of cells.
func (r *reader) dropPadding(records []delimited.Record) {
	if !isRagged(records) {
		return
	}
	cells := len(r.filled(records[0]))
	if slices.ContainsFunc(records, func(record delimited.Record) bool { return record != nil && len(r.filled(record)) != cells }) {
		return
	}
	for i, record := range records {
		records[i] = r.filled(record)
	}
}
