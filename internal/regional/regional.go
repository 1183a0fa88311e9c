// Package regional words results for Australia and New Zealand, whose limits are checked against the EU's equal ones.
package regional

import (
	"slices"
	"strings"

	"rfaudit/audit"
)

// Method names a method for people, given the citation of the transmitter that it evaluates.
func Method(id, citation string) string {
	if rest, isEU := strings.CutPrefix(id, "eu-"); isEU && strings.HasPrefix(citation, "AS/NZS") {
		return "as/nzs-" + rest
	}
	return id
}

// Report returns an AS/NZS report as a copy that names and cites the limits as its own, and any other as it is.
// The IDs of methods stay, since programs go by them.
func Report(r *audit.Report) *audit.Report {
	at := slices.IndexFunc(r.Transmitters, func(t audit.Transmitter) bool { return Method(t.Method, t.Citation) != t.Method })
	if at < 0 {
		return r
	}
	standard := r.Transmitters[at].Citation
	names := strings.NewReplacer("the EU ", "the AS/NZS ", "EN 62311; 1999/519/EC", standard)
	reword := func(citation *string, texts ...*string) {
		if strings.Contains(*citation, "1999/519/EC") || strings.HasPrefix(*citation, "EN 6") {
			*citation = standard
		}
		for _, text := range texts {
			*text = names.Replace(*text)
		}
	}
	own := *r
	own.Checks, own.Findings, own.Transmitters = slices.Clone(r.Checks), slices.Clone(r.Findings), slices.Clone(r.Transmitters)
	for i := range own.Checks {
		c := &own.Checks[i]
		reword(&c.Citation, &c.Formula, &c.Reason)
	}
	for i := range own.Findings {
		f := &own.Findings[i]
		reword(&f.Citation, &f.Message, &f.Working, &f.CauseText, &f.VerdictText)
	}
	for i := range own.Transmitters { // a sum cites its own method
		reword(&own.Transmitters[i].Citation, &own.Transmitters[i].Working)
	}
	return &own
}
