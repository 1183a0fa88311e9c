package markdown

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/grid"
	"rfaudit/extract/internal/latex"
	"rfaudit/extract/internal/source"
)

// pipeRow is a line cut at its pipes. With outer pipes, its first and last parts are blank.
type pipeRow struct {
	parts []source.Range
	rule  bool // a line such as "|---|:-:|" or "+----+----+"
}

// pipeTable reads a Markdown table, or one that is drawn with pipes or box characters.
func (r *reader) pipeTable(line int) int {
	if line < r.noPipesBefore {
		return line
	}
	rows, end := r.pipeRows(line)
	if !r.isPipeTable(rows) {
		r.noPipesBefore = end
		return line
	}
	outer := r.hasOuterPipes(rows)
	table := &doc.Table{Cells: make([]doc.Cell, 0, len(rows[0].parts)+len(rows))}
	for _, row := range rows {
		if row.rule {
			continue
		}
		if outer && r.opensWithPipe(row) {
			row.parts = row.parts[1:]
		}
		r.addPipeRow(table, row)
	}
	if len(table.Cells) == 0 {
		r.add(line)
	} else {
		r.add(line, doc.Block{Kind: doc.Grid, Table: table})
	}
	return end
}

func (r *reader) addPipeRow(table *doc.Table, row pipeRow) {
	before := len(table.Cells)
	table.Cells = slices.Grow(table.Cells, len(row.parts))
	for column, part := range row.parts {
		r.inline(part, 0)
		if text := r.out.Trimmed(); text.Content != "" {
			table.Cells = append(table.Cells, doc.Cell{Row: table.Rows, Column: column, RowSpan: 1, ColumnSpan: 1, Text: text})
			table.Columns = max(table.Columns, column+1)
		}
	}
	if len(table.Cells) > before {
		table.Rows++
	}
}

// pipeRows gathers the rows from a line on. They go on behind blank lines unless a new header follows.
func (r *reader) pipeRows(line int) (rows []pipeRow, end int) {
	for end = line; line < len(r.file.Lines); line++ {
		if r.isBlank(line) {
			continue
		}
		row := r.pipeRow(line)
		if len(row.parts) < 2 && !row.rule || line > end && !r.continues(rows, row, line) {
			break
		}
		rows, end = append(rows, row), line+1
	}
	return rows, end
}

func (r *reader) continues(rows []pipeRow, row pipeRow, line int) bool {
	if row.rule {
		return len(rows) == 1
	}
	if line+1 < len(r.file.Lines) && r.pipeRow(line+1).rule || len(row.parts) != len(rows[0].parts) {
		return false
	}
	return slices.ContainsFunc(row.parts, func(part source.Range) bool { return grid.StartsWithNumber(r.file.Slice(part)) })
}

func (r *reader) pipeRow(line int) pipeRow {
	text, s := r.file.Lines[line], r.file.Line(line)
	row := pipeRow{rule: isRule(text)}
	pipe := pipeOf(text)
	if pipe == "" {
		return row
	}
	from, padded := s.From, strings.Contains(text, " | ")
	for at := s.From; at < s.To; at++ {
		switch rest := r.file.Text[at:s.To]; {
		case rest[0] == '\\':
			at++
		case rest[0] == '$':
			if body, end, ok := latex.Find(r.file.Text[:s.To], at); ok && !strings.Contains(r.file.Slice(body), " | ") {
				at = end - 1
			}
		case isMagnitude(rest, padded):
			at += len("E|")
		case strings.HasPrefix(rest, pipe):
			row.parts = append(row.parts, r.file.Trim(source.Range{From: from, To: at}))
			from = at + len(pipe)
		}
	}
	row.parts = append(row.parts, r.file.Trim(source.Range{From: from, To: s.To}))
	return row
}

// pipeOf returns the character that divides a line's cells, or "". Tabs outrank pipes that are not set apart.
func pipeOf(line string) string {
	if strings.IndexByte(line, '|') < 0 && strings.IndexByte(line, "│"[0]) < 0 && strings.IndexByte(line, "｜"[0]) < 0 {
		return "" // most lines, at little cost
	}
	for _, pipe := range [...]string{"|", "│", "┃", "║", "｜"} {
		if !strings.Contains(line, pipe) {
			continue
		}
		if trimmed := strings.TrimSpace(line); strings.Contains(trimmed, "\t") && strings.Count(trimmed, "\t") > 2*strings.Count(trimmed, pipe) {
			return ""
		}
		return pipe
	}
	return ""
}

// isMagnitude matches the "|E|" of "|E|², |H|² or S", which heads a column of the limits table.
func isMagnitude(s string, padded bool) bool {
	if !strings.HasPrefix(s, "|E|") && !strings.HasPrefix(s, "|H|") {
		return false
	}
	after := strings.TrimLeft(s[len("|E|"):], " ")
	digits := len(after) - len(strings.TrimLeft(after, "0123456789."))
	return padded || strings.HasPrefix(after, "²") || strings.HasPrefix(after, "^") || strings.HasPrefix(after, "<sup") ||
		digits == 1 && after[0] == '2' && !strings.HasPrefix(after, "2|")
}

func isRule(line string) bool {
	const joints = "|+┌┬┐├┼┤└┴┘╔╦╗╠╬╣╚╩╝╞╪╡╒╤╕╘╧╛｜"
	line = strings.TrimSpace(line)
	if line == "" || line[0]|0x20 >= 'a' && line[0]|0x20 <= 'z' {
		return false
	}
	return strings.Trim(line, joints+"-=:─═━－ \t") == "" && strings.ContainsAny(line, joints) && strings.ContainsAny(line, "-=─═━－")
}

func (r *reader) opensWithPipe(row pipeRow) bool {
	return len(row.parts) > 1 && row.parts[0].From == row.parts[0].To
}

// isPipeTable asks for a rule, or for two rows that are cut alike.
func (r *reader) isPipeTable(rows []pipeRow) bool {
	for i := 1; i < len(rows); i++ {
		above, row := rows[i-1], rows[i]
		switch {
		case above.rule && row.rule:
		case above.rule || row.rule, len(above.parts) == len(row.parts), min(len(above.parts), len(row.parts)) > 2:
			return true
		}
	}
	return false
}

// hasOuterPipes tells a pipe that opens a row from one that follows an empty first cell.
func (r *reader) hasOuterPipes(rows []pipeRow) bool {
	for _, row := range rows {
		if len(row.parts) > 1 && !row.rule {
			return r.opensWithPipe(row) && !slices.ContainsFunc(rows, func(other pipeRow) bool {
				return len(other.parts) == len(row.parts) && !r.opensWithPipe(other)
			})
		}
	}
	return false
}
