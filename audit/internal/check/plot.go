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
	var drift, sar *ws.Entry // of the present plot, in whichever order they are logged
	for id := range r.Entries {
		switch e := r.At(id); {
		case !e.Hints.Has(m.Logged):
			drift, sar = nil, nil
		case e.Role() == m.Drift:
			drift = e
		case e.Role() == m.SAR && e.Cues.Has(m.SaysBody) && sar == nil:
			sar = e
		}
		if drift == nil || sar == nil {
			continue
		}
		if row := sar.Working; sar.State == ws.Verified && sar.IsRepeat() && row.Entry.InTable() && row.Entry.Value == sar.Value {
			r.holdDrift(drift, row.Entry)
		}
		drift, sar = nil, nil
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
