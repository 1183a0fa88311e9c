package output

import (
	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// Text writes the results for a person at a terminal.
func Text(w *terminal.Writer, results *Results) error {
	for i := range results.Reports {
		r := &results.Reports[i]
		if r.Status == audit.Unreadable {
			continue
		}
		for _, f := range r.Findings {
			w.Linef("%s:%s: %s: %s [%s]", terminal.Safe(r.File), terminal.Safe(f.Location.String()), f.Severity, terminal.Safe(f.Message), f.Rule)
		}
		w.Linef("%s: %d verified, %d mismatched, %d unchecked", terminal.Safe(r.File), r.Count(audit.Verified), r.Count(audit.Mismatch), r.Count(audit.Unchecked))
	}
	return nil
}
