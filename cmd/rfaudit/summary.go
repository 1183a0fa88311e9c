package main

import (
	"bytes"
	"errors"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/cmd/rfaudit/internal/summary"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/corpus"
)

func newSummaryCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "summary",
		Short: "Show what a scan found",
		Long: `Show what "rfaudit scan" has put into a database: the conclusions that do not stand, mistake
rates by rule, cause, lab and year, the thinnest margins, and what went unchecked and why.`,
		Example: `  rfaudit summary
  rfaudit summary --db fcc.db --output summary.html   a page with charts
  rfaudit summary --top 1000 --output summary.csv     a table for Excel`,
		Args: needs(0, 0, "name the database with --db"),
	}
	s := &summarizer{top: 15}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&s.database, "db", defaultDatabase, "read this database `file`")
	s.format = addChoiceFlag(cmd, "format", "output format", "text", "csv", "json", "html")
	flags.StringVarP(&s.output, "output", "o", "", "write to this `file`; its extension chooses the format, unless --format does")
	flags.Var((*count)(&s.top), "top", "most labs, margins and reasons to list")
	cmd.RunE = s.run
	return cmd
}

// summarizer is the summary command's flags.
type summarizer struct {
	database, output string
	format           *choice
	top              int
}

func (s *summarizer) run(cmd *cobra.Command, _ []string) error {
	if s.output == "" || s.output == "-" {
		return s.write(cmd, stdout(cmd))
	}
	if err := files.CheckOutput(s.output, []string{s.database}); err != nil {
		return err
	}
	if !cmd.Flags().Changed("format") {
		_ = s.format.Set(strings.TrimPrefix(filepath.Ext(s.output), ".")) // any other extension gets text
	}
	var buffer bytes.Buffer
	if err := s.write(cmd, terminal.NewWriter(&buffer, colorMode(cmd))); err != nil {
		return err
	}
	return files.Replace(s.output, buffer.Bytes())
}

func (s *summarizer) write(cmd *cobra.Command, out *terminal.Writer) error {
	statistics, err := corpus.Summarize(cmd.Context(), s.database, s.top)
	if err != nil {
		return err
	}
	write := map[string]func(*terminal.Writer, *corpus.Summary) error{
		"text": summary.Text, "csv": summary.CSV, "json": summary.JSON, "html": summary.HTML,
	}[s.format.String()]
	return errors.Join(write(out, statistics), out.Flush())
}
