package pdf

import (
	"slices"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/paint"
)

// condition tells whether a page's text can be read from its glyphs.
type condition uint8

const (
	legible      condition = iota
	onStationery           // legible, and printed over an image that fills the page
	stamped                // an image that fills the page, and a line or two of text
	scanned
	cover    // a first page without text of its own, before pages of text
	outlined // its letters are drawn as shapes
	garbled  // a font does not tell what its glyphs mean
)

func (c condition) needsOCR() bool { return c != legible && c != onStationery }

// isPicture reports whether the page has next to no text but what OCR may find.
func (c condition) isPicture() bool { return c.needsOCR() && c != garbled }

// problem words a condition that needs OCR.
func (c condition) problem() string {
	switch c {
	case outlined:
		return "the page's text is drawn as shapes"
	case garbled:
		return "some of the page's text is in a font that cannot be decoded"
	default:
		return "the page is an image"
	}
}

// Shares of a page that images cover.
const someOfPage, wholePage = 0.15, 0.85

// conditionOf tells a scan from a page with a picture by how little text stands beside the image.
func conditionOf(c *paint.Canvas) condition {
	const (
		pageNumberLetters, stampLetters = 16, 100
		manyOutlines                    = 300
	)
	letters := 0
	for i := 0; i < len(c.Glyphs) && letters <= stampLetters; i++ {
		if g := &c.Glyphs[i]; g.Rune > ' ' && g.Direction != ink.Slanted {
			letters++
		}
	}
	covered := coverage(&c.Page)
	switch {
	case letters <= pageNumberLetters && covered >= someOfPage:
		return scanned
	case letters <= stampLetters && covered >= wholePage:
		return stamped
	case letters <= stampLetters && c.Outlines >= manyOutlines:
		return outlined
	case undecoded(c.Glyphs) > 0:
		return garbled
	case covered >= wholePage && 2*c.Invisible < len(c.Glyphs):
		return onStationery
	}
	return legible
}

func coverage(p *ink.Page) (share float32) {
	for _, r := range p.Images {
		share += (r.Right - r.Left) * (r.Bottom - r.Top) / (p.Width * p.Height)
	}
	return share
}

// reconsider corrects the conditions of pages by what the rest of the file shows.
func reconsider(pages []page) {
	stationery := slices.ContainsFunc(pages, func(p page) bool { return p.condition == onStationery })
	letterhead := letterheadOf(pages)
	for i := range pages {
		switch p := &pages[i]; {
		case stationery && p.condition == stamped:
			p.condition = onStationery
		case p.condition == scanned && len(p.sources) > 0 && shareBeyond(letterhead, p.sources) < someOfPage:
			p.condition = legible
		}
	}
	const fewestBodyPages = 3
	first, body := &pages[0], pages[1:]
	if first.condition.isPicture() && !first.exposure && len(body) >= fewestBodyPages && !body[0].condition.needsOCR() {
		first.condition = cover
	}
}

// letterheadOf returns the images that stand on pages of text: logos, signatures, seals and watermarks.
func letterheadOf(pages []page) map[uint32]bool {
	images := map[uint32]bool{}
	for i := range pages {
		for _, source := range pages[i].sources {
			if source.ID != 0 && !pages[i].condition.needsOCR() {
				images[source.ID] = true
			}
		}
	}
	return images
}

func shareBeyond(letterhead map[uint32]bool, sources []paint.Source) (share float32) {
	for _, source := range sources {
		if !letterhead[source.ID] {
			share += source.Share
		}
	}
	return share
}

// undecoded counts the unknown glyphs that stand in runs as long as a word, or beside the point of a number.
// Other lone ones are signs and bullets, which later stages do without.
func undecoded(glyphs []ink.Glyph) int {
	const shortestWord = 4
	count, run := 0, 0
	for i := range glyphs {
		switch g := &glyphs[i]; {
		case g.Rune != font.Unknown || g.Direction == ink.Slanted:
			run = 0
		case run+1 >= shortestWord, isDecimal(glyphs[i:]), isDecimal(glyphs[max(i-2, 0):]) && i >= 2:
			count++
		default:
			run++
		}
	}
	return count
}

// isDecimal reports whether glyphs start with a decimal mark between two that are digits, or may be.
func isDecimal(glyphs []ink.Glyph) bool {
	mayBeDigit := func(g ink.Glyph) bool { return isDigit(g.Rune) || g.Rune == font.Unknown }
	return len(glyphs) >= 3 && mayBeDigit(glyphs[0]) && (glyphs[1].Rune == '.' || glyphs[1].Rune == ',') && mayBeDigit(glyphs[2])
}

func isBlank(c *paint.Canvas) bool { return len(c.Glyphs)+len(c.Images)+c.Outlines == 0 }
