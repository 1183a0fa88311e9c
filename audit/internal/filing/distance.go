package filing

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/kind"
	"rfaudit/rules"
)

const (
	// touching is the distance, in millimetres, that the rules put in for any smaller one.
	touching = 5
	// inchSlack allows for a distance that is converted: 8 inches are 20 cm.
	inchSlack = 1.05
)

// traceDistances holds the distance of the evaluation against each one that the user is told to keep.
func (c *comparer) traceDistances() {
	claims := c.evaluatedDistances()
	if len(claims) == 0 {
		return
	}
	var seen []*Fact
	isReported := false
	for _, f := range c.sources(Distance) {
		if slices.ContainsFunc(seen, func(o *Fact) bool {
			return o.Doc == f.Doc && max(o.Base(), f.Base()) <= inchSlack*min(o.Base(), f.Base())
		}) {
			continue
		}
		seen = append(seen, f)
		stated := nearestDistance(claims, f.Base())
		check := Check{State: ws.Verified, Quantity: Distance, Stated: stated.place(), Source: f.place()}
		switch {
		case stated.value <= max(f.Base(), touching)*inchSlack:
		case f.weight.Chance() < sure || f.Doc.isForeign || len(stated.transmitters) == 0:
			check.State, check.Reason = ws.Unchecked, "the figures differ, but it is not certain that both are this device's separation from a person"
		default:
			if check.State = ws.Mismatch; !isReported {
				c.reportDistance(check, stated, f)
			}
			isReported = true
		}
		c.Checks = append(c.Checks, check)
	}
	if len(seen) == 0 {
		c.Checks = append(c.Checks, Check{
			State: ws.Unchecked, Quantity: Distance, Stated: claims[0].place(), Reason: "no manual or grant was found to give a separation distance",
		})
	}
}

// evaluatedDistances returns the greatest distance that a radio needs to pass or, for a SAR report, all that it tests at.
func (c *comparer) evaluatedDistances() (all []*claim) {
	var greatest *claim
	for _, a := range c.radios {
		var least *claim
		for _, stated := range a.distances {
			if least == nil || stated.value < least.value {
				least = &claim{Fact: stated.Fact, value: stated.value}
			}
		}
		for _, stated := range a.distances {
			least.transmitters = append(least.transmitters, stated.transmitters...)
		}
		greatest = higher(greatest, least)
	}
	if greatest != nil && greatest.Doc.Kind != kind.SARReport {
		return []*claim{greatest}
	}
	for _, d := range c.exhibits {
		for _, f := range d.believed(Distance) {
			all = append(all, &claim{Fact: f, value: f.Base()})
		}
	}
	return all
}

// nearestDistance returns the greatest claim that is within a distance, or else the least.
func nearestDistance(claims []*claim, distance float64) *claim {
	best := claims[0]
	for _, c := range claims {
		if within := distance * inchSlack; best.value > within && c.value < best.value || c.value <= within && c.value > best.value {
			best = c
		}
	}
	return best
}

func (c *comparer) reportDistance(check Check, stated *claim, source *Fact) {
	f := &Finding{Check: check, Rule: catalog.FilingDistance, Severity: catalog.Error}
	f.Message = fmt.Sprintf("exposure is assessed at %s, but a person may be as near as %s (%s)", check.Stated.Text, check.Source.Text, check.Source.where())
	f.reassess(stated.transmitters, func(s *rules.Source) { s.Distance = rules.Millimetres(max(source.Base(), touching)) })
	c.report(f)
}
