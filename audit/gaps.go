package audit

import (
	"slices"

	"rfaudit/audit/internal/verdict"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/measure"
)

// doubts returns the comparisons that could not be settled, and the results that are missing.
func (a assembler) doubts(open []verdict.Doubt) (gaps []extract.Gap) {
	for _, d := range open {
		gaps = append(gaps, extract.Gap{Page: a.locate(d.Site.Span).Page, Reason: d.Reason, Doubt: true})
	}
	for _, id := range a.Missing {
		place := a.locate(a.At(id).Span)
		gaps = append(gaps, extract.Gap{Page: place.Page, Reason: "the row at " + place.String() + " has no number for its result, and was not evaluated", Doubt: true})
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
	if gaps := a.pictures(a.Figures); len(gaps) > 0 || explained {
		return gaps
	}
	isResult := func(e ws.Entry) bool { return e.Role().Is(measure.AnyResult) && e.Origin().State >= ws.Unchecked }
	isLimit := func(e ws.Entry) bool {
		return e.Role().Is(measure.AnyLimit) && e.IsDerived() && e.InTable() && len(a.Records[e.Record].Claims) > 0 || e.Role().Is(measure.AnyResult) && e.IsDerived()
	}
	if len(a.Claims) == 0 && !slices.ContainsFunc(a.Entries, isLimit) || slices.ContainsFunc(a.Entries, isResult) {
		return nil
	}
	return []extract.Gap{{Reason: "the report comes to a conclusion, but no comparison with a limit was found", Doubt: true}}
}
