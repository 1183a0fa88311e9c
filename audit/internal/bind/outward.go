package bind

import (
	"slices"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

const (
	// nearest is how many different values from outside the row are tried for an input,
	// and anywhere how many for a value that only repeats another.
	nearest, anywhere = 5, 40
	// window is how many numbers of a role are looked at on each side of the target.
	window = 28
	// mostLinked is how many rows of other tables are taken for one name or frequency.
	mostLinked = 12
)

// candidate is a number outside the row, and how closely it is tied to the target.
type candidate struct {
	*graph.Node
	affinity int
	distance int
}

// outward adds inputs from the prose and the other tables, the best tied first.
func (q *query) outward(terms []*graph.Term, in relation.Input, most int) []*graph.Term {
	candidates, start := q.candidates(in), len(terms)
	if len(candidates) == 0 {
		return terms
	}
	sortByTie(candidates)
	rank, leader, rival := int16(0), candidates[0], (*candidate)(nil)
	for i, c := range candidates {
		if rival == nil && !c.Quoted && !c.Bare && c.Best().Doubt <= m.Likely && !agree(c.Node, leader.Node) {
			rival = &candidates[i]
		}
		if int(rank) >= most && rival != nil && c.affinity < leader.affinity && most == nearest {
			break
		}
		isNew := !slices.ContainsFunc(terms[start:], func(t *graph.Term) bool {
			return t.Node.Value == c.Value && t.Node.Unit == c.Unit && t.Node.Low == c.Low && t.Node.Role() == c.Role()
		})
		if !isNew && c.Owner == m.Absent || int(rank) >= most && (most == nearest || c.Value != q.Target.Value) && !isWorstCase(candidates, i) {
			continue
		}
		doubt, before := m.Possible, len(terms)
		if c.Quoted || most == nearest && q.isDisplaced(c, leader) {
			doubt = m.Remote
		}
		if terms = q.appendLeaves(terms, c.Node, in, m.Sure, 1+min(rank, 3)); len(terms) > before {
			rank++
		}
		agrees := len(terms) > before && !c.Quoted && (c.Owner != m.Absent || agree(c.Node, leader.Node))
		for _, t := range terms[before:] {
			t.Cost += int16(doubt - m.Possible)
			if agrees {
				t.Doubt = max(t.Doubt, m.Likely)
			} else {
				t.Doubt = max(t.Doubt, doubt)
			}
		}
	}
	// In prose the nearest number before wins. A table needs the only one, or one that names its radio.
	if rival != nil && rival.affinity == leader.affinity && (q.Target.InTable() || leader.InTable() || leader.ID > q.Target.ID && rival.ID > q.Target.ID) || leader.affinity < 0 {
		for _, t := range terms[start:] {
			if !q.isProven(t) {
				t.Doubt = max(t.Doubt, m.Possible)
			}
		}
	}
	return terms
}

// isDisplaced tells whether a candidate is another radio's, where the target's own passage gives one.
func (q *query) isDisplaced(c, leader candidate) bool {
	isOwn := !q.Target.InTable() && leader.Passage == q.Target.Passage && leader.ID < q.Target.ID && leader.Best().Doubt == m.Sure && !leader.Quoted
	return isOwn && c.affinity < 0 && leader.affinity >= 0 && c.Role() == leader.Role() && c.Role().Is(m.Gain|m.AnyPower)
}

// sortByTie puts the best tied first, and keeps the order of equals. It inserts from the end,
// since candidates come in reading order, which is mostly the farthest first.
func sortByTie(candidates []candidate) {
	slices.Reverse(candidates)
	for i, c := range candidates {
		for ; i > 0 && !candidates[i-1].isCloser(c); i-- {
			candidates[i] = candidates[i-1]
		}
		candidates[i] = c
	}
}

func (c candidate) isCloser(o candidate) bool {
	return c.affinity > o.affinity || c.affinity == o.affinity && c.distance < o.distance
}

// agree tells whether two nodes hold the same value, in whatever unit, or one is worked from the other.
func agree(a, b *graph.Node) bool {
	if a == b || a.Term != nil && a.Term.Uses(b) || b.Term != nil && b.Term.Uses(a) {
		return true
	}
	x, y := a.Base(), b.Base()
	return x <= y*1.005 && y <= x*1.005 && a.Low == a.Value == (b.Low == b.Value)
}

// isWorstCase tells whether a candidate is the greatest of those that are as well tied.
func isWorstCase(candidates []candidate, i int) bool {
	c := candidates[i]
	return c.affinity == candidates[0].affinity && c.InTable() && !slices.ContainsFunc(candidates, func(o candidate) bool {
		return o.affinity == c.affinity && o.Series == c.Series && o.Value > c.Value
	})
}

func (q *query) candidates(in relation.Input) []candidate {
	all := q.nearby[:0]
	q.visit++
	consider := func(n *graph.Node) {
		if q.visited[n.ID] != q.visit && q.may[n.ID].Is(in.Roles) && q.isEligible(n, &in) {
			q.visited[n.ID] = q.visit
			all = append(all, candidate{n, q.affinity(n), q.distance(n)})
		}
	}
	first, last := q.extent()
	for roles := in.Roles; roles != 0; roles &= roles - 1 {
		nodes := q.byRole[roles.Index()]
		from, _ := position(nodes, first)
		to, _ := position(nodes, last+1)
		if to-from > window { // the table's own column; a few values in it are captions or notes
			for _, n := range nodes[max(0, from-window):from] {
				consider(n)
			}
			from = to + window
		}
		for _, n := range nodes[max(0, from-window):min(len(nodes), to+window)] {
			consider(n)
		}
		if len(nodes) > window {
			q.eachLinked(consider)
		}
	}
	if in.Roles.Is(m.AnyResult) {
		for _, n := range q.byValue[q.Target.Value] {
			consider(n)
		}
	}
	q.nearby = all
	return all
}

// extent returns the first and last number of the target's table, or the target itself in prose.
func (q *query) extent() (first, last int) {
	if q.Target.InTable() {
		return q.tables[q.Target.Table][0], q.tables[q.Target.Table][1]
	}
	return q.Target.ID, q.Target.ID
}

// eachLinked visits the numbers in the rows that have the target's name or frequency.
func (q *query) eachLinked(visit func(*graph.Node)) {
	named := q.bySubject[q.Target.Subject.Name]
	tuned := q.byFrequency[float64(q.FrequencyOf(q.Record).High)]
	for _, records := range [...][]int{named, tuned} {
		for _, record := range records[:min(len(records), mostLinked)] {
			for _, member := range q.g.Records[record].Members {
				visit(q.g.Node(member.Quantity))
			}
		}
	}
}

func (q *query) isEligible(n *graph.Node, in *relation.Input) bool {
	target := q.Target
	if n == target || !offers(n, in.Roles) || in.Wants != 0 && !n.Cues.Has(in.Wants) || n.Cues.Has(in.Shuns) {
		return false
	}
	switch {
	case n.InTable() && n.Table == target.Table && (!target.Subject.Total || n.Series != target.Series),
		n.OperandOf != m.Absent && (n.OperandOf == target.OperandOf || slices.Contains(target.ResultOf, n.OperandOf)),
		n.Bare && n.Reading.Role == 0 && (n.OperandOf != m.Absent || !n.InTable() && (!target.Bare || max(n.ID-target.ID, target.ID-n.ID) > 2*longestGroup)),
		slices.Contains(n.ResultOf, target.OperandOf),
		n.ID > target.ID && n.State == graph.Open && (in.Roles.Is(m.AnyResult) || len(n.ResultOf) > 0 && target.OperandOf != m.Absent),
		n.Unit == m.Percent && in.Roles == m.Tolerance && n.InTable() && n.Owner == m.Absent, // a measurement uncertainty
		n.Background && !n.Role().Is(m.Gain|m.Frequency),
		n.Term != nil && n.Term.Uses(target):
		return false
	case n.ID > target.ID && !target.InTable() && !q.g.InOneBlock(n, target) && in.Roles.Is(m.AnyPower|m.FieldStrength) && q.wanted.Is(m.AnyPower|m.FieldStrength):
		return false // prose works forward from a power, never back
	case n.Quoted && (n.Bound == m.AtMost && n.Base() > float64(rules.MinDistance) || !in.Roles.Is(m.Distance|m.TestRange|m.Frequency|m.Gain|m.Duty|m.AnyPower)):
		return false // the "≤ 50 mm" of a rule
	case in.From == 0 && in.To == 0:
		return true
	}
	value := n.Base()
	if value == float64(rules.StepADistance) && (n.Bound == m.AtMost || n.Quoted || !n.Assigned && !n.Cues.Has(m.SaysDistance) && n.Unit != m.Centimetre) {
		return false
	}
	return n.Unit == m.None || value >= in.From && (in.To == 0 || value <= in.To)
}
