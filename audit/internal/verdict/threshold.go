package verdict

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// powersHeldTo returns the powers of which the greatest must be under a method's threshold.
func powersHeldTo(method rules.Method) []m.Role {
	switch method {
	case rules.FCCPth:
		return []m.Role{m.Power, m.ERP}
	case rules.ISEDSARExemption5, rules.ISEDSARExemption6:
		return []m.Role{m.Power, m.EIRP}
	case rules.FCCERP:
		return []m.Role{m.ERP}
	case rules.ISEDEIRPExemption:
		return []m.Role{m.EIRP}
	default:
		return []m.Role{m.Power}
	}
}

// threshold assesses the power that a printed threshold is set against.
func (s *assessor) threshold(limit *graph.Node) {
	from := source(limit.Leaf())
	if from == nil || from.Relation.Method == "" || limit.Twin != m.Absent && s.Node(limit.Twin).Role() == m.PowerLimit || limit.IsRepeat() && limit.Against == m.Absent && !limit.InTable() {
		return
	}
	if s.isStartOfStepB(limit, from) {
		return
	}
	method := from.Relation.Method
	compared := s.comparedWith(limit)
	if i := slices.IndexFunc(s.all, func(a Assessment) bool { return a.Node == limit.Origin() && a.Node.InTable() }); i >= 0 && !limit.InTable() {
		if a := &s.all[i]; compared != nil && compared.Leaf().Find(func(t *graph.Term) bool { return t.Node != nil && t.Node.Record == a.Node.Record }) != nil {
			s.greaterIsCompared(compared, a.parts[0], method) // the conclusion repeats a row
			a.parts = append(a.parts, compared.Leaf())
			a.passesAsPrinted = a.passesAsPrinted || compared.State == graph.Wrong
			return
		}
	}
	power := s.governingPower(limit, method, compared)
	if power == nil {
		return
	}
	a := Assessment{
		Node: limit, Method: method, Citation: from.Relation.Citation, Value: power.Afresh(), Limit: limit.Leaf().Afresh(), Unit: m.Milliwatt,
		parts: []*graph.Term{power, limit.Leaf(), from}, passesAsPrinted: true, why: "with the power that the rule goes by",
		certain: limit.InTable() && power.Doubt <= m.Likely && power.Find(func(t *graph.Term) bool { return t.Node != nil && t.Node.InTable() && t.Node.Table == limit.Table }) != nil ||
			limit.Against != m.Absent,
	}
	if compared != nil {
		a.passesAsPrinted, a.parts = compared.Base() <= limit.Base(), append(a.parts, compared.Leaf())
		a.compared = compared
		if limit.InTable() || limit.Against != m.Absent || isSingledOut(compared) {
			s.greaterIsCompared(compared, power, method)
		}
		if a.Name = limit.Subject.Name; !limit.InTable() {
			a.Name = compared.Subject.Name
		}
	} else if power.Node != nil {
		a.passesAsPrinted = power.Value <= limit.Base()
	}
	if a.Value > a.Limit && a.Value <= limit.Base() && limit.State == graph.Verified && !limit.Finding.IsMistake() && len(limit.Leaf().Faults()) == 0 {
		a.Limit = limit.Base() // a published table's cell, such as 10 mW for 9.6
	}
	s.add(a)
	if last := len(s.all) - 1; method == rules.FCCERP && last >= 0 && s.all[last].Node == limit {
		s.farFieldHolds(&s.all[last], from)
	}
}

// isStartOfStepB spots the power allowed at 50 mm, printed on the way to the threshold for a greater distance.
func (s *assessor) isStartOfStepB(limit *graph.Node, from *graph.Term) bool {
	distance := from.FindRole(m.Distance)
	if from.Relation.Method != rules.FCCSARExclusion || distance == nil || distance.Value != float64(rules.StepADistance) || limit.Against != m.Absent {
		return false
	}
	return slices.ContainsFunc(s.binder.Nodes(m.Distance), func(n *graph.Node) bool {
		return n.Role() == m.Distance && !n.Quoted && n.Record == limit.Record && n.Base() > distance.Value && n.Feeds.Is(m.PowerLimit)
	})
}

// comparedWith returns the printed power that the report holds to a threshold, if that can be told.
func (s *assessor) comparedWith(limit *graph.Node) *graph.Node {
	if against := s.Node(limit.Against); against != nil && against.Role().Is(m.AnyPower) {
		return against
	}
	if limit.InTable() {
		for _, n := range s.Members(limit.Record) {
			if n.Role() == m.Ratio && n.Term != nil && len(n.Term.Args) == 2 && n.Term.Args[1].Node == limit && n.Term.Args[0].Node != nil {
				return n.Term.Args[0].Node
			}
			if n.Role().Is(m.AnyPower) && n.Cues.Has(m.SaysGreater) {
				return n
			}
		}
		return s.repeatedBefore(limit)
	}
	const reach = 8
	for id := limit.ID - 1; id >= max(0, limit.ID-reach); id-- {
		if n := s.Node(id); n.Role().Is(m.AnyPower) && !n.Quoted && !n.Bare && n.OperandOf == m.Absent && !n.InTable() {
			return n
		}
	}
	return nil
}

