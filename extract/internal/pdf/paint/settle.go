package paint

import (
	"slices"

	"rfaudit/extract/internal/ink"
)

// Meter counts work, and panics when there has been too much of it.
type Meter interface{ Spend(steps int) }

const testsPerStep, groupSize = 16, 32

// Settle ends a page. It drops the glyphs that the eye does not see: those that are covered,
// have the colour of their ground, or leave no mark and are not the text layer of a scan.
func (c *Canvas) Settle(meter Meter) {
	c.meter, c.groups = meter, c.groups[:0]
	for i := range c.shapes {
		if s := &c.shapes[i]; s.Opaque && !isThin(s.box) && c.hideBy(i) {
			c.eraseLines(s)
		}
	}
	painted, layered := 0, 0
	for i, tint := range c.tints {
		switch {
		case tint == unseen:
		case tint == Clear:
			layered++
		case tint == Stencil && !c.isPaintedOver(i), tint.Matches(White) && !c.hasGround(i, 0):
			c.tints[i] = unseen
		default:
			painted++
		}
	}
	if layered > 0 {
		c.settleTextLayer(painted, layered)
	}
	if painted+c.Invisible < len(c.Glyphs) {
		c.dropUnseen()
	}
	c.Lines = slices.DeleteFunc(c.Lines, func(r ink.Rect) bool { return r == erased })
}

func (c *Canvas) dropUnseen() {
	kept := c.Glyphs[:0]
	for i, g := range c.Glyphs {
		if c.tints[i] != unseen {
			kept = append(kept, g)
		}
	}
	c.Glyphs = kept
}

// hideBy marks the glyphs that an opaque shape covers, or that vanish on it. It reports whether it covers any.
func (c *Canvas) hideBy(index int) (covers bool) {
	s := &c.shapes[index]
	c.formGroups()
	c.meter.Spend(len(c.groups) / testsPerStep)
	for n := range c.groups {
		if c.groups[n].isSafeFrom(s, n*groupSize) {
			continue
		}
		c.meter.Spend(groupSize / testsPerStep)
		for i := n * groupSize; i < min((n+1)*groupSize, len(c.Glyphs)); i++ {
			g, tint, under := &c.Glyphs[i], c.tints[i], i < s.glyphs
			switch {
			case tint == Clear && s.Colour == pixels: // a text layer may lie under its scan
			case under && c.holds(s, g.Core()):
				c.tints[i], covers = unseen, covers || g.Rune > ' '
			case !under && tint.Matches(s.Colour) && c.holds(s, g.Core()) && !c.hasGround(i, index+1):
				c.tints[i] = unseen
			}
		}
	}
	return covers
}

// group sums up groupSize glyphs in a row, which spares most shapes a look at each of them.
type group struct {
	box     ink.Rect
	tint    Colour
	uniform bool // all have that tint
}

func (c *Canvas) formGroups() {
	for start := len(c.groups) * groupSize; start < len(c.Glyphs); start += groupSize {
		end := min(start+groupSize, len(c.Glyphs))
		first := &c.Glyphs[start]
		box, reach := ink.Rect{Left: first.X, Top: first.Y, Right: first.X, Bottom: first.Y}, float32(0)
		for i := start; i < end; i++ {
			g := &c.Glyphs[i]
			widen(&box.Left, &box.Right, g.X)
			widen(&box.Top, &box.Bottom, g.Y)
			if g.Size > reach {
				reach = g.Size
			}
		}
		tint := c.tints[start]
		c.groups = append(c.groups, group{
			box:  ink.Rect{Left: box.Left - reach, Top: box.Top - reach, Right: box.Right + reach, Bottom: box.Bottom + reach},
			tint: tint, uniform: !slices.ContainsFunc(c.tints[start:end], func(t Colour) bool { return t != tint }),
		})
	}
}

// widen is min and max, without the care for NaN that makes them slow.
func widen(low, high *float32, x float32) {
	if x < *low {
		*low = x
	} else if x > *high {
		*high = x
	}
}

// isSafeFrom reports whether a shape can hide none of the group that starts at a glyph.
func (g *group) isSafeFrom(s *shape, start int) bool {
	apart := g.box.Left > s.box.Right || g.box.Right < s.box.Left || g.box.Top > s.box.Bottom || g.box.Bottom < s.box.Top
	return apart || start >= s.glyphs && g.uniform && !g.tint.Matches(s.Colour)
}

// erased stands for a line until all shapes have had their turn, since they count the lines before them.
var erased = ink.Rect{Left: -1, Right: -1}

// eraseLines takes the lines of a covered table away with its text.
func (c *Canvas) eraseLines(cover *shape) {
	c.meter.Spend(cover.lines / testsPerStep)
	for i, r := range c.Lines[:min(cover.lines, len(c.Lines))] {
		if c.holds(cover, r) {
			c.Lines[i] = erased
		}
	}
}

// hasGround reports whether a glyph stands out from one of the shapes from an index on.
func (c *Canvas) hasGround(glyph, from int) bool {
	return c.meets(glyph, from, func(s *shape) bool { return s.glyphs <= glyph && !s.Colour.Matches(c.tints[glyph]) })
}

func (c *Canvas) isPaintedOver(glyph int) bool {
	return c.meets(glyph, 0, func(s *shape) bool { return s.glyphs > glyph })
}

// meets reports whether a glyph touches one of the shapes that count, from an index on.
func (c *Canvas) meets(glyph, from int, counts func(*shape) bool) bool {
	c.meter.Spend((len(c.shapes) - from) / testsPerStep)
	core := c.Glyphs[glyph].Core()
	for i := from; i < len(c.shapes); i++ {
		if s := &c.shapes[i]; counts(s) && c.touches(s, core) {
			return true
		}
	}
	return false
}

// settleTextLayer keeps unpainted glyphs only where they are most of the page's text, and stand for
// what it shows otherwise: an image, or letters drawn as shapes.
func (c *Canvas) settleTextLayer(painted, layered int) {
	outlined := 2*c.Outlines > layered
	for i, tint := range c.tints {
		if tint == Clear && !outlined && !c.meets(i, 0, func(s *shape) bool { return s.Colour == pixels }) {
			c.tints[i] = unseen
			layered--
		}
	}
	if layered > painted {
		c.Invisible = layered
		return
	}
	for i, tint := range c.tints {
		if tint == Clear {
			c.tints[i] = unseen
		}
	}
}
