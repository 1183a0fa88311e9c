package review

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// bandFits checks that a row's frequency lies in the band that the row is named for.
func (r reviewer) bandFits(row []*graph.Node) {
	const nominal = 1.04 // "850 MHz" stands for 824 to 849
	for _, n := range row {
		if n.Best().Role != m.Frequency || n.Best().Doubt != m.Sure || !n.InTable() || !n.Cues.Has(m.SaysFrequency) || n.Background || n.Finding != nil || !n.Subject.Own || n.Records > 1 {
			continue
		}
		ranges, stated := r.binder.Bands(n.Subject), bind.RangeOf(n)
		if len(ranges) == 0 || slices.ContainsFunc(ranges, func(band rules.Range) bool { return stated.Low <= band.High*nominal && band.Low <= stated.High*nominal }) {
			continue
		}
		band, _ := rules.LookupBand(n.Subject.Name)
		n.Finding = r.Report(&graph.Finding{
			Rule: catalog.BandFrequency, Severity: catalog.Warning, Node: n,
			Message: fmt.Sprintf("%s is not in %s, which transmits from %g to %g MHz", n.Stated(), band.Name, ranges[0].Low, band.Transmit[len(band.Transmit)-1].High),
		})
	}
}

// sumsAreComplete checks that the radios said to transmit together are all in one sum.
func (r reviewer) sumsAreComplete() {
	var sums []*graph.Node
	var summed m.Radio
	for _, n := range r.binder.Nodes(m.Sum) {
		if n.State == graph.Open || n.Role() != m.Sum || n.Term.Relation == nil {
			continue
		}
		radios, named := radiosOf(n.Term)
		if !named || n.Finding.IsMistake() {
			return // a term of unknown origin may be the radio that seems left out
		}
		sums, summed = append(sums, n), summed|radios
	}
	for _, group := range r.Together {
		for missing := group.Radios &^ summed; len(sums) > 0 && missing != 0 && group.Radios&summed != 0; missing &= missing - 1 {
			r.reportMissing(sums[0], missing&-missing)
			summed |= missing & -missing
		}
	}
}

// radiosOf returns the radios that a sum's terms belong to, and whether every term has one.
func radiosOf(sum *graph.Term) (radios m.Radio, named bool) {
	for i, arg := range sum.Args {
		if arg.Role().Is(m.AnyResult) && slices.ContainsFunc(sum.Args[:i], func(other *graph.Term) bool { return other.Value == arg.Value }) {
			return 0, false // equal terms cannot be told apart
		}
		if arg.Node == nil || !arg.Role().Is(m.AnyResult) {
			if arg.Node != nil && arg.Node.Step < 0.1 && !arg.Role().Is(m.AnyLimit) {
				return 0, false
			}
			continue
		}
		origin := arg.Node.Origin()
		if origin.Subject.Radios == 0 || origin.InTable() && origin.Record == arg.Node.Record {
			return 0, false
		}
		radios |= origin.Subject.Radios
	}
	return radios, radios != 0
}

func (r reviewer) reportMissing(sum *graph.Node, radio m.Radio) {
	term := sum.Term.FindRole(m.AnyResult &^ m.Sum)
	var worst *graph.Node
	for _, n := range r.binder.Nodes(term.Role()) {
		if n.State != graph.Open && n.Subject.Radios == radio && n.Reading.Unit == term.Reading.Unit && (worst == nil || n.Value > worst.Value) {
			worst = n
		}
	}
	if worst == nil || slices.ContainsFunc(sum.Term.Args, func(arg *graph.Term) bool { return arg.Value == worst.Base() }) {
		return
	}
	sum.Finding = r.Report(&graph.Finding{
		Rule: catalog.MissingSource, Severity: catalog.Warning, Node: sum, Conflicts: []*graph.Node{worst},
		Message: fmt.Sprintf("the sum %s leaves out the %s radio (%s), which the report says transmits at the same time", sum.Stated(), radio, worst.Stated()),
	})
	if term.Role() == m.Ratio || term.Reading.Unit.Dimension() == sum.Reading.Unit.Dimension() && term.Role() != m.ExclusionValue {
		sum.Mend(graph.SumOf(sum.Term, worst.Leaf()))
	}
}

// sumsTakeTheWorst checks that each radio's highest ratio is a term of some sum, if a lower one of it is.
func (r reviewer) sumsTakeTheWorst() {
	var terms []*graph.Node
	for _, sum := range r.binder.Nodes(m.Sum) {
		if sum.State == graph.Open || sum.Role() != m.Sum {
			return // a sum that was not understood may hold it
		}
		sum.Term.Leaves(func(t *graph.Term) {
			if n := t.Node; n != nil && n.IsRepeat() && n.Role() == m.Ratio && n.State == graph.Verified && n.Origin().InTable() {
				terms = append(terms, n)
			}
		})
	}
	for _, term := range terms {
		source := term.Origin()
		worst := r.greatestOf(source, true, source.Subject.Radios == m.Cellular)
		isCovered := slices.ContainsFunc(terms, func(other *graph.Node) bool {
			return other.Origin().Subject.Radios == source.Subject.Radios && other.Base() >= worst.Base()/1.02
		})
		if isCovered || source.Subject.Radios == 0 || worst.Feeds.Is(m.Sum) || len(worst.Leaf().Faults()) > 0 {
			continue
		}
		term.Finding = r.Report(&graph.Finding{
			Rule: catalog.WorstCase, Severity: catalog.Warning, Node: term, Conflicts: []*graph.Node{worst},
			Message: fmt.Sprintf("the sum takes %s for the %s radio, but its highest ratio is %s", term.Stated(), source.Subject.Radios, worst.Stated()),
		})
		term.Mend(worst.Leaf())
	}
}
