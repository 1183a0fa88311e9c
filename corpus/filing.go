package corpus

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"rfaudit/audit"
	"rfaudit/corpus/internal/ordered"
	"rfaudit/corpus/internal/source"
	"rfaudit/extract"
	"rfaudit/internal/isolate"
)

// mostInFiling is the number of files beyond which a folder is no filing. All of one are in memory together.
const mostInFiling = 300

// patience is how long a filing may take before it tells how far it has come.
const patience = 2 * time.Second

// Filing is the audit of the documents of one device.
type Filing struct {
	audit.Filing
	// Results has one for each of the Documents. Only an exhibit's report has checks and findings.
	Results []Result
}

// File is a document or an archive held in memory.
type File struct {
	Name string
	Data []byte
}

// AuditFiling takes everything in and under paths as the documents of one device.
// It audits the exposure exhibits among them, and holds those against the rest.
func AuditFiling(ctx context.Context, paths []string, opts Options) *Filing {
	return auditFiling(ctx, source.Items(paths, opts.source()), &opts)
}

// AuditFilingBytes is [AuditFiling] for files held in memory.
func AuditFilingBytes(ctx context.Context, files []File, opts Options) *Filing {
	return auditFiling(ctx, func(yield func(source.Item) bool) {
		for _, file := range files {
			if !source.Unpack(file.Name, file.Data, opts.source(), yield) {
				return
			}
		}
	}, &opts)
}

func auditFiling(ctx context.Context, items iter.Seq[source.Item], opts *Options) *Filing {
	type examined struct {
		Result
		part audit.Part
	}
	reading := opts.Reading
	reading.Measurements = true
	limits := ordered.Limits[source.Item]{
		Workers: opts.jobs(), Window: mostInFiling, Budget: opts.budget(),
		Weight: func(item source.Item) int64 { return int64(len(item.Data)) },
	}
	f, start := &Filing{}, time.Now()
	var parts []audit.Part
	for e := range ordered.Map(ctx, items, limits, func(ctx context.Context, item source.Item) (e examined) {
		e.Result, e.part = examine(ctx, &item, reading)
		return e
	}) {
		if time.Since(start) > patience {
			isolate.Tell(ctx, fmt.Sprintf("%s: read, as file %d of the filing", e.Report.File, len(parts)+1))
		}
		if len(parts) == mostInFiling {
			return tooMany(ctx)
		}
		if !slices.ContainsFunc(parts, func(p audit.Part) bool { return p.Report.File == e.Report.File }) { // paths may overlap
			f.Results, parts = append(f.Results, e.Result), append(parts, e.part)
		}
	}
	f.Filing = audit.Compare(ctx, parts, reading.Limits)
	return f
}

func tooMany(ctx context.Context) *Filing {
	f := &Filing{Filing: audit.Compare(ctx, nil, extract.Limits{})}
	f.Problem = fmt.Sprintf("more than %d files cannot be the filing of one device; give each device a folder of its own", mostInFiling)
	return f
}

func examine(ctx context.Context, item *source.Item, reading extract.Options) (result Result, part audit.Part) {
	result = Result{Named: item.Named && item.Member == "", Data: item.Data}
	err := item.Err
	if err == nil {
		result.Document, err = extract.Read(isolate.About(ctx, item.Name), item.Data, reading)
	}
	if err == nil {
		part = audit.Examine(ctx, item.Name(), result.Document, reading.Limits)
		result.NotAReport = !part.IsExhibit && part.Report.Status != audit.Unreadable
	} else {
		part.Report = audit.Failed(item.Name(), err)
		result.NotAReport = errors.Is(err, extract.ErrUnsupported) || errors.Is(err, source.ErrNotAFile)
	}
	result.Report = part.Report
	return result, part
}

// Exhibits returns the results of the exposure documents.
func (f *Filing) Exhibits() (exhibits []*Result) {
	for i := range f.Results {
		if r := &f.Results[i]; !r.NotAReport && r.Report.Status != audit.Unreadable {
			exhibits = append(exhibits, r)
		}
	}
	return exhibits
}

// Adjust applies a function that waives or drops the findings of a report: to each exhibit, and to
// the findings of the filing, each of which it is given as the only one of its exhibit.
func (f *Filing) Adjust(adjust func(*audit.Report)) {
	findings := f.Findings
	f.Findings = []audit.FilingFinding{}
	exhibits := f.Exhibits()
	for i := range findings {
		finding := &findings[i]
		r := exhibits[slices.IndexFunc(exhibits, func(r *Result) bool { return r.Report.File == finding.File })].Report
		r.Findings = []audit.Finding{finding.Finding}
		if adjust(&r); len(r.Findings) == 0 {
			f.Disabled++
			continue
		}
		finding.Finding = r.Findings[0]
		f.Findings = append(f.Findings, *finding)
	}
	for _, exhibit := range exhibits {
		adjust(&exhibit.Report)
	}
}

// WithFindings returns an exhibit's report, with the findings of the filing that are placed in it before its own.
// An open one overturns the conclusion if it changes the verdict, and otherwise leaves it undetermined.
func (f *Filing) WithFindings(exhibit *Result) audit.Report {
	r := exhibit.Report
	r.Findings = nil
	for i := range f.Findings {
		finding := &f.Findings[i]
		if finding.File != r.File {
			continue
		}
		if r.Findings = append(r.Findings, finding.Finding); finding.Waiver == "" && finding.Severity != audit.Note {
			r.Status, r.Conclusion = audit.HasFindings, contradicted(r.Conclusion, finding)
		}
	}
	r.Findings = append(r.Findings, exhibit.Report.Findings...)
	return r
}

func contradicted(own audit.Conclusion, by *audit.FilingFinding) audit.Conclusion {
	if by.ChangesVerdict || own == audit.DoesNotStand {
		return audit.DoesNotStand
	}
	return audit.Undetermined
}
