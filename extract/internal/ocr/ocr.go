// Package ocr reads the image of a page with the tesseract program.
//
// Left to itself, tesseract drops the rows of ruled tables and misreads lone digits.
// So the page is straightened and cleaned here, its lines are measured and erased, and
// its text is cut into snippets, which tesseract reads one under the other.
package ocr

import (
	"context"
	"image"

	"rfaudit/extract/internal/ink"
)

const (
	pointsPerInch = 72
	// sure is the mean confidence, in percent, above which a page is taken to be the right way up.
	sure = 70
)

// Read returns the glyphs and lines in the image of a page that is width points wide.
// A page without text gives no glyphs and no error.
func (t Tesseract) Read(ctx context.Context, picture *image.Gray, width float64) (ink.Page, error) {
	if picture.Rect.Empty() || !(width > 0) {
		return ink.Page{OCR: true}, nil
	}
	b := newBitmap(picture, float64(picture.Rect.Dx())*pointsPerInch/width)
	b.evenOut()
	direction, skew := b.orientation()
	shown := ink.Page{Width: b.points(b.width), Height: b.points(b.height), OCR: true, Skew: float32(skew)}
	b = b.straightened(skew)
	var best ink.Page
	bestConfidence := -1.0
	for _, d := range []ink.Direction{direction, direction + ink.Leftward} { // as it lies, and upside down
		page, confidence, err := t.readTurned(ctx, b.turned(d), shown, d)
		if err != nil {
			return ink.Page{}, err
		}
		if confidence > bestConfidence {
			best, bestConfidence = page, confidence
		}
		if confidence >= sure {
			break
		}
	}
	return best, nil
}

// readTurned reads a bitmap that shows the page turned so that text of direction d runs to the right.
func (t Tesseract) readTurned(ctx context.Context, b *bitmap, page ink.Page, d ink.Direction) (ink.Page, float64, error) {
	rules := b.takeRules()
	for _, r := range rules {
		x0, y0 := page.Displayed(d, b.points(r.Min.X), b.points(r.Min.Y))
		x1, y1 := page.Displayed(d, b.points(r.Max.X), b.points(r.Max.Y))
		page.Lines = append(page.Lines, ink.Between(x0, y0, x1, y1))
	}
	snippets, err := t.readSnippets(ctx, b, b.snippets(rules))
	if err != nil {
		return ink.Page{}, 0, err
	}
	total, letters := 0.0, 0
	for _, s := range snippets {
		for _, w := range s.words {
			total, letters = total+w.confidence*float64(len(w.text)), letters+len(w.text)
		}
		for _, g := range b.glyphs(s) {
			g.X, g.Y = page.Displayed(d, g.X, g.Y)
			g.Direction = d
			page.Glyphs = append(page.Glyphs, g)
		}
	}
	return page, total / float64(max(letters, 1)), nil
}
