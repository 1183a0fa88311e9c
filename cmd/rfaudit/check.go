package main

import (
	"errors"

	"github.com/spf13/cobra"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/extract"
)

func newCheckCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Recompute the numbers in RF exposure reports and flag the mistakes",
		Args:  cobra.MinimumNArgs(1),
	}
	formats := checkFormats()
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.Name
	}
	format := addChoiceFlag(cmd, "format", "output format", names...)
	verbose := cmd.Flags().BoolP("verbose", "v", false, "show the working for every value")
	reading := addReadingFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		results := &output.Results{Version: version, Verbose: *verbose, Reading: *reading}
		code := exitOK
		for _, name := range args {
			report, source := auditInput(cmd, name, *reading)
			if formats[format.index].NeedsSources {
				results.Sources = append(results.Sources, source)
			}
			if report.Status == audit.Unreadable {
				warn(cmd, "%s: %s", report.File, report.Error)
			}
			code = code.or(exitCodeOf(&report))
			results.Reports = append(results.Reports, report)
		}
		out := stdout(cmd)
		if err := errors.Join(formats[format.index].Write(out, results), out.Flush()); err != nil {
			return err
		}
		return code
	}
	return cmd
}

func auditInput(cmd *cobra.Command, name string, opts extract.Options) (audit.Report, output.Source) {
	data, err := readInput(cmd, name, opts)
	if err != nil {
		return audit.Failed(name, err), output.Source{}
	}
	document, err := extract.Read(cmd.Context(), data, opts)
	if err != nil {
		return audit.Failed(name, err), output.Source{}
	}
	return audit.Document(name, document), output.Source{Data: data, Document: document}
}

// readInput loads a file, or standard input for "-".
func readInput(cmd *cobra.Command, name string, opts extract.Options) ([]byte, error) {
	if name == "-" {
		return audit.ReadAll(cmd.InOrStdin(), opts.Limits)
	}
	return audit.ReadFile(name, opts.Limits)
}
