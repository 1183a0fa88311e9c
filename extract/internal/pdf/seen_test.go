package pdf

import (
	"bytes"
	"fmt"
	"image/png"
	"strings"
	"testing"

	"rfaudit/extract/internal/pdf/pdftest"
)

// sheet is a file of one page with more entries in its catalog and its page. Further objects count from 12.
// It has the fonts F and P, whose Unicode map makes its digits private characters; the layers On and Off;
// the images Solid and Masked; the states Half, None and Multiply; and form X.
type sheet struct {
	catalog, page, content, form, formEntries string
	objects                                   []string
}

func (s sheet) bytes() []byte {
	const resources = "/Resources<</Font<</F 11 0 R/P<</Type/Font/Subtype/Type1/BaseFont/Quillon/ToUnicode 10 0 R" +
		"/FirstChar 46/LastChar 57/Widths[278 278 556 556 556 556 556 556 556 556 556 556]>>>>" +
		"/Properties<</On 5 0 R/Off 6 0 R/Both<</Type/OCMD/P/AllOn/OCGs[5 0 R 6 0 R]>>/Either<</Type/OCMD/OCGs[5 0 R 6 0 R]>>" +
		"/NotOn<</Type/OCMD/VE[/Not 5 0 R]>>/Said<</ActualText(4.25)>>>>/XObject<</Solid 7 0 R/Masked 8 0 R/X 9 0 R>>" +
		"/ColorSpace<</Grey[/CalGray<</WhitePoint[1 1 1]>>]/Ink[/Separation/Black/DeviceGray<</FunctionType 2/Domain[0 1]/C0[1]/C1[0]/N 1>>]>>" +
		"/ExtGState<</Half<</ca .5>>/None<</ca 0>>/Multiply<</BM/Multiply>>>>>>"
	const image = "/Subtype/Image/Width 1/Height 1/BitsPerComponent 8/ColorSpace/DeviceGray"
	return pdftest.File(append([]string{
		"<</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[5 0 R 6 0 R]/D<</OFF[6 0 R]>>>>" + s.catalog + ">>",
		"<</Type/Pages/Count 1/Kids[3 0 R]/MediaBox[0 0 600 800]>>",
		"<</Type/Page/Parent 2 0 R/Contents 4 0 R" + resources + s.page + ">>",
		pdftest.Stream("", s.content),
		"<</Type/OCG/Name(New)>>", "<</Type/OCG/Name(Old)>>",
		pdftest.Stream(image, "\xFF"), pdftest.Stream(image+"/SMask 7 0 R", "\xFF"),
		pdftest.Stream("/Subtype/Form/BBox[90 690 190 720]"+resources+s.formEntries, s.form),
		pdftest.Stream("", "1 beginbfrange <30> <39> <E030> endbfrange"),
		"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
	}, s.objects...)...)
}

var (
	live, stale = pdftest.Text("4.25"), pdftest.Text("9.87")
	// elsewhere moves what follows it, until Q, off the spot of the live value.
	elsewhere = "q 1 0 0 1 0 -50 cm "
	private   = strings.Replace(live, "/F", "/P", 1)
)

const (
	spot     = "90 690 100 30 re "
	whiteOut = "q 1 g " + spot + "f Q "
	fields   = "/AcroForm<</Fields[12 0 R]/NeedAppearances true/DA(/F 10 Tf 0 g)/DR<</Font<</F 11 0 R>>>>>>"
	noted    = "/Annots[12 0 R]"
)

func note(entries string) []string {
	return []string{"<</Type/Annot/F 4/Rect[90 690 190 720]" + entries + ">>"}
}

