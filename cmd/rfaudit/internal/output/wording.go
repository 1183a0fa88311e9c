package output

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/extract"
)

// doesNotPass opens the output for a report whose conclusion does not stand.
const doesNotPass = "this device does not pass the evaluation that the report relies on"

// Summary sums up a report in one line, without its name.
func Summary(r *audit.Report) string {
	if r.Status == audit.Unreadable {
		return "unreadable: " + r.Error
	}
	counts := "nothing was checked: no RF exposure calculation was found"
	switch kind := phrase.Kind(r); {
	case !hasContent(r) && kind != "":
		counts = "nothing was checked: " + kind + "; no exposure calculation"
	case phrase.OnlyScanned(r) && len(r.Checks)+len(r.Transmitters) == 0:
		counts = "nothing was checked"
	case hasContent(r):
		counts = fmt.Sprintf("%d verified, %d mismatched, %d unchecked",
			r.Count(audit.Verified), r.Count(audit.Mismatch), r.Count(audit.Unchecked))
	}
	unread, doubts := CountGaps(r)
	scanned := 0
	for _, gap := range r.Gaps {
		if gap.Scanned {
			scanned++
		}
	}
	return joinFilled("; ", counts, CountFindings(r), counted(scanned, "page scanned, not read", "pages scanned, not read"),
		counted(unread-scanned, "part not read", "parts not read"), counted(doubts, "point in doubt", "points in doubt"),
		prefixed("read with ", counted(len(r.Corrections), "correction", "corrections")), conclusion(r))
}

// CountGaps tells the parts that were not read from the doubts about what was.
func CountGaps(r *audit.Report) (unread, doubts int) {
	for _, gap := range r.Gaps {
		if gap.Doubt {
			doubts++
		}
	}
	return len(r.Gaps) - doubts, doubts
}

func hasContent(r *audit.Report) bool {
	return len(r.Checks)+len(r.Findings)+len(r.Transmitters)+len(r.Gaps) > 0
}

// CountFindings gives "1 error, 2 notes, 1 finding waived", and nothing for none.
func CountFindings(r *audit.Report) string {
	open, waived := map[audit.Severity]int{}, 0
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Waiver == "" {
			open[f.Severity]++
		} else {
			waived++
		}
	}
	return joinFilled(", ",
		counted(open[audit.Error], "error", "errors"),
		counted(open[audit.Warning], "warning", "warnings"),
		counted(open[audit.Note], "note", "notes"),
		counted(waived, "finding waived", "findings waived"),
		counted(r.Disabled, "finding turned off", "findings turned off"))
}

func conclusion(r *audit.Report) string {
	switch r.Conclusion {
	case audit.Stands:
		return "the conclusion stands"
	case audit.DoesNotStand:
		return "the conclusion does not stand"
	default:
		return ""
	}
}

// details returns what follows a finding's message, one statement each.
func details(f *audit.Finding) []string {
	return filled(
		cited(f.Working, f.Citation),
		prefixed("likely cause: ", f.CauseText),
		prefixed("conflicts with ", listValues(phrase.Conflicts(f))),
		sameMistake(f),
		prefixed("carried into ", listValues(f.Inherited)),
		f.VerdictText,
		onlyIf(f.OCR, "read from a scan by OCR: compare the digits with the page"),
		phrase.Corrected(f.Corrected),
		prefixed("waived: ", f.Waiver))
}

// sameMistake lists the further rows that a finding stands for.
func sameMistake(f *audit.Finding) string {
	const shown = 8
	if len(f.Also) == 0 {
		return ""
	}
	rows := listValues(f.Also[:min(len(f.Also), shown)])
	if more := len(f.Also) - shown; more > 0 {
		rows += fmt.Sprintf(" and %d more", more)
	}
	return "the same mistake in " + counted(len(f.Also), "further row", "further rows") + ": " + rows
}

// working shows how a value was recomputed or, if it is unchecked, how it most likely came about.
func working(c *audit.Check) string {
	if c.Status == audit.Unchecked {
		return prefixed("likeliest working: ", c.Formula)
	}
	if c.Recomputed == nil {
		return c.Formula
	}
	const digits = 5 // more than reports print, so that their rounding can be judged
	return joinFilled(" = ", c.Formula, withUnit(Significant(*c.Recomputed, digits), c.Unit))
}

