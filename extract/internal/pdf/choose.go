package pdf

import (
	"context"
	"slices"

	"rfaudit/extract/internal/ink"
)

// How much of a long file is laid out.
const (
	longFile                = 25 // pages; a file of no more is read whole
	frontPages              = 8  // the cover, the contents and the product's description
	pagesBefore, pagesAfter = 1, 2
	// tableColumns is how many upright lines two pages must share for one table to span them.
	// A frame and a running header account for fewer.
	tableColumns = 5
)

// survey paints every page once, and keeps the ink of those that are sure to be wanted.
func (f *file) survey(ctx context.Context) ([]page, error) {
	pages := make([]page, f.count)
	for i := range pages {
		p := &pages[i]
		p.Number = i + 1
		if err := f.paint(ctx, p); err != nil {
			return nil, err
		}
		p.Width, p.Height, p.condition = f.canvas.Width, f.canvas.Height, conditionOf(&f.canvas)
		p.sources = slices.Clone(f.canvas.Sources)
		if f.count > longFile || pages[0].condition.isPicture() {
			p.exposure, p.columns = f.topics.speaksOfExposure(f.canvas.Glyphs), columnsOf(f.canvas.Lines)
		}
		if f.count > longFile && f.opts.Measurements {
			p.measurements = f.topics.givesMeasurements(pages[:i+1])
		}
		if f.count <= longFile || i < frontPages || p.exposure || p.measurements {
			if err := f.keep(p); err != nil {
				return nil, err
			}
		}
	}
	reconsider(pages)
	return pages, nil
}

// choose tells which pages are to be laid out.
func choose(pages []page) []bool {
	wanted := make([]bool, len(pages))
	mentions, sectionFound := 0, false
	for i := range pages {
		if !pages[i].exposure {
			continue
		}
		last := i
		for last+1 < len(pages) && !pages[last+1].exposure && sharedColumns(pages[last].columns, pages[last+1].columns) >= tableColumns {
			last++
		}
		for near := max(i-pagesBefore, 0); near <= min(max(i+pagesAfter, last+1), len(pages)-1); near++ {
			wanted[near] = true
		}
		mentions++
		sectionFound = sectionFound || i >= frontPages // before that, it may be the table of contents
	}
	whole := len(pages) <= longFile || 2*mentions > len(pages)
	for i := range pages {
		// As long as the section is missing, it may be on any page that could not be searched.
		wanted[i] = wanted[i] || whole || i < frontPages || pages[i].measurements || !sectionFound && pages[i].condition.needsOCR()
	}
	return wanted
}

// isInSection reports whether a page, or one shortly before it, speaks of exposure.
func (f *file) isInSection(pages []page, i int) bool {
	return slices.ContainsFunc(pages[max(i-pagesAfter, 0):i+1], func(p page) bool { return f.topics.speaksOfExposure(p.Glyphs) })
}

// columnsOf returns the places of the upright lines, in whole points.
func columnsOf(lines []ink.Rect) []int {
	const shortest, most = 8, 64
	var columns []int
	for _, r := range lines {
		if x := int(r.Left); r.Bottom-r.Top >= shortest && len(columns) < most && !slices.Contains(columns, x) {
			columns = append(columns, x)
		}
	}
	return columns
}

func sharedColumns(these, next []int) int {
	count := 0
	for _, x := range these {
		if slices.Contains(next, x) {
			count++
		}
	}
	return count
}
