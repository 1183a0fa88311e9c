package quantity

import (
	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// isTolerance spots the 1 in "±1" and both numbers in "+1/-2".
func (r *reader) isTolerance(i int) bool {
	if r.tokens.At(i-1).Kind == token.PlusMinus {
		return true
	}
	_, end := r.tokens.UnitAfter(i)
	other := r.tokens.At(end + 1)
	return r.tokens.At(end).IsOperator('/') && other.Kind == token.Number && r.tokens[i].Text[0] == '+' && other.Text[0] == '-'
}

// largestTolerance is in dB; a larger "±" is about something else.
const largestTolerance = 6

func (r *reader) readTolerance(q *m.Quantity, i, end int) {
	if r.tokens.At(end).IsOperator('/') && r.tokens.At(end+1).Value < 0 {
		var unit m.Unit
		unit, end = r.tokens.UnitAfter(end + 1)
		q.Unit = max(q.Unit, unit)
	}
	cues := r.labelOf(max(i-1, 0), end).cues
	for j := i - 1; j >= max(0, i-6) && q.Owner == m.Absent && r.tokens[j].Kind != token.Stop; j-- {
		q.Owner = r.quantityAt(j)
	}
	if q.Owner != m.Absent {
		owner := &r.content.Quantities[q.Owner]
		if len(owner.Readings) == 0 || !owner.Readings[0].Role.Is(m.AnyPower|m.FieldStrength) {
			return
		}
	} else if !cues.Has(m.SaysTolerance|m.SaysTuneUp) && (r.cell == nil || !cues.Has(m.SaysPower)) || cues.Has(m.SaysDrift|m.SaysUnrelated|m.SaysUncertainty) {
		return
	}
	switch {
	case q.Unit == m.Percent:
		q.Readings = []m.Reading{{Role: m.Tolerance, Unit: m.Percent}}
	case (q.Unit == m.None || q.Unit == m.DB || q.Unit == m.DBm) && q.Value <= largestTolerance:
		q.Readings = []m.Reading{{Role: m.Tolerance, Unit: m.DB}}
	}
	q.Cues = m.SaysTolerance
	r.add(q, i, end)
}
