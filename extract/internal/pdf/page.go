package pdf

import (
	"context"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/ocr"
	"rfaudit/internal/isolate"
)

// page is what is known of one page.
type page struct {
	ink.Page
	kept       bool // its ink is here; otherwise only its number and size
	condition  condition
	exposure   bool  // it speaks of RF exposure
	columns    []int // where its upright ruling lines stand
	disputed   bool  // the file gives two readings of a number
	gap        string
	unreadScan bool // the gap is there only because OCR has not read the page
}

// complete gets the ink of a page by whatever it takes, or else notes its gap.
func (f *file) complete(ctx context.Context, p *page) error {
	if !p.kept {
		if err := f.paint(ctx, p); err != nil {
			return err
		}
		if err := f.keep(p); err != nil {
			return err
		}
	}
	if p.condition == garbled && f.objects != nil {
		isolate.Progress(ctx)
		if f.paintSecond(ctx, p.Number) == nil && !isBlank(&f.canvas) && undecoded(f.canvas.Glyphs) < undecoded(p.Glyphs) {
			p.condition = conditionOf(&f.canvas)
			if err := f.keep(p); err != nil {
				return err
			}
		}
	}
	if p.condition.needsOCR() && p.gap == "" {
		isolate.Progress(ctx)
		if why := f.recognise(ctx, p); why != "" {
			p.gap, p.unreadScan = p.condition.problem()+why, p.condition != garbled
		}
	}
	return f.interruption(ctx)
}

// recognise replaces a page's ink by what OCR reads, or returns the end of a sentence that says why not.
func (f *file) recognise(ctx context.Context, p *page) (why string) {
	const dpi = 300
	// A signed cover holds no calculation, and OCR would take a hundred times as long as the rest of the file.
	if p.condition == scannedCover {
		return " of the cover, and was not read"
	}
	// OCR is less sure than the text that could be decoded, so it replaces only a page that is largely lost.
	if p.condition == garbled && undecoded(p.Glyphs) < len(p.Glyphs)/4 {
		return "; export the PDF again, or audit the file that it was made from"
	}
	if f.opts.SkipOCR {
		return ", and OCR is off"
	}
	tesseract, err := ocr.Find()
	if err != nil {
		return "; " + err.Error()
	}
	if err := f.openSecond(ctx); err != nil {
		return ", and it cannot be drawn for OCR: " + err.Error()
	}
	picture, err := f.second.RenderGray(p.Number, dpi)
	if err != nil {
		return ", and it cannot be drawn for OCR: " + err.Error()
	}
	isolate.Progress(ctx)
	read, err := tesseract.Read(ctx, picture, float64(p.Width))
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
