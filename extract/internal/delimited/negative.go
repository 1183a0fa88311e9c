package delimited

import (
	"regexp"
	"slices"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/grid"
)

const unsigned = `(?:\d[\d.,]*\d|\d|[.,]\d+)(?:[eE][-+]?\d+)?%?`

var (
	bracketed     = regexp.MustCompile(`^\( *(` + unsigned + `) *\)$`)
	trailingMinus = regexp.MustCompile(`^(` + unsigned + `) ?-$`)
)

// signNegatives rewrites the cells in which a spreadsheet has spelt -1.4 as "(1.4)" or "1.4-".
// A whole number in brackets is left alone where it numbers a note or a column.
func signNegatives(rows []grid.Row) {
	hasNumbers := map[int]bool{} // by column
	for _, row := range rows {
		for _, cell := range row {
			if isNumber(cell) {
				hasNumbers[cell.Column] = true
			}
		}
	}
	for _, row := range rows {
		isData, numbering := slices.ContainsFunc(row, isNumber), 0
		for _, cell := range row {
			if isNumbering(cell) {
				numbering++
			}
		}
		for i, cell := range row {
			isLabelledValue := i > 0 && numbering == 1 && hasNumbers[cell.Column]
			if isData || isLabelledValue || !isNumbering(cell) {
				row[i].Text = signed(cell.Text)
			}
		}
	}
}

func isNumber(cell doc.Cell) bool { return grid.StartsWithNumber(cell.Text.Content) }

// isNumbering matches "(2)".
func isNumbering(cell doc.Cell) bool {
	text := cell.Text.Content
	return strings.HasPrefix(text, "(") && strings.Trim(text, "0123456789()") == ""
}

// signed returns a negative number with its minus in front, and any other text as it is.
func signed(text doc.Text) doc.Text {
	var match []int
	if strings.HasSuffix(text.Content, ")") {
		match = bracketed.FindStringSubmatchIndex(text.Content)
	} else if strings.HasSuffix(text.Content, "-") {
		match = trailingMinus.FindStringSubmatchIndex(text.Content)
	}
	if match == nil {
		return text
	}
	text.Content = "-" + text.Content[match[2]:match[3]]
	if len(text.Runs) > 0 {
		sign := text.Runs[0]
		text.Runs = []doc.Run{sign, {Start: len("-"), Line: sign.Line, Column: sign.Column + match[2]}}
	}
	return text
}
