package phrase

import (
	"slices"
	"strings"

	"rfaudit/audit"
)

// Regional returns the report as its reader knows it. The limits of an AS/NZS report are checked against
// the EU's equal ones, so for such a report it returns a copy that names and cites them as its own.
func Regional(r *audit.Report) *audit.Report {
	at := slices.IndexFunc(r.Transmitters, func(t audit.Transmitter) bool { return Method(&t) != t.Method })
	if at < 0 {
		return r
	}
	reword := func(citation *string, texts ...*string) {
		if strings.Contains(*citation, "1999/519/EC") || strings.HasPrefix(*citation, "EN 6") {
			*citation = r.Transmitters[at].Citation
		}
		for _, text := range texts {
			*text = strings.NewReplacer("the EU ", "the AS/NZS ", "EN 62311; 1999/519/EC", r.Transmitters[at].Citation).Replace(*text)
		}
	}
	own := *r
	own.Checks, own.Findings = slices.Clone(r.Checks), slices.Clone(r.Findings)
	for i := range own.Checks {
		reword(&own.Checks[i].Citation, &own.Checks[i].Formula)
	}
	for i := range own.Findings {
		f := &own.Findings[i]
		reword(&f.Citation, &f.Working, &f.CauseText)
	}
	return &own
}
