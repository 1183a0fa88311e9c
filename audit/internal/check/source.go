package check

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// bandFrequencies reports a row that is named for one band and has the frequency of another.
func (r *Result) bandFrequencies() {
	const slack = 1.04 // "GSM 850" at 850 MHz
	reported := map[column]*Finding{}
	for i := range r.Transmitters {
		t := &r.Transmitters[i]
		if len(t.Frequency.From) != 1 || !t.Site.InTable() || t.Site.Radio.Band.High == 0 {
			continue
		}
		e := t.Frequency.From[0]
		if e.Record != t.Site.Record || e.Records > 1 || !e.Subject.Own || len(r.on[e]) > 0 {
			continue
		}
		band, isNamed := rules.LookupBand(e.Subject.Name)
		if own := t.Site.Radio; own.IsOffBand() {
			band, isNamed = rules.Band{Name: "the " + own.Band.Name + " band", Transmit: []rules.Range{own.Band.Range}}, true
		}
		f := rules.Megahertz(e.Base())
		isIn := func(span rules.Range) bool { return f*slack >= span.Low && f <= span.High*slack }
		const farthest = 4 // beyond which it is rather the number of a channel
		if isNamed && !slices.ContainsFunc(slices.Concat(band.Transmit, band.Downlink), isIn) && max(f/band.Transmit[0].Low, band.Transmit[0].Low/f) < farthest {
			r.once(reported, e.Printed, &Finding{
				Rule: catalog.BandFrequency, Severity: catalog.Warning, Entry: e,
				Message: fmt.Sprintf("%s is not in %s, which transmits from %g to %g MHz", e.Stated(), band.Name, band.Transmit[0].Low, band.Transmit[len(band.Transmit)-1].High),
			})
		}
	}
}

// missingSources reports a radio that is said to transmit with the others, and is in none of the report's sums.
func (r *Result) missingSources() {
	var sum *ws.Entry
	var summed m.Radio
	for _, c := range r.Combinations {
		if c.Site != nil && (c.Members == nil || c.Site.State == ws.Mismatch) {
			return // it is not known which radios that one holds
		}
		for _, i := range c.Members {
			if kinds := r.Transmitters[i].Site.Radio.Kinds; c.Site != nil && kinds == 0 {
				return
			} else if c.Site != nil {
				sum, summed = c.Site, summed|kinds
			}
		}
	}
	for _, c := range r.Combinations {
		for _, i := range c.Members {
			if t := &r.Transmitters[i]; sum != nil && t.Site.Radio.Kinds&summed == 0 && t.Method != rules.FCCOneMilliwatt {
				summed |= t.Site.Radio.Kinds
				r.Report(&Finding{
					Rule: catalog.MissingSource, Severity: catalog.Warning, Entry: sum, Conflicts: []*ws.Entry{t.Site},
					Message: fmt.Sprintf("the sum %s leaves out the %s radio (%s), which the report says transmits at the same time", sum.Stated(), t.Site.Radio.Kinds, t.Site.Stated()),
				})
			}
		}
	}
}
