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
		data, err := readInput(cmd, args[0], *reading)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		document, err := extract.Read(cmd.Context(), data, *reading)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		out := stdout(cmd)
		dump.Text(out, document)
		return out.Flush()
	}
	return cmd
}

// readInput loads a file, or standard input for "-".
func readInput(cmd *cobra.Command, name string, opts extract.Options) ([]byte, error) {
	if name == "-" {
		return audit.ReadAll(cmd.InOrStdin(), opts.Limits)
	}
	return audit.ReadFile(name, opts.Limits)
}
