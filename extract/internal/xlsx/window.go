package xlsx

import (
	"cmp"
	"slices"
	"strings"

	"rfaudit/extract/internal/office"
)

// area is a rectangle of cells.
type area struct{ first, last position }

// parseArea reads "A1:C4" or "A1".
func parseArea(name string) (a area, ok bool) {
	from, to, _ := strings.Cut(name, ":")
	first, firstErr := parsePosition(from)
	last, lastErr := parsePosition(cmp.Or(to, from))
	return area{first, last}, firstErr == nil && lastErr == nil && last.row >= first.row && last.column >= first.column
}

func (a area) holds(p position) bool {
	return p.row >= a.first.row && p.row <= a.last.row && p.column >= a.first.column && p.column <= a.last.column
}

// window returns what an embedded workbook shows on the page: one area of the active sheet. A chart gives nil.
func window(book *office.Node, sheets []*sheet) *sheet {
	active := book.Child("bookViews", "workbookView").Int("activeTab")
	i := slices.IndexFunc(sheets, func(s *sheet) bool { return s.tab == active })
	if i < 0 {
		return nil
	}
	s := sheets[i]
	if shown, ok := parseArea(book.Child("oleSize").Attribute("ref")); ok {
		s.cells = slices.DeleteFunc(s.cells, func(c cell) bool { return !shown.holds(c.position) })
	}
	return s
}
