package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/dump"
)

func newExtractCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "extract FILE",
		Short: "Show a report's text, tables and numbers as they were read",
		Args:  needs(1, 1, "name one file"),
	}
	reading := addReadingFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		_, document, err := readDocument(cmd, args[0], *reading)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		out := stdout(cmd)
		dump.Text(out, document)
		return out.Flush()
	}
	return cmd
}
