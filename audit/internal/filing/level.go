package filing

import (
	"cmp"
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// link is a fact with a radio that it may be about.
type link struct {
	*Fact
	// chance is that of the fact being true and about that radio.
	chance     float64
	mayBeBurst bool
}

func (a *assessed) claimOf(q Quantity) *claim {
	if q == Power {
		return a.power
	}
	return a.gain
}

// link gives each radio its facts. A fact that suits several radios is held only against those
// that cover it, if any does, since it may be theirs.
func (c *comparer) link(q Quantity, radios []*assessed) map[*assessed][]link {
	const asGood = 2 // bits
	links := map[*assessed][]link{}
	for _, f := range c.sources(q) {
		weights := make([]evidence.Bits, len(radios))
		for i, a := range radios {
			weights[i] = radioEvidence.Weigh(c.tally, pairing{f, a.Radio, len(radios) == 1 && len(c.radios) == 1})
		}
		var suited []int
		isCovered, mayBeBurst := false, false
		for i, a := range radios {
			if stated := a.claimOf(q); stated != nil && weights[i] > max(0, slices.Max(weights)-asGood) && (stated.form == field) == (f.form == field) {
				suited, isCovered, mayBeBurst = append(suited, i), isCovered || stated.excess(f) <= 1, mayBeBurst || a.technology&gsm != 0
			}
		}
		for _, i := range suited {
			a := radios[i]
			isAnothers := isCovered || mayBeBurst && q == Power && a.technology&gsm == 0
			if !isAnothers || a.claimOf(q).excess(f) <= 1 {
				links[a] = append(links[a], link{f, f.weight.Chance() * weights[i].Chance(), mayBeBurst})
			}
		}
	}
	return links
}

// sources returns the facts that inputs are held against: those of the companions, and those of
// a test report that has the exposure calculation for one of its sections.
func (c *comparer) sources(q Quantity) (all []*Fact) {
	for _, d := range c.all {
		for _, f := range d.believed(q) {
			if isOutsideExhibit := !d.IsExhibit || d.Kind == kind.RadioReport && f.Background && !f.Used; isOutsideExhibit && !d.isStray {
				all = append(all, f)
			}
		}
	}
	return all
}

// traceLevels holds the power or the gain of each radio against each document that gives one.
func (c *comparer) traceLevels(q Quantity, radios []*assessed) {
	links := c.link(q, radios)
	for _, a := range radios {
		stated := a.claimOf(q)
		if stated == nil || c.isRepeat(a, stated) {
			continue
		}
		if len(links[a]) == 0 {
			c.keep(a.Radio, &Check{
				State: ws.Unchecked, Quantity: q, Radio: a.String(), Stated: stated.place(),
				Reason: fmt.Sprintf("no other document was found to give the %s of this radio", q),
			})
		}
		var worst *shortfall
		for _, d := range c.all {
			if s := c.traceTo(d, a, stated, links[a]); s != nil && (worst == nil || s.rank() > worst.rank()) {
				worst = s
			}
		}
		if worst != nil {
			c.reportShortfall(a, worst)
		}
	}
}

// rank puts the greatest shortfall first, and a measurement before the grant that repeats it.
func (s *shortfall) rank() float64 {
	const repeats = 1.1
	if s.fact.Doc.Kind == kind.Grant {
		return s.by / repeats
	}
	return s.by
}

// isRepeat tells whether a gain of the description is the one that the calculation uses.
func (c *comparer) isRepeat(described *assessed, stated *claim) bool {
	return stated.quantity == Gain && len(stated.transmitters) == 0 && slices.ContainsFunc(c.radios, func(a *assessed) bool {
		isNamedAlike := a.technology == described.technology || described.technology == 0
		return a.gain != nil && isNamedAlike && a.mayBe(described.Radio) && isAbout(a.gain.value, stated.value)
	})
}

// traceTo adds the check of a claim against one document, and returns the shortfall if that is sure.
func (c *comparer) traceTo(d *Document, a *assessed, stated *claim, links []link) *shortfall {
	facts := make([]*Fact, len(links))
	for i := range links {
		facts[i] = links[i].Fact
	}
	own := slices.DeleteFunc(slices.Clone(links), func(l link) bool { return l.Doc != d })
	if len(own) == 0 {
		return nil
	}
	slices.SortStableFunc(own, func(x, y link) int { return cmp.Compare(stated.excess(y.Fact), stated.excess(x.Fact)) })
	check := Check{State: ws.Verified, Quantity: stated.quantity, Radio: a.String(), Stated: stated.place()}
	defer c.keep(a.Radio, &check)
	covered := slices.IndexFunc(own, func(l link) bool { return stated.excess(l.Fact) <= 1 })
	if covered < 0 {
		covered = len(own)
	}
	const mostWeighed = 20 // of the highest; each is weighed against all the others
	for _, l := range own[:min(covered, mostWeighed)] {
		s := &shortfall{claim: stated, fact: l.Fact, radio: a.Radio, by: stated.excess(l.Fact), others: facts, mayBeBurst: l.mayBeBurst}
		itemised := evidence.Tally{Weights: c.tally.Weights, Itemised: true}
		weight := shortfallEvidence.Weigh(&itemised, s)
		if l.chance*weight.Chance() >= sure {
			check.State, check.Source, check.Reason = ws.Mismatch, l.place(), ""
			return s
		}
		// A doubtful number does not stand in the way of a plain one that is covered.
		if check.Source == nil && (l.chance >= sure || covered == len(own)) {
			check.State, check.Source, check.Reason = ws.Unchecked, l.place(), reasonAgainst(&itemised, "the figures differ")
		}
	}
	if check.Source != nil {
		return nil
	}
	best := own[covered]
	if i := slices.IndexFunc(own[covered:], func(l link) bool { return l.form == stated.form }); i >= 0 && best.form != stated.form {
		best = own[covered+i]
	}
	check.Source = best.place()
	if isUnlike := (best.form == conducted) != (stated.form == conducted); isUnlike && stated.gain == 0 && !stated.isFormAssumed && !best.isFormAssumed {
		check.State, check.Reason = ws.Unchecked, "one power is conducted and the other radiated, and no gain links them"
	}
	return nil
}

// reasonAgainst words the weightiest evidence against a contradiction.
func reasonAgainst(t *evidence.Tally, doubt string) string {
	for _, reason := range t.Weights.Reading("", t.Amounts).Evidence {
		if reason.Bits < 0 {
			return doubt + ", but " + reason.Says
		}
	}
	return doubt + ", but it is not certain what the other document's figure stands for"
}

func (c *comparer) reportShortfall(a *assessed, s *shortfall) {
	stated, source := s.claim.place(), s.fact.place()
	f := &Finding{Check: Check{State: ws.Mismatch, Quantity: s.claim.quantity, Radio: a.String(), Stated: stated, Source: source}, Severity: catalog.Error}
	ratio := s.claim.ratio(s.fact.Base(), s.fact.form)
	if s.fact.form == field {
		ratio *= ratio
	}
	if f.Quantity == Power {
		verb := "measured"
		if s.fact.Doc.Kind == kind.Grant {
			verb = "granted"
		}
		f.Rule = catalog.FilingPower
		f.Message = fmt.Sprintf("%s is assessed at %s, but %s is %s (%s), which is %.2f dB more", a, s.claim.describe(s.fact), s.fact.describe(), verb, source.where(), float64(rules.Decibels(ratio)))
	} else {
		f.Rule = catalog.FilingGain
		f.Message = fmt.Sprintf("the antenna gain of %s is given as %s, but as %s in %s", a, stated.Text, source.Text, source.where())
	}
	f.reassess(s.claim.transmitters, func(source *rules.Source) { raise(source, f.Quantity, ratio) })
	if isMinor := f.Quantity == Gain && (len(s.claim.transmitters) == 0 || c.isMadeUpFor(a, ratio)); isMinor && !f.ChangesVerdict {
		f.Severity = catalog.Warning
	}
	c.report(f)
}

// isMadeUpFor tells whether a radio is assessed at so much more power than was measured that its low gain does no harm.
func (c *comparer) isMadeUpFor(a *assessed, ratio float64) bool {
	links := slices.DeleteFunc(c.link(Power, c.radios)[a], func(l link) bool { return l.form != conducted })
	return len(links) > 0 && !slices.ContainsFunc(links, func(l link) bool { return a.power.excess(l.Fact)*ratio > 1 })
}

// describe gives a claim in the form in which it is held against a fact.
func (c *claim) describe(against *Fact) string {
	text := c.place().Text
	if !isAbout(c.Base(), c.value) {
		text = ws.Short(c.value, m.DBm) + " in all"
	}
	if c.form == conducted && against.form != conducted && c.gain > 0 {
		text += " (" + ws.Short(c.value*c.gain, m.DBm) + " EIRP)"
	}
	return text
}

func (f *Fact) describe() string {
	if f.isFormAssumed || f.form == field {
		return f.place().Text
	}
	return f.place().Text + " " + f.form.String()
}
