package device

import (
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// standing tells how far a measurement is one that the report goes by. Only those with the best that it has are evaluated:
// the others are the readings behind them, or are said in passing.
type standing uint8

const (
	inPassing standing = iota
	inProse
	inTable
	reported
)

func (a *assembler) standingOf(e *ws.Entry) standing {
	isScaled := e.Role() == m.SAR && e.IsDerived() && e.Working.Relation != nil && e.Working.Find(m.ScaleFactor|m.Duty) != nil && e.Working.Args[0].Role() == m.SAR && !e.Reproduces(e.Reading, e.Working.Args[0].Value)
	switch {
	case e.Hints.Has(m.Logged) || e.Role() == m.SAR && e.Cues&(m.SaysPeak|m.SaysBody|m.SaysExtremity|m.SaysMaximum) == m.SaysPeak || e.IsRepeat() && e.IsDerived() || e.Step >= 1 || e.Quoted || a.KindOf(e) != m.OfDevice:
		return inPassing
	case e.InTable() && e.Role() == m.SAR && (isScaled || e.Cues.Has(m.SaysReported) || e.Cues.Has(m.SaysResult) && e.Cues.Has(m.SaysMaximum)):
		return reported
	case e.InTable():
		return inTable
	}
	return inProse
}

// noteStanding takes note of what tells, for the whole report, which numbers are its results.
func (a *assembler) noteStanding(e *ws.Entry) {
	a.namesHalf = a.namesHalf || (a.Topics | e.Topics).Has(m.OnHalf) || e.Unit == m.Percent && e.Value == 100*rules.ChargerShare ||
		e.Relation() != nil && e.Relation().Named.Has(m.OnHalf)
	switch role := e.Role(); {
	case e.State < ws.Input:
	case role.Is(m.SAR | m.EField | m.HField):
		a.standing[role.Index()] = max(a.standing[role.Index()], a.standingOf(e))
	case role == m.SARLimit && e.Relation() != nil && !e.Quoted && (e.InTable() || e.Assigned || e.Against != m.Absent):
		a.sarTiers[e.Relation().Tier] = true
	case role == m.Diameter:
		a.hasDish = a.hasDish || e.Used
	case role == m.Distance && e.Topics.Has(m.OnSpacing) && !e.Quoted && a.apart == nil:
		a.apart = e
	}
}

func (a *assembler) isGoneBy(e *ws.Entry) bool {
	return a.standingOf(e) == max(a.standing[e.Role().Index()], inProse) && e.Base() > 0
}

func (a *assembler) addMeasuredSAR(e *ws.Entry) {
	if !a.isGoneBy(e) {
		return
	}
	t := a.underEachLimit(e, m.SARLimit, reportedSARs)[0]
	if a.sarTiers[rules.Occupational] && !a.sarTiers[rules.General] && a.Cues.Has(m.SaysOccupational) && t.Tier != rules.Occupational {
		t.Tier, t.Limit = rules.Occupational, nil
	}
	t.Measured = givenAs(e.AsTerm())
	if e.IsDerived() && e.Working.Relation != nil && len(e.Working.Args) > 0 && e.Working.Args[0].Role() == m.SAR {
		t.Measured = givenAs(e.Working.Args[0])
		t.Scaling = ws.Given{Value: e.Working.Afresh() / t.Measured.Value, From: primaries(e.Working.Args[1:]...)}
	}
	isOpen := func(o *ws.Entry) bool { return o.State == ws.Unchecked }
	t.Doubtful = t.Doubtful || !isFirm(e) || e.Hints.Has(m.Listed) && !e.IsDerived() || a.standingOf(e) < reported && !e.Cues.Has(m.SaysBody|m.SaysExtremity) || slices.ContainsFunc(a.Beside(e), isOpen)
	if t.Measured.Value > 0 {
		a.add(t)
	}
}

func (a *assembler) addMeasuredField(e *ws.Entry) {
	isCharger := a.Topics.Has(m.OnCharger)
	if !a.isGoneBy(e) {
		return
	}
	limit := map[m.Role]m.Role{m.EField: m.FieldLimit, m.HField: m.MagneticLimit}[e.Role()]
	for _, t := range a.underEachLimit(e, limit, measuredFields) {
		if t.Method == rules.FCCField && isCharger && !a.isCloseUp(e) {
			t.Method, t.Doubtful = rules.FCCCharger, t.Doubtful || !a.namesHalf
		}
		if t.Measured = givenAs(e.AsTerm()); t.Limit != nil || isCharger {
			t.Doubtful = t.Doubtful || !isFirm(e)
			if a.add(t); isCharger {
				a.Transmitters[len(a.Transmitters)-1].Name = "Wireless charger, " + ws.RoleName(e.Role())
			}
		}
	}
}

// isCloseUp tells whether a field was measured nearer than any distance at which only half of the limit is allowed.
func (a *assembler) isCloseUp(field *ws.Entry) bool {
	const nearest rules.Millimetres = 100
	distances := a.linked(field, m.Distance)
	return len(distances) > 0 && distances[0].Link.Place.IsOwn() && distances[0].Entry.Cues.Has(m.SaysDistance) && rules.Millimetres(distances[0].Value) < nearest
}
