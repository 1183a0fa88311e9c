package review

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// slack is the factor by which two powers may differ through rounding alone.
const slack = 1.012

func isPower(n *graph.Node) bool {
	r := n.Best()
	return r.Role == m.Power && (r.Doubt == m.Sure || n.Reading.Role != 0) && !n.Bare
}

// isTuneUp spots a declared power: one that is called so, or has a tolerance or a range.
func isTuneUp(g *graph.Graph, n *graph.Node) bool {
	return isPower(n) && (n.Cues.Has(m.SaysTuneUp) && !n.Cues.Has(m.SaysTarget) || g.ToleranceOf(n) != nil || n.Low != n.Value)
}

// ceiling returns the declared power that is highest, tolerance included, and that power.
func (r reviewer) ceiling(nodes []*graph.Node) (top *graph.Node, power float64) {
	for _, n := range nodes {
		if !isTuneUp(r.Graph, n) {
			continue
		}
		value := n.Leaf().Afresh()
		if tolerance := r.ToleranceOf(n); tolerance != nil {
			value *= tolerance.Base()
		}
		if isLater := n.Best().Unit.IsLog() && value*slack > power; value > power*slack || isLater {
			top, power = n, value
		}
	}
	return top, power
}

// tuneUpCovers checks that the declared maximum is not below the power that was measured.
func (r reviewer) tuneUpCovers(nodes []*graph.Node) {
	top, power := r.ceiling(nodes)
	if top == nil || top.Finding != nil || top.Cues.Has(m.SaysAverage) || top.Leaf().FindRole(m.Duty|m.Loss) != nil {
		return
	}
	if top.Term == nil && r.ToleranceOf(top) == nil && !top.Cues.Has(m.SaysMaximum) && slices.ContainsFunc(r.binder.Nodes(m.Tolerance), func(n *graph.Node) bool {
		return n.Role() == m.Tolerance && n.Owner == m.Absent && n.Best().Doubt <= m.Likely
	}) {
		return // a target, with its tolerance in a column of its own
	}
	for _, measured := range nodes {
		isOwn := measured.Term == nil || measured.Term.FindRole(m.FieldStrength) != nil && measured.State == graph.Verified
		if !isPower(measured) || !isOwn || isTuneUp(r.Graph, measured) || measured.Cues.Has(m.SaysSum|m.SaysGreater|m.SaysTarget) || measured.Base() <= power*1.002 ||
			!measured.Best().Unit.IsLog() && (top.Best().Unit.IsLog() || measured.Base() <= power*1.1) {
			continue
		}
		f := r.Report(&graph.Finding{
			Rule: catalog.TuneUpTooLow, Severity: catalog.Error, Node: top, Conflicts: []*graph.Node{measured},
			Message: fmt.Sprintf("the tune-up maximum of %s is below the measured power of %s", graph.Short(power, top.Best().Unit), measured.Stated()),
		})
		if origin := top.Leaf().Find(func(t *graph.Term) bool { return t.Node != nil && t.Node != top && t.Role() == m.Power }); origin != nil {
			f.Conflicts = append(f.Conflicts, origin.Node)
		}
		if top.Finding = f; r.ToleranceOf(top) == nil {
			top.Mend(measured.Leaf())
		}
		return
	}
}

// greaterIsTaken checks a power that is said to be the greater of conducted and radiated.
func (r reviewer) greaterIsTaken(n *graph.Node) {
	if n.Term.Node == nil || r.HasWrongPower(n) {
		return
	}
	greatest := n.Term.Node
	for _, role := range [...]m.Role{m.Power, r.RadiatedRole(n)} {
		if rival := r.FinalPower(n, role); rival != nil && rival.Base() > greatest.Base()*slack && rival.Role() != n.Term.Node.Role() && len(rival.Leaf().Faults()) == 0 {
			greatest = rival
		}
	}
	if greatest != n.Term.Node {
		r.WrongPower(n, greatest, catalog.Error)
	}
}

// highestPowerIsUsed checks that a result was worked from the tune-up maximum in its
// row and, for the SAR test exclusion, not from a radiated power below the conducted.
func (r reviewer) highestPowerIsUsed(n *graph.Node) {
	used := n.Working().FindRole(m.AnyPower)
	if used == nil {
		return
	}
	conducted := used.FindRole(m.Power)
	if radiated := used.FindRole(m.EIRP | m.ERP); n.Role() == m.ExclusionValue && radiated != nil && used.Node != nil && !used.Node.Finding.IsMistake() {
		if conducted = radiated.FindRole(m.Power); conducted != nil && conducted.Node != nil && conducted.Value > used.Value*1.05 && used.FindRole(m.Duty) == nil {
			r.WrongPower(used.Node, conducted.Node, catalog.Warning).Conflicts = []*graph.Node{n, used.Node.Origin()}
		}
		return
	}
	if !n.InTable() || conducted == nil || conducted.Node == nil || conducted.Node.Record != n.Record || len(conducted.Faults()) > 0 {
		return
	}
	top, power := r.ceiling(r.Members(n.Record))
	if top == nil || top.Finding != nil || power <= conducted.Afresh()*1.03 || conducted.Uses(top) {
		return
	}
	origin := conducted.Node.Origin()
	isAveraged := origin.Cues.Has(m.SaysAverage) && origin.Stage() > top.Stage()
	isDoubtful := func(t *graph.Term) bool {
		return t.Variant != nil || t.Doubt == m.Remote || t.Role() == m.Gain && t.Doubt > m.Likely && t.Node != nil
	}
	if isAveraged || used.FindRole(m.Duty|m.Tolerance|m.Loss) != nil || used.Find(isDoubtful) != nil {
		return
	}
	withPower := func(p float64) float64 {
		return n.Working().Rework(func(t *graph.Term) (float64, bool) { return p, t == conducted })
	}
	right := withPower(power)
	isLessLoss := func(loss *graph.Node) bool {
		return loss.Role() == m.Loss && n.Reproduces(n.Reading, withPower(power/loss.Base()))
	}
	if n.Reproduces(n.Reading, right) || slices.ContainsFunc(r.binder.Nodes(m.Loss), isLessLoss) {
		return
	}
	conflicts := []*graph.Node{conducted.Node, conducted.Node.Origin()}
	if used.Node != nil {
		conflicts = append(conflicts, used.Node.Origin()) // the printed step at which it was left out
	}
	n.Finding = r.Report(&graph.Finding{
		Rule: catalog.WrongPower, Severity: catalog.Warning, Node: n, Conflicts: conflicts,
		Recomputed: n.AsPrinted(n.Reading, right), HasValue: true, Citation: n.Relation().Citation,
		Cause: "tune-up-left-out", CauseText: "the tune-up tolerance was left out",
		Message: fmt.Sprintf("%s %s follows from %s, but the tune-up maximum of %s gives %s", n.Name(), n.Stated(),
			conducted.Node.Stated(), graph.Short(power, top.Best().Unit), n.Like(n.AsPrinted(n.Reading, right))),
	})
	n.State = graph.Wrong
	conducted.Value, conducted.Node, conducted.Reading = power, nil, top.Best()
	n.Term.Value = right
}
