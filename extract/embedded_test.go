package extract_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rfaudit/extract"
	"rfaudit/extract/internal/doctest"
)

func object(attributes string) string {
	return `<w:p><w:r><w:object><v:shape style="width:90pt;height:20pt"><v:imagedata r:id="preview"/></v:shape>
		<o:OLEObject ` + attributes + `/></w:object></w:r></w:p>`
}

func section(title string) string {
	return `<w:p><w:pPr><w:outlineLvl w:val="0"/></w:pPr><w:r><w:t>` + title + `</w:t></w:r></w:p>`
}

func TestEmbeddedObjects(t *testing.T) {
	book := excelize.NewFile()
	shown, err := book.NewSheet("Shown")
	book.SetActiveSheet(shown)
	err = errors.Join(err, book.SetCellValue("Sheet1", "A1", "behind"),
		book.SetSheetRow("Shown", "A1", &[]any{"MHz", "mW"}), book.SetSheetRow("Shown", "A2", &[]any{2437, 25.12}))
	workbook, writeErr := book.WriteToBuffer()
	if err = errors.Join(err, writeErr); err != nil {
		t.Fatal(err)
	}
	const sheet, preview = `ProgID="Excel.Sheet.12" r:id="book"`, "<picture 90x20>"
	equation := object(`ProgID="Equation.3" r:id="binary"`)
	for _, c := range []struct {
		name, body, want, gap string
		size                  int64
	}{
		{"workbook", object(sheet), "[MHz|mW; 2437|25.12]", "", 0},
		{"workbook past the size limit", object(sheet), preview, "--max-size", int64(workbook.Len()) + 2000},
		{"icon", object(sheet + ` DrawAspect="Icon"`), preview, "(paragraph 1) was not read: it is shown as an icon", 0},
		{"link", object(`ProgID="Excel.Sheet.12" r:id="outside"`), preview, "a link to another file", 0},
		{"old workbook", object(`ProgID="Excel.Sheet.8" r:id="binary"`), preview, "not in the .xlsx format", 0},
		{"within a calculation", section("RF exposure") + section("Results") + equation, preview, `(paragraph 3) of the kind "Equation.3"`, 0},
		{"elsewhere", section("RF exposure") + section("Photographs") + section("Uncertainty") + equation, preview, "", 0},
		{"a painted logo", section("RF exposure") + object(`ProgID="PBrush" r:id="binary"`), preview, "", 0},
	} {
		data := doctest.Zip(t, map[string]string{
			"word/document.xml": "<w:document><w:body>" + c.body + "</w:body></w:document>",
			"word/_rels/document.xml.rels": `<Relationships><Relationship Id="book" Target="a.xlsx"/><Relationship Id="binary" Target="b.bin"/>
				<Relationship Id="outside" Target="a.xlsx" TargetMode="External"/></Relationships>`,
			"word/a.xlsx": workbook.String(), "word/b.bin": "\xd0\xcf",
		})
		d, err := extract.Read(t.Context(), data, extract.Options{Limits: extract.Limits{FileSize: c.size}})
		if err != nil {
			t.Fatal(c.name, err)
		}
		got := doctest.Sketch(d.Blocks[strings.Count(c.body, "outlineLvl"):])
		if got != c.want || (len(d.Gaps) == 0) != (c.gap == "") || !strings.Contains(fmt.Sprint(d.Gaps), c.gap) {
			t.Errorf("%s: got %q and the gaps %v, want %q and %q", c.name, got, d.Gaps, c.want, c.gap)
		}
		if place := doctest.Place(d, "25.12"); c.want != preview && place != "Shown!B2" {
			t.Errorf("%s: the power is at %q", c.name, place)
		}
	}
}
