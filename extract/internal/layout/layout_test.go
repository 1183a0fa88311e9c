package layout

import (
	"fmt"
	"strings"
	"testing"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/ink"
)

func expect(t *testing.T, want string, canvases ...*canvas) *doc.Document {
	t.Helper()
	var pages []ink.Page
	for _, c := range canvases {
		pages = append(pages, c.Page)
	}
	d := Document(pages)
	doctest.Check(t, d)
	if got := doctest.Sketch(d.Blocks); got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
	return d
}

type drawing struct {
	name, want string
	draw       func(c *canvas)
}

func expectEach(t *testing.T, drawings []drawing) {
	t.Helper()
	for _, d := range drawings {
		t.Run(d.name, func(t *testing.T) {
			c := newCanvas(1)
			d.draw(c)
			expect(t, d.want, c)
		})
	}
}

func TestWordsAndParagraphs(t *testing.T) {
	expectEach(t, []drawing{
		{"gaps are spaces, in any drawing order", "Gain 2  dBi", func(c *canvas) {
			c.text(150, 300, "dBi")
			c.text(c.text(50, 300, "Gain")+3, 300, "2")
		}},
		{"a space that takes no room is none", "2480", func(c *canvas) { c.text(c.text(50, 300, "24 ")-2.5, 300, "80") }},
		{"spaced letters are one word", "12.50", func(c *canvas) {
			for i, r := range "12.50" {
				c.text(50+7.5*float32(i), 300, string(r))
			}
		}},
		{"headings and paragraphs", "# 3.1 Test Result ¶ one\ntwo ¶ three", func(c *canvas) {
			c.text(50, 280, "3.1 Test Result")
			c.text(50, 300, "one")
			c.text(50, 312, "two")
			c.text(50, 340, "three")
		}},
		{"a value is no section number", "2.5 dBi Antenna", func(c *canvas) { c.text(50, 300, "2.5 dBi Antenna") }},
	})
}

func TestScriptsAndFormulas(t *testing.T) {
	expectEach(t, []drawing{
		{"scripts", "P_th = 10^(73.9 / 20) mW/cm^2", func(c *canvas) {
			x := c.sized(c.text(50, 300, "P"), 302, 7, "th")
			x = c.sized(c.text(x, 300, " = 10"), 296, 7, "73.9 / 20")
			c.sized(c.text(x, 300, " mW/cm"), 296, 7, "2")
		}},
		{"fraction", "S = (PG)/(4πR^2) = 0.1", func(c *canvas) {
			x := c.text(50, 300, "S = ")
			c.text(x+5, 294, "PG")
			c.rule(x, 297, x+20, 297)
			c.sized(c.text(x+1, 307, "4πR"), 303, 7, "2")
			c.text(x+23, 300, "= 0.1")
		}},
		{"radical sign with a bar", "2 × √(2.48 + 1) = 3.7", func(c *canvas) {
			x := c.text(50, 300, "2 × √")
			end := c.text(x, 300, "2.48 + 1")
			c.rule(x, 291, end, 291)
			c.text(end, 300, " = 3.7")
		}},
		{"fraction under a radical", "R = √((50)/(4π))", func(c *canvas) {
			x := c.text(50, 300, "R = √")
			c.rule(x, 285, x+12, 285)
			c.text(x+1, 294, "50")
			c.rule(x, 297, x+12, 297)
			c.text(x+1, 307, "4π")
		}},
		{"radical drawn as a path", "2 × √(2.48)", func(c *canvas) {
			x := c.text(50, 300, "2 ×") + 9
			c.rule(x, 291, c.text(x, 300, "2.48"), 291)
		}},
		{"an underline is no fraction bar", "Power\n12.5", func(c *canvas) {
			c.rule(50, 301, c.text(50, 300, "Power"), 301)
			c.text(52, 312, "12.5")
		}},
	})
}

func TestTurnedPagesReadAlikeAndKeepTheirBoxes(t *testing.T) {
	for d, want := range map[ink.Direction]doc.Box{
		ink.Rightward: {Left: 134, Top: 226, Right: 149, Bottom: 236},
		ink.Upward:    {Left: 226, Top: 451, Right: 236, Bottom: 466},
		ink.Leftward:  {Left: 451, Top: 564, Right: 466, Bottom: 574},
		ink.Downward:  {Left: 564, Top: 134, Right: 574, Bottom: 149},
	} {
		c := newCanvas(1)
		c.grid(gridLeft, gridTop, "Mode|Power", "FSK|1.5")
		c.turn(d)
		read := expect(t, "[Mode|Power; FSK|1.5]", c)
		if got := read.Locate(doc.Span{Cell: 3, End: 3}); got.Box != want || got.Page != 1 {
			t.Errorf("direction %d: the value is at %+v, want %+v", d, got, want)
		}
	}
}

