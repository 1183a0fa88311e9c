package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/internal/correct"
)

// configFlags are the flags that choose and adjust the configuration.
type configFlags struct {
	cmd     *cobra.Command
	path    string
	disable []string
}

func addConfigFlags(cmd *cobra.Command) *configFlags {
	f := &configFlags{cmd: cmd}
	cmd.Flags().StringVar(&f.path, "config", "", "read settings from this `file`, not from the nearest rfaudit.toml")
	cmd.Flags().StringSliceVar(&f.disable, "disable", nil, "turn these `rules` off, separated by commas")
	cobra.CheckErr(cmd.MarkFlagFilename("config", "toml"))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("disable", completeRules))
	return f
}

// load returns the configuration that the flags ask for. Its corrections go into the
// command's context, so that every audit that the command makes applies them.
func (f *configFlags) load() (cfg *config.Config, err error) {
	if f.path == "" {
		cfg, err = config.Find(".")
	} else {
		cfg, err = config.Load(f.path)
	}
	if err != nil {
		return nil, err
	}
	for _, rule := range f.disable {
		if err := cfg.Disable(strings.TrimSpace(rule)); err != nil {
			return nil, fmt.Errorf("--disable: %w", err)
		}
	}
	f.cmd.SetContext(correct.With(f.cmd.Context(), cfg.Corrections))
	return cfg, nil
}
