package review

import (
	"encoding/base64"
	"fmt"
	"html/template"
	"maps"
	"math"
	"slices"

	"rfaudit/extract"
)

const (
	// sheetDPI keeps small print sharp on a dense screen and on paper.
	sheetDPI = 144
	// A drawn page takes up to half a megabyte or so. Past maxSheets the file would be too heavy to open or mail.
	maxSheets = 100
	// maxUnreadSheets bounds the pages that are shown only because they could not be read.
	maxUnreadSheets = 8
	// markPadding keeps a mark's outline off the digits, in points.
	markPadding = 1.5
)

// drawFunc returns a PNG file for each of those pages of a PDF.
type drawFunc func(pages []int) ([][]byte, error)

// sheet is a drawn page. Its coordinates are points, as in extract.Box.
type sheet struct {
	ID     string
	Number int
	Size   rectangle
	Image  template.URL
	OCR    bool
	Gaps   []string
	Marks  []*mark
	// Plain are its other numbers, and Optional lets it be left out, where the reading can be corrected.
	Plain    []*mark
	Optional bool
}

// InputsOnly reports whether the page is shown for nothing but inputs, which are not drawn until they are used.
func (sh *sheet) InputsOnly() bool {
	return len(sh.Marks) > 0 && !slices.ContainsFunc(sh.Marks, (*mark).Choosable)
}

// sheet returns the drawn page with that number, or nil.
func (v *reportView) sheet(number int) *sheet {
	if i := slices.IndexFunc(v.Sheets, func(sh *sheet) bool { return sh.Number == number }); i >= 0 {
		return v.Sheets[i]
	}
	return nil
}

// rectangle is a box as SVG wants it.
type rectangle struct {
	X, Y, Width, Height float64
}

func newRectangle(b extract.Box, padding float64) rectangle {
	return rectangle{tenth(b.Left - padding), tenth(b.Top - padding), tenth(b.Right - b.Left + 2*padding), tenth(b.Bottom - b.Top + 2*padding)}
}

func tenth(x float64) float64 { return math.Round(x*10) / 10 }

// Right is the x of the right edge.
func (r rectangle) Right() float64 { return tenth(r.X + r.Width) }

// Outline is where the mark is drawn on its page.
func (m *mark) Outline() rectangle { return newRectangle(m.Location.Box, markPadding) }

// drawSheets draws the pages that have marks, and the first few that could not be read.
func (v *reportView) drawSheets(d *extract.Document, gaps []extract.Gap, draw drawFunc) error {
	sheets := v.chooseSheets(d, gaps)
	if len(sheets) > maxSheets {
		return fmt.Errorf("more than %d hold calculations", maxSheets)
	}
	if len(sheets) == 0 {
		return nil
	}
	numbers := make([]int, len(sheets))
	for i, sh := range sheets {
		numbers[i] = sh.Number
	}
	images, err := draw(numbers)
	if err != nil {
		return err
	}
	for i, sh := range sheets {
		sh.Image = template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(images[i]))
	}
	v.Sheets = sheets
	if total := len(d.Pages); len(sheets) < total {
		v.Notice = fmt.Sprintf("%d of %d pages: those on which calculations were found", len(sheets), total)
		if c := v.Correcting; c != nil && (c.AllPages || len(v.Marks) == 0) {
			v.Notice = fmt.Sprintf("%d of %d pages", len(sheets), total)
		} else if len(gaps) > 0 {
			v.Notice += fmt.Sprintf(", and up to %d that went unread", maxUnreadSheets)
		}
	}
	return nil
}

func (v *reportView) chooseSheets(d *extract.Document, gaps []extract.Gap) []*sheet {
	pages := d.Pages
	chosen := map[int]*sheet{}
	choose := func(number int) *sheet {
		if number < 1 || number > len(pages) {
			return &sheet{}
		}
		if chosen[number] == nil {
			page := pages[number-1]
			chosen[number] = &sheet{
				ID: fmt.Sprintf("%s-p%d", v.ID, number), Number: number, OCR: page.OCR,
				Size: rectangle{Width: tenth(page.Width), Height: tenth(page.Height)},
			}
		}
		return chosen[number]
	}
	for _, m := range v.Marks {
		sh := choose(m.Location.Page)
		sh.Marks = append(sh.Marks, m)
	}
	most := len(chosen) + maxUnreadSheets
	for _, gap := range gaps {
		if chosen[gap.Page] != nil || len(chosen) < most {
			sh := choose(gap.Page)
			sh.Gaps = append(sh.Gaps, gap.Reason)
		}
	}
	if v.Correcting != nil {
		for _, page := range v.Correcting.morePages(len(chosen)) {
			if len(chosen) < maxSheets {
				choose(page)
			}
		}
	}
	return slices.SortedFunc(maps.Values(chosen), func(a, b *sheet) int { return a.Number - b.Number })
}
