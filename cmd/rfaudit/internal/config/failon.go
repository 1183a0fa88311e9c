package config

import (
	"slices"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/suggest"
)

// FailOn is the least severity that fails a run.
type FailOn int

// The choices of FailOn. A note never fails a run.
const (
	FailOnWarning FailOn = iota
	FailOnError
	FailNever
)

// FailOnNames returns the name of each choice, in the order of their values.
func FailOnNames() []string { return []string{"warning", "error", "never"} }

func parseFailOn(name string) (FailOn, error) {
	i := slices.Index(FailOnNames(), name)
	if i < 0 {
		return 0, suggest.OneOf("fail-on setting", name, FailOnNames())
	}
	return FailOn(i), nil
}

// Fails tells whether a finding fails the run. A waived one does not.
func (least FailOn) Fails(f *audit.Finding) bool {
	if f.Waiver != "" || least == FailNever {
		return false
	}
	return f.Severity == audit.Error || f.Severity == audit.Warning && least == FailOnWarning
}

// FailsReport tells whether any finding of a report fails the run.
func (least FailOn) FailsReport(r *audit.Report) bool {
	return slices.ContainsFunc(r.Findings, func(f audit.Finding) bool { return least.Fails(&f) })
}