// lookalikes are files whose page shows just what one with the live value alone does.
func lookalikes() map[string][]byte {
	first := sheet{content: stale, objects: []string{pdftest.Stream("", live)}}.bytes()
	revised := "<</Type/Page/Parent 2 0 R/Contents 12 0 R" + pdftest.Helvetica + ">>"
	files := map[string][]byte{
		"a revision":        pdftest.Revise(first, 3, revised),
		"a packed revision": pdftest.RevisePacked(first, 3, revised, false),
		"a hybrid revision": pdftest.RevisePacked(first, 3, revised, true),
		"a stale object":    pdftest.WithStale(sheet{content: live}.bytes(), 4, pdftest.Stream("", stale)),
	}
	for reason, s := range map[string]sheet{
		"covered by a box":             {content: stale + whiteOut + live},
		"covered by a rounded box":     {content: stale + "q 1 g 95 690 m 185 690 l 190 690 190 720 185 720 c 95 720 l 90 720 90 690 95 690 c f Q " + live},
		"covered by a broad stroke":    {content: stale + "q 1 G 20 w 90 704 m 190 704 l S Q " + live},
		"covered by an image":          {content: stale + "q 100 0 0 30 90 690 cm /Solid Do Q " + live},
		"covered by a form":            {content: stale + "/X Do " + live, form: whiteOut},
		"covered by a stamp":           {content: stale, form: whiteOut + live, page: noted, objects: note("/Subtype/Stamp/AP<</N 9 0 R>>")},
		"covered by a square":          {content: live + elsewhere + stale + "Q", page: noted, objects: []string{"<</Subtype/Square/Rect[90 640 190 670]/IC[1 1 1]/C[1 1 1]>>"}},
		"retyped in a note":            {content: stale, form: whiteOut + live, page: noted, objects: note("/Subtype/FreeText/AP<</N 9 0 R>>")},
		"a hidden note":                {content: live, form: whiteOut + stale, page: noted, objects: []string{"<</Subtype/FreeText/F 2/Rect[90 690 190 720]/AP<</N 9 0 R>>>>"}},
		"a field's look beats a value": {form: live, page: noted, objects: note("/Subtype/Widget/FT/Tx/T(a)/V(9.87)/AP<</N 9 0 R>>")},
		"a frame covers nothing":       {content: live + "1 g 50 650 200 100 re " + spot + "f*"},
		"nor a box that is clipped":    {content: live + "0 0 m 600 0 l 600 800 l h W n " + whiteOut},
		"nor a clear box":              {content: live + "/None gs " + whiteOut},
		"nor a highlighter":            {content: live + "/Multiply gs " + whiteOut},
		"nor a clear group":            {content: live + "/None gs /X Do", form: "/Half gs " + whiteOut, formEntries: "/Group<</S/Transparency>>"},
		"nor a box on a layer":         {content: live + "/OC /Off BDC " + whiteOut + "EMC"},
		"white":                        {content: "q 1 1 1 rg " + stale + "Q " + live},
		"white in CMYK":                {content: "q 0 0 0 0 k " + stale + "Q " + live},
		"white in a named space":       {content: "q /Grey cs 1 sc " + stale + "Q " + live},
		"white on a white box":         {content: spot + "f " + whiteOut + "q 1 g " + stale + "Q " + live},
		"a full tint is no white":      {content: "/Ink cs 1 scn " + live},
		"unpainted":                    {content: "q 3 Tr " + stale + "Q " + live},
		"clear":                        {content: "q /None gs " + stale + "Q " + live},
		"a clip that nothing fills":    {content: "q 7 Tr " + stale + "Q " + live},
		"a layer that is off":          {content: "/OC /Off BDC /P BMC EMC " + stale + "EMC /OC /On BDC " + live + "EMC"},
		"a form on that layer":         {content: "/X Do " + live, form: stale, formEntries: "/OC 6 0 R"},
	} {
		files[reason] = s.bytes()
	}
	return files
}

func drawn(t *testing.T, data []byte) []byte {
	t.Helper()
	files, err := Render(t.Context(), data, "", []int{1}, 36)
	if err != nil {
		t.Fatal(err)
	}
	return files[0]
}

// PDFium's list of characters holds hidden ones too, so it is its drawing that our reader is held to.
func TestBothReadersTakeTheSameFilesForAlike(t *testing.T) {
	plain := drawn(t, sheet{content: live}.bytes())
	if bytes.Equal(plain, drawn(t, sheet{content: stale}.bytes())) {
		t.Fatal("the drawing is too coarse to tell two values apart")
	}
	for reason, data := range lookalikes() {
		if result := mustRead(t, data, brief); textOf(result.Pages[0]) != "4.25" || len(result.Gaps) > 0 {
			t.Errorf("%s: we read %q with gaps %v", reason, textOf(result.Pages[0]), result.Gaps)
		}
		if !bytes.Equal(drawn(t, data), plain) {
			t.Errorf("%s: PDFium draws something else", reason)
		}
	}
}

