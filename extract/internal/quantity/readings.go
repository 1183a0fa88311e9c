package quantity

import (
	"math"

	m "rfaudit/internal/measure"
)

// readings collects what a number may be, most likely first.
type readings []m.Reading

func (rs *readings) add(role m.Role, unit m.Unit, doubt m.Doubt) {
	rs.put(m.Reading{Role: role, Unit: unit, Doubt: doubt})
}

// contrary adds a reading that the label speaks against, for the arithmetic to confirm.
func (rs *readings) contrary(role m.Role, unit m.Unit) {
	rs.put(m.Reading{Role: role, Unit: unit, Doubt: m.Possible, Contrary: true})
}

func (rs *readings) put(reading m.Reading) {
	for _, known := range *rs {
		if known.Role == reading.Role && known.Unit == reading.Unit {
			return
		}
	}
	if *rs == nil {
		*rs = make(readings, 0, 4)
	}
	*rs = append(*rs, reading)
}

// valueOrLimit adds the two things that a number of one unit can be.
func (rs *readings) valueOrLimit(value, limit m.Role, unit m.Unit, l *label) {
	switch {
	case l.cues.Has(m.SaysLimit) || l.compared:
		rs.add(limit, unit, m.Sure)
		rs.contrary(value, unit)
	case l.cues.Has(m.SaysDensity | m.SaysResult | m.SaysSAR | m.SaysField | m.SaysPower | m.SaysSum | m.SaysRatio):
		rs.add(value, unit, m.Sure)
		rs.contrary(limit, unit)
	default:
		rs.add(value, unit, m.Likely)
		rs.add(limit, unit, m.Likely)
	}
}

// readingsOf returns what a number may be, given its unit and label. It is bare if that is a guess.
func readingsOf(q *m.Quantity, l *label) (all []m.Reading, bare bool) {
	var rs readings
	if l.cues.Has(m.SaysAllowed) && l.cues.Has(m.SaysPower) && q.Unit.Dimension() == m.OfPower || l.cues.Has(m.SaysAllowed) && !l.cues.Has(m.SaysGain|m.SaysDistance|m.SaysDuty) && q.Unit != m.DBMicrovoltPerM {
		l.cues = l.cues&^m.SaysSum | m.SaysLimit
	}
	if d := q.Unit.Dimension(); l.compared && q.Against == m.Absent && !l.cues.Has(m.SaysLimit) && (d == m.OfSAR || d == m.OfMagnetic) {
		l.compared, l.cues = false, l.cues&^m.Heads // "it gives at most" may be either
	}
	switch unit := q.Unit; unit.Dimension() {
	case m.OfPower:
		rs.ofPower(q, unit, l)
	case m.OfGain:
		rs.ofGain(q, l)
	case m.OfRate:
		rs.ofFrequency(q, l)
	case m.OfLength:
		rs.ofLength(q, l)
	case m.OfDensity:
		rs.ofDensity(unit, l)
		if q.InTable() {
			rs.mislabelled(rs[0].Role, unit, m.MilliwattPerCm2, m.WattPerM2)
		}
	case m.OfField:
		rs.ofField(unit, l)
	case m.OfMagnetic:
		rs.valueOrLimit(m.HField, m.MagneticLimit, unit, l)
	case m.OfSAR:
		if l.cues.Has(m.SaysSum) && !l.cues.Has(m.SaysLimit) && !l.compared {
			rs.add(m.Sum, unit, m.Sure)
		}
		rs.valueOrLimit(m.SAR, m.SARLimit, unit, l)
		if l.cues.Has(m.SaysSimultaneous) && !l.cues.Has(m.SaysLimit) && !l.compared {
			rs.add(m.Sum, unit, m.Sure)
		}
		rs.contrary(m.Sum, unit)
	case m.OfTime:
		rs.add(m.Time, unit, m.Sure)
	case m.OfArea:
		rs.add(m.Area, unit, m.Likely)
	case m.Scalar:
		return scalarReadings(q, l)
	case m.Unrelated:
	}
	return rs, false
}

func isExposureUnit(u m.Unit) bool {
	d := u.Dimension()
	return u == m.DBm || u == m.Milliwatt || d == m.OfGain || d == m.OfDensity || d == m.OfSAR || d == m.OfMagnetic
}

