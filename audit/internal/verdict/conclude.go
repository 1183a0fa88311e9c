package verdict

import (
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/check"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// conclude holds each assessment against what the report claims, and lists the worst.
func (j *judge) conclude() {
	isMeasured := slices.ContainsFunc(j.singles, func(a Assessment) bool { return a.Method.JudgesMeasurement() })
	for _, all := range [...][]Assessment{j.singles, j.sums} {
		for i := range all {
			switch a := &all[i]; {
			case a.Method == "" && a.misapplied != nil && a.misapplied.Severity > catalog.Note:
				j.overturn([]*check.Finding{a.misapplied}, "the conclusion does not stand: the method does not apply")
			case a.Method == "":
			case a.Passes:
				j.stands(a)
			case a.isSum && j.isTakenFurther(a), isMeasured && a.isExemption() && (j.isOwned(a) || j.isSupersededByMeasurement(a)):
				// The report goes on to a fuller evaluation, which is listed in its place.
			default:
				j.fails(a)
			}
		}
	}
	j.doubtCharger()
	j.doubtPortable()
	j.doubtScaledDensities()
	j.doubtUnreadTables()
	for _, a := range j.unexplained {
		if !j.explained[a.Name+string(a.Method)] {
			claim, isClaimed := j.claim(a)
			j.overturn([]*check.Finding{j.falsePass(a, claim, isClaimed)}, "the conclusion does not stand")
		}
	}
}

// doubtCharger keeps a charger from passing on its electric field alone, which is always far below the limit.
func (j *judge) doubtCharger() {
	i := slices.IndexFunc(j.singles, func(a Assessment) bool { return a.Method == rules.FCCCharger })
	if i >= 0 && !slices.ContainsFunc(j.singles, func(a Assessment) bool { return a.Site.Role() == m.HField }) {
		j.doubt(j.singles[i].Site, "the charger's magnetic field was not found among the results: check by hand")
	}
}

// isSupersededByMeasurement tells whether the SAR of a transmitter that is not exempt has been measured, and its own row claims nothing.
func (j *judge) isSupersededByMeasurement(a *Assessment) bool {
	_, isClaimed := j.rowClaim(a)
	return !isClaimed && slices.ContainsFunc(j.singles, func(o Assessment) bool { return o.Method.JudgesMeasurement() && o.isSameRadio(a) })
}

func (a *Assessment) isExemption() bool {
	return !a.isSum && !a.Method.JudgesMeasurement() && a.Site.Role().Is(m.ExclusionValue|m.AnyPower)
}

func (j *judge) doubt(site *ws.Entry, reason string) {
	const most = 12
	if len(j.Doubts) < most && !slices.ContainsFunc(j.Doubts, func(d Doubt) bool { return d.Reason == reason }) {
		j.Doubts = append(j.Doubts, Doubt{site, reason})
	}
}

// mistakesIn returns the findings on the numbers by which the report judges an assessment.
func (j *judge) mistakesIn(a *Assessment) (mistakes []*check.Finding) {
	if len(j.Findings) == 0 {
		return nil
	}
	entries := []*ws.Entry{a.Site}
	for _, t := range a.Parts {
		if entries = append(entries, t.Site); t.Limit != nil {
			entries = append(entries, t.Limit)
		}
	}
	for _, e := range entries {
		for _, f := range j.Behind(e) {
			if !slices.Contains(mistakes, f) {
				mistakes = append(mistakes, f)
			}
		}
	}
	for _, t := range a.Parts {
		for _, e := range t.Frequency.From {
			mistakes = append(mistakes, slices.DeleteFunc(slices.Clone(j.On(e)), func(f *check.Finding) bool { return f.Rule != catalog.BandFrequency })...)
		}
	}
	if f := a.misapplied; f != nil && f.IsMistake() && !slices.Contains(mistakes, f) {
		mistakes = append(mistakes, f)
	}
	return mistakes
}

func (j *judge) stands(a *Assessment) {
	if a.Method != rules.FCCSAR || a.isSum || !slices.ContainsFunc(j.Listed, func(o Assessment) bool { return o.Name == a.Name }) {
		j.list(a)
	}
	if !a.Certain {
		j.doubt(a.Site, a.Name+" is within its limit ("+a.Comparison()+"), but not with every value that its inputs may have: check by hand")
		return
	}
	for _, f := range j.mistakesIn(a) {
		if f.VerdictText == "" {
			f.VerdictText = "the conclusion stands: " + a.Comparison()
		}
	}
	if claim, ok := j.rowClaim(a); ok && !claim.Passes && !claim.Terse && j.passesAsPrinted(a) && len(j.Records[a.Site.Record].Claims) == 1 && !a.isSum {
		j.Report(&check.Finding{
			Rule: catalog.Verdict, Severity: catalog.Note, Span: claim.Span, Citation: a.Citation, Working: a.Working,
			Message: "the row is marked as not passing, but " + a.Comparison(),
		})
	}
}

// plainlyOver is a margin that no author overlooks in their own figures: these must have been misread.
const plainlyOver rules.DB = -13

func (j *judge) fails(a *Assessment) {
	claim, isClaimed := j.claim(a)
	mistakes := j.mistakesIn(a)
	switch {
	case j.isOwned(a):
	case !a.Certain || len(mistakes) == 0 && (!j.passesAsPrinted(a) && a.Margin < plainlyOver || j.isStrained(a)) || claim.Terse && !j.passesAsPrinted(a) && !j.sameWordPasses(a, claim):
		a.Certain = false
		j.doubt(a.Site, a.Name+" seems to be over its limit ("+a.Comparison()+"), but not all of its inputs are certain: check by hand")
	case len(mistakes) > 0 && (isClaimed || j.passesAsPrinted(a)):
		j.overturn(mistakes, "the conclusion does not stand: once this is corrected, "+a.Comparison())
		j.explained[a.Name+string(a.Method)] = true
	case isClaimed || j.passesAsPrinted(a):
		j.unexplained = append(j.unexplained, a)
	default:
		j.doubt(a.Site, a.Name+" is over its limit ("+a.Comparison()+"), and the report does not say what follows from that")
	}
	j.list(a)
}

// isStrained tells whether the reading has had to stretch the report at an assessment, or has left open what may answer it.
func (j *judge) isStrained(a *Assessment) bool {
	if a.isSum {
		return a.Unit == "W/kg" && slices.ContainsFunc(j.Entries, func(e ws.Entry) bool { return e.Role().Is(m.SPLSR|m.Coordinate) && e.State >= ws.Input && !e.Quoted })
	}
	if slices.ContainsFunc(a.Parts[0].Distance.From, func(e *ws.Entry) bool { return e.State == ws.Unchecked }) {
		return true
	}
	if limit := a.Parts[0].Limit; limit != nil && limit.IsDerived() && !limit.IsCitedFigure() && (limit.Reading.Doubt > m.Likely || limit.Fit == ws.Near && !limit.InTable()) {
		return true
	}
	return a.Site.InTable() && a.Site.State == ws.Input && slices.ContainsFunc(j.Row(a.Site.Record), func(e *ws.Entry) bool { return e.Reading.Doubt == m.Remote || e.State == ws.Unchecked })
}

func (j *judge) overturn(mistakes []*check.Finding, text string) {
	j.Overturned = true
	for _, f := range mistakes {
		if !f.ChangesVerdict {
			f.ChangesVerdict, f.VerdictText = true, text
		}
	}
}

// falsePass reports a pass that does not follow, though no single number is to blame. A transmitter gets one such finding.
func (j *judge) falsePass(a *Assessment, claim m.Claim, isClaimed bool) *check.Finding {
	subject := a.Name
	if a.isSum {
		subject = "the " + subject
	}
	f := &check.Finding{
		Rule: catalog.Verdict, Severity: catalog.Error, Entry: a.Site, Citation: a.Citation, Working: a.Working,
		Message: subject + " is reported to pass, but " + a.Comparison(),
	}
	if limit := a.Parts[0].Limit; limit != nil && !a.isSum {
		f.Conflicts = append(f.Conflicts, limit)
	}
	if isClaimed { // the mistake is the claim, and stands where that does
		f.Entry, f.Span, f.Conflicts = nil, claim.Span, append([]*ws.Entry{a.Site}, f.Conflicts...)
	}
	return j.reportOnce(a.Name+" "+string(a.Method), f)
}
