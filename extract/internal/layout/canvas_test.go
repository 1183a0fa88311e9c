package layout

import (
	"strings"

	"rfaudit/extract/internal/ink"
)

// canvas draws test pages in a font whose glyphs are half an em wide, and whose spaces a quarter.
type canvas struct{ ink.Page }

const (
	testSize                  = 10
	cellWidth, cellHeight     = 80, 20
	pageWidth, pageHeight     = 600, 800
	gridLeft, gridTop, inCell = 50, 200, 4
)

func newCanvas(number int) *canvas {
	return &canvas{ink.Page{Number: number, Width: pageWidth, Height: pageHeight}}
}

// sized draws text and returns where it ends.
func (c *canvas) sized(x, y, size float32, text string) float32 {
	for _, r := range text {
		advance := size / 2
		if r == ' ' {
			advance = size / 4
		}
		c.Glyphs = append(c.Glyphs, ink.Glyph{Rune: r, X: x, Y: y, Advance: advance, Size: size})
		x += advance
	}
	return x
}

func (c *canvas) text(x, y float32, text string) float32 { return c.sized(x, y, testSize, text) }

func (c *canvas) rule(x0, y0, x1, y1 float32) {
	c.Lines = append(c.Lines, ink.Rect{Left: x0 - 0.25, Top: y0 - 0.25, Right: x1 + 0.25, Bottom: y1 + 0.25})
}

func (c *canvas) box(x0, y0, x1, y1 float32) {
	c.rule(x0, y0, x1, y0)
	c.rule(x0, y1, x1, y1)
	c.rule(x0, y0, x0, y1)
	c.rule(x1, y0, x1, y1)
}

// grid draws a ruled table from rows such as "a|b|c". A cell "<" is merged with the one to its left, "^" with the one above.
func (c *canvas) grid(left, top float32, rows ...string) {
	for r, row := range rows {
		cells := strings.Split(row, "|")
		for k, text := range cells {
			x, y := left+float32(k*cellWidth), top+float32(r*cellHeight)
			if text != "<" {
				c.rule(x, y, x, y+cellHeight)
			}
			if text != "^" {
				c.rule(x, y, x+cellWidth, y)
			}
			if text != "<" && text != "^" {
				c.text(x+inCell, y+14, text)
			}
		}
		if r == 0 {
			c.box(left, top, left+float32(len(cells)*cellWidth), top+float32(len(rows)*cellHeight))
		}
	}
}

// keepLines drops the lines that do not pass a test.
func (c *canvas) keepLines(keep func(ink.Rect) bool) {
	var kept []ink.Rect
	for _, r := range c.Lines {
		if keep(r) {
			kept = append(kept, r)
		}
	}
	c.Lines = kept
}

func isLevel(r ink.Rect) bool { return r.Bottom-r.Top < 1 }

// turn makes the text of the page run in direction d.
func (c *canvas) turn(d ink.Direction) {
	if d == ink.Upward || d == ink.Downward {
		c.Width, c.Height = c.Height, c.Width
	}
	for i := range c.Glyphs {
		g := &c.Glyphs[i]
		g.X, g.Y = c.Displayed(d, g.X, g.Y)
		g.Direction = d
	}
	for i, r := range c.Lines {
		x0, y0 := c.Displayed(d, r.Left, r.Top)
		x1, y1 := c.Displayed(d, r.Right, r.Bottom)
		c.Lines[i] = ink.Between(x0, y0, x1, y1)
	}
}
