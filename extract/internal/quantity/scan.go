package quantity

import (
	"slices"

	"rfaudit/extract/internal/token"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// scanReach is how many tokens from the name of a scan its log goes on, each way.
// The account of a system check goes on for checkReach, and that of a liquid for tissueReach.
const scanReach, checkReach, tissueReach = 80, 45, 18

// keepOfScan leaves, of the numbers in the log of a SAR scan, those that a row of results has too:
// the frequency, the drift and the averaged SAR. The others are settings and local peaks. It also marks those of a system check.
func (r *reader) keepOfScan(q *m.Quantity, i int) {
	if r.cell != nil || r.content.Kind != kind.SARReport || r.readsTissue(q, i) || len(q.Readings) == 0 || len(q.ResultOf) > 0 || q.Cues.Has(m.SaysSum|m.SaysLimit|m.SaysEstimated) {
		return
	}
	switch {
	case r.isNear(i, scanReach, m.OnScan):
		q.Hints |= m.Logged
		q.Readings = slices.DeleteFunc(q.Readings, func(as m.Reading) bool {
			return q.Bare || !as.Role.Is(m.Frequency|m.Drift) && (as.Role != m.SAR || !q.Cues.Has(m.SaysBody|m.SaysExtremity))
		})
	case !r.isNear(i, checkReach, m.OnSystemCheck):
	case q.Unit == m.WattPerKg:
		q.Hints, q.Readings, q.Against, q.Twin = q.Hints|m.Verifying, []m.Reading{{Role: m.SAR, Unit: q.Unit}}, m.Absent, m.Absent
	case q.Unit == m.Percent && q.Step < 1:
		q.Hints, q.Readings = q.Hints|m.Verifying, []m.Reading{{Role: m.Deviation, Unit: q.Unit}}
	case q.Unit == m.Percent && !q.Cues.Has(m.SaysDuty): // the deviation that is allowed
		q.Readings = nil
	case q.Unit.Dimension() == m.OfPower:
		q.Hints |= m.Verifying
	}
}

// readsTissue marks the properties of a liquid, and their deviations, where sentences give them.
func (r *reader) readsTissue(q *m.Quantity, i int) bool {
	isProperty := (q.Unit == m.None || q.Unit == m.Other) && !q.Cues.Has(m.SaysUnrelated)
	if q.Step >= 1 || !isProperty && q.Unit != m.Percent || !r.isNear(i, tissueReach, m.OnTissue) || r.isNear(i, scanReach, m.OnScan) {
		return false
	}
	q.Hints, q.Bare, q.Against, q.Readings = q.Hints&^m.Aside|m.Verifying, false, m.Absent, []m.Reading{{Role: m.Property}}
	if !isProperty {
		q.Readings = []m.Reading{{Role: m.Deviation, Unit: q.Unit}}
	}
	return true
}

// isNear tells whether a topic comes up within so many tokens of one.
func (r *reader) isNear(i, reach int, topic m.Topic) bool {
	for j := max(0, i-reach); j < min(len(r.tokens), i+reach); j++ {
		if r.tokens[j].Topics.Has(topic) {
			return true
		}
	}
	return false
}

// isAfterScan tells whether the prose so far ends with the log of a scan.
func (f *finder) isAfterScan() bool {
	return slices.ContainsFunc(f.prose[max(0, len(f.prose)-2*scanReach):], func(t token.Token) bool { return t.Topics.Has(m.OnScan) })
}
