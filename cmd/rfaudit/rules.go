package main

import (
	"github.com/spf13/cobra"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/manual"
)

func newRulesCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "rules",
		Short:             "List the rules",
		Args:              needs(0, 0, `"rules" takes no argument, and "explain" takes a rule`),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			out := stdout(cmd)
			manual.List(out, audit.Rules())
			return out.Flush()
		},
	}
}

func newExplainCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "explain RULE",
		Short:             "Show a rule's formula and citation, with a wrong and a right example",
		Example:           "  rfaudit explain exclusion-value",
		Args:              needs(1, 1, `name one of the rules that "rfaudit rules" lists`),
		ValidArgsFunction: completeRules,
		RunE: func(cmd *cobra.Command, args []string) error {
			rule, err := config.FindRule(args[0])
			if err != nil {
				return err
			}
			out := stdout(cmd)
			manual.Explain(out, &rule)
			return out.Flush()
		},
	}
}

func completeRules(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var completions []cobra.Completion
	for _, rule := range audit.Rules() {
		completions = append(completions, cobra.CompletionWithDesc(rule.ID, rule.Title))
	}
	return completions, cobra.ShellCompDirectiveNoFileComp
}
