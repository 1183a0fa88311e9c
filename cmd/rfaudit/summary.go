package main

import (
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
  rfaudit summary --db fcc.db --output summary.html   a page with charts, and each listed report's review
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
	flags.BoolVar(&s.noReviews, "no-reviews", false, "write no review of the reports that an HTML file lists")
	flags.StringVar(&s.opts.TextField, "text-field", "text", "the `field` of a JSON line that holds the report, for the reviews")
	s.config = addConfigFlags(cmd)
	reading := addReadingFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		s.opts.Reading = *reading
		return s.run(cmd)
	}
	return cmd
}

// summarizer is the summary command's flags.
type summarizer struct {
	database, output string
	format           *choice
	top              int
	noReviews        bool
	config           *configFlags
	opts             corpus.Options
}

func (s *summarizer) run(cmd *cobra.Command) error {
	if isFile(s.output) {
		if err := files.CheckOutput(s.output, []string{s.database}); err != nil {
			return err
		}
		s.format.followExtension(cmd, s.output)
	}
	statistics, err := corpus.Summarize(cmd.Context(), s.database, s.top)
	if err != nil {
		return err
	}
	var links summary.Links
	if s.format.String() == "html" && isFile(s.output) && !s.noReviews {
		if links, err = s.writeReviews(cmd, summary.Reports(statistics)); err != nil {
			return err
		}
	}
	write := map[string]func(*terminal.Writer, *corpus.Summary) error{
		"text": summary.Text, "csv": summary.CSV, "json": summary.JSON, "html": links.HTML,
	}[s.format.String()]
	return deliver(cmd, s.output, func(out *terminal.Writer) error { return write(out, statistics) })
}
