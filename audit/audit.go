// Package audit recomputes every derived number of an RF exposure report and
// reports what is verified, what is wrong and what could not be checked.
package audit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/dustin/go-humanize"

	"rfaudit/audit/internal/stages"
	"rfaudit/audit/internal/verdict"
	"rfaudit/extract"
	"rfaudit/internal/correct"
	"rfaudit/internal/evidence"
	"rfaudit/internal/isolate"
)

// Bytes audits a report held in memory. The name only labels the result.
func Bytes(ctx context.Context, name string, data []byte, opts extract.Options) Report {
	d, err := extract.Read(ctx, data, opts)
	if err != nil {
		return Failed(name, err)
	}
	return Document(ctx, name, d, opts.Limits)
}

// Document audits a report that has already been read. If ctx ends, the audit takes longer
// than limits.Stall or more than limits.Memory, or it crashes, the report is Unreadable and names the cause.
func Document(ctx context.Context, name string, d *extract.Document, limits extract.Limits) Report {
	r, err := guarded(ctx, limits, func(ctx context.Context) (Report, error) {
		content := extract.Find(d)
		corrections, err := correct.From(ctx).Apply(d, content)
		if err != nil {
			return Report{}, err
		}
		result, outcome := stages.Run(ctx, content, evidence.Fitted())
		return assembler{d, result, &corrections}.report(name, outcome), nil
	})
	if err != nil {
		return Failed(name, err)
	}
	return r
}

// guarded does the work of an audit within the limits, and names the one that stops it.
// Once ctx ends the work searches no further, and its result is void.
func guarded[T any](ctx context.Context, limits extract.Limits, do func(context.Context) (T, error)) (T, error) {
	stall := cmp.Or(limits.Stall, extract.DefaultLimits().Stall)
	memory := cmp.Or(limits.Memory, extract.DefaultLimits().Memory)
	var work isolate.Work[struct{}, T] = func(ctx context.Context, _ []byte, _ struct{}) (T, error) { return do(ctx) }
	r, err := work.Here(ctx, nil, struct{}{}, isolate.Caps{Stall: stall, Memory: memory})
	if errors.Is(err, isolate.ErrStalled) {
		err = fmt.Errorf("the audit did not finish within the limit of %s (--max-stall)", stall)
	} else if errors.Is(err, isolate.ErrMemory) {
		err = fmt.Errorf("the audit needs more than the memory limit of %s (--max-memory)", humanize.IBytes(uint64(memory)))
	}
	return r, err
}

// report puts together what the stages have found.
func (a assembler) report(name string, outcome verdict.Outcome) Report {
	sheet, d := a.Sheet, a.doc
	r := newReport(name, NoCalculations)
	r.Format, r.Kind, r.Gaps = d.Format, string(sheet.DocumentKind()), append(r.Gaps, a.corrections.Gaps(d)...)
	r.Corrections = a.corrections.Words()
	if sheet.Kind.IsOnExposure() || sheet.Calculates() {
		r.Gaps = append(r.Gaps, a.pictures(sheet.Pictures)...)
	}
	if !sheet.IsToBeAudited() {
		r.sumUp(false, false)
		return r
	}
	r.Gaps = append(r.Gaps, a.doubts(outcome.Doubts)...)
	if len(outcome.Listed) == 0 { // the results must be somewhere
		r.Gaps = append(r.Gaps, a.missingResults(len(r.Gaps) > 0)...)
	}
	r.Identity = Identity(sheet.Identity)
	r.Checks, r.Findings, r.Transmitters = a.checks(), a.findings(), a.transmitters(outcome.Listed)
	r.sumUp(outcome.Overturned, len(sheet.Missing) == 0 && len(outcome.Doubts) == 0)
	return r
}

// sumUp sets the status, the conclusion and the methods from the checks, findings and transmitters.
// Unless every row was assessed, the conclusion cannot be said to stand.
func (r *Report) sumUp(overturned, allAssessed bool) {
	passes := len(r.Transmitters) > 0
	for _, t := range r.Transmitters {
		if passes = passes && t.Passes; !slices.Contains(r.Methods, t.Method) {
			r.Methods = append(r.Methods, t.Method)
		}
	}
	isComplete := r.Count(Unchecked) == 0 && len(r.Gaps) == 0
	switch {
	case slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Severity != Note }):
		r.Status = HasFindings
	case !isComplete:
		r.Status = Incomplete
	case len(r.Checks)+len(r.Transmitters) > 0:
		r.Status = Clean
	}
	if overturned {
		r.Conclusion = DoesNotStand
	} else if passes && allAssessed && r.Count(Unchecked) == 0 {
		r.Conclusion = Stands
	}
}

// Failed returns the report for a file that could not be read.
func Failed(name string, cause error) Report {
	r := newReport(name, Unreadable)
	r.Error = cause.Error()
	return r
}

// newReport starts with empty lists, so that JSON shows [] and never null.
func newReport(name string, status Status) Report {
	return Report{
		File: name, Status: status, Conclusion: Undetermined, Methods: []string{},
		Checks: []Check{}, Findings: []Finding{}, Transmitters: []Transmitter{}, Gaps: []extract.Gap{},
	}
}
