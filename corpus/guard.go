package corpus

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"sync/atomic"
	"time"

	"github.com/dustin/go-humanize"

	"rfaudit/audit"
	"rfaudit/corpus/internal/source"
	"rfaudit/extract"
	"rfaudit/internal/correct"
	"rfaudit/internal/isolate"
)

// guard keeps one file from ending a run. Reading and auditing guard themselves, as far as one process can.
type guard struct {
	reading extract.Options
	// isolated moves audits into worker processes. That is slower, but there a hang can be stopped
	// and not just left behind, and a stack overflow or exhausted memory is survived.
	isolated atomic.Bool
}

var auditors = isolate.NewPool("audit", auditDocument)

// A worker is this program started again, and turns to its work here.
func init() { auditors.ServeIfWorker() }

// auditItem reads and audits one item. Whatever goes wrong ends up in its report.
func (g *guard) auditItem(ctx context.Context, item *source.Item) Result {
	result := Result{Named: item.Named && item.Member == "", Data: item.Data}
	err := item.Err
	if err == nil {
		result.Document, err = extract.Read(isolate.About(ctx, item.Name), item.Data, g.reading)
	}
	if err == nil {
		result.Report = g.audit(ctx, result.Document)
	} else {
		result.Report = audit.Failed("", err)
	}
	result.Report.File = item.Name()
	result.NotAReport = result.Report.Status == audit.NoCalculations ||
		errors.Is(err, extract.ErrUnsupported) || errors.Is(err, source.ErrNotAFile)
	return result
}

func (g *guard) audit(ctx context.Context, document *extract.Document) audit.Report {
	limits := withDefaults(g.reading.Limits)
	if !g.isolated.Load() {
		start := time.Now()
		report := audit.Document(ctx, "", document, limits)
		if time.Since(start) >= limits.Stall {
			g.isolated.Store(true) // the abandoned audit may keep a core busy, and one is enough
		}
		return report
	}
	corrections, err := correct.From(ctx).Encode()
	if err != nil {
		return audit.Failed("", err)
	}
	result, err := auditors.Run(ctx, corrections, document, isolate.Caps{Stall: limits.Stall, Memory: limits.Memory})
	switch {
	case errors.Is(err, isolate.ErrStalled):
		err = fmt.Errorf("the audit did not finish within the limit of %s (--max-stall)", limits.Stall)
	case errors.Is(err, isolate.ErrMemory):
		err = fmt.Errorf("the audit needs more than the memory limit of %s (--max-memory)", humanize.IBytes(uint64(limits.Memory)))
	}
	if err != nil {
		return audit.Failed("", err)
	}
	return result.report
}

func auditDocument(ctx context.Context, corrections []byte, document *extract.Document) (portable, error) {
	set, err := correct.Decode(corrections)
	if err != nil {
		return portable{}, err
	}
	ctx = correct.With(ctx, set)
	return portable{audit.Document(ctx, "", document, extract.Limits{Stall: math.MaxInt64})}, nil // the parent keeps the time
}

// portable leaves a worker as JSON, because gob would turn a pointer to 0 into nil.
type portable struct{ report audit.Report }

func (p portable) MarshalBinary() ([]byte, error)     { return json.Marshal(p.report) }
func (p *portable) UnmarshalBinary(data []byte) error { return json.Unmarshal(data, &p.report) }

func withDefaults(l extract.Limits) extract.Limits {
	d := extract.DefaultLimits()
	l.FileSize, l.Pages = cmp.Or(l.FileSize, d.FileSize), cmp.Or(l.Pages, d.Pages)
	l.Stall, l.Memory = cmp.Or(l.Stall, d.Stall), cmp.Or(l.Memory, d.Memory)
	return l
}
