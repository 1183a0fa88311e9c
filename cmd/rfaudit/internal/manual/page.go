package manual

import (
	"strings"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

const introduction = `# Rules

<!-- Generated from audit.Rules by "go test ./cmd/rfaudit -run TestManual -update". Do not edit. -->

Each finding names its rule. ` + "`rfaudit explain RULE`" + ` tells what the rule accepts, with a wrong and a right
example, and [rfaudit.toml](configuration.md) turns it off or changes its severity. The severity given here is the
highest that a rule reports.`

// Page writes docs/rules.md: a table for each category, in the order in which they first occur.
func Page(w *terminal.Writer, rules []audit.Rule) {
	w.Linef("%s", introduction)
	written := map[string]bool{}
	for i := range rules {
		if category := string(rules[i].Category); !written[category] {
			written[category] = true
			categoryTable(w, category, rules)
		}
	}
}

func categoryTable(w *terminal.Writer, category string, rules []audit.Rule) {
	cell := strings.NewReplacer("|", `\|`, "\n", " ").Replace
	w.Linef("\n## Category: %s\n\n| Rule | Checks | Severity | Formula | Citation |\n| --- | --- | --- | --- | --- |", category)
	for i := range rules {
		if r := &rules[i]; string(r.Category) == category {
			w.Linef("| `%s` | %s | %s | %s | %s |", r.ID, cell(r.Title), r.Severity, cell(r.Formula), cell(r.Citation))
		}
	}
}
