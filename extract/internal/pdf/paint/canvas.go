package paint

import (
	"math"
	"slices"

	"rfaudit/extract/internal/ink"
)

// Canvas collects the ink of one page at a time.
type Canvas struct {
	ink.Page
	// Invisible counts the glyphs that are not painted, and are kept as the text layer of a scan.
	Invisible int
	// Outlines counts the small filled curves, which is what text becomes when it is drawn without a font.
	Outlines int
	// Sources are the images that were drawn.
	Sources []Source
	// Disputed is set when the file gives other digits for some glyphs than their font does.
	Disputed bool
	// Decodable is set when a glyph is unknown that another reader may know.
	Decodable bool

	tints  []Colour // by glyph
	shapes []shape
	edges  Path // the outlines of the shapes
	groups []group
	meter  Meter
}

// Source is an image of the file, and the share of the page that it was drawn on.
type Source struct {
	ID    uint32 // 0 when it cannot be told from others
	Share float32
}

// Pen is where and how a canvas is painted.
type Pen struct {
	ToPage Matrix
	Clip   ink.Rect
	Ragged bool // the true clip is only a part of that rectangle
}

// width returns that of a line on the page.
func (p *Pen) width(lineWidth float64) float64 {
	return math.Abs(lineWidth) * math.Sqrt(math.Abs(p.ToPage.determinant()))
}

// Begin clears the canvas for a page that shows box after so many clockwise quarter turns, in units of so many points.
func (c *Canvas) Begin(box ink.Rect, turns int, unit float64) Pen {
	m := [4]Matrix{{A: unit, D: -unit}, {B: unit, C: unit}, {A: -unit, D: unit}, {B: -unit, C: -unit}}[turns&3]
	shown := m.Bounds(box)
	m.E, m.F = -float64(shown.Left), -float64(shown.Top)
	c.edges.Reset()
	*c = Canvas{Page: ink.Page{
		Width: shown.Right - shown.Left, Height: shown.Bottom - shown.Top,
		Glyphs: c.Glyphs[:0], Lines: c.Lines[:0], Images: c.Images[:0],
	}, Sources: c.Sources[:0], tints: c.tints[:0], shapes: c.shapes[:0], edges: c.edges, groups: c.groups}
	return Pen{ToPage: m, Clip: ink.Rect{Right: c.Width, Bottom: c.Height}}
}

// Keep returns a copy of the page that outlasts the next Begin.
func (c *Canvas) Keep() ink.Page {
	page := c.Page
	page.Glyphs, page.Lines, page.Images = slices.Clone(c.Glyphs), slices.Clone(c.Lines), slices.Clone(c.Images)
	// Invisible text with an image is what a scanner's own OCR leaves.
	page.OCR = len(c.Images) > 0 && 2*c.Invisible > len(c.Glyphs)
	page.DropOverprints()
	page.DropStruck()
	return page
}

// Style returns the size and direction of glyphs whose em square m maps to the page.
func Style(m Matrix) ink.Glyph {
	// The height across the baseline, so that slanting a font does not enlarge it.
	size := math.Abs(m.determinant()) / math.Sqrt(m.A*m.A+m.B*m.B)
	return ink.Glyph{Size: float32(size), Direction: ink.DirectionOf(m.A, m.B)}
}

// maxGlyphSize in points exceeds the largest page that PDF allows.
const maxGlyphSize = 20000

// Glyph keeps a glyph unless it is clipped away. The tests are worded so that NaN fails them.
func (c *Canvas) Glyph(pen *Pen, g ink.Glyph, tint Colour) {
	clip := &pen.Clip
	if g.Size > 0 && g.Size < maxGlyphSize && g.Advance < maxGlyphSize &&
		g.X+g.Size >= clip.Left && g.X-g.Size <= clip.Right && g.Y+g.Size >= clip.Top && g.Y-g.Size <= clip.Bottom {
		c.Glyphs, c.tints = append(c.Glyphs, g), append(c.tints, tint)
	}
}

// Respell replaces the glyphs from an index on, which stand on one line, by text that takes up the same room.
func (c *Canvas) Respell(first int, text []rune) {
	g, tint := c.Glyphs[first], c.tints[first]
	end := c.Glyphs[len(c.Glyphs)-1].Part(1, 1, 0, 0)
	dx, dy := (end.Left-g.X)/float32(len(text)), (end.Top-g.Y)/float32(len(text))
	c.Glyphs, c.tints, g.Advance = c.Glyphs[:first], c.tints[:first], max(dx, -dx, dy, -dy)
	for _, g.Rune = range text {
		c.Glyphs, c.tints = append(c.Glyphs, g), append(c.tints, tint)
		g.X, g.Y = g.X+dx, g.Y+dy
	}
}

// Image records an image, which fills the unit square. Printer drivers cut a picture
// into strips, which are joined again, and draw ruling lines as thin images.
func (c *Canvas) Image(pen *Pen, id uint32, opaque bool) {
	r, shown := pen.ToPage.Bounds(ink.Rect{Right: 1, Bottom: 1}).Intersect(pen.Clip)
	if !shown {
		return
	}
	c.imageArea(pen, r, opaque)
	c.Sources = append(c.Sources, Source{id, (r.Right - r.Left) * (r.Bottom - r.Top) / (c.Width * c.Height)})
	switch image, line := len(c.Images)-1, len(c.Lines)-1; {
	case image >= 0 && join(&c.Images[image], r):
	case !isThin(r):
		c.Images = append(c.Images, r)
	case line >= 0 && join(&c.Lines[line], r):
		if strips := c.Lines[line]; !isThin(strips) {
			c.Lines, c.Images = c.Lines[:line], append(c.Images, strips)
		}
	default:
		c.Lines = append(c.Lines, r)
	}
}

// join extends r by a strip of its own width that lies right above or below it.
func join(r *ink.Rect, strip ink.Rect) bool {
	near := func(a, b float32) bool { return a-b < 0.5 && b-a < 0.5 }
	if !near(r.Left, strip.Left) || !near(r.Right, strip.Right) || !near(r.Bottom, strip.Top) && !near(r.Top, strip.Bottom) {
		return false
	}
	r.Top, r.Bottom = min(r.Top, strip.Top), max(r.Bottom, strip.Bottom)
	return true
}
