package review

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/extract"
	"rfaudit/internal/correct"
	"rfaudit/rules"
)

const (
	// maxNumbers can be clicked. Each takes some 300 bytes of the page.
	maxNumbers = 20_000
	// openingSheets are drawn of a report in which nothing was found, so that there is something to correct.
	openingSheets = 4
)

// Correcting is what a review needs to let its reader correct the reading.
type Correcting struct {
	Numbers []correct.Number
	Outcome correct.Outcome
	// Pending are the corrections that have not been saved.
	Pending          []correct.Entry
	Digest, Template string
	// AllPages asks for the pages without calculations too.
	AllPages bool
}

// WriteForCorrecting is Write for one report that the upload page shows, and can have audited again.
func WriteForCorrecting(ctx context.Context, w io.Writer, results *output.Results, c *Correcting) error {
	return write(ctx, w, results, c)
}

// correctingView is the controls as the templates show them.
type correctingView struct {
	*Correcting
	Pages     int
	MorePages bool // some can be drawn, and are not
	shown     []correct.Number
}

func newCorrectingView(c *Correcting, d *extract.Document) *correctingView {
	if c == nil || d == nil {
		return nil
	}
	return &correctingView{Correcting: c, Pages: len(d.Pages)}
}

// Data is for the page's script.
func (c *correctingView) Data() map[string]any {
	return map[string]any{"digest": c.Digest, "template": c.Template, "pending": append([]correct.Entry{}, c.Pending...), "numbers": c.shown}
}

// savedView is a correction of the configuration that bore on the report.
type savedView struct {
	Entry correct.Entry
	Scope string
}

// Saved lists the corrections that can be forgotten.
func (c *correctingView) Saved() (saved []savedView) {
	for _, rule := range c.Outcome.Applied {
		scope := "every report that fits"
		switch {
		case rule.Origin == "":
			continue
		case rule.IsForOneReport():
			scope = "this report"
		case rule.Template != "":
			scope = "this template"
		}
		saved = append(saved, savedView{rule.Entry, scope})
	}
	return saved
}

// OffersTemplate tells whether anything that is pending can be remembered for the template.
func (c *correctingView) OffersTemplate() bool {
	return slices.ContainsFunc(c.Pending, func(e correct.Entry) bool { return e.ForTemplate(c.Template).Digest != e.Digest })
}

// option is one of a list of choices.
type option struct {
	Value, Title, Units string
	Chosen              bool
}

// Meanings are what a number can be said to be.
func (*correctingView) Meanings() (options []option) {
	for _, g := range correct.Meanings {
		options = append(options, option{Value: g.Name(), Title: g.Title, Units: strings.Join(g.Units(), " ")})
	}
	return options
}

// Methods are those that can be chosen.
func (c *correctingView) Methods() (options []option) {
	for _, method := range rules.Methods() {
		options = append(options, option{Value: string(method), Title: correct.MethodTitle(method), Chosen: method == c.Outcome.Method})
	}
	return options
}

// Regimes are those that can be chosen.
func (c *correctingView) Regimes() (options []option) {
	for _, regime := range []rules.Regime{rules.FCC, rules.ISED, rules.EU} {
		options = append(options, option{Value: strings.ToLower(string(regime)), Title: string(regime), Chosen: regime == c.Outcome.Regime})
	}
	return options
}

// morePages returns the pages to draw beside the chosen ones, the most wanted first.
func (c *correctingView) morePages(chosen int) (pages []int) {
	for _, n := range c.Numbers {
		if n.Corrected && !slices.Contains(pages, n.Page) { // an unrelated number has no mark, but can be put right again
			pages = append(pages, n.Page)
		}
	}
	for page := 1; page <= c.Pages && (c.AllPages || chosen == 0 && page <= openingSheets); page++ {
		pages = append(pages, page)
	}
	return slices.DeleteFunc(pages, func(page int) bool { return slices.Contains(c.Outcome.LeftOut, page) })
}

// offerNumbers lets each number that is shown be clicked. One without a mark gets a plain one, which draws in no page or passage.
func (v *reportView) offerNumbers(marks *markSet) {
	c := v.Correcting
	if c == nil {
		return
	}
	c.MorePages = !c.AllPages && len(v.Sheets) > 0 && len(v.Sheets)+len(c.Outcome.LeftOut) < c.Pages
	for _, sh := range v.Sheets {
		sh.Optional = true
	}
	for _, n := range c.Numbers {
		sh, before := v.sheet(n.Page), len(marks.all)
		if sh == nil && len(v.Sheets) > 0 || len(c.shown) == maxNumbers {
			continue
		}
		m := marks.at(marks.doc.Locate(n.Span))
		if m == nil || m.Number > 0 {
			continue
		}
		if len(m.Checks) > 0 { // the audit may have found it to be something other than its words suggest
			n.Is, n.Unit = m.Checks[0].Quantity, cmp.Or(m.Checks[0].Unit, correct.Numeric)
		}
		c.shown = append(c.shown, n)
		m.Number, m.Corrected, m.plain = len(c.shown), n.Corrected, len(marks.all) > before
		if m.plain && sh != nil {
			sh.Plain = append(sh.Plain, m)
		}
	}
	marks.all = slices.Clone(marks.all) // the report's own list is part of it, and keeps its order
	marks.sort()
}

// spanKey names a place in a way that holds from one audit of a file to the next.
func spanKey(l extract.Location) string {
	return fmt.Sprintf("%d.%d.%d", l.Span.Block, l.Span.Cell, l.Span.Start)
}
