// Package output writes audited reports in the formats of "rfaudit check".
package output

import (
	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

// Format is one way of writing results.
type Format struct {
	Name string
	// Extension, such as ".json", chooses the format when only an output file is named.
	Extension string
	// Each, if set, writes a report as soon as it is audited. Write then adds only the ending.
	Each func(*terminal.Writer, *audit.Report, *Results)
	// Write, if set, leaves flushing to its caller.
	Write func(*terminal.Writer, *Results) error
	// NeedsSources asks for Results.Sources.
	NeedsSources bool
	// ForLab marks a format that is meant to be sent on, and so keeps quiet about what is Untold.
	ForLab bool
}

// Results is what one run of the command found.
type Results struct {
	Reports []audit.Report
	// Sources holds the file behind each report, for a format that shows the report itself.
	Sources []Source
	// Document is what was read of the last report, for Format.Each.
	Document *extract.Document
	Reading  extract.Options
	FailOn   config.FailOn
	// Filing is set by "rfaudit filing", with the source of each of its documents by name.
	Filing        *audit.Filing
	FilingSources map[string]Source
	// UnusedWaivers were meant for these reports and cover nothing in them.
	UnusedWaivers []config.Waiver
	Version       string // of rfaudit
	Several       bool   // more than one file was named, or a folder
	Verbose       bool   // show the working for every value
}

// Source is a file and what was read from it. Both are nil when it is unreadable.
type Source struct {
	Data     []byte
	Document *extract.Document
}
