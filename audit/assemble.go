package audit

import (
	"cmp"
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/verdict"
	"rfaudit/extract"
	"rfaudit/internal/measure"
)

// assembler turns the audit's working state into a Report.
type assembler struct {
	doc *extract.Document
	g   *graph.Graph
}

func (a assembler) locate(s measure.Span) extract.Location { return a.doc.Locate(extract.Span(s)) }

func (a assembler) values(nodes []*graph.Node, except *graph.Node) []Value {
	values := make([]Value, 0, len(nodes))
	for i, n := range nodes {
		if n != except && !slices.Contains(nodes[:i], n) {
			values = append(values, Value{Stated: n.Value, Location: a.locate(n.Span)})
		}
	}
	return values
}

func (a assembler) checks() []Check {
	most := 0
	for id := range a.g.Nodes {
		if n := a.g.Node(id); n.State != graph.Open || n.Doubts != "" || n.Converse != nil {
			most++
		}
	}
	checks := make([]Check, 0, most)
	var inputs []*graph.Node
	for id := range a.g.Nodes {
		n := a.g.Node(id)
		outcome, ok := n.Outcome()
		if !ok {
			continue
		}
		reading := n.Best()
		c := Check{
			Status: Unchecked, Quantity: reading.Role.String(), Stated: n.Value, Printed: n.Printed, Unit: reading.Unit.String(),
			Reason: outcome.Reason, Location: a.locate(n.Span),
		}
		if n.Bare && n.Reading.Role == 0 {
			c.Quantity, c.Unit = "unknown", ""
		}
		if t := outcome.Term; t != nil {
			if c.Status = Verified; outcome.Wrong {
				c.Status = Mismatch
			}
			c.Recomputed, c.Formula = tidy(n.AsPrinted(reading, outcome.Value)), t.Formula(reading.Unit)
			if rel := n.Origin().Relation(); rel != nil {
				c.Citation = rel.Citation
			}
			inputs = inputs[:0]
			t.Leaves(func(leaf *graph.Term) {
				if leaf.Node != nil {
					inputs = append(inputs, leaf.Node)
				}
			})
			c.Inputs = a.values(inputs, n)
		}
		checks = append(checks, c)
	}
	return checks
}

// tidy drops the noise of floating-point arithmetic, and a value that JSON cannot hold.
func tidy(v float64) *float64 {
	const digits = 12
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return nil
	}
	if scale := math.Pow10(digits - int(math.Ceil(math.Log10(math.Abs(v))))); math.Abs(v) > 1e-100 && math.Abs(v) < 1e12 {
		v = math.Round(v*scale) / scale
	}
	return &v
}

func (a assembler) findings() []Finding {
	all := slices.Clone(a.g.Findings)
	slices.SortStableFunc(all, func(x, y *graph.Finding) int {
		if x.ChangesVerdict != y.ChangesVerdict {
			return map[bool]int{true: -1, false: 1}[x.ChangesVerdict]
		}
		return cmp.Or(x.Span.Block-y.Span.Block, x.Span.Cell-y.Span.Cell, x.Span.Start-y.Span.Start)
	})
	findings := make([]Finding, len(all))
	for i, f := range all {
		findings[i] = a.finding(f)
	}
	return findings
}

func (a assembler) finding(f *graph.Finding) Finding {
	out := Finding{
		Rule: string(f.Rule), Severity: Severity(f.Severity.String()), Category: Category(f.Rule.Category()), Message: f.Message,
		Working: f.Working, Cause: f.Cause, CauseText: f.CauseText, ChangesVerdict: f.ChangesVerdict, VerdictText: f.VerdictText,
		Citation: f.Citation, Location: a.locate(f.Span), Excerpt: a.doc.Excerpt(extract.Span(f.Span)),
		Conflicts: a.values(f.Conflicts, f.Node),
	}
	if len(f.Inherited) > 0 {
		out.Inherited = a.values(f.Inherited, f.Node)
	}
	if f.Node != nil {
		out.Stated = &f.Node.Value
	}
	if f.HasValue {
		out.Recomputed = tidy(f.Recomputed)
	}
	if out.OCR = a.restsOnOCR(f); out.OCR {
		out.Severity = Severity(min(f.Severity, catalog.Warning).String())
	}
	return out
}

