package pdf

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/goregular"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/pdftest"
)

// numerals returns the glyphs that numbers are made of.
func numerals(page ink.Page) []ink.Glyph {
	return slices.DeleteFunc(page.Glyphs, func(g ink.Glyph) bool { return !strings.ContainsRune("0123456789.,-−±", g.Rune) })
}

// unmatched describes the glyphs that have no like in the same place among the others.
func unmatched(glyphs, others []ink.Glyph) (missing []string) {
	near := func(a, b float32) bool { return math.Abs(float64(a-b)) < 0.5 }
	for _, g := range glyphs {
		if !slices.ContainsFunc(others, func(o ink.Glyph) bool {
			return g.Rune == o.Rune && near(g.X, o.X) && near(g.Y, o.Y) && near(g.Size, o.Size) && g.Direction == o.Direction
		}) {
			missing = append(missing, fmt.Sprintf("%c at %.0f,%.0f", g.Rune, g.X, g.Y))
		}
	}
	return missing
}

// bothReadings returns each of the first pages as our reader and as PDFium see it.
func bothReadings(t *testing.T, data []byte, most int) (pairs [][2]ink.Page) {
	t.Helper()
	f, err := open(t.Context(), data, full)
	if err != nil || f.objects == nil {
		t.Fatalf("our reader cannot open the file: %v", err)
	}
	defer f.close()
	for i, leaf := range f.leaves[:min(f.count, most)] {
		if err := f.painter.Paint(&f.canvas, leaf); err != nil {
			t.Fatal(err)
		}
		ours := f.canvas.Keep()
		if err := f.paintSecond(t.Context(), i+1); err != nil {
			t.Fatal(err)
		}
		pairs = append(pairs, [2]ink.Page{ours, f.canvas.Keep()})
	}
	return pairs
}

// compareNumerals returns how many numerals both readers find in the same places.
func compareNumerals(t *testing.T, pairs [][2]ink.Page) (count int) {
	t.Helper()
	for i, pair := range pairs {
		ours, theirs := numerals(pair[0]), numerals(pair[1])
		if extra, lost := unmatched(ours, theirs), unmatched(theirs, ours); len(extra)+len(lost) > 0 {
			t.Errorf("page %d: only our reader finds %v; only PDFium finds %v", i+1, extra[:min(len(extra), 8)], lost[:min(len(lost), 8)])
		}
		count += len(ours)
	}
	return count
}

// ruledReport has a table in a standard font, in an embedded one, and turned on a landscape page.
func ruledReport(t *testing.T, locked bool) []byte {
	t.Helper()
	w := fpdf.New("P", "pt", "A4", "")
	if locked {
		w.SetProtection(fpdf.CnProtectPrint, "", "owner")
	}
	w.AddUTF8FontFromBytes("Go", "", goregular.TTF)
	for i, family := range []string{"Times", "Go", "Helvetica"} {
		w.AddPageFormat([]string{"P", "P", "L"}[i], w.GetPageSizeStr("A4"))
		w.SetFont(family, "", 9)
		w.TransformBegin()
		w.TransformRotate(float64(i/2*90), 200, 200)
		for row := range 3 {
			for _, cell := range []string{fmt.Sprint(2402 + 39*row), fmt.Sprintf("%.2f dBm", 1.37*float64(row)-2), "0.0011"} {
				w.CellFormat(70, 14, cell, "1", 0, "C", false, 0, "")
			}
			w.Ln(-1)
		}
		w.TransformEnd()
	}
	var file bytes.Buffer
	if err := w.Output(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestBothReadersFindTheSameInk(t *testing.T) {
	turned := pdftest.Page("/Rotate 270/CropBox[20 30 590 790]/Resources<</XObject<</X 5 0 R>>>>", "1 0 0 1 10 -5 cm /X Do",
		pdftest.Stream("/Subtype/Form/BBox[0 0 600 800]/Matrix[.9 0 0 .9 30 30]"+pdftest.Helvetica,
			"2 Tc 80 Tz "+pdftest.Text("5.25 mm")+"100 100 90 1 re f "+pdftest.Image(50, 60)))
	for name, data := range map[string][]byte{"plain": ruledReport(t, false), "encrypted": ruledReport(t, true), "a form on a turned page": turned} {
		t.Run(name, func(t *testing.T) {
			pairs := bothReadings(t, data, 3)
			for _, pair := range pairs {
				ours, theirs := fmt.Sprintf("%.0f %.0f", pair[0].Lines, pair[0].Images), fmt.Sprintf("%.0f %.0f", pair[1].Lines, pair[1].Images)
				if ours != theirs || len(pair[0].Lines) == 0 {
					t.Errorf("lines and images differ:\n  ours %s\nPDFium %s", ours, theirs)
				}
			}
			if compareNumerals(t, pairs) == 0 {
				t.Error("no numbers were found")
			}
		})
	}
}

func TestBothReadersFindTheSameNumbersInRealReports(t *testing.T) {
	files, _ := filepath.Glob("../../../../shared/reports/*/*.pdf") // the pattern is sound
	// The cases hide text under other text, which PDFium lists all the same.
	files = slices.DeleteFunc(files, func(name string) bool { return filepath.Base(filepath.Dir(name)) == "cases" })
	if len(files) == 0 || testing.Short() {
		t.Skip("needs ../shared, and some seconds")
	}
	count := 0
	for _, name := range files {
		t.Run(filepath.Base(name), func(t *testing.T) {
			data, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			count += compareNumerals(t, bothReadings(t, data, 12))
		})
	}
	t.Logf("%d numerals in %d files", count, len(files))
}

func TestRenderDrawsThePageAsDisplayed(t *testing.T) {
	data := pdftest.Page("/Rotate 90/Group<</S/Transparency>>", "1 0 0 rg 0 0 100 100 re f")
	files, err := Render(t.Context(), data, "", []int{1}, 36)
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(files[0]))
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprint(picture.Bounds().Size(), color.RGBAModel.Convert(picture.At(10, 10)), color.RGBAModel.Convert(picture.At(10, 290)))
	if want := "(400,300) {255 0 0 255} {255 255 255 255}"; got != want {
		t.Errorf("got size, mark and ground %s, want %s", got, want)
	}
	if _, err := Render(t.Context(), data, "", []int{2}, 36); err == nil || !strings.Contains(err.Error(), "no page 2") {
		t.Errorf("got %v for a page beyond the last", err)
	}
}
