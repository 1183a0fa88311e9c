// Package audit recomputes every derived number of an RF exposure report and
// reports what is verified, what is wrong and what could not be checked.
package audit

import (
	"context"

	"rfaudit/extract"
)

// Bytes audits a report held in memory. The name only labels the result.
func Bytes(ctx context.Context, name string, data []byte, opts extract.Options) Report {
	d, err := extract.Read(ctx, data, opts)
	if err != nil {
		return Failed(name, err)
	}
	return Document(name, d)
}

// Document audits a report that has already been read.
func Document(name string, d *extract.Document) Report {
	r := newReport(name, NoCalculations)
	r.Format = d.Format
	return r
}

// Failed returns the report for a file that could not be read.
func Failed(name string, cause error) Report {
	r := newReport(name, Unreadable)
	r.Error = cause.Error()
	return r
}

// newReport starts with empty lists, so that JSON shows [] and never null.
func newReport(name string, status Status) Report {
	return Report{
		File: name, Status: status, Conclusion: Undetermined, Methods: []string{},
		Checks: []Check{}, Findings: []Finding{}, Transmitters: []Transmitter{}, Gaps: []extract.Gap{},
	}
}
