package verdict

import (
	"cmp"
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// conclude holds each assessment against what the report claims, and tells whether a claimed pass falls.
func (s *assessor) conclude() (overturned bool) {
	for i := range s.all {
		a := &s.all[i]
		faults := s.faultsOf(a)
		claim, claimed := s.claimFor(a)
		switch {
		case a.Passes:
			s.stands(a, faults)
			if claimed && !claim.Passes && !claim.Terse && a.Node.InTable() && a.passesAsPrinted && a.certain && s.rowPasses(a.Node.Record) {
				s.Report(&graph.Finding{
					Rule: catalog.Verdict, Severity: catalog.Note, Span: claim.Span, Citation: a.Citation, Working: a.Working,
					Message: "the row is marked as not passing, but " + a.Comparison(),
				})
			}
		case claimed && !claim.Passes:
		case !a.certain:
			s.unresolved = append(s.unresolved, *a)
		case len(faults) > 0 && a.passesAsPrinted:
			overturned = true
			for _, f := range faults {
				f.ChangesVerdict, f.VerdictText = true, "the conclusion does not stand: once this is corrected, "+a.Comparison()
			}
		case (claimed || a.passesAsPrinted) && s.reportFailure(a, claim, faults):
			overturned = true
		case !s.Topics.Has(m.OnSAR):
			s.unresolved = append(s.unresolved, *a)
		}
	}
	return overturned
}

func (s *assessor) faultsOf(a *Assessment) (faults []*graph.Finding) {
	for _, part := range a.parts {
		for _, f := range part.Faults() {
			if !slices.Contains(faults, f) {
				faults = append(faults, f)
			}
		}
	}
	return faults
}

func (s *assessor) stands(a *Assessment, faults []*graph.Finding) {
	if f := a.Node.Finding; f != nil && f.Severity > catalog.Note {
		faults = append(faults, f)
	}
	for _, f := range faults {
		if f.VerdictText == "" {
			if f.VerdictText = "the conclusion stands: " + a.Comparison(); a.Unit == m.None && a.why != "" {
				f.VerdictText += " " + a.why
			}
		}
	}
}

// Comparison shows the value against the limit.
func (a *Assessment) Comparison() string {
	sign, value, limit := "≤", graph.Short(a.Unit.ToBase(a.Value), a.Unit), graph.Short(a.Unit.ToBase(a.Limit), a.Unit)
	if a.Unit == m.None && a.why != "" {
		value, limit = fmt.Sprintf("%.1f", a.Value), fmt.Sprintf("%.1f", a.Limit)
	}
	switch {
	case a.Value > a.Limit:
		sign = ">"
	case !a.Passes:
		return a.Working
	}
	return value + " " + sign + " " + limit
}

func (s *assessor) rowPasses(record int) bool {
	return !slices.ContainsFunc(s.Members(record), func(n *graph.Node) bool { return n.State == graph.Open && n.Doubts != "" }) && len(s.Records[record].Claims) == 1
}

// claimFor returns what the report says of an assessment: in its row, or else of the device as a whole.
func (s *assessor) claimFor(a *Assessment) (m.Claim, bool) {
	n := a.Node
	if n.InTable() && len(s.Records[n.Record].Claims) > 0 {
		claims := s.Records[n.Record].Claims
		i := slices.IndexFunc(claims, func(c m.Claim) bool { return c.Span.Cell >= n.Span.Cell })
		if i < 0 {
			i = len(claims) - 1
		}
		return claims[i], true
	}
	// Where any part needs a SAR test, a failed exclusion is no failed claim.
	if i := slices.IndexFunc(s.Claims, func(c m.Claim) bool { return !c.Passes }); i >= 0 {
		return s.Claims[i], !a.passesAsPrinted
	}
	if len(s.Claims) == 0 || s.Topics.Has(m.OnSAR) && !a.passesAsPrinted && a.Unit != m.WattPerKg && n.InTable() {
		return m.Claim{}, false
	}
	i := slices.IndexFunc(s.Claims, func(c m.Claim) bool { return c.Span.Block >= n.Span.Block })
	if i < 0 {
		i = len(s.Claims) - 1
	}
	return s.Claims[i], true
}

// reportFailure reports a pass that does not follow, though no single number is to blame.
func (s *assessor) reportFailure(a *Assessment, claim m.Claim, faults []*graph.Finding) bool {
	if claim.Terse && !a.passesAsPrinted && !s.sameWordPasses(a, claim) {
		return false // "Yes" may answer another question than the one that was understood
	}
	if len(faults) > 0 {
		for _, f := range faults {
			f.ChangesVerdict, f.VerdictText = true, "the conclusion does not stand: "+a.Comparison()
		}
		return true
	}
	f := &graph.Finding{
		Rule: catalog.Verdict, Severity: catalog.Error, Node: a.Node, Citation: a.Citation, Working: a.Working, ChangesVerdict: true,
		Message: a.subject() + " is reported to pass, but " + a.Comparison(), VerdictText: "the conclusion does not stand",
	}
	if a.passesAsPrinted && a.why != "" {
		f.Message = a.subject() + " is reported to pass, but " + a.why + " it is " + a.Comparison()
	}
	if other := cmp.Or(a.compared, a.parts[0].Node, s.printedLimit(a.Node, m.AnyLimit)); other != nil {
		f.Conflicts = append(f.Conflicts, other)
	}
	if claim.Passes { // the mistake is the claim, and stands where that does
		f.Node, f.Span, f.Conflicts = nil, claim.Span, append([]*graph.Node{a.Node}, f.Conflicts...)
	}
	s.Report(f)
	return true
}

// sameWordPasses tells whether the claim's column gives the same answer to a row that does pass, or has no other row.
func (s *assessor) sameWordPasses(a *Assessment, claim m.Claim) bool {
	others := 0
	for i := range s.all {
		if o := &s.all[i]; o != a && o.Node.Table == a.Node.Table {
			if c, _ := s.claimFor(o); o.Passes && c.Passes == claim.Passes {
				return true
			}
			others++
		}
	}
	return others == 0
}

func (a *Assessment) subject() string {
	switch {
	case a.Node.Role() == m.Sum:
		return "the " + a.Name
	case a.Name != "" && a.Frequency > 0:
		return a.Name + " at " + graph.Short(float64(a.Frequency), m.Megahertz)
	}
	return cmp.Or(a.Name, "the device")
}
