package review

import (
	"slices"

	"rfaudit/extract"
)

// The size of a crop, in points.
const (
	cropReach      = 30  // above and below a value: two lines of text
	headingsReach  = 170 // a table's headings this far above a value are shown with the rows between
	headingsHeight = 70  // at most, when they are shown apart
	cropPadding    = 12
	cropMinWidth   = 340
	cropZoom       = 1.5 // CSS pixels to the point
)

// crop is the part of a drawn page around a finding.
type crop struct {
	Sheet string // the ID of the page's image
	// Strips are the lines around the value and, before them, its table's headings if those are far above.
	Strips []rectangle
	Width  int     // in CSS pixels
	Inputs []*mark // those on this page
}

func newCrop(sh *sheet, d *extract.Document, m *mark) *crop {
	value, index := m.Location.Box, m.Location.Span.Block
	block := value
	for _, word := range wordsOn(sh.Number, d.Blocks[index:index+1]) {
		block = block.Union(word)
	}
	words := wordsOn(sh.Number, d.Blocks)
	around := linesAround(value, block, words)
	strips := []extract.Box{around}
	if d.Blocks[index].Table != nil {
		strips = withHeadings(around, block, sh)
	}
	c := &crop{Sheet: sh.ID, Width: int((around.Right - around.Left) * cropZoom)}
	for _, strip := range strips {
		c.Strips = append(c.Strips, newRectangle(betweenLines(strip, words, value), 0))
	}
	c.Inputs = slices.DeleteFunc(slices.Clone(m.Inputs), func(in *mark) bool { return in.Location.Page != sh.Number })
	return c
}

// linesAround returns a strip around a value that is as wide as its block and as any line within reach.
func linesAround(value, block extract.Box, words []extract.Box) extract.Box {
	strip := extract.Box{Left: block.Left, Right: block.Right, Top: value.Top - cropReach, Bottom: value.Bottom + cropReach}
	for _, word := range words {
		if strip.Top <= word.Top && word.Bottom <= strip.Bottom {
			strip = strip.Union(word)
		}
	}
	padding := max(cropPadding, (cropMinWidth-(strip.Right-strip.Left))/2)
	strip.Left, strip.Right = max(strip.Left-padding, 0), strip.Right+padding
	return strip
}

// withHeadings fits a strip to its table, and adds the top of the table down to its first mark.
func withHeadings(strip, table extract.Box, sh *sheet) []extract.Box {
	strip.Bottom = min(strip.Bottom, table.Bottom+cropPadding)
	headings := strip
	headings.Top = table.Top - cropPadding
	if strip.Top+cropReach-table.Top <= headingsReach {
		return []extract.Box{headings}
	}
	headings.Bottom = table.Top + headingsHeight
	for _, m := range sh.Marks {
		if top := m.Location.Box.Top; top > table.Top+cropPadding {
			headings.Bottom = min(headings.Bottom, top)
		}
	}
	return []extract.Box{headings, strip}
}

// betweenLines pulls a strip's top and bottom in from lines of text that they would cut, but never past the value.
func betweenLines(strip extract.Box, words []extract.Box, value extract.Box) extract.Box {
	inner := strip
	for _, word := range words {
		besideValue := word.Top < value.Bottom && value.Top < word.Bottom
		if besideValue || word.Right < strip.Left || word.Left > strip.Right {
			continue
		}
		if word.Top < strip.Top && strip.Top < word.Bottom {
			inner.Top = max(inner.Top, word.Bottom)
		}
		if word.Top < strip.Bottom && strip.Bottom < word.Bottom {
			inner.Bottom = min(inner.Bottom, word.Top)
		}
	}
	if inner.Top >= inner.Bottom { // words written up the page span the whole strip
		return strip
	}
	return inner
}

// wordsOn returns the boxes of the blocks' text on one page.
func wordsOn(page int, blocks []extract.Block) []extract.Box {
	var words []extract.Box
	for b := range blocks {
		cells := []extract.Cell{{Text: blocks[b].Text}}
		if table := blocks[b].Table; table != nil {
			cells = table.Cells
		}
		for i := range cells {
			for _, run := range cells[i].Text.Runs {
				if run.Page == page {
					words = append(words, run.Box)
				}
			}
		}
	}
	return words
}
