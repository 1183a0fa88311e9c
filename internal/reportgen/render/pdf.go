package render

import (
	"bytes"
	"fmt"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/goregular"
)

// Lengths are in points, and those named for the em are multiples of the font size.
const (
	a4Short, a4Long = 595.0, 842.0
	pageMargin      = 54.0
	proseSize       = 10.0
	headingSize     = 13.0
	tableSize       = 9.0
	smallestUpright = 7.0 // a table that needs smaller type turns the pages to landscape
	leadingEm       = 1.5
	columnGapEm     = 1.6
)

type pdfWriter struct {
	pdf           *fpdf.Fpdf
	doc           Document
	ruled         bool
	width, height float64
	y             float64
	places        Places
}

func savePDF(d Document, ruled bool) ([]byte, Places, error) {
	w := &pdfWriter{pdf: fpdf.New("P", "pt", "A4", ""), doc: d, ruled: ruled, width: a4Short, height: a4Long, places: Places{}}
	w.pdf.SetCatalogSort(true)
	w.pdf.SetCreationDate(time.Unix(0, 0).UTC())
	w.pdf.SetModificationDate(time.Unix(0, 0).UTC())
	w.pdf.SetAutoPageBreak(false, 0)
	w.pdf.AddUTF8FontFromBytes("go", "", bytes.Clone(goregular.TTF)) // fpdf writes to the font as it subsets it
	w.pdf.SetFont("go", "", proseSize)
	for _, b := range d.Blocks {
		if b.Kind == Grid && w.sizeFor(b.Table) < smallestUpright {
			w.width, w.height = a4Long, a4Short
		}
	}
	w.newPage()
	for i, b := range d.Blocks {
		w.block(b)
		if d.endsRun(i) {
			w.y += proseSize
		}
	}
	var out bytes.Buffer
	err := w.pdf.Output(&out)
	return out.Bytes(), w.places, err
}

func (w *pdfWriter) block(b Block) {
	switch b.Kind {
	case Grid:
		w.table(b.Table)
	case PageBreak:
		w.newPage()
	case Heading:
		w.prose(b.Text, headingSize)
	default:
		w.prose(b.Text, proseSize)
	}
}

func (w *pdfWriter) newPage() {
	w.pdf.AddPageFormat("P", fpdf.SizeType{Wd: w.width, Ht: w.height})
	if w.doc.RunningHead != "" {
		w.write(Plain(w.doc.RunningHead), pageMargin, pageMargin/3, tableSize)
		w.write(Plain(fmt.Sprintf("Page %d", w.pdf.PageNo())), w.width/2, w.height-pageMargin*2/3, tableSize)
	}
	w.y = pageMargin
}

func (w *pdfWriter) fits(height float64) bool { return w.y+height <= w.height-pageMargin }

func (w *pdfWriter) ruler(size float64) ruler {
	return func(s string) float64 { return float64(w.pdf.GetStringSymbolWidth(s)) * size / 1000 }
}

// write sets one line whose top left corner is at x, y.
func (w *pdfWriter) write(t Text, x, y, size float64) {
	if t.s == "" {
		return
	}
	baseline := y + 1.1*size
	w.pdf.SetFontSize(size)
	w.pdf.Text(x, baseline, t.s)
	for _, m := range t.marks {
		w.places[m.id] = Place{Page: w.pdf.PageNo(), X: x + w.ruler(size)(t.s[:m.offset]) + size/5, Y: baseline - size/3}
	}
}

func (w *pdfWriter) prose(t Text, size float64) {
	for _, line := range t.wrap(w.width-2*pageMargin, w.ruler(size)) {
		if !w.fits(leadingEm * size) {
			w.newPage()
		}
		w.write(line, pageMargin, w.y, size)
		w.y += leadingEm * size
	}
}

func (w *pdfWriter) columns(t Table, size float64) columns {
	return fitColumns(t, columnGapEm*size, w.doc.BreakWords, w.ruler(size))
}

// sizeFor returns the font size at which a table fits between the margins.
func (w *pdfWriter) sizeFor(t Table) float64 {
	return min(tableSize, (w.width-2*pageMargin)/w.columns(t, 1).left(len(t.Rows[0])))
}

// table breaks pages only where no merged cell is cut, and repeats the header.
func (w *pdfWriter) table(t Table) {
	size := w.sizeFor(t)
	cols := w.columns(t, size)
	height := func(rows [][]Cell) float64 { return float64(cols.tops(rows)[len(rows)]) * leadingEm * size }
	header, body := t.Rows[:t.HeaderRows], t.Rows[t.HeaderRows:]
	for headed := false; len(body) > 0; headed = true {
		band := body[:bandLength(body)]
		body = body[len(band):]
		need := height(band)
		if !headed {
			need += height(header)
		}
		if !w.fits(need) {
			w.newPage()
			headed = false
		}
		if !headed {
			w.rows(header, cols, size)
		}
		w.rows(band, cols, size)
	}
}

// bandLength counts the leading rows that merged cells tie together.
func bandLength(rows [][]Cell) int {
	n := 1
	for r := 0; r < n; r++ {
		for _, cell := range rows[r] {
			n = max(n, r+cell.Down+1)
		}
	}
	return n
}

func (w *pdfWriter) rows(rows [][]Cell, cols columns, size float64) {
	leading := leadingEm * size
	tops := cols.tops(rows)
	for r, row := range rows {
		for c, cell := range row {
			if cell.Covered {
				continue
			}
			lines := cols.lines(c, cell)
			y := w.y + float64(tops[r])*leading
			// Without rules, only the top row tells a reader where a merged cell starts.
			if w.ruled {
				height := float64(tops[r+cell.Down+1]-tops[r]) * leading
				w.pdf.Rect(pageMargin+cols.left(c), y, cols.width(c, cell)+cols.gap, height, "D")
				y += (height - float64(len(lines))*leading) / 2
			}
			for i, line := range lines {
				w.write(line, pageMargin+cols.gap/2+cols.indent(c, cell, line, w.doc.Centred), y+float64(i)*leading, size)
			}
		}
	}
	w.y += float64(tops[len(rows)]) * leading
}
