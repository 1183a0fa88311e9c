package place

import (
	"strings"
	"testing"

	"rfaudit/extract"
)

func TestName(t *testing.T) {
	const head = "| Mode | Frequency (MHz) | Power (mW) | Result |\n|-|-|-|-|\n"
	for name, test := range map[string]struct{ report, want string }{
		"caption above": {
			"Table 3: Exclusion\n\n" + head + "| BLE | 2402 | 2.5 | 0.77 |",
			"line 5, “Table 3: Exclusion”, row “BLE, 2402 MHz”, column “Result”",
		},
		"caption below": {
			head + "| BLE | 2402 | 2.5 | 0.77 |\n\nTable 4. Exclusion",
			"line 3, “Table 4. Exclusion”, row “BLE, 2402 MHz”, column “Result”",
		},
		"a sentence is no caption": {
			"# Results\n\nTable 3 shows them.\n\n" + head + "| BLE | 2402 | 2.5 | 0.77 |",
			"line 7, table under “Results”, row “BLE, 2402 MHz”, column “Result”",
		},
		"rows of one name": {
			head + "| BLE | 2402 | 2.1 | 0.65 |\n| BLE | 2402 | 2.5 | 0.77 |",
			"line 4, 1st table, row 2 (“BLE, 2402 MHz”), column “Result”",
		},
		"merged cells": {
			"<html><table><tr><td colspan=4>Body<tr><td rowspan=2>Mode<td rowspan=2>Channel<td colspan=2>Power<tr><td>dBm<td>mW" +
				"<tr><td rowspan=2>LoRa<td>1<td>0<td>1.0<tr><td>8<td>-1.1<td>0.77</table>",
			"“Body”, row “LoRa, Channel 8”, column “Power mW”",
		},
		"a table on its side": {
			"| Frequency (MHz) | 2402 | 2480 |\n|-|-|-|\n| Density (mW/cm²) | 0.5 | 0.77 |",
			"line 3, 1st table, row “Density (mW/cm²)”, column “Frequency (MHz) 2480”",
		},
		"prose": {"4.2 Calculation\n\nThe result is 0.77.", "line 3, under “4.2 Calculation”"},
	} {
		d, err := extract.Read(t.Context(), []byte(test.report), extract.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := NewNamer(d).Name(locate(d, "0.77")).String(); !strings.HasSuffix(got, test.want) {
			t.Errorf("%s: got %s, want %s", name, got, test.want)
		}
	}
}

func TestTablesOfOnePageAreToldApart(t *testing.T) {
	table := func(value string) extract.Block {
		cells := []extract.Cell{{RowSpan: 1, ColumnSpan: 1}, {Row: 1, RowSpan: 1, ColumnSpan: 1}}
		cells[0].Text.Content, cells[1].Text.Content = "Result", value
		return extract.Block{Kind: extract.Grid, Table: &extract.Table{Rows: 2, Columns: 1, Cells: cells}}
	}
	d := &extract.Document{Blocks: []extract.Block{{Kind: extract.Heading}, table("0.65"), table("0.77")}}
	d.Blocks[0].Text.Content = "Results"
	if got := NewNamer(d).Name(locate(d, "0.77")).String(); got != "2nd table (under “Results”), row 1, column “Result”" {
		t.Error(got)
	}
}

func TestPlaceOutsideTheDocumentKeepsItsPage(t *testing.T) {
	at := extract.Location{Page: 3, Span: extract.Span{Block: 7, End: 2}}
	for _, d := range []*extract.Document{nil, {}} {
		if got := NewNamer(d).Name(at).String(); got != "page 3" {
			t.Errorf("got %q", got)
		}
	}
}

func locate(d *extract.Document, text string) extract.Location {
	for b := range d.Blocks {
		cells := 1
		if table := d.Blocks[b].Table; table != nil {
			cells = len(table.Cells)
		}
		for c := range cells {
			if at := strings.Index(d.TextAt(extract.Span{Block: b, Cell: c}).Content, text); at >= 0 {
				return d.Locate(extract.Span{Block: b, Cell: c, Start: at, End: at + len(text)})
			}
		}
	}
	return extract.Location{}
}
