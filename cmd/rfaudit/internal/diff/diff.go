// Package diff compares the audits of two revisions of a report. It knows a value
// by its table, row and column, so that pages and rows may move.
package diff

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/corpus"
)

// Comparison is what changed from the Old report to the New.
type Comparison struct {
	Old, New *audit.Report
	// Caution is set when the two may not be revisions of one report, or were not read alike.
	Caution string
	// Groups are in the order of the Fates, without the empty ones.
	Groups  []Group
	Inputs  []InputChange
	Margins []MarginChange
}

// revision is one side of a comparison.
type revision struct {
	*audit.Report
	names *place.Namer
}

// Compare tells what changed. Both files must have been readable.
func Compare(earlier, revised *corpus.Result) *Comparison {
	before := revision{&earlier.Report, place.NewNamer(earlier.Document)}
	after := revision{&revised.Report, place.NewNamer(revised.Document)}
	c := &Comparison{
		Old: before.Report, New: after.Report,
		Groups: compareFindings(before, after), Inputs: compareInputs(before, after), Margins: compareMargins(before.Transmitters, after.Transmitters),
	}
	if a, b := before.Identity.FCCID, after.Identity.FCCID; a != "" && b != "" && a != b {
		c.Caution = fmt.Sprintf("These reports may be about different devices: the FCC ID was %s and is now %s.", a, b)
	}
	if a, b := before.Corrections, after.Corrections; !slices.Equal(a, b) {
		c.Caution = strings.TrimSpace(fmt.Sprintf("%s The two were read with different corrections, which may account for a change. Before: %s. Now: %s.",
			c.Caution, cmp.Or(strings.Join(a, "; "), "none"), cmp.Or(strings.Join(b, "; "), "none")))
	}
	return c
}

// Headline counts the findings by their fate.
func (c *Comparison) Headline() string {
	if len(c.Groups) == 0 {
		return "Neither revision has a finding"
	}
	counts := make([]string, len(c.Groups))
	for i, g := range c.Groups {
		counts[i] = fmt.Sprintf("%d %s", len(g.Findings), strings.ToLower(string(g.Fate)))
	}
	return "Findings: " + strings.Join(counts, ", ")
}
