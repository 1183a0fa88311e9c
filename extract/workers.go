package extract

import (
	"cmp"
	"context"
	"errors"

	"rfaudit/extract/internal/isolate"
	"rfaudit/extract/internal/limit"
)

var (
	readers   = isolate.NewPool("read", readAny)
	renderers = isolate.NewPool("render", render)
)

// A worker is this very program, started again. It turns to its work here, so that
// any program or test that imports the package has workers without a line of its own.
func init() {
	readers.ServeIfWorker()
	renderers.ServeIfWorker()
}

// StopWorkers ends the worker processes that wait for more files. It is never needed, since they end
// with the program or when long idle, but it frees their memory at once and adds their CPU time to the program's.
func StopWorkers() {
	readers.StopIdle()
	renderers.StopIdle()
}

// within runs work under the limits, and names the one that stops it.
func within[Args, Result any](
	ctx context.Context, limits Limits,
	run func(context.Context, []byte, Args, isolate.Caps) (Result, error), data []byte, args Args,
) (result Result, err error) {
	if limits = limits.orDefaults(); int64(len(data)) > limits.FileSize {
		return result, limit.Size(limits.FileSize)
	}
	result, err = run(ctx, data, args, isolate.Caps{Stall: limits.Stall, Memory: limits.Memory})
	switch {
	case errors.Is(err, isolate.ErrStalled):
		err = limit.Stall(limits.Stall)
	case errors.Is(err, isolate.ErrMemory):
		err = limit.Memory(limits.Memory)
	}
	return result, err
}

func (l Limits) orDefaults() Limits {
	d := DefaultLimits()
	return Limits{
		FileSize: cmp.Or(l.FileSize, d.FileSize), Pages: cmp.Or(l.Pages, d.Pages),
		Stall: cmp.Or(l.Stall, d.Stall), Memory: cmp.Or(l.Memory, d.Memory),
	}
}
