package output

import (
	"encoding/json"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// schemaVersion rises only when a field is removed or changes its meaning.
const schemaVersion = 1

// JSON writes one object that holds every report.
func JSON(w *terminal.Writer, results *Results) error {
	return WriteJSON(w, struct {
		Schema        int             `json:"schema"`
		Version       string          `json:"version"`
		Reports       []audit.Report  `json:"reports"`
		UnusedWaivers []config.Waiver `json:"unused_waivers,omitempty"`
	}{schemaVersion, results.Version, append([]audit.Report{}, results.Reports...), results.UnusedWaivers})
}

// WriteJSON writes any value as indented JSON.
func WriteJSON(w *terminal.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
