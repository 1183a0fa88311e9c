package layout

import (
	"strings"
	"testing"

	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/ink"
)

const plainTable = "[Mode|Freq (MHz)|Power (dBm); FSK|903|1.5; CSS|927|2.5]"

func drawPlain(c *canvas) {
	c.grid(gridLeft, gridTop, "Mode|Freq (MHz)|Power (dBm)", "FSK|903|1.5", "CSS|927|2.5")
}

func TestBordersOfEveryKindGiveTheSameTable(t *testing.T) {
	const right = gridLeft + 3*cellWidth
	for name, restyle := range map[string]func(*canvas){
		"full":       func(*canvas) {},
		"none":       func(c *canvas) { c.Lines = nil },
		"level only": func(c *canvas) { c.keepLines(isLevel) },
		"open sides": func(c *canvas) {
			c.keepLines(func(r ink.Rect) bool { return isLevel(r) || r.Left > gridLeft && r.Right < right })
		},
		"upright lines in the header only": func(c *canvas) {
			c.keepLines(func(r ink.Rect) bool { return isLevel(r) || r.Top < gridTop })
		},
		"one upright line": func(c *canvas) {
			c.keepLines(func(r ink.Rect) bool { return isLevel(r) || r.Left < gridLeft+cellWidth })
		},
		"double": func(c *canvas) { c.box(gridLeft-2, gridTop-2, right+2, gridTop+3*cellHeight+2) },
		"in a page frame": func(c *canvas) {
			c.box(20, 20, 580, 780)
			c.rule(20, 60, 580, 60)
			c.rule(300, 20, 300, 60)
		},
	} {
		t.Run(name, func(t *testing.T) {
			c := newCanvas(1)
			drawPlain(c)
			restyle(c)
			expect(t, plainTable, c)
		})
	}
}

func TestRuledTables(t *testing.T) {
	expectEach(t, []drawing{
		{"merged cells", "[Mode{2x1}|Power{1x2}; |dBm|mW; FSK{2x1}|0|1; |3|2]", func(c *canvas) {
			c.grid(gridLeft, gridTop, "Mode|Power|<", "^|dBm|mW", "FSK|0|1", "^|3|2")
		}},
		{"a row that holds several", "[Mode|MHz|dBm; FSK{2x1}|903|1.5; |927|2.5]", func(c *canvas) {
			c.grid(gridLeft, gridTop, "Mode|MHz|dBm", "FSK|903|1.5", "^|^|^")
			c.text(gridLeft+cellWidth+inCell, gridTop+54, "927")
			c.text(gridLeft+2*cellWidth+inCell, gridTop+54, "2.5")
		}},
		{"values in two units are one row", "[Power|Gain; 10 dBm\n10 mW|2.0\n(3 dBi)]", func(c *canvas) {
			c.grid(gridLeft, gridTop, "Power|Gain", "10 dBm|2.0", "^|^")
			c.text(gridLeft+inCell, gridTop+46, "10 mW")
			c.text(gridLeft+cellWidth+inCell, gridTop+46, "(3 dBi)")
		}},
		{"a number too long for its cell", "[Mode|S; FSK|0.0000123456789]", func(c *canvas) {
			c.grid(gridLeft, gridTop, "Mode|S", "FSK|0.00001234567", "^|^")
			c.text(gridLeft+cellWidth+inCell, gridTop+46, "89")
		}},
		{"a name written up the page", "[Mode|Gain; FSK|2]", func(c *canvas) {
			c.grid(gridLeft, gridTop, "Mode|", "^|^", "FSK|2")
			for i, r := range "Gain" {
				c.Glyphs = append(c.Glyphs, ink.Glyph{Rune: r, X: 170, Y: gridTop + 30 - 5*float32(i), Advance: 5, Size: 10, Direction: ink.Upward})
			}
		}},
		{"a table in a cell", "Results ¶ " + plainTable, func(c *canvas) {
			c.box(10, 160, 400, 300)
			c.rule(40, 160, 40, 300)
			c.text(50, 180, "Results")
			drawPlain(c)
		}},
		{"a box around text", "Keep 20 cm away.", func(c *canvas) {
			c.grid(gridLeft, gridTop, "Keep 20 cm away.|<|")
		}},
	})
}

func TestPageBreaks(t *testing.T) {
	for _, c := range []struct {
		name   string
		number int // of the second page
		rows   []string
		want   string
	}{
		{"header repeated", 2, []string{"Mode|Power", "CSS|3"}, "[Mode|Power; FSK{2x1}|1; |2; CSS|3]"},
		{"merged cell cut", 2, []string{"|3", "CSS|4"}, "[Mode|Power; FSK{3x1}|1; |2; |3; CSS|4]"},
		{"another header", 2, []string{"Mode|Gain", "CSS|3"}, "[Mode|Power; FSK{2x1}|1; |2] ¶ [Mode|Gain; CSS|3]"},
		{"other columns", 2, []string{"CSS|3|4"}, "[Mode|Power; FSK{2x1}|1; |2] ¶ [CSS|3|4]"},
		{"a page between", 3, []string{"CSS|3"}, "[Mode|Power; FSK{2x1}|1; |2] ¶ [CSS|3]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			first, second := newCanvas(1), newCanvas(c.number)
			first.grid(gridLeft, 600, "Mode|Power", "FSK|1", "^|2")
			second.grid(gridLeft, gridTop, c.rows...)
			expect(t, c.want, first, second)
		})
	}
}

func TestBorderlessTableRunsOverPageBreakAndMargins(t *testing.T) {
	for _, rows := range [][]string{{"CSS|927|2.5"}, {"Mode|Freq (MHz)|Power (dBm)", "CSS|927|2.5"}} {
		first, second := newCanvas(1), newCanvas(2)
		first.grid(gridLeft, 600, "Mode|Freq (MHz)|Power (dBm)", "FSK|903|1.5")
		second.grid(gridLeft, gridTop, rows...)
		first.Lines, second.Lines = nil, nil
		first.text(300, 780, "Page 1")
		second.text(300, 780, "Page 2")
		expect(t, "~ Page 1 ¶ "+plainTable, first, second)
	}
}

func TestATableRuledOnlyBetweenItsColumnsIsReadByAlignment(t *testing.T) {
	c := newCanvas(1)
	drawPlain(c)
	c.keepLines(func(r ink.Rect) bool { return !isLevel(r) })
	c.box(gridLeft, gridTop, gridLeft+3*cellWidth, gridTop+3*cellHeight)
	expect(t, plainTable, c)
}

func TestABorderlessTableEndsAtALargerHeading(t *testing.T) {
	c := newCanvas(1)
	drawPlain(c)
	c.sized(gridLeft+inCell, gridTop+3*cellHeight+14, 14, "Results")
	c.grid(gridLeft, gridTop+4*cellHeight, "OOK|433|0.5", "ASK|315|3.5") // they keep to its columns
	c.Lines = nil
	const want = plainTable + " ¶ # Results ¶ "
	if got := doctest.Sketch(Document([]ink.Page{c.Page}).Blocks); !strings.HasPrefix(got, want) {
		t.Errorf("got %q, want it to start with %q", got, want)
	}
}
