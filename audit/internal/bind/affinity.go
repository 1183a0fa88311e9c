package bind

import (
	"slices"

	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// distance ranks by place: what stands before comes first, but a table's notes stand below it.
func (q *query) distance(n *graph.Node) int {
	const far = 1 << 20
	d := q.Target.ID - n.ID
	if q.Target.InTable() {
		table := q.tables[q.Target.Table]
		d = min(max(table[0]-n.ID, n.ID-table[1]), far)
	} else if d < 0 {
		if d = -d; (n.Span.Block != q.Target.Span.Block || d > 3) && !q.g.InOneBlock(n, q.Target) {
			d += far / 4
		} else {
			d *= 3
		}
	}
	if n.Quoted || n.Background {
		d += far
	}
	if n.Bare && n.Reading.Role == 0 || n.Reading.Role == 0 && n.Best().Doubt > m.Likely {
		d += far / 2
	}
	return d
}

// affinity scores whether a number is about the same radio and channel as the target.
func (q *query) affinity(n *graph.Node) int {
	if n.Quoted || n.Bare && n.Reading.Role == 0 {
		return min(0, subjectAffinity(q.Target.Subject, n.Subject))
	}
	score := subjectAffinity(q.Target.Subject, n.Subject)
	if !q.Target.InTable() { // in prose, nearness says more than a name
		score = min(score, 0)
	}
	own, other := q.FrequencyOf(q.Record), q.FrequencyOf(n.Record)
	switch {
	case own.High == 0 || other.High == 0:
	case own == other:
		score += 3
	case own.Low <= other.High && other.Low <= own.High:
		score += 2
	case own.High > other.High*1.1 || other.High > own.High*1.1:
		score -= 4
	}
	return score
}

// FrequencyOf returns the frequencies that a record is about, or the zero Range.
func (b *Binder) FrequencyOf(record int) rules.Range {
	if record == m.Absent {
		return rules.Range{}
	}
	return b.frequencies[record]
}

func subjectAffinity(a, b *m.Subject) int {
	if a.Radios != 0 && b.Radios != 0 && a.Radios&b.Radios == 0 {
		return -6
	}
	shared := 0
	for _, word := range b.Words {
		if slices.Contains(a.Words, word) {
			shared++
		}
	}
	score := 2 * shared
	if shared > 0 && shared < len(b.Words) {
		score--
	}
	if a.Radios&b.Radios != 0 {
		score++
	}
	return score
}
