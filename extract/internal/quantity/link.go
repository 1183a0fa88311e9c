package quantity

import (
	"math"
	"slices"

	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// longestLink is the most tokens between two numbers that speak of the same thing.
const longestLink = 12

// link ties a quantity to the one before it, which it may restate or be compared with.
func (r *reader) link(q *m.Quantity, l *label, i, end int) {
	previous, j := m.Absent, i-1
	var between vocabulary.Meaning
	signs := 0
	for ; j >= max(0, i-longestLink); j-- {
		// A full stop ends the search, unless it is followed by a mere "That is".
		if t := &r.tokens[j]; t.Kind == token.Stop && (t.Text != ";" || r.tokens.At(j+1).Gap >= token.Line) && (i-j > 3 || between.Cues != 0 || !between.Grammar.Has(vocabulary.Copula)) {
			break
		}
		if isBandName(r.tokens, j) || isBandName(r.tokens, j-1) {
			continue
		}
		if previous = r.quantityAt(j); previous != m.Absent {
			if owner := r.content.Quantities[previous].Owner; owner != m.Absent {
				previous = owner
			}
			break
		}
		t := &r.tokens[j]
		if between.Add(t.Meaning); t.Kind == token.Operator && t.Sign != '/' && t.Text != "x" || t.Kind == token.Number || t.Kind == token.Close && t.Text == "]" {
			signs++
		}
		if t.Gap >= token.Line && (t.Capitalised() || t.Gap == token.Paragraph) && t.Kind == token.Word && t.Text != "That" {
			return
		}
	}
	startsItem := r.list.holds(i) && i > r.list.from && (i-r.list.from)%r.list.width == 0
	if previous == m.Absent || startsItem || r.tokens[i].Gap >= token.Wide && j == i-1 && r.cell == nil {
		return
	}
	p := &r.content.Quantities[previous]
	if p.OperandOf != m.Absent || len(p.Readings) == 0 {
		return
	}
	dimension := p.Unit.Dimension()
	switch {
	case l.compared && slices.ContainsFunc(r.tokens[j+1:i], func(t token.Token) bool { return t.Kind == token.Stop }):
	case l.compared:
		if dimension == m.OfLength || dimension == m.OfRate {
			return
		}
		if between.Grammar.Has(vocabulary.Conjunction) && p.Readings[0].Role.Is(m.AnyLimit) { // "< 3.0 for 1-g and < 7.5 for 10-g"
			q.Against = p.Against
			return
		}
		q.Against = previous
		if q.Unit == m.None || r.cell != nil && r.tokens.At(end-1).Kind == token.Number {
			q.Unit = comparedUnit(p)
		}
	case !l.cues.Has(m.Heads&^m.SaysChannel) && q.Unit == p.Unit && q.Unit != m.None && r.cell == nil && isNextInList(r.tokens[j+1:i]):
		l.cues |= p.Cues
	case signs == 0 && l.cues != m.SaysSum && restates(q, p, between, r.tokens[j+1:i]):
		if q.Twin = previous; q.Unit.Dimension() == m.OfField && p.Readings[0].Unit.Dimension() != m.OfField {
			p.Readings = []m.Reading{{Role: m.FieldStrength, Unit: m.DBMicrovoltPerM, Doubt: m.Likely}} // whatever its own unit says
		}
		l.cues, l.topics = l.cues&^m.SaysUnrelated|p.Cues&^m.SaysNumeric, l.topics|p.Topics
		l.firm, l.inRun, l.subject = true, false, p.Subject
		if p.Against != m.Absent {
			l.cues |= m.SaysLimit
		}
		if q.Unit == m.None && p.Readings[0].Role == m.Gain {
			l.cues |= m.SaysGain | m.SaysNumeric
		}
		if r.content.Quantities[r.quantityAt(j)].Owner != m.Absent { // "8±1 (9)" gives the maximum
			if l.cues |= m.SaysTuneUp | m.SaysMaximum; q.Unit == m.None {
				q.Unit = p.Unit
			}
		}
		q.Subject = p.Subject
	}
}

// orderTwins makes the number before the brackets the twin in "1.259 (1 dBi)", where it is the more precise.
func (r *reader) orderTwins(q *m.Quantity, i int) {
	const sharePerDecibel = 0.23
	if q.Twin == m.Absent || !q.Unit.IsLog() || r.tokens.At(i-1).Kind != token.Open || len(q.Readings) == 0 {
		return
	}
	if p := &r.content.Quantities[q.Twin]; p.Twin == m.Absent && !p.Readings[0].Unit.IsLog() && p.Value != math.Round(p.Value) && p.Step/p.Value < sharePerDecibel*q.Step && len(p.ResultOf) == 0 && (p.Readings[0].Role == m.Gain || p.Readings[0].Role == m.Power && math.Mod(q.Value, 0.5) == 0) {
		p.Twin, q.Twin, q.Cues = len(r.content.Quantities), m.Absent, q.Cues&^m.SaysNumeric
	}
}

// comparedUnit is the unit of a bare limit: that of the value compared with it, unless
// that is an exclusion value to which a unit has strayed.
func comparedUnit(value *m.Quantity) m.Unit {
	if value.Unit.Dimension() == m.OfPower && len(value.ResultOf) > 0 {
		return m.None
	}
	return value.Unit
}

// restates tells whether q is p over again, in another unit or worked out.
func restates(q, p *m.Quantity, between vocabulary.Meaning, link token.Stream) bool {
	unit := p.Readings[0].Unit
	fresh := between.Cues & m.Heads &^ p.Cues &^ m.SaysResult
	if unit.Dimension() == m.OfGain {
		fresh &^= m.SaysGain | m.SaysFactor
	}
	isOtherKind := between.Cues.Has(m.SaysMinimum|m.SaysAverage|m.SaysMeasured) && (link[0].Kind != token.Open || p.Cues.Has(m.SaysPeak|m.SaysConducted))
	if fresh != 0 || between.Radios != 0 || isOtherKind || between.Grammar.Has(vocabulary.Preposition) && len(link) < 4 {
		return false
	}
	assigned := len(link) == 1 && link[0].Kind == token.Equals
	bracketed := len(link) == 1 && link[0].Kind == token.Open
	isApart := slices.ContainsFunc(link, func(t token.Token) bool {
		return t.Gap >= token.Wide && t.Kind != token.Equals && t.Kind != token.Mark && t.Text != "x"
	})
	switch {
	case slices.ContainsFunc(link, func(t token.Token) bool { return t.Text == ";" }), len(link) == 2 && link[0].Kind == token.Close && link[1].Kind == token.Colon,
		isApart && !q.InTable() && (unit.IsLog() == q.Unit.IsLog() || q.Unit == m.None),
		len(link) == 0 && !q.InTable() && (p.Twin != m.Absent || !unit.IsLog()):
		return false
	case q.Unit == m.None && unit.Dimension() == m.OfGain && len(link) > 0:
		last := link[len(link)-1]
		return between.Cues.Has(m.SaysNumeric|m.SaysFactor) || last.Kind == token.Equals && len(link) < 3 || last.Kind == token.Open || last.Text == "x"
	case q.Unit == m.None:
		return assigned || bracketed && p.Step > 0 && !p.Bare
	case q.Unit == p.Unit:
		return assigned || bracketed && unit.Dimension() != m.OfRate
	case p.Unit == m.None && unit.Dimension() == m.Scalar:
		return q.Unit == m.Percent || assigned
	}
	isList := between.Grammar.Has(vocabulary.Conjunction) && q.Unit.IsLog() == unit.IsLog()
	return q.Unit.Dimension() == unit.Dimension() && !isList && (unit.Dimension() != m.OfRate || assigned) || assigned && q.Unit == m.DB && p.Unit == m.Percent ||
		assigned && q.Unit.Dimension() == m.OfField && !q.Unit.IsLog() && p.Value > 20
}

// isNextInList spots the tokens between two items of a list: "1 dB for LoRa, 2 dB for LTE".
func isNextInList(link token.Stream) bool {
	return slices.ContainsFunc(link, func(t token.Token) bool { return t.Kind == token.Comma || t.Text == "and" || t.Text == ";" })
}
