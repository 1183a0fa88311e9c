package audit

import (
	"strings"

	"rfaudit/audit/internal/catalog"
)

// Rule describes one kind of finding.
type Rule struct {
	ID          string
	Title       string
	Category    Category
	Severity    Severity // the highest that it reports
	Explanation string
	Formula     string
	Citation    string
	// Wrong is a small report that breaks the rule, and Right the same report corrected.
	Wrong, Right string
	// Companion is the other document that Wrong contradicts, for a rule on filings.
	Companion string
}

// Rules returns every rule, in the order of the manual.
func Rules() []Rule {
	var all []Rule
	for r := range catalog.Rules() {
		all = append(all, describeRule(r, ""))
	}
	for i := range catalog.FilingRules {
		all = append(all, describeRule(&catalog.FilingRules[i].Rule, catalog.FilingRules[i].Companion))
	}
	return all
}

func describeRule(r *catalog.Rule, companion string) Rule {
	return Rule{
		ID: string(r.ID), Title: r.Title, Category: Category(r.Category), Severity: Severity(r.Severity.String()),
		Explanation: strings.Join(strings.Fields(r.Explanation), " "), Formula: r.Formula, Citation: r.Citation,
		Wrong: strings.Replace(r.Example, "{}", r.Wrong, 1), Right: strings.Replace(r.Example, "{}", r.Right, 1), Companion: companion,
	}
}
