package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/dump"
	"rfaudit/extract"
)

func newExtractCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "extract FILE",
		Short: "Show a report's text, tables and numbers as they were read",
		Args:  needs(1, 1, "name one file"),
	}
	reading := addReadingFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		_, document, err := readInput(cmd, args[0], *reading)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		out := stdout(cmd)
		dump.Text(out, document)
		return out.Flush()
	}
	return cmd
}

// readInput reads a file, or standard input for "-".
func readInput(cmd *cobra.Command, name string, opts extract.Options) (data []byte, document *extract.Document, err error) {
	if name == "-" {
		data, err = audit.ReadAll(cmd.InOrStdin(), opts.Limits)
	} else {
		data, err = audit.ReadFile(name, opts.Limits)
	}
	if err == nil {
		document, err = extract.Read(cmd.Context(), data, opts)
	}
	return data, document, err
}
