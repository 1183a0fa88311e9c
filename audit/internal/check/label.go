package check

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// labels reports numbers that are right only under another unit or heading than their own.
func (r *Result) labels() {
	reported := map[column]*Finding{}
	isProved := map[*ws.Entry]bool{}
	r.each(ws.Verified, func(e *ws.Entry) {
		if isProved[e] = !e.IsRepeat() || e.InTable(); e.Twin != m.Absent && e.Working.Entry == r.At(e.Twin) && e.Working.Entry.State == ws.Input {
			isProved[r.At(e.Twin)] = true
		}
	})
	for id := range r.Entries {
		e := r.At(id)
		if !isProved[e] || e.Bare || e.OperandOf != m.Absent || e.Unit == m.Other || r.KindOf(e) != m.OfDevice {
			continue
		}
		if partner := r.swappedWith(e); partner != nil && partner.ID > e.ID {
			r.once(reported, "swapped", &Finding{
				Rule: catalog.SwappedHeadings, Severity: catalog.Warning, Entry: e, Conflicts: []*ws.Entry{partner},
				Message: fmt.Sprintf("the headings seem swapped: %s is the %s and %s the %s", e.Stated(), e.Name(), partner.Stated(), partner.Name()),
			})
		} else if partner == nil && e.Unit != m.None && e.Unit != e.Reading.Unit {
			r.once(reported, "unit", wrongUnit(e))
		}
	}
}

func wrongUnit(e *ws.Entry) *Finding {
	severity, is := catalog.Note, "has no unit"
	if meant := e.Reading.Unit.String(); meant != "" {
		if is = "is in " + meant; e.Unit != m.DB && e.Role() != m.Margin {
			severity = catalog.Warning
		}
	}
	return &Finding{Rule: catalog.UnitLabel, Severity: severity, Entry: e, Message: fmt.Sprintf("%s %s is labelled %s, but %s", e.Name(), e.Printed, e.Unit, is)}
}

// swappedWith returns the number in the same row that is headed as e should be, and the other way round.
func (r *Result) swappedWith(e *ws.Entry) *ws.Entry {
	if !e.InTable() || !e.Reading.Contrary {
		return nil
	}
	row := r.Row(e.Record)
	i := slices.IndexFunc(row, func(o *ws.Entry) bool {
		return o.Reading.Contrary && o.Role() == e.Readings[0].Role && o.Readings[0].Role == e.Role() && o.Role() != e.Role() && (o.Role() | e.Role()).Is(m.AnyLimit)
	})
	if i < 0 {
		return nil
	}
	return row[i]
}
