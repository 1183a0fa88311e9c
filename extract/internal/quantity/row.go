package quantity

import (
	"math"
	"slices"
	"strings"

	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// rowCues are the cues that a row's label lends to all its values.
const rowCues = m.SaysBody | m.SaysExtremity | m.SaysGeneral | m.SaysOccupational | m.SaysFCC | m.SaysISED | m.SaysEU | m.SaysUncertainty

const summaryCues = m.SaysSum | m.SaysLimit | m.SaysSimultaneous | m.SaysMargin

// sumsUp spots the label of a row that holds the total, limit, margin or maximum of the others.
func (c *cell) sumsUp() bool {
	words := len(c.tokens)
	switch summary := c.Cues & summaryCues; {
	case c.Cues.Has(m.SaysMaximum|m.SaysAllowed) && words <= 2, c.Topics.Has(m.OnExpanded), c.tokens.At(words-1).Cues.Has(m.SaysLimit) && !c.hasUnit:
		return true
	case summary == m.SaysLimit:
		return words <= 4 && !c.hasUnit
	default:
		return summary != 0 && words <= 8
	}
}

// fullestRow counts the values in the table's first row, which a row of sums has fewer of.
func (t *tableReader) fullestRow() int { return t.count(t.firstRecord, numbers) }

// subjectOf joins the labels of a row, and of the group that it is in.
func (t *tableReader) subjectOf(row int) (*m.Subject, m.Cue, m.Topic) {
	var name token.Stream
	var cues m.Cue
	var topics m.Topic
	total, hasValues := false, false
	if t.caption != nil {
		name, cues = append(name, t.caption.tokens...), t.caption.Cues&rowCues
	}
	for column := range t.columns {
		c := t.at(row, column)
		if c.kind == blank && t.names[column] != nil && !total {
			c = t.names[column]
		}
		hasValues = hasValues || c.kind == numbers && c.tokens[0].Step < 1 // what follows them is a remark, such as "below limit"
		isBand := c.kind == numbers && c.tokens[len(c.tokens)-1].Unit == m.Gigahertz && !t.headings[column].cues.Has(m.Heads)
		if _, isClaim := claimIn(c, &t.headings[column]); c.kind != words && !isBand || isClaim || len(c.tokens) > 2*longestTitle ||
			column > 0 && c == t.at(row, column-1) || c.startsWithValue() && !c.Topics.Has(m.OnExpanded) {
			continue
		}
		t.names[column] = c
		if name, cues, topics = append(name, c.tokens...), cues|c.Cues&rowCues, topics|c.Topics; t.kind == m.Verification {
			cues |= c.Cues & (m.SaysMeasured | m.SaysTarget)
		}
		if t.transposed && c.Cues&m.Heads == m.SaysUnrelated && c.Radios == 0 { // a column headed "Uncertainty" or "Notes"
			topics |= m.OnEquipment
		}
		if summary := c.Cues & summaryCues; c.sumsUp() && !hasValues || c.Radios != 0 && addsNames(c) && t.count(row, numbers) < t.fullestRow()-1 {
			cues, total, t.names[column] = cues|summary|c.Cues&m.SaysMaximum, true, nil
			if c.Cues.Has(m.SaysAllowed) {
				cues |= m.SaysLimit
			}
			if summary == m.SaysSimultaneous || addsNames(c) {
				cues |= m.SaysSum
			}
		}
	}
	s := subjectIn(name, true)
	if s == nil {
		return t.title, cues, topics
	}
	if s.Total = total; s.Radios == 0 && !total && t.title.Radios != 0 {
		s.Radios, s.Words, s.IsLent = t.title.Radios, append(s.Words, t.title.Words...), true
	}
	return s, cues, topics
}

// setIdleTotalsAside spots a last row that adds up every column, as a spreadsheet does: frequencies and distances too.
func (t *tableReader) setIdleTotalsAside() {
	last := t.content.Records[t.first+t.rows-1].Members
	if len(last) == 0 || !t.content.Quantities[last[0].Quantity].Subject.Total {
		return
	}
	isIdle := slices.ContainsFunc(last, func(member m.Member) bool {
		q, sum := &t.content.Quantities[member.Quantity], 0.0
		for i := member.Quantity - 1; i >= 0 && t.content.Quantities[i].Record != m.Absent && t.content.Quantities[i].Table == q.Table; i-- {
			if t.content.Quantities[i].Series == q.Series {
				sum += t.content.Quantities[i].Value
			}
		}
		return len(q.Readings) > 0 && q.Readings[0].Role.Is(m.Frequency|m.Distance|m.AnyLimit) && t.rows-t.firstRecord > 2 && math.Abs(sum-q.Value) <= min(q.Step, q.Value/50)
	})
	for i := 0; isIdle && i < len(last); i++ {
		q := &t.content.Quantities[last[i].Quantity]
		isRatio := func(above m.Member) bool { // ratios do add up
			o := &t.content.Quantities[above.Quantity]
			return o.Series == q.Series && len(o.Readings) > 0 && o.Readings[0].Role == m.Ratio
		}
		if !slices.ContainsFunc(t.content.Records[q.Record-1].Members, isRatio) {
			q.Readings = nil
		}
	}
}

// claimIn reads "Pass", "Fail", or a "Yes" or "No" whose question stands in the heading.
func claimIn(c *cell, h *heading) (m.Claim, bool) {
	if c.kind != words || len(c.tokens) > 5 {
		return m.Claim{}, false
	}
	claim := m.Claim{Span: c.tokens[0].Span(), Tier: h.cues & tiers, Terse: !c.Grammar.Has(vocabulary.Required | vocabulary.Pass | vocabulary.Fail)}
	negated := c.Grammar.Has(vocabulary.Negation)
	switch {
	case c.Grammar.Has(vocabulary.Required):
		claim.Passes = negated
	case c.Grammar.Has(vocabulary.Pass):
		claim.Passes = !negated
	case c.Grammar.Has(vocabulary.Fail), claim.Tier != 0 && strings.EqualFold(c.tokens[0].Text, "above"):
		claim.Terse = false
	case claim.Tier != 0 && c.tokens[0].Grammar.Has(vocabulary.Below):
		claim.Passes, claim.Terse = true, false
	case len(c.tokens) > 1 || !negated && !c.Grammar.Has(vocabulary.Yes):
		return claim, false
	case h.grammar.Has(vocabulary.Required) || h.cues.Has(m.SaysSAR) && !h.cues.Has(m.SaysExclusion|m.SaysLimit):
		claim.Passes = negated
	default:
		claim.Passes = !negated
	}
	return claim, true
}
