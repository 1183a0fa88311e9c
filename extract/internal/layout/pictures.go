package layout

import (
	"slices"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/ink"
)

const (
	// A picture smaller than this, in points, is a symbol or a mark and holds no formula.
	minPictureWidth, minPictureHeight = 40, 16
	// backdropWords is how many words printed over an image make it a stamp or a background.
	backdropWords = 6
	maxPictures   = 500 // on one page
)

// addPictures adds the images that are part of the body.
func (p *page) addPictures(words []word) {
	if p.OCR {
		return
	}
	for _, shown := range joinTiles(p.Images) {
		r := p.turnedRect(shown)
		if r.Right-r.Left < minPictureWidth || r.Bottom-r.Top < minPictureHeight {
			continue
		}
		over := 0
		for _, w := range between(words, r.Top+touch, r.Bottom) {
			if w.left >= r.Left && w.right <= r.Right {
				over++
			}
		}
		if over < backdropWords {
			p.items = append(p.items, item{top: r.Top, bottom: r.Bottom, picture: &shown})
		}
	}
}

// joinTiles joins the images that share a whole side, and drops those drawn twice.
func joinTiles(images []ink.Rect) []ink.Rect {
	near := func(a, b float32) bool { return abs(a-b) < 1 }
	var joined []ink.Rect
	for _, r := range images {
		for {
			i := slices.IndexFunc(joined, func(o ink.Rect) bool {
				_, touches := o.Intersect(ink.Rect{Left: r.Left - 1, Top: r.Top - 1, Right: r.Right + 1, Bottom: r.Bottom + 1})
				return touches && (near(o.Left, r.Left) && near(o.Right, r.Right) || near(o.Top, r.Top) && near(o.Bottom, r.Bottom))
			})
			if i < 0 {
				break
			}
			o := joined[i]
			r = ink.Rect{Left: min(r.Left, o.Left), Top: min(r.Top, o.Top), Right: max(r.Right, o.Right), Bottom: max(r.Bottom, o.Bottom)}
			joined = slices.Delete(joined, i, i+1)
		}
		if len(joined) < maxPictures {
			joined = append(joined, r)
		}
	}
	return joined
}

func (p *page) pictureBlock(r ink.Rect) doc.Block {
	return doc.Block{
		Kind: doc.Picture, Text: doc.Text{Runs: []doc.Run{p.run(r)}},
		Width: float64(r.Right - r.Left), Height: float64(r.Bottom - r.Top),
	}
}
