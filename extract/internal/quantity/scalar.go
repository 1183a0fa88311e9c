package quantity

import (
	"math"

	m "rfaudit/internal/measure"
)

// scalarReadings returns what a number in dB, in per cent or without a unit may be.
func scalarReadings(q *m.Quantity, l *label) (all []m.Reading, bare bool) {
	var rs readings
	switch {
	case q.Unit == m.DB:
		rs.ofLevel(l.cues)
	case q.Unit == m.Percent:
		rs.ofShare(q, l)
	case l.firm && !l.inRun:
		rs.ofPlain(q, l)
	}
	if len(rs) > 0 || q.Unit != m.None {
		return rs, false
	}
	isCount := l.cues.Has(m.SaysChannel|m.SaysUnrelated) && l.firm && !l.inRun && len(q.ResultOf) == 0
	if isCount || !l.inRun && !q.InTable() && len(q.ResultOf) == 0 && (!q.Assigned || q.Step >= 0.1) {
		return nil, false
	}
	return guesses(q.Value, q.Step, m.Possible), true
}

func (rs *readings) ofLevel(c m.Cue) {
	switch {
	case c.Has(m.SaysUncertainty) && !c.Has(m.SaysTolerance|m.SaysTuneUp|m.SaysGain):
	case c.Has(m.SaysDrift):
		rs.add(m.Drift, m.DB, m.Sure)
	case c.Has(m.SaysMargin):
		rs.add(m.Margin, m.DB, m.Sure)
	case c.Has(m.SaysDuty | m.SaysSlots):
		rs.add(m.Duty, m.DB, m.Sure)
	case c.Has(m.SaysLoss) && !c.Has(m.SaysGain):
		rs.add(m.Loss, m.DB, m.Sure)
		rs.add(m.Correction, m.DB, m.Likely)
	case c.Has(m.SaysGain):
		rs.add(m.Gain, m.DBi, m.Sure)
	case c.Has(m.SaysTolerance | m.SaysTuneUp):
		rs.add(m.Tolerance, m.DB, m.Sure)
		if !c.Has(m.SaysTolerance) {
			rs.add(m.Power, m.DBm, m.Possible)
		}
	case c.Has(m.SaysFactor | m.SaysAverage):
		rs.add(m.Duty, m.DB, m.Likely)
		rs.add(m.Correction, m.DB, m.Likely)
	case c.Has(m.SaysEIRP):
		rs.add(m.EIRP, m.DBm, m.Possible)
	case c.Has(m.SaysPower):
		rs.add(m.Power, m.DBm, m.Possible)
		rs.add(m.Power, m.DBW, m.Possible)
	default:
		for _, role := range [...]m.Role{m.Tolerance, m.Loss, m.Duty} {
			rs.add(role, m.DB, m.Possible)
		}
		rs.contrary(m.Margin, m.DB)
		rs.add(m.Gain, m.DBi, m.Possible)
	}
}

func (rs *readings) ofShare(q *m.Quantity, l *label) {
	switch c := l.cues; {
	case c.Has(m.SaysDuty):
		if !l.compared {
			rs.add(m.Duty, m.Percent, m.Sure)
		}
	case c.Has(m.SaysTolerance):
		rs.add(m.Tolerance, m.Percent, m.Sure)
	case c.Has(m.SaysDrift):
		rs.add(m.Drift, m.Percent, m.Sure)
	case c.Has(m.SaysUncertainty) && !q.InTable() && !c.Has(m.SaysRatio|m.SaysLimit): // "the combined uncertainty" is no sum of ratios
	case c.Has(m.SaysMargin):
		rs.add(m.Margin, m.Percent, m.Sure)
	case l.compared && q.Against != m.Absent, c.Has(m.SaysLimit) && (q.Value == 100 || q.Step >= 1 && q.InTable() && !c.Has(m.SaysRatio)):
		rs.add(m.RatioLimit, m.Percent, m.Sure)
		rs.contrary(m.Ratio, m.Percent)
	case c.Has(m.SaysSum):
		rs.add(m.Sum, m.Percent, m.Sure)
	case c.Has(m.SaysRatio | m.SaysLimit | m.SaysMPE | m.SaysDensity | m.SaysResult):
		rs.add(m.Ratio, m.Percent, m.Sure)
		rs.contrary(m.RatioLimit, m.Percent)
	case !c.Has(m.SaysDrift | m.SaysUnrelated):
		rs.add(m.Duty, m.Percent, m.Possible)
		if rs.add(m.Ratio, m.Percent, m.Possible); !q.InTable() && q.Step >= 1 && q.Value <= 25 {
			rs.add(m.Tolerance, m.Percent, m.Possible)
		}
	}
}

