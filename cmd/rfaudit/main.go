// Command rfaudit recomputes the numbers in RF exposure reports and flags the mistakes.
package main

import (
	"context"
	"os"
)

// version is set by the release build.
var version = "devel"

func main() {
	os.Exit(run(context.Background(), os.Args[1:]))
}
