package delimited

import (
	"regexp"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/grid"
)

var (
	grouped      = regexp.MustCompile(`^[1-9]\d{0,2}(\.\d{3})+$`)
	decimalComma = regexp.MustCompile(`^[-+]?(0,\d+|[\d.]+,(\d\d?|\d{4,}))$`)
	decimalPoint = regexp.MustCompile(`^[-+]?\d*\.\d+$`)
)

// Respell rewrites the numbers of a sheet that would be misread: negatives without a minus in front,
// and thousands that are grouped by points. Where a sheet also holds true numbers, isText tells the other cells.
func Respell(rows []grid.Row, isText func(doc.Cell) bool) {
	if isText == nil {
		isText = func(doc.Cell) bool { return true }
	}
	signNegatives(rows)
	ungroup(rows, isText)
}

// ungroup turns "2.405" into 2405 in a sheet whose decimals all have commas. Since a point may have been typed
// by mistake, the column must bear this out: it has a decimal comma itself, or is in MHz.
func ungroup(rows []grid.Row, isText func(doc.Cell) bool) {
	hasCommas, groups := false, map[int]bool{} // by column
	for _, row := range rows {
		for _, cell := range row {
			switch text := cell.Text.Content; {
			case !isText(cell):
			case strings.Contains(text, "MHz") && !isNumber(cell):
				groups[cell.Column] = true
			case strings.Contains(text, ",") && decimalComma.MatchString(text):
				hasCommas, groups[cell.Column] = true, true
			case strings.Contains(text, ".") && text != "802.11" && decimalPoint.MatchString(text) && !grouped.MatchString(text):
				return
			}
		}
	}
	if !hasCommas {
		return
	}
	for _, row := range rows {
		for i, cell := range row {
			if groups[cell.Column] && isText(cell) && grouped.MatchString(cell.Text.Content) {
				row[i].Text = withoutPoints(cell.Text)
			}
		}
	}
}

func withoutPoints(text doc.Text) doc.Text {
	for at := strings.IndexByte(text.Content, '.'); at >= 0; at = strings.IndexByte(text.Content, '.') {
		text.Cut(at, at+1)
	}
	return text
}
