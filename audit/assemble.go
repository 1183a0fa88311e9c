package audit

import (
	"cmp"
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/check"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/correct"
	"rfaudit/internal/measure"
)

// assembler turns a checked worksheet into a Report.
type assembler struct {
	doc *extract.Document
	*check.Result
	corrections *correct.Outcome
}

func (a assembler) locate(s measure.Span) extract.Location { return a.doc.Locate(extract.Span(s)) }

func (a assembler) values(entries []*ws.Entry, except *ws.Entry) []Value {
	values := make([]Value, 0, len(entries))
	for i, e := range entries {
		if e != except && !slices.Contains(entries[max(0, i-64):i], e) {
			values = append(values, Value{Stated: e.Value, Location: a.locate(e.Span)})
		}
	}
	return values
}

var statuses = map[ws.State]CheckStatus{ws.Verified: Verified, ws.Mismatch: Mismatch, ws.Unchecked: Unchecked}

func (a assembler) checks() []Check {
	most := 0
	for id := range a.Entries {
		if a.At(id).State >= ws.Unchecked {
			most++
		}
	}
	checks := make([]Check, 0, most)
	for id := range a.Entries {
		if outcome, ok := a.Outcome(a.At(id)); ok {
			checks = append(checks, a.check(a.At(id), outcome))
		}
	}
	return checks
}

func (a assembler) check(e *ws.Entry, outcome check.Outcome) Check {
	c := Check{
		Status: statuses[outcome.State], Quantity: e.Role().String(), Stated: e.Value, Printed: e.Printed, Unit: e.Reading.Unit.String(),
		Reason: outcome.Reason, Location: a.locate(e.Span), Corrected: a.isCorrected(e),
	}
	if e.Working == nil {
		if e.Bare {
			c.Quantity, c.Unit = "unknown", ""
		}
		return c
	}
	if c.Formula = e.Working.Formula(e.Reading.Unit); c.Status != Unchecked {
		c.Recomputed = tidy(e.AsPrinted(e.Reading, outcome.Value))
	}
	if r := e.Relation(); r != nil {
		c.Citation = r.Citation
	}
	var inputs []*ws.Entry
	e.Working.Leaves(func(leaf *ws.Term) {
		if leaf.Entry != nil {
			inputs = append(inputs, leaf.Entry)
		}
	})
	c.Inputs = a.values(inputs, e)
	return c
}

// tidy drops the noise of floating-point arithmetic, and a value that JSON cannot hold.
func tidy(v float64) *float64 {
	const digits = 12
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return nil
	}
	if scale := math.Pow10(digits - int(math.Ceil(math.Log10(math.Abs(v))))); math.Abs(v) > 1e-100 && math.Abs(v) < 1e12 {
		v = math.Round(v*scale) / scale
	}
	return &v
}

func (a assembler) findings() []Finding {
	all := slices.Clone(a.Findings)
	slices.SortStableFunc(all, func(x, y *check.Finding) int {
		if x.ChangesVerdict != y.ChangesVerdict {
			return map[bool]int{true: -1, false: 1}[x.ChangesVerdict]
		}
		return cmp.Or(x.Span.Block-y.Span.Block, x.Span.Cell-y.Span.Cell, x.Span.Start-y.Span.Start)
	})
	findings := make([]Finding, len(all))
	for i, f := range all {
		findings[i] = a.finding(f)
	}
	return findings
}

func (a assembler) finding(f *check.Finding) Finding {
	const mostConflicts = 2
	conflicts := f.Conflicts
	if len(f.Also) > 0 && f.Entry.State == ws.Mismatch { // several rows agree on the inputs, so none of those is the slip
		conflicts = f.Also
	}
	out := Finding{
		Rule: string(f.Rule), Severity: Severity(f.Severity.String()), Category: Category(f.Rule.Category()), Message: f.Message,
		Working: f.Working, Cause: f.Cause, CauseText: f.CauseText, ChangesVerdict: f.ChangesVerdict, VerdictText: f.VerdictText,
		Citation: f.Citation, Location: a.locate(f.Span), Excerpt: a.doc.Excerpt(extract.Span(f.Span)),
		Conflicts: a.values(conflicts[:min(len(conflicts), mostConflicts)], f.Entry), Corrected: a.isCorrectedFinding(f),
	}
	if len(f.Also) > 0 {
		out.Also = a.values(f.Also, f.Entry)
	}
	if len(f.Inherited) > 0 {
		out.Inherited = a.values(f.Inherited, f.Entry)
	}
	if f.Entry != nil {
		if out.Stated = &f.Entry.Value; f.Entry.Hints.Has(measure.Negative) {
			out.Stated = tidy(-f.Entry.Value)
		}
	}
	if f.HasValue {
		out.Recomputed = tidy(f.Recomputed)
	}
	if out.OCR = a.restsOnOCR(f); out.OCR {
		out.Severity = Severity(min(f.Severity, catalog.Warning).String())
	}
	return out
}

func (a assembler) restsOnOCR(f *check.Finding) bool {
	isScanned := func(s measure.Span) bool {
		page := a.locate(s).Page
		return page > 0 && page <= len(a.doc.Pages) && a.doc.Pages[page-1].OCR
	}
	found := isScanned(f.Span)
	if f.Entry != nil && len(a.doc.Pages) > 0 {
		f.Entry.AsTerm().Trace(func(t *ws.Term) bool {
			found = found || t.Entry != nil && isScanned(t.Entry.Span)
			return !found
		})
	}
	return found
}
