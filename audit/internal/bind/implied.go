package bind

import (
	"math"
	"slices"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// implied adds the values that a report may take for granted to those that it states.
func (q *query) implied(stated []*graph.Term, in relation.Input) []*graph.Term {
	assume := func(value float64, doubt m.Doubt, cost int16) []*graph.Term {
		return append(stated, q.term(graph.Term{Value: value, Doubt: doubt, Cost: cost, Reading: m.Reading{Role: in.Roles, Unit: in.Unit}}))
	}
	isFirm := func(t *graph.Term) bool { return t.Doubt <= m.Likely }
	if in.Roles == m.Frequency {
		for i, f := range q.usualFrequencies(slices.ContainsFunc(stated, isFirm)) {
			stated = assume(f, m.Possible, 3+int16(min(i, 2)))
		}
		return stated
	}
	// Taking the usual value in spite of a stated one is fine only where that is the stricter choice.
	contradicted := slices.ContainsFunc(stated, func(t *graph.Term) bool {
		if in.Roles == m.Gain {
			return t.Value >= in.Implied && t.Node != nil && !t.Node.Bare
		}
		return t.Value == in.Implied || isFirm(t) && (t.Value < in.Implied && t.Value >= float64(rules.MinDistance) || in.Roles == m.TestRange)
	})
	switch {
	case in.Implied == 0 || contradicted:
		return stated
	case in.Roles == m.Gain && len(stated) > 0 && q.wanted.Is(m.AnyResult): // a gain under 0 dBi is often left out
		return assume(in.Implied, m.Possible, 3)
	case in.Roles == m.Gain:
		return assume(in.Implied, m.Remote, 3)
	case in.Roles == m.TestRange:
		return assume(in.Implied, m.Likely, 2)
	}
	if q.proven == in.Implied {
		return assume(in.Implied, m.Likely, 2)
	}
	return assume(in.Implied, m.Possible, 2)
}

// usualFrequencies returns the edges of the band that the target's radio is named for,
// or the frequencies that stand for the 2.4 GHz band, which reports often leave unsaid.
func (q *query) usualFrequencies(hasStated bool) []float64 {
	var all []float64
	for _, band := range q.Bands(q.Target.Subject) {
		if band.Contains(2450) {
			all = append(all, ismBand...)
		} else {
			all = append(all, float64(band.Low), float64(band.High))
		}
	}
	if len(all) == 0 && (!hasStated || q.namesISM) && q.Target.Subject.Radios&^(m.WiFi|m.Bluetooth|m.Mesh) == 0 {
		return ismBand
	}
	return all
}

var ismBand = []float64{2480, 2402, 2450, 2462, 2412}

// Bands returns the ranges in which the radio that a subject names may transmit.
func (b *Binder) Bands(s *m.Subject) []rules.Range {
	if s.Name == "" {
		return nil
	}
	ranges, ok := b.bands[s]
	if !ok {
		band, _ := rules.LookupBand(s.Name)
		if ranges = slices.Concat(band.Transmit, band.Downlink); b.bands == nil {
			b.bands = map[*m.Subject][]rules.Range{}
		}
		b.bands[s] = ranges
	}
	return ranges
}

// Prove notes a distance from outside its row that a result has been verified with.
// While all such results agree on one, it is the report's distance.
func (b *Binder) Prove(distance float64) {
	if b.proven != 0 && b.proven != distance {
		distance = math.NaN()
	}
	b.proven = distance
}

func (b *Binder) isProven(t *graph.Term) bool {
	return t.Reading.Role == m.Distance && t.Value == b.proven && t.Node.Feeds != 0
}
