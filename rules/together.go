package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// LeastSpacing is the distance between radiators from which each may have the 1 mW exemption.
const LeastSpacing Millimetres = 20

// Apart judges two sources whose SAR adds up to more than the limit, by how far their peaks are apart.
// The ratio is rounded to two decimals, which is common practice.
func Apart(a, b Evaluation, separation Millimetres, m Mass) Evaluation {
	limit := SPLSRLimit(m)
	ratio := SPLSR(WattsPerKg(a.Value), WattsPerKg(b.Value), separation)
	e := compare(fmt.Sprintf("(%s + %s)^1.5 / %s mm = ", figure(a.Value), figure(b.Value), figure(separation)), ratio, "", limit.Value, "")
	e.Method, e.Citation, e.Unconfirmed = a.Method, "KDB 447498 D01 v06, 4.3.2 c", limit.Unconfirmed
	e.Margin, e.Working = e.Margin/1.5, strings.Join(strings.Fields(e.Working), " ")
	if rounded := math.Round(ratio*100) / 100; !e.Passes && rounded <= limit.Value {
		e.Passes, e.Margin, e.Unconfirmed = true, 0, true
		e.Working = strings.Replace(e.Working, " > ", ", rounded "+figure(rounded)+" ≤ ", 1)
	}
	return e
}

// Together judges sources that transmit at the same time, from the evaluation of each: their shares of
// their own limits must add up to 1 at most. A field counts by its square. Under the 1 mW exemption,
// sources that are LeastSpacing apart are not added; spacing is that between the closest two.
func Together(sources []Evaluation, spacing Millimetres) Evaluation {
	total, areBlanket, areSAR := 0.0, true, true
	terms := make([]string, len(sources))
	highest := 0.0
	for i, e := range sources {
		share := e.Value / e.Limit
		if e.Unit == "V/m" || e.Unit == "A/m" {
			share *= share
		}
		total, highest, terms[i] = total+share, max(highest, share), figure(share)
		areBlanket, areSAR = areBlanket && e.Method == FCCOneMilliwatt, areSAR && e.Unit == "W/kg" && e.Limit == sources[0].Limit
	}
	var e Evaluation
	switch {
	case len(sources) == 0:
		return e
	case areBlanket && spacing >= LeastSpacing:
		e = compare(fmt.Sprintf("with radiators %s mm apart, the highest is ", given(spacing)), highest, "", 1, "mW")
	case areBlanket:
		e = compare(strings.Join(terms, " + ")+" = ", total, "", 1, "mW")
		if e.Passes && total >= 1-slack { // this sum must be less than 1 mW
			e.Passes, e.Working = false, strings.Replace(e.Working, "≤", "is not under", 1)
		}
	case areSAR:
		for i := range sources {
			terms[i] = figure(sources[i].Value)
		}
		e = compare(strings.Join(terms, " + ")+" = ", total*sources[0].Limit, "", sources[0].Limit, "W/kg")
	default:
		e = compare(strings.Join(terms, " + ")+" = ", total, "", 1, "")
		e.Working = strings.Join(strings.Fields(e.Working), " ")
	}
	e.Method, e.Citation = sources[0].Method, sources[0].Citation
	// The FCC's sum of ratios has no term for a source that has only the 1 mW exemption.
	e.Unconfirmed = slices.ContainsFunc(sources, func(s Evaluation) bool { return s.Unconfirmed || !areBlanket && s.Method == FCCOneMilliwatt })
	switch {
	case areBlanket:
		e.Citation = "47 CFR 1.1307(b)(3)(ii)(A)"
	case e.Method.Regime() == FCC:
		e.Citation = "47 CFR 1.1307(b)(3)(ii)(B); KDB 447498 D01 v06, 4.3.2"
	}
	return e
}
