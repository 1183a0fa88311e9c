package pdf

import (
	"context"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/paint"
	"rfaudit/internal/isolate"
)

// page is what is known of one page.
type page struct {
	ink.Page
	kept      bool // its ink is here; otherwise only its number and size
	condition condition
	exposure  bool // it speaks of RF exposure
	// namesPower is set if it names a power or a gain, and measurements also if it may go on with those.
	namesPower, measurements bool
	columns                  []int // where its upright ruling lines stand
	sources                  []paint.Source
	disputed                 bool // the file gives two readings of a number
	decodable                bool // PDFium may know glyphs that are unknown
	gap                      string
	unreadScan               bool // the gap is there only because OCR has not read the page
}

// complete gets the ink of a page by whatever it takes, or else notes its gap.
func (f *file) complete(ctx context.Context, pages []page, i int) error {
	p := &pages[i]
	if !p.kept {
		if err := f.paint(ctx, p); err != nil {
			return err
		}
		if err := f.keep(p); err != nil {
			return err
		}
	}
	if p.condition == garbled && p.decodable {
		isolate.Progress(ctx)
		if f.paintSecond(ctx, p.Number) == nil && !isBlank(&f.canvas) && undecoded(f.canvas.Glyphs) < undecoded(p.Glyphs) {
			p.condition = conditionOf(&f.canvas)
			if err := f.keep(p); err != nil {
				return err
			}
		}
	}
	if p.condition.needsOCR() && p.gap == "" {
		f.recognise(ctx, pages, i)
	}
	return f.interruption(ctx)
}