func (rs *readings) ofPower(q *m.Quantity, unit m.Unit, l *label) {
	c := l.cues
	const largestLevelStep = 3 // dB; a "tolerance" beyond it is the power that includes one
	switch {
	case l.compared && !c.Has(m.SaysLimit|m.SaysExclusion) && q.Against == m.Absent:
		rs.add(m.PowerLimit, unit, m.Possible)
		rs.add(m.Power, unit, m.Possible) // "it sends at most"
	case c.Has(m.SaysLimit) && !c.Has(m.SaysMargin) || l.compared:
		rs.add(m.PowerLimit, unit, m.Sure)
		rs.add(m.ReferencePower, unit, m.Likely)
	case c.Has(m.SaysGain) && !c.Has(m.AnyPowerCue) && unit == m.DBm:
		rs.add(m.Gain, m.DBi, m.Likely)
	case c.Has(m.SaysGain) && !c.Has(m.AnyPowerCue) && unit == m.Milliwatt && q.InTable():
		rs.add(m.Gain, m.Numeric, m.Likely) // converted as a power is
		return
	case c.Has(m.SaysMargin):
		rs.add(m.Margin, unit, m.Sure)
		rs.add(m.Margin, m.DB, m.Likely)
		return
	case c.Has(m.SaysTolerance) && !c.Has(m.SaysMaximum|m.SaysPower) && unit == m.DBm && q.Value >= 0 && q.Value <= largestLevelStep && q.Value == q.Low && q.Assigned:
		rs.add(m.Tolerance, m.DB, m.Likely)
		rs.add(m.Power, unit, m.Likely)
	case c.Has(m.SaysEIRP|m.SaysERP) && !c.Has(m.SaysGreater):
		if c.Has(m.SaysEIRP) {
			rs.add(m.EIRP, unit, m.Sure)
		}
		if c.Has(m.SaysERP) {
			rs.add(m.ERP, unit, m.Sure)
		}
	case c.Has(m.SaysRadiated | m.SaysField):
		rs.add(m.EIRP, unit, m.Likely)
	case c.Has(m.AnyPowerCue | m.SaysGreater | m.SaysTolerance):
		rs.add(m.Power, unit, m.Sure)
	case !q.Assigned && q.Twin == m.Absent && !c.Has(m.SaysResult|m.SaysMaximum|m.SaysConducted) && !l.declared:
		rs.add(m.Power, unit, m.Possible)
	default:
		rs.add(m.Power, unit, m.Likely)
		if c.Has(m.SaysResult) || len(q.ResultOf) > 0 {
			rs.add(m.EIRP, unit, m.Likely)
			rs.add(m.PowerLimit, unit, m.Likely)
			rs.add(m.ReferencePower, unit, m.Possible)
		}
	}
	if l.declared || c.Has(m.SaysTarget) && !c.Has(m.SaysLimit) {
		return
	}
	rs.contrary(m.Power, unit)
	if !c.Has(m.SaysConducted | m.SaysMeasured) {
		rs.contrary(m.EIRP, unit)
		rs.contrary(m.ERP, unit)
	}
	if !c.Has(m.SaysConducted|m.SaysMeasured|m.SaysTuneUp) && (!q.InTable() || !unit.IsLog() && !c.Has(m.SaysPower)) {
		rs.contrary(m.PowerLimit, unit)
	}
	if unit == m.Milliwatt && (len(q.ResultOf) > 0 || c.Has(m.SaysResult|m.SaysLimit|m.SaysSAR)) {
		rs.contrary(m.ExclusionValue, m.None)
		rs.contrary(m.ExclusionLimit, m.None)
	}
	if q.InTable() || q.Twin != m.Absent {
		rs.mislabelled((*rs)[0].Role, unit, m.DBm, m.Milliwatt, m.Watt)
	}
}

// mislabelled adds the role in the other units that a template may have had in that place.
func (rs *readings) mislabelled(role m.Role, printed m.Unit, others ...m.Unit) {
	for _, unit := range others {
		if unit != printed && unit.Dimension() == (*rs)[0].Unit.Dimension() {
			rs.put(m.Reading{Role: role, Unit: unit, Doubt: m.Remote, Contrary: true})
		}
	}
}

func (rs *readings) ofGain(q *m.Quantity, l *label) {
	switch {
	case l.cues.Has(m.SaysAllowed) && l.cues.Has(m.SaysMaximum) && q.Assigned && q.Step < 1:
		rs.add(m.HighestGain, q.Unit, m.Sure)
		rs.add(m.Gain, q.Unit, m.Possible)
	case l.cues.Has(m.SaysAllowed|m.SaysLimit) || l.compared:
		rs.add(m.HighestGain, q.Unit, m.Likely)
		rs.add(m.Gain, q.Unit, m.Possible)
	case l.cues.Has(m.SaysNumeric) && q.InTable() && q.Value > 0:
		rs.add(m.Gain, q.Unit, m.Likely)
		rs.add(m.Gain, m.Numeric, m.Likely)
	case len(l.units) > 0 && !l.cues.Has(m.Heads) && !q.InTable() && q.Twin == m.Absent: // only a stray unit says so
		rs.add(m.Gain, q.Unit, m.Possible)
	default:
		rs.add(m.Gain, q.Unit, m.Sure)
		if l.cues.Has(m.SaysMaximum|m.SaysMPE|m.SaysDensity|m.SaysEIRP|m.SaysERP) && q.Assigned {
			rs.add(m.HighestGain, q.Unit, map[bool]m.Doubt{true: m.Likely, false: m.Possible}[l.cues.Has(m.SaysMaximum) && l.cues.Has(m.SaysMPE)])
		}
	}
}

