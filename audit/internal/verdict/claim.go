package verdict

import (
	"slices"

	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// rowClaim returns what an assessment's own row says of it.
func (j *judge) rowClaim(a *Assessment) (m.Claim, bool) {
	last := a.Site
	if limit := a.Parts[0].Limit; !a.isSum && limit != nil && limit.InTable() && limit.Records == 1 && (a.Site.Role().Is(m.AnyPower) || !a.Site.InTable()) {
		last = limit
	}
	if !last.InTable() || len(j.Records[last.Record].Claims) == 0 || a.isSum && !a.Site.Role().Is(m.Sum|m.SPLSR) {
		return m.Claim{}, false
	}
	claims := j.Records[last.Record].Claims
	i := slices.IndexFunc(claims, func(c m.Claim) bool { return c.Span.Cell >= last.Span.Cell })
	if i < 0 {
		i = len(claims) - 1
	}
	return claims[i], true
}

// claim returns the pass that the report claims for an assessment: in its row, or else for the device as a whole.
func (j *judge) claim(a *Assessment) (m.Claim, bool) {
	if claim, ok := j.rowClaim(a); ok {
		return claim, claim.Passes
	}
	var found *m.Claim
	for i := range j.Claims {
		if c := &j.Claims[i]; c.Passes && (found == nil || found.Span.Block < a.Site.Span.Block) {
			found = c
		}
	}
	if found == nil {
		return m.Claim{}, false
	}
	return *found, true
}

// isOwned tells whether the report itself says that an assessment does not pass.
func (j *judge) isOwned(a *Assessment) bool {
	failed := func(c m.Claim) bool { return !c.Passes }
	if a.Method == rules.FCCAperture { // a study that names a hazard has claimed no pass
		return j.Topics.Has(m.OnExcess) || slices.ContainsFunc(j.Claims, failed) || slices.ContainsFunc(j.Records, func(r m.Record) bool { return slices.ContainsFunc(r.Claims, failed) })
	}
	if claim, ok := j.rowClaim(a); ok {
		return !claim.Passes
	}
	// Where any part needs a SAR test, or has had one, a failed exemption is no failed claim.
	return !j.passesAsPrinted(a) && (slices.ContainsFunc(j.Claims, failed) || j.Topics.Has(m.OnSAR) && a.isExemption())
}

// passesAsPrinted tells whether the report's own numbers show a pass.
func (j *judge) passesAsPrinted(a *Assessment) bool {
	site, limit := a.Site, a.Parts[0].Limit
	switch {
	case a.isSum && !site.Role().Is(m.Sum|m.SPLSR), site.Role() == m.SafeDistance:
		return true
	case a.isSum:
		return site.Base() <= a.Limit
	case limit == nil || limit.Best().Unit.Dimension() != site.Best().Unit.Dimension():
		return site.AsTerm().Afresh() > site.Base()*1.01 || site.Role() == m.ExclusionValue && site.Base() <= a.Limit
	}
	return site.Base() <= limit.Base()
}

// sameWordPasses tells whether a bare "Yes" or "No" is also the answer to a row that does pass, or has no other row.
// Otherwise it may answer another question than the one that was understood.
func (j *judge) sameWordPasses(a *Assessment, claim m.Claim) bool {
	others := 0
	for i := range j.singles {
		if o := &j.singles[i]; o.Site != a.Site && o.Site.Table == a.Site.Table {
			if c, _ := j.rowClaim(o); o.Passes && c.Passes == claim.Passes {
				return true
			}
			others++
		}
	}
	return others == 0
}
