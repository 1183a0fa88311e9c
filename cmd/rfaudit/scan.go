package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/cmd/rfaudit/internal/progress"
	"rfaudit/cmd/rfaudit/internal/summary"
	"rfaudit/corpus"
	"rfaudit/extract"
)

const defaultDatabase = "rfaudit.db"

func newScanCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "scan PATH...",
		Short: "Audit whole folders and archives into a database",
		Long: `Audit every report in folders, .zip and .tar.gz archives and JSON Lines dumps, on all
cores, into an SQLite database that "rfaudit summary" reads.

Run the same command again to resume a scan, or to audit only what has changed.

Exit codes:
  0  the scan finished, whatever it found
  2  bad usage, a PATH that does not exist, or a scan that did not finish`,
		Example: `  rfaudit scan filings                          a folder and the archives in it
  rfaudit scan 2023.zip 2024.tar.gz --db fcc.db
  rfaudit scan devices --filings                each folder as one filing
  rfaudit scan dump.jsonl.gz --text-field body  one report on each line
  rfaudit scan --files-from list.txt            one path on each line`,
	}
	s := &scanner{}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&s.database, "db", defaultDatabase, "keep the results in this `file`")
	flags.StringVar(&s.list, "files-from", "", "also scan the paths listed in this `file`, or - for standard input")
	flags.StringVar(&s.opts.TextField, "text-field", "text", "the `field` of a JSON line that holds the report")
	flags.VarP((*count)(&s.opts.Jobs), "jobs", "j", "files to audit at once (default one for each core)")
	flags.BoolVar(&s.opts.Filings, "filings", false, "also check each folder as the filing of one device")
	flags.BoolVar(&s.ocr, "ocr", false, "read scanned pages with tesseract, which is slow")
	flags.BoolVar(&s.opts.Retry, "retry", false, "try again the files that an earlier scan could not read")
	flags.BoolVar(&s.opts.Isolate, "isolate", false, "audit in worker processes, which is slower but survives any crash")
	s.config = addConfigFlags(cmd)
	s.reading = addReadingFlags(cmd)
	cobra.CheckErr(flags.MarkHidden("no-ocr")) // it is the default here
	cmd.RunE = s.run
	return cmd
}

// scanner is the scan command's flags.
type scanner struct {
	database, list string
	ocr            bool
	opts           corpus.ScanOptions
	config         *configFlags
	reading        *extract.Options
}

func (s *scanner) run(cmd *cobra.Command, args []string) error {
	paths, err := s.paths(cmd, args)
	if err != nil {
		return err
	}
	opts, err := s.options(cmd)
	if err != nil {
		return err
	}
	totals, err := scan(cmd, s.database, paths, opts)
	if errors.Is(err, context.Canceled) {
		return errors.New("the scan was interrupted; run the same command again to resume it")
	} else if err != nil {
		return err
	}
	out := stdout(cmd)
	summary.Totals(out, &totals, s.database)
	if err := out.Flush(); err != nil || totals.Missing == 0 {
		return err
	}
	return exitTrouble.asError()
}

func (s *scanner) paths(cmd *cobra.Command, args []string) ([]string, error) {
	if s.list == "" {
		return files.Expand(args), needs(1, len(args), "name a folder, an archive or a file to scan")(cmd, args)
	}
	list, err := readInput(cmd, s.list, extract.Options{})
	if err != nil {
		return nil, fmt.Errorf("--files-from %s: %w", s.list, err)
	}
	return append(files.Expand(args), files.ParseList(list)...), nil
}

func (s *scanner) options(cmd *cobra.Command) (corpus.ScanOptions, error) {
	opts := s.opts
	opts.Reading = *s.reading
	opts.Reading.SkipOCR = s.reading.SkipOCR || !s.ocr
	if _, err := exec.LookPath("tesseract"); err != nil && s.ocr {
		warn(cmd, "--ocr needs the program tesseract, which is not on PATH; scanned pages will be skipped")
	}
	cfg, err := s.config.load()
	if err != nil {
		return opts, err
	}
	opts.Adjust, opts.Configuration = cfg.Apply, cfg.Fingerprint()
	return opts, nil
}

// scan runs a scan with a progress bar. Ctrl-C ends it in good order, and a second one at once.
func scan(cmd *cobra.Command, database string, paths []string, opts corpus.ScanOptions) (corpus.Totals, error) {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop)

	// A scan makes much garbage and keeps little, so Go would collect every few reports. These bytes
	// space the collections out, and as they are never touched they take no memory themselves.
	const heapFloor = 24 << 20
	defer runtime.KeepAlive(make([]byte, heapFloor))

	bar := progress.New(cmd.ErrOrStderr())
	defer bar.Clear()
	if progress.Suits(cmd.ErrOrStderr()) {
		opts.Progress = bar.Show
	}
	opts.Unreadable = func(name, cause string) {
		bar.Clear()
		warn(cmd, "%s: %s", name, cause)
	}
	opts.Contradicted = func(folder string, findings int) {
		bar.Clear()
		warn(cmd, "%s: %s", folder, english.Plural(findings, "contradiction", ""))
	}
	return corpus.Scan(ctx, database, paths, opts)
}
