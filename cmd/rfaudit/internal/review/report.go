package review

import (
	"fmt"
	"path/filepath"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/cmd/rfaudit/internal/phrase"
	places "rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
	"rfaudit/internal/regional"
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
	Comment   commentView
	Findings  []*findingView
	Margins   margins
	Omissions []*omission
	Values    []valueView
	Marks     []*mark
	// The report itself is shown as Sheets or else as Flow, under a Notice of what is left out.
	Sheets []*sheet
	Flow   []stretch
	Notice string

	Corrections []string
	Correcting  *correctingView // nil unless the review is served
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
	Place     string // in words
	Mark      *mark
	Crop      *crop
	Rows      [][]flowCell
	Conflicts []reference
	Also      []reference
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

// newReportView lays a report out. The document is nil when the file is unreadable.
func newReportView(o overview, r *audit.Report, d *extract.Document, draw drawFunc, correcting *Correcting) *reportView {
	r = regional.Report(r)
	names := places.NewNamer(d)
	v := &reportView{overview: o, Identity: r.Identity, Comment: commentView{Letter: comment.New(r, names)}}
	v.Corrections, v.Correcting = r.Corrections, newCorrectingView(correcting, d)
	// Checks come first and inputs last, so that the most telling span wins where two overlap.
	marks := newMarkSet(v.ID, d)
	for i := range r.Checks {
		c := &r.Checks[i]
		v.Values = append(v.Values, valueView{c, checkState(c), marks.addCheck(c)})
	}
	for _, item := range v.Comment.Items {
		v.addFinding(marks, item)
	}
	for _, value := range v.Values {
		marks.link(value.Mark, value.Inputs)
	}
	v.Margins = newMargins(r.Transmitters)
	v.Margins.linkInputs(marks)
	marks.sort()
	v.Marks = marks.all
	v.showDocument(d, r.Gaps, draw, marks)
	v.listOmissions(r.Gaps, names)
	for _, f := range v.Findings {
		v.quote(f, d, marks)
	}
	return v
}

func (v *reportView) addFinding(marks *markSet, item comment.Item) {
	finding := item.Finding
	f := &findingView{Finding: finding, ID: fmt.Sprintf("%s-f%d", v.ID, len(v.Findings)+1), Place: item.Place}
	v.Comment.offer(f.ID, item)
	if f.Mark = marks.at(f.Location); f.Mark != nil {
		f.Mark.Findings = append(f.Mark.Findings, f)
		f.Mark.raise(noted)
		if f.Severity != audit.Note {
			f.Mark.raise(wrong)
		}
	}
	for _, value := range finding.Also {
		row := marks.at(value.Location)
		f.Also = append(f.Also, referTo(row, number(value.Stated), value.Location))
		if row != nil && row != f.Mark {
			row.Findings = append(row.Findings, f)
			row.raise(noted)
		}
	}
	conflicts := phrase.Conflicts(finding)
	marks.link(f.Mark, conflicts)
	for _, value := range conflicts {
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

// showDocument draws the pages of a PDF, and falls back on the text and tables as they were read.
func (v *reportView) showDocument(d *extract.Document, gaps []extract.Gap, draw drawFunc, marks *markSet) {
	if d == nil {
		return
	}
	if len(d.Pages) > 0 {
		err := v.drawSheets(d, gaps, draw)
		if err == nil {
			v.offerNumbers(marks)
			return
		}
		v.Notice = fmt.Sprintf("Shown as text, because the pages could not be drawn: %v.", err)
	}
	v.offerNumbers(marks)
	v.Flow = newFlow(d, marks)
}