func TestBothReadersFindOnlyWhatShows(t *testing.T) {
	for reason, s := range map[string]sheet{
		"covered":             {content: live + elsewhere + stale + whiteOut + "Q"},
		"blacked out":         {content: live + elsewhere + stale + spot + "f Q"},
		"black on black":      {content: live + elsewhere + spot + "f " + stale + "Q"},
		"white":               {content: live + elsewhere + "1 g " + stale + "Q"},
		"white on a banner":   {content: "0 0 .5 rg " + spot + "f 1 g " + live},
		"white with a border": {content: "1 g 2 Tr " + live},
		"under a tinted box":  {content: live + "/Half gs " + whiteOut},
		"unpainted":           {content: live + elsewhere + "3 Tr " + stale + "Q"},
		"a layer":             {content: live + elsewhere + "/OC /Off BDC " + stale + "EMC Q"},
		"a stamp":             {form: live, page: noted, objects: note("/Subtype/Stamp/AP<</N 9 0 R>>")},
		"units of ten points": {content: ".1 0 0 .1 0 0 cm " + live, page: "/MediaBox[0 0 60 80]/UserUnit 10"},
	} {
		t.Run(reason, func(t *testing.T) {
			if count := compareNumerals(t, bothReadings(t, s.bytes(), 1)); count != len("4.25") {
				t.Errorf("found %d numerals", count)
			}
		})
	}
}

func TestWhatIsReadOfAPage(t *testing.T) {
	const field = "/Subtype/Widget/T(a)"
	span := func(actual, content string) string {
		return "/Span<</ActualText" + actual + ">>BDC " + content + "EMC "
	}
	for _, test := range []struct {
		reason string
		sheet  sheet
		want   string
	}{
		{"private characters mean nothing", sheet{content: private}, "\uFFFD.\uFFFD\uFFFD"},
		{"actual text tells what they are", sheet{content: span("(4.25)", private)}, "4.25"},
		{"in UTF-16, and longer", sheet{content: span("<FEFF22120034002E00320035>", private)}, "−4.25"},
		{"or by name", sheet{content: "/Span /Said BDC " + private + "EMC"}, "4.25"},
		{"but it changes no digit", sheet{content: span("(9.87)", live)}, "4.25"},
		{"and a description replaces nothing", sheet{content: span("(four)", live)}, "4.25"},
		{"layers that must all be on", sheet{content: "/OC /Both BDC " + stale + "EMC /OC /Either BDC " + live + "EMC"}, "4.25"},
		{"an expression of layers", sheet{content: "/OC /NotOn BDC " + stale + "EMC " + live}, "4.25"},
		{"text as the clip of a fill", sheet{content: "7 Tr " + live + spot + "f"}, "4.25"},
		{"a field without a look", sheet{page: noted, objects: note(field + "/FT/Tx/V(4.25)")}, "4.25"},
		{"a look that is to be made anew", sheet{catalog: fields, form: stale, page: noted, objects: note(field + "/FT/Tx/V(4.25)/AP<</N 9 0 R>>")}, "4.25"},
		{"a parent's value", sheet{page: noted, objects: append(note(field+"/Parent 13 0 R"), "<</FT/Tx/V<FEFF0034002E00320035>>>")}, "4.25"},
		{"a choice as it is shown", sheet{page: noted, objects: note(field + "/FT/Ch/V(b)/Opt[[(a)(9.87)][(b)(4.25)]]")}, "4.25"},
		{"a ticked box", sheet{page: noted, objects: note(field + "/FT/Btn/AS/Yes")}, "✓"},
		{"a password", sheet{page: noted, objects: note(field + "/FT/Tx/Ff 8192/V(9.87)")}, ""},
		{"a field's ground", sheet{content: stale, page: noted, objects: note(field + "/FT/Tx/V(4.25)/MK<</BG[1]>>")}, "4.25"},
		{"a note without a look", sheet{page: noted, objects: note("/Subtype/FreeText/Contents(4.25)")}, "4.25"},
		{"a note on a layer that is off", sheet{form: stale, page: noted, objects: note("/Subtype/FreeText/OC 6 0 R/AP<</N 9 0 R>>")}, ""},
		{"a comment is not on the page", sheet{page: noted, objects: note("/Subtype/Text/Contents(9.87)")}, ""},
		{"struck out", sheet{content: stale + elsewhere + live + "Q", page: noted, objects: note("/Subtype/StrikeOut/QuadPoints[99 709 130 709 99 697 130 697]")}, "4.25"},
		{"struck out by a line", sheet{content: stale + "100 702.5 19.5 .6 re f " + elsewhere + live + "Q"}, "4.25"},
		{"but not underlined, nor crossed by a rule", sheet{content: live + "100 698.5 19.5 .6 re 50 702.5 200 .6 re f"}, "4.25"},
		{"a scan's text layer, under it", sheet{content: "3 Tr " + live + "600 0 0 800 0 0 cm /Solid Do"}, "4.25"},
		{"a scan that was corrected", sheet{content: pdftest.Image(600, 800) + "q 3 Tr " + stale + "Q " + whiteOut + live}, "4.25"},
		{"a picture pasted over a page", sheet{content: stale + "600 0 0 800 0 0 cm /Solid Do"}, ""},
		{"a seal with a mask", sheet{content: live + "100 0 0 30 90 690 cm /Masked Do"}, "4.25"},
	} {
		if got := textOf(mustRead(t, test.sheet.bytes(), full).Pages[0]); got != test.want {
			t.Errorf("%s: got %q, want %q", test.reason, got, test.want)
		}
	}
}

