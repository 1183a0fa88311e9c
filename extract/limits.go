package extract

import (
	"cmp"
	"context"
	"errors"

	"rfaudit/extract/internal/limit"
	"rfaudit/extract/internal/office"
	"rfaudit/extract/internal/pdf"
	"rfaudit/internal/isolate"
)

// Starting a worker takes longer than reading most reports, so some work is done without one.
const (
	shortText   = 64 << 10  // bytes; too few to exhaust anything
	shortPDF    = 16 << 20  // bytes; its reader counts its steps, and gives up early
	briefMemory = 512 << 20 // a lower limit on memory needs a worker to enforce it
)

// readSafely reads a file in the cheapest place where it can do no harm.
func readSafely(ctx context.Context, data []byte, opts Options) (reading, error) {
	roomy := opts.Limits.orDefaults().Memory >= briefMemory
	switch {
	case office.IsZip(data), office.IsCompound(data):
	case isPDF(data):
		if roomy && len(data) <= shortPDF {
			result, err := within(ctx, opts.Limits, isolate.Work[Options, reading](readBriefPDF).Here, data, opts)
			if !errors.Is(err, pdf.ErrNotBrief) {
				return result, err
			}
		}
	default:
		if err := refuseBySignature(data); err != nil {
			return reading{}, err
		}
		if roomy && len(data) <= shortText {
			return within(ctx, opts.Limits, isolate.Work[Options, reading](readAny).Here, data, opts)
		}
	}
	return within(ctx, opts.Limits, readers.Run, data, opts)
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

// checkTables refuses tables that were cheap to read because they are nearly empty.
// The audit asks for the memory of all their slots at once, too fast to be stopped.
func checkTables(d *Document, memory int64) error {
	const bytesPerSlot = 128
	slots := 0.0
	for i := range d.Blocks {
		if table := d.Blocks[i].Table; table != nil {
			slots += float64(table.Rows) * float64(table.Columns)
		}
	}
	if slots*bytesPerSlot > float64(memory) {
		return limit.Memory(memory)
	}
	return nil
}
