package verdict

import (
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// doubtUnreadTables keeps a report from standing beside a table of figures that no heading names and no formula explains.
func (j *judge) doubtUnreadTables() {
	const fewest, mostNamed = 6, 0.2
	type tally struct {
		first          *ws.Entry
		unread, others float64
	}
	tables := make([]tally, len(j.Tables))
	for id := range j.Entries {
		e := j.At(id)
		if !e.InTable() || e.Step > 0.01 || e.Background || e.Quoted || e.Hints.Has(m.Aside) || j.KindOf(e) != m.OfDevice {
			continue
		}
		switch t := &tables[e.Table]; {
		case !e.Bare || e.State == ws.Unchecked || e.IsDerived() && !e.IsRepeat():
			t.others++
		case t.first == nil:
			t.first, t.unread = e, 1
		default:
			t.unread++
		}
	}
	for _, t := range tables {
		if t.unread >= fewest && t.others <= mostNamed*t.unread {
			j.doubt(t.first, "the table with "+t.first.Printed+" has no headings that could be read, and nothing in it was recomputed: check by hand")
		}
	}
}
