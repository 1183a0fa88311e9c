package content

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/paint"
	"rfaudit/extract/internal/pdf/pdftest"
)

// fonts names F, in which every glyph is half as wide as high.
const fonts = "/Font<</F<</FirstChar 0/Widths 5 0 R/Encoding<</Differences[1/fi]>>>>>>"

// draw paints a page that may call form X, which is object 6, and image I.
func draw(t *testing.T, entries, content, form string) (ink.Page, error) {
	t.Helper()
	data := pdftest.Page("/Resources<<"+fonts+"/XObject<</X 6 0 R/I 7 0 R>>>>"+entries, content,
		"["+strings.Repeat("500 ", 128)+"]",
		pdftest.Stream("/Subtype/Form/Matrix[2 0 0 2 0 0]/BBox[0 0 100 100]", form),
		pdftest.Stream("/Subtype/Image/Filter/DCTDecode", "never decoded"))
	file, err := object.Open(data, "", object.Allowance{Inflated: 1 << 24, Steps: 1 << 18})
	if err != nil {
		t.Fatal(err)
	}
	pages, err := file.Pages(1)
	if err != nil {
		t.Fatal(err)
	}
	var canvas paint.Canvas
	err = NewReader(file).Paint(&canvas, pages[0])
	if refusal := file.Refusal(); refusal != nil {
		err = refusal
	}
	return canvas.Keep(), err
}

// describe writes each glyph as rune, place, advance by size, and direction; then the lines and images.
func describe(page ink.Page) string {
	var parts []string
	for _, g := range page.Glyphs {
		parts = append(parts, fmt.Sprintf("%c@%.4g,%.4g:%.3gx%.3g%s", g.Rune, g.X, g.Y, g.Advance, g.Size, []string{"", "↑", "←", "↓", "↗"}[g.Direction]))
	}
	for _, r := range page.Lines {
		parts = append(parts, fmt.Sprintf("line%.4g", r))
	}
	for _, r := range page.Images {
		parts = append(parts, fmt.Sprintf("image%.4g", r))
	}
	return strings.Join(parts, " ")
}

const begin = "BT /F 10 Tf 100 700 Td "

