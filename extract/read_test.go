package extract_test

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rfaudit/extract"
	"rfaudit/extract/internal/doctest"
)

func workbook(tb testing.TB, password string) []byte {
	tb.Helper()
	book := excelize.NewFile()
	var data bytes.Buffer
	err := errors.Join(
		book.SetSheetRow("Sheet1", "A1", &[]any{"f (MHz)", "P (mW)"}),
		book.SetSheetRow("Sheet1", "A2", &[]any{2402, 2.51}),
		book.Write(&data, excelize.Options{Password: password}),
	)
	if err != nil {
		tb.Fatal(err)
	}
	return data.Bytes()
}

func wordFile(tb testing.TB, body string) []byte {
	tb.Helper()
	return doctest.Zip(tb, map[string]string{"word/document.xml": "<document><body>" + body + "</body></document>"})
}

func TestEveryFormGivesTheSameTable(t *testing.T) {
	wordTable := strings.NewReplacer("[", "<tc><p><r><t>", "]", "</t></r></p></tc>").Replace("<tbl><tr>[f (MHz)][P (mW)]</tr><tr>[2402][2.51]</tr></tbl>")
	for _, c := range []struct{ format, data, place string }{
		{"text", "| f (MHz) | P (mW) |\r\n|-|-|\r\n| 2402 | 2.51 |\r\n", "3:10"},
		{"text", "\ufefff\u00a0（㎒）\tP (mW)\r２４０２\t2.51", "2:6"},
		{"csv", "f (MHz);P (mW)\n2402;2.51\n", "2:6"},
		{"html", "<html><meta charset=windows-1251><!-- \xc4 -->\n<table><tr><th>f (MHz)<th>P (mW)\n<tr><td>2402<td>2.51", "3:17"},
		{"docx", string(wordFile(t, wordTable)), "table 1, row 2, column 2"},
		{"xlsx", string(workbook(t, "")), "Sheet1!B2"},
	} {
		d, err := extract.Read(t.Context(), []byte(c.data), extract.Options{})
		if err != nil {
			t.Fatalf("%s: %v", c.format, err)
		}
		table, place := doctest.Sketch(d.Blocks[len(d.Blocks)-1:]), doctest.Place(d, "2.51")
		if string(d.Format) != c.format || table != "[f (MHz)|P (mW); 2402|2.51]" || place != c.place {
			t.Errorf("%s: read as %s: %s, with 2.51 at %s; want it at %s", c.format, d.Format, table, place, c.place)
		}
	}
}

// compoundFile returns a file in the container of .doc and .xls, with a stream of that name.
func compoundFile(locked []byte, stream string) string {
	entry := func(name string) string { // 32 characters of UTF-16, then their length in bytes
		wide := strings.Join(strings.Split(name, ""), "\x00")
		return wide + strings.Repeat("\x00", 64-len(wide)) + string(rune(2*len(name)+2))
	}
	return strings.Replace(string(locked), entry("EncryptedPackage"), entry(stream), 1)
}

func TestRefusalsNameTheCause(t *testing.T) {
	word, locked := wordFile(t, "<p/>"), workbook(t, "secret")
	for _, c := range []struct {
		data, want  string
		unsupported bool
	}{
		{"", "empty", true},
		{"\ufeff \r\n", "empty", true},
		{"\x01\x02\x03\x00\xfe", "binary", true},
		{"\x89PNG\r\n\x1a\n", "picture", true},
		{"\x1f\x8b\x08", "archive", true},
		{string(doctest.Zip(t, map[string]string{"a.pdf": "%PDF-1.4 endobj"})), "archive", true},
		{`<?xml version="1.0"?><filing/>`, "XML data", true},
		{compoundFile(locked, "Slides"), "neither a Word document nor a workbook", true},
		{compoundFile(locked, "WordDocument"), "save it as .docx", false},
		{compoundFile(locked, "Workbook"), "save it as .xlsx", false},
		{`{\rtf1 a}`, "save it as .docx", false},
		{string(doctest.Zip(t, map[string]string{"mimetype": "application/vnd.oasis.opendocument.text"})), "save it as .docx", false},
		{"MIME-Version: 1.0\nContent-Type: multipart/related", ".mht", false},
		{string(locked), "give it with --password", false},
		{string(locked[:600]), "damaged", false},
		{string(word[:len(word)/2]), "cut short", false},
		{string(wordFile(t, "<p>")), "Word document is damaged", false},
	} {
		_, err := extract.Read(t.Context(), []byte(c.data), extract.Options{})
		if err == nil || !strings.Contains(err.Error(), c.want) || errors.Is(err, extract.ErrUnsupported) != c.unsupported {
			t.Errorf("%.20q: got %v; want %q, and ErrUnsupported to match: %v", c.data, err, c.want, c.unsupported)
		}
	}
}

func TestOfficePassword(t *testing.T) {
	locked := workbook(t, "secret")
	if d, err := extract.Read(t.Context(), locked, extract.Options{Password: "secret"}); err != nil || doctest.Place(d, "2.51") != "Sheet1!B2" {
		t.Errorf("the right password gives %v, %v", d, err)
	}
	if _, err := extract.Read(t.Context(), locked, extract.Options{Password: "other"}); err == nil || !strings.Contains(err.Error(), "does not open it") {
		t.Errorf("a wrong password gives %v", err)
	}
}

func TestSizeLimitFromBothSides(t *testing.T) {
	const size = 100_000
	for name, data := range map[string][]byte{
		"text":     bytes.Repeat([]byte("a"), size),
		"inflated": wordFile(t, strings.Repeat(" ", size-len("<document><body></body></document>"))),
	} {
		if _, err := extract.Read(t.Context(), data, extract.Options{Limits: extract.Limits{FileSize: size}}); err != nil {
			t.Errorf("%s at the limit: %v", name, err)
		}
		_, err := extract.Read(t.Context(), data, extract.Options{Limits: extract.Limits{FileSize: size - 1}})
		if err == nil || !strings.Contains(err.Error(), "--max-size") {
			t.Errorf("%s past the limit: %v", name, err)
		}
	}
}

func BenchmarkReadText(b *testing.B) {
	prose := "The device is worn on the wrist, and is evaluated at a distance of 5 mm, as the guidance asks for a gap below that.\n\n"
	report := []byte("## Exposure\n\n" + strings.Repeat(prose, 20) + "Mode\tf (MHz)\tP (dBm)\tP (mW)\tResult\n" +
		strings.Repeat("GFSK\t2402\t4.0\t2.51\t0.78\n", 9) + "\n" + strings.Repeat("$$\\frac{2.51}{5} \\cdot \\sqrt{2.402} = 0.78 \\leq 3.0$$\n\n", 6))
	b.SetBytes(int64(len(report)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := extract.Read(b.Context(), report, extract.Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
