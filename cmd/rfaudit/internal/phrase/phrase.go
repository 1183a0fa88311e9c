// Package phrase holds the wording that all formats for people share, so that they tell one story.
package phrase

import (
	"slices"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/regional"
)

// kinds names the documents that are not expected to hold a calculation.
var kinds = map[string]string{
	"radio-report": "a radio report", "antenna": "an antenna specification", "grant": "a grant or certificate",
	"manual": "a manual", "letter": "a letter", "sar-report": "a SAR report",
}

// Kind says what a document is, such as "a radio report", or nothing where that would not help.
func Kind(r *audit.Report) string { return kinds[r.Kind] }

// OnlyScanned tells whether scanned pages that were not read are all that keeps a report incomplete.
func OnlyScanned(r *audit.Report) bool {
	return r.Status == audit.Incomplete && len(r.Gaps) > 0 && r.Count(audit.Unchecked)+r.Count(audit.Mismatch)+r.Disabled == 0 &&
		!slices.ContainsFunc(r.Gaps, func(gap extract.Gap) bool { return !gap.Scanned }) &&
		!slices.ContainsFunc(r.Findings, func(f audit.Finding) bool { return f.Waiver != "" })
}

// Conflicts returns the values that may be the wrong one instead. A further row with the same mistake is none.
func Conflicts(f *audit.Finding) []audit.Value {
	return slices.DeleteFunc(slices.Clone(f.Conflicts), func(v audit.Value) bool { return slices.Contains(f.Also, v) })
}

// Corrected marks whatever rests on a reviewer's correction. It is empty for anything else.
func Corrected(is bool) string {
	if is {
		return "rests on a correction"
	}
	return ""
}

// Outcome gives "passes" or "fails", and "uncertain" where either would claim too much.
func Outcome(t *audit.Transmitter) string {
	switch {
	case t.Uncertain:
		return "uncertain"
	case t.Passes:
		return "passes"
	}
	return "fails"
}

// Method names a transmitter's method. Australia and New Zealand are evaluated by the EU's methods, but under their own name.
func Method(t *audit.Transmitter) string { return regional.Method(t.Method, t.Citation) }
