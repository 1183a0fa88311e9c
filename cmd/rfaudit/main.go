// Command rfaudit recomputes the numbers in RF exposure reports and flags the mistakes.
package main

import (
	"context"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"strings"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	"rfaudit/extract"
)

// version is set by the release build.
var version = "devel"

func main() {
	postponeCollection()
	if info, ok := debug.ReadBuildInfo(); ok && version == "devel" && strings.HasPrefix(info.Main.Version, "v") {
		version = info.Main.Version
	}
	if mousetrap.StartedByExplorer() {
		os.Exit(runFromExplorer(context.Background(), os.Args[1:]))
	}
	code := run(context.Background(), os.Args[1:])
	extract.StopWorkers()
	os.Exit(code)
}

// postponeCollection collects garbage seldom while the heap is small: an audit makes much of it, and keeps little.
// It looks again after each collection.
func postponeCollection() {
	const small, seldom, usual = 12 << 20, 400, 100
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	if metrics.Read(live); live[0].Value.Uint64() < small {
		debug.SetGCPercent(seldom)
	} else {
		debug.SetGCPercent(usual)
	}
	runtime.AddCleanup(new([64]byte), func(struct{}) { postponeCollection() }, struct{}{})
}

// runFromExplorer serves someone on Windows who has no terminal. A double click opens the review
// page, and files dropped on the program are checked in a window that stays open.
func runFromExplorer(ctx context.Context, args []string) int {
	cobra.MousetrapHelpText = "" // or cobra would only tell them to open a terminal
	if len(args) == 0 {
		args = []string{"serve"}
	}
	code := run(ctx, args)
	fmt.Fprint(os.Stderr, "\nPress Enter to close this window.")
	_, _ = fmt.Scanln() // whatever is typed, the window closes
	return code
}
