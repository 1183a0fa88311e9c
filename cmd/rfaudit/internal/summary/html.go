package summary

import (
	_ "embed"
	"fmt"
	"html/template"

	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/corpus"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.css
	pageStyle string
)

// breakdown is a bar that shows how a whole divides.
type breakdown struct {
	Title  string
	Slices []slice
}

type slice struct {
	Label, Count, Tone string
	Start, Width       string // along the bar
	count              int
}

// Links lead from the name of a report to the address of its review.
type Links map[string]string

// HTML writes a summary as one page with charts, which needs no script and no network.
func (links Links) HTML(w *terminal.Writer, s *corpus.Summary) error {
	v := newView(s)
	link := func(file string) string { return links[v.Folder+file] }
	page, err := template.New("page").Funcs(template.FuncMap{"safe": terminal.Safe, "bar": bar, "link": link}).Parse(pageTemplate)
	if err != nil {
		return err
	}
	return page.Execute(w, map[string]any{
		"Style": template.CSS(pageStyle), "View": v, "Breakdowns": breakdowns(&s.Counts),
	})
}

func breakdowns(c *corpus.Counts) []breakdown {
	reports := c.Findings + c.Incomplete + c.Clean
	return []breakdown{
		divide("file", "files",
			slice{Label: "distinct reports", Tone: "plain", count: reports},
			slice{Label: "duplicates", Tone: "pale", count: c.Duplicates},
			slice{Label: "not exposure reports", Tone: "grey", count: c.NotReports},
			slice{Label: "unreadable", Tone: unknown, count: c.Unreadable}),
		divide("report", "reports",
			slice{Label: "with mistakes", Tone: bad, count: c.Findings},
			slice{Label: "incomplete", Tone: unknown, count: c.Incomplete},
			slice{Label: "clean", Tone: good, count: c.Clean}),
		divide("value", "values",
			slice{Label: "mismatched", Tone: bad, count: c.MismatchedValues},
			slice{Label: "unchecked", Tone: unknown, count: c.UncheckedValues},
			slice{Label: "verified", Tone: good, count: c.VerifiedValues}),
	}
}

func divide(one, many string, slices ...slice) breakdown {
	total, before := 0, 0
	for _, s := range slices {
		total += s.count
	}
	for i := range slices {
		s := &slices[i]
		s.Count, s.Start, s.Width = number(s.count), length(float64(before), float64(total)), length(float64(s.count), float64(total))
		before += s.count
	}
	return breakdown{Title: counted(total, one, many), Slices: slices}
}

// bar returns the length of a row's bar.
func bar(t table, r row) string { return length(r.Value, t.FullScale) }

func length(part, whole float64) string {
	if part <= 0 || whole <= 0 {
		return "0"
	}
	return fmt.Sprintf("%.2f%%", 100*part/whole)
}
