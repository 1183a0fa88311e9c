// Package pdf turns the bytes of a PDF into the ink of its pages. It tries our own reader,
// then PDFium, then OCR, and reports a gap for a page that none of them can read.
package pdf

import (
	"context"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/object"
)

// Options control how a file is read.
type Options struct {
	Password    string
	SkipOCR     bool
	MaxPages    int
	MaxInflated int64
	// Measurements adds the pages on output power and antenna gain to those that are read of a long file.
	Measurements bool
	// Brief bounds the work so tightly that it is safe outside a worker process.
	// A file that needs more, or needs PDFium, ends with ErrNotBrief.
	Brief bool
}

// ErrNotBrief means that a file must be read again without Options.Brief.
const ErrNotBrief = object.ErrEffort

// What a brief reading may take: at worst a few seconds and a few hundred megabytes. Layout compares
// the lines and words of a page with each other, so a crowded page is not brief either.
const (
	briefSteps                       = 4 << 20
	briefKeptInk                     = 400_000
	briefPageGlyphs, briefPageImages = 20_000, 8_000
	briefPageLines                   = 30_000 // layout keeps only the longest
)

// Result is what was read of a file.
type Result struct {
	// Pages are in order. Of a long file, they are only those that bear on RF exposure.
	Pages []ink.Page
	Sizes []doc.Page // of all pages
	Gaps  []doc.Gap
}

// Read reads a file. An error states the cause in words fit for the user.
func Read(ctx context.Context, data []byte, opts Options) (*Result, error) {
	f, err := open(ctx, data, opts)
	if err != nil {
		return nil, err
	}
	defer f.close()
	pages, err := f.survey(ctx)
	if err != nil {
		return nil, err
	}
	result := &Result{}
	for i, wanted := range choose(pages) {
		p := &pages[i]
		if wanted {
			if err := f.complete(ctx, pages, i); err != nil {
				return nil, err
			}
			result.Pages = append(result.Pages, p.Page)
			if why := f.doubt(pages, i); why != "" {
				result.Gaps = append(result.Gaps, doc.Gap{Page: p.Number, Reason: why})
			}
		}
		if p.gap != "" {
			result.Gaps = append(result.Gaps, doc.Gap{Page: p.Number, Reason: p.gap, Scanned: p.unreadScan})
		}
		result.Sizes = append(result.Sizes, doc.Page{Width: float64(p.Width), Height: float64(p.Height), OCR: p.OCR})
	}
	if f.objects != nil && f.objects.IsDynamicForm() {
		result.Gaps = append(result.Gaps, doc.Gap{Reason: "the PDF is an XFA form, whose pages only Adobe Reader draws; print it to PDF there"})
	}
	if object.IsCutShort(data) {
		result.Gaps = append(result.Gaps, doc.Gap{Reason: "the PDF is cut short, so its last changes may be missing"})
	}
	return result, nil
}
