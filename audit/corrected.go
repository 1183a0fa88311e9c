package audit

import (
	"slices"

	"rfaudit/audit/internal/check"
	"rfaudit/audit/internal/filing"
	"rfaudit/audit/internal/verdict"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/measure"
)

// isCorrected tells whether a number's reading, or its working, rests on a reviewer's correction.
func (a assembler) isCorrected(e *ws.Entry) bool {
	if e == nil || len(a.corrections.Applied) == 0 {
		return false
	}
	isOfChosenRegime := a.corrections.Regime != "" && e.Relation() != nil && e.Relation().Regime != ""
	return isOfChosenRegime || e.Hints.Has(measure.Corrected) || e.Working != nil && e.Working.IsCorrected()
}

func (a assembler) isCorrectedSource(t *ws.Transmitter) bool {
	if len(a.corrections.Applied) == 0 {
		return false
	}
	inputs := t.Inputs()
	return a.corrections.Method != "" || a.corrections.Regime != "" || a.isCorrected(t.Site) || a.isCorrected(t.Limit) ||
		slices.ContainsFunc(inputs[:], func(g *ws.Given) bool { return g.Supplied || slices.ContainsFunc(g.From, a.isCorrected) })
}

func (a assembler) isCorrectedAssessment(t *verdict.Assessment) bool {
	return slices.ContainsFunc(t.Parts, a.isCorrectedSource)
}

func (a assembler) isCorrectedFinding(f *check.Finding) bool {
	if len(a.corrections.Applied) == 0 {
		return false
	}
	if a.isCorrected(f.Entry) || slices.ContainsFunc(f.Conflicts, a.isCorrected) {
		return true
	}
	// What it says of the verdict or the method comes from an evaluation.
	isEvaluated := f.ChangesVerdict || f.VerdictText != "" || f.Entry == nil || !f.Entry.IsDerived() || f.Entry.State == ws.Verified
	return isEvaluated && slices.ContainsFunc(a.Transmitters, func(t ws.Transmitter) bool {
		return a.isCorrectedSource(&t) && (f.Entry == nil || f.ChangesVerdict || bearsOn(f.Entry, &t))
	})
}

func bearsOn(e *ws.Entry, t *ws.Transmitter) bool {
	inputs := t.Inputs()
	return e == t.Site || e == t.Limit || slices.ContainsFunc(inputs[:], func(g *ws.Given) bool { return slices.Contains(g.From, e) })
}

// correctedSpans returns the numbers of a document that were corrected, or are worked from one that was.
func correctedSpans(content *measure.Content, r *Report) (spans []extract.Span) {
	for i := range content.Quantities {
		if q := &content.Quantities[i]; q.Hints.Has(measure.Corrected) {
			spans = append(spans, extract.Span(q.Span))
		}
	}
	for i := range r.Checks {
		if r.Checks[i].Corrected {
			spans = append(spans, r.Checks[i].Location.Span)
		}
	}
	return spans
}

func isCorrectedPlace(parts []Part, at *filing.Place) bool {
	return slices.ContainsFunc(parts, func(p Part) bool {
		return p.document == at.Doc && slices.Contains(p.corrected, extract.Span(at.Span))
	})
}
