package quantity

import (
	"slices"

	m "rfaudit/internal/measure"
)

// passages cuts prose into the stretches that are each about one radio or case.
// A new one starts after a table, and where a label comes round again.
type passages struct {
	current int
	labels  []passageLabel
	// block is that of the latest quantity, and inGrid tells whether it is a table of labels and values.
	block  int
	inGrid bool
}

type passageLabel struct {
	cues m.Cue
	unit m.Unit
}

// longestPassage is the most labelled values in one passage.
const longestPassage = 40

// place returns the passage of the next quantity.
func (p *passages) place(q *m.Quantity, inGrid bool) int {
	if q.Span.Block != p.block && (inGrid || p.inGrid) {
		p.next()
	}
	p.block, p.inGrid = q.Span.Block, inGrid
	label := passageLabel{q.Cues, q.Unit}
	isLabelled := q.Cues.Has(m.Heads) && q.Cues != m.SaysSum && q.OperandOf == m.Absent && q.Twin == m.Absent && q.Owner == m.Absent && q.Against == m.Absent && !q.Quoted
	if len(p.labels) > 0 && (q.InTable() || len(p.labels) == longestPassage || isLabelled && slices.Contains(p.labels[:len(p.labels)-1], label) && label != p.labels[len(p.labels)-1]) {
		p.next()
	}
	if q.InTable() {
		return m.Absent
	}
	if isLabelled {
		p.labels = append(p.labels, label)
	}
	return p.current
}

func (p *passages) next() {
	p.current, p.labels = p.current+1, p.labels[:0]
}
