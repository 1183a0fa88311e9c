package xlsx

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/office"
)

func read(tb testing.TB, data []byte) (*doc.Document, error) {
	tb.Helper()
	pkg, err := office.Open(data)
	if err != nil {
		tb.Fatal(err)
	}
	return Read(tb.Context(), data, pkg, pkg.Main())
}

// withSheet returns a workbook of one sheet, whose cell styles 1 to 5 show 0.00, 0%, a unit, an exponent and General.
// Style 6 has negatives in brackets, 7 is a date, and 8 is struck through.
func withSheet(tb testing.TB, content string, settings ...string) []byte {
	tb.Helper()
	return doctest.Zip(tb, map[string]string{
		"_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship
			Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/workbook.xml": `<workbook ` + namespace + ` xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
			<sheets><sheet name="S" sheetId="1" r:id="a"/></sheets>` + strings.Join(settings, "") + `</workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
			<Relationship Id="a" Type="x/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
		"xl/styles.xml": `<styleSheet ` + namespace + `><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; mW&quot;"/></numFmts>
			<fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf numFmtId="2"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="11"/><xf numFmtId="0"/>
			<xf numFmtId="40"/><xf numFmtId="15"/><xf fontId="1"/></cellXfs></styleSheet>`,
		"xl/worksheets/sheet1.xml": "<worksheet " + namespace + ">" + content + "</worksheet>",
	})
}

