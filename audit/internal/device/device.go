// Package device gathers the transmitters of a report that has been read: for each result that it
// holds to a limit, the primary inputs behind it, joined from wherever the report states them.
package device

import (
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/propose"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Searcher finds the numbers that may be another's inputs, each with the weight of its link.
type Searcher func(*ws.Entry) *propose.Search

type assembler struct {
	*ws.Sheet
	search Searcher
	// feeds has, for each entry, the roles of the numbers that are worked from it.
	feeds []m.Role
	// standing is the best that any measurement of each role has.
	standing [m.RoleCount]standing
	// sarTiers are those whose SAR limit the report holds anything to.
	sarTiers map[rules.Tier]bool
	// hasDish is set once a diameter is met, and apart is the distance between two radiators.
	hasDish bool
	apart   *ws.Entry
	// describedDistances are those that a row's own may be held against.
	describedDistances []*ws.Entry
	// namesHalf is set if the report speaks of the share of the limit that a charger is allowed.
	namesHalf bool
	// highestDeclared is the highest of all tune-up maxima, once it is needed.
	highestDeclared float64
	// addedPowers are the sums of several transmitters' powers that are held to a threshold.
	addedPowers []*ws.Entry
}

// Assemble fills in a sheet's transmitters, their combinations and the contradictions among their inputs.
// It gives up once stop returns an error.
func Assemble(s *ws.Sheet, search Searcher, stop func() error) {
	a := &assembler{Sheet: s, search: search, feeds: make([]m.Role, len(s.Entries)), sarTiers: map[rules.Tier]bool{}}
	for id := range s.Entries {
		a.noteStanding(s.At(id))
		a.noteDistance(s.At(id))
		if e := s.At(id); e.IsDerived() && !e.IsRepeat() && !isWrittenSum(e) && !isSiteAgain(e) {
			e.Working.Leaves(func(leaf *ws.Term) {
				if o := leaf.Entry; o != nil && (o.OperandOf == m.Absent || !o.Role().Is(m.AnyResult)) {
					a.feeds[leaf.Entry.ID] |= e.Role()
					a.feeds[leaf.Entry.Origin().ID] |= e.Role()
				}
			})
		}
	}
	var unplaced []*ws.Entry
	for id := range s.Entries {
		if id%64 == 0 && stop() != nil {
			return
		}
		e := s.At(id)
		if a.addSite(e); e.Role() == m.PowerLimit && formulaOf(e) != nil && !a.addThreshold(e) && e.IsDerived() {
			unplaced = append(unplaced, e)
		}
		a.holdToDeclaredMaximum(e)
	}
	a.addUnworked(unplaced)
	a.raiseToMeasured()
	a.combine()
}

// isSiteAgain spots a field that has been worked out before, in another unit.
func isSiteAgain(e *ws.Entry) bool {
	return e.Role().Is(m.EField|m.HField) && e.Working.Entry != nil && e.Relation() != nil
}

// addSite adds the transmitter behind a result, if the entry is one.
func (a *assembler) addSite(e *ws.Entry) {
	isMeasured := e.State == ws.Input && (e.InTable() || e.Cues.Has(m.SaysReported)) && a.KindOf(e) == m.OfDevice
	isWorked := e.State >= ws.Unchecked && !e.IsRepeat() && e.OperandOf == m.Absent && (e.IsDerived() || !e.Bare && (e.InTable() || e.Unit != m.None || e.Assigned)) && a.KindOf(e) == m.OfDevice
	if e.State == ws.Verified && e.Working.Entry != nil && e.InTable() && e.Role().Is(m.Density|m.EField) && e.Relation() != nil && !a.hasDish {
		a.addUnderOtherRegime(e)
	}
	if !isMeasured && !isWorked || e.Quoted || e.IsDerived() && isWrittenSum(e) {
		return
	}
	r := e.Relation()
	isComputed := e.IsDerived() && e.Working.Rests.Is(m.AnyPower) || e.State == ws.Unchecked && e.Role() != m.SAR && !a.Topics.Has(m.OnCharger)
	switch role := e.Role(); {
	case e.IsDerived() && e.Working.Entry != nil && r != nil, a.feeds[e.ID].Is(role&(m.SAR|m.EField|m.HField) | m.AnyPower):
		// It is another site in another unit, or only the way to one.
	case role == m.ExclusionValue && isWorked:
		a.addExclusion(e)
	case role == m.SAR && r != nil && r.Rule == catalog.EstimatedSAR:
		a.addEstimate(e)
	case role == m.SAR:
		a.addMeasuredSAR(e)
	case role == m.Density && r != nil && r.Rule == catalog.ReportedSAR: // measured, and judged by the SAR beside it
	case role.Is(m.Density|m.SafeDistance) && a.Topics.Has(m.OnAperture) && (a.hasDish || e.Topics.Has(m.Regions) || r != nil && r.Rule == catalog.Aperture):
		a.addDish(e)
	case role == m.SafeDistance && e.InTable() && slices.ContainsFunc(a.Row(e.Record), isAtStatedDistance): // that is the one claimed
	case role.Is(m.Density|m.EField|m.HField|m.SafeDistance) && isComputed:
		a.addFarField(e)
	case role.Is(m.EField | m.HField):
		a.addMeasuredField(e)
	}
}

func isAtStatedDistance(e *ws.Entry) bool {
	distance := worked(e, m.Distance)
	return e.Role().Is(m.Density|m.EField) && distance != nil && distance.Entry != nil && distance.Entry.Role() == m.Distance && distance.Link.Place.IsOwn()
}

// add completes a transmitter with its frequency and name, and keeps it.
func (a *assembler) add(t ws.Transmitter) {
	if t.Frequency.Value == 0 {
		t.Frequency = a.frequency(t.Site, t.Limit, t.Method)
	}
	if band := t.Site.Radio.Band; t.Site.Radio.IsOffBand() { // the name is taken to be right, and check says so
		t.Frequency = ws.Given{Value: float64(band.High), Low: float64(band.Low), From: t.Frequency.From}
	}
	named := t.Site
	for _, e := range slices.Concat(t.Power.From, t.Frequency.From) {
		if named.Radio.Kinds == 0 || named.Radio.Kinds&(named.Radio.Kinds-1) != 0 {
			named = e
		}
	}
	if named.Radio.Kinds == 0 {
		named = t.Site
	}
	if t.Name = named.Title(rules.Range{}); len(t.Frequency.From) > 0 || named.Radio.Band.High > 0 {
		t.Name = named.Title(rules.Range{Low: rules.Megahertz(t.Frequency.Low), High: rules.Megahertz(t.Frequency.Value)})
	}
	a.Transmitters = append(a.Transmitters, t)
}

// isFirm tells whether a number's role and working, and those of all that it rests on, are all but certain.
func isFirm(e *ws.Entry) bool {
	const sure = 0.7
	firmly := true
	e.AsTerm().Trace(func(t *ws.Term) bool {
		if o := t.Entry; o != nil && o.OperandOf == m.Absent {
			isRestated := o.State == ws.Unchecked && o.IsRepeat() && o.Role().Is(m.Gain|m.Power)
			isSpeltOut := len(o.ResultOf) > 0 && o.State == ws.Verified && o.Relation() != nil && o.Section.Topics.Has(o.Relation().Topic)
			isOtherPower := o.Reading.Contrary && !o.Bare && !o.InTable() && o.Role().Is(m.AnyPower) && len(o.ResultOf) == 0 // than its words say
			isPlain := (isRestated || o.State != ws.Unchecked && (o.Chance >= sure || o.IsRepeat() && o.Working.Link.Place.IsOwn()) || o.State == ws.Input) && (!o.Bare || o.InTable() && o.Used || isSpeltOut) && !o.Quoted
			firmly = firmly && (isPlain || o.Role().Is(m.Nominal)) && (!o.IsDerived() || o.Working.Weight >= credible) && !isOtherPower
		}
		return firmly
	})
	return firmly
}

func (a *assembler) addExclusion(e *ws.Entry) {
	t := ws.Transmitter{Site: e, Method: rules.FCCSARExclusion}
	if limits := a.limitsOf(e, m.ExclusionLimit); len(limits) > 0 {
		t.Limit = limits[0]
	}
	a.qualify(&t)
	if t.Distance = a.distance(&t); a.power(&t, powerIn(e)) {
		a.add(t)
	}
}

func (a *assembler) addEstimate(e *ws.Entry) {
	t := ws.Transmitter{Site: e, Method: rules.FCCSAR, Mass: e.Relation().Mass}
	if t.Distance = a.distance(&t); a.power(&t, powerIn(e)) {
		a.add(t)
	}
}

// addUnderOtherRegime adds a result again that another table or column holds to the limit of another regulator.
func (a *assembler) addUnderOtherRegime(e *ws.Entry) {
	const reach = 200
	recent := a.Transmitters[max(0, len(a.Transmitters)-reach):]
	i := slices.IndexFunc(recent, func(t ws.Transmitter) bool { return t.Site == e.Origin() })
	if i < 0 {
		return
	}
	for _, other := range a.underEachLimit(e, m.DensityLimit|m.FieldLimit, levels) {
		isKnown := func(t ws.Transmitter) bool { return t.Site == e.Origin() && t.Method == other.Method }
		if other.Limit != nil && other.Limit.Record == e.Record && !slices.ContainsFunc(recent, isKnown) {
			t := recent[i]
			t.Site, t.Limit, t.Method, t.Tier = e, other.Limit, other.Method, other.Tier
			a.Transmitters = append(a.Transmitters, t)
		}
	}
}

func (a *assembler) addFarField(e *ws.Entry) {
	for _, t := range a.underEachLimit(e, m.DensityLimit|m.FieldLimit|m.MagneticLimit, levels) {
		if t.Distance = a.distance(&t); a.power(&t, powerIn(e)) {
			a.add(t)
		}
	}
}
