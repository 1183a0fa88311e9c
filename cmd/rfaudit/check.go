package main

import (
	"cmp"
	"context"
	"math"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

func newCheckCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Recompute the numbers in reports and flag the mistakes",
		Long: `Recompute every derived number in the reports, and show it as verified, mismatched or unchecked.
A FILE may be a PDF, Word, Excel, CSV, HTML or text file, a folder, an archive, a pattern
with * and ?, or - for standard input.

Exit codes:
  0  nothing found
  1  errors or warnings
  2  bad usage, or a file that cannot be read
  3  a named file in which nothing could be checked`,
		Example: `  rfaudit check report.pdf
  rfaudit check --verbose report.docx           show the working for every value
  rfaudit check --format markdown report.pdf    write a comment to the lab
  rfaudit check report.pdf --output marked.pdf  highlight the findings in a copy
  rfaudit check *.pdf --output findings.csv     write a table for Excel`,
		Args: needs(1, math.MaxInt, "name a file or a folder to check"),
	}
	cmd.RunE = newChecker(cmd).run
	return cmd
}

// checker is the check command's flags.
type checker struct {
	format, failOn *choice
	output         string
	verbose        bool
	config         *configFlags
	reading        *extract.Options
}

func newChecker(cmd *cobra.Command) *checker {
	var formats []string
	for _, f := range checkFormats() {
		formats = append(formats, f.Name)
	}
	c := &checker{}
	cmd.Flags().SortFlags = false
	c.format = addChoiceFlag(cmd, "format", "output format", formats...)
	cmd.Flags().StringVarP(&c.output, "output", "o", "", "write to this `file`; its extension chooses the format, unless --format does")
	cmd.Flags().BoolVarP(&c.verbose, "verbose", "v", false, "show the working for every value")
	c.failOn = addChoiceFlag(cmd, "fail-on", "least severity that gives exit code 1", config.FailOnNames()...)
	c.config = addConfigFlags(cmd)
	c.reading = addReadingFlags(cmd)
	return c
}

func (c *checker) run(cmd *cobra.Command, args []string) error {
	go warmUp(cmd.Context())
	cfg, err := c.configuration(cmd)
	if err != nil {
		return err
	}
	paths := files.Expand(args)
	if c.chosenFormat(cmd).Name == "pdf" {
		return c.writeMarkedPDF(cmd, paths, cfg)
	}
	if isFile(c.output) {
		if err := files.CheckOutput(c.output, append([]string{cfg.Path}, paths...)); err != nil {
			return err
		}
	}
	var code exitCode
	err = deliver(cmd, c.output, func(out *terminal.Writer) (err error) {
		code, err = c.audit(cmd, paths, cfg, out)
		return err
	})
	return cmp.Or(err, code.asError())
}

// configuration returns the user's, as the flags change it.
func (c *checker) configuration(cmd *cobra.Command) (*config.Config, error) {
	cfg, err := c.config.load()
	if err == nil && cmd.Flags().Changed("fail-on") {
		cfg.FailOn = config.FailOn(c.failOn.index)
	}
	return cfg, err
}

// warmUp audits a line of text, so that a spare core builds the audit's tables while the first file is being read.
func warmUp(ctx context.Context) {
	if runtime.GOMAXPROCS(0) > 1 {
		audit.Bytes(ctx, "", []byte("SAR test exclusion: 2 mW / 5 mm × √2.48 GHz = 0.63 < 3.0"), extract.Options{})
	}
}

// chosenFormat is that of --format, or else the one that fits the name of the output file.
func (c *checker) chosenFormat(cmd *cobra.Command) output.Format {
	formats := checkFormats()
	for _, f := range formats {
		if !cmd.Flags().Changed("format") && c.output != "" && strings.EqualFold(filepath.Ext(c.output), f.Extension) {
			return f
		}
	}
	return formats[c.format.index]
}

// audit checks the files and writes the results.
func (c *checker) audit(cmd *cobra.Command, paths []string, cfg *config.Config, out *terminal.Writer) (exitCode, error) {
	b := &batch{cmd: cmd, config: cfg, format: c.chosenFormat(cmd), out: out, results: output.Results{
		Version: version, Verbose: c.verbose, Several: len(paths) > 1, Reading: *c.reading, FailOn: cfg.FailOn,
	}}
	for result := range auditPaths(cmd, paths, *c.reading) {
		if err := b.add(&result); err != nil {
			return exitTrouble, err
		}
	}
	return b.finish()
}
