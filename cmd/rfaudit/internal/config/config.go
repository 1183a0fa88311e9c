// Package config reads rfaudit.toml and applies it to audited reports.
//
// Rules and waivers change findings only. Checks, transmitters and the conclusion stay as they
// were found. Corrections change how a report is read, and whatever rests on one says so.
package config

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"slices"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/suggest"
	"rfaudit/internal/correct"
)

// Config is a user's settings. The zero value changes nothing.
// Once it is set up, any number of goroutines may use it.
type Config struct {
	Path    string // of the file, if there is one
	FailOn  FailOn
	levels  map[string]level // by rule
	waivers []Waiver
	// Corrections bear on the audit itself, so it is not Apply that applies them: see correct.With.
	Corrections correct.Set
}

// level is a severity, or on or off.
type level string

const (
	on  level = "on"
	off level = "off"
)

// Disable turns a rule off.
func (c *Config) Disable(rule string) error { return c.setLevel(rule, off) }

func (c *Config) setLevel(rule string, to level) error {
	if _, err := FindRule(rule); err != nil {
		return err
	}
	levels := []string{string(off), string(on), string(audit.Error), string(audit.Warning), string(audit.Note)}
	if !slices.Contains(levels, string(to)) {
		return fmt.Errorf("rule %s: %w", rule, suggest.OneOf("setting", string(to), levels))
	}
	if c.levels == nil {
		c.levels = map[string]level{}
	}
	c.levels[rule] = to
	return nil
}

// FindRule returns the rule with that ID, or an error that suggests another.
func FindRule(id string) (audit.Rule, error) {
	rules := audit.Rules()
	ids := make([]string, len(rules))
	for i := range rules {
		if rules[i].ID == id {
			return rules[i], nil
		}
		ids[i] = rules[i].ID
	}
	return audit.Rule{}, suggest.Unknown("rule", id, ids, `"rfaudit rules" lists them`)
}

// Apply drops the findings of rules that are off, sets severities, marks waived findings,
// and brings the status up to date. It never makes a report clean.
func (c *Config) Apply(r *audit.Report) {
	if len(c.levels)+len(c.waivers) == 0 || len(r.Findings) == 0 {
		return
	}
	kept := make([]audit.Finding, 0, len(r.Findings))
	for _, f := range r.Findings {
		if c.levels[f.Rule] == off {
			r.Disabled++
			continue
		}
		f.Severity = c.severity(&f)
		if i := slices.IndexFunc(c.waivers, func(w Waiver) bool { return w.covers(r, &f) }); i >= 0 {
			f.Waiver = c.waivers[i].Reason
		}
		kept = append(kept, f)
	}
	r.Findings = kept
	switch {
	case FailOnWarning.FailsReport(r):
		r.Status = audit.HasFindings
	case r.Status == audit.HasFindings:
		r.Status = audit.Incomplete
	}
}

func (c *Config) severity(f *audit.Finding) audit.Severity {
	to, isSet := c.levels[f.Rule]
	switch {
	case !isSet || to == on:
		return f.Severity
	case f.OCR && audit.Severity(to) == audit.Error: // a misread digit must not become an error
		return audit.Warning
	}
	return audit.Severity(to)
}

// Fingerprint is the same for two configurations that Apply alike, however they were written.
// It is empty for one that has no rules, waivers or corrections.
func (c *Config) Fingerprint() string {
	var lines []string
	for rule, to := range c.levels {
		if to != on {
			lines = append(lines, rule+"="+string(to))
		}
	}
	slices.Sort(lines)
	for _, w := range c.waivers { // in order, since the first that fits gives its reason
		lines = append(lines, w.String(), w.Reason)
	}
	for _, rule := range c.Corrections {
		rule.Note = ""
		entry, _ := json.Marshal(rule.Entry) // it was checked, so its numbers are finite
		lines = append(lines, string(entry))
	}
	if len(lines) == 0 {
		return ""
	}
	sum := sha256.Sum256(fmt.Appendf(nil, "%q", lines))
	return hex.EncodeToString(sum[:8])
}
