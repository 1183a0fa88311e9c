package filing

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// omission is a range that is tested or granted, and that none of the exhibit's transmitters is in.
type omission struct {
	*comparer
	fact *Fact
}

var omissionEvidence = evidence.Declare(
	evidence.Base[omission]("filing.omitted", 1, "a radio that has no transmitter in the exhibit is left out"),
	evidence.Flag("filing.omitted-sends", 4, "its document is about a transmitter", func(o omission) bool { return o.fact.Doc.cover.has(ofTransmitting) }),
	evidence.Flag("filing.omitted-receiver", -7, "it may be tested only as a receiver", func(o omission) bool {
		if o.fact.Doc.Kind == kind.Grant {
			return o.fact.label.has(ofReceiver)
		}
		return o.fact.Doc.cover.has(ofReceiver) && !o.fact.Doc.cover.has(ofTransmitting)
	}),
	evidence.Flag("filing.omitted-module", -6, "it is a module's, and the device may not use it", func(o omission) bool { return o.fact.Doc.isForeign }),
	evidence.Flag("filing.omitted-described", -5, "the report that describes it seems to test another", func(o omission) bool {
		return o.fact.Doc.Kind != kind.Grant && !o.isTested()
	}),
	evidence.Flag("filing.omitted-has-power", -7, "the exhibit gives a power for it, though no result was recognised", omission.hasPower),
	evidence.Flag("filing.omitted-beside-results", -4, "the exhibit speaks of it beside its results", omission.isNamedBesideResults),
	evidence.Flag("filing.omitted-unread", -7, "the exhibit's results could not all be read", func(o omission) bool {
		return slices.ContainsFunc(o.exhibits, func(d *Document) bool {
			return len(d.sheet.Transmitters) == 0 || len(d.sheet.Pictures) > 0 || len(d.Gaps) > 0
		})
	}),
	evidence.Flag("filing.omitted-own-section", -8, "its test report has a section on exposure of its own", func(o omission) bool {
		return !o.fact.Doc.IsExhibit && len(o.fact.Doc.sheet.Transmitters) > 0
	}),
	evidence.Flag("filing.omitted-allocation", -4, "the range may be quoted from the rules", func(o omission) bool { return o.fact.isAllocation() }),
)

// isTested tells whether a report keeps coming back to the radio, by its name or its frequencies.
func (o omission) isTested() bool {
	const fewest = 4
	d, count := o.fact.Doc, 0
	if !slices.ContainsFunc(d.believed(Frequency), func(f *Fact) bool { return !f.radio.mayBe(o.fact.radio) }) {
		return true // it describes no other
	}
	if named := o.fact.radio.technology; named != 0 && d.radio.technology != 0 {
		return named&d.radio.technology != 0
	}
	for id := range d.sheet.Entries {
		if e := d.sheet.At(id); isCarrier(e) && o.fact.frequency.Contains(rangeOf(e).High) {
			count++
		}
	}
	return count >= fewest
}

func (o omission) hasPower() bool {
	return slices.ContainsFunc(o.exhibits, func(d *Document) bool {
		return slices.ContainsFunc(d.believed(Power), func(f *Fact) bool {
			return f.isNamed && f.radio.mayBe(o.fact.radio) && d.page(f.Span) >= d.firstResultPage() && (f.radio.technology != 0 || !f.Used)
		})
	})
}

// isNamedBesideResults does not count the name of a technology that is assessed in another band.
func (o omission) isNamedBesideResults() (found bool) {
	sought := o.fact.radio.technology
	for _, a := range o.radios {
		sought &^= a.technology & (wifi | cellular)
	}
	isUpperWiFi := o.fact.frequency.Low > 4900
	for _, d := range o.exhibits {
		first := d.firstResultBlock()
		eachText(d.Document, func(at m.Span, text string) {
			if at.Block >= first && !found {
				w := wordsOf(text)
				found = technologiesIn(w)&sought != 0 || isUpperWiFi && w.has(ofUpperWiFi)
			}
		})
	}
	return found
}

func (d *Document) firstResultBlock() int {
	if len(d.sheet.Transmitters) == 0 {
		return 0
	}
	return d.sheet.Transmitters[0].Site.Span.Block
}

// firstResultPage is the page before the first result, where a table of powers may start.
func (d *Document) firstResultPage() int {
	if len(d.sheet.Transmitters) == 0 {
		return 0
	}
	return d.page(d.sheet.Transmitters[0].Site.Span) - 1
}

// findOmissions looks for the radios that are tested or granted, but not assessed.
func (c *comparer) findOmissions() {
	if len(c.radios) == 0 {
		return
	}
	var missing []*Fact
	var checks []Check
	for _, f := range c.sources(Frequency) {
		isAssessed := slices.ContainsFunc(c.radios, func(a *assessed) bool { return a.covers(f.radio) })
		if isAssessed || f.Doc.Kind != kind.RadioReport && f.Doc.Kind != kind.Grant {
			continue
		}
		itemised := evidence.Tally{Weights: c.tally.Weights, Itemised: true}
		check := Check{State: ws.Mismatch, Quantity: Omission, Radio: f.radio.String(), Stated: c.radios[0].site.place(), Source: f.place()}
		check.Stated.Number, check.Stated.Text, check.Stated.Unit = nil, "not assessed", ""
		if weight := omissionEvidence.Weigh(&itemised, omission{c, f}); f.weight.Chance()*weight.Chance() < sure {
			check.State, check.Reason = ws.Unchecked, reasonAgainst(&itemised, "no result was found for this radio")
		}
		switch i := slices.IndexFunc(missing, func(o *Fact) bool { return o.radio.mayBe(f.radio) }); {
		case i < 0:
			missing, checks = append(missing, f), append(checks, check)
		case check.State > checks[i].State:
			missing[i], checks[i] = f, check
		}
	}
	for i := range checks {
		c.keep(missing[i].radio, &checks[i])
		if c.enterUnassessed(missing[i].radio); checks[i].State == ws.Mismatch {
			c.reportOmission(checks[i])
		}
	}
}

// covers is mayBe for a whole range, of which the exhibit may give one channel, far from the end, or a band that holds it.
func (a *assessed) covers(r Radio) bool {
	const widestBand = 1.13
	isSameFamily := a.technology&r.technology&(wifi|cellular) != 0
	return a.mayBe(r) || isSameFamily && (a.apart(r) == 1 || !a.isOtherBand(r) && a.apart(r) <= widestBand)
}

func (c *comparer) reportOmission(check Check) {
	verb := "tested"
	if check.Source.Doc.Kind == kind.Grant {
		verb = "granted"
	}
	c.report(&Finding{
		Check: check, Rule: catalog.FilingRadio, Severity: catalog.Error,
		Message:     fmt.Sprintf("%s is %s at %s (%s), but the exhibit does not assess it", check.Radio, verb, check.Source.Text, check.Source.where()),
		VerdictText: "The conclusion does not cover this radio, alone or together with the others.",
	})
}
