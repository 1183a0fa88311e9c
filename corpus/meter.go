package corpus

import (
	"context"
	"sync"
	"sync/atomic"

	"rfaudit/corpus/internal/source"
)

// meter reports progress. It sizes up the paths beside the scan, which so starts at once.
type meter struct {
	report  func(Progress)
	bytes   int64
	total   atomic.Int64
	cancel  context.CancelFunc
	running sync.WaitGroup
}

func startMeter(ctx context.Context, paths []string, walk source.Options, report func(Progress)) *meter {
	m := &meter{report: report}
	ctx, m.cancel = context.WithCancel(ctx)
	if report != nil {
		m.running.Go(func() { m.total.Store(source.Size(ctx, paths, walk)) })
	}
	return m
}

func (m *meter) advance(files int, bytes int64) {
	m.bytes += bytes
	if m.report != nil {
		m.report(Progress{Files: files, Bytes: m.bytes, TotalBytes: m.total.Load()})
	}
}

func (m *meter) stop() {
	m.cancel()
	m.running.Wait()
}
