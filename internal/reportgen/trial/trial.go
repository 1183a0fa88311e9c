// Package trial audits generated reports and holds the outcome against their truth.
package trial

import (
	"context"
	"fmt"
	"math"
	"runtime/debug"
	"slices"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/reportgen"
)

// Trial is a generated report and its audit.
type Trial struct {
	Spec  reportgen.Spec
	Truth reportgen.Report
	Audit audit.Report
}

// Run generates a report and audits it. The error is that of reportgen.Spec.Generate.
func Run(ctx context.Context, spec reportgen.Spec) (Trial, error) {
	truth, err := spec.Generate()
	if err != nil {
		return Trial{}, err
	}
	name := "generated" + spec.Style.Form.Extension()
	return Trial{spec, truth, survive(ctx, name, truth.Data)}, nil
}

// survive turns a panic into an unreadable report, so that it is listed with its seed and the run goes on.
func survive(ctx context.Context, name string, data []byte) (report audit.Report) {
	defer func() {
		if cause := recover(); cause != nil {
			report = audit.Failed(name, fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
		}
	}()
	return audit.Bytes(ctx, name, data, extract.Options{SkipOCR: true})
}

// Fault is a way in which an audit falls short.
type Fault string

// The faults.
const (
	Unreadable  Fault = "unreadable"
	FalseAlarm  Fault = "false-alarm"  // an error or warning in a correct report
	Unverified  Fault = "unverified"   // a value of a correct report
	Missed      Fault = "missed"       // no error or warning at the planted mistake
	ExtraAlarm  Fault = "extra-alarm"  // one besides that for the planted mistake
	CalledClean Fault = "called-clean" // with no note on the hidden input
)

// Failure is one fault of one audit.
type Failure struct {
	Fault Fault
	// Subject is the name of the value or of the rule, by which failures can be counted.
	Subject string
	Detail  string
}

func (f Failure) String() string { return string(f.Fault) + ": " + f.Detail }

// Failures lists what the audit got wrong, given the report's flaw.
func (t Trial) Failures() []Failure {
	var failures []Failure
	if t.Audit.Status == audit.Unreadable {
		failures = append(failures, Failure{Unreadable, string(t.Spec.Style.Form), t.Audit.Error})
	}
	switch {
	case t.Truth.Mistake != nil:
		return append(failures, t.mistakeFailures(*t.Truth.Mistake)...)
	case t.Truth.Hidden == "":
		return slices.Concat(failures, alarmFailures(FalseAlarm, t.alarms()), t.unverified())
	case t.Audit.Status == audit.Clean && !slices.ContainsFunc(t.Audit.Findings, func(f audit.Finding) bool { return f.Rule == "unstated-input" }):
		hidden := string(t.Truth.Hidden)
		return append(failures, Failure{CalledClean, hidden, "the " + hidden + " is not stated"})
	default:
		return failures
	}
}

// Findings sums up the errors and warnings in words that do not depend on the report's style.
func (t Trial) Findings() []string {
	var findings []string
	for _, f := range t.alarms() {
		about := "no derived value"
		i := slices.IndexFunc(t.Truth.Values, func(v reportgen.Value) bool { return standsAt(f, v) })
		if i < 0 {
			i = slices.IndexFunc(t.Truth.Values, func(v reportgen.Value) bool { return blames(f, v) })
		}
		if i >= 0 {
			about = fmt.Sprintf("%s (value %d)", t.Truth.Values[i].Name, t.Truth.Values[i].ID)
		}
		findings = append(findings, fmt.Sprintf("%s [%s] on %s", f.Severity, f.Rule, about))
	}
	slices.Sort(findings)
	return findings
}

func (t Trial) alarms() []audit.Finding {
	return slices.DeleteFunc(slices.Clone(t.Audit.Findings), func(f audit.Finding) bool { return f.Severity == audit.Note })
}

func alarmFailures(fault Fault, alarms []audit.Finding) []Failure {
	var failures []Failure
	for _, f := range alarms {
		detail := fmt.Sprintf("%s: %s: %s [%s] %s", f.Location, f.Severity, f.Message, f.Rule, f.Working)
		failures = append(failures, Failure{fault, f.Rule, detail})
	}
	return failures
}

func (t Trial) unverified() []Failure {
	var failures []Failure
	for _, v := range t.Truth.Values {
		if c := t.checkOf(v); c == nil || c.Status != audit.Verified {
			failures = append(failures, Failure{Unverified, v.Name, v.String() + ": " + describe(c)})
		}
	}
	return failures
}

func (t Trial) mistakeFailures(m reportgen.Mistake) []Failure {
	alarms := t.alarms()
	if i := slices.IndexFunc(alarms, func(f audit.Finding) bool { return blames(f, m.Value) }); i >= 0 {
		return alarmFailures(ExtraAlarm, slices.Delete(alarms, i, i+1))
	}
	detail := fmt.Sprintf("%s should be %.5g (%s, followed: %t): %s", m.Value, m.Correct, m.Slip, m.Followed, describe(t.checkOf(m.Value)))
	return append([]Failure{{Missed, m.Name, detail}}, alarmFailures(ExtraAlarm, alarms)...)
}

func (t Trial) checkOf(v reportgen.Value) *audit.Check {
	for i := range t.Audit.Checks {
		if c := &t.Audit.Checks[i]; is(v, c.Stated, c.Location) {
			return c
		}
	}
	return nil
}

func describe(c *audit.Check) string {
	if c == nil {
		return "no check"
	}
	return fmt.Sprintf("%s as %s: %s %s", c.Status, c.Quantity, c.Formula, c.Reason)
}

// blames tells whether a finding points at a value. Where a report contradicts itself, either side will do.
func blames(f audit.Finding, v reportgen.Value) bool {
	return standsAt(f, v) || slices.ContainsFunc(slices.Concat(f.Conflicts, f.Also), func(c audit.Value) bool { return is(v, c.Stated, c.Location) })
}

func standsAt(f audit.Finding, v reportgen.Value) bool {
	return f.Stated != nil && is(v, *f.Stated, f.Location)
}

// is tells whether a number that the audit saw is the value v, by its size and its place.
func is(v reportgen.Value, stated float64, at extract.Location) bool {
	const (
		characters = 2 // for a sign, a quote or a backslash
		points     = 8 // boxes within a run of text are estimated
	)
	if math.Abs(stated-v.Stated) > 1e-9*math.Abs(v.Stated) {
		return false
	}
	p := v.Place
	switch {
	case at.Line > 0:
		return at.Line == p.Line && max(at.Column-p.Character, p.Character-at.Column) <= characters
	case at.Page > 0:
		return at.Page == p.Page && at.Box.Left-points <= p.X && p.X <= at.Box.Right+points && at.Box.Top <= p.Y && p.Y <= at.Box.Bottom
	case at.Row > 0:
		return at.Row == p.Row && at.Column == p.Column && (p.Table == 0 || at.Table == p.Table)
	default:
		return at.Paragraph > 0 && at.Paragraph == p.Paragraph
	}
}
