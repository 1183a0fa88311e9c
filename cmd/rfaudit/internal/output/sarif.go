package output

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"path/filepath"
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/extract"
	"rfaudit/internal/regional"
)

// object is a JSON object. SARIF nests so deeply that a type for each level would hide its shape.
type object = map[string]any

// SARIF writes a SARIF 2.1.0 log with a result for each finding that is not waived.
// What was waived, or could not be read or checked, is among the notifications:
// GitHub's code scanning would show a suppressed result as open.
func SARIF(w *terminal.Writer, results *Results) error {
	findings, notifications, allRead := []object{}, []object{}, true
	for i := range results.Reports {
		r := regional.Report(&results.Reports[i])
		for j := range r.Findings {
			if f := &r.Findings[j]; f.Waiver == "" {
				findings = append(findings, sarifResult(r.File, f))
			} else {
				notifications = append(notifications, sarifWaived(r.File, f))
			}
		}
		notifications = append(notifications, sarifNotifications(r)...)
		allRead = allRead && r.Status != audit.Unreadable
	}
	ofFiling, onFiling := sarifFiling(results.Filing)
	findings, notifications = append(findings, ofFiling...), append(notifications, onFiling...)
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
	for i, conflict := range phrase.Conflicts(f) {
		location := sarifLocation(file, conflict.Location)
		location["id"], location["message"] = i+1, sarifMessage("conflicts with "+exact(conflict.Stated))
		related = append(related, location)
	}
	result := object{
		"ruleId":           f.Rule,
		"level":            f.Severity,
		"message":          sarifMessage(append([]string{lead}, details(f)...)...),
		"locations":        []object{sarifLocation(file, f.Location)},
		"relatedLocations": related,
		"suppressions":     []object{},
		"properties":       object{"changesVerdict": f.ChangesVerdict, "location": f.Location},
	}
	if f.Location.Line == 0 { // all are on line 1, by which a viewer would take them for one
		digest := sha256.Sum256(fmt.Append(nil, lead, f.Location.Box))
		result["partialFingerprints"] = object{"primaryLocationLineHash": fmt.Sprintf("%x:1", digest[:8])}
	}
	return result
}

func sarifWaived(file string, f *audit.Finding) object {
	return object{
		"level":          audit.Note,
		"associatedRule": object{"id": f.Rule},
		"message":        sarifMessage(append([]string{"waived: " + joinFilled(": ", place(f.Location), f.Message)}, details(f)...)...),
		"locations":      []object{sarifLocation(file, f.Location)},
		"properties":     object{"justification": f.Waiver, "changesVerdict": f.ChangesVerdict, "location": f.Location},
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
	for _, line := range describeCorrections(r) {
		add(audit.Note, line.kind+": "+line.text, extract.Location{})
	}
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

// sarifLocation puts a place that is no line at the start of the file, since code scanning needs a region.
func sarifLocation(file string, l extract.Location) object {
	region := object{"startLine": 1, "startColumn": 1}
	location := object{"physicalLocation": object{"artifactLocation": object{"uri": fileURI(file)}, "region": region}}
	if l.Line > 0 {
		region["startLine"], region["startColumn"] = l.Line, max(l.Column, 1)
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
