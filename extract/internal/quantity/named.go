package quantity

import (
	"slices"

	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// steps are the roles that a label names by a topic, for numbers of some dimension.
var steps = [...]struct {
	topics    m.Topic
	dimension m.Dimension
	role      m.Role
	// usual is the unit of a number that has none.
	usual m.Unit
}{
	{m.OnNearRegion | m.OnTransition | m.OnFarRegion, m.OfLength, m.Extent, m.Metre},
	{m.OnArea, m.OfArea, m.Area, m.SquareMetre},
	{m.OnEfficiency, m.Scalar, m.Efficiency, m.None},
	{m.OnExponent, m.Scalar, m.Exponent, m.None},
	{m.OnDiameter, m.OfLength, m.Diameter, m.Metre},
	{m.OnWavelength, m.OfLength, m.Wavelength, m.Metre},
	{m.OnReferencePower, m.OfPower, m.ReferencePower, m.Milliwatt},
}

// nearestExtent, in metres, is more than most dishes measure, and less than their regions do.
const nearestExtent = 10

// namedReadings returns what a number may be if its table's kind or its label's topic says so, or else nil.
func (r *reader) namedReadings(q *m.Quantity, l *label) []m.Reading {
	var rs readings
	if r.cell != nil && r.cell.kind != m.OfDevice && q.Unit.Dimension() != m.OfRate {
		if r.cell.kind != m.Equipment {
			l.cues &^= m.SaysUnrelated
		}
		if !q.Subject.Total {
			l.cues &^= m.SaysSum // σ is the conductivity here
		}
		if r.cell.kind == m.Verification && l.topics.Has(m.OnDeviation) && r.precedesItsDeviation(q) {
			q.Unit, l.topics = m.None, l.topics&^m.OnDeviation
		}
		rs.ofVerification(q, l, r.cell.kind, slices.ContainsFunc(r.tokens, func(t token.Token) bool { return t.Unit == m.Percent }))
		return rs
	}
	isOfDish := r.content.Topics.Has(m.OnAperture)
	if isOfDish && r.cell == nil && q.Unit.Dimension() == m.OfDensity && !l.topics.Has(m.Regions) && !l.cues.Has(m.SaysLimit) {
		l.topics |= r.regionBefore(l.from)
	}
	if isOfDish && r.cell == nil && q.Unit == m.Metre && q.Assigned && q.Value > nearestExtent && !l.topics.Has(m.Regions) && l.cues.Has(m.SaysStep|m.SaysResult) && !l.cues.Has(m.SaysSafe) {
		l.topics |= r.regionBefore(l.from) &^ m.OnTransition
	}
	if q.Unit == m.None && !l.firm || l.cues.Has(m.SaysNearField) {
		return nil
	}
	if isOfDish && q.Unit == m.None && l.topics.Has(m.Regions) && r.cell != nil && q.Step < 1 && !l.cues.Has(m.SaysDistance|m.SaysGain|m.SaysLimit|m.SaysMPE) {
		rs.add(m.Density, m.MilliwattPerCm2, m.Possible)
		rs.add(m.Density, m.WattPerM2, m.Possible)
		rs.add(m.Ratio, m.Percent, m.Possible)
	}
	for _, step := range steps {
		switch isUnlabelled := q.Unit == m.None && !l.cues.Has(m.SaysGain|m.SaysDensity|m.SaysRatio); {
		case !l.topics.Has(step.topics) || q.Unit == m.DB, step.role == m.Extent && l.cues.Has(m.SaysSafe):
		case q.Unit.Dimension() == step.dimension && (q.Unit != m.None || isUnlabelled):
			rs.add(step.role, q.Unit, m.Doubt(min(len(rs), 1)))
		case isUnlabelled:
			rs.add(step.role, step.usual, m.Possible)
			if step.role == m.Area {
				rs.add(step.role, m.SquareCentimetre, m.Possible)
			}
		}
	}
	if q.Unit == m.None && l.cues&m.Heads == m.SaysCoordinate && r.content.Topics.Has(m.OnPth) && q.Step < 0.1 {
		rs.add(m.Exponent, m.None, m.Likely) // "x ="
	}
	if rs == nil && q.Unit == m.Metre && q.Step < 1 && isOfDish && !l.cues.Has(m.SaysUnrelated|m.SaysSafe) {
		doubt := m.Likely
		if q.Value <= nearestExtent && !q.Assigned && !l.topics.Has(m.OnAperture) {
			doubt = m.Possible
		}
		rs.add(map[bool]m.Role{true: m.Extent, false: m.Diameter}[q.Value > nearestExtent], q.Unit, doubt)
	}
	if rs == nil {
		return nil
	}
	// A label that quotes its formula names other steps too, and "far field" may only qualify a distance.
	others, _ := readingsOf(q, l)
	for _, other := range others {
		rs.add(other.Role, other.Unit, max(other.Doubt, m.Likely))
	}
	return rs
}

// precedesItsDeviation spots the measured value in a cell such as "41.07 (-1.04)".
func (r *reader) precedesItsDeviation(q *m.Quantity) bool {
	return r.tokens[0].Span() == q.Span && r.tokens.At(1).Kind == token.Open && r.tokens.At(2).Kind == token.Number
}

// regionBefore returns the region around a dish that the text has named last before a token.
func (r *reader) regionBefore(i int) m.Topic {
	const reach = 60
	for j := i - 1; j >= max(0, i-reach); j-- {
		if region := r.tokens[j].Topics & m.Regions; region != 0 {
			return region | m.OnTransition // which is told by the two regions that it lies between
		}
	}
	return 0
}

// ofVerification reads a number in one of the tables by which a SAR lab vouches for its measurements.
// A cell that has a share in per cent gives its deviation by that.
func (rs *readings) ofVerification(q *m.Quantity, l *label, kind m.TableKind, hasShare bool) {
	isDeviation := q.Unit == m.Percent || l.topics.Has(m.OnDeviation) && q.Unit == m.None && !hasShare
	switch {
	case kind == m.Budget && q.Unit == m.DB && (q.Step < 1 || !q.Subject.Total): // small levels add up as shares do
		rs.add(m.Uncertainty, m.None, m.Sure)
		q.Unit = m.None
	case kind == m.Equipment, q.Unit.Dimension() != m.Scalar && q.Unit != m.Other, q.Unit == m.DB:
	case kind == m.Budget && q.Subject.Total && q.Step >= 1 && q.Value == 95: // the level of confidence
		rs.add(m.Coefficient, m.None, m.Sure)
		q.Hints |= m.Constant
	case kind == m.Budget && q.Subject.Total && q.Step >= 1 && q.Value <= 3: // k
		rs.add(m.Coefficient, m.None, m.Sure)
	case kind == m.Budget && (q.Unit == m.Percent || q.Subject.Total):
		rs.add(m.Uncertainty, m.Percent, m.Sure)
	case kind == m.Budget && (l.topics.Has(m.OnCoefficient) || q.Step == 0):
		rs.add(m.Coefficient, m.None, m.Sure)
	case kind == m.Budget:
		if q.Value <= 2 {
			rs.add(m.Coefficient, m.None, m.Likely)
		}
		rs.add(m.Uncertainty, m.Percent, m.Likely)
	case isDeviation && (l.cues.Has(m.SaysLimit|m.SaysTolerance) && !l.topics.Has(m.OnDeviation) || q.Step >= 1):
		rs.add(m.Tolerance, m.Percent, m.Sure)
	case isDeviation:
		rs.add(m.Deviation, m.Percent, m.Sure)
	case l.topics.Has(m.OnTissue) || !l.cues.Has(m.SaysSAR|m.SaysFrequency) && !l.topics.Has(m.OnNormalised) && !l.cues.Has(m.SaysBody|m.SaysExtremity):
		rs.add(m.Property, m.None, m.Sure)
	case q.Step < 1:
		rs.add(m.SAR, m.WattPerKg, m.Likely)
	}
}

// readInSARReport gives a column's words the sense that they have where SAR is measured, and nothing is excluded.
func readInSARReport(q *m.Quantity, l *label) {
	switch {
	case l.cues.Has(m.SaysExclusion | m.SaysResult):
	case q.Unit == m.DBm && l.cues.Has(m.SaysAllowed): // "maximum allowed power"
		l.cues = l.cues&^(m.SaysAllowed|m.SaysLimit) | m.SaysPower | m.SaysTuneUp | m.SaysMaximum
	case q.Unit == m.None && q.Step < 0.1 && l.cues&m.Heads == m.SaysSAR && !l.topics.Has(m.OnDeviation): // "SAR1"
		q.Unit = m.WattPerKg
	}
}
