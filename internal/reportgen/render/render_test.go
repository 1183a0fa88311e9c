package render

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"slices"
	"strings"
	"testing"
)

const inProse, inCell = 1, 2

func sample() Document {
	cells := func(texts ...string) []Cell {
		var row []Cell
		for _, s := range texts {
			row = append(row, Cell{Text: Plain(s)})
		}
		return row
	}
	t := Table{HeaderRows: 2, Rows: [][]Cell{
		cells("Transmitter name", "Power", ""), cells("", "(dBm)", "(mW)"), cells("A&B", "3,0", ""), cells("", "0", "1"),
	}}
	t.Rows[2][2].Text = Marked("2,0", inCell).Between("<", "")
	t.Merge(0, 0, 0, 1)
	t.Merge(0, 1, 1, 0)
	t.Merge(2, 0, 0, 1)
	return Document{Measure: 12, BreakWords: true, Blocks: []Block{
		{Kind: Paragraph, Text: Marked("1.5", inProse).Between("The √ of it is ", " m²")},
		{Kind: Grid, Table: t},
	}}
}

func save(t *testing.T, d Document, form Form) (string, Places) {
	t.Helper()
	data, places, err := Save(d, form)
	if err != nil {
		t.Fatal(err)
	}
	return string(data), places
}

func TestTextForms(t *testing.T) {
	for _, c := range []struct {
		form        Form
		holds       string
		prose, cell Place
	}{
		{
			FixedWidth, "Transmi   Power\ntter      (dBm)   (mW)\nname\nA&B       3,0     <2,0\n          0       1\n",
			Place{Line: 2, Character: 4}, Place{Line: 7, Character: 20},
		},
		{Tabbed, "A&B\t3,0\t<2,0\n\t0\t1\n", Place{Line: 2, Character: 4}, Place{Line: 6, Character: 10}},
		{Markdown, "|---|---|---|\n|  | (dBm) | (mW) |\n", Place{Line: 1, Character: 16}, Place{Line: 6, Character: 16}},
		{
			CSV, "\n,,\nTransmitter name,Power,\n,(dBm),(mW)\nA&B,\"3,0\",\"<2,0\"\n",
			Place{Line: 1, Character: 16, Row: 1, Column: 1}, Place{Line: 5, Character: 13, Row: 5, Column: 3},
		},
		{
			HTML, `<tr><td colspan="1" rowspan="2">A&amp;B</td><td>3,0</td><td>&lt;2,0</td></tr>`,
			Place{Line: 2, Character: 19, Paragraph: 1}, Place{Line: 6, Character: 65, Table: 1, Row: 3, Column: 3},
		},
	} {
		text, places := save(t, sample(), c.form)
		if !strings.Contains(text, c.holds) {
			t.Errorf("%s lacks\n%s\nin\n%s", c.form, c.holds, text)
		}
		if places[inProse] != c.prose || places[inCell] != c.cell {
			t.Errorf("%s: places are %#v", c.form, places)
		}
	}
}

func TestDOCXMergesCells(t *testing.T) {
	data, places := save(t, sample(), DOCX)
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	body, err := fs.ReadFile(archive, "word/document.xml")
	if err != nil {
		t.Fatal(err)
	}
	var document struct {
		Rows []struct {
			Cells []struct {
				Text string `xml:"p>r>t"`
			} `xml:"tc"`
		} `xml:"body>tbl>tr"`
	}
	if err := xml.Unmarshal(body, &document); err != nil {
		t.Fatal(err)
	}
	var lengths []int
	for _, row := range document.Rows {
		lengths = append(lengths, len(row.Cells))
	}
	if !slices.Equal(lengths, []int{2, 3, 3, 3}) || bytes.Count(body, []byte("<w:vMerge/>")) != 2 {
		t.Fatalf("cells are merged wrongly:\n%s", body)
	}
	if p := places[inCell]; p.Table != 1 || document.Rows[p.Row-1].Cells[p.Column-1].Text != "<2,0" {
		t.Errorf("the marked cell is not at %s", p)
	}
}

func TestPDFKeepsLongAndWideTablesOnThePage(t *testing.T) {
	const rows, columns = 150, 30
	table := Table{HeaderRows: 1}
	for r := range rows {
		row := make([]Cell, columns)
		for c := range row {
			row[c].Text = Marked("12.345", r*columns+c)
		}
		table.Rows = append(table.Rows, row)
	}
	_, places := save(t, Document{Blocks: []Block{{Kind: Grid, Table: table}}}, RuledPDF)
	if last := places[rows*columns-1]; len(places) != rows*columns || last.Page < 2 || last.X < a4Short {
		t.Errorf("%d places, the last at %s: want several landscape pages", len(places), last)
	}
	for _, p := range places {
		if p.X < pageMargin || p.X > a4Long-pageMargin || p.Y < pageMargin || p.Y > a4Short-pageMargin {
			t.Fatalf("a value at %s is outside the margins", p)
		}
	}
}

func TestUnknownFormIsRefused(t *testing.T) {
	if _, _, err := Save(sample(), "rtf"); err == nil || !strings.Contains(err.Error(), "rtf") {
		t.Errorf("the error is %v", err)
	}
}
