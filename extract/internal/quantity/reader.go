package quantity

import (
	"math"
	"slices"

	"rfaudit/extract/internal/equation"
	"rfaudit/extract/internal/token"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// reader turns the numbers of a run of prose, or of one cell, into quantities.
type reader struct {
	*finder
	tokens token.Stream
	cell   *setting // nil in prose
	// expressions are the stream's arithmetic, and within maps a token to its expression, from 1.
	expressions []equation.Expression
	within      []int32
	// made maps a token to the quantity that it is a part of, from 1.
	made     []int32
	sentence sentence
	chains   chains
	// list is the one being read, and lists hold the quantities of each item of the earlier ones.
	list  list
	lists [][][]int
}

// setting is what a cell takes from its table.
type setting struct {
	heading *heading
	cues    m.Cue // from the row's own label
	topics  m.Topic
	kind    m.TableKind
	along   []string
	// above is the cell over it, if its unit is its row's.
	above   *cell
	subject *m.Subject
	table   int
	record  int
	records int
}

// convertedCell returns the cell that this one may give again in another unit, or nil.
func (s *setting) convertedCell() *cell {
	if s == nil || s.above == nil || s.above.to-s.above.from != 1 {
		return nil
	}
	return s.above
}

func (f *finder) read(tokens token.Stream, cell *setting) {
	if len(tokens) == 0 {
		return
	}
	marks := make([]int32, 2*len(tokens))
	r := reader{finder: f, tokens: tokens, cell: cell, within: marks[:len(tokens)], made: marks[len(tokens):]}
	if len(tokens) > 2 {
		r.expressions = equation.Find(tokens)
	}
	for n, e := range r.expressions {
		for i := e.From; i < e.To; i++ {
			r.within[i] = int32(n + 1)
		}
	}
	for from := 0; from < len(tokens); from = r.sentence.to {
		r.beginSentence(from)
		for i := from; i < r.sentence.to; i++ {
			switch {
			case r.made[i] != 0:
			case r.within[i] != 0 && r.expressions[r.within[i]-1].From == i && !r.expressions[r.within[i]-1].Symbolic:
				r.readExpression(&r.expressions[r.within[i]-1])
			case tokens[i].Kind == token.Number && !r.list.holds(i) && r.isNumbering(i):
				r.readNumber(i, m.Numbering)
			case tokens[i].Kind == token.Number:
				if !r.list.holds(i) {
					r.noteList()
					r.list = r.listAt(i)
				}
				r.readNumber(i, 0)
			}
		}
	}
	if r.noteList(); !r.inTable {
		r.tabulateLists()
	}
}

// quantityAt returns the index of the quantity that token i is a part of.
func (r *reader) quantityAt(i int) int {
	if i < 0 || i >= len(r.made) {
		return m.Absent
	}
	return int(r.made[i]) - 1
}

// start returns the quantity for the number at token i, with what its setting tells.
func (r *reader) start(i int) m.Quantity {
	t := &r.tokens[i]
	q := m.Quantity{
		Span: t.Span(), Printed: t.Text, Value: t.Value, Low: t.Value, Step: t.Step, Subject: r.title,
		Table: m.Absent, Series: m.Absent, Record: m.Absent, Records: m.Absent,
		Twin: m.Absent, Owner: m.Absent, Against: m.Absent, OperandOf: m.Absent,
		Quoted: r.sentence.quotesRule && (!r.list.holds(i) || r.list.length() < 2), Background: r.background[t.Block], Section: r.section,
	}
	if c := r.cell; c != nil {
		q.Table, q.Record, q.Records, q.Subject = c.table, c.record, c.records, c.subject
		q.Heading, q.Across = c.heading.quantities, c.heading.names
		q.Along = c.along
		if c.kind == m.Equipment {
			q.Hints |= m.Numbering
		}
	}
	return q
}

// add keeps a quantity that covers the tokens from up to end, if anything suggests a role for it.
func (r *reader) add(q *m.Quantity, from, end int) {
	if len(q.Readings) == 0 && q.OperandOf == m.Absent {
		return
	}
	if r.cell != nil {
		q.Series = r.seriesOf(q, from)
	}
	if r.cell == nil && q.Hints.Has(m.Aside) {
		q.Passage = r.passages.current
		r.content.Quantities = append(r.content.Quantities, *q)
		return
	}
	q.Passage = r.passages.place(q, r.doc.Blocks[q.Span.Block].Table != nil)
	r.content.Quantities = append(r.content.Quantities, *q)
	for i := from; i < end; i++ {
		r.made[i] = int32(len(r.content.Quantities))
	}
}

func (r *reader) readNumber(i int, hints m.Hint) {
	q := r.start(i)
	var end int
	q.Unit, end = r.tokens.UnitAfter(i)
	if shared, _ := r.tokens.UnitAfter(i + 2); q.Unit == m.None && r.within[i] == 0 && r.tokens.At(i+1).IsOperator('/') && shared == m.Gigahertz && q.Step < 1 {
		q.Unit = shared // "2.4 / 5 GHz"
	}
	if r.cell != nil && r.cell.heading.excludes(q.Unit) && r.tokens.At(i+1).Kind == token.Open && len(r.tokens.At(i+2).Text) == 1 {
		q.Unit = m.None // the mark of a footnote, such as "(m)"
	}
	if q.Hints |= hints; r.cell != nil && r.tokens.At(i-1).Kind == token.Root && q.Value > 0 { // a divisor such as √3
		q.Value, q.Low, q.Step, q.Printed = math.Sqrt(q.Value), math.Sqrt(q.Value), 0, "√"+q.Printed
	}
	if r.within[i] != 0 && !r.isNamedTerm(i, end) { // a constant of a formula, unless a unit says otherwise
		dimension := q.Unit.Dimension()
		if dimension == m.Scalar && q.Unit != m.DB && !r.isFraction(i) || r.tokens.At(i-1).IsOperator('^') || dimension == m.OfDensity && r.tokens.At(i-1).IsOperator('/') && q.Step >= 1 {
			r.readCoefficient(&q, i)
			return
		}
		q.Quoted = q.Quoted || dimension == m.OfLength || q.Unit == m.DB
	}
	if r.definesConstant(i) {
		q.Hints |= m.Constant
	}
	if r.isSetAfterFormula(i) {
		q.Quoted = false
	}
	if r.isTolerance(i) && (r.cell == nil || r.cell.kind != m.Budget) {
		r.readTolerance(&q, i, end)
		return
	}
	if end > i+1 && r.tokens[i+1].Gap >= token.Wide && r.tokens.At(end).Kind == token.Number && len(r.labelOf(i, end).units) > 0 {
		q.Unit, end = m.None, i+1 // the unit labels the next number
	}
	end = r.extend(&q, i, end)
	l := r.labelOf(i, end)
	if r.applyLabel(&q, &l, i); isIdentifier(&q) && !l.cues.Has(m.SaysGain|m.SaysFactor|m.SaysNumeric) && r.tokens.At(i-2).Unit != m.DBi {
		q.Hints |= m.Numbering
	}
	if q.Unit.Dimension() == m.OfRate && isRuleFrequency(&q) && r.cell == nil {
		q.Hints |= m.RuleEdge
	}
	if !q.Hints.Has(m.Aside) {
		if q.ResultOf = r.awaits(i); r.endsNamedSum(i) {
			q.ResultOf = r.noteNamedSum(i)
		}
		if slices.ContainsFunc(q.ResultOf, func(index int) bool { return r.content.Equations[index].AddsRatios }) {
			l.cues |= m.SaysSum
		}
		r.link(&q, &l, i, end)
		if above := r.cell.convertedCell(); above != nil && q.Twin == m.Absent {
			if p := &r.content.Quantities[above.from]; p.Unit != q.Unit && p.Unit.Dimension() == q.Unit.Dimension() && p.Unit != m.None && p.Twin == m.Absent {
				q.Twin = above.from
			}
		}
	}
	if len(q.ResultOf) == 0 && q.Twin == m.Absent && r.chainHead(i) != i {
		q.Hints |= m.AfterFormula
	}
	if l.cues.Has(m.SaysPmax) && r.content.Topics.Has(m.OnLowPower) {
		l.cues |= m.SaysLimit
	}
	if r.content.Kind == kind.SARReport && r.cell != nil {
		readInSARReport(&q, &l)
	}
	if q.Readings = r.namedReadings(&q, &l); q.Readings == nil {
		q.Readings, q.Bare = readingsOf(&q, &l)
	}
	if q.Bare && r.content.Kind == kind.SARReport && r.cell != nil && q.Step < 0.1 {
		q.Readings = guessesInSARReport(q.Value, q.Readings)
	}
	q.Cues, q.Topics = l.cues, l.topics
	r.keepOfScan(&q, i)
	r.orderTwins(&q, i)
	if l.cues&m.Heads == m.SaysUnrelated && len(q.ResultOf) == 0 && !isExposureUnit(q.Unit) {
		q.Hints |= m.Numbering
	}
	r.add(&q, i, end)
	if len(q.ResultOf) > 0 {
		r.chains.open = nil
	}
}

// isSetAfterFormula spots the value in "S = EIRP / 4πr², r = 20 cm", which is the device's own.
func (r *reader) isSetAfterFormula(i int) bool {
	name, before := r.tokens.At(i-2), r.tokens.At(i-3)
	return r.tokens.At(i-1).Kind == token.Equals && name.Symbol.Has(m.SaysDistance) && before.Kind == token.Comma && r.tokens.At(i-4).Kind == token.Close
}

// readCoefficient keeps the number that a formula with symbols starts with, as in
// "= 281.8/4πR²", if it has the digits of a value that was worked out.
func (r *reader) readCoefficient(q *m.Quantity, i int) {
	before := r.tokens.At(i - 1).Kind
	if digits := q.Value / q.Step; digits > 100 && math.Mod(digits, 10) != 0 && (before == token.Equals || before == token.Colon && r.tokens[i].Gap != token.Glued) && r.cell == nil {
		q.Readings, q.Bare = nil, true
		for _, role := range [...]m.Role{m.EIRP, m.Power, m.PowerLimit, m.ReferencePower} {
			q.Readings = append(q.Readings, m.Reading{Role: role, Unit: m.Milliwatt, Doubt: m.Possible})
		}
		r.add(q, i, i+1)
	}
}

// extend takes in the top of a range, or the rest of a fraction, and returns the token after it.
func (r *reader) extend(q *m.Quantity, i, end int) int {
	sign, next := r.tokens.At(end), end+1
	if r.isFraction(i) && r.labelOf(i, end).cues.Has(m.SaysDuty) {
		q.Value /= r.tokens[next].Value
		q.Low, q.Step = q.Value, 0
		q.Span.End = max(q.Span.End, r.tokens[next].Span().End)
		q.Printed += sign.Text + r.tokens[next].Text
		return next + 1
	}
	isSign := sign.IsOperator('-') || sign.Kind == token.Tilde || sign.Text == "to"
	if sign.Kind == token.Number && sign.Gap == token.Space && sign.Value < -q.Value && q.Value > 100 {
		isSign, next = true, end // "2402 -2480"
	}
	top := r.tokens.At(next)
	if !isSign || top.Kind != token.Number || sign.Gap >= token.Wide && r.cell == nil {
		return end
	}
	unit, after := r.tokens.UnitAfter(next)
	value, low := top.Value, q.Value
	if next == end {
		value = -value
	}
	if q.Unit != m.None && unit != m.None && q.Unit != unit {
		if unit.Dimension() != m.OfRate || q.Unit.Dimension() != m.OfRate {
			return end
		}
		low = unit.FromBase(q.Unit.ToBase(low))
	}
	if value <= low {
		return end
	}
	q.Span, q.Printed, q.Value, q.Low, q.Step = top.Span(), top.Text, value, low, top.Step
	q.Unit = max(unit, q.Unit)
	return after
}

// isFraction spots a duty cycle such as "1/4" or "1:8.3".
func (r *reader) isFraction(i int) bool {
	top, sign, bottom := r.tokens.At(i), r.tokens.At(i+1), r.tokens.At(i+2)
	return (sign.IsOperator('/') || sign.Kind == token.Colon) && bottom.Kind == token.Number && bottom.Gap == token.Glued &&
		top.Step == 1 && top.Value >= 1 && top.Value < bottom.Value && bottom.Value <= 100
}

// applyLabel gives a quantity the unit, bound and subject that its label holds.
func (r *reader) applyLabel(q *m.Quantity, l *label, i int) {
	if q.Unit == m.None {
		q.Unit = l.unitFor(r.placeInList(i))
	}
	if q.Unit == m.None && r.tokens.At(i+1).Kind == token.PlusMinus {
		if unit, _ := r.tokens.UnitAfter(i + 2); unit == m.DBm || unit == m.DB && !l.cues.Has(m.SaysGain) || unit == m.None && (!l.cues.Has(m.Heads) || l.cues.Has(m.AnyPowerCue|m.SaysTolerance)) {
			q.Unit = m.DBm
		}
	}
	if r.tokens.At(i+1).Kind == token.PlusMinus && l.cues.Has(m.SaysTolerance|m.SaysTuneUp) {
		if l.cues |= m.SaysPower; q.Unit == m.DB {
			q.Unit = m.DBm
		}
	}
	before := r.tokens.At(i - 1).Kind
	isSigned := q.Unit.IsLog() || q.Unit == m.None || q.Unit == m.Percent && r.cell != nil || l.cues.Has(m.SaysCoordinate|m.SaysMargin|m.SaysGain)
	if !isSigned && q.Value < 0 {
		q.Value, q.Low = -q.Value, math.Abs(q.Low)
		if before == token.Equals || before == token.Colon || i == 0 && r.cell != nil { // elsewhere the sign is a dash
			q.Hints |= m.Negative
		}
	}
	q.Assigned = r.cell != nil || before == token.Colon || before == token.Equals || before == token.Close || r.tokens[i].Gap == token.Wide
	switch before {
	case token.Less:
		q.Bound = m.AtMost
	case token.Greater:
		q.Bound = m.AtLeast
	default:
	}
	if r.cell == nil && l.subject != nil {
		q.Subject = l.subject
	}
}

// placeInList counts the numbers before token i in a list such as "4.7/2.95".
func (r *reader) placeInList(i int) int {
	n := 0
	for ; r.tokens.At(i-1).IsOperator('/') && r.tokens.At(i-2).Kind == token.Number; i -= 2 {
		n++
	}
	if n == 0 && r.cell != nil && r.tokens.At(i-1).Kind == token.Open && r.tokens.At(i-2).Kind == token.Number && r.tokens.At(i-3).Kind != token.PlusMinus {
		return 1
	}
	return n
}
