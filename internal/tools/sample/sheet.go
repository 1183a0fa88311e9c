package main

import (
	"fmt"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
)

// Lengths are in millimetres, on A4.
const (
	margin     = 20.0
	bodyWidth  = 210 - 2*margin
	rowHeight  = 7.5
	lineHeight = 5.2
	fontFamily = "go"
)

// sheet draws the parts of a report in the lab's house style.
type sheet struct{ *fpdf.Fpdf }

func newSheet() sheet {
	s := sheet{fpdf.New("P", "mm", "A4", "")}
	// Fixed dates and a sorted catalogue give the same bytes on every run.
	issued := time.Date(2026, time.April, 12, 9, 0, 0, 0, time.UTC)
	s.SetCreationDate(issued)
	s.SetModificationDate(issued)
	s.SetCatalogSort(true)
	s.SetTitle("RF Exposure Evaluation "+reportNumber, false)
	s.AddUTF8FontFromBytes(fontFamily, "", goregular.TTF)
	s.AddUTF8FontFromBytes(fontFamily, "B", gobold.TTF)
	s.SetMargins(margin, 14, margin)
	s.SetDrawColor(140, 152, 168)
	s.SetFillColor(230, 237, 246)
	s.SetHeaderFunc(s.header)
	s.SetFooterFunc(s.footer)
	return s
}

func (s sheet) plain(size float64) {
	s.SetFont(fontFamily, "", size)
	s.SetTextColor(25, 30, 40)
}

func (s sheet) accent(size float64) {
	s.SetFont(fontFamily, "B", size)
	s.SetTextColor(22, 62, 120)
}

func (s sheet) header() {
	s.accent(11)
	s.CellFormat(bodyWidth/2, 9, lab, "B", 0, "L", false, 0, "")
	s.plain(9)
	s.CellFormat(bodyWidth/2, 9, "Report No. "+reportNumber, "B", 1, "R", false, 0, "")
	s.Ln(4)
}

func (s sheet) footer() {
	s.SetY(-18)
	s.plain(8)
	s.CellFormat(bodyWidth*0.75, 8, "A sample for rfaudit. The laboratory and the product are fictional.", "T", 0, "L", false, 0, "")
	s.CellFormat(bodyWidth*0.25, 8, fmt.Sprintf("Page %d of 2", s.PageNo()), "T", 0, "R", false, 0, "")
}

func (s sheet) title(title, subtitle string) {
	s.Ln(14)
	s.accent(26)
	s.CellFormat(bodyWidth, 13, title, "", 1, "L", false, 0, "")
	s.plain(13)
	s.CellFormat(bodyWidth, 8, subtitle, "", 1, "L", false, 0, "")
	s.Ln(10)
}

func (s sheet) heading(text string) {
	s.Ln(8)
	s.accent(13)
	s.CellFormat(bodyWidth, 10, text, "", 1, "L", false, 0, "")
}

func (s sheet) paragraph(text string) {
	s.plain(10)
	s.MultiCell(bodyWidth, lineHeight, text, "", "L", false)
}

func (s sheet) formula(text string) {
	s.plain(11)
	s.CellFormat(bodyWidth, 14, text, "", 1, "C", false, 0, "")
}

// facts draws a table of labels and their values.
func (s sheet) facts(rows [][2]string) {
	const labelWidth = 50
	for _, row := range rows {
		s.accent(9.5)
		s.CellFormat(labelWidth, rowHeight, row[0], "1", 0, "L", true, 0, "")
		s.plain(10)
		s.CellFormat(bodyWidth-labelWidth, rowHeight, row[1], "1", 1, "L", false, 0, "")
	}
}

// results draws the table of channels. An empty first cell is merged with the one above.
func (s sheet) results(header []string, rows [][]string) {
	widths := []float64{28, 21, 26, 26, 19, 17, 15, 18}
	s.accent(9)
	for i, text := range header {
		s.box(widths[i], 13, text, "FD")
	}
	s.Ln(13)
	s.plain(10)
	for r, row := range rows {
		if row[0] != "" {
			span := 1
			for r+span < len(rows) && rows[r+span][0] == "" {
				span++
			}
			s.box(widths[0], float64(span)*rowHeight, row[0], "D")
		}
		s.SetX(margin + widths[0])
		for i, text := range row[1:] {
			s.box(widths[i+1], rowHeight, text, "D")
		}
		s.Ln(rowHeight)
	}
}

// box draws a ruled cell with its lines centred, and moves to the right of it.
func (s sheet) box(width, height float64, text, style string) {
	const leading = 4.4
	x, y := s.GetXY()
	s.Rect(x, y, width, height, style)
	s.SetXY(x, y+(height-leading*float64(1+strings.Count(text, "\n")))/2)
	s.MultiCell(width, leading, text, "", "C", false)
	s.SetXY(x+width, y)
}
