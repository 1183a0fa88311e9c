package device

import (
	"cmp"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// The weights of a link from which it is all but certain, and at all credible;
// and by how much a rival must trail the best to be out of the question.
const (
	firm     evidence.Bits = -3.5
	credible evidence.Bits = -9
	lead     evidence.Bits = 2.5
)

// linked returns the credible inputs of some roles for an entry, the likeliest first.
func (a *assembler) linked(e *ws.Entry, roles m.Role) (leaves []*ws.Term) {
	search := a.search(e)
	for role := range roles.Each {
		for _, leaf := range search.Printed(role) {
			if leaf.Weight >= credible && !leaf.Link.Marks.Has(ws.Mended|ws.Middle|ws.Bottom) && (leaf.Entry == nil || leaf.Entry.State != ws.Unrelated || !leaf.Reading.Contrary) {
				leaves = append(leaves, leaf)
			}
		}
	}
	slices.SortStableFunc(leaves, func(x, y *ws.Term) int { return cmp.Compare(y.Weight, x.Weight) })
	return leaves
}

// primaries returns the printed numbers that some terms go back to.
func primaries(terms ...*ws.Term) (from []*ws.Entry) {
	for _, t := range terms {
		t.Trace(func(part *ws.Term) bool {
			if e := part.Entry; e != nil && (!e.IsDerived() || e.IsRepeat() && part.Role().Is(m.Nominal)) && len(e.Readings) > 0 {
				if !slices.Contains(from, e) {
					from = append(from, e)
				}
				return false
			}
			return true
		})
	}
	return from
}

func givenAs(t *ws.Term) ws.Given {
	if t.Entry != nil && t.Reading.Role == 0 { // an operand, as it is written
		t = t.Entry.AsTerm()
	}
	g := ws.Given{Value: t.Afresh(), From: primaries(t), Supplied: t.Link.Place == ws.Supplied}
	if e := t.Entry; e != nil && e.Low != e.Value && t.Role() == m.Frequency {
		g.Low, g.Value = ws.ToBase(t.Reading, e.Low), e.Under(t.Reading)
	}
	return g
}

// worked returns the printed input of a role that an entry's own working rests on, or nil.
func worked(e *ws.Entry, role m.Role) *ws.Term {
	if e == nil || !e.IsDerived() {
		return nil
	}
	if t := e.Working.Find(role); t != nil && t.Link.Place < ws.InBandName && (t.Reading.Role != 0 || t.Relation != nil || t.Entry.IsDerived()) {
		return t
	}
	return nil
}

// given returns an input of an entry: the one that its working takes, or else the likeliest that the report states.
func (a *assembler) given(e *ws.Entry, role m.Role) ws.Given {
	if t := worked(e, role); t != nil {
		return givenAs(t)
	}
	return likeliest(a.linked(e, role))
}

// likeliest returns the first of some candidates, with its close rivals.
func likeliest(leaves []*ws.Term) (g ws.Given) {
	if len(leaves) == 0 {
		return g
	}
	g = givenAs(leaves[0])
	link := leaves[0].Link // a column of the row holds whether it stands before or after
	isOwnColumn := link.Place == ws.InRow && link.Rank == 0 && link.Marks&^ws.Sole == ws.After && leaves[0].Reading.Doubt == m.Sure && !link.Match.Conflicts()
	g.Doubtful = leaves[0].Weight < firm && !isOwnColumn
	for _, rival := range leaves[1:] {
		if rival.Weight > leaves[0].Weight-lead && rival.Entry != nil {
			g.Others = append(g.Others, rival.Afresh())
		}
	}
	return g
}

// isOfDevice tells a frequency of the device from the edge of a rule's range.
func isOfDevice(t *ws.Term) bool {
	e := t.Entry
	return e == nil || e.State != ws.Unrelated && (!e.Hints.Has(m.RuleEdge) || e.Assigned && e.Low == e.Value)
}

// isBesideBand spots a frequency that is not within the band which a row is named for, unless the row has a column for it.
func isBesideBand(t *ws.Term, band ws.Band) bool {
	const slack = 1.003
	if t.Entry == nil || band.High == 0 || t.Link.Place.IsOwn() && t.Reading.Doubt == m.Sure && t.Entry.Unit != m.None {
		return false
	}
	return ws.ToBase(t.Reading, t.Entry.Low)*slack < float64(band.Low) || t.Value > float64(band.High)*slack
}

func (a *assembler) frequency(site, limit *ws.Entry, method rules.Method) ws.Given {
	if t := worked(site, m.Frequency); t != nil && (site.Role() != m.SafeDistance || isOfDevice(t) && site.Radio.Span().High == 0) {
		return givenAs(t)
	}
	if t := worked(limit, m.Frequency); t != nil && isOfDevice(t) && (t.Link.Place.IsOwn() && !limit.IsRepeat() && limit.Record == site.Record && limit.Records <= 1 || site.Radio.Span().High == 0) {
		return givenAs(t)
	}
	leaves := slices.DeleteFunc(a.linked(site, m.Frequency), func(t *ws.Term) bool {
		const highestOfCharger = 30
		return t.Link.Match.Conflicts() || !isOfDevice(t) || isBesideBand(t, site.Radio.Band) || t.Link.Place == ws.Implied || method == rules.FCCCharger && t.Value > highestOfCharger
	})
	g := likeliest(leaves)
	switch band := site.Radio.Band; {
	case len(leaves) > 0 && !leaves[0].IsAssumed():
	case band.High > 0: // the band may be wider than the channels in use
		g = ws.Given{Value: float64(band.High), Low: float64(band.Low), Others: []float64{float64(band.Low), float64(band.High)}}
	case method == rules.FCCCharger || a.Topics.Has(m.OnCharger):
		g = ws.Given{Value: 0.15}
	default:
		g = ws.Given{Value: 2450, Others: []float64{100, 5800}, Doubtful: true}
	}
	return g
}

// usual returns the distance that a method takes for granted, and the range of those that it is meant for.
func usual(method rules.Method) (implied, from, to rules.Millimetres) {
	const far = 1e7
	switch method {
	case rules.FCCMPE, rules.ISEDReferenceLevel, rules.EUReferenceLevel, rules.ISEDEIRPExemption, rules.FCCERP:
		return rules.MobileDistance, rules.MobileDistance, far
	case rules.FCCPth:
		return rules.MinDistance, 0, 2 * rules.MobileDistance
	default:
		return rules.MinDistance, 0, rules.MobileDistance
	}
}

// nearerThan returns the distance of use that the report's description gives, if a row is worked at a greater one that stands nowhere else.
func (a *assembler) nearerThan(used *ws.Term, method rules.Method) (nearer []float64) {
	if used.Entry == nil || used.Link.Place != ws.InRow {
		return nil
	}
	_, from, _ := usual(method)
	for _, e := range a.describedDistances {
		value := e.Base()
		if e.Table == used.Entry.Table || e.Radio.Match(&used.Entry.Radio).Conflicts() {
			continue
		}
		if value >= used.Value && value < 2*used.Value || e.InTable() {
			return nil
		}
		isOfUse := e.Bound != m.AtMost && e.ID < used.Entry.ID && !e.Used && !e.Topics.Has(m.OnSpacing)
		if isOfUse && value >= max(float64(from), float64(rules.MinDistance)) && value < used.Value {
			nearer = append(nearer, value)
		}
	}
	return nearer
}

// noteDistance keeps the first few distances that the report states in so many words, one of each table.
func (a *assembler) noteDistance(e *ws.Entry) {
	const most = 32
	isKnown := func(o *ws.Entry) bool { return e.InTable() && o.Table == e.Table }
	if e.Role() == m.Distance && e.State == ws.Input && !e.Quoted && e.Cues.Has(m.SaysDistance) && len(a.describedDistances) < most && !slices.ContainsFunc(a.describedDistances, isKnown) {
		a.describedDistances = append(a.describedDistances, e)
	}
}

func isOfOtherTier(e *ws.Entry, tier rules.Tier) bool {
	return e.Cues&(m.SaysGeneral|m.SaysOccupational) == map[rules.Tier]m.Cue{rules.General: m.SaysOccupational, rules.Occupational: m.SaysGeneral}[tier]
}

func (a *assembler) distance(t *ws.Transmitter) ws.Given {
	for _, e := range [...]*ws.Entry{t.Site, t.Limit} {
		if e == nil || !e.IsDerived() || e.Role() == m.SafeDistance {
			continue
		}
		if used := e.Working.Find(m.Distance); used != nil && !used.IsAssumed() && !used.Link.Marks.Has(ws.Overruled) && (used.Reading.Role != 0 || used.Entry.IsDerived()) {
			g := givenAs(used)
			// The threshold at 50 mm may be only the first term of step b).
			g.Others, g.Doubtful = a.nearerThan(used, t.Method), e == t.Limit && t.Method == rules.FCCSARExclusion && used.Value == float64(rules.StepADistance) && used.Link.Place != ws.InRow
			return g
		}
	}
	implied, from, to := usual(t.Method)
	leaves := slices.DeleteFunc(a.linked(t.Site, m.Distance), func(leaf *ws.Term) bool {
		isMeant := leaf.Value >= float64(from) && leaf.Value <= float64(to) || leaf.Link.Place == ws.InRow && t.Site.Role() != m.SafeDistance
		e := leaf.Entry
		return e != nil && (!isMeant || e.OperandOf != m.Absent && t.Site.Role() == m.SafeDistance || e.IsDerived() && e.Role() != m.Distance || e.Topics.Has(m.OnSpacing) || e.Quoted || isOfOtherTier(e, t.Tier))
	})
	// A result or a threshold that follows from the usual distance vouches for it.
	vouches := func(e *ws.Entry) bool {
		return e != nil && e.State == ws.Verified && !e.Reading.Contrary && e.Role() != m.SafeDistance && e.Working.Rests.Is(m.Distance)
	}
	isVouched := vouches(t.Site) || vouches(t.Limit) && t.Limit.Digits(t.Limit.Reading) >= telling
	if isVouched {
		leaves = slices.DeleteFunc(leaves, func(leaf *ws.Term) bool { return leaf.Value != float64(implied) && leaf.Link.Place != ws.InRow })
	}
	g := likeliest(leaves)
	if len(leaves) == 0 {
		isVouched = isVouched || t.Site.IsDerived() && t.Site.Working.Rests.Is(m.Distance)
		g = ws.Given{Value: float64(implied), Doubtful: t.Site.Role() != m.SafeDistance && !isVouched}
	}
	if t.Method == rules.FCCOneMilliwatt || t.Method == rules.EULowPower { // they hold at any distance
		g.Doubtful = false
	}
	for _, leaf := range leaves { // no working tells which of them is meant
		if t.Site.Role() == m.SafeDistance && leaf.Value > g.Value && leaf.Entry != nil && (!leaves[0].Link.Place.IsOwn() || leaf.Link.Place.IsOwn()) {
			g.Others = append(g.Others, leaf.Value)
		}
	}
	// A report that works out a safe distance, and declares no other, claims just that one.
	if e := t.Site; e.Role() == m.SafeDistance && e.Base() > g.Value && (len(leaves) == 0 || g.Doubtful || g.Value == float64(implied)) {
		g = ws.Given{Value: ws.ToBase(e.Reading, e.Value+e.Step) * 1.001, From: []*ws.Entry{e}}
	}
	return g
}
