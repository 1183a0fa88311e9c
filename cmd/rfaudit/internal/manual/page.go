package manual

import (
	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

const introduction = `# Rules

<!-- Generated from audit.Rules by "go test ./cmd/rfaudit -run TestManual -update". Do not edit. -->

Each finding names its rule in brackets. ` + "`rfaudit explain RULE`" + ` prints the text below, and
[rfaudit.toml](configuration.md) turns a rule off or changes its severity. The severity given here
is the highest that a rule reports: a slip in the last digit, for one, is only a warning.

| Rule | Checks | Category | Severity |
| --- | --- | --- | --- |`

// Page writes docs/rules.md.
func Page(w *terminal.Writer, rules []audit.Rule) {
	w.Linef("%s", introduction)
	for i := range rules {
		r := &rules[i]
		w.Linef("| [%s](#%[1]s) | %s | %s | %s |", r.ID, r.Title, r.Category, r.Severity)
	}
	for i := range rules {
		r := &rules[i]
		w.Linef("\n## %s\n\n%s\n", r.ID, wrap("**"+r.Title+".** "+r.Explanation))
		for _, f := range facts(r) {
			w.Linef("- %s: %s", f.name, f.value)
		}
		if r.Companion != "" {
			w.Linef("\nAnother document of the filing:\n\n%s", indented(r.Companion))
		}
		w.Linef("\nWrong:\n\n%s\n\nRight:\n\n%s", indented(r.Wrong), indented(r.Right))
	}
}
