// Package limit words the refusals of a file that goes past a limit. Each names the limit and its flag.
package limit

import (
	"fmt"
	"time"
)

// Error is a refusal. Unlike damage, it is no reason to try another reader.
type Error string

func (e Error) Error() string { return string(e) }

// Size refuses a file of more than most bytes.
func Size(most int64) error {
	return Error("the file is larger than the size limit of " + bytes(most) + " (--max-size)")
}

// Inflated refuses a file whose compressed parts hold more than most bytes.
func Inflated(most int64) error {
	return Error("once inflated, the file is larger than the size limit of " + bytes(most) + " (--max-size)")
}

// Pages refuses a file of more than most pages.
func Pages(most int) error {
	return Error(fmt.Sprintf("the file has more pages than the limit of %d (--max-pages)", most))
}

// Stall refuses a file on which the reader has stood still.
func Stall(most time.Duration) error {
	return Error(fmt.Sprintf("reading made no progress within the time limit of %s (--max-stall)", most))
}

// Memory refuses a file that takes more than most bytes to read.
func Memory(most int64) error {
	return Error("reading needs more than the memory limit of " + bytes(most) + " (--max-memory)")
}

func bytes(n int64) string {
	units := []string{"bytes", "KiB", "MiB", "GiB"}
	for len(units) > 1 && n != 0 && n%1024 == 0 {
		n, units = n/1024, units[1:]
	}
	return fmt.Sprintf("%d %s", n, units[0])
}
