// Package verdict evaluates each transmitter afresh, from the report's primary
// inputs, and tells whether the report's conclusion stands.
package verdict

import (
	"math"
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Assessment is one transmitter, or one sum, held to its limit.
type Assessment struct {
	// Node is the printed result or threshold that it concerns.
	Node      *graph.Node
	Name      string
	Method    rules.Method
	Frequency rules.Megahertz
	// Value and Limit are in Unit.
	Value, Limit float64
	Unit         m.Unit
	Margin       rules.DB
	Passes       bool
	Working      string
	Citation     string

	// parts are the calculations that it rests on.
	parts []*graph.Term
	// compared is the printed power that the report holds to a threshold, if that is known.
	compared *graph.Node
	// passesAsPrinted tells whether the report's own numbers show a pass.
	passesAsPrinted bool
	// certain is unset when the value and the limit may not belong together.
	certain bool
	// why says what makes it fail when the report's numbers, as such, are right.
	why string
}

// Outcome is the auditor's own verdict.
type Outcome struct {
	// Transmitters holds the worst case of each radio under each method.
	Transmitters []Assessment
	// Overturned is set when a claimed pass does not hold.
	Overturned bool
	// Unresolved are the transmitters that seem to fail, where it is not certain that the report was read right.
	Unresolved []Assessment
}

type assessor struct {
	*graph.Graph
	binder          *bind.Binder
	all, unresolved []Assessment
	// assessed holds the nodes that an assessment already covers.
	assessed map[*graph.Node]bool
}

// Run assesses a graph that has been judged and reviewed, and marks the findings that change the verdict.
func Run(g *graph.Graph, binder *bind.Binder) Outcome {
	s := assessor{Graph: g, binder: binder, assessed: map[*graph.Node]bool{}}
	for id := range g.Nodes {
		if n := g.Node(id); n.State != graph.Open && !n.Quoted && n.OperandOf == m.Absent {
			s.assess(n)
		}
	}
	for _, n := range binder.Nodes(m.Ratio) {
		if n.Role() == m.Ratio && n.Relation() != nil && n.Working().Find(func(t *graph.Term) bool { return s.assessed[t.Node] }) == nil {
			s.ratio(n)
		}
	}
	overturned := s.conclude()
	return Outcome{Overturned: overturned, Transmitters: worstOfEach(s.all), Unresolved: worstOfEach(s.unresolved)}
}

func (s *assessor) assess(n *graph.Node) {
	switch role := n.Role(); {
	case role == m.PowerLimit:
		s.threshold(n)
	case n.IsRepeat():
	case role == m.ExclusionValue:
		s.exclusion(n)
	case role == m.Density:
		s.exposure(n, m.DensityLimit)
	case role == m.EField:
		s.exposure(n, m.FieldLimit)
	case role == m.HField && n.Relation() == nil:
		s.exposure(n, m.MagneticLimit)
	case role == m.SAR && !n.Cues.Has(m.SaysEstimated) && !n.Feeds.Is(m.SAR|m.Sum) && n.Relation() != nil && n.Relation().Wants == m.SaysReported:
		s.exposure(n, m.SARLimit)
	case role == m.SPLSR:
		s.exposure(n, m.SPLSRLimit)
	case role == m.Sum:
		s.sum(n)
	}
}

// add completes an assessment whose value and limit are in base units.
func (s *assessor) add(a Assessment) {
	if isRoundedAway := a.Value == 0 && a.Working != ""; !(a.Value > 0 || isRoundedAway) || !(a.Limit > 0) || math.IsInf(a.Value, 0) || math.IsInf(a.Limit, 0) {
		return
	}
	if a.Working == "" {
		const tie = 1e-9
		a.Passes, a.Margin = a.Value <= a.Limit*(1+tie), rules.Margin(a.Value, a.Limit)
		if a.Unit.Dimension() == m.OfField {
			a.Margin *= 2
		}
		a.Working = a.parts[0].Mended().Formula(a.Unit) + " = " + graph.Short(a.Value, a.Unit)
	}
	// A report that is this far over its limit, and says nothing, has more likely been misread.
	const absurd = 20
	isGuessed := a.Node.Bare && !a.Node.InTable() && a.Node.Model == nil || a.Node.Term.Doubt == m.Remote || a.Node.Bare && a.Node.Relation() != nil && len(a.Node.Term.Args) == 0
	isUnverified := a.parts[0].Node == nil || a.parts[0].Node.State == graph.Open
	isAbsurd := a.Value > absurd*a.Limit && !a.passesAsPrinted && isUnverified && a.Node.Role().Is(m.AnyLimit)
	if isGuessed || isAbsurd || assumptionsIn(a.parts[0]) > 1 {
		a.certain = false
	}
	if isGuessed && !a.Passes {
		return
	}
	a.Value, a.Limit = a.Unit.FromBase(a.Value), a.Unit.FromBase(a.Limit)
	for _, part := range a.parts {
		if f := part.FindRole(m.Frequency); f != nil && a.Frequency == 0 && f.Node != nil && a.Node.Role() != m.Sum {
			a.Frequency = rules.Megahertz(f.Afresh())
		}
	}
	if a.Name == "" {
		a.Name = a.Node.Subject.Name
	}
	if a.Citation == "" {
		a.Citation = a.Method.Citation()
	}
	s.assessed[a.Node] = true
	s.all = append(s.all, a)
}

func assumptionsIn(t *graph.Term) (count int) {
	t.Leaves(func(leaf *graph.Term) {
		if leaf.IsAssumed() && leaf.Doubt > m.Likely {
			count++
		}
	})
	return count
}

// worstOfEach keeps the assessment with the least margin for each radio and method.
func worstOfEach(all []Assessment) (worst []Assessment) {
	type key struct {
		name   string
		method rules.Method
		band   int
	}
	places := map[key]int{}
	for _, a := range all {
		k := key{a.Name, a.Method, int(math.Round(4 * math.Log(max(float64(a.Frequency), 1))))}
		if at, ok := places[k]; !ok {
			places[k], worst = len(worst), append(worst, a)
		} else if a.Margin < worst[at].Margin {
			worst[at] = a
		}
	}
	for i := range worst {
		switch a := &worst[i]; {
		case a.Name != "":
		case a.Frequency > 0:
			a.Name = graph.Short(float64(a.Frequency), m.Megahertz)
		default:
			a.Name = "transmitter"
		}
	}
	return slices.Clip(worst)
}
