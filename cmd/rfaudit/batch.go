package main

import (
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/cobra"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/corpus"
	"rfaudit/extract"
)

// batch gathers the results of one "check", and works out its exit code.
type batch struct {
	cmd     *cobra.Command
	config  *config.Config
	format  output.Format
	out     *terminal.Writer
	results output.Results
	skipped int
	code    exitCode
}

func (b *batch) add(result *corpus.Result) error {
	report := &result.Report
	if !result.Named {
		b.results.Several = true
		if result.NotAReport && report.Status == audit.Unreadable { // a photograph in a folder is no trouble
			b.skipped++
			return nil
		}
	}
	b.config.Apply(report)
	b.code = b.code.or(exitCodeOf(result, b.config.FailOn))
	if report.Status == audit.Unreadable {
		warn(b.cmd, "%s: %s", report.File, report.Error)
	}
	b.results.Reports = append(b.results.Reports, *report)
	if b.format.NeedsSources {
		b.results.Sources = append(b.results.Sources, output.Source{Data: result.Data, Document: result.Document})
	}
	if untold := output.Untold(report); b.format.ForLab && untold != "" {
		warn(b.cmd, "%s: %s", report.File, untold)
	}
	if b.format.Each != nil {
		b.results.Document = result.Document
		b.format.Each(b.out, report, &b.results)
	}
	return b.out.Flush()
}

func (b *batch) finish() (exitCode, error) {
	b.results.UnusedWaivers = b.config.Unused(b.results.Reports)
	var err error
	if b.format.Write != nil {
		err = errors.Join(b.format.Write(b.out, &b.results), b.out.Flush())
	}
	for _, waiver := range b.results.UnusedWaivers {
		warn(b.cmd, "%s: unused waiver: there is no finding of %s", b.config.Path, waiver)
	}
	if b.skipped > 0 {
		warn(b.cmd, "skipped %s", english.Plural(b.skipped, "file that is not a document", "files that are not documents"))
	}
	if len(b.results.Reports) == 0 {
		warn(b.cmd, "no document was found")
	}
	if !slices.ContainsFunc(b.results.Reports, anythingChecked) { // or else an empty folder would pass
		b.code = b.code.or(exitNothingChecked)
	}
	return b.code, err
}

// auditPaths is corpus.Audit, with "-" for standard input.
func auditPaths(cmd *cobra.Command, paths []string, reading extract.Options) iter.Seq[corpus.Result] {
	return func(yield func(corpus.Result) bool) {
		for rest := paths; len(rest) > 0; {
			before := slices.Index(rest, "-")
			if before < 0 {
				before = len(rest)
			}
			for result := range corpus.Audit(cmd.Context(), rest[:before], corpus.Options{Reading: reading}) {
				if !yield(result) {
					return
				}
			}
			if before == len(rest) || !yield(auditStandardInput(cmd, reading)) {
				return
			}
			rest = rest[before+1:]
		}
	}
}

// auditOne audits a file that must be one readable report, and applies the configuration.
func auditOne(cmd *cobra.Command, path string, reading extract.Options, cfg *config.Config) (corpus.Result, error) {
	data, err := readInput(cmd, path, reading)
	if err != nil {
		return corpus.Result{}, fmt.Errorf("%s: %w", path, err)
	}
	result := corpus.AuditBytes(cmd.Context(), path, data, reading)
	if result.Report.Status == audit.Unreadable {
		return result, fmt.Errorf("%s: %s", path, result.Report.Error)
	}
	cfg.Apply(&result.Report)
	return result, nil
}

func auditStandardInput(cmd *cobra.Command, reading extract.Options) corpus.Result {
	data, err := readInput(cmd, "-", reading)
	if err != nil {
		return corpus.Result{Named: true, Report: audit.Failed("-", err)}
	}
	return corpus.AuditBytes(cmd.Context(), "-", data, reading)
}