func (a assembler) restsOnOCR(f *graph.Finding) bool {
	isScanned := func(s measure.Span) bool {
		page := a.locate(s).Page
		return page > 0 && page <= len(a.doc.Pages) && a.doc.Pages[page-1].OCR
	}
	return isScanned(f.Span) || f.Node != nil && f.Node.Leaf().Find(func(t *graph.Term) bool { return t.Node != nil && isScanned(t.Node.Span) }) != nil
}

func (a assembler) transmitters(all []verdict.Assessment) []Transmitter {
	transmitters := make([]Transmitter, len(all))
	for i := range all {
		t := &all[i]
		transmitters[i] = Transmitter{
			Name: t.Name, Method: string(t.Method), FrequencyMHz: *tidy(float64(t.Frequency)), Value: *tidy(t.Value), Limit: *tidy(t.Limit),
			Unit: t.Unit.String(), MarginDB: math.Round(float64(t.Margin)*100) / 100, Passes: t.Passes,
			Working: t.Working, Citation: t.Citation, Location: a.locate(t.Node.Span),
		}
	}
	return transmitters
}

// doubts returns the comparisons that could not be settled, the results that are missing, and the inputs that had to be assumed.
func (a assembler) doubts(unresolved []verdict.Assessment) (gaps []extract.Gap) {
	for i := range unresolved {
		t := &unresolved[i]
		gaps = append(gaps, extract.Gap{
			Page:   a.locate(t.Node.Span).Page,
			Reason: t.Name + " seems to be over its limit (" + t.Comparison() + "), but it is not certain that these belong together: check by hand",
			Doubt:  true,
		})
	}
	for _, id := range a.g.Missing {
		place := a.locate(a.g.Node(id).Span)
		gaps = append(gaps, extract.Gap{Page: place.Page, Reason: "the row at " + place.String() + " has no number for its result, and was not evaluated", Doubt: true})
	}
	inputs, users := a.g.Assumptions()
	for i, input := range inputs {
		gaps = append(gaps, extract.Gap{
			Page: a.locate(users[i].Span).Page,
			Reason: "no " + graph.RoleName(input.Role()) + " was found for the " + users[i].Name() + " " + users[i].Stated() +
				"; it holds if " + graph.Short(input.Value, input.Reading.Unit) + " is assumed",
			Doubt: true,
		})
	}
	return gaps
}

// pictures returns the images that may hold results.
func (a assembler) pictures(blocks []int) (gaps []extract.Gap) {
	for _, block := range blocks {
		place := a.locate(measure.Span{Block: block})
		reason := "a picture may hold results, and was not read"
		if place.Page == 0 && place.String() != "" {
			reason = "a picture (" + place.String() + ") may hold results, and was not read"
		}
		if gap := (extract.Gap{Page: place.Page, Reason: reason}); !slices.Contains(gaps, gap) {
			gaps = append(gaps, gap)
		}
	}
	return gaps
}

// missingResults says why a report in which no transmitter could be assessed is not clean.
func (a assembler) missingResults(explained bool) []extract.Gap {
	if gaps := a.pictures(a.g.Figures); len(gaps) > 0 || explained {
		return gaps
	}
	isResult := func(n graph.Node) bool {
		return n.Role().Is(measure.AnyResult) && (n.State != graph.Open || n.Doubts != "")
	}
	if len(a.g.Claims) == 0 || slices.ContainsFunc(a.g.Nodes, isResult) {
		return nil
	}
	return []extract.Gap{{Reason: "the report comes to a conclusion, but no comparison with a limit was found", Doubt: true}}
}
