package review

import (
	"context"
	"encoding/base64"
	"fmt"
	"html/template"
	"slices"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/extract"
)

// filingView is the comparison of a filing's documents, which stands before the reviews of its exhibits.
type filingView struct {
	*audit.Filing
	FCCID          string
	Verdict        Verdict
	Counts         counts
	Contradictions []contradiction
	// Columns are the documents that give a figure for some radio.
	Columns []filingFile
	Matrix  []matrixRow
	Files   []filingFile
	// Open are the comparisons that are unchecked, and Settled the others.
	Open, Settled []comparisonRow
	Sheets        []*sheet
}

type filingFile struct{ Name, Kind, FCCID, Note string }

type contradiction struct {
	*audit.FilingFinding
	Sides [2]side
}

// side is one of the two places of a contradiction.
type side struct {
	filingFile
	audit.Statement
	Crop    *crop
	Outline rectangle
	// IsMarked is false for the results that a radio is missing from, none of which is to blame.
	IsMarked bool
}

type matrixRow struct {
	Radio string
	Cells [][]audit.FilingFigure
}

type comparisonRow struct {
	*audit.FilingCheck
	Subject, Other string
}

var kindNames = map[string]string{
	"exposure": "Exposure exhibit", "sar-report": "SAR report", "radio-report": "Test report", "antenna": "Antenna data",
	"grant": "Grant", "manual": "Manual", "letter": "Letter", "other": "Other",
}

// VerdictOnFiling sums up the comparison of a filing's documents, and the audits of its exhibits.
func VerdictOnFiling(results *output.Results) Verdict {
	f := results.Filing
	if f.Problem != "" {
		return Verdict{Unknown, "The documents were not compared", comment.Capital(f.Problem) + "."}
	}
	v := Verdict{Good, "The exhibit agrees with the other documents", comment.Capital(output.FilingSummary(f)) + "."}
	open := slices.DeleteFunc(slices.Clone(f.Findings), func(x audit.FilingFinding) bool { return x.Waiver != "" || x.Severity == audit.Note })
	switch {
	case slices.ContainsFunc(open, func(x audit.FilingFinding) bool { return x.ChangesVerdict }):
		v.Tone, v.Headline = Bad, "With the other documents’ figures, the device does not pass"
	case len(open) > 0:
		v.Tone, v.Headline = Bad, "The filing contradicts itself in "+count(len(open), "place")
	case f.Count(audit.Verified) == 0:
		v.Tone, v.Headline = Unknown, "Nothing could be compared"
	case f.Count(audit.Verified) < len(f.Checks), slices.ContainsFunc(f.Documents, func(d audit.FilingDocument) bool { return output.DocumentNote(&d) != "" }):
		v.Tone, v.Headline = Unknown, "No open contradiction, but not everything is confirmed"
	}
	if slices.ContainsFunc(results.Reports, func(r audit.Report) bool { return r.Status == audit.HasFindings }) {
		if v.Detail += " The exhibit also has findings of its own, below."; v.Tone == Good {
			v.Tone = Caution
		}
	}
	return v
}

// newFilingView returns nil unless the results are those of a filing.
func newFilingView(ctx context.Context, results *output.Results) *filingView {
	f := results.Filing
	if f == nil {
		return nil
	}
	v := &filingView{Filing: f, Verdict: VerdictOnFiling(results), Counts: counts{f.Count(audit.Verified), f.Count(audit.Mismatch), f.Count(audit.Unchecked)}}
	if len(results.Reports) > 0 {
		v.FCCID = results.Reports[0].Identity.FCCID
	}
	files := map[string]filingFile{}
	for i := range f.Documents {
		d := &f.Documents[i]
		files[d.File] = filingFile{output.ShortName(f, d.File), kindNames[d.Kind], d.FCCID, output.DocumentNote(d)}
		v.Files = append(v.Files, files[d.File])
	}
	for i := range f.Findings {
		x := &f.Findings[i]
		own := audit.Statement{Text: x.Text, File: x.File, Location: x.Location, Excerpt: x.Excerpt}
		v.Contradictions = append(v.Contradictions, contradiction{x, [2]side{
			{filingFile: files[x.File], Statement: own, IsMarked: x.Quantity != "radio"},
			{filingFile: files[x.Source.File], Statement: x.Source, IsMarked: true},
		}})
	}
	for i := range f.Checks {
		row := comparisonRow{FilingCheck: &f.Checks[i], Subject: output.CheckSubject(&f.Checks[i])}
		if row.Source != nil {
			row.Other = files[row.Source.File].Name
		}
		if row.Status == audit.Unchecked {
			v.Open = append(v.Open, row)
		} else {
			v.Settled = append(v.Settled, row)
		}
	}
	v.fillMatrix(files)
	for i := range f.Documents {
		v.cropSides(ctx, f.Documents[i].File, results)
	}
	return v
}

// fillMatrix puts the exhibit in the first column, since the first figure of a radio is its.
func (v *filingView) fillMatrix(files map[string]filingFile) {
	var order []string
	for _, radio := range v.Radios {
		for i := range radio.Figures {
			if file := radio.Figures[i].File; !slices.Contains(order, file) {
				order, v.Columns = append(order, file), append(v.Columns, files[file])
			}
		}
	}
	for _, radio := range v.Radios {
		row := matrixRow{radio.Name, make([][]audit.FilingFigure, len(order))}
		for i := range radio.Figures {
			column := slices.Index(order, radio.Figures[i].File)
			row.Cells[column] = append(row.Cells[column], radio.Figures[i])
		}
		v.Matrix = append(v.Matrix, row)
	}
}

// cropSides draws the pages of one document that contradictions stand on. A side whose page cannot be drawn keeps its quoted line.
func (v *filingView) cropSides(ctx context.Context, file string, results *output.Results) {
	var sides []*side
	var pages []int
	for i := range v.Contradictions {
		for j := range v.Contradictions[i].Sides {
			if s := &v.Contradictions[i].Sides[j]; s.File == file && s.Location.Page > 0 {
				sides, pages = append(sides, s), append(pages, s.Location.Page)
			}
		}
	}
	slices.Sort(pages)
	if pages = slices.Compact(pages); len(pages) == 0 || len(v.Sheets)+len(pages) > maxSheets {
		return
	}
	source := results.FilingSources[file]
	images, err := extract.RenderPages(ctx, source.Data, results.Reading, pages, sheetDPI)
	if err != nil {
		return
	}
	first := len(v.Sheets)
	for i, number := range pages {
		page := source.Document.Pages[number-1]
		v.Sheets = append(v.Sheets, &sheet{
			ID: fmt.Sprintf("filing-p%d", first+i), Number: number, Size: rectangle{Width: tenth(page.Width), Height: tenth(page.Height)},
			Image: template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(images[i])),
		})
	}
	for _, s := range sides {
		m := &mark{Location: s.Location}
		s.Crop, s.Outline = newCrop(v.Sheets[first+slices.Index(pages, s.Location.Page)], source.Document, m), m.Outline()
	}
}
