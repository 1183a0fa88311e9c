package grid

import (
	"strings"
	"testing"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
)

// sheet reads rows divided by ";" and cells divided by "|".
func sheet(text string) (rows []Row) {
	for number, line := range strings.Split(text, ";") {
		var row Row
		for column, content := range strings.Split(line, "|") {
			if content != "" {
				row = append(row, doc.Cell{Row: number, Column: column, RowSpan: 1, ColumnSpan: 1, Text: doc.Text{Content: content}})
			}
		}
		if row != nil {
			rows = append(rows, row)
		}
	}
	return rows
}

func TestSplit(t *testing.T) {
	for _, c := range []struct{ name, sheet, want string }{
		{"title and note", "Title;f|P|S;1|2|3;Note", "Title ¶ [f|P|S; 1|2|3] ¶ Note"},
		{"margins are dropped", ";||f|P;||1|2", "[f|P; 1|2]"},
		{"empty rows within a table", "f|P|S;;|mW|W;;1|2|3;;;4|5|6", "[f|P|S; |mW|W; 1|2|3; 4|5|6]"},
		{"a new header", "f|P|S;1|2|3;;f|G|R;4|5|6", "[f|P|S; 1|2|3] ¶ [f|G|R; 4|5|6]"},
		{"a header with a number", "Model|AB;;f|P|1-g SAR;1|2|3", "[Model|AB] ¶ [f|P|1-g SAR; 1|2|3]"},
		{"a title between tables", "f|P|S;1|2|3;Wi-Fi;f|P|S;4|5|6", "[f|P|S; 1|2|3] ¶ Wi-Fi ¶ [f|P|S; 4|5|6]"},
		{"a band between rows", "f|P|S;1|2|3;;Band 5;4|5|6", "[f|P|S; 1|2|3; Band 5; 4|5|6]"},
		{"a header over some columns", "|Power;f|dBm|mW;1|2|3", "[|Power; f|dBm|mW; 1|2|3]"},
		{"a lone unit", "f|P|S;|mW;1|2|3", "[f|P|S; |mW; 1|2|3]"},
		{"inputs below a table", "Mode|f|P|G|S;BT|1|2|3|4;;Distance|20", "[Mode|f|P|G|S; BT|1|2|3|4] ¶ [Distance|20]"},
		{"inputs right above a table", "Model|AB;Distance|20|cm;Mode|f|P|G|S;BT|1|2|3|4", "[Model|AB; Distance|20|cm] ¶ [Mode|f|P|G|S; BT|1|2|3|4]"},
		{"a narrow top level of a header", "Mode|Power;|a|b|c|d;BT|1|2|3|4", "[Mode|Power; |a|b|c|d; BT|1|2|3|4]"},
		{"labelled rows set apart", "f|1|MHz;;P|2|mW;;f|3|MHz", "[f|1|MHz; P|2|mW] ¶ [f|3|MHz]"},
		{"labelled rows under titles", "BT;f|1|MHz;LTE;f|3|MHz", "BT ¶ [f|1|MHz] ¶ LTE ¶ [f|3|MHz]"},
	} {
		blocks := Split(sheet(c.sheet))
		if got := doctest.Sketch(blocks); got != c.want {
			t.Errorf("%s:\n got %q\nwant %q", c.name, got, c.want)
		}
		doctest.Check(t, &doc.Document{Blocks: blocks})
	}
}

func TestMarkupBoundsSpans(t *testing.T) {
	var m Markup
	text := []doc.Block{{Text: doc.Text{Content: "x"}}}
	m.Add(text, 1, 1)
	m.Add(text, 1<<30, 1)
	m.Add(text, -1, 1<<30)
	m.NextRow()
	m.Add(text, 1, 3) // stops at the tall cell
	if got, want := doctest.Sketch(m.Blocks()), "[x|x{2x1}|x{1x998}; x]"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
