package markpdf

import (
	"bytes"
	"image"
	"image/png"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"
	"github.com/ledongthuc/pdf"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/extract"
)

const message = "Value ≤ √2 ) >> /JS (app.alert(1)) \\ 报告"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func onePage(prepare func(*fpdf.Fpdf)) []byte {
	file := fpdf.New("P", "pt", "A4", "")
	prepare(file)
	file.AddPage()
	file.SetFont("Helvetica", "", 12)
	file.Text(150, 200, "The power density of this device was found to be 0.77 at the distance given above.")
	var data bytes.Buffer
	must(0, file.Output(&data))
	return data.Bytes()
}

// markValue marks a finding at 0.77 and one without a place, and returns the box of the first.
func markValue(t *testing.T, data []byte, reading extract.Options) ([]byte, extract.Box) {
	t.Helper()
	d := must(extract.Read(t.Context(), data, reading))
	start := strings.Index(d.Blocks[0].Text.Content, "0.77")
	at := d.Locate(extract.Span{Start: start, End: start + len("0.77")})
	r := &audit.Report{Format: d.Format, Findings: []audit.Finding{
		{Severity: audit.Error, Message: message, Location: at}, {Severity: audit.Note, Message: "no tolerance is stated"},
	}}
	return must(Mark(t.Context(), r, data, comment.New(r, place.NewNamer(d)), reading)), at.Box
}

func TestCommentsAreTextThatAnotherReaderFinds(t *testing.T) {
	marked, _ := markValue(t, onePage(func(*fpdf.Fpdf) {}), extract.Options{})
	annotations := must(pdf.NewReader(bytes.NewReader(marked), int64(len(marked)))).Page(1).V.Key("Annots")
	if annotations.Len() != 2 {
		t.Fatalf("the annotations are %v", annotations)
	}
	for i, want := range []string{"Highlight: 1. " + message + ".", "Text: 2. No tolerance is stated."} {
		a := annotations.Index(i)
		if got := a.Key("Subtype").Name() + ": " + a.Key("Contents").Text(); got != want || a.Key("AP").IsNull() || !a.Key("JS").IsNull() {
			t.Errorf("got %q, want %q with an appearance: %v", got, want, a)
		}
	}
}

func TestHighlightLiesOnTheValue(t *testing.T) {
	plain := onePage(func(*fpdf.Fpdf) {})
	// The longer dictionary also puts the file's index out, so PDFium must repair it.
	turned := bytes.Replace(plain, []byte("/Type /Page\n"), []byte("/Type /Page /Rotate 90 /CropBox [40 60 590 800]\n"), 1)
	if bytes.Equal(plain, turned) {
		t.Fatal("the page was not turned")
	}
	locked := onePage(func(file *fpdf.Fpdf) { file.SetProtection(0, "sesame", "owner") })
	for name, data := range map[string][]byte{"plain": plain, "turned and cropped": turned, "encrypted": locked} {
		reading := extract.Options{Password: "sesame"}
		marked, box := markValue(t, data, reading)
		page := must(png.Decode(bytes.NewReader(must(extract.RenderPages(t.Context(), marked, reading, []int{1}, 72))[0])))
		value := image.Rect(int(box.Left), int(box.Top), int(box.Right), int(box.Bottom))
		if got := redArea(page); !value.In(got) || !got.In(value.Inset(-4)) {
			t.Errorf("%s: the highlight covers %v, and the value %v", name, got, value)
		}
	}
	marked, _ := markValue(t, locked, extract.Options{Password: "sesame"})
	if _, err := extract.Read(t.Context(), marked, extract.Options{}); err == nil {
		t.Error("the copy of an encrypted file opens without its password")
	}
}

func redArea(page image.Image) (area image.Rectangle) {
	for y := range page.Bounds().Dy() {
		for x := range page.Bounds().Dx() {
			if r, g, b, _ := page.At(x, y).RGBA(); r > g+0x4000 && g == b {
				area = area.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return area
}
