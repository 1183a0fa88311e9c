// Package comment words a report's findings for the lab that wrote it. Rule names, severities
// and whatever the audit could not read or decide are the reviewer's business, and stay out.
package comment

import (
	"path/filepath"
	"slices"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// Letter is all that could be said to the lab. Every text in it is plain, and on one line.
type Letter struct {
	Title, Identity string
	// Reading states the reviewer's corrections, so that the lab can object to them.
	Reading string
	// Failure says that the device does not pass. It holds while Fails does.
	Failure string
	// Items has one item for each finding, in the order in which they are numbered.
	Items []Item
	// Otherwise is said when no item is chosen and the device does not fail.
	Otherwise string
}

// Item is one numbered point.
type Item struct {
	Finding *audit.Finding // nil for a question
	Group   Group
	Chosen  bool
	Place   string
	Text    string
	Details []string
}

// Group is a kind of item, and the sentence that introduces those of that kind.
type Group string

// The groups.
const (
	Corrections Group = "Please correct or explain the following:"
	Notes       Group = "For your information:"
	Accepted    Group = "These points are accepted and need no answer:"
	Questions   Group = "Please show how these values were worked out:"
)

// New drafts the letter, with every finding chosen.
func New(r *audit.Report, names *place.Namer) *Letter {
	l := &Letter{
		Title:     terminal.Safe("RF exposure review: " + filepath.Base(r.File)),
		Identity:  identity(r.Identity),
		Otherwise: nothingToCorrect(r),
	}
	if len(r.Corrections) > 0 {
		l.Reading = sentence("we have read the report as follows: " + strings.Join(r.Corrections, "; "))
	}
	if r.Conclusion == audit.DoesNotStand {
		l.Failure = "This device does not pass the evaluation that the report relies on."
	}
	for _, group := range []Group{Corrections, Notes, Accepted} {
		for i := range r.Findings {
			if f := &r.Findings[i]; groupOf(f) == group {
				l.Items = append(l.Items, newItem(f, names))
			}
		}
	}
	return l
}

// Chosen returns the items that go to the lab. They are numbered from 1.
func (l *Letter) Chosen() []Item {
	return slices.DeleteFunc(slices.Clone(l.Items), func(item Item) bool { return !item.Chosen })
}

// Fails tells whether to state the Failure: not when every finding behind it is left out.
func (l *Letter) Fails() bool {
	return l.Failure != "" && (slices.ContainsFunc(l.Chosen(), Item.Decisive) || !slices.ContainsFunc(l.Items, Item.Decisive))
}

// Decisive tells whether the item overturns the report's conclusion.
func (item Item) Decisive() bool { return item.Finding != nil && item.Finding.ChangesVerdict }

func groupOf(f *audit.Finding) Group {
	switch {
	case f.Waiver != "":
		return Accepted
	case f.Severity == audit.Note:
		return Notes
	}
	return Corrections
}

func identity(id audit.Identity) string {
	var parts []string
	if id.FCCID != "" {
		parts = append(parts, "FCC ID "+id.FCCID)
	}
	if id.ReportNumber != "" {
		parts = append(parts, "Report "+id.ReportNumber)
	}
	return terminal.Safe(strings.Join(parts, ", "))
}

func nothingToCorrect(r *audit.Report) string {
	switch {
	case r.Status == audit.Unreadable:
		return "The file could not be opened."
	case r.Status == audit.NoCalculations && phrase.Kind(r) != "":
		return "This file is " + phrase.Kind(r) + "; no RF exposure calculation was found in it."
	case phrase.OnlyScanned(r) && len(r.Checks) == 0:
		return "The pages are scanned, and were not read."
	case r.Status == audit.NoCalculations:
		return "No RF exposure calculation was found in this file."
	case r.Count(audit.Verified)+r.Count(audit.Mismatch) == 0:
		return "The calculations have not been checked."
	}
	return "No corrections are requested for the values that were checked."
}
