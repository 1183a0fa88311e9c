package quantity

import (
	"slices"

	"rfaudit/extract/internal/token"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// scanReach is how many tokens from the name of a scan its log goes on, each way.
const scanReach = 70

// keepOfScan leaves, of the numbers in the log of a SAR scan, those that a row of results has too:
// the frequency, the drift and the averaged SAR. The others are settings and local peaks.
func (r *reader) keepOfScan(q *m.Quantity, i int) {
	if r.cell != nil || r.content.Kind != kind.SARReport || len(q.Readings) == 0 || len(q.ResultOf) > 0 || q.Cues.Has(m.SaysSum|m.SaysLimit|m.SaysEstimated) {
		return
	}
	isLogged := false
	for j := max(0, i-scanReach); j < min(len(r.tokens), i+scanReach) && !isLogged; j++ {
		isLogged = r.tokens[j].Topics.Has(m.OnScan)
	}
	if isLogged {
		q.Hints |= m.Logged
		q.Readings = slices.DeleteFunc(q.Readings, func(as m.Reading) bool {
			return q.Bare || !as.Role.Is(m.Frequency|m.Drift) && (as.Role != m.SAR || !q.Cues.Has(m.SaysBody|m.SaysExtremity))
		})
	}
}

// isAfterScan tells whether the prose so far ends with the log of a scan.
func (f *finder) isAfterScan() bool {
	return slices.ContainsFunc(f.prose[max(0, len(f.prose)-2*scanReach):], func(t token.Token) bool { return t.Topics.Has(m.OnScan) })
}
