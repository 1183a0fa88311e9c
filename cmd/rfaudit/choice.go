package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// choice is a flag that takes one of a few words.
type choice struct {
	words []string
	index int
}

// addChoiceFlag gives a command a flag that takes one of words, the first by default.
func addChoiceFlag(cmd *cobra.Command, name, usage string, words ...string) *choice {
	c := &choice{words: words}
	cmd.Flags().Var(c, name, usage+": "+strings.Join(words, ", "))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, completeWords(words)))
	return c
}

func (c *choice) Type() string   { return "name" }
func (c *choice) String() string { return c.words[c.index] }

func (c *choice) Set(s string) error {
	i := slices.Index(c.words, strings.ToLower(s))
	if i < 0 {
		return fmt.Errorf("choose one of %s", strings.Join(c.words, ", "))
	}
	c.index = i
	return nil
}

// followExtension chooses the format that an output file's name asks for, unless --format was given.
func (c *choice) followExtension(cmd *cobra.Command, output string) {
	if !cmd.Flags().Changed("format") {
		_ = c.Set(strings.TrimPrefix(filepath.Ext(output), ".")) // any other extension gets the default
	}
}

func completeWords(words []string) cobra.CompletionFunc {
	return cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)
}
