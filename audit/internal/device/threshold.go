package device

import (
	"cmp"
	"slices"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// telling is the bits from which the digits of a threshold show that it is worked out for this device.
const telling = 6

// formulaOf returns the relation behind a threshold or, for one in a table that could not be checked, the likeliest.
func formulaOf(limit *ws.Entry) *relation.Relation {
	if limit.State == ws.Unchecked && limit.InTable() && limit.Working != nil && limit.Cues.Has(m.SaysLimit) {
		return limit.Working.Relation
	}
	return limit.Relation()
}

// addThreshold adds a transmitter for each power that is held to a threshold. It tells whether there is any.
func (a *assembler) addThreshold(limit *ws.Entry) (found bool) {
	if limit.OperandOf != m.Absent || formulaOf(limit).Method == "" {
		return true
	}
	isStepToLater := func(e *ws.Entry) bool {
		return e.ID > limit.ID && e.Role() == m.PowerLimit && e.Relation() != nil && e.Relation().Method == formulaOf(limit).Method && e.Relation().Mass == formulaOf(limit).Mass
	}
	if at := worked(limit, m.Distance); limit.InTable() && at != nil && at.Link.Place == ws.InHeading && at.Value == float64(rules.StepADistance) && slices.ContainsFunc(a.Beside(limit), isStepToLater) {
		return true // the threshold at 50 mm is only the first term of step b)
	}
	var powers []*ws.Entry
	switch against := a.At(limit.Against); {
	case against != nil && against.Role().Is(m.AnyPower):
		powers = append(powers, against)
	case limit.InTable():
		for record := limit.Record; record < min(len(a.Records), limit.Record+limit.Records); record++ {
			powers = append(powers, comparedIn(a.Row(record), limit))
		}
	case !limit.Quoted:
		powers = append(powers, comparedIn(a.Beside(limit), limit))
	}
	if limit.InTable() && powers[0] == nil { // the row's power stands in another table, if it is about the device at all
		if leaf := a.bestPower(limit); leaf != nil && (leaf.Link.Match.Shared > 0 || limit.Step < 1 || len(a.Records[limit.Record].Claims) > 0) {
			powers[0] = leaf.Entry
		}
	}
	for _, power := range powers {
		if power != nil {
			t := ws.Transmitter{Site: power, Limit: limit, Method: formulaOf(limit).Method}
			t.Doubtful = limit.Against == m.Absent && !limit.InTable() && !limit.Assigned && limit.Digits(limit.Reading) < telling
			if !limit.IsDerived() {
				t.Limit, t.Doubtful = nil, true
			}
			found = (!t.Doubtful || t.Method != rules.FCCOneMilliwatt || limit.Bound == m.AtMost && power.Base() < 1) && a.addHeldPower(t) || found
		}
	}
	return found
}

func (a *assembler) addHeldPower(t ws.Transmitter) bool {
	if a.addsTransmitters(t.Site) {
		a.addedPowers = append(a.addedPowers, t.Site)
		return true
	}
	isUnnamed := !t.Site.InTable() && !t.Site.Cues.Has(m.AnyPowerCue) && !t.Site.Origin().Cues.Has(m.AnyPowerCue) && t.Site.Relation() == nil
	if t.Limit != nil && !t.Site.InTable() && t.Site.Reproduces(t.Site.Reading, t.Limit.Base()) && (isUnnamed || t.Limit.Against != t.Site.ID) {
		return false // the limit itself, said again
	}
	if t.Site.State == ws.Unchecked && !t.Site.InTable() && (t.Limit == nil || t.Limit.Against != t.Site.ID) {
		return false
	}
	if t.Limit != nil && t.Limit.Reading.Contrary && t.Limit.Against == m.Absent && t.Limit.Digits(t.Limit.Reading) < telling+1 && !t.Limit.IsCitedFigure() {
		return false // a power that only happens to have the digits of a threshold
	}
	t.Doubtful = t.Doubtful || isUnnamed || t.Limit != nil && t.Limit.Reading.Contrary && t.Limit.Against == m.Absent && !t.Limit.InTable()
	a.qualify(&t)
	if t.Distance = a.distance(&t); !a.power(&t, t.Site.AsTerm()) {
		return false
	}
	a.add(t)
	return true
}

// addsTransmitters tells whether a power is the sum of those of several transmitters.
func (a *assembler) addsTransmitters(e *ws.Entry) bool {
	return e.IsDerived() && len(e.Working.Args) > 1 && (e.Working.Relation.Gathers || e.Working.Relation.Written != nil && e.Working.Relation.Written.Additive) &&
		!slices.ContainsFunc(e.Working.Args, func(term *ws.Term) bool {
			return term.Entry == nil || !slices.ContainsFunc(a.Transmitters, func(t ws.Transmitter) bool { return t.Site.Origin() == term.Entry.Origin() })
		})
}

func isDevicePower(e *ws.Entry) bool {
	return e.State >= ws.Input && e.Role().Is(m.AnyPower) && !e.Quoted && e.OperandOf == m.Absent && (e.IsDerived() || !e.Bare && e.Reading.Doubt <= m.Likely)
}

// comparedIn returns the power among some numbers that is held to a limit: the one that a ratio
// or margin takes, or else the last before the limit, or the first after it.
func comparedIn(numbers []*ws.Entry, limit *ws.Entry) (power *ws.Entry) {
	for _, e := range numbers {
		if e.IsDerived() && len(e.Working.Args) == 2 && e.Working.Args[1].Entry == limit && e.Working.Args[0].Entry != nil {
			return e.Working.Args[0].Entry
		}
	}
	for _, e := range numbers {
		if isDevicePower(e) && (power == nil || e.ID < limit.ID || e.Record != limit.Record) {
			power = e
		}
	}
	return power
}

// addUnworked evaluates the powers of a report that holds none of them to a threshold in so many words:
// under the thresholds that it quotes or, if it works nothing at all, under the method that it cites.
func (a *assembler) addUnworked(limits []*ws.Entry) {
	var templates []ws.Transmitter
	for _, limit := range limits {
		method := limit.Relation().Method
		isKnown := func(t ws.Transmitter) bool { return t.Method.Regime() == method.Regime() }
		if !slices.ContainsFunc(a.Transmitters, isKnown) && !slices.ContainsFunc(templates, isKnown) {
			templates = append(templates, ws.Transmitter{Limit: limit, Method: method, Doubtful: true})
		}
	}
	if method := cmp.Or(rules.Method(a.Method), citedMethod(a.Topics)); len(a.Transmitters)+len(templates) == 0 && method != "" {
		templates = append(templates, ws.Transmitter{Method: method, Doubtful: a.Method == ""})
	}
	for _, t := range templates {
		for id := range a.Entries {
			e := a.At(id)
			isStated := e.Cues.Has(m.AnyPowerCue|m.SaysConducted) || e.IsDerived() || e.InTable()
			if t.Site = e; isDevicePower(e) && isStated && !a.feeds[id].Is(m.AnyPower) && a.KindOf(e) == m.OfDevice {
				a.addHeldPower(t)
			}
		}
	}
}

// citedMethod returns the way of showing compliance that a report's citations leave, or none.
func citedMethod(topics m.Topic) rules.Method {
	switch {
	case topics.Has(m.OnSAR | m.OnCharger | m.OnAperture):
		return ""
	case topics.Has(m.OnLowPower):
		return rules.EULowPower
	case topics.Has(m.OnPth):
		return rules.FCCPth
	case topics.Has(m.OnSARExclusion) && !topics.Has(m.OnMPE):
		return rules.FCCSARExclusion
	}
	return ""
}