// ofPlain reads a number without a unit by its label alone.
func (rs *readings) ofPlain(q *m.Quantity, l *label) {
	c, v := l.cues, q.Value
	isLimit := l.compared || c.Has(m.SaysLimit) && !c.Has(m.SaysRatio|m.SaysSum) || c.Has(m.SaysLimit) && v == 1
	switch {
	case c&m.Heads == m.SaysMPE && c.Has(tiers): // "Uncontrolled MPE"
		rs.add(m.DensityLimit, m.MilliwattPerCm2, m.Sure)
		rs.add(m.DensityLimit, m.WattPerM2, m.Likely)
		rs.ofResult()
	case c.Has(m.SaysSPLSR) && !isLimit:
		rs.add(m.SPLSR, m.None, m.Sure)
	case c.Has(m.SaysSlots) && !c.Has(m.SaysDuty|m.AnyPowerCue):
		rs.add(m.Slots, m.None, m.Sure)
	case c.Has(m.SaysDrift) && !c.Has(m.SaysFactor):
		rs.add(m.Drift, m.DB, m.Likely)
	case c.Has(m.SaysGain|m.SaysNumeric) && !l.compared && (c.Has(m.SaysGain) || !c.Has(m.Heads)):
		rs.ofPlainGain(v, c)
	case c.Has(m.SaysDuty|m.SaysFactor) && !c.Has(m.SaysSAR) && !l.compared:
		rs.ofFactor(v, c)
	case isLimit:
		rs.ofPlainLimit(l)
	case c.Has(m.SaysMargin):
		rs.add(m.Margin, m.DB, m.Likely)
		rs.add(m.Margin, m.None, m.Likely)
	case c.Has(m.SaysSum|m.SaysSimultaneous) && q.Step >= 1 && v > 1 && len(q.ResultOf) == 0: // a count
	case c.Has(m.SaysSum | m.SaysSimultaneous):
		rs.add(m.Sum, m.None, m.Sure)
		rs.add(m.Ratio, m.None, m.Possible)
	case c.Has(m.SaysRatio):
		if c.Has(m.SaysExclusion) {
			rs.add(m.ExclusionValue, m.None, m.Sure)
		}
		rs.add(m.Ratio, m.None, m.Sure)
		rs.contrary(m.Ratio, m.Percent)
		rs.contrary(m.ExclusionValue, m.None)
		rs.contrary(m.Sum, m.None)
		rs.contrary(m.SPLSR, m.None)
		rs.contrary(m.RatioLimit, m.None)
	case c.Has(m.SaysDensity | m.SaysMPE):
		rs.add(m.Density, m.MilliwattPerCm2, m.Likely)
		rs.ofResult()
	case c.Has(m.SaysTolerance) && !c.Has(m.SaysMaximum|m.SaysPower) && v > 0 && v <= 3:
		rs.add(m.Tolerance, m.DB, m.Likely)
		rs.add(m.Power, m.DBm, m.Likely)
	case c.Has(m.AnyPowerCue | m.SaysTolerance):
		rs.ofPlainPower(v, c)
		if q.InTable() && v >= 1 && v < 2 && q.Step < 0.1 { // "Pmax / Pmeas"
			rs.add(m.ScaleFactor, m.None, m.Possible)
		}
	case c.Has(m.SaysField):
		rs.add(m.FieldStrength, m.DBMicrovoltPerM, m.Likely)
		rs.add(m.EField, m.VoltPerM, m.Possible)
	case c.Has(m.SaysSAR | m.SaysResult | m.SaysExclusion):
		rs.ofResult()
	default:
		rs.ofPlainCondition(v, c)
	}
}

