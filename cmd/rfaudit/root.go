package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/terminal"
)

// run executes a command line and returns its exit code.
func run(ctx context.Context, args []string) int {
	root := newRootCommand()
	root.SetArgs(args)
	err := root.ExecuteContext(ctx)
	var code exitCode
	if err != nil && !errors.As(err, &code) {
		fmt.Fprintln(root.ErrOrStderr(), "rfaudit:", terminal.SafeLines(err.Error()))
		code = exitTrouble
	}
	return int(code)
}

func newRootCommand() *cobra.Command {
	root := newCheckCommand() // "rfaudit FILE..." is "rfaudit check FILE..."
	root.Use = "rfaudit [FILE...]"
	root.Version = version
	root.SilenceErrors, root.SilenceUsage = true, true
	root.PersistentFlags().Var(new(terminal.ColorMode), "color", "use colour: auto, always or never")
	root.AddCommand(
		newCheckCommand(),
		newExtractCommand(),
		newCalcCommand(),
	)
	return root
}

// stdout returns standard output, with colours as --color asks.
func stdout(cmd *cobra.Command) *terminal.Writer {
	mode, _ := cmd.Flag("color").Value.(*terminal.ColorMode)
	return terminal.NewWriter(cmd.OutOrStdout(), *mode)
}

// warn tells the user something that is not a result.
func warn(cmd *cobra.Command, format string, args ...any) {
	fmt.Fprintln(cmd.ErrOrStderr(), "rfaudit:", terminal.Safe(fmt.Sprintf(format, args...)))
}
