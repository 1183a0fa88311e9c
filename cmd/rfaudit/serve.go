package main

import (
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"rfaudit/cmd/rfaudit/internal/serve"
)

func newServeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Review reports in the browser",
		Long: `Open a page on which reports can be dropped, and show the review of each.
The page is reachable from this computer only, and no file is stored. Ctrl+C stops it.`,
		Example: `  rfaudit serve
  rfaudit serve --port 8470 --no-browser   keep one address, for a bookmark`,
		Args:              needs(0, 0, "serve takes no files; drop them on its page"),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	cmd.Flags().SortFlags = false
	port := cmd.Flags().Uint16("port", 0, "listen on this `port` of 127.0.0.1 (default: any free one)")
	noBrowser := cmd.Flags().Bool("no-browser", false, "only print the address")
	settings := addConfigFlags(cmd)
	reading := addReadingFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		cfg, err := settings.load()
		if err != nil {
			return err
		}
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		listener, err := serve.Listen(ctx, *port)
		if err != nil {
			return fmt.Errorf("%w; choose another with --port", err)
		}
		address := "http://" + listener.Addr().String() + "/"
		fmt.Fprintln(cmd.OutOrStdout(), address)
		warn(cmd, "drop reports on that page; press Ctrl+C here to stop")
		if cfg.Path != "" {
			warn(cmd, "using the settings in %s", cfg.Path)
		}
		if !*noBrowser {
			go openBrowser(cmd, address) // some browsers return only once they are closed
		}
		return serve.Serve(ctx, listener, serve.Options{Reading: *reading, Config: cfg, Version: version})
	}
	return cmd
}

func openBrowser(cmd *cobra.Command, address string) {
	browser.Stdout = cmd.ErrOrStderr() // standard output holds the address alone
	if err := browser.OpenURL(address); err != nil {
		warn(cmd, "no browser could be opened, so open the address yourself: %v", err)
	}
}
