package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"rfaudit/cmd/rfaudit/internal/progress"
	"rfaudit/cmd/rfaudit/internal/suggest"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// run executes a command line and returns its exit code.
func run(ctx context.Context, args []string) int {
	root := newRootCommand()
	root.SetArgs(args)
	if progress.Suits(root.ErrOrStderr()) {
		ctx = progress.WithStatus(ctx, root.ErrOrStderr())
	}
	err := root.ExecuteContext(ctx)
	if err == nil {
		return int(exitOK)
	}
	if exit, ok := errors.AsType[exitError](err); ok {
		return int(exit.code)
	}
	fmt.Fprintln(root.ErrOrStderr(), "rfaudit:", terminal.Safe(err.Error()))
	return int(exitTrouble)
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "rfaudit [FILE...]",
		Short: "Audit RF exposure reports",
		Long: `rfaudit reads RF exposure reports, recomputes every formula, and flags mistakes of
arithmetic, rounding, units and thresholds. "rfaudit FILE..." is "rfaudit check FILE...".`,
		Example: `  rfaudit report.pdf                        check a report
  rfaudit report.pdf --output review.html   write a page that marks each value in the report
  rfaudit serve                             drop reports into the browser
  rfaudit explain exclusion-value           see what a rule checks`,
		Version:       version,
		Args:          cobra.ArbitraryArgs,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	check := newChecker(root)
	root.Flags().VisitAll(func(f *pflag.Flag) { f.Hidden = true }) // "check --help" lists them
	root.RunE = func(cmd *cobra.Command, args []string) error {
		if err := requireCommandOrFile(cmd, args); err != nil {
			return err
		}
		return check.run(cmd, args)
	}
	root.SetFlagErrorFunc(usageError)
	root.PersistentFlags().Var(new(terminal.ColorMode), "color", "use colour: auto, always or never")
	cobra.CheckErr(root.RegisterFlagCompletionFunc("color", completeWords(terminal.ColorModes())))
	root.AddCommand(
		newCheckCommand(),
		newFilingCommand(),
		newServeCommand(),
		newDiffCommand(),
		newScanCommand(),
		newSummaryCommand(),
		newExtractCommand(),
		newRulesCommand(),
		newExplainCommand(),
		newCalcCommand(),
	)
	return root
}

// requireCommandOrFile catches a bare "rfaudit" and a mistyped command, which would pass for a file.
func requireCommandOrFile(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		root.SetOut(root.ErrOrStderr())
		return cmp.Or(root.Help(), exitTrouble.asError())
	}
	if _, err := os.Lstat(args[0]); err == nil || strings.ContainsAny(args[0], `./\*?`) {
		return nil
	}
	var commands []string
	for _, command := range root.Commands() {
		commands = append(commands, command.Name())
	}
	if command, found := suggest.Nearest(args[0], commands); found {
		return fmt.Errorf("there is no command or file %q; did you mean %q?", args[0], command)
	}
	return nil
}

// usageError points from a mistake on the command line to the help.
func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w; see \"%s --help\"", err, cmd.CommandPath())
}

// needs accepts from least to most arguments, and otherwise tells the user what to give.
func needs(least, most int, advice string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return usageError(cmd, errors.New(advice))
		}
		return nil
	}
}

// stdout returns standard output, with colours as --color asks.
func stdout(cmd *cobra.Command) *terminal.Writer {
	return terminal.NewWriter(cmd.OutOrStdout(), colorMode(cmd))
}

func colorMode(cmd *cobra.Command) terminal.ColorMode {
	mode, _ := cmd.Flag("color").Value.(*terminal.ColorMode)
	return *mode
}

// warn tells the user something that is not a result.
func warn(cmd *cobra.Command, format string, args ...any) {
	fmt.Fprintln(cmd.ErrOrStderr(), "rfaudit:", terminal.Safe(fmt.Sprintf(format, args...)))
}
