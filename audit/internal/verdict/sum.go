package verdict

import (
	"slices"
	"strings"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/check"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// combine assesses transmitters that are on the air together.
func (j *judge) combine(c *ws.Combination) {
	if c.Site == nil {
		for _, members := range j.worstOfEachRadio(c.Members) {
			j.addSum(c, members)
		}
		return
	}
	isEvaluated := len(c.Members) > 1 && !slices.ContainsFunc(c.Members, func(i int) bool { return j.singles[i].Method == "" })
	if isEvaluated {
		j.addSum(c, j.withWorstRows(c))
		return
	}
	limit := 1.0
	if c.Site.Role() == m.SPLSR {
		limit = rules.SPLSRLimit(rules.Body).Value
	} else if c.Site.Reading.Unit.Dimension() == m.OfSAR || c.Site.Working.Rests.Is(m.SAR|m.ExclusionValue) && !c.Site.Working.Rests.Is(m.Ratio) {
		limit = float64(rules.SARLimit(rules.FCC, rules.General, rules.Body))
		for i := range j.singles { // a sum that can be over no limit which the report goes by needs no second look
			if a := &j.singles[i]; a.Unit == "W/kg" && (a.Source.Mass == rules.Body || !c.Site.Cues.Has(m.SaysBody)) {
				limit = max(limit, a.Limit)
			}
		}
		if j.isTakenFurther(&Assessment{Evaluation: rules.Evaluation{Unit: "W/kg"}}) {
			return
		}
	}
	if value := c.Site.Working.Afresh(); value > limit {
		j.doubt(c.Site, "a sum comes to "+ws.Short(value, m.None)+", which may be over its limit, but not all of its terms could be traced: check by hand")
	}
}

// withWorstRows returns the members of a report's only sum, each replaced by a worse row of the same radio if there is one.
func (j *judge) withWorstRows(c *ws.Combination) []int {
	const rounding = 0.2 // dB
	members := slices.Clone(c.Members)
	if slices.ContainsFunc(j.Combinations, func(o ws.Combination) bool { return o.Site != nil && o.Site != c.Site }) {
		return members
	}
	for n, i := range c.Members {
		taken := &j.singles[i]
		for k := range j.singles {
			o := &j.singles[k]
			isWorse := o.Margin < j.singles[members[n]].Margin-rounding && o.Site.Series == taken.Site.Series && o.Site.InTable() && o.Method == taken.Method
			if isWorse && o.Name == taken.Name && o.Site.Subject.Name == taken.Site.Subject.Name && o.Unit != "W/kg" && o.Site.State == ws.Verified && !slices.Contains(c.Members, k) {
				members[n] = k
			}
		}
		if worse := &j.singles[members[n]]; worse != taken && len(j.Behind(c.Site)) == 0 {
			j.Report(&check.Finding{
				Rule: catalog.WorstCase, Severity: catalog.Warning, Entry: c.Site, Conflicts: []*ws.Entry{taken.Site, worse.Site},
				Message: "the sum takes " + taken.Site.Stated() + " for " + taken.Name + ", but the report also has " + worse.Site.Stated(),
			})
		}
	}
	return members
}

// worstOfEachRadio returns, for each regime, the member of each radio that comes closest to its limit.
func (j *judge) worstOfEachRadio(members []int) (sets [][]int) {
	for _, regime := range [...]rules.Regime{rules.FCC, rules.ISED, rules.EU} {
		var set []int
		for _, i := range members {
			a := &j.singles[i]
			// Measured values are added for each position, which only the report's own sums tell.
			if a.Method.Regime() != regime || a.Method.JudgesMeasurement() || a.Method == rules.FCCSAR {
				continue
			}
			if at := slices.IndexFunc(set, func(k int) bool { return j.singles[k].Site.Radio.Kinds == a.Site.Radio.Kinds }); at < 0 {
				set = append(set, i)
			} else if a.Margin < j.singles[set[at]].Margin {
				set[at] = i
			}
		}
		if len(set) > 1 {
			sets = append(sets, set)
		}
	}
	return sets
}

func (j *judge) addSum(c *ws.Combination, members []int) {
	sum := Assessment{Site: c.Site, Certain: true, isSum: true}
	var terms []rules.Evaluation
	var names []string
	// The report's own sum must plainly be one.
	isSure := c.Site == nil || !c.Site.Reading.Contrary && (c.Site.Reading.Doubt <= m.Likely || c.Site.Bare)
	for _, i := range members {
		a := &j.singles[i]
		term := a.Evaluation
		if a.Method == rules.FCCSARExclusion && !j.addsShares(c.Site) {
			var err error
			if term, _, err = evaluate(rules.FCCSAR, a.Parts[0]); err != nil {
				return // it needs a SAR test by itself
			}
		}
		if terms, sum.Parts = append(terms, term), append(sum.Parts, a.Parts[0]); !slices.Contains(names, a.Name) {
			names = append(names, a.Name)
		}
		t := a.Parts[0]
		isSure = isSure && a.Certain && !t.Doubtful && !t.Power.Doubtful && !t.Gain.Doubtful && !t.Distance.Doubtful
		// The FCC says how exemptions add up. What the others do is not confirmed.
		isSure = isSure && (c.Site != nil || a.Method.Regime() == rules.FCC || a.Method == rules.ISEDReferenceLevel || a.Method == rules.EUReferenceLevel)
	}
	sum.Name, sum.Evaluation = "sum of "+listed(names), rules.Together(terms, rules.Millimetres(c.Apart.Value))
	if sum.Site == nil {
		sum.Site = j.singles[members[0]].Site
	} else if sum.Site.Role() == m.SPLSR && len(terms) == 2 && c.Apart.Value > 0 {
		sum.Name, sum.Evaluation = sum.Name+", by SPLSR", rules.Apart(terms[0], terms[1], rules.Millimetres(c.Apart.Value), sum.Parts[0].Mass)
	}
	sum.Certain = sum.Passes || isSure && !sum.Unconfirmed && (sum.Unit != "mW" || !c.Apart.Doubtful)
	j.sums = append(j.sums, sum)
}

// addsShares tells a sum of shares of a threshold from one of estimated SAR, which also divides by 7.5.
func (j *judge) addsShares(sum *ws.Entry) bool {
	if sum == nil || !sum.Working.Rests.Is(m.Ratio|m.ExclusionLimit|m.PowerLimit) {
		return false
	}
	next := j.At(min(sum.ID+1, len(j.Entries)-1))
	return sum.Unit.Dimension() != m.OfSAR && (next.Role() != m.SARLimit || next.Record != sum.Record || next.Passage != sum.Passage)
}

func listed(names []string) string {
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}

// isTakenFurther tells whether a sum of SAR that is over the limit goes on to an SPLSR.
func (j *judge) isTakenFurther(sum *Assessment) bool {
	return sum.Unit == "W/kg" && slices.ContainsFunc(j.Combinations, func(c ws.Combination) bool { return c.Site != nil && c.Site.Role() == m.SPLSR })
}
