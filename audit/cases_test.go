package audit_test

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rfaudit/audit"
	"rfaudit/extract"
)

// TestCases audits each report in testdata/cases. What a reviewer expects stands on the line
// that it concerns, after "//@", with ";" between expectations:
//
//	error RULE 1.24 [cause=ID] [inherited=N] [changes-verdict]    also warning and note
//	verified 0.79 3.0
//	unchecked 0.79 WORDS OF THE REASON
//	status incomplete
//	conclusion does-not-stand
//
// Any other error or warning fails the case, and one that expects neither must be clean
// unless it names its status. Notes may go unmentioned.
func TestCases(t *testing.T) {
	for name, text := range cases(t) {
		t.Run(name, func(t *testing.T) {
			report, expectations := parseCase(text)
			holdTo(t, new(auditText(t, report)), expectations)
		})
	}
}

// TestPDFCases audits each PDF in testdata/pdf. Line N of the ".want" file beside it
// holds the expectations for page N, written as for TestCases.
func TestPDFCases(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join("testdata", "pdf", "*.pdf"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no cases: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			want, err := os.ReadFile(strings.TrimSuffix(path, ".pdf") + ".want")
			if err != nil {
				t.Fatal(err)
			}
			_, expectations := parseCase(string(want))
			holdTo(t, new(audit.File(t.Context(), path, extract.Options{})), expectations)
		})
	}
}

func holdTo(t *testing.T, report *audit.Report, expectations []expectation) {
	t.Helper()
	r := reviewed{Report: *report, unexpected: map[int]bool{}, status: audit.Clean}
	for i, f := range r.Findings {
		r.unexpected[i] = f.Severity != audit.Note
	}
	for _, e := range expectations {
		if !r.meets(e) {
			t.Errorf("line %d: want %s", e.line, strings.Join(e.words, " "))
		}
	}
	for i, f := range r.Findings {
		if r.unexpected[i] {
			t.Errorf("line %d: unexpected %s of %s", lineOf(&f.Location), f.Severity, f.Rule)
		}
	}
	if r.Status != r.status {
		t.Errorf("the status is %s, want %s", r.Status, r.status)
	}
	if t.Failed() {
		t.Log(r.String())
	}
}

// lineOf returns the line on which the expectations for a place stand.
func lineOf(l *extract.Location) int { return cmp.Or(l.Page, l.Line) }

// cases returns the text of each case, by its archive's name and its own.
func cases(tb testing.TB) map[string]string {
	tb.Helper()
	paths, err := filepath.Glob(filepath.Join("testdata", "cases", "*.txtar"))
	if err != nil || len(paths) == 0 {
		tb.Fatalf("found no cases: %v", err)
	}
	all := map[string]string{}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		for _, file := range archive.Files {
			name := strings.TrimSuffix(filepath.Base(path), ".txtar") + "/" + file.Name
			if _, taken := all[name]; taken {
				tb.Fatalf("two cases are named %s", name)
			}
			all[name] = string(file.Data)
		}
	}
	return all
}

type expectation struct {
	line  int
	words []string
}

func parseCase(text string) (report string, expectations []expectation) {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		content, remark, found := strings.Cut(line, "//@")
		if !found {
			continue
		}
		lines[i] = strings.TrimRight(content, " ")
		for part := range strings.SplitSeq(remark, ";") {
			expectations = append(expectations, expectation{i + 1, strings.Fields(part)})
		}
	}
	return strings.Join(lines, "\n"), expectations
}

// reviewed is a report and what the expectations so far make of it.
type reviewed struct {
	audit.Report
	unexpected map[int]bool // by index in Findings
	status     audit.Status
}

func (r *reviewed) meets(e expectation) bool {
	switch kind, rest := e.words[0], e.words[1:]; kind {
	case "status":
		r.status = audit.Status(rest[0])
		return true
	case "conclusion":
		return string(r.Conclusion) == rest[0]
	case "verified":
		return !slices.ContainsFunc(rest, func(printed string) bool { return !r.hasCheck(e.line, audit.Verified, printed, "") })
	case "unchecked":
		return r.hasCheck(e.line, audit.Unchecked, rest[0], strings.Join(rest[1:], " "))
	case "error", "warning":
		r.status = audit.HasFindings
	}
	for i, f := range r.Findings {
		got := describe(&f)
		hasAll := !slices.ContainsFunc(e.words, func(word string) bool { return !slices.Contains(got, asNumber(word)) })
		if lineOf(&f.Location) == e.line && hasAll && f.ChangesVerdict == slices.Contains(e.words, "changes-verdict") {
			r.unexpected[i] = false
			return true
		}
	}
	return false
}

func (r *reviewed) hasCheck(line int, status audit.CheckStatus, printed, reason string) bool {
	return slices.ContainsFunc(r.Checks, func(c audit.Check) bool {
		return lineOf(&c.Location) == line && c.Status == status && c.Printed == printed && strings.Contains(c.Reason, reason)
	})
}

// describe returns a finding in the words of an expectation.
func describe(f *audit.Finding) []string {
	words := []string{string(f.Severity), f.Rule, "cause=" + f.Cause, fmt.Sprintf("inherited=%d", len(f.Inherited))}
	if f.Stated != nil {
		words = append(words, fmt.Sprint(*f.Stated))
	}
	if f.ChangesVerdict {
		words = append(words, "changes-verdict")
	}
	return words
}

// asNumber drops the trailing zeros of a numeral, and leaves any other word alone.
func asNumber(word string) string {
	if value, err := strconv.ParseFloat(word, 64); err == nil {
		return fmt.Sprint(value)
	}
	return word
}

func (r *reviewed) String() string {
	lines := []string{"conclusion " + string(r.Conclusion)}
	for _, f := range r.Findings {
		lines = append(lines, fmt.Sprintf("%s: %s: %s", f.Location, strings.Join(describe(&f), " "), f.Message))
	}
	for _, c := range r.Checks {
		lines = append(lines, fmt.Sprintf("%s: %s %s %s: %s%s", c.Location, c.Status, c.Quantity, c.Printed, c.Formula, c.Reason))
	}
	return strings.Join(lines, "\n")
}
