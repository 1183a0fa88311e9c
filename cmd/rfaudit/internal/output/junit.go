package output

import (
	"encoding/xml"
	"strconv"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
	"rfaudit/internal/regional"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases   []junitCase `xml:"testcase"`
	Summary string      `xml:"system-out"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Failure *junitOutcome `xml:"failure"`
	Error   *junitOutcome `xml:"error"`
	Skipped *junitOutcome `xml:"skipped"`
	Remark  string        `xml:"system-out,omitempty"`
}

type junitOutcome struct {
	Message string `xml:"message,attr"`
	Details string `xml:",chardata"`
}

// JUnit writes a test suite for each report. Only a verified value is a test that passes:
// a finding that fails the run is a failure, and everything else is skipped, with its reason.
func JUnit(w *terminal.Writer, results *Results) error {
	all := junitSuites{Name: "rfaudit"}
	for i := range results.Reports {
		r := &results.Reports[i]
		suite := junitSuite{Name: terminal.Safe(r.File), Summary: junitOutput(r)}
		for _, c := range junitCases(regional.Report(r), results.FailOn) {
			c.Name, c.Class = terminal.Safe(c.Name), suite.Name
			suite.Cases = append(suite.Cases, c)
			suite.add(&c)
			all.add(&c)
		}
		all.Suites = append(all.Suites, suite)
	}
	all.addFiling(results.Filing, results.FailOn)
	text, err := xml.MarshalIndent(all, "", "  ")
	w.Linef("%s%s", xml.Header, text)
	return err
}

// junitOutput is the summary, and then each transmitter with its inputs.
func junitOutput(r *audit.Report) string {
	lines := []string{terminal.Safe(Summary(r))}
	for _, line := range describeCorrections(r) {
		lines = append(lines, terminal.Safe(line.kind+": "+line.text))
	}
	for i := range r.Transmitters {
		t := &r.Transmitters[i]
		lines = append(lines, terminal.Safe(headline(t)))
		for _, line := range inputLines(t) {
			lines = append(lines, indent+terminal.Safe(line))
		}
	}
	return strings.Join(lines, "\n")
}

func (n *junitCounts) add(c *junitCase) {
	n.Tests++
	switch {
	case c.Failure != nil:
		n.Failures++
	case c.Error != nil:
		n.Errors++
	case c.Skipped != nil:
		n.Skipped++
	}
}

func outcome(message string, details ...string) *junitOutcome {
	return &junitOutcome{terminal.Safe(message), terminal.SafeLines(strings.Join(details, "\n"))}
}

func junitCases(r *audit.Report, failOn config.FailOn) []junitCase {
	if r.Status == audit.Unreadable {
		return []junitCase{{Name: "read the file", Error: outcome(r.Error)}}
	}
	var cases []junitCase
	reported := map[extract.Location]bool{}
	for i := range r.Findings {
		f := &r.Findings[i]
		reported[f.Location] = true
		c := junitCase{Name: placed(withUnit(f.Rule, f.Excerpt.Value), f.Location)}
		if result := outcome(severityName(f)+": "+f.Message, details(f)...); failOn.Fails(f) {
			c.Failure = result
		} else {
			c.Skipped = result
		}
		cases = append(cases, c)
	}
	for i := range r.Checks {
		switch c := &r.Checks[i]; {
		case c.Status == audit.Verified:
			cases = append(cases, junitCase{Name: placed(label(c), c.Location), Remark: phrase.Corrected(c.Corrected)})
		case c.Status == audit.Unchecked || !reported[c.Location]:
			cases = append(cases, junitCase{Name: placed(label(c), c.Location), Skipped: outcome(joinFilled(": ", string(c.Status), c.Reason), filled(working(c), phrase.Corrected(c.Corrected))...)})
		}
	}
	for _, gap := range describeGaps(r.Gaps) {
		cases = append(cases, junitCase{Name: gap.text, Skipped: outcome(gap.kind)})
	}
	if len(cases) == 0 {
		return []junitCase{{Name: "find the calculations", Skipped: outcome(Summary(r))}}
	}
	return numberRepeats(cases)
}

// numberRepeats makes names unique, since CI servers merge tests of the same name
// and a page may print the same limit in every row.
func numberRepeats(cases []junitCase) []junitCase {
	seen := map[string]int{}
	for i := range cases {
		name := cases[i].Name
		if seen[name]++; seen[name] > 1 {
			cases[i].Name += " #" + strconv.Itoa(seen[name])
		}
	}
	return cases
}
