package quantity

import (
	"slices"

	"rfaudit/extract/internal/equation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// ruleConstants are the coefficients of the formulas for limits and estimates.
var ruleConstants = []float64{0.02619, 0.0131, 0.0128, 0.6834, 0.3417, 1.375, 0.6455, 18.75, 95.2, 95.23, 95.3, 104.7, 104.77, 104.8}

// operandReadings returns what a number inside a worked equation may be.
func operandReadings(q *m.Quantity, place equation.Place) []m.Reading {
	var rs readings
	v := q.Value
	switch unit := q.Unit; {
	case place == equation.Constant, unit == m.None && slices.Contains(ruleConstants, v), place == equation.Level && v == float64(rules.DipoleGain) && unit != m.DBi:
	case unit.Dimension() == m.OfPower:
		rs.add(m.Power, unit, m.Sure)
		rs.add(m.EIRP, unit, m.Sure)
		rs.add(m.ERP, unit, m.Likely)
		rs.add(m.PowerLimit, unit, m.Likely)
	case unit.Dimension() == m.OfLength:
		rs.add(m.Distance, unit, m.Sure)
		rs.add(m.TestRange, unit, m.Likely)
	case unit == m.DB:
		rs.ofLevel(0)
	case unit != m.None:
		rs, _ = readingsOf(q, &label{firm: true})
	case place == equation.Level:
		rs.ofLevelInFormula(v)
	case v <= 0:
	case place == equation.Rooted && v < 13:
		rs.add(m.Frequency, m.Gigahertz, m.Possible)
	case place == equation.Rooted:
		rs.add(m.Frequency, m.Megahertz, m.Possible)
	case place == equation.Squared:
		rs.add(m.Distance, m.Centimetre, m.Possible)
		rs.add(m.Distance, m.Metre, m.Possible)
	default:
		rs.ofFactorInFormula(v)
	}
	return rs
}

func (rs *readings) ofFactorInFormula(v float64) {
	rs.add(m.Power, m.Milliwatt, m.Possible)
	rs.add(m.EIRP, m.Milliwatt, m.Possible)
	rs.add(m.Gain, m.Numeric, m.Possible)
	if v >= 5 {
		rs.add(m.Distance, m.Millimetre, m.Possible)
	}
	rs.add(m.Distance, m.Centimetre, m.Possible)
	if v == 3 || v == 10 || v == 1 {
		rs.add(m.TestRange, m.Metre, m.Possible)
	} else if v < 3 {
		rs.add(m.FieldStrength, m.VoltPerM, m.Possible)
	}
	if v < 1 {
		rs.add(m.Duty, m.None, m.Possible)
	}
	if v > 0.3 && v < 2.4 && !isChannel(v*1000) {
		rs.add(m.Root, m.None, m.Possible)
	}
	if v < 7.2 {
		if v != 1 {
			rs.add(m.Frequency, m.Gigahertz, m.Possible)
		}
		rs.add(m.Distance, m.Metre, m.Possible)
		rs.add(m.EIRP, m.Watt, m.Possible)
		rs.add(m.Power, m.Watt, m.Possible)
	} else if v > 13 && v < 300 || isChannel(v) {
		rs.add(m.Frequency, m.Megahertz, m.Possible)
	}
	if v > 20 && v < 140 {
		rs.add(m.FieldStrength, m.DBMicrovoltPerM, m.Possible)
	}
}

func (rs *readings) ofLevelInFormula(v float64) {
	if v < highestLevel {
		rs.add(m.Power, m.DBm, m.Possible)
		rs.add(m.Gain, m.DBi, m.Possible)
		if v <= largestTolerance {
			rs.add(m.Tolerance, m.DB, m.Possible)
		}
		rs.add(m.EIRP, m.DBm, m.Possible)
		rs.add(m.Loss, m.DB, m.Possible)
	}
	rs.add(m.FieldStrength, m.DBMicrovoltPerM, m.Possible)
}
