package review

import (
	"fmt"
	"path/filepath"
	"slices"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

// overview is a report's line in the index.
type overview struct {
	ID           string
	Folder, Name string
	Verdict      Verdict
	Counts       counts
}

func newOverview(id string, r *audit.Report) overview {
	folder, name := filepath.Split(terminal.Safe(r.File))
	return overview{id, folder, name, VerdictOn(r), countValues(r)}
}

// reportView is one report as the templates show it.
type reportView struct {
	overview
	Identity  audit.Identity
	Comment   string
	Findings  []*findingView
	Margins   margins
	Omissions []*omission
	Values    []valueView
	Marks     []*mark
	// The report itself is shown as Sheets or else as Flow, under a Notice of what is left out.
	Sheets []*sheet
	Flow   []stretch
	Notice string
}

// valueView is a check and its mark, which is nil when the value has no place.
type valueView struct {
	*audit.Check
	State state
	Mark  *mark
}

// findingView is a finding and the evidence for it.
type findingView struct {
	*audit.Finding
	ID        string
	Number    int // as in the comment to the lab
	Mark      *mark
	Crop      *crop
	Rows      [][]flowCell
	Conflicts []reference
	Inherited []reference
}

// reference names a printed value or a page.
type reference struct {
	Text, Place string
	Target      string // the ID to jump to, if it is shown
}

// referTo names a value as its mark shows it or, without a mark, by text.
func referTo(m *mark, text string, l extract.Location) reference {
	if m == nil {
		return reference{Text: text, Place: place(l)}
	}
	return reference{m.Text, place(l), m.ID}
}

// omission is a reason for not checking, and the values or pages that it applies to.
type omission struct {
	Reason string
	Items  []reference
}

// newReportView lays a report out. The document is nil when the file is unreadable.
func newReportView(o overview, r *audit.Report, d *extract.Document, draw drawFunc) *reportView {
	v := &reportView{overview: o, Identity: r.Identity, Comment: output.Comment(r)}
	// Checks come first and inputs last, so that the most telling span wins where two overlap.
	marks := newMarkSet(v.ID, d)
	for i := range r.Checks {
		c := &r.Checks[i]
		v.Values = append(v.Values, valueView{c, checkState(c), marks.addCheck(c)})
	}
	for _, f := range inCommentOrder(r.Findings) {
		v.addFinding(marks, &f)
	}
	for _, value := range v.Values {
		marks.link(value.Mark, value.Inputs)
	}
	marks.sort()
	v.Marks = marks.all
	v.Margins = newMargins(r.Transmitters)
	v.showDocument(d, r.Gaps, draw, marks)
	v.listOmissions(r.Gaps)
	for _, f := range v.Findings {
		v.quote(f, d, marks)
	}
	return v
}

// inCommentOrder puts corrections before notes and waived findings, as the comment to the lab does.
func inCommentOrder(findings []audit.Finding) []audit.Finding {
	rank := func(f *audit.Finding) int {
		switch {
		case f.Waiver != "":
			return 2
		case f.Severity == audit.Note:
			return 1
		default:
			return 0
		}
	}
	return slices.SortedStableFunc(slices.Values(findings), func(a, b audit.Finding) int { return rank(&a) - rank(&b) })
}

func (v *reportView) addFinding(marks *markSet, finding *audit.Finding) {
	f := &findingView{Finding: finding, Number: len(v.Findings) + 1}
	f.ID = fmt.Sprintf("%s-f%d", v.ID, f.Number)
	if f.Mark = marks.at(f.Location); f.Mark != nil {
		f.Mark.Findings = append(f.Mark.Findings, f)
		f.Mark.raise(noted)
		if f.Severity != audit.Note {
			f.Mark.raise(wrong)
		}
	}
	marks.link(f.Mark, finding.Conflicts)
	for _, value := range finding.Conflicts {
		f.Conflicts = append(f.Conflicts, referTo(marks.at(value.Location), number(value.Stated), value.Location))
	}
	for _, value := range finding.Inherited {
		heir := marks.at(value.Location)
		f.Inherited = append(f.Inherited, referTo(heir, number(value.Stated), value.Location))
		if heir != nil {
			heir.Follows = append(heir.Follows, f)
			heir.raise(noted)
		}
	}
	v.Findings = append(v.Findings, f)
}

// listOmissions groups the unread pages and the unchecked values by their reason.
func (v *reportView) listOmissions(gaps []extract.Gap) {
	byReason := map[string]*omission{}
	group := func(reason string) *omission {
		if byReason[reason] == nil {
			byReason[reason] = &omission{Reason: sentenceCase(reason)}
			v.Omissions = append(v.Omissions, byReason[reason])
		}
		return byReason[reason]
	}
	for _, gap := range gaps {
		if o := group(gap.Reason); gap.Page > 0 {
			page := reference{Text: fmt.Sprintf("page %d", gap.Page)}
			if sh := v.sheet(gap.Page); sh != nil {
				page.Target = sh.ID
			}
			o.Items = append(o.Items, page)
		}
	}
	for _, value := range v.Values {
		if value.State == unchecked {
			o := group(value.Reason)
			o.Items = append(o.Items, referTo(value.Mark, value.Printed, value.Location))
		}
	}
}

// showDocument draws the pages of a PDF, and falls back on the text and tables as they were read.
func (v *reportView) showDocument(d *extract.Document, gaps []extract.Gap, draw drawFunc, marks *markSet) {
	if d == nil {
		return
	}
	if len(d.Pages) > 0 {
		err := v.drawSheets(d, gaps, draw)
		if err == nil {
			return
		}
		v.Notice = fmt.Sprintf("Shown as text, because the pages could not be drawn: %v.", err)
	}
	v.Flow = newFlow(d, marks)
}
