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
	var drift *ws.Entry
	for id := range r.Entries {
		switch e := r.At(id); {
		case !e.Hints.Has(m.Logged):
			drift = nil
		case e.Role() == m.Drift:
			drift = e
		case e.Role() == m.SAR && drift != nil && e.State == ws.Verified && e.IsRepeat() && e.Working.Entry.InTable() && e.Working.Entry.Value == e.Value && !e.Working.Link.Match.Conflicts():
			r.holdDrift(drift, e.Working.Entry)
			drift = nil
		}
	}
}

func (r *Result) holdDrift(drift, sar *ws.Entry) {
	var stated *ws.Entry
	for id := range r.Entries {
		if twin := r.At(id); twin.InTable() && twin.Value == sar.Value && twin.Role() == m.SAR {
			row := r.Row(twin.Record)
			i := slices.IndexFunc(row, func(e *ws.Entry) bool { return e.Role() == m.Drift && e.Reading.Unit == drift.Reading.Unit })
			if i >= 0 && math.Abs(row[i].Value-drift.Value) <= max(row[i].Step, drift.Step) {
				return
			} else if i >= 0 && twin == sar {
				stated = row[i]
			}
		}
	}
	if stated != nil {
		r.Report(&Finding{
			Rule: catalog.RepeatedValue, Severity: catalog.Warning, Entry: stated, Conflicts: []*ws.Entry{drift}, Recomputed: drift.Value, HasValue: true,
			Message: fmt.Sprintf("the drift is %s, but the plot with the same SAR gives %s", stated.Stated(), drift.Stated()),
		})
	}
}