// label names a check by what the report prints.
func label(c *audit.Check) string {
	if c.Quantity == "unknown" {
		return "the number " + c.Printed
	}
	return joinFilled(" ", quantityName(c.Quantity), c.Printed, c.Unit)
}

func quantityName(id string) string {
	words := strings.Split(id, "-")
	for i, word := range words {
		if slices.Contains([]string{"eirp", "erp", "sar", "splsr"}, word) {
			words[i] = strings.ToUpper(word)
		}
	}
	return strings.Join(words, " ")
}

func cited(text, citation string) string {
	if citation == "" {
		return text
	}
	if strings.Count(citation, ")") > strings.Count(citation, "(") {
		citation = strings.TrimSuffix(citation, ")") // "4.3.1 a)" brings its own bracket
	}
	return joinFilled("   ", text, "("+citation+")")
}

func listValues(values []audit.Value) string {
	items := make([]string, len(values))
	for i, v := range values {
		items[i] = placed(exact(v.Stated), v.Location)
	}
	return strings.Join(items, ", ")
}

func placed(text string, l extract.Location) string {
	if place := place(l); place != "" {
		return text + " (" + place + ")"
	}
	return text
}

// place spells a location out. "28:23" means nothing in a letter, and Excel takes it for a time.
func place(l extract.Location) string {
	if l.Line > 0 {
		return fmt.Sprintf("line %d, column %d", l.Line, l.Column)
	}
	return l.String()
}

// gapLine is a gap in words. Its kind is "not read", "scanned, not read" or "in doubt".
type gapLine struct{ kind, text string }

// describeCorrections gives a line for each, which is shown as a gap is.
func describeCorrections(r *audit.Report) (lines []gapLine) {
	for _, correction := range r.Corrections {
		lines = append(lines, gapLine{"correction", correction})
	}
	return lines
}

// describeGaps gives one line for each run of pages that have the same gap.
func describeGaps(gaps []extract.Gap) []gapLine {
	var lines []gapLine
	for len(gaps) > 0 {
		first, n := gaps[0], 1
		for next := first; n < len(gaps); n++ {
			if next.Page++; gaps[n] != next {
				break
			}
		}
		pages := onlyIf(first.Page > 0, fmt.Sprintf("page %d", first.Page))
		if n > 1 {
			pages = fmt.Sprintf("pages %d to %d", first.Page, gaps[n-1].Page)
		}
		kind := cmp.Or(onlyIf(first.Doubt, "in doubt"), onlyIf(first.Scanned, "scanned, not read"), "not read")
		lines, gaps = append(lines, gapLine{kind, joinFilled(": ", pages, first.Reason)}), gaps[n:]
	}
	return lines
}

func exact(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// Significant rounds to that many significant digits, but keeps every digit before the point.
func Significant(x float64, digits int) string {
	if math.Abs(x) >= math.Pow10(digits) {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
	return exact(rounded)
}

func withUnit(number, unit string) string { return joinFilled(" ", number, unit) }

// counted gives "1 error" or "2 errors", and nothing for none.
func counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return onlyIf(n > 0, fmt.Sprintf("%d %s", n, many))
}

func prefixed(prefix, text string) string { return onlyIf(text != "", prefix+text) }

func onlyIf(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// filled drops the empty parts.
func filled(parts ...string) []string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return kept
}

func joinFilled(separator string, parts ...string) string {
	return strings.Join(filled(parts...), separator)
}

// uncheckedGroup is the values that went unchecked for one reason.
type uncheckedGroup struct {
	reason string
	checks []*audit.Check
}

func groupUnchecked(r *audit.Report) []uncheckedGroup {
	var groups []uncheckedGroup
	index := map[string]int{}
	for i := range r.Checks {
		c := &r.Checks[i]
		if c.Status != audit.Unchecked {
			continue
		}
		if _, seen := index[c.Reason]; !seen {
			index[c.Reason] = len(groups)
			groups = append(groups, uncheckedGroup{reason: c.Reason})
		}
		groups[index[c.Reason]].checks = append(groups[index[c.Reason]].checks, c)
	}
	return groups
}
