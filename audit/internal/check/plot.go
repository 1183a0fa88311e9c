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
	var plotted []*ws.Entry
	agreed := map[*ws.Entry]bool{} // a plot gives several SARs, and one may be another row's by chance
	r.each(ws.Verified, func(e *ws.Entry) {
		row := e.Working.Entry
		if e.Hints.Has(m.Logged) && e.Role() == m.SAR && e.IsRepeat() && row.InTable() && row.Value == e.Value && row.Step == e.Step {
			if drift := r.agreeingDrift(r.driftsAround(e), row); drift != nil {
				agreed[drift] = true
			} else {
				plotted = append(plotted, e)
			}
		}
	})
	for _, e := range plotted {
		drifts := slices.DeleteFunc(r.driftsAround(e), func(drift *ws.Entry) bool { return agreed[drift] })
		if len(drifts) == 0 {
			continue
		}
		if stated := r.driftOf(e.Working.Entry, drifts[0].Reading.Unit); stated != nil {
			r.Report(&Finding{
				Rule: catalog.RepeatedValue, Severity: catalog.Warning, Entry: stated, Conflicts: drifts[:1], Recomputed: drifts[0].Value, HasValue: true,
				Message: fmt.Sprintf("the drift is %s, but the plot with the same SAR gives %s", stated.Stated(), drifts[0].Stated()),
			})
		}
	}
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

// agreeingDrift returns the one of a plot's drifts that some row with this SAR states, or nil.
func (r *Result) agreeingDrift(drifts []*ws.Entry, sar *ws.Entry) *ws.Entry {
	for _, drift := range drifts {
		for id := range r.Entries {
			if twin := r.At(id); twin.InTable() && twin.Value == sar.Value && twin.Role() == m.SAR {
				if stated := r.driftOf(twin, drift.Reading.Unit); stated != nil && math.Abs(stated.Value-drift.Value) <= max(stated.Step, drift.Step) {
					return drift
				}
			}
		}
	}
	return nil
}

// driftOf returns the drift in the row of a SAR, or nil.
func (r *Result) driftOf(sar *ws.Entry, unit m.Unit) *ws.Entry {
	for _, e := range r.Row(sar.Record) {
		if e.Role() == m.Drift && e.Reading.Unit == unit {
			return e
		}
	}
	return nil
}
