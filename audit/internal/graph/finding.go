package graph

import (
	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
)

// Finding is one mistake, or one practice worth a look.
type Finding struct {
	Rule     catalog.ID
	Severity catalog.Severity
	Message  string
	// Node is the number at fault. Span is the place of a mistake that has none.
	Node *Node
	Span m.Span
	// Recomputed is the right value, in the unit of Node, if HasValue.
	Recomputed float64
	HasValue   bool
	Working    string
	Citation   string

	Cause, CauseText string
	Conflicts        []*Node
	Inherited        []*Node

	ChangesVerdict bool
	VerdictText    string
}

// Report adds a finding and returns it.
func (g *Graph) Report(f *Finding) *Finding {
	if f.Node != nil {
		f.Span = f.Node.Span
	}
	g.Findings = append(g.Findings, f)
	return f
}

// Faults returns the errors and warnings, other than of a last digit, that a term inherits.
func (t *Term) Faults() []*Finding {
	var faults []*Finding
	t.Trace(func(part *Term) bool {
		if n := part.Node; n != nil && !part.Corrected && n.Finding.IsMistake() {
			faults = append(faults, n.Finding)
		}
		return true
	})
	return faults
}

// IsMistake tells whether there is a finding, and it is about more than rounding or a label.
func (f *Finding) IsMistake() bool {
	return f != nil && f.Severity > catalog.Note && f.Rule != catalog.LastDigit && f.Rule != catalog.UnitLabel && f.Rule != catalog.SwappedHeadings
}
