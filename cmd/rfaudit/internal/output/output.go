// Package output writes audited reports in the formats of "rfaudit check".
package output

import (
	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

// Format is one way of writing results.
type Format struct {
	Name string
	// Write leaves flushing to its caller.
	Write func(*terminal.Writer, *Results) error
	// NeedsSources asks for Results.Sources.
	NeedsSources bool
}

// Results is what one run of the command found.
type Results struct {
	Reports []audit.Report
	// Sources holds the file behind each report, for a format that shows the report itself.
	Sources []Source
	Reading extract.Options
	Version string // of rfaudit
	Verbose bool   // show the working for every value
}

// Source is a file and what was read from it. Both are nil when it is unreadable.
type Source struct {
	Data     []byte
	Document *extract.Document
}
