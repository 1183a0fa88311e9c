package catalog

import "iter"

// Category is the kind of mistake that a rule finds.
type Category string

// The categories.
const (
	Arithmetic Category = "arithmetic"
	Rounding   Category = "rounding"
	Unit       Category = "unit"
	Threshold  Category = "threshold"
	Input      Category = "input"
	Conclusion Category = "verdict"
)

// Rule is all that the manual and "rfaudit explain" say about a rule.
type Rule struct {
	ID       ID
	Title    string
	Category Category
	Severity Severity // the highest that it reports
	// Explanation is one paragraph, whose line breaks do not count.
	Explanation       string
	Formula, Citation string
	// Example is a small report with a blank, "{}", to be filled with Wrong or with Right.
	Example      string
	Wrong, Right string
}

// Rules yields every rule, in the order of the manual.
func Rules() iter.Seq[*Rule] {
	return func(yield func(*Rule) bool) {
		for _, group := range [...][]Rule{conversions, results, measurements, presentation, thresholds, inputs, conclusions} {
			for i := range group {
				if !yield(&group[i]) {
					return
				}
			}
		}
	}
}

// Category returns the kind of mistake that the rule finds.
func (id ID) Category() Category {
	for rule := range Rules() {
		if rule.ID == id {
			return rule.Category
		}
	}
	return ""
}
