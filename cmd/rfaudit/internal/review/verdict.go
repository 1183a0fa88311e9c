package review

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize/english"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/phrase"
)

// Tone is how a verdict is coloured and which sign stands beside it.
type Tone string

// The tones. Only a report that was checked in full, without a mistake, is Good.
const (
	Good    Tone = "good"
	Caution Tone = "caution"
	Bad     Tone = "bad"
	Unknown Tone = "unknown"
)

// Verdict is the first thing that a reviewer reads about a report.
type Verdict struct {
	Tone     Tone   `json:"tone"`
	Headline string `json:"headline"`
	Detail   string `json:"detail"`
}

// counts are the report's derived values by outcome.
type counts struct {
	Verified, Wrong, Unchecked int
}

func countValues(r *audit.Report) counts {
	return counts{r.Count(audit.Verified), r.Count(audit.Mismatch), r.Count(audit.Unchecked)}
}

// VerdictOn sums a report up.
func VerdictOn(r *audit.Report) Verdict {
	switch r.Status {
	case audit.Unreadable:
		return Verdict{Unknown, "This file could not be read", comment.Capital(strings.TrimSuffix(r.Error, ".")) + ". Nothing was checked."}
	case audit.NoCalculations:
		found := "No exposure calculation was found."
		if kind := phrase.Kind(r); kind != "" {
			found = "This is " + kind + "; no exposure calculation was found."
		}
		return Verdict{Unknown, "Nothing was checked", found + " If the file holds one, check it by hand."}
	default:
		tone, text := headline(r)
		return Verdict{tone, text, strings.Join(details(r), " ")}
	}
}

func headline(r *audit.Report) (Tone, string) {
	n := countValues(r)
	stands := r.Conclusion == audit.Stands
	leftOut := n.Unchecked > 0 || len(r.Gaps) > 0
	excused := r.Disabled > 0 || n.Wrong > 0 || slices.ContainsFunc(r.Findings, func(f audit.Finding) bool { return f.Waiver != "" })
	switch {
	case r.Conclusion == audit.DoesNotStand:
		return Bad, "The conclusion does not stand"
	case r.Status == audit.HasFindings && stands:
		return Caution, "The conclusion stands, but the report needs correcting"
	case r.Status == audit.HasFindings:
		return Caution, "The report needs correcting"
	case phrase.OnlyScanned(r) && n.Verified == 0:
		return Unknown, "Scanned, not read"
	case phrase.OnlyScanned(r):
		return Unknown, "Some pages are scanned, not read"
	case n.Verified+n.Wrong == 0 && (len(r.Transmitters) == 0 || n.Unchecked > 0):
		return Unknown, "Nothing could be checked"
	case excused && !leftOut:
		return Caution, "Its findings were waived, lowered or turned off"
	case r.Status != audit.Clean || leftOut:
		return Unknown, "Only part of this report was checked"
	case stands:
		return Good, "The conclusion stands"
	default:
		return Good, "No mistakes were found"
	}
}

func details(r *audit.Report) []string {
	sentences := []string{conclusionDetail(r)}
	if found := output.CountFindings(r); found != "" {
		sentences = append(sentences, "Found: "+found+".")
	}
	if unchecked := r.Count(audit.Unchecked); unchecked > 0 {
		sentences = append(sentences, count(unchecked, "value")+" could not be checked.")
	}
	unread, doubts := output.CountGaps(r)
	if phrase.OnlyScanned(r) {
		sentences = append(sentences, count(unread, "scanned page")+" went unread.")
	} else if unread > 0 {
		sentences = append(sentences, count(unread, "part")+" of the file could not be read.")
	}
	if doubts > 0 {
		sentences = append(sentences, count(doubts, "point")+" remained in doubt.")
	}
	return sentences
}

func conclusionDetail(r *audit.Report) string {
	switch {
	case r.Conclusion == audit.DoesNotStand:
		return whatFails(r.Transmitters)
	case r.Conclusion != audit.Stands:
		return "Whether the device complies could not be worked out."
	case r.Count(audit.Unchecked) > 0 || len(r.Gaps) > 0:
		return "As far as it was checked, the device passes."
	default:
		return "Worked afresh from the report’s inputs, the device passes."
	}
}

func whatFails(transmitters []audit.Transmitter) string {
	var names []string
	for i := range transmitters {
		if t := &transmitters[i]; !t.Passes && !t.Uncertain && !slices.Contains(names, t.Name) {
			names = append(names, t.Name)
		}
	}
	const mostNames = 3
	if len(names) > mostNames {
		names = append(names[:mostNames-1], fmt.Sprintf("%d more", len(names)-mostNames+1))
	}
	if len(names) == 0 {
		return "Once corrected, the report does not show that this device passes."
	}
	return "This device does not pass: the limit is exceeded by " + english.WordSeries(names, "and") + "."
}
