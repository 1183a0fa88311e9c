package device

import (
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// holdToRequiredPower notes a report that compares the lower of the conducted and the radiated power.
func (a *assembler) holdToRequiredPower(t *ws.Transmitter, used *ws.Term, c chain) {
	if used.Entry == nil || c.isRadiated || c.gain.Value == 0 || t.Doubtful {
		return
	}
	conducted := c.power.Value
	if c.duty.Value != 0 {
		conducted *= c.duty.Value
	}
	required := conducted
	switch t.Method {
	case rules.FCCPth:
		required *= max(1, c.gain.Value/rules.DipoleGain.Ratio())
	case rules.ISEDSARExemption5, rules.ISEDSARExemption6:
		required *= max(1, c.gain.Value)
	case rules.FCCSARExclusion:
	default:
		return
	}
	// A row that shows both powers beside its threshold does not say which it compares.
	isShown := t.Site == used.Entry && t.Limit != nil && t.Limit.Against == m.Absent && (t.Limit.InTable() || t.Limit.ID != used.Entry.ID+1 || !used.Entry.IsRepeat()) && !a.feeds[used.Entry.ID].Is(m.Ratio|m.Margin) && !used.Entry.Cues.Has(m.SaysGreater)
	if e := used.Entry; !e.InTable() && e.IsRepeat() && e.Readings[0].Role == m.Power && e.Origin().Role().Is(m.ERP|m.EIRP) {
		isShown = false // the radiated power is passed off as the conducted one
	}
	isShown = isShown || slices.ContainsFunc(a.Beside(t.Site), func(e *ws.Entry) bool {
		return e.Cues.Has(m.SaysGreater) && isDevicePower(e) && e.Base()*sameGain > required
	})
	isDeclaredLow := slices.ContainsFunc(a.Contradictions[max(0, len(a.Contradictions)-1):], func(k ws.Contradiction) bool { return k.Stated == t.Site })
	if value := used.Afresh(); value*sameGain < required && !isShown && a.isGoneByAlone(t, nil) && !isDeclaredLow && !c.gain.Doubtful && c.start.Entry != nil {
		first := used.Entry
		for first.IsDerived() && first.IsRepeat() && first.Role() == m.Power && first.Working.Entry.Role() == m.Power {
			first = first.Working.Entry
		}
		a.contradict(ws.Contradiction{Kind: ws.BelowRequired, Stated: first, Used: used.Entry, Other: c.start.Entry, Value: value, OtherValue: required})
	}
}

// holdToDescribedGain raises a gain that is below all that the report says elsewhere of that radio's antenna.
func (a *assembler) holdToDescribedGain(t *ws.Transmitter) {
	i := slices.IndexFunc(t.Gain.From, func(e *ws.Entry) bool { return e.Role() == m.Gain })
	if i < 0 || t.Power.Doubtful || slices.ContainsFunc(t.Gain.From[i+1:], func(e *ws.Entry) bool { return e.Role() == m.Gain }) {
		return
	}
	used := t.Gain.From[i]
	if used.Record != t.Site.Record || used.Passage != t.Site.Passage {
		return
	}
	var lowest *ws.Term
	for _, leaf := range a.search(used).Elsewhere(m.Gain) {
		e := leaf.Entry
		isStatement := e != nil && e.State >= ws.Input && e.Role() == m.Gain && leaf.Reading == e.Reading && !e.Quoted && !e.Bare && e.ID < used.ID && e.Origin() != used && leaf.Value < otherAntenna*used.Base()
		if !isStatement || leaf.Link.Match.Conflicts() || leaf.Link.Place == ws.InOtherRow || leaf.Link.Marks.Has(ws.Outmatched) {
			continue
		}
		if leaf.Link.Rivals >= 3 || leaf.Value <= used.Base()*sameGain {
			return
		}
		isOfOther := func(o ws.Entry) bool {
			return o.Role() == m.Gain && a.feeds[o.ID] != 0 && o.Value == e.Value && !o.Radio.Match(&e.Radio).Conflicts()
		}
		if a.feeds[e.ID].Is(m.AnyResult|m.AnyPower) || leaf.Link.Match.Shared == 0 && slices.ContainsFunc(a.Entries, isOfOther) {
			continue
		}
		if lowest == nil || leaf.Value < lowest.Value {
			lowest = leaf
		}
	}
	if lowest != nil && lowest.Weight >= firm-lead && lowest.Value > used.Base()*sameGain {
		a.contradict(ws.Contradiction{Kind: ws.OtherGain, Stated: used, Other: lowest.Entry, Value: used.Base(), OtherValue: lowest.Value})
		t.Gain.Others = append(t.Gain.Others, t.Gain.Value)
		t.Gain.Value, t.Gain.From = t.Gain.Value*lowest.Value/used.Base(), slices.Concat([]*ws.Entry{lowest.Entry}, t.Gain.From)
	}
}
