package audit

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
}

// Rules returns every rule, in the order of the manual.
func Rules() []Rule {
	return []Rule{{
		ID: "exclusion-value", Title: "SAR test exclusion value", Category: "arithmetic", Severity: Error,
		Explanation: "The exclusion value must follow from the power, the distance and the frequency.",
		Formula:     "P (mW) / d (mm) × √f (GHz)", Citation: "KDB 447498 D01 v06, 4.3.1 a)",
		Wrong: "(2 mW / 5 mm) × √2.48 GHz = 0.99 ≤ 3.0", Right: "(2 mW / 5 mm) × √2.48 GHz = 0.63 ≤ 3.0",
	}}
}