func (rs *readings) ofFrequency(q *m.Quantity, l *label) {
	const highestGigahertz = 300
	switch {
	case q.Value <= 0 || l.cues.Has(m.SaysDistance) && q.Unit == m.Kilohertz || l.cues.Has(m.SaysUnrelated) && !l.cues.Has(m.SaysFrequency):
	case q.Unit == m.Gigahertz && q.Value > highestGigahertz:
		rs.add(m.Frequency, m.Megahertz, m.Likely)
	case q.Unit == m.Megahertz && isChannel(q.Value*1000) && q.Value > 2 && q.Step < 0.1:
		rs.add(m.Frequency, m.Gigahertz, m.Likely)
		rs.add(m.Frequency, q.Unit, m.Likely)
	case q.Unit == m.Gigahertz && q.Step >= 0.1 && (!l.cues.Has(m.SaysFrequency) || !l.firm) && q.Low == q.Value:
		rs.add(m.Frequency, q.Unit, m.Possible) // "2.4 GHz" names a band
	case q.Unit != m.Hertz:
		rs.add(m.Frequency, q.Unit, m.Sure)
	}
}

func (rs *readings) ofLength(q *m.Quantity, l *label) {
	c, unit := l.cues, q.Unit
	isRange := unit == m.Metre && (q.Value == 1 || q.Value == 3 || q.Value == 10 || q.Value == 30)
	switch {
	case c.Has(m.SaysNearField):
		rs.add(m.NearField, unit, m.Sure)
		rs.add(m.Extent, unit, m.Likely)
	case c.Has(m.SaysCoordinate) && !c.Has(m.SaysDistance):
		rs.add(m.Coordinate, unit, m.Sure)
	case isRange && (!c.Has(m.SaysSafe|m.SaysMinimum) && (q.Value == 3 || c.Has(m.SaysField|m.SaysMeasured))):
		rs.add(m.TestRange, unit, m.Sure)
		rs.add(m.Distance, unit, m.Possible)
	case c.Has(m.SaysSafe) || c.Has(m.SaysResult) && math.Mod(unit.ToBase(q.Value), 5) != 0 || c.Has(m.SaysLimit|m.SaysMPE) && q.Step < 1:
		rs.add(m.SafeDistance, unit, m.Sure)
		rs.add(m.Distance, unit, m.Likely)
	case c.Has(m.SaysDistance) || q.InTable():
		rs.add(m.Distance, unit, m.Sure)
	case l.placed || unit.ToBase(q.Value) == 200 || unit.ToBase(q.Value) == 5:
		rs.add(m.Distance, unit, m.Likely)
	default:
		rs.add(m.Distance, unit, m.Possible)
	}
	if mm := unit.ToBase(q.Value); unit != m.Millimetre && (math.Mod(mm, 50) != 0 && mm != 5 || q.Step < 0.1) || len(q.ResultOf) > 0 {
		rs.add(m.SafeDistance, unit, m.Likely)
	}
	if q.Step < 1 && (c.Has(m.SaysDistance) || q.Assigned) && (unit == m.Millimetre || c.Has(m.SaysPeak)) {
		rs.add(m.PeakSeparation, unit, map[bool]m.Doubt{true: m.Sure, false: m.Likely}[q.Hints.Has(m.AfterFormula)])
	}
}

func (rs *readings) ofDensity(unit m.Unit, l *label) {
	if l.cues.Has(m.SaysMargin) {
		rs.add(m.Margin, unit, m.Sure)
		return
	}
	if l.cues.Has(m.SaysSum) && !l.cues.Has(m.SaysLimit) && !l.compared {
		rs.add(m.Sum, unit, m.Sure)
	}
	rs.valueOrLimit(m.Density, m.DensityLimit, unit, l)
	rs.contrary(m.Sum, unit)
	if l.cues.Has(m.SaysRatio | m.SaysSum) {
		rs.contrary(m.Ratio, m.None)
	}
}

func (rs *readings) ofField(unit m.Unit, l *label) {
	if unit == m.VoltPerM {
		rs.valueOrLimit(m.EField, m.FieldLimit, unit, l)
		rs.add(m.FieldStrength, unit, m.Likely)
	} else if !l.cues.Has(m.SaysLimit|m.SaysMargin) && !l.compared { // an emission limit is none of ours
		rs.add(m.FieldStrength, unit, m.Sure)
	}
}
