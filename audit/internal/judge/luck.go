package judge

import (
	"math"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// coincidence is the chance that one calculation fits by accident.
func coincidence(n *graph.Node, a *attempt) float64 {
	const spread = 2 // about the natural log of the range that plausible values span
	width := n.Width(a.reading)
	if a.term.Variant != nil || a.fit < graph.Exact {
		width *= 2
	}
	isExact := math.Abs(n.BaseAs(a.reading)/a.term.Value-1) < 1e-9
	isSeldomExact := a.reading.Role.Is(m.AnyLimit) || a.reading.Role == m.Duty && a.term.Relation != nil
	if isExact && isSeldomExact && (!n.Bare || n.Step < 1) {
		width = min(width, exactly)
	} else if isExact && a.reading.Unit.IsLog() && !n.Bare {
		width = min(width, 10*exactly)
	}
	if a.fit < graph.Exact {
		lo, hi := a.term.Bounds()
		width += (hi - lo) / a.term.Value
	}
	isRound := a.reading.Unit.IsLog() && a.reading.Role.Is(m.AnyPower|m.Gain) && n.Step >= 1
	isChosen := a.reading.Unit.IsLog() && (a.reading.Contrary || a.reading.Role == m.Power && !n.Bare) && math.Mod(n.Value, 0.5) == 0
	if off := math.Abs(n.Value - n.AsPrinted(a.reading, a.term.Value)); math.IsNaN(width) || isRound && off > 0.05 || isChosen && off > 0.005 {
		return 1
	}
	return width / spread
}

// bestWorking holds a number against a term and its accepted variants. A variant wins only by fitting better.
func bestWorking(n *graph.Node, r m.Reading, t *graph.Term) attempt {
	best := attempt{reading: r, term: t, fit: n.Fit(r, t)}
	if t.Relation == nil || best.fit == graph.Exact || t.Doubt == m.Remote && n.Bare || r.Contrary && r.Role.Is(m.AnyPower) && !n.Bare {
		return best
	}
	if share := n.BaseAs(r) / t.Value; share > 12 || share < 1.0/12 && !r.Role.Is(m.Margin) {
		return best
	}
	if len(t.Relation.Variants) == 0 {
		return best
	}
	if power := t.Args[0]; t.Relation.Rule == catalog.ExclusionValue && power.Relation != nil && power.Doubt > m.Likely {
		return best // rounded to whole mW, too many powers would fit
	}
	in := t.Inputs()
	for i := range t.Relation.Variants {
		other := *t
		other.Variant = &t.Relation.Variants[i]
		if other.Value = other.Variant.Eval(in); other.Value == t.Value {
			continue
		}
		if fit := n.Fit(r, &other); fit > best.fit && (fit > graph.Near || !other.Variant.Noteworthy) {
			kept := other
			best = attempt{reading: r, term: &kept, fit: fit}
		}
	}
	return best
}