func (rs *readings) ofPlainCondition(v float64, c m.Cue) {
	switch {
	case c.Has(m.SaysLoss):
		rs.add(m.Loss, m.DB, m.Likely)
	case v <= 0:
	case c.Has(m.SaysFrequency) && v >= 10, c.Has(m.SaysChannel) && isChannel(v) && v > 900:
		rs.add(m.Frequency, m.Megahertz, m.Likely)
	case c.Has(m.SaysFrequency):
		rs.add(m.Frequency, m.Gigahertz, m.Likely)
	case c.Has(m.SaysDistance) && v <= 1000:
		rs.add(m.Distance, m.Millimetre, m.Possible)
		rs.add(m.Distance, m.Centimetre, m.Possible)
		rs.add(m.Distance, m.Metre, m.Possible)
		rs.contrary(m.SafeDistance, m.Centimetre)
	}
}

func (rs *readings) ofPlainGain(v float64, c m.Cue) {
	switch {
	case v <= 0:
		rs.add(m.Gain, m.DBi, m.Sure)
	case c.Has(m.SaysNumeric | m.SaysFactor):
		rs.add(m.Gain, m.Numeric, m.Sure)
	default:
		rs.add(m.Gain, m.Numeric, m.Likely)
		rs.add(m.Gain, m.DBi, m.Likely)
	}
}

func (rs *readings) ofPlainPower(v float64, c m.Cue) {
	role := m.Power
	if c.Has(m.SaysEIRP) {
		role = m.EIRP
	} else if c.Has(m.SaysERP) {
		role = m.ERP
	}
	if v < highestLevel {
		rs.add(role, m.DBm, m.Likely)
	}
	if v > 0 {
		rs.add(role, m.Milliwatt, m.Likely)
		rs.add(role, m.Watt, m.Possible)
		rs.contrary(m.ExclusionValue, m.None)
	}
}

func (rs *readings) ofFactor(v float64, c m.Cue) {
	switch {
	case v < 0:
		rs.add(m.Duty, m.DB, m.Likely)
	case v < 1 || v == 1 && c.Has(m.SaysDuty):
		rs.add(m.Duty, m.None, m.Sure)
		if v == 1 || !c.Has(m.SaysDuty) {
			rs.add(m.ScaleFactor, m.None, m.Likely)
		}
	case v < 5:
		rs.add(m.ScaleFactor, m.None, m.Sure)
	case c.Has(m.SaysDuty) && v <= 100:
		rs.add(m.Duty, m.Percent, m.Likely)
	}
}

func (rs *readings) ofPlainLimit(l *label) {
	if l.cues.Has(m.SaysResult) && !l.compared { // "value or threshold"
		rs.add(m.ExclusionValue, m.None, m.Sure)
	}
	if l.cues.Has(m.SaysPower) {
		rs.add(m.PowerLimit, m.Milliwatt, m.Likely)
		rs.contrary(m.ExclusionLimit, m.None)
	}
	rs.add(m.ExclusionLimit, m.None, m.Sure)
	rs.add(m.RatioLimit, m.None, m.Sure)
	rs.add(m.SPLSRLimit, m.None, m.Likely)
	rs.add(m.DensityLimit, m.MilliwattPerCm2, m.Likely)
	rs.add(m.SARLimit, m.WattPerKg, m.Possible)
	rs.add(m.PowerLimit, m.Milliwatt, m.Possible)
	rs.add(m.DensityLimit, m.WattPerM2, m.Possible)
	rs.add(m.FieldLimit, m.VoltPerM, m.Possible)
	if !l.compared { // labs call the exclusion value itself a threshold
		rs.add(m.ExclusionValue, m.None, m.Likely)
		rs.contrary(m.Ratio, m.None)
	}
}

