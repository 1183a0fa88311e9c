package verdict

import (
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/check"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// holdRegions reports a region around a dish that is marked as within a limit, and is over it.
func (j *judge) holdRegions() {
	dish := slices.IndexFunc(j.singles, func(a Assessment) bool { return a.Method == rules.FCCAperture })
	for id := 0; dish >= 0 && id < len(j.Entries); id++ {
		if e := j.At(id); e.InTable() && e.State == ws.Verified && e.Role() == m.Density && e.Topics.Has(m.Regions) {
			for _, claim := range j.claimsOn(e) {
				j.holdRegion(e, claim, j.singles[dish].Source.Frequency)
			}
		}
	}
}

// claimsOn returns the claims that follow a density in its row, up to the next.
func (j *judge) claimsOn(e *ws.Entry) []m.Claim {
	return slices.DeleteFunc(slices.Clone(j.Records[e.Record].Claims), func(c m.Claim) bool {
		return c.Span.Cell < e.Span.Cell || slices.ContainsFunc(j.Row(e.Record), func(o *ws.Entry) bool {
			return o.Role() == m.Density && o.Span.Cell > e.Span.Cell && o.Span.Cell < c.Span.Cell
		})
	})
}

func (j *judge) holdRegion(e *ws.Entry, claim m.Claim, f rules.Megahertz) {
	tier, isNamed := map[m.Cue]rules.Tier{m.SaysGeneral: rules.General, m.SaysOccupational: rules.Occupational}[claim.Tier]
	limit, _ := rules.DensityLimit(rules.FCC, tier, f)
	density := e.AsTerm().Afresh()
	if !isNamed || !claim.Passes || claim.Terse || density <= float64(limit) || e.Base() <= float64(limit) && len(j.Behind(e)) == 0 {
		return
	}
	comparison := ws.Short(density, m.MilliwattPerCm2) + " > " + ws.Short(float64(limit), m.MilliwattPerCm2)
	if mistakes := j.Behind(e); len(mistakes) > 0 {
		j.overturn(mistakes, "the conclusion does not stand: once this is corrected, "+comparison)
		return
	}
	j.overturn([]*check.Finding{j.Report(&check.Finding{
		Rule: catalog.Verdict, Severity: catalog.Error, Span: claim.Span, Conflicts: []*ws.Entry{e}, Citation: rules.FCCAperture.Citation(),
		Message: "the region is marked as within the limit, but " + comparison,
	})}, "the conclusion does not stand")
}
