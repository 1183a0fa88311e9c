package weigh

import (
	"slices"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// habit is how the latest rows of a column were read.
type habit struct {
	reading  m.Reading
	relation *relation.Relation
	inputs   int
}

// isReadAs tells whether the rows are worked by a known formula, under a reading.
func (h habit) isReadAs(r m.Reading) bool {
	return h.relation != nil && h.relation.Written == nil && r.Role == h.reading.Role && r.Unit == h.reading.Unit
}

// noteHabit remembers how a row of a column was read.
func (w *Weigher) noteHabit(e *ws.Entry, n *note) {
	if !e.InTable() {
		return
	}
	switch usual := w.habits[e.Series]; {
	case e.State == ws.Verified:
		w.habits[e.Series] = habit{reading: e.Reading, relation: e.Working.Relation}
	case e.State <= ws.Input && !slices.ContainsFunc(n.derived, func(way Way) bool { return way.Kind == Fits }):
		w.habits[e.Series] = habit{inputs: usual.inputs + 1}
	default:
		usual.inputs = 0
		w.habits[e.Series] = usual
	}
}
