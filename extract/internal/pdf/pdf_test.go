package pdf

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/pdftest"
)

var (
	full = Options{MaxPages: 5000, MaxInflated: 1 << 28, SkipOCR: true}
	// brief cannot start PDFium, so what it reads was read by our own reader.
	brief = Options{MaxPages: 5000, MaxInflated: 1 << 28, SkipOCR: true, Brief: true}
)

func mustRead(t *testing.T, data []byte, opts Options) *Result {
	t.Helper()
	result, err := Read(t.Context(), data, opts)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func textOf(page ink.Page) string {
	var text strings.Builder
	for _, g := range page.Glyphs {
		text.WriteRune(g.Rune)
	}
	return text.String()
}

func replaced(data []byte, old, replacement string) []byte {
	return bytes.Replace(data, []byte(old), []byte(replacement), 1)
}

func TestPasswords(t *testing.T) {
	files, err := filepath.Glob("testdata/*.pdf")
	if len(files) == 0 {
		t.Fatal("no fixtures", err)
	}
	for _, name := range files {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for password, want := range map[string]string{"usér": "4.25 dBm", "owner": "4.25 dBm", "": "needs a password", "guess": "does not open"} {
			if strings.Contains(name, "-open") {
				want = "4.25 dBm"
			}
			var got string
			opts := brief
			opts.Password = password
			if result, err := Read(t.Context(), data, opts); err != nil {
				got = err.Error()
			} else {
				got = textOf(result.Pages[0])
			}
			if !strings.Contains(got, want) {
				t.Errorf("%s with password %q: got %q, want %q", name, password, got, want)
			}
		}
	}
}

func TestPDFiumReadsWhatOurReaderCannot(t *testing.T) {
	const japanese = "/Resources<</Font<</F<</Type/Font/Subtype/Type0/BaseFont/X/Encoding/Identity-H/DescendantFonts" +
		"[<</Type/Font/Subtype/CIDFontType0/BaseFont/X/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>>]>>>>>>"
	sound := pdftest.Page(pdftest.Helvetica, pdftest.Text("4.25 dBm"))
	for _, test := range []struct {
		reason string
		data   []byte
		want   string
	}{
		{"the catalog is malformed", replaced(sound, "endobj", "      "), "4.25 dBm"},
		{"one page's content is", replaced(sound, ">>\nstream\n", ">>stream \n"), "4.25 dBm"},
		{"text needs Adobe's tables", pdftest.Page(japanese, "BT /F 10 Tf 100 700 Td <034B034D034F03510015000F0013> Tj ET"), "あいうえ4.2"},
	} {
		if _, err := Read(t.Context(), test.data, brief); !errors.Is(err, ErrNotBrief) {
			t.Errorf("%s: a brief reading gave %v", test.reason, err)
		}
		if result := mustRead(t, test.data, full); textOf(result.Pages[0]) != test.want || len(result.Gaps) > 0 {
			t.Errorf("%s: got %q with gaps %v, want %q", test.reason, textOf(result.Pages[0]), result.Gaps, test.want)
		}
	}
}

func TestAFontThatTellsNothingIsAGapWithoutPDFium(t *testing.T) {
	const mute = "/Resources<</Font<</F<</Type/Font/Subtype/Type0/BaseFont/X/Encoding/Identity-H/DescendantFonts" +
		"[<</Type/Font/Subtype/CIDFontType2/BaseFont/X/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>]>>>>>>"
	opts := brief
	opts.SkipOCR = true
	if result := mustRead(t, pdftest.Page(mute, "BT /F 10 Tf 100 700 Td <034B034D034F0351> Tj ET"), opts); len(result.Gaps) != 1 {
		t.Errorf("got the gaps %v, want one", result.Gaps)
	}
}

func TestRefusals(t *testing.T) {
	sound := pdftest.Page(pdftest.Helvetica, pdftest.Text("4.25 dBm"))
	for want, data := range map[string][]byte{
		"damaged: it is cut short":             sound[:len(sound)/2],
		"damaged: its list of pages is broken": replaced(sound, "/Pages 2 0 R", "/Pages 9 0 R"),
		"has no pages":                         replaced(sound, "1/Kids[3 0 R]", "0/Kids[]"),
		"locked with a certificate":            replaced(sound, "/Root", "/Encrypt<</Filter/Adobe.PubSec>>/Root"),
	} {
		if _, err := Read(t.Context(), data, full); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestGaps(t *testing.T) {
	const nameless = "/Resources<</Font<</F<</Type/Font/Subtype/Type0/BaseFont/X/Encoding/Identity-H/DescendantFonts[<</Subtype/CIDFontType2/BaseFont/X>>]>>>>>>"
	scan, footer := pdftest.Image(600, 800), pdftest.Text("Quillon Radio Laboratory, page 2 of 3")
	body := pdftest.Text("RF exposure " + strings.Repeat("ill ", 40))
	packed := pdftest.Deflate(body)
	for _, test := range []struct {
		reason string
		data   []byte
		want   string // the start of each gap's reason, with its page
	}{
		{"a scan", pdftest.Pages(body, scan), "2 the page is an image, and OCR is off"},
		{"a scan with a stamped footer", pdftest.Pages(body, scan+footer), "2 the page is an image"},
		{"a short page on stationery", pdftest.Pages(scan+body, scan+footer), ""},
		{"a picture among text, and a blank page", pdftest.Pages(pdftest.Image(500, 400)+footer, ""), ""},
		{"a scanned cover", pdftest.Pages(scan, body, body, body), ""},
		{"a cover picture with a title, on another topic", pdftest.Pages(scan+footer, footer, footer, footer), ""},
		{"a scan before one page of text is no cover", pdftest.Pages(scan, body), "1 the page is an image"},
		{"letters as shapes", pdftest.Pages(strings.Repeat("0 0 m 1 5 4 5 5 0 c f ", 300)), "1 the page's text is drawn as shapes"},
		{"a font without meanings", pdftest.Page(nameless, "BT /F 10 Tf 9 9 Td <00310032003300340035> Tj ET"), "1 some of the page's text"},
		{"one unknown sign", pdftest.Pages(pdftest.Text(`\1 2402 MHz`)), ""},
		{"corrupt content", replaced(pdftest.Pages(body), packed, packed[:len(packed)-1]+"?"), "1 the page is damaged"},
		{"an update that is cut short", append(pdftest.Pages(body), "9 0 obj<<"...), "0 the PDF is cut short"},
	} {
		var got string
		for _, gap := range mustRead(t, test.data, full).Gaps {
			got += string(rune('0'+gap.Page)) + " " + gap.Reason
		}
		if !strings.HasPrefix(got, test.want) || test.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", test.reason, got, test.want)
		}
	}
}

func TestOnlyPartOfALongFileIsLaidOut(t *testing.T) {
	front := []int{1, 2, 3, 4, 5, 6, 7, 8}
	table := "10 10 m 10 90 l 50 10 m 50 90 l 90 10 m 90 90 l 130 10 m 130 90 l 170 10 m 170 90 l S "
	scan := pdftest.Image(600, 800)
	for _, test := range []struct {
		reason  string
		special map[int]string
		want    []int // beyond the front pages
	}{
		{"no section", nil, nil},
		{"a section and its neighbours", map[int]string{20: pdftest.Text("RF Expo sure")}, []int{19, 20, 21, 22}},
		{"an abbreviation on the last page", map[int]string{40: pdftest.Text("4. MPE")}, []int{39, 40}},
		{"a table that runs on", map[int]string{20: table + pdftest.Text("mW/cm\xB2"), 21: table, 22: table, 23: table}, []int{19, 20, 21, 22, 23, 24}},
		{"a scan may hold a section that only the contents name", map[int]string{2: pdftest.Text("SAR"), 30: scan}, []int{30}},
		{"but not one that was found", map[int]string{10: pdftest.Text("SAR"), 30: scan}, []int{9, 10, 11, 12}},
	} {
		contents := slices.Repeat([]string{pdftest.Text("TEMPERATURE AS NECESSARY")}, 40)
		for number, content := range test.special {
			contents[number-1] = content
		}
		result := mustRead(t, pdftest.Pages(contents...), brief)
		var got []int
		for _, page := range result.Pages {
			got = append(got, page.Number)
		}
		if want := slices.Concat(front, test.want); !slices.Equal(got, want) || len(result.Sizes) != 40 {
			t.Errorf("%s: got pages %v of %d, want %v", test.reason, got, len(result.Sizes), want)
		}
	}
}

func TestAFileThatIsShortOrMostlyAboutExposureIsReadWhole(t *testing.T) {
	plain, exposure := []string{pdftest.Text("Photographs")}, []string{pdftest.Text("SAR")}
	for _, contents := range [][]string{slices.Repeat(plain, longFile), append(slices.Repeat(exposure, 21), slices.Repeat(plain, 19)...)} {
		pages := mustRead(t, pdftest.Pages(contents...), brief).Pages
		if len(pages) != len(contents) || textOf(pages[len(pages)-1]) != "Photographs" {
			t.Errorf("got %d of %d pages", len(pages), len(contents))
		}
	}
}

func TestHeavyWorkIsNotBrief(t *testing.T) {
	for reason, data := range map[string][]byte{
		"forms that multiply": pdftest.FormBomb(12, "n"),
		"a crowded page":      pdftest.Pages(strings.Repeat("0 0 9 1 re f ", briefPageLines+1)),
	} {
		if _, err := Read(t.Context(), data, brief); !errors.Is(err, ErrNotBrief) {
			t.Errorf("%s: got %v", reason, err)
		}
	}
}

// FuzzRead covers the index, decryption and the filters. It reads briefly, as is done outside a worker.
func FuzzRead(f *testing.F) {
	f.Add(pdftest.Page(pdftest.Helvetica, pdftest.Text("4.25 dBm")))
	f.Add(pdftest.FormBomb(1, pdftest.Image(9, 9)))
	f.Add(pdftest.File("<</Pages 7 0 R>>", pdftest.Stream("/Type/ObjStm/N 1/First 4", "7 0 <</Contents 3 0 R>>"),
		pdftest.Stream("/Filter[/AHx/RL/LZW]/DecodeParms[null null<</Predictor 12/Columns 2>>]", "08800B6050220C0C8501")))
	if data, err := os.ReadFile("testdata/aes-256-open.pdf"); err == nil {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if result, err := Read(t.Context(), data, brief); err == nil && len(result.Pages) == 0 {
			t.Error("neither pages nor an error")
		}
	})
}
