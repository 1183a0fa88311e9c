package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/corpus"
)

func newFilingCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "filing PATH...",
		Short: "Check an exposure exhibit against the rest of its filing",
		Long: `Take the documents of one device, audit its RF exposure exhibit as "check" does, and hold the
exhibit's powers, gains, bands, distance and FCC ID against the test reports, the antenna's
data, the grant and the manual. A PATH may be a file, a folder or a zip archive.

Exit codes:
  0  nothing found
  1  errors or warnings
  2  bad usage, or a file that cannot be read; the rest is still checked
  3  nothing could be compared: no exhibit, no other document, or two devices`,
		Example: `  rfaudit filing gateway                          a folder
  rfaudit filing gateway.zip --output review.html  show both documents side by side
  rfaudit filing exposure.pdf dts.pdf grant.pdf`,
		Args: needs(1, math.MaxInt, "name the files, the folder or the zip archive of one device"),
	}
	cmd.RunE = newChecker(cmd).runFiling
	return cmd
}

func (c *checker) runFiling(cmd *cobra.Command, args []string) error {
	if slices.Contains(args, "-") {
		return usageError(cmd, errors.New("a filing cannot be read from standard input"))
	}
	cfg, err := c.configuration(cmd)
	if err != nil {
		return err
	}
	paths, format := files.Expand(args), c.chosenFormat(cmd)
	if format.Name == "pdf" {
		err = c.checkMarkedOutput()
	} else if isFile(c.output) {
		err = files.CheckOutput(c.output, append([]string{cfg.Path}, paths...))
	}
	if err != nil {
		return err
	}
	filing := corpus.AuditFiling(cmd.Context(), paths, corpus.Options{Reading: *c.reading})
	results := output.OfFiling(filing, cfg)
	results.Version, results.Verbose, results.Reading = version, c.verbose, *c.reading
	code := judgeFiling(cmd, filing, cfg.FailOn)
	for _, waiver := range results.UnusedWaivers {
		warn(cmd, "%s: unused waiver: there is no finding of %s", cfg.Path, waiver)
	}
	if format.Name == "pdf" {
		err = c.markExhibit(cmd, filing)
	} else {
		err = deliver(cmd, c.output, func(out *terminal.Writer) error { return writeFiling(cmd, out, format, filing, results) })
	}
	return cmp.Or(err, code.asError())
}

// judgeFiling returns the exit code, and names on standard error what could not be read or compared.
func judgeFiling(cmd *cobra.Command, f *corpus.Filing, failOn config.FailOn) (code exitCode) {
	for i := range f.Results {
		switch r := &f.Results[i]; {
		case r.Report.Status == audit.Unreadable && (r.Named || !r.NotAReport): // a photograph in a folder is no trouble
			warn(cmd, "%s: %s", r.Report.File, r.Report.Error)
			code = code.or(exitTrouble)
		case failOn.FailsReport(new(f.WithFindings(r))):
			code = code.or(exitFindings)
		}
	}
	if f.Problem != "" {
		warn(cmd, "%s", f.Problem)
	}
	if f.Problem != "" || f.Count(audit.Verified)+f.Count(audit.Mismatch) == 0 {
		code = code.or(exitNothingChecked)
	}
	return code
}

func writeFiling(cmd *cobra.Command, out *terminal.Writer, format output.Format, f *corpus.Filing, results *output.Results) error {
	if format.Each == nil {
		return format.Write(out, results)
	}
	all := results.Reports
	for i, exhibit := range f.Exhibits() {
		report := exhibit.Report
		if format.ForLab { // one letter has all that is wrong with an exhibit
			report = f.WithFindings(exhibit)
		}
		results.Reports, results.Document = all[:i+1], exhibit.Document
		format.Each(out, &report, results)
		if untold := output.Untold(&report); format.ForLab && untold != "" {
			warn(cmd, "%s: %s", report.File, untold)
		}
	}
	if format.ForLab {
		tellSummary(cmd, f)
	} else {
		output.TextFiling(out, results)
	}
	return nil
}

// tellSummary is for formats that hold findings only. [judgeFiling] has told of a filing that was not compared.
func tellSummary(cmd *cobra.Command, f *corpus.Filing) {
	if f.Problem == "" {
		warn(cmd, "filing: %s", output.FilingSummary(&f.Filing))
	}
}

// markExhibit writes a copy of the exhibit with its own findings and those of the filing.
func (c *checker) markExhibit(cmd *cobra.Command, f *corpus.Filing) error {
	exhibits := f.Exhibits()
	if len(exhibits) == 0 {
		return nil // the exit code and its message say so, as in every format
	}
	if len(exhibits) > 1 {
		return fmt.Errorf("a marked PDF is made of one exhibit, and the filing has %d; use --format html", len(exhibits))
	}
	result := *exhibits[0]
	result.Report = f.WithFindings(&result)
	defer tellSummary(cmd, f)
	return c.deliverMarked(cmd, &result)
}