func TestBothReadersFindTheValueOfAField(t *testing.T) {
	s := sheet{catalog: fields, page: noted, objects: note("/Subtype/Widget/T(a)/FT/Tx/V(4.25)")}
	if pair := bothReadings(t, s.bytes(), 1)[0]; textOf(pair[0]) != "4.25" || textOf(pair[1]) != "4.25" {
		t.Errorf("we read %q, and PDFium %q", textOf(pair[0]), textOf(pair[1]))
	}
}

func TestAFieldStaysInItsBox(t *testing.T) {
	for entries, want := range map[string]string{
		"/V(4.25)":                                      "92-111 in 1 lines",
		"/V(4.25)/Q 2":                                  "169-188 in 1 lines",
		"/V(4.25)/Q 1/DA(/F 20 Tf)":                     "121-159 in 1 lines",
		"/V(" + strings.Repeat("42 ", 10) + ")":         "92-188 in 1 lines",
		"/V(" + strings.Repeat("42 ", 10) + ")/Ff 4096": "92-175 in 2 lines",
	} {
		glyphs := mustRead(t, sheet{page: noted, objects: note("/Subtype/Widget/FT/Tx" + entries)}.bytes(), brief).Pages[0].Glyphs
		right, lines := float32(0), map[float32]bool{}
		for _, g := range glyphs {
			right, lines[g.Y] = max(right, g.X+g.Advance), true
		}
		if got := fmt.Sprintf("%.0f-%.0f in %d lines", glyphs[0].X, right, len(lines)); got != want {
			t.Errorf("%s: got %s, want %s", entries, got, want)
		}
	}
}

func TestWhatCannotBeDecidedIsAGap(t *testing.T) {
	title := elsewhere + pdftest.Text("RF exposure") + "Q "
	for want, s := range map[string]sheet{
		"printed over each other": {content: title + stale + "q 100 0 0 30 90 690 cm /Masked Do Q " + live},
		"stores other digits":     {content: title + "/Span<</ActualText(9.87)>>BDC " + live + "EMC"},
		"cannot be decoded":       {content: title + private},
		"XFA form":                {content: title, catalog: "/NeedsRendering true"},
	} {
		if gaps := mustRead(t, s.bytes(), full).Gaps; len(gaps) != 1 || !strings.Contains(gaps[0].Reason, want) || gaps[0].Scanned {
			t.Errorf("got %v, want %q", gaps, want)
		}
	}
	if gaps := mustRead(t, sheet{content: stale + live}.bytes(), brief).Gaps; len(gaps) > 0 {
		t.Errorf("labels that collide on a page of another topic give %v", gaps)
	}
}

func TestUserUnitScalesThePageAndItsDrawing(t *testing.T) {
	for entries, want := range map[string]int{"/MediaBox[0 0 60 80]/UserUnit 10": 600, "/MediaBox[0 0 6000 8000]/UserUnit .1": 600, "/UserUnit 10": 600} {
		data := sheet{page: entries}.bytes()
		picture, err := png.DecodeConfig(bytes.NewReader(drawn(t, data)))
		if width := mustRead(t, data, brief).Sizes[0].Width; err != nil || int(width) != want || picture.Width != want/2 {
			t.Errorf("%s: the page is %g wide and its drawing %d (%v), want %d and half of it", entries, width, picture.Width, err, want)
		}
	}
}
