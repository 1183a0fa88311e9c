package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/config"
)

// configFlags are the flags that choose and adjust the configuration.
type configFlags struct {
	path    string
	disable []string
}

func addConfigFlags(cmd *cobra.Command) *configFlags {
	f := &configFlags{}
	cmd.Flags().StringVar(&f.path, "config", "", "read settings from this `file`, not from the nearest rfaudit.toml")
	cmd.Flags().StringSliceVar(&f.disable, "disable", nil, "turn these `rules` off, separated by commas")
	cobra.CheckErr(cmd.MarkFlagFilename("config", "toml"))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("disable", completeRules))
	return f
}

// load returns the configuration that the flags ask for.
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
	return cfg, nil
}
