package corpus

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"rfaudit/audit"
	"rfaudit/corpus/internal/source"
	"rfaudit/extract"
)

// auditItem reads and audits one item. Whatever goes wrong ends up in its report.
func auditItem(ctx context.Context, item *source.Item, opts extract.Options) Result {
	name := item.Name()
	result := Result{Named: item.Named && item.Member == "", Data: item.Data}
	err := item.Err
	if err == nil {
		result.Document, err = recovering(func() (*extract.Document, error) { return extract.Read(ctx, item.Data, opts) })
	}
	if err == nil {
		document, patience := result.Document, cmp.Or(opts.Limits.Stall, extract.DefaultLimits().Stall)
		result.Report, err = within(ctx, patience, func() (audit.Report, error) { return audit.Document(name, document), nil })
	}
	if err != nil {
		result.Report = audit.Failed(name, err)
	}
	result.NotAReport = result.Report.Status == audit.NoCalculations ||
		errors.Is(err, extract.ErrUnsupported) || errors.Is(err, source.ErrNotAFile)
	return result
}

// recovering turns a panic into an error, so that one file cannot end the run.
func recovering[T any](work func() (T, error)) (value T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("rfaudit crashed on this file: %v", cause)
		}
	}()
	return work()
}

// within gives up on work that takes too long. Go cannot stop a goroutine, so it is left behind.
func within[T any](ctx context.Context, patience time.Duration, work func() (T, error)) (T, error) {
	var value, none T
	done := make(chan error, 1)
	go func() {
		var err error
		value, err = recovering(work)
		done <- err
	}()
	select {
	case err := <-done:
		return value, err
	case <-time.After(patience):
		return none, fmt.Errorf("the audit did not finish within the limit of %s (--max-stall)", patience)
	case <-ctx.Done():
		return none, ctx.Err()
	}
}