func (rs *readings) ofResult() {
	rs.add(m.ExclusionValue, m.None, m.Likely)
	rs.add(m.Density, m.MilliwattPerCm2, m.Likely)
	rs.add(m.ExclusionLimit, m.None, m.Likely)
	rs.add(m.Ratio, m.None, m.Possible)
	rs.add(m.SAR, m.WattPerKg, m.Possible)
	rs.add(m.Density, m.WattPerM2, m.Possible)
	rs.add(m.Sum, m.None, m.Possible)
	rs.add(m.PowerLimit, m.Milliwatt, m.Possible)
	rs.add(m.EIRP, m.Milliwatt, m.Possible)
	rs.add(m.SARLimit, m.WattPerKg, m.Possible)
	rs.add(m.EField, m.VoltPerM, m.Possible)
}

// highestLevel is in dBm. No device in these reports has more.
const highestLevel = 70

// guesses returns what a number could be by its size alone.
func guesses(v, step float64, doubt m.Doubt) readings {
	var rs readings
	if isChannel(v) {
		rs.add(m.Frequency, m.Megahertz, doubt)
	}
	if step < 0.1 && isChannel(v*1000) {
		rs.add(m.Frequency, m.Gigahertz, doubt)
	}
	if v > 0 && math.Mod(v, 5) == 0 && v <= 200 {
		rs.add(m.Distance, m.Millimetre, doubt)
		rs.add(m.Distance, m.Centimetre, doubt)
	}
	if v > -60 && v < 45 && step >= 0.001 {
		rs.add(m.Power, m.DBm, doubt)
	}
	if v > -12 && v < 25 && step >= 0.001 {
		rs.add(m.Gain, m.DBi, doubt)
	}
	if v <= 0 || v > 1e5 {
		return rs
	}
	rs.add(m.Power, m.Milliwatt, doubt)
	if v > 0.1 && v < 400 {
		rs.add(m.Gain, m.Numeric, doubt)
	}
	for _, derived := range [...]m.Reading{
		{Role: m.ExclusionValue}, {Role: m.ExclusionLimit}, {Role: m.Density, Unit: m.MilliwattPerCm2},
		{Role: m.EIRP, Unit: m.Milliwatt}, {Role: m.EIRP, Unit: m.DBm}, {Role: m.DensityLimit, Unit: m.MilliwattPerCm2},
		{Role: m.Ratio}, {Role: m.Sum}, {Role: m.PowerLimit, Unit: m.Milliwatt}, {Role: m.Density, Unit: m.WattPerM2},
	} {
		rs.contrary(derived.Role, derived.Unit)
	}
	return rs
}

// guessesInSARReport returns what a small number in a table of such a report could be.
func guessesInSARReport(v float64, usual readings) readings {
	const highestSAR, highestFactor = 8, 3
	if v <= 0 || v > highestSAR {
		return usual
	}
	rs := readings{{Role: m.SAR, Unit: m.WattPerKg, Doubt: m.Possible}}
	if v >= 1 && v < highestFactor {
		rs.add(m.ScaleFactor, m.None, m.Possible)
	}
	rs.contrary(m.Sum, m.WattPerKg)
	rs.contrary(m.ExclusionValue, m.None)
	return rs
}

// isChannel tells whether a number is, in MHz, in the spectrum where most devices send.
func isChannel(v float64) bool {
	return v >= 300 && v <= 470 || v >= 600 && v < 1000 || v >= 1700 && v <= 2700 || v >= 3300 && v <= 3980 || v >= 5150 && v <= 7125
}
