// Package corpus audits many reports at once: files, folders, .zip and .tar.gz
// archives and JSON Lines dumps. It works on all cores in bounded memory, and gives
// the same results in the same order for any number of jobs.
//
// [Audit] hands the results to the caller. [Scan] keeps them in an SQLite
// database, from which [Summarize] draws statistics.
package corpus

import (
	"cmp"
	"context"
	"iter"
	"runtime"

	"rfaudit/audit"
	"rfaudit/corpus/internal/ordered"
	"rfaudit/corpus/internal/source"
	"rfaudit/extract"
)

// Options control how files are found and audited. The zero value is ready to use.
type Options struct {
	Reading extract.Options
	// Jobs is how many files are audited at once; by default one for each core.
	Jobs int
	// TextField names the field of a JSON line that holds the report; by default "text".
	// Dots lead into nested objects.
	TextField string
}

// Result is the audit of one file, archive member or JSON line.
type Result struct {
	// Report names a member as "2024.zip!fcc/report.pdf", and a line as "dump.jsonl!line 7".
	Report audit.Report
	// Named is set for a file that was asked for, and not found in a folder or an archive.
	Named bool
	// NotAReport is set for a document without exposure calculations, and for a file that
	// is no document at all, such as a photograph.
	NotAReport bool
	// Data and Document are what was audited. Each is nil where reading did not get that far.
	Data     []byte
	Document *extract.Document
}

// Audit yields a result for everything in and under paths: the paths in their order, a
// folder by name, and an archive as it is stored. What cannot be read yields an
// [audit.Unreadable] report. The results stop early when ctx ends.
func Audit(ctx context.Context, paths []string, opts Options) iter.Seq[Result] {
	const windowPerJob = 4 // small, because a waiting result holds its whole document
	limits := ordered.Limits[source.Item]{
		Workers: opts.jobs(), Window: windowPerJob * opts.jobs(), Budget: opts.budget(),
		Weight: func(item source.Item) int64 { return int64(len(item.Data)) },
	}
	g := &guard{reading: opts.Reading}
	return ordered.Map(ctx, source.Items(paths, opts.source()), limits, func(ctx context.Context, item source.Item) Result {
		return g.auditItem(ctx, &item)
	})
}

func (o *Options) jobs() int {
	const most = 1024 // the queues grow with the number of jobs
	if o.Jobs > 0 {
		return min(o.Jobs, most)
	}
	return runtime.GOMAXPROCS(0)
}

// budget is how many bytes of input may be in memory, apart from the one file being loaded.
func (o *Options) budget() int64 {
	const perJob = 16 << 20
	return perJob * int64(o.jobs())
}

func (o *Options) source() source.Options {
	return source.Options{Limits: o.Reading.Limits, TextField: cmp.Or(o.TextField, "text")}
}
