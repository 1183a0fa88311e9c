package pdf

import (
	"context"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/isolate"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/paint"
)

// page is what is known of one page.
type page struct {
	ink.Page
	kept      bool // its ink is here; otherwise only its number and size
	condition condition
	exposure  bool  // it speaks of RF exposure
	columns   []int // where its upright ruling lines stand
	gap       string
}

// condition tells whether a page's text can be read from its glyphs.
type condition uint8

const (
	legible condition = iota
	scanned
	outlined // its letters are drawn as shapes
	garbled  // a font does not tell what its glyphs mean
)

func (c condition) String() string {
	return [...]string{
		legible:  "the page is legible",
		scanned:  "the page is an image",
		outlined: "the page's text is drawn as shapes",
		garbled:  "some of the page's text is in a font that cannot be decoded",
	}[c]
}

// conditionOf tells a scan from a page with a picture by how little text stands beside the image.
func conditionOf(c *paint.Canvas) condition {
	const (
		pageNumberLetters, stampLetters = 16, 100
		someOfPage, wholePage           = 0.15, 0.85
		manyOutlines                    = 300
	)
	letters := 0
	for i := 0; i < len(c.Glyphs) && letters <= stampLetters; i++ {
		if g := &c.Glyphs[i]; g.Rune > ' ' && g.Direction != ink.Slanted {
			letters++
		}
	}
	var covered float32
	for _, r := range c.Images {
		covered += (r.Right - r.Left) * (r.Bottom - r.Top) / (c.Width * c.Height)
	}
	switch {
	case letters <= pageNumberLetters && covered >= someOfPage, letters <= stampLetters && covered >= wholePage:
		return scanned
	case letters <= stampLetters && c.Outlines >= manyOutlines:
		return outlined
	case undecoded(c.Glyphs) > 0:
		return garbled
	}
	return legible
}

// undecoded counts the unknown glyphs that stand in runs as long as a word or a value.
// Lone ones are signs and bullets, which later stages do without.
func undecoded(glyphs []ink.Glyph) int {
	const shortestWord = 4
	count, run := 0, 0
	for i := range glyphs {
		switch g := &glyphs[i]; {
		case g.Rune != font.Unknown || g.Direction == ink.Slanted:
			run = 0
		case run+1 >= shortestWord:
			count++
		default:
			run++
		}
	}
	return count
}

func isBlank(c *paint.Canvas) bool { return len(c.Glyphs)+len(c.Images)+c.Outlines == 0 }

func (p *page) keep(c *paint.Canvas) {
	number := p.Number
	p.Page, p.kept = c.Keep(), true
	p.Number = number
}

// complete gets the ink of a page by whatever it takes, or else notes its gap.
func (f *file) complete(ctx context.Context, p *page) error {
	if !p.kept {
		if err := f.paint(ctx, p); err != nil {
			return err
		}
		p.keep(&f.canvas)
	}
	if p.condition == garbled && f.objects != nil {
		isolate.Progress(ctx)
		if f.paintSecond(ctx, p.Number) == nil && !isBlank(&f.canvas) && undecoded(f.canvas.Glyphs) < undecoded(p.Glyphs) {
			p.keep(&f.canvas)
			p.condition = conditionOf(&f.canvas)
		}
	}
	if p.condition != legible && p.gap == "" {
		isolate.Progress(ctx)
		if why := f.recognise(ctx, p); why != "" {
			p.gap = p.condition.String() + why
		}
	}
	return ctx.Err()
}

// recognise replaces a page's ink by what OCR reads, or returns the end of a sentence that says why not.
func (f *file) recognise(ctx context.Context, p *page) (why string) {
	const dpi = 300
	// OCR is less sure than the text that could be decoded, so it replaces only a page that is largely lost.
	if p.condition == garbled && undecoded(p.Glyphs) < len(p.Glyphs)/4 {
		return "; export the PDF again, or audit the file that it was made from"
	}
	if f.opts.OCR == nil {
		return "; " + f.opts.WhyNoOCR
	}
	if err := f.openSecond(ctx); err != nil {
		return ", and it cannot be drawn for OCR: " + err.Error()
	}
	picture, err := f.second.RenderGray(p.Number, dpi)
	if err != nil {
		return ", and it cannot be drawn for OCR: " + err.Error()
	}
	isolate.Progress(ctx)
	read, err := f.opts.OCR(ctx, picture, float64(p.Width))
	switch {
	case err != nil:
		return ", and OCR failed: " + err.Error()
	case len(read.Glyphs) == 0:
		return ", and OCR found no text on it"
	}
	read.Number, read.Width, read.Height, read.OCR = p.Number, p.Width, p.Height, true
	p.Page = read
	return ""
}
