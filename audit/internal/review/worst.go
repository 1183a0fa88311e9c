package review

import (
	"fmt"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// greatestOf returns the greatest value in a node's column that is of the same radio and, unless anyBand, the same band.
func (r reviewer) greatestOf(n *graph.Node, sameName, anyBand bool) *graph.Node {
	greatest := n
	for _, o := range r.binder.Nodes(n.Role()) {
		isSameRadio := o.Subject.Radios == n.Subject.Radios && (!sameName || o.Subject.Radios != 0 || o.Subject.Name == n.Subject.Name)
		if o.Series == n.Series && o.Value > greatest.Value && isSameRadio && o.State != graph.Wrong && !o.Subject.Total && (anyBand || r.sameBand(o, n)) {
			greatest = o
		}
	}
	return greatest
}

func (r reviewer) sameBand(a, b *graph.Node) bool {
	const wide = 1.04
	x, y := r.binder.FrequencyOf(a.Record), r.binder.FrequencyOf(b.Record)
	return x.High <= y.High*wide && y.High <= x.High*wide
}

// maximumIsGreatest checks a conclusion that names the highest result.
func (r reviewer) maximumIsGreatest(n *graph.Node) {
	source := n.Origin()
	if n.InTable() || !n.Cues.Has(m.SaysMaximum) || n.OperandOf != m.Absent || !source.Role().Is(m.ExclusionValue|m.Density) || len(n.Subject.Words) > 1 {
		return
	}
	greatest, where := r.greatestSince(source, n), "the report"
	if source.InTable() {
		greatest, where = r.greatestOf(source, true, false), "the table"
	}
	if n.Fit(n.Reading, greatest.Leaf()) >= graph.Near || greatest.Leaf().Afresh() < greatest.Base()/1.02 {
		return
	}
	n.Finding = r.Report(&graph.Finding{
		Rule: catalog.WorstCase, Severity: catalog.Warning, Node: n, Conflicts: []*graph.Node{greatest},
		Message: fmt.Sprintf("the highest %s is given as %s, but %s has %s", n.Name(), n.Stated(), where, greatest.Stated()),
	})
	n.Mend(greatest.Leaf())
}

// greatestSince returns the greatest result in the prose from one up to a conclusion that names no radio.
func (r reviewer) greatestSince(first, conclusion *graph.Node) *graph.Node {
	greatest := first
	if conclusion.Subject.Radios&first.Subject.Radios != 0 || conclusion.IsLine() {
		return first
	}
	for _, n := range r.binder.Nodes(first.Role()) {
		isResult := n.State == graph.Verified && n.Reading.Unit == first.Reading.Unit && n.Role() == first.Role() && !n.IsRepeat()
		if isResult && n.ID > first.ID && n.ID < conclusion.ID && n.Value > greatest.Value {
			greatest = n
		}
	}
	return greatest
}

// worstChannelIsUsed checks that, of a table of powers, the highest was carried into the formula.
func (r reviewer) worstChannelIsUsed() {
	type carried struct{ source, copy *graph.Node }
	var columns []carried // the highest that was carried out of each column, for each radio
	highest := map[m.Radio]float64{}
	for id := range r.Nodes {
		n := r.Node(id)
		if n.State == graph.Open || !n.Role().Is(m.ExclusionValue|m.Density|m.EField) || n.Relation() == nil {
			continue
		}
		used := n.Working().Find(func(t *graph.Term) bool { return t.Role() == m.Power && t.Node != nil })
		if used == nil {
			continue
		}
		source := used.Find(func(t *graph.Term) bool {
			return t.Node != nil && t.Node.InTable() && t.Node.Table != n.Table && t.Role() == m.Power
		})
		if source == nil {
			highest[0] = max(highest[0], used.Value)
			continue
		}
		highest[source.Node.Subject.Radios] = max(highest[source.Node.Subject.Radios], used.Value, source.Value)
		if len(columns) < 8 && used.Node != source.Node && len(used.Faults()) == 0 && used.FindRole(m.Duty) == nil && source.Node.Step < 0.1 {
			columns = append(columns, carried{source.Node, used.Node})
		}
	}
	for _, c := range columns {
		radios := c.source.Subject.Radios
		if greatest := r.greatestOf(c.source, false, false); greatest.Leaf().Afresh() > max(highest[radios], highest[0])*1.05 && greatest != c.source && c.copy.Finding == nil {
			c.copy.Finding = r.Report(&graph.Finding{
				Rule: catalog.WorstCase, Severity: catalog.Warning, Node: c.copy, Conflicts: []*graph.Node{greatest, c.source},
				Message: fmt.Sprintf("%s was carried into the formula, but the highest power in the table is %s", c.copy.Stated(), greatest.Stated()),
			})
			c.copy.Mend(greatest.Leaf())
			highest[radios] = greatest.Base()
		}
	}
}

// channelIsKept checks that a power taken from a table goes with the frequency that it has there.
func (r reviewer) channelIsKept(n *graph.Node) {
	used := n.Working().FindRole(m.Frequency)
	source := n.Working().Find(func(t *graph.Term) bool { return t.Role().Is(m.AnyPower) && t.Node != nil && t.Node.InTable() })
	if n.InTable() || used == nil || used.Node == nil || source == nil || used.Node.Finding != nil {
		return
	}
	stated := used.Node.Origin()
	channel := r.binder.FrequencyOf(source.Node.Record)
	if stated.InTable() || stated.Low != stated.Value || channel.High == 0 || used.Node.Reproduces(used.Reading, float64(channel.High)) && used.Node.Step >= 0.01 ||
		channel.Contains(bind.RangeOf(used.Node).High) {
		return
	}
	r.Report(&graph.Finding{
		Rule: catalog.StaleInput, Severity: catalog.Note, Node: stated,
		Recomputed: stated.AsPrinted(stated.Best(), float64(channel.High)), HasValue: true,
		Message: fmt.Sprintf("%s became %s: the table gives the power of %s at %s", graph.Short(float64(channel.High), m.Megahertz),
			stated.Stated(), source.Node.Stated(), graph.Short(float64(channel.High), m.Megahertz)),
	})
}

// worstEdgeIsUsed checks that a result for a whole band takes the edge where it is
// highest, and a limit the edge where it is lowest.
func (r reviewer) worstEdgeIsUsed(n *graph.Node) {
	if !n.Role().Is(m.ExclusionValue|m.DensityLimit|m.FieldLimit) || n.Finding != nil || n.Term.Relation == nil {
		return
	}
	worse, edge := atOtherEdge(n)
	if edge == nil || !isWorse(n, worse) || n.Reproduces(n.Reading, worse) {
		return
	}
	n.Finding = r.Report(&graph.Finding{
		Rule: n.Relation().Rule, Severity: catalog.Note, Node: n, Recomputed: n.AsPrinted(n.Reading, worse), HasValue: true, Citation: n.Relation().Citation,
		Cause: "band-edge", CauseText: "the other edge of the band was used",
		Message: fmt.Sprintf("%s %s holds at %s, but at the other edge of the band it is %s", n.Name(), n.Stated(),
			graph.Short(edge.Value, m.Megahertz), n.Like(n.AsPrinted(n.Reading, worse))),
	})
	// It is a slip, and not the lab's way, where the neighbouring rows take the worse edge.
	for id := max(0, n.ID-rowsAround); n.InTable() && id < min(len(r.Nodes), n.ID+rowsAround); id++ {
		if o := r.Node(id); o.Series == n.Series && o.State == graph.Verified && o.Finding == nil && o.Term.Relation == n.Term.Relation && takesWorseEdge(o) {
			n.Finding.Severity, n.State = catalog.Error, graph.Wrong
			edge.Value, n.Term.Value = edge.OtherEdge(), worse
			return
		}
	}
}

// rowsAround is how many numbers before and after one hold its neighbouring rows.
const rowsAround = 40

// isWorse tells whether a value is higher than a result's own, or lower than a limit's.
func isWorse(n *graph.Node, value float64) bool {
	return value != n.Term.Value && value < n.Term.Value == n.Role().Is(m.AnyLimit)
}

func takesWorseEdge(n *graph.Node) bool {
	value, edge := atOtherEdge(n)
	return edge != nil && !isWorse(n, value) && !n.Reproduces(n.Reading, value)
}

// atOtherEdge returns a node's value at the other edge of its band, and the edge that it took.
func atOtherEdge(n *graph.Node) (float64, *graph.Term) {
	for _, arg := range n.Term.Args {
		if band := arg.Node; arg.Role() == m.Frequency && band != nil && band.Low != band.Value && band.InTable() && arg.Doubt <= m.Likely {
			return n.Term.WithInput(arg, arg.OtherEdge()), arg
		}
	}
	return 0, nil
}
