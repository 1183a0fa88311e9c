// Package review lays audited reports out as one self-contained HTML page: the
// verdict and the findings first, then the report itself with every value marked.
package review

import (
	"context"
	"fmt"
	"io"
	"iter"

	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

// pageView is the whole page as the templates show it.
type pageView struct {
	Filing *filingView
	Index  []overview
	// Reports are laid out as they are written, so that memory holds the pages of only one.
	Reports       iter.Seq[*reportView]
	UnusedWaivers []config.Waiver
	Version       string
	Assets        assets
}

// HTML is Write as an output format.
func HTML(w *terminal.Writer, results *output.Results) error {
	return Write(context.Background(), w, results)
}

// Write writes the page, which needs no other file and no network.
// The results must have a source for each report.
func Write(ctx context.Context, w io.Writer, results *output.Results) error {
	return write(ctx, w, results, nil)
}

func write(ctx context.Context, w io.Writer, results *output.Results, c *Correcting) error {
	page := pageView{UnusedWaivers: results.UnusedWaivers, Version: results.Version, Assets: pageAssets()}
	page.Filing = newFilingView(ctx, results)
	for i := range results.Reports {
		page.Index = append(page.Index, newOverview(fmt.Sprintf("r%d", i+1), &results.Reports[i]))
	}
	page.Reports = func(yield func(*reportView) bool) {
		for i, source := range results.Sources {
			draw := func(pages []int) ([][]byte, error) {
				return extract.RenderPages(ctx, source.Data, results.Reading, pages, sheetDPI)
			}
			if !yield(newReportView(page.Index[i], &results.Reports[i], source.Document, draw, c)) {
				return
			}
		}
	}
	return templates().ExecuteTemplate(w, "page", page)
}
