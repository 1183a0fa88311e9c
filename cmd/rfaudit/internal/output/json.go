package output

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode/utf8"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/internal/regional"
)

// schemaVersion rises only when a field is removed or changes its meaning.
const schemaVersion = 1

// JSON writes one object that holds every report.
func JSON(w *terminal.Writer, results *Results) error {
	reports := make([]*audit.Report, len(results.Reports))
	for i := range reports {
		reports[i] = regional.Report(&results.Reports[i])
	}
	return WriteJSON(w, struct {
		Schema        int             `json:"schema"`
		Version       string          `json:"version"`
		Reports       []*audit.Report `json:"reports"`
		Filing        *audit.Filing   `json:"filing,omitempty"`
		UnusedWaivers []config.Waiver `json:"unused_waivers,omitempty"`
	}{schemaVersion, results.Version, reports, results.Filing, results.UnusedWaivers})
}

// WriteJSON writes any value as indented JSON.
func WriteJSON(w *terminal.Writer, value any) error {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		return err
	}
	// JSON allows some characters as they are that a terminal would act on.
	rest := buffer.Bytes()
	for {
		i := bytes.IndexFunc(rest, func(r rune) bool { return r != '\n' && terminal.IsControl(r) })
		if i < 0 {
			_, err := w.Write(rest)
			return err
		}
		r, size := utf8.DecodeRune(rest[i:])
		fmt.Fprintf(w, `%s\u%04x`, rest[:i], r)
		rest = rest[i+size:]
	}
}
