package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/diff"
	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/cmd/rfaudit/internal/review"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

func newDiffCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Compare a revised report with the one before",
		Long: `Audit two revisions of a report, and show which findings are mended, remain or are new,
and which inputs and margins changed. The exit code is that of "rfaudit check NEW".`,
		Example: `  rfaudit diff report.pdf report-rev2.pdf
  rfaudit diff report.pdf report-rev2.pdf --output changes.html`,
		Args: needs(2, 2, "name two files: the earlier report, then its revision"),
	}
	d := &differ{}
	cmd.Flags().SortFlags = false
	d.format = addChoiceFlag(cmd, "format", "output format", "text", "html")
	cmd.Flags().StringVarP(&d.output, "output", "o", "", "write to this `file`; its extension chooses the format, unless --format does")
	d.config = addConfigFlags(cmd)
	d.reading = addReadingFlags(cmd)
	cmd.RunE = d.run
	return cmd
}

// differ is the diff command's flags.
type differ struct {
	format  *choice
	output  string
	config  *configFlags
	reading *extract.Options
}

func (d *differ) run(cmd *cobra.Command, args []string) error {
	cfg, err := d.config.load()
	if err != nil {
		return err
	}
	if isFile(d.output) {
		if err := files.CheckOutput(d.output, append([]string{cfg.Path}, args...)); err != nil {
			return err
		}
		d.format.followExtension(cmd, d.output)
	}
	earlier, err := auditOne(cmd, args[0], *d.reading, cfg)
	if err != nil {
		return err
	}
	revised, err := auditOne(cmd, args[1], *d.reading, cfg)
	if err != nil {
		return err
	}
	comparison := diff.Compare(&earlier, &revised)
	err = deliver(cmd, d.output, func(out *terminal.Writer) error {
		if d.format.String() == "html" {
			return review.WriteComparison(out, comparison, version)
		}
		diff.Text(out, comparison)
		return nil
	})
	return cmp.Or(err, exitCodeOf(&revised, cfg.FailOn).asError())
}
