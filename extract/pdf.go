package extract

import (
	"context"
	"fmt"

	"rfaudit/extract/internal/layout"
	"rfaudit/extract/internal/pdf"
	"rfaudit/internal/isolate"
)

func pdfOptions(opts Options) pdf.Options {
	limits := opts.Limits.orDefaults()
	return pdf.Options{Password: opts.Password, MaxPages: limits.Pages, MaxInflated: limits.FileSize, SkipOCR: opts.SkipOCR, Measurements: opts.Measurements}
}

func readBriefPDF(ctx context.Context, data []byte, opts Options) (r reading, err error) {
	how := pdfOptions(opts)
	how.Brief = true
	r.Document, err = readPDF(ctx, data, how)
	return r, err
}

func readPDF(ctx context.Context, data []byte, how pdf.Options) (*Document, error) {
	read, err := pdf.Read(ctx, data, how)
	if err != nil {
		return nil, err
	}
	isolate.Progress(ctx)
	d := layout.Document(read.Pages)
	d.Pages, d.Gaps = read.Sizes, append(read.Gaps, d.Gaps...)
	return d, nil
}

// RenderPages draws pages of a PDF, which count from 1, at dpi dots per inch, and returns a PNG file for each.
// An image shows the page as displayed, so a Box maps to it by the ratio of its width to the page's.
// An outsize page gets fewer dots per inch. The password and the limits hold as for Read.
func RenderPages(ctx context.Context, data []byte, opts Options, pages []int, dpi float64) ([][]byte, error) {
	if !(dpi > 0) {
		return nil, fmt.Errorf("cannot draw pages at %g dots per inch", dpi)
	}
	return within(ctx, opts.Limits, renderers.Run, data, rendering{opts.Password, pages, dpi})
}

type rendering struct {
	Password string
	Pages    []int
	DPI      float64
}

func render(ctx context.Context, data []byte, r rendering) ([][]byte, error) {
	return pdf.Render(ctx, data, r.Password, r.Pages, r.DPI)
}