// repeatedBefore returns the power just before a threshold, if its row has printed that power already.
func (s *assessor) repeatedBefore(limit *graph.Node) *graph.Node {
	members := s.Members(limit.Record)
	i := slices.Index(members, limit) - 1
	if i < 1 || members[i].Role() != m.Power || members[i].State != graph.Verified {
		return nil
	}
	last := members[i]
	if !slices.ContainsFunc(members[:i], func(n *graph.Node) bool { return n.Value == last.Value && n.Reading.Unit == last.Reading.Unit }) {
		return nil
	}
	return last
}

// isSingledOut tells whether a power is put forward for the comparison, and not just the last of a list.
func isSingledOut(n *graph.Node) bool {
	isPassedOff := !n.Cues.Has(m.SaysERP|m.SaysEIRP) && n.Origin().Role() != m.Power
	isRepeated := n.IsRepeat() && !n.Cues.Has(m.SaysTarget|m.SaysMeasured)
	isInSentence := !n.IsLine() && n.Twin == m.Absent && len(n.ResultOf) == 0
	return n.Cues.Has(m.SaysGreater) || isPassedOff || isRepeated || isInSentence
}

// governingPower returns the power that the method goes by, printed or worked out.
func (s *assessor) governingPower(limit *graph.Node, method rules.Method, compared *graph.Node) (power *graph.Term) {
	if compared != nil && (method == rules.EULowPower || compared.State == graph.Wrong || isAveraged(compared)) {
		return compared.Leaf()
	}
	for _, role := range powersHeldTo(method) {
		if t := s.powerOf(limit, role); t != nil && (power == nil || t.Afresh() > power.Afresh()) {
			power = t
		}
	}
	switch {
	case compared != nil && (power == nil || power.Afresh() < compared.Leaf().Afresh() && method != rules.FCCERP && method != rules.FCCPth):
		return compared.Leaf()
	case power == nil:
		if n := s.FinalPower(limit, m.EIRP); n != nil {
			return n.Leaf()
		}
	}
	return power
}

func isAveraged(n *graph.Node) bool {
	return n.Leaf().FindRole(m.Duty) != nil || n.Cues.Has(m.SaysAverage) && n.Origin().Role() == m.Power
}

func (s *assessor) powerOf(limit *graph.Node, role m.Role) *graph.Term {
	if n := s.FinalPower(limit, role); n != nil {
		if tolerance := s.ToleranceOf(n); tolerance != nil && !n.Feeds.Is(role) {
			return &graph.Term{Value: n.Base() * tolerance.Base(), Relation: relation.WithTolerance(role), Args: []*graph.Term{n.Leaf(), tolerance.Leaf()}}
		}
		if later := s.FinalPower(limit, m.EIRP|m.ERP); role == m.Power && later != nil && later.Leaf().FindRole(m.Duty) != nil && n.Leaf().FindRole(m.Duty) == nil {
			return nil // only the radiated power was averaged
		}
		return n.Leaf()
	}
	if !limit.InTable() {
		return nil
	}
	s.binder.Begin(bind.ScopeOf(limit))
	terms := s.binder.Supply(relation.Input{Roles: role})
	if i := slices.IndexFunc(terms, func(t *graph.Term) bool { return t.Doubt <= m.Likely }); i >= 0 {
		return bind.Keep(terms[i])
	}
	return nil
}

// greaterIsCompared reports the lower of conducted and radiated power held to a threshold on the greater.
func (s *assessor) greaterIsCompared(compared *graph.Node, governing *graph.Term, method rules.Method) {
	if len(powersHeldTo(method)) < 2 || governing.Node == nil || s.HasWrongPower(compared) || len(compared.Leaf().Faults())+len(governing.Faults()) > 0 {
		return
	}
	if origin := compared.Origin(); origin.Role() != governing.Role() && origin.Role().Is(m.AnyPower) && governing.Afresh() > compared.Leaf().Afresh()*1.02 &&
		(origin.Uses(governing.Node.Origin()) || governing.Node.Uses(origin)) {
		s.WrongPower(compared, governing.Node, catalog.Error)
	}
}

// farFieldHolds checks the condition of the ERP threshold, that the distance is at least λ/2π.
func (s *assessor) farFieldHolds(a *Assessment, threshold *graph.Term) {
	frequency, distance := threshold.Args[0], threshold.Args[1]
	radius := float64(rules.NearFieldRadius(rules.Megahertz(frequency.Afresh())))
	if distance.Afresh() >= radius || frequency.Node == nil {
		return
	}
	a.Passes, a.certain, a.why = false, true, "as the distance is under λ/2π"
	a.Margin = min(a.Margin, 2*rules.Margin(radius, distance.Afresh()))
	a.Working = fmt.Sprintf("the threshold does not apply: %s is under λ/2π = %s", graph.Short(distance.Afresh(), m.Metre), graph.Short(radius, m.Metre))
	if printed := s.printedLimit(a.Node, m.NearField); printed != nil && printed.Finding.IsMistake() {
		a.parts = append(a.parts, printed.Leaf())
	} else if a.Node.Finding == nil {
		a.Node.Finding = s.Report(&graph.Finding{
			Rule: catalog.MethodRange, Severity: catalog.Error, Node: a.Node, Message: a.Working, Citation: a.Citation, Conflicts: []*graph.Node{frequency.Node},
		})
	}
}
