package quantity

import (
	"regexp"
	"strings"

	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// kindOf tells what a table is about, by the words in it and above it.
func kindOf(cells []cell, caption *heading) m.TableKind {
	var cues m.Cue
	var topics m.Topic
	inShares, inWattsPerKg, isOfDevice, dates := false, false, false, 0
	for i := range cells {
		c := &cells[i]
		if len(c.tokens) > 2*longestTitle {
			continue // a note
		}
		cues, topics = cues|c.Cues, topics|c.Topics
		if isDate(c.Text.Content) {
			dates++
		}
		for j := range c.tokens {
			unit := c.tokens[j].Unit
			inShares, inWattsPerKg = inShares || unit == m.Percent, inWattsPerKg || unit == m.WattPerKg
			isOfDevice = isOfDevice || unit == m.DBm || unit == m.DBi || unit.Dimension() == m.OfDensity
		}
	}
	isSAR := inWattsPerKg || cues.Has(m.SaysSAR)
	switch {
	case topics.Has(m.OnCoefficient) && topics.Has(m.OnExpanded) && !isOfDevice,
		(cues | caption.cues).Has(m.SaysUncertainty) && !isOfDevice && (topics.Has(m.OnCoefficient) || inShares && !isSAR || !cues.Has(m.SaysLimit|m.SaysResult|m.SaysGain)):
		return m.Budget
	case isSAR && !cues.Has(m.SaysTuneUp) && (topics | caption.topics).Has(m.OnSystemCheck),
		(isSAR || caption.topics.Has(m.OnSystemCheck) && !isOfDevice) && topics.Has(m.OnNormalised),
		isSAR && topics.Has(m.OnDeviation) && cues.Has(m.SaysTarget) && !cues.Has(m.SaysTuneUp), topics.Has(m.OnTissue) && !isOfDevice && !isSAR:
		return m.Verification
	case (topics.Has(m.OnEquipment) || dates > 2 && !cues.Has(m.SaysMeasured|m.SaysResult)) && !isOfDevice && !isSAR && !cues.Has(m.SaysGain|m.SaysLimit):
		return m.Equipment
	}
	return m.OfDevice
}

var date = regexp.MustCompile(`^(\d\d?[-./ ](\d\d?|[A-Za-z]{3,9})[-./ ]20\d\d|20\d\d[-./]\d\d[-./]\d\d|\d\d[-/]20\d\d)$`)

func isDate(text string) bool {
	return len(text) >= len("02/2022") && strings.Contains(text, "20") && date.MatchString(text)
}

// caption reads the short line that stands before a table as a heading.
func (f *finder) caption() *heading {
	startsLine := func(i int) bool {
		return f.prose[i].Gap == token.Paragraph || f.prose[i].Gap == token.Line && f.prose.At(i-1).Kind == token.Stop
	}
	from := len(f.prose)
	for from > 0 && len(f.prose)-from <= 2*longestTitle && (from == len(f.prose) || !startsLine(from)) {
		from--
	}
	h := &heading{}
	if line := f.prose[from:]; len(line) > 0 && startsLine(from) {
		h.takeUnits(line)
		for i := range line {
			h.cues, h.topics = h.cues|line[i].Cues&^m.SaysUnrelated, h.topics|line[i].Topics
		}
	}
	return h
}

// completion is what a row's label, a table's corner or its caption adds to a heading.
type completion struct {
	cues   m.Cue
	topics m.Topic
	unit   m.Unit
}

// headingFor returns the heading of a cell. One that names no unit, such as "Top edge" or "Value",
// is completed by the row, the table's corner, its caption or the sum beside it, whichever first has one.
func (t *tableReader) headingFor(row, column int) *heading {
	h := &t.headings[column]
	if t.at(row, column).kind != numbers || t.kind != m.OfDevice {
		return h
	}
	const standsAlone = m.Heads &^ (m.SaysResult | m.SaysLimit | m.SaysSum | m.SaysSAR | m.SaysField)
	var more completion
	corner := &t.headings[0]
	switch {
	case len(h.units) > 0 && !h.cues.Has(m.Heads) && h.units[0].Dimension() == m.OfSAR && column > 0 && corner.cues.Has(m.SaysSAR):
		more = completion{corner.cues, corner.topics, h.units[0]}
	case len(h.units) == 0 && h.cues.Has(m.AnyPowerCue) && !h.cues.Has(standsAlone&^m.AnyPowerCue) && t.above.givesUnitOfPower():
		more = completion{cues: h.cues, unit: t.above.units[0]}
	case len(h.units) > 0 || h.cues.Has(standsAlone) && !h.isSymbol:
		return h
	default:
		more = t.rowUnit(row)
	}
	for _, other := range [...]*heading{corner, t.above} {
		isOwn := other == corner && t.holdsNumbers(0) || h.cues.Has(m.SaysResult) || h.cues.Has(m.SaysLimit) && !other.cues.Has(m.SaysField|m.SaysSAR)
		if more.unit == m.None && len(other.units) > 0 && other.units[0].Dimension() != m.OfRate && !isOwn && (!h.isSymbol || other.cues.Has(m.SaysField)) {
			more = completion{other.cues, other.topics, other.units[0]}
		}
	}
	if more.unit == m.None && !h.cues.Has(m.Heads) {
		more = t.unitOfSum(column)
	}
	if more.unit == m.None {
		return h
	}
	if !h.isSymbol {
		more.cues |= h.cues
	}
	if h.completed[more] == nil {
		if h.completed == nil {
			h.completed = map[completion]*heading{}
		}
		h.completed[more] = &heading{
			cues: more.cues, topics: h.topics | more.topics, grammar: h.grammar, units: []m.Unit{more.unit},
			subject: h.subject, names: h.names, quantities: h.quantities,
		}
	}
	return h.completed[more]
}

// givesUnitOfPower spots a caption such as "Conducted power (unit: dBm)".
func (h *heading) givesUnitOfPower() bool {
	return len(h.units) == 1 && h.units[0].Dimension() == m.OfPower && (h.cues.Has(m.AnyPowerCue) || h.isSetOff && !h.cues.Has(m.Heads))
}

// unitOfSum returns the unit of the sum that follows a column, and that its terms must have too.
func (t *tableReader) unitOfSum(column int) completion {
	for _, h := range t.headings[column+1:] {
		if h.cues.Has(m.SaysSum) && len(h.units) > 0 && !h.units[0].IsLog() {
			return completion{cues: h.cues & (m.SaysSAR | m.SaysDensity), unit: h.units[0]}
		} else if h.cues.Has(m.Heads) {
			break
		}
	}
	return completion{}
}

// rowUnit returns the unit that stands free in a row's labels, with the quantity that they name.
func (t *tableReader) rowUnit(row int) (more completion) {
	for column := range t.columns {
		c := t.at(row, column)
		if c.kind != words || len(c.tokens) > longestTitle {
			continue
		}
		var h heading
		h.takeUnits(c.tokens)
		if more.cues, more.topics = more.cues|(c.Cues|c.Symbol)&^m.SaysUnrelated, more.topics|c.Topics; len(h.units) > 0 && h.units[0].Dimension() != m.OfRate {
			more.unit = h.units[0]
		}
	}
	return more
}
