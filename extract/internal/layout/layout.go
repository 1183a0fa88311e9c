// Package layout turns the ink of pages into paragraphs, tables and pictures.
//
// Each page goes through the same steps: glyphs become words, drawn lines become
// lattices, scripts and fractions are tied to their lines, lattices take the words in
// their cells, and the remaining words form lines. Then, over all pages, running
// headers are set aside, borderless tables are found and cut tables are joined.
package layout

import (
	"cmp"
	"slices"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/ink"
)

// Document lays out pages, which may be a subset of a file, in ascending order.
// Its Pages are indexed by page number; those not given are zero.
func Document(inked []ink.Page) *doc.Document {
	d := &doc.Document{Format: doc.PDF}
	pages := make([]*page, 0, len(inked))
	for i := range inked {
		p := &inked[i]
		if p.Number < 1 {
			continue
		}
		for len(d.Pages) < p.Number {
			d.Pages = append(d.Pages, doc.Page{})
		}
		d.Pages[p.Number-1] = doc.Page{Width: float64(p.Width), Height: float64(p.Height), OCR: p.OCR}
		pages = append(pages, newPage(p))
	}
	margins := takeMargins(pages)
	var f flow
	for _, p := range pages {
		f.addPage(p)
	}
	f.flush()
	d.Blocks = slices.Concat(margins, f.blocks)
	return d
}

// page is one page, turned so that most of its text runs to the right.
type page struct {
	*ink.Page
	turn          ink.Direction // of most of its text
	width, height float32       // once turned
	bodySize      float32       // the commonest font size
	items         []item        // from top to bottom
	asides        []doc.Text    // watermarks and text along the edges
}

// item is a line, a ruled table or a picture, and the height that it takes.
type item struct {
	top, bottom float32
	line        *line
	table       *ruledTable
	picture     *ink.Rect // as displayed
}

func newPage(inked *ink.Page) *page {
	p := &page{Page: inked, turn: mainDirection(inked.Glyphs), width: inked.Width, height: inked.Height}
	if p.turn == ink.Upward || p.turn == ink.Downward {
		p.width, p.height = p.height, p.width
	}
	words, sideways := p.words()
	p.bodySize = commonestSize(words)
	level, upright := p.rules()
	lattices, bars := findLattices(level, upright)
	words = p.takeWatermarks(words)
	p.addPictures(words)
	markScripts(words)
	words = buildFormulas(words, bars, level)
	words, sideways = p.addTables(lattices, words, sideways)
	p.bodySize = max(p.bodySize, commonestSize(words)) // tables are often set smaller than the text
	lines := p.lines(words)
	markRuled(lines, level)
	for i := range lines {
		l := &lines[i]
		p.items = append(p.items, item{top: l.base - ascent*l.size, bottom: l.base + descent*l.size, line: l})
	}
	slices.SortStableFunc(p.items, func(a, b item) int { return cmp.Compare(a.order(), b.order()) })
	p.addSideways(sideways)
	return p
}

// order keeps lines in the order of their baselines, whatever their size.
func (it item) order() float32 {
	if it.line != nil {
		return it.line.base
	}
	return it.top
}

func abs(x float32) float32 { return max(x, -x) }
