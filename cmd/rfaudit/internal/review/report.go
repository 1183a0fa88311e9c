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

// reference is a printed value that can be jumped to, if it has a mark.
type reference struct {
	Text, Place string
	Mark        *mark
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
	v.listOmissions(r)
	v.showDocument(d, r.Gaps, draw, marks)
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
	marks.link(f.Mark, f.Finding.Conflicts)
	f.Conflicts = references(marks, f.Finding.Conflicts)
	f.Inherited = references(marks, f.Finding.Inherited)
	for _, heir := range f.Inherited {
		if heir.Mark != nil {
			heir.Mark.Follows = append(heir.Mark.Follows, f)
			heir.Mark.raise(noted)
		}
	}
	v.Findings = append(v.Findings, f)
}

func references(marks *markSet, values []audit.Value) []reference {
	refs := make([]reference, len(values))
	for i := range values {
		value := &values[i]
		refs[i] = reference{number(value.Stated), place(value.Location), marks.at(value.Location)}
		if refs[i].Mark != nil {
			refs[i].Text = refs[i].Mark.Text
		}
	}
	return refs
}

// listOmissions groups the unread pages and the unchecked values by their reason.
func (v *reportView) listOmissions(r *audit.Report) {
	byReason := map[string]*omission{}
	group := func(reason string) *omission {
		if byReason[reason] == nil {
			byReason[reason] = &omission{Reason: sentenceCase(reason)}
			v.Omissions = append(v.Omissions, byReason[reason])
		}
		return byReason[reason]
	}
	for _, gap := range r.Gaps {
		if o := group(gap.Reason); gap.Page > 0 {
			o.Items = append(o.Items, reference{Text: fmt.Sprintf("page %d", gap.Page)})
		}
	}
	for _, value := range v.Values {
		if value.State == unchecked {
			o := group(value.Reason)
			o.Items = append(o.Items, reference{value.Printed, place(value.Location), value.Mark})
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
