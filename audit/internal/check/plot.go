package check

import (
	"fmt"
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// plots reports a plot whose SAR is that of a row of results, and whose drift is not.
func (r *Result) plots() {
	r.each(ws.Verified, func(e *ws.Entry) {
		if row := e.Working.Entry; e.Hints.Has(m.Logged) && e.Role() == m.SAR && e.IsRepeat() && row.InTable() && row.Value == e.Value {
			r.holdDrift(r.driftsAround(e), row)
		}
	})
}

// driftsAround returns the drifts that are logged next before and after a SAR, the nearer first. Systems differ in which is its own.
func (r *Result) driftsAround(sar *ws.Entry) (drifts []*ws.Entry) {
	const reach = 6
	var isFound [2]bool
	for off := 1; off <= reach; off++ {
		for side, id := range [...]int{sar.ID - off, sar.ID + off} {
			if id >= 0 && id < len(r.Entries) && !isFound[side] && r.At(id).Role() == m.Drift && r.At(id).Hints.Has(m.Logged) {
				drifts, isFound[side] = append(drifts, r.At(id)), true
			}
		}
	}
	return drifts
}

func (r *Result) holdDrift(drifts []*ws.Entry, sar *ws.Entry) {
	var stated *ws.Entry
	for id := 0; id < len(r.Entries) && drifts != nil; id++ {
		if twin := r.At(id); twin.InTable() && twin.Value == sar.Value && twin.Role() == m.SAR {
			row := r.Row(twin.Record)
			i := slices.IndexFunc(row, func(e *ws.Entry) bool { return e.Role() == m.Drift && e.Reading.Unit == drifts[0].Reading.Unit })
			agrees := func(drift *ws.Entry) bool { return math.Abs(row[i].Value-drift.Value) <= max(row[i].Step, drift.Step) }
			if i >= 0 && slices.ContainsFunc(drifts, agrees) {
				return
			} else if i >= 0 && twin == sar {
				stated = row[i]
			}
		}
	}
	if stated != nil {
		r.Report(&Finding{
			Rule: catalog.RepeatedValue, Severity: catalog.Warning, Entry: stated, Conflicts: drifts[:1], Recomputed: drifts[0].Value, HasValue: true,
			Message: fmt.Sprintf("the drift is %s, but the plot with the same SAR gives %s", stated.Stated(), drifts[0].Stated()),
		})
	}
}
