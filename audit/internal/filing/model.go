package filing

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// modelLabel matches the label, and the code after it if that is in the same text.
var modelLabel = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?im)^(?:test |main )?model(?: ?(?:no\.?|number|name|\(s\)|/type(?: ref\.?)?))?[ .]*(?::|$| )[ :]*([A-Za-z0-9][\w-]*)?`)
})

// modelPlace returns where a document first names its model, or nil.
func (d *Document) modelPlace() (found *Place) {
	const frontBlocks, shortest = 60, 4
	isAwaited := false
	eachText(d.Document, func(at m.Span, text string) {
		if found != nil || at.Block > frontBlocks || strings.Trim(text, ": ") == "" {
			return
		}
		if isAwaited {
			at.End = strings.IndexAny(text+" ", " ,;/(\n")
		} else if match := modelLabel().FindStringSubmatchIndex(text); match != nil {
			if isAwaited = match[2] < 0; isAwaited {
				return
			}
			at.Start, at.End = match[2], match[3]
		}
		code := text[at.Start:at.End]
		if isAwaited = false; len(code) >= shortest && strings.ContainsAny(code, "0123456789") {
			found = &Place{Doc: d, Span: at, Text: code}
		}
	})
	return found
}

// compareModels goes by the model where no FCC ID ties the documents together, as under the EU's rules.
// A series has many names, so it is enough that one test report and the exhibit have one in common.
func (c *comparer) compareModels() {
	exhibit := c.exhibits[0]
	stated := exhibit.modelPlace()
	if stated == nil || slices.ContainsFunc(c.Checks, func(check Check) bool { return check.Quantity == Identity }) {
		return
	}
	var checks []Check
	isConfirmed := false
	for _, d := range c.companions {
		source := d.modelPlace()
		if d.Kind != kind.RadioReport || source == nil {
			continue
		}
		check := Check{State: ws.Verified, Quantity: Identity, Stated: stated, Source: source}
		if !d.bears(stated.Text) && !exhibit.bears(source.Text) {
			check.State, check.Reason = ws.Unchecked, "the other model may be a module, or one of the same series"
		}
		checks, isConfirmed = append(checks, check), isConfirmed || check.State == ws.Verified
	}
	isPlain := func(check Check) bool {
		return !check.Source.Doc.cover.has(ofModule) && !check.Source.Doc.isScanned(check.Source.Span) && !exhibit.isScanned(stated.Span)
	}
	if i := slices.IndexFunc(checks, isPlain); i >= 0 && !isConfirmed {
		checks[i].State, checks[i].Reason = ws.Mismatch, ""
		c.report(&Finding{
			Check: checks[i], Rule: catalog.FilingIdentity, Severity: catalog.Warning,
			Message:     fmt.Sprintf("the exhibit is for the model %s, but %s is for %s", stated.Text, checks[i].Source.where(), checks[i].Source.Text),
			VerdictText: "No test report names the exhibit's model, so these may be the documents of two devices.",
		})
	}
	c.Checks = append(c.Checks, checks...)
}
