package output

import (
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/corpus"
)

// OfFiling applies a configuration to a filing, and returns its results.
func OfFiling(f *corpus.Filing, cfg *config.Config) *Results {
	f.Adjust(cfg.Apply)
	results := &Results{Filing: &f.Filing, FailOn: cfg.FailOn, FilingSources: map[string]Source{}}
	for i := range f.Results {
		r := &f.Results[i]
		results.FilingSources[r.Report.File] = Source{Data: r.Data, Document: r.Document}
	}
	var whole []audit.Report
	for _, exhibit := range f.Exhibits() {
		results.Reports, whole = append(results.Reports, exhibit.Report), append(whole, f.WithFindings(exhibit))
		results.Sources = append(results.Sources, results.FilingSources[exhibit.Report.File])
	}
	results.UnusedWaivers = cfg.Unused(whole)
	return results
}

// FilingSummary sums up the comparison in one line.
func FilingSummary(f *audit.Filing) string {
	if f.Problem != "" {
		return "not compared: " + f.Problem
	}
	findings := audit.Report{Disabled: f.Disabled}
	for i := range f.Findings {
		findings.Findings = append(findings.Findings, f.Findings[i].Finding)
	}
	unread := 0
	for _, d := range f.Documents {
		if d.Error != "" {
			unread++
		}
	}
	of := func(status audit.CheckStatus, words string) string { return counted(f.Count(status), words, words) }
	return joinFilled("; ", CountFindings(&findings),
		counted(len(f.Checks), "comparison", "comparisons")+prefixed(": ", joinFilled(", ",
			of(audit.Verified, "verified"), of(audit.Mismatch, "mismatched"), of(audit.Unchecked, "unchecked"))),
		counted(unread, "file not read", "files not read"))
}

// ShortName drops the folder or archive that all the documents of a filing are in.
func ShortName(f *audit.Filing, file string) string {
	for end := len(file); end > 0; {
		end = strings.LastIndexAny(file[:end], `/\!`)
		folder := file[:end+1]
		if !slices.ContainsFunc(f.Documents, func(d audit.FilingDocument) bool { return !strings.HasPrefix(d.File, folder) }) {
			return file[end+1:]
		}
	}
	return file
}

// DocumentNote tells what of a document went unread, if anything.
func DocumentNote(d *audit.FilingDocument) string {
	if d.Error != "" {
		return "not read: " + d.Error
	}
	if gaps := describeGaps(d.Gaps); len(gaps) > 0 {
		return gaps[0].text + prefixed("; and ", counted(len(gaps)-1, "more gap", "more gaps"))
	}
	return ""
}

// CheckSubject gives "Wi-Fi 2.4 GHz power", or "identity".
func CheckSubject(c *audit.FilingCheck) string {
	name, isRenamed := map[string]string{"frequency": "band", "radio": ""}[c.Quantity]
	return joinFilled(" ", c.Radio, onlyIf(!isRenamed, c.Quantity), name)
}

// against gives "16.21 dBm in dts.pdf, page 31", and nothing for no statement.
func against(f *audit.Filing, s *audit.Statement) string {
	if s == nil {
		return ""
	}
	return s.Text + " in " + joinFilled(", ", ShortName(f, s.File), place(s.Location))
}

func filingRows(f *audit.Filing) (rows [][]string) {
	if f == nil {
		return nil
	}
	rows = append(rows, (&csvRow{record: "filing", message: FilingSummary(f)}).cells(""))
	for i := range f.Documents {
		d := &f.Documents[i]
		rows = append(rows, (&csvRow{record: "document", status: d.Kind, subject: d.FCCID, message: DocumentNote(d)}).cells(d.File))
	}
	for i := range f.Findings {
		x := &f.Findings[i]
		rows = append(rows, (&csvRow{
			record: "finding", status: severityName(&x.Finding), subject: x.Rule, location: place(x.Location), stated: optional(x.Stated), unit: x.Unit,
			changesVerdict: strconv.FormatBool(x.ChangesVerdict), message: joinFilled("; ", x.Message, x.VerdictText), working: x.Working,
			citation: x.Citation, waiver: x.Waiver, corrected: x.Corrected,
		}).cells(x.File))
	}
	for i := range f.Checks {
		c := &f.Checks[i]
		rows = append(rows, (&csvRow{
			record: "comparison", status: string(c.Status), subject: CheckSubject(c), location: place(c.Location), stated: optional(c.Stated), unit: c.Unit,
			message: c.Reason, working: c.Text + prefixed(" against ", against(f, c.Source)), corrected: c.Corrected,
		}).cells(c.File))
	}
	return rows
}

// addFiling adds a suite in which only a verified comparison passes.
func (all *junitSuites) addFiling(f *audit.Filing, failOn config.FailOn) {
	if f == nil {
		return
	}
	var cases []junitCase
	if f.Problem != "" {
		cases = append(cases, junitCase{Name: "compare the documents", Skipped: outcome(f.Problem)})
	}
	for _, d := range f.Documents {
		if d.Error != "" {
			cases = append(cases, junitCase{Name: "read " + ShortName(f, d.File), Skipped: outcome(d.Error)})
		}
	}
	for i := range f.Findings {
		x := &f.Findings[i]
		c := junitCase{Name: placed(withUnit(x.Rule, x.Text), x.Location), Skipped: outcome(severityName(&x.Finding)+": "+x.Message, details(&x.Finding)...)}
		if failOn.Fails(&x.Finding) {
			c.Failure, c.Skipped = c.Skipped, nil
		}
		cases = append(cases, c)
	}
	for i := range f.Checks {
		check := &f.Checks[i]
		c := junitCase{Name: withUnit(CheckSubject(check), check.Text) + prefixed(" against ", against(f, check.Source))}
		if check.Status == audit.Verified {
			c.Remark = phrase.Corrected(check.Corrected)
		} else {
			c.Skipped = outcome(joinFilled(": ", string(check.Status), check.Reason), filled(phrase.Corrected(check.Corrected))...)
		}
		cases = append(cases, c)
	}
	suite := junitSuite{Name: "filing", Summary: terminal.Safe(FilingSummary(f))}
	for _, c := range numberRepeats(cases) {
		c.Name, c.Class = terminal.Safe(c.Name), suite.Name
		suite.Cases = append(suite.Cases, c)
		suite.add(&c)
		all.add(&c)
	}
	all.Suites = append(all.Suites, suite)
}

// sarifFiling gives each finding the other document for a related location.
func sarifFiling(f *audit.Filing) (findings, notifications []object) {
	if f == nil {
		return nil, nil
	}
	for i := range f.Findings {
		x := &f.Findings[i]
		if x.Waiver != "" {
			notifications = append(notifications, sarifWaived(x.File, &x.Finding))
			continue
		}
		result, source := sarifResult(x.File, &x.Finding), sarifLocation(x.Source.File, x.Source.Location)
		source["id"], source["message"] = 1, sarifMessage(against(f, &x.Source))
		result["relatedLocations"] = []object{source}
		findings = append(findings, result)
	}
	for i := range f.Documents {
		if note := DocumentNote(&f.Documents[i]); note != "" {
			notifications = append(notifications, object{"level": "warning", "message": sarifMessage(f.Documents[i].File + ": " + note)})
		}
	}
	return findings, append(notifications, object{"level": "note", "message": sarifMessage("filing: " + FilingSummary(f))})
}
