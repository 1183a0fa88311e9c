// Package ocr reads the image of a page with the tesseract program.
//
// Left to itself, tesseract drops the rows of ruled tables and misreads lone digits.
// So the page is straightened and cleaned here, its lines are measured and erased, and
// its text is cut into snippets, which tesseract reads one under the other.
package ocr

import (
	"context"
	"image"
	"slices"

	"rfaudit/extract/internal/ink"
)

const (
	pointsPerInch = 72
	// sure is the mean confidence, in percent, above which a page is taken to be the right way up.
	sure = 70
	// A page of text has at least fewestLines runs of lineLetters. A photograph or a seal yields a few by chance.
	fewestLines, lineLetters = 8, 10
)

// Reading is what was made out on a page.
type Reading struct {
	ink.Page
	// Blank is set when the page has next to no ink.
	Blank bool

	phrases, lines int     // runs of ink that look like letters side by side, and the long ones among them
	confidence     float64 // in those, in percent
}

// IsUnsure reports whether the page holds text of which much could not be made out.
func (r *Reading) IsUnsure() bool {
	const halfSure = 55
	return r.lines >= fewestLines && r.confidence < halfSure
}

// Read returns the glyphs and lines in the image of a page that is width points wide.
// A page without text gives no glyphs and no error.
func (t Tesseract) Read(ctx context.Context, picture *image.Gray, width float64) (Reading, error) {
	return readPage(ctx, picture, width, t.readSnippets)
}

// Glance is Read at a fraction of the cost. It reads once what looks like words, which tells
// what a page is about, and leaves out lone figures, scripts and signs.
func (t Tesseract) Glance(ctx context.Context, picture *image.Gray, width float64) (Reading, error) {
	return readPage(ctx, picture, width, t.readPhrases)
}

// snippetReader gives snippets their words, and returns those that count.
type snippetReader func(context.Context, *bitmap, []*snippet) ([]*snippet, error)

func readPage(ctx context.Context, picture *image.Gray, width float64, read snippetReader) (Reading, error) {
	const specks = 0.001 // of the page
	if picture.Rect.Empty() || !(width > 0) {
		return Reading{Blank: true}, nil
	}
	b := newBitmap(picture, float64(picture.Rect.Dx())*pointsPerInch/width)
	b.evenOut()
	b.bleachPattern()
	direction, skew := b.orientation()
	best := Reading{confidence: -1}
	shown := Reading{Blank: b.inkShare(b.bounds()) < specks}
	shown.Page = ink.Page{Width: b.points(b.width), Height: b.points(b.height), OCR: true, Skew: float32(skew)}
	b = b.straightened(skew)
	for _, d := range []ink.Direction{direction, direction + ink.Leftward} { // as it lies, and upside down
		r := shown
		if err := r.readTurned(ctx, b.turned(d), d, read); err != nil {
			return Reading{}, err
		}
		if r.confidence > best.confidence {
			best = r
		}
		if r.confidence >= sure || r.phrases == 0 {
			break
		}
	}
	return best, nil
}

// readTurned reads a bitmap that shows the page turned so that text of direction d runs to the right.
func (r *Reading) readTurned(ctx context.Context, b *bitmap, d ink.Direction, read snippetReader) error {
	rules := b.takeRules()
	for _, rule := range rules {
		x0, y0 := r.Displayed(d, b.points(rule.Min.X), b.points(rule.Min.Y))
		x1, y1 := r.Displayed(d, b.points(rule.Max.X), b.points(rule.Max.Y))
		r.Lines = append(r.Lines, ink.Between(x0, y0, x1, y1))
	}
	all := b.snippets(rules)
	snippets, err := read(ctx, b, all)
	if err != nil {
		return err
	}
	for _, s := range snippets {
		for _, g := range b.glyphs(s) {
			g.X, g.Y = r.Displayed(d, g.X, g.Y)
			g.Direction = d
			r.Glyphs = append(r.Glyphs, g)
		}
	}
	phrases := phrasesAmong(all)
	r.phrases, r.confidence = len(phrases), meanConfidence(phrases)
	r.lines = len(slices.DeleteFunc(phrases, func(s *snippet) bool { return len(s.blots) < lineLetters }))
	return nil
}

// phrasesAmong leaves out ornaments and dirt, which take tesseract longer than text and read badly either way up.
func phrasesAmong(snippets []*snippet) []*snippet {
	return slices.DeleteFunc(slices.Clone(snippets), func(s *snippet) bool { return !s.isPhrase() })
}

func meanConfidence(snippets []*snippet) float64 {
	total, letters := 0.0, 0
	for _, s := range snippets {
		for _, w := range s.words {
			total, letters = total+w.confidence*float64(len(w.text)), letters+len(w.text)
		}
	}
	return total / float64(max(letters, 1))
}
