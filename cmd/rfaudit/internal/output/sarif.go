package output

import (
	"net/url"
	"path/filepath"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
)

// object is a JSON object. SARIF nests so deeply that a type for each level would hide its shape.
type object = map[string]any

// SARIF writes a SARIF 2.1.0 log with a result for each finding.
// What could not be read or checked is among the notifications.
func SARIF(w *terminal.Writer, results *Results) error {
	findings, notifications, allRead := []object{}, []object{}, true
	for i := range results.Reports {
		r := &results.Reports[i]
		for j := range r.Findings {
			findings = append(findings, sarifResult(r.File, &r.Findings[j]))
		}
		notifications = append(notifications, sarifNotifications(r)...)
		allRead = allRead && r.Status != audit.Unreadable
	}
	return WriteJSON(w, object{
		"$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
		"version": "2.1.0",
		"runs": []object{{
			"tool":        object{"driver": object{"name": "rfaudit", "version": results.Version, "rules": sarifRules()}},
			"invocations": []object{{"executionSuccessful": allRead, "toolExecutionNotifications": notifications}},
			"columnKind":  "unicodeCodePoints",
			"results":     findings,
		}},
	})
}

func sarifRules() []object {
	var rules []object
	for _, rule := range audit.Rules() {
		rules = append(rules, object{
			"id":                   rule.ID,
			"shortDescription":     object{"text": rule.Title},
			"fullDescription":      object{"text": rule.Explanation},
			"help":                 object{"text": joinFilled("\n", rule.Explanation, cited(rule.Formula, rule.Citation))},
			"defaultConfiguration": object{"level": rule.Severity},
			"properties":           object{"tags": []audit.Category{rule.Category}},
		})
	}
	return rules
}

func sarifResult(file string, f *audit.Finding) object {
	lead := f.Message
	if f.Location.Line == 0 { // viewers show lines only
		lead = joinFilled(": ", place(f.Location), lead)
	}
	related := []object{}
	for i, conflict := range f.Conflicts {
		location := sarifLocation(file, conflict.Location)
		location["id"], location["message"] = i+1, sarifMessage("conflicts with "+exact(conflict.Stated))
		related = append(related, location)
	}
	suppressions := []object{}
	if f.Waiver != "" {
		suppressions = append(suppressions, object{"kind": "external", "status": "accepted", "justification": f.Waiver})
	}
	return object{
		"ruleId":           f.Rule,
		"level":            f.Severity,
		"message":          sarifMessage(append([]string{lead}, details(f)...)...),
		"locations":        []object{sarifLocation(file, f.Location)},
		"relatedLocations": related,
		"suppressions":     suppressions,
		"properties":       object{"changesVerdict": f.ChangesVerdict, "location": f.Location},
	}
}

func sarifNotifications(r *audit.Report) []object {
	var notifications []object
	add := func(level audit.Severity, text string, at extract.Location) {
		notifications = append(notifications, object{
			"level": level, "message": sarifMessage(text), "locations": []object{sarifLocation(r.File, at)},
		})
	}
	level := audit.Note
	if r.Status == audit.Unreadable {
		level = audit.Error
	}
	add(level, Summary(r), extract.Location{})
	for i := range r.Checks {
		if c := &r.Checks[i]; c.Status == audit.Unchecked {
			add(audit.Warning, "unchecked: "+placed(label(c), c.Location)+": "+c.Reason, c.Location)
		}
	}
	for _, gap := range describeGaps(r.Gaps) {
		add(audit.Warning, gap.kind+": "+gap.text, extract.Location{})
	}
	return notifications
}

// sarifMessage escapes brackets, with which SARIF writes links.
func sarifMessage(lines ...string) object {
	return object{"text": strings.NewReplacer("[", `\[`, "]", `\]`).Replace(strings.Join(lines, "\n"))}
}

func sarifLocation(file string, l extract.Location) object {
	physical := object{"artifactLocation": object{"uri": fileURI(file)}}
	location := object{"physicalLocation": physical}
	if l.Line > 0 {
		physical["region"] = object{"startLine": l.Line, "startColumn": max(l.Column, 1)}
	} else if place(l) != "" {
		location["logicalLocations"] = []object{{"name": place(l)}}
	}
	return location
}

// fileURI keeps a relative path relative.
func fileURI(path string) string {
	uri := url.URL{Path: filepath.ToSlash(path)}
	if filepath.IsAbs(path) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/") // C:/x becomes /C:/x
	}
	return uri.String()
}
