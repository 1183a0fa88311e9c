package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/dump"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/extract"
)

func newExtractCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "extract FILE",
		Short: "Show a report's text, tables and numbers as they were read",
		Long: `Show a report's paragraphs and tables as they were read, and below each, what its numbers are
taken for. In a table, ↑ and ← point to the merged cell that covers a slot, and ¶ is a line break.`,
		Example: "  rfaudit extract report.pdf",
		Args:    needs(1, 1, "name one file"),
	}
	cmd.Flags().SortFlags = false
	format := addChoiceFlag(cmd, "format", "output format", "text", "json")
	why := cmd.Flags().Bool("why", false, "show how each number is read, with the evidence for that and for the runner-up")
	reading := addReadingFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		document, err := readDocument(cmd, args[0], *reading)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		found, out := dump.Of(cmd.Context(), document, *why), stdout(cmd)
		if format.String() == "json" {
			return errors.Join(output.WriteJSON(out, found), out.Flush())
		}
		found.Text(out)
		return out.Flush()
	}
	return cmd
}

func readDocument(cmd *cobra.Command, name string, opts extract.Options) (*extract.Document, error) {
	data, err := readInput(cmd, name, opts)
	if err != nil {
		return nil, err
	}
	return extract.Read(cmd.Context(), data, opts)
}
