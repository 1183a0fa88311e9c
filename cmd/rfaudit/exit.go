package main

import (
	"fmt"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/corpus"
)

type exitCode int

const (
	exitOK             exitCode = 0
	exitFindings       exitCode = 1 // errors or warnings
	exitTrouble        exitCode = 2 // bad usage, or a file that cannot be read
	exitNothingChecked exitCode = 3 // a named file in which nothing could be checked
)

// exitError ends a command with a code and no further message.
// Any other error is printed, and ends it with exitTrouble.
type exitError struct{ code exitCode }

func (e exitError) Error() string { return fmt.Sprintf("exit code %d", e.code) }

// asError returns what a command must return to end with the code.
func (c exitCode) asError() error {
	if c == exitOK {
		return nil
	}
	return exitError{c}
}

// or returns the code that outranks the other.
func (c exitCode) or(other exitCode) exitCode {
	for _, ranked := range []exitCode{exitTrouble, exitFindings, exitNothingChecked} {
		if c == ranked || other == ranked {
			return ranked
		}
	}
	return exitOK
}

func exitCodeOf(result *corpus.Result, failOn config.FailOn) exitCode {
	switch r := &result.Report; {
	case r.Status == audit.Unreadable:
		return exitTrouble
	case failOn.FailsReport(r):
		return exitFindings
	case result.Named && !anythingChecked(*r):
		return exitNothingChecked
	}
	return exitOK
}

func anythingChecked(r audit.Report) bool {
	return r.Count(audit.Verified)+r.Count(audit.Mismatch) > 0
}
