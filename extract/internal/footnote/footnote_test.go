package footnote

import (
	"testing"

	"rfaudit/extract/internal/doc"
)

func TestMarksAreToldFromPowers(t *testing.T) {
	for _, c := range []struct{ text, inCell, inParagraph string }{
		{"2.47^1", "2.47", "2.47"},
		{"2,47^2", "2,47", "2,47^2"},
		{"2.47^a", "2.47", "2.47^a"},
		{"2.47^(1))", "2.47", "2.47"},
		{"2.47^(1,2)", "2.47", "2.47^(1,2)"},
		{"-1.4^3", "-1.4", "-1.4^3"},
		{"14.0^(**) dBm", "14.0 dBm", "14.0 dBm"},
		{"14.0^2 dBm", "14.0 dBm", "14.0^2 dBm"},
		{"(is 2.47^(*)) or 3^(Note 2).", "(is 2.47) or 3.", "(is 2.47) or 3."},
		{"is 2.47^1.", "is 2.47.", "is 2.47."},
		{"10^1", "10", "10^1"},
	} {
		cell := doc.Cell{Text: doc.Text{Content: c.text}}
		blocks := []doc.Block{{Table: &doc.Table{Cells: []doc.Cell{cell}}}, {Text: cell.Text}}
		DropMarks(blocks)
		if inCell, inParagraph := blocks[0].Table.Cells[0].Text.Content, blocks[1].Text.Content; inCell != c.inCell || inParagraph != c.inParagraph {
			t.Errorf("%q gives %q in a cell and %q in a paragraph, want %q and %q", c.text, inCell, inParagraph, c.inCell, c.inParagraph)
		}
	}
}

func TestPowersStay(t *testing.T) {
	for _, power := range []string{"10^2", "2.5 × 10^1", "10^(7/10)", "10^1.4", "4π × 20^2", "20^2 cm^2", "2.4^0.5", "2.48^1/2", "2^8", "mW/cm^2", "2^nd", "P_1^2"} {
		text := doc.Text{Content: power}
		if drop(&text, true); text.Content != power {
			t.Errorf("%q became %q", power, text.Content)
		}
	}
}

func TestWhatFollowsAMarkKeepsItsPlace(t *testing.T) {
	var b doc.Builder
	b.Write("2.47¹ < 3.0^1 at 5 mm", doc.Run{Line: 1, Column: 1})
	d := doc.Document{Blocks: []doc.Block{{Text: b.Text()}}}
	DropMarks(d.Blocks)
	for start, want := range map[int]string{0: "1:1", len("2.47 < "): "1:9", len("2.47 < 3.0 at "): "1:18"} {
		if got := d.Locate(doc.Span{Start: start, End: start + 1}).String(); got != want {
			t.Errorf("byte %d of %q is at %s, want %s", start, d.Blocks[0].Text.Content, got, want)
		}
	}
}
