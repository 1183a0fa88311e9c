package pdf

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"slices"
	"strings"
	"testing"

	"rfaudit/extract/internal/ocr"
	"rfaudit/extract/internal/pdf/pdftest"
	"rfaudit/internal/isolate"
)

// scanOf returns the content of a page that is the image of a page with the given content.
func scanOf(t *testing.T, content string) string {
	t.Helper()
	files, err := Render(t.Context(), replaced(pdftest.Pages(content), "0 0 600 800", "0 0 300 200"), "", []int{1}, 200)
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(files[0]))
	if err != nil {
		t.Fatal(err)
	}
	gray := image.NewGray(picture.Bounds())
	draw.Draw(gray, gray.Rect, picture, image.Point{}, draw.Src)
	return fmt.Sprintf("300 0 0 200 0 0 cm BI /W %d /H %d /CS /G /BPC 8 /F /AHx ID %X> EI\n", gray.Rect.Dx(), gray.Rect.Dy(), gray.Pix)
}

func TestOnlyScansThatBearOnExposureAreReadClosely(t *testing.T) {
	if _, err := ocr.Find(); err != nil {
		t.Skip("tesseract is not installed")
	}
	line := func(text string) string { return scanOf(t, "BT /F 11 Tf 20 150 Td ("+text+") Tj ET") }
	data := pdftest.Pages(line("Quillon certifies this kettle"), scanOf(t, "40 40 m 150 190 l 260 40 l f"), line("The antenna has 2.15 dBi"),
		line("Evaluation of RF exposure"), line("The device passes"))
	var told []string
	ctx := isolate.WithListener(t.Context(), func(status string) { told = append(told, strings.TrimSuffix(status, " of 5 with OCR")) })
	opts := full
	opts.SkipOCR = false
	result, err := Read(ctx, replaced(data, "0 0 600 800", "0 0 300 200"), opts)
	if err != nil || len(result.Gaps) > 0 {
		t.Fatal(result, err)
	}
	want := []string{
		"looking over page 1", "looking over page 2", "looking over page 3", "reading page 3", "looking over page 4", "reading page 4", "reading page 5",
	}
	if !slices.Equal(told, want) {
		t.Errorf("got  %q\nwant %q", told, want)
	}
	for number, want := range map[int]string{1: "Quillon certifies this kettle", 2: "", 5: "The device passes"} {
		if page := result.Pages[number-1]; textOf(page) != want || page.OCR != (want != "") {
			t.Errorf("page %d: got %q with OCR %v, want %q", number, textOf(page), page.OCR, want)
		}
	}
}

func TestAnUnreadScanIsToldApart(t *testing.T) {
	if gaps := mustRead(t, pdftest.Pages(pdftest.Image(600, 800)), full).Gaps; len(gaps) != 1 || !gaps[0].Scanned {
		t.Errorf("got %+v", gaps)
	}
}

func TestAPageWithOnlyTheLetterheadIsNoScan(t *testing.T) {
	const image = "/Subtype/Image/Width 1/Height 1"
	for second, gaps := range map[string]int{"/Logo": 0, "/Table": 1} {
		data := pdftest.File("<</Pages 2 0 R>>",
			"<</Kids[<</Contents 3 0 R>><</Contents 4 0 R>>]/MediaBox[0 0 600 800]/Resources<</XObject<</Logo 5 0 R/Table 6 0 R>>>>>>",
			pdftest.Stream("", "q 600 0 0 200 0 0 cm /Logo Do Q "+pdftest.Text("Quillon Radio Laboratory, a report")),
			pdftest.Stream("", "600 0 0 200 0 0 cm "+second+" Do"), pdftest.Stream(image, "a"), pdftest.Stream(image, "b"))
		if got := mustRead(t, data, brief).Gaps; len(got) != gaps {
			t.Errorf("%s alone on a page gives %v", second, got)
		}
	}
}