const namespace = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`

func TestValuesAsDisplayed(t *testing.T) {
	for cell, want := range map[string]string{
		`<c s="1"><v>0.78499</v></c>`:                "0.78",
		`<c s="1"><v>3</v></c>`:                      "3.00",
		`<c s="1"><v>-1.005</v></c>`:                 "-1.01",
		`<c s="5"><v>2.405</v></c>`:                  "2.405",
		`<c s="2"><v>0.125</v></c>`:                  "13%",
		`<c s="3"><v>2.51188</v></c>`:                "2.5 mW",
		`<c s="4"><v>0.000512</v></c>`:               "5.12E-04",
		`<c><v>2.4020000000000001</v></c>`:           "2.402",
		`<c><v>2.5118864315095806</v></c>`:           "2.511886432",
		`<c><v>4.9972400000123E-4</v></c>`:           "0.000499724",
		`<c><v>1.2345678912E-5</v></c>`:              "1.23457E-05",
		`<c s="1"><f>1+1</f><v>7</v></c>`:            "7.00",
		`<c s="1"><f>10^(4/10)/5*SQRT(2.48)</f></c>`: "0.79",
		`<c><f>2*3</f><v/></c>`:                      "6",
		`<c t="str"><f>"a"</f><v></v></c>`:           "",
		`<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`:      "#DIV/0!",

		`<c s="6"><v>-1.4</v></c>`:                   "-1.40",
		`<c s="6"><f>1-3</f></c>`:                    "-2.00",
		`<c s="7"><v>46023</v></c>`:                  "1-Jan-26",
		`<c s="8"><v>12</v></c>`:                     "",
		`<c t="b"><v>1</v></c>`:                      "TRUE",
		`<c t="inlineStr"><is><t>(1.4)</t></is></c>`: "-1.4",
		`<c t="inlineStr"><is><r><rPr><strike/></rPr><t>12</t></r><r><t> 14</t></r></is></c>`: "14",
	} {
		d, err := read(t, withSheet(t, "<sheetData><row>"+cell+"</row></sheetData>"))
		if err != nil {
			t.Fatalf("%s: %v", cell, err)
		}
		if got := strings.TrimPrefix(doctest.Sketch(d.Blocks), "# S ¶ "); got != want {
			t.Errorf("%s shows %q, want %q", cell, got, want)
		}
	}
}

func TestResultsThatWereNeverCalculated(t *testing.T) {
	const onOpening = `<calcPr fullCalcOnLoad="1"/>`
	for _, c := range []struct {
		name, cells, settings, want string
		gaps                        int
	}{
		{"all are 0", `<c s="1"><f>A1*2</f><v>0</v></c><c><f>IF(B1>3,"Fail","Pass")</f><v>0</v></c>`, "", "[2|4.00|Fail]", 0},
		{"old results", `<c><f>A1*2</f><v>1</v></c><c><f>B1+1</f><v>2</v></c>`, onOpening, "[2|4|5]", 0},
		{"one 0 among results", `<c><f>A1*2</f><v>4</v></c><c><f>NOSUCH(1)</f><v>0</v></c>`, "", "[2|4|0]", 0},
		{"beyond working out", `<c><f>NOSUCH(1)</f><v>0</v></c><c><v>3</v></c>`, onOpening, "[2||3]", 1},
	} {
		d, err := read(t, withSheet(t, "<sheetData><row><c><v>2</v></c>"+c.cells+"</row></sheetData>", c.settings))
		if err != nil {
			t.Fatal(c.name, err)
		}
		if got := doctest.Sketch(d.Blocks[1:]); got != c.want || len(d.Gaps) != c.gaps {
			t.Errorf("%s: got %s and the gaps %v, want %s and %d", c.name, got, d.Gaps, c.want, c.gaps)
		}
	}
}

func TestOnlyInTextDoesAPointGroupThousands(t *testing.T) {
	text := func(s string) string { return `<c t="inlineStr"><is><t>` + s + "</t></is></c>" }
	for cell, want := range map[string]string{text("1.122"): "1122", "<c><v>1.122</v></c>": "1.122"} {
		d, err := read(t, withSheet(t, "<sheetData><row>"+text("BT")+text("63,1")+"</row><row>"+text("LE")+cell+"</row></sheetData>"))
		if err != nil {
			t.Fatal(err)
		}
		if got := doctest.Sketch(d.Blocks[1:]); got != "[BT|63,1; LE|"+want+"]" {
			t.Errorf("%s gives %s, want %s", cell, got, want)
		}
	}
}

func TestAnEmbeddedWorkbookShowsOneArea(t *testing.T) {
	row := "<row><c><v>1</v></c><c><v>2</v></c><c><f>A1+B1</f></c></row>"
	data := withSheet(t, "<sheetData>"+row+row+"</sheetData>", `<oleSize ref="B1:C1"/>`)
	pkg, err := office.Open(data)
	if err != nil {
		t.Fatal(err)
	}
	d, err := ReadEmbedded(t.Context(), data, pkg, pkg.Main())
	if err != nil || doctest.Sketch(d.Blocks) != "[2|3]" {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestWorkbook(t *testing.T) {
	var picture bytes.Buffer
	book := excelize.NewFile()
	_, err := book.NewSheet("Wi-Fi")
	const s = "Sheet1"
	err = errors.Join(err,
		book.SetCellValue(s, "B1", "Exposure"), book.MergeCell(s, "B1", "E1"),
		book.SetSheetRow(s, "B2", &[]any{"Mode", "Power"}), book.MergeCell(s, "C2", "D2"),
		book.SetCellRichText(s, "E2", []excelize.RichTextRun{{Text: "mW/cm"}, {Text: "2", Font: &excelize.Font{VertAlign: "superscript"}}}),
		book.SetSheetRow(s, "B4", &[]any{"BT", 4, 2.51, 0.0005}), book.MergeCell(s, "B4", "B6"),
		book.SetSheetRow(s, "C6", &[]any{5, 3.16, 0.0006}),
		book.SetCellFormula("Wi-Fi", "A1", "NOSUCH(1)"),
		png.Encode(&picture, image.NewGray(image.Rect(0, 0, 400, 100))),
		book.AddPictureFromBytes("Wi-Fi", "C3", &excelize.Picture{Extension: ".png", File: picture.Bytes()}),
	)
	data, writeErr := book.WriteToBuffer()
	if err = errors.Join(err, writeErr); err != nil {
		t.Fatal(err)
	}
	d, err := read(t, data.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	want := "# Sheet1 ¶ Exposure ¶ [Mode|Power{1x2}||mW/cm^2; BT{2x1}|4|2.51|0.0005; |5|3.16|0.0006] ¶ # Wi-Fi ¶ <picture 300x75>"
	if got := doctest.Sketch(d.Blocks); got != want {
		t.Errorf("\n got %q\nwant %q", got, want)
	}
	if got := doctest.Place(d, "3.16"); got != "Sheet1!D6" {
		t.Errorf("3.16 is at %s", got)
	}
	if len(d.Gaps) != 1 || !strings.Contains(d.Gaps[0].Reason, "Wi-Fi!A1") {
		t.Errorf("a formula that cannot be worked out gives the gaps %v", d.Gaps)
	}
}

func TestAbsurdSheetIsRefused(t *testing.T) {
	_, err := read(t, withSheet(t, "<sheetData>"+strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 200)+"</sheetData>"))
	if !errors.Is(err, ErrTooManyCells) {
		t.Errorf("got %v", err)
	}
}
