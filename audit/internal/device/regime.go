package device

import (
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// family gives each regime's method for one kind of result.
type family map[rules.Regime]rules.Method

var (
	levels         = family{rules.FCC: rules.FCCMPE, rules.ISED: rules.ISEDReferenceLevel, rules.EU: rules.EUReferenceLevel}
	reportedSARs   = family{rules.FCC: rules.FCCReportedSAR, rules.ISED: rules.ISEDReportedSAR, rules.EU: rules.EUReportedSAR}
	measuredFields = family{rules.FCC: rules.FCCField, rules.ISED: rules.ISEDField, rules.EU: rules.EUField}
)

// limitsOf returns the printed limits that a result may be held to, the likeliest first.
func (a *assembler) limitsOf(e *ws.Entry, roles m.Role) (limits []*ws.Entry) {
	leaves := slices.DeleteFunc(a.linked(e, roles), func(t *ws.Term) bool { return t.Entry == nil || t.Entry.Relation() == nil || !t.Entry.Role().Is(roles) })
	if used := worked(e, roles); used != nil && used.Entry != nil && used.Entry.Relation() != nil && used.Entry.Role().Is(roles) { // as in a safe distance
		return []*ws.Entry{used.Entry.Origin()}
	}
	// A limit follows its result, so of two that are as near the later one is meant.
	follows := func(t *ws.Term) bool {
		return t.Entry.Against == e.ID || t.Link.Place.IsOwn() && t.Link.Rank == 0 && t.Entry.ID > e.ID
	}
	if i := slices.IndexFunc(leaves, follows); i >= 0 {
		limits = append(limits, leaves[i].Entry)
	}
	for _, leaf := range leaves {
		if leaf.Link.Place.IsOwn() == leaves[0].Link.Place.IsOwn() && !slices.Contains(limits, leaf.Entry) {
			limits = append(limits, leaf.Entry)
		}
	}
	return limits
}

// regimesFor returns the regimes that hold for a number: those of its label, its section or the report.
func (a *assembler) regimesFor(e *ws.Entry) (regimes []rules.Regime) {
	for _, cited := range [...]m.Citation{e.Label(), e.Section, a.Cited()} {
		for _, regime := range [...]rules.Regime{rules.FCC, rules.ISED, rules.EU} {
			if cited.Regimes().Has(ws.CueOf(regime)) {
				regimes = append(regimes, regime)
			}
		}
		if len(regimes) > 0 {
			return regimes
		}
	}
	return nil
}

// underEachLimit starts a transmitter for each cited regime whose limit the report prints for a result.
// Without such a limit there is one, under the first regime that is cited for it.
func (a *assembler) underEachLimit(e *ws.Entry, roles m.Role, methods family) (all []ws.Transmitter) {
	cited, own := a.Cited().Regimes(), e.Label().Regimes()
	regimes := append(a.regimesFor(e), rules.FCC)
	limits := a.limitsOf(e, roles)
	for _, limit := range limits {
		regime := limit.Relation().Regime
		if regime == "" || cited != 0 && !cited.Has(ws.CueOf(regime)) {
			regime = regimes[0]
		}
		t := ws.Transmitter{Site: e, Limit: limit, Method: methods[regime]}
		a.qualify(&t)
		switch i := slices.IndexFunc(all, func(o ws.Transmitter) bool { return o.Method == t.Method }); {
		case own != 0 && !own.Has(ws.CueOf(regime)):
		case i < 0:
			all = append(all, t)
		case all[i].Tier != t.Tier: // it shows both, and may claim only the one for workers
			all[i].Doubtful = true
		}
	}
	if len(all) == 0 {
		t := ws.Transmitter{Site: e, Method: methods[regimes[0]], Doubtful: len(regimes) != 2}
		a.qualify(&t)
		all = append(all, t)
	}
	return all
}

// qualify sets the method that a reviewer has chosen, and the tier and the mass: those of
// the printed limit, where the report's words bear them out.
func (a *assembler) qualify(t *ws.Transmitter) {
	if chosen := rules.Method(a.Method); chosen != "" && chosen.JudgesMeasurement() == t.Method.JudgesMeasurement() {
		t.Method = chosen
	}
	says := a.Cues | t.Site.Cues
	isOnLimb := t.Site.Cues.Has(m.SaysExtremity) && t.Method != rules.EUReportedSAR
	if t.Limit == nil {
		t.Doubtful = t.Doubtful || a.Topics.Has(m.OnWornOnLimb) && !isOnLimb || says&(m.SaysOccupational|m.SaysGeneral) == m.SaysOccupational
	} else {
		r := t.Limit.Relation()
		if says |= t.Limit.Cues; says.Has(m.SaysOccupational) {
			t.Tier = r.Tier
		}
		isOnLimb = isOnLimb || r.Mass == rules.Extremity && !t.Site.Cues.Has(m.SaysBody) && (says.Has(m.SaysExtremity) || a.Topics.Has(m.OnWornOnLimb))
		t.Doubtful = t.Doubtful || t.Tier != r.Tier && !says.Has(m.SaysGeneral)
	}
	if isOnLimb {
		t.Mass = rules.Extremity
	}
}