func TestMarginsAreKeptOnce(t *testing.T) {
	var pages []*canvas
	for n := 1; n <= 3; n++ {
		c := newCanvas(n)
		c.grid(gridLeft, 20, fmt.Sprintf("Lumen Labs|Page %d of 3", n))
		c.text(50, 100, "Gain 2 dBi")
		c.text(50, 780, "Not to be copied")
		c.Images = []ink.Rect{{Left: 400, Top: 10, Right: 500, Bottom: 50}}
		mark := len(c.Glyphs)
		c.sized(200, 400, 60, "DRAFT")
		for i := range c.Glyphs[mark:] {
			c.Glyphs[mark+i].Direction = ink.Slanted
		}
		pages = append(pages, c)
	}
	expect(t, "~ Lumen Labs Page 1 of 3 ¶ ~ Not to be copied ¶ ~ DRAFT ¶ Gain 2 dBi ¶ Gain 2 dBi ¶ Gain 2 dBi", pages...)
}

func TestAFooterIsToldByItsPageNumber(t *testing.T) {
	var pages []*canvas
	for n := 1; n <= 2; n++ {
		c := newCanvas(n)
		c.text(50, 40, "the power is 4 dBm.")
		c.text(50, 780, fmt.Sprintf("LL-204 sheet %d (2)", n))
		pages = append(pages, c)
	}
	expect(t, "~ LL-204 sheet 1 (2) ¶ the power is 4 dBm.\nthe power is 4 dBm.", pages...)
}

func TestPictures(t *testing.T) {
	c := newCanvas(1)
	c.Images = []ink.Rect{
		{Left: 100, Top: 200, Right: 200, Bottom: 260}, {Left: 200, Top: 200, Right: 300, Bottom: 260}, // tiles
		{Left: 100, Top: 300, Right: 108, Bottom: 308}, // a bullet
		{Left: 40, Top: 380, Right: 400, Bottom: 500},  // a stamp behind text
	}
	c.text(50, 400, "all of this is printed over it")
	expect(t, "<picture 200x60> ¶ all of this is printed over it", c)
}

// FuzzDocument draws a page from five bytes at a time, and checks that its tables are
// sound and that no figure is lost or doubled.
func FuzzDocument(f *testing.F) {
	f.Add([]byte{3, 10, 50, 3, 3, 0, 12, 53, 1, 0, 0, 32, 53, 2, 0, 0, 12, 58, 3, 0, 0, 32, 58, 4, 0})
	f.Add([]byte{0, 10, 50, 5, 0, 0, 40, 50, 6, 0, 0, 10, 53, 1, 0, 0, 40, 53, 2, 0, 1, 10, 51, 5, 0, 4, 0, 0, 0, 0, 0, 10, 50, 1, 0})
	texts := []string{"Mode", "1", "2.50", "2402", "-3 dBm", "Power (dBm)", "Gain (dBi)", "(mW)", "√", "7 to", "=", "4 5 6", "Note:"}
	f.Fuzz(func(t *testing.T, data []byte) {
		c := newCanvas(1)
		var pages []ink.Page
		var drawn strings.Builder
		for ; len(data) >= 5; data = data[5:] {
			x, y, a, b := 4*float32(data[1]), 200+2*float32(data[2]%225), data[3], data[4] // clear of the margins, where repeats are dropped
			switch data[0] % 5 {
			case 0:
				text := texts[int(a)%len(texts)]
				c.sized(x, y, float32(10-b%4), text)
				drawn.WriteString(text)
			case 1:
				c.rule(x, y, x+4*float32(a), y)
			case 2:
				c.rule(x, y, x, y+4*float32(a))
			case 3:
				for range a%6 + 1 {
					c.grid(x, y, strings.Repeat("|", int(b%6)))
					y += cellHeight
				}
			default: // pages that do not follow one another, so that no repeated header is dropped
				pages, c = append(pages, c.Page), newCanvas(c.Number+2)
			}
		}
		d := Document(append(pages, c.Page))
		doctest.Check(t, d)
		doctest.CheckNoOverlap(t, d)
		if got, want := doctest.Figures(d.Blocks), doctest.Figures([]doc.Block{{Text: doc.Text{Content: drawn.String()}}}); got != want {
			t.Errorf("the figures 0 to 9 are counted %v times, want %v", got, want)
		}
	})
}

func BenchmarkDocument(b *testing.B) {
	for _, count := range []int{10, 100, 1000} {
		var pages []ink.Page
		for n := 1; n <= count; n++ {
			c := newCanvas(n)
			c.grid(gridLeft, 40, strings.Split(strings.Repeat("\nGFSK|2402|1.25|1.33|5|0.41", 36), "\n")[1:]...)
			pages = append(pages, c.Page)
		}
		b.Run(fmt.Sprint(count, "pages"), func(b *testing.B) {
			for b.Loop() {
				Document(pages)
			}
		})
	}
}
