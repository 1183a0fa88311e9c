package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"github.com/mattn/go-isatty"
	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/cmd/rfaudit/internal/markpdf"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/corpus"
	"rfaudit/internal/regional"
)

// writeMarkedPDF is "check --format pdf". Unlike the other formats it takes one report, and writes nothing if that fails.
func (c *checker) writeMarkedPDF(cmd *cobra.Command, paths []string, cfg *config.Config) error {
	if len(paths) != 1 {
		return fmt.Errorf("a marked PDF is made of one report, and %d were named", len(paths))
	}
	if err := c.checkMarkedOutput(); err != nil {
		return err
	}
	result, err := auditOne(cmd, paths[0], *c.reading, cfg)
	if err != nil {
		return err
	}
	return cmp.Or(c.deliverMarked(cmd, &result), exitCodeOf(&result, cfg.FailOn).asError())
}

// checkMarkedOutput tells why a PDF cannot be written where it is asked for.
func (c *checker) checkMarkedOutput() error {
	switch {
	case isFile(c.output):
		return files.CheckNewPDF(c.output)
	case isatty.IsTerminal(os.Stdout.Fd()):
		return errors.New("a PDF cannot be shown here; add --output marked.pdf")
	}
	return nil
}

func (c *checker) deliverMarked(cmd *cobra.Command, result *corpus.Result) error {
	report := regional.Report(&result.Report)
	marked, err := markpdf.Mark(cmd.Context(), report, result.Data, comment.New(report, place.NewNamer(result.Document)), *c.reading)
	if err != nil {
		return fmt.Errorf("%s: %w", report.File, err)
	}
	if isFile(c.output) {
		err = files.Replace(c.output, marked)
	} else {
		_, err = cmd.OutOrStdout().Write(marked)
	}
	warn(cmd, "%s: %s", report.File, output.Summary(report)) // a PDF without marks need not be a clean one
	return err
}
