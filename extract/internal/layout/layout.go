// Package layout turns the ink of pages into paragraphs, tables and pictures.
package layout

import (
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/ink"
)

// Document lays out pages, which may be a subset of a file, in ascending order.
// Its Pages are indexed by page number; those not given are zero.
func Document(pages []ink.Page) *doc.Document {
	d := &doc.Document{Format: doc.PDF}
	var b doc.Builder
	for _, p := range pages {
		for len(d.Pages) < p.Number {
			d.Pages = append(d.Pages, doc.Page{})
		}
		d.Pages[p.Number-1] = doc.Page{Width: float64(p.Width), Height: float64(p.Height), OCR: p.OCR}
		for i, g := range p.Glyphs {
			if i > 0 && g.Y-p.Glyphs[i-1].Y > g.Size/2 {
				b.Insert("\n")
			}
			box := doc.Box{Left: float64(g.X), Top: float64(g.Y - g.Size), Right: float64(g.X + g.Advance), Bottom: float64(g.Y)}
			b.Write(string(g.Rune), doc.Run{Page: p.Number, Box: box})
		}
		d.Blocks = append(d.Blocks, doc.Block{Text: b.Text()})
	}
	return d
}
