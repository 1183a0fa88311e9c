package corpus

import (
	"context"
	"crypto/sha256"
	"errors"
	"io/fs"
	"iter"

	"rfaudit/audit"
	"rfaudit/corpus/internal/ordered"
	"rfaudit/corpus/internal/source"
	"rfaudit/corpus/internal/store"
)

// scanner is a scan under way. One goroutine loads and claims contents, the workers
// audit them, and the caller's goroutine records the results in order.
type scanner struct {
	opts    ScanOptions
	edition store.Edition
	walk    source.Options
	db      *store.Writer
	guard   guard
	totals  Totals
	spared  []string // paths that could not be reached
}

// job is an item on its way through a scan.
type job struct {
	item   source.Item
	digest store.Digest
	reused bool
	report *audit.Report // nil if reused
}

func (s *scanner) run(ctx context.Context, roots []string) error {
	const window = 1024 // keeps the other workers busy while one file is slow
	meter := startMeter(ctx, roots, s.walk, s.opts.Progress)
	defer meter.stop()
	defer auditors.StopIdle()
	limits := ordered.Limits[*job]{
		Workers: s.opts.jobs(), Window: max(window, s.opts.jobs()), Budget: s.opts.budget(),
		Weight: func(j *job) int64 { return int64(len(j.item.Data)) },
	}
	for j := range ordered.Map(ctx, s.jobs(roots), limits, s.audit) {
		if err := s.record(j); err != nil {
			return err
		}
		meter.advance(s.totals.Files, j.item.Consumed)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if s.opts.Filings {
		if err := s.scanFilings(ctx, roots); err != nil {
			return err
		}
	}
	var err error
	s.totals.Forgotten, err = s.db.Finish(roots, s.spared)
	return err
}

// jobs claims contents in the order of the walk, so of identical files it is always the first that is audited.
func (s *scanner) jobs(roots []string) iter.Seq[*job] {
	return func(yield func(*job) bool) {
		for item := range source.Items(roots, s.walk) {
			j := &job{item: item}
			if item.Err == nil {
				j.digest = sha256.Sum256(item.Data)
				if j.reused = !s.db.Claim(j.digest, s.opts.Retry); j.reused {
					j.item.Data = nil
				}
			}
			if !yield(j) {
				return
			}
		}
	}
}

func (s *scanner) audit(ctx context.Context, j *job) *job {
	if j.reused {
		return j
	}
	result := s.guard.auditItem(ctx, &j.item)
	report := result.Report
	switch {
	case result.NotAReport && report.Status == audit.Unreadable:
		report.Status = store.NoDocument
	case s.opts.Adjust != nil:
		s.opts.Adjust(&report)
	}
	j.item.Data, j.report = nil, &report
	return j
}

func (s *scanner) record(j *job) error {
	item := &j.item
	if item.Unreachable {
		s.spared = append(s.spared, item.Path)
	}
	if item.Named && errors.Is(item.Err, fs.ErrNotExist) { // a slip of the keyboard is not worth keeping
		s.totals.Missing++
		s.complain(item, item.Err.Error())
		return nil
	}
	outcome, first, err := s.db.Put(store.File{Path: item.Path, Member: item.Member, Entry: item.Entry, Digest: j.digest}, j.report)
	if err != nil || !first {
		return err
	}
	s.totals.add(outcome, j.reused)
	if outcome.Status == audit.Unreadable {
		s.complain(item, outcome.Error)
	}
	return nil
}

func (s *scanner) complain(item *source.Item, cause string) {
	if s.opts.Unreadable != nil {
		s.opts.Unreadable(item.Name(), cause)
	}
}

func (t *Totals) add(outcome store.Outcome, reused bool) {
	t.Files++
	t.SkippedPages += outcome.SkippedPages
	if reused {
		t.Reused++
	}
	switch outcome.Status {
	case audit.Clean:
		t.Clean++
	case audit.HasFindings:
		t.Findings++
	case audit.Incomplete:
		t.Incomplete++
	case audit.Unreadable:
		t.Unreadable++
	case audit.NoCalculations, store.NoDocument:
		t.NotReports++
	}
}