var pageTests = []struct{ reason, entries, content, form, want string }{
	{reason: "plain text", content: begin + "(ab) Tj", want: "a@100,100:5x10 b@105,100:5x10"},
	{reason: "kerning", content: begin + "[(a) -1000 (b)] TJ (c) Tj", want: "a@100,100:5x10 b@115,100:5x10 c@120,100:5x10"},
	{reason: "spacing and stretch", content: begin + "1 Tc 4 Tw 200 Tz ( a) Tj", want: " @100,100:10x10 a@120,100:10x10"},
	{reason: "leading and rise", content: begin + "12 TL (a) ' 3 Ts T* (b) Tj 0 0 (c) \"", want: "a@100,112:5x10 b@100,121:5x10 c@100,133:5x10"},
	{reason: "TD sets the leading", content: begin + "5 -20 TD T* (a) Tj", want: "a@105,140:5x10"},
	{reason: "a ligature shares its width", content: begin + `(\1) Tj`, want: "f@100,100:2.5x10 i@102.5,100:2.5x10"},
	{reason: "the size is in the matrix, and slant adds none", content: "BT /F 1 Tf 12 0 4 12 50 50 Tm (a) Tj", want: "a@50,750:6x12"},
	{reason: "a flipped page with a flipped font", content: "1 0 0 -1 0 800 cm BT /F 10 Tf 1 0 0 -1 9 20 Tm (a) Tj", want: "a@9,20:5x10"},
	{reason: "turned text", content: "BT /F 10 Tf 0 1 -1 0 50 50 Tm (ab) Tj", want: "a@50,750:5x10↑ b@50,745:5x10↑"},
	{reason: "a watermark", content: "BT /F 10 Tf .8 .6 -.6 .8 50 50 Tm (a) Tj", want: "a@50,750:5x10↗"},
	{reason: "a landscape page", entries: "/Rotate 90", content: "BT /F 10 Tf 0 1 -1 0 50 70 Tm (a) Tj", want: "a@70,50:5x10"},
	{reason: "a negative rotation", entries: "/Rotate -90", content: begin + "(a) Tj", want: "a@100,500:5x10↑"},
	{reason: "a crop box", entries: "/CropBox[90 600 300 750]", content: begin + "(a) Tj 0 -300 Td (b) Tj", want: "a@10,50:5x10"},
	{reason: "Q restores the matrix and the clip", content: "q 0 0 9 9 re W n " + begin + "(a) Tj 2 0 0 2 0 0 cm Q Q " + begin + "(b) Tj", want: "b@100,100:5x10"},
	{reason: "fake bold", content: begin + "(11) Tj .3 .2 Td (11) Tj", want: "1@100,100:5x10 1@105,100:5x10"},
	{reason: "a form and its box", content: "1 0 0 1 10 0 cm /X Do", form: "BT /F 10 Tf 5 5 Td (a) Tj 200 0 Td (b) Tj", want: "a@20,790:10x20"},
	{
		reason: "a filled-in field", entries: "/Annots[<</Subtype/Widget/Rect[100 100 200 200]/AP<</N 6 0 R>>>><</Subtype/Widget/F 2/Rect[0 0 9 9]/AP<</N 6 0 R>>>>]",
		form: "BT /F 10 Tf (a) Tj", want: "a@100,700:5x10",
	},
	{reason: "strokes, but no diagonal", content: "2 w 10 10 m 50 10 l 50 40 l h S", want: "line{10 789 50 791} line{49 760 51 790}"},
	{reason: "thin bars, but no shading", content: "10 10 40 .5 re 10 20 40 15 re f", want: "line{10 789.5 50 790}"},
	{reason: "white draws no line", content: "1 g 10 10 40 1 re f 0 0 0 0 K 10 10 40 40 re S"},
	{reason: "a line is clipped", content: "0 0 30 30 re W n 10 10 40 1 re f", want: "line{10 789 30 790}"},
	{reason: "an image in strips", content: "40 0 0 2 10 10 cm /I Do 1 0 0 1 0 1 cm /I Do 1 0 0 1 0 1 cm /I Do", want: "image{10 784 50 790}"},
	{reason: "a thin image is a line", content: "40 0 0 1 10 10 cm /I Do", want: "line{10 789 50 790}"},
	{reason: "pixels that spell EI", content: "q 9 0 0 9 0 0 cm BI /W 9 ID ( EI \xFF(\x00 EI Q " + begin + "(a) Tj", want: "a@100,100:5x10 image{0 791 9 800}"},
	{reason: "marked content and missing operands", content: "/P <</MCID 1/T(x)>> BDC cm Td re l Do /Gone Do " + begin + "(a) Tj EMC", want: "a@100,100:5x10"},
}

func TestPaint(t *testing.T) {
	for _, test := range pageTests {
		page, err := draw(t, test.entries, test.content, test.form)
		if got := describe(page); got != test.want || err != nil {
			t.Errorf("%s:\n got %s (%v)\nwant %s", test.reason, got, err, test.want)
		}
	}
}

func TestInvisibleTextOnAnImageIsOCR(t *testing.T) {
	for mode, want := range map[string]bool{"3 Tr ": true, "0 Tr ": false} {
		page, err := draw(t, "", pdftest.Image(600, 800)+mode+pdftest.Text("4 dBm"), "")
		if page.OCR != want || len(page.Glyphs) != 5 || err != nil {
			t.Errorf("%s: OCR is %v with %d glyphs and error %v", mode, page.OCR, len(page.Glyphs), err)
		}
	}
}

func TestAFormThatDrawsItselfEnds(t *testing.T) {
	page, err := draw(t, "", "/X Do "+begin+"(a) Tj", "/X Do")
	if err == nil || len(page.Glyphs) != 1 {
		t.Errorf("got %d glyphs and error %v, want the rest of the page and an error", len(page.Glyphs), err)
	}
}

func FuzzPaint(f *testing.F) {
	for _, test := range pageTests {
		f.Add(test.content, test.form)
	}
	f.Fuzz(func(t *testing.T, content, form string) {
		page, err := draw(t, "", content, form)
		if errors.Is(err, object.ErrSyntax) { // the objects are sound, so this is a panic of ours
			t.Fatal(err)
		}
		var numbers []float32
		for _, g := range page.Glyphs {
			numbers = append(numbers, g.X, g.Y, g.Advance, g.Size)
		}
		for _, r := range slices.Concat(page.Lines, page.Images) {
			numbers = append(numbers, r.Left, r.Top, r.Right, r.Bottom)
		}
		for _, n := range numbers {
			if !(math.Abs(float64(n)) < 1e5) {
				t.Fatalf("ink lies nowhere: %s", describe(page))
			}
		}
	})
}
