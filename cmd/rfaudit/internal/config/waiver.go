package config

import (
	"errors"
	"fmt"
	"math"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit"
)

// Waiver accepts a finding, for a reason. It names the finding by what is printed and never
// by position, so that it holds when the report is exported again or saved in another format.
type Waiver struct {
	Rule string `json:"rule"`
	// Value is the number as printed. Without one, the waiver covers findings that have no number.
	Value *float64 `json:"value,omitempty"`
	// Report is an FCC ID, a report number or a file name, and may hold the wildcards * and ?.
	// Without one, the waiver holds in every report.
	Report string `json:"report,omitempty"`
	Reason string `json:"reason"`
}

// String names what the waiver covers.
func (w Waiver) String() string {
	s := w.Rule
	if w.Value != nil {
		s += " at the value " + strconv.FormatFloat(*w.Value, 'f', -1, 64)
	}
	if w.Report != "" {
		s += " in " + w.Report
	}
	return s
}

func (w Waiver) validate() error {
	if w.Rule == "" {
		return errors.New("it needs a rule")
	}
	if _, err := FindRule(w.Rule); err != nil {
		return err
	}
	switch {
	case w.Reason == "":
		return errors.New("it needs a reason")
	case w.Value == nil && w.Report == "":
		return errors.New("it needs the value as printed or, for a finding without a number, the report")
	}
	return nil
}

func parseValue(value any) (*float64, error) {
	n, err := strconv.ParseFloat(strings.TrimSpace(fmt.Sprint(value)), 64)
	if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
		return nil, fmt.Errorf("the value %q is not a number; write it without a unit, such as 1.037", fmt.Sprint(value))
	}
	return &n, nil
}

func (w Waiver) covers(r *audit.Report, f *audit.Finding) bool {
	if w.Rule != f.Rule || (w.Value == nil) != (f.Stated == nil) {
		return false
	}
	const floatNoise = 1e-12 // "7.82 x 10-7" is multiplied out, and 7.82e-7 is parsed
	return (w.Value == nil || math.Abs(*w.Value-*f.Stated) <= floatNoise*math.Abs(*w.Value)) && w.concerns(r)
}

// concerns tells whether the waiver is meant for a report.
func (w Waiver) concerns(r *audit.Report) bool {
	if w.Report == "" {
		return true
	}
	file := filepath.Base(r.File)
	names := []string{r.Identity.FCCID, r.Identity.ReportNumber, file, strings.TrimSuffix(file, filepath.Ext(file))}
	// Only * and ? are special: report numbers hold slashes, and file names hold brackets.
	literal := strings.NewReplacer("/", "\x00", `\`, "\x01", "[", "\x02")
	return slices.ContainsFunc(names, func(name string) bool {
		matches, _ := path.Match(literal.Replace(strings.ToLower(w.Report)), literal.Replace(strings.ToLower(name)))
		return matches && name != ""
	})
}

// Unused returns the waivers that are meant for one of the reports and cover nothing in any.
func (c *Config) Unused(reports []audit.Report) []Waiver {
	var unused []Waiver
	for _, w := range c.waivers {
		meant, used := false, false
		for i := range reports {
			r := &reports[i]
			meant = meant || r.Status != audit.Unreadable && w.concerns(r)
			used = used || slices.ContainsFunc(r.Findings, func(f audit.Finding) bool { return w.covers(r, &f) })
		}
		if meant && !used {
			unused = append(unused, w)
		}
	}
	return unused
}
