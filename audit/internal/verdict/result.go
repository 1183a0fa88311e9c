package verdict

import (
	"fmt"
	"math"
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// printedLimit returns the limit that the report sets beside a result, or nil.
func (s *assessor) printedLimit(n *graph.Node, roles m.Role) (limit *graph.Node) {
	const reach = 4
	var near []*graph.Node
	if n.InTable() {
		near = s.Members(n.Record)
	}
	for id := n.ID + 1; !n.InTable() && id < min(len(s.Nodes), n.ID+reach); id++ {
		near = append(near, s.Node(id))
	}
	rank := func(l *graph.Node) int {
		gap := l.ID - n.ID
		if gap < 0 {
			gap = 1 - 2*gap
		}
		if l.Reading.Unit != n.Reading.Unit || (l.Cues ^ n.Cues).Has(m.SaysFCC|m.SaysISED|m.SaysEU) {
			gap += 1 << 20
		}
		return gap
	}
	for _, l := range near {
		if l.State != graph.Open && l.Role().Is(roles) && (limit == nil || rank(l) < rank(limit)) {
			limit = l
		}
	}
	return limit
}

// limitFor returns the limit on a result: the printed one, mended if need be, or else the regulation's.
func (s *assessor) limitFor(n *graph.Node, role m.Role) (limit *graph.Term, printed *graph.Node) {
	if printed = s.printedLimit(n, role); printed != nil {
		return printed.Leaf(), printed
	}
	s.binder.Begin(bind.ScopeOf(n))
	terms := s.binder.Supply(relation.Input{Roles: role})
	if i := slices.IndexFunc(terms, func(t *graph.Term) bool { return t.Relation != nil || t.Node.State != graph.Open }); i >= 0 {
		return bind.Keep(terms[i]), nil
	}
	if rel := relation.For(role)[0]; len(rel.Inputs) == 0 {
		return &graph.Term{Relation: rel, Value: rel.Eval(nil)}, nil
	}
	return nil, nil
}

// source returns the relation that a limit comes from.
func source(limit *graph.Term) *graph.Term {
	var found *graph.Term
	limit.Trace(func(t *graph.Term) bool {
		if t.Node != nil && t.Node.Model != nil {
			t = t.Node.Model
		}
		if found == nil && t.Relation != nil && t.Role().Is(m.AnyLimit) && t.Relation.Rule != catalog.Equation {
			found = t
		}
		return found == nil
	})
	return found
}

// exposure assesses a power density, field, SAR or SPLSR.
func (s *assessor) exposure(n *graph.Node, role m.Role) {
	limit, printed := s.limitFor(n, role)
	if limit == nil || source(limit) == nil {
		return
	}
	rel := source(limit).Relation
	a := Assessment{
		Node: n, Method: rel.Method, Citation: rel.Citation, Value: n.Leaf().Afresh(), Limit: limit.Afresh(), Unit: n.Reading.Unit,
		parts: []*graph.Term{n.Working(), n.Leaf(), limit}, passesAsPrinted: n.Base() <= limit.Value,
		certain: printed != nil && (n.InTable() || printed.Against == n.ID) || limit.Doubt <= m.Likely && n.InTable(),
	}
	if a.Method == "" {
		a.Method = rules.FCCSAR
	}
	if role == m.SPLSRLimit {
		a.Name, a.certain, a.Value = "SPLSR", true, math.Round(a.Value*100)/100
	}
	if d := n.Working().FindRole(m.Distance); d != nil && d.Node != nil && a.Method == rules.FCCMPE && d.Value < float64(rules.MobileDistance) && d.Node.Finding == nil {
		if f := limit.FindRole(m.Frequency); f != nil && f.Node != nil && f.Value <= 6000 {
			d.Node.Finding = s.Report(&graph.Finding{
				Rule: catalog.MethodRange, Severity: catalog.Note, Node: d.Node, Citation: "47 CFR 2.1093(b)",
				Message: fmt.Sprintf("power density is worked at %s; a device used within 20 cm of people is portable, and judged by SAR", d.Node.Stated()),
			})
		}
	}
	s.add(a)
}

// exclusion assesses a value of step a), with the prescribed rounding.
func (s *assessor) exclusion(n *graph.Node) {
	t := n.Working()
	if t.Relation == nil || t.Relation.Method != rules.FCCSARExclusion {
		return
	}
	limit, printed := s.limitFor(n, m.ExclusionLimit)
	device := rules.Source{Power: rules.Milliwatts(t.Args[0].Afresh()), Distance: rules.Millimetres(t.Args[1].Afresh()), Frequency: rules.Megahertz(t.Args[2].Afresh())}
	if t.Args[2].Role() == m.Root {
		device.Frequency *= device.Frequency * 1000
	}
	if limit.Afresh() == rules.ExclusionLimit(rules.Extremity) || printed == nil && s.Topics.Has(m.OnWornOnLimb) && n.Base() > limit.Value {
		device.Mass = rules.Extremity
	}
	fault := s.stepAApplies(n, t, device)
	e, err := rules.Evaluate(rules.FCCSARExclusion, device)
	if err != nil {
		return
	}
	a := Assessment{
		Node: n, Method: e.Method, Value: e.Value, Limit: e.Limit, Margin: e.Margin, Passes: e.Passes, Working: e.Working, Citation: e.Citation,
		parts: []*graph.Term{t, n.Leaf(), limit, fault}, passesAsPrinted: math.Round(n.Base()*10)/10 <= max(limit.Value, rules.ExclusionLimit(device.Mass)),
		certain: printed != nil || n.InTable() || !s.Cues.Has(m.SaysExtremity) || e.Value > rules.ExclusionLimit(rules.Extremity),
		why:     "with the prescribed rounding",
	}
	if e.Value == 0 { // under half a mW rounds to nothing
		a.Margin = rules.Margin(t.Afresh(), e.Limit)
	}
	if e.Unit != "" {
		a.Unit, a.why = m.Milliwatt, "by the step that applies"
	}
	s.add(a)
}

// stepAApplies reports step a) used outside its range, and returns the input at fault.
func (s *assessor) stepAApplies(n *graph.Node, t *graph.Term, device rules.Source) *graph.Term {
	input, severity, says := t.Args[2], catalog.Error, "step a) holds from 100 MHz to 6 GHz only"
	switch rules.ExclusionStep(device.Frequency, device.Distance) {
	case rules.StepA:
		return input
	case rules.StepB:
		input, severity, says = t.Args[1], catalog.Note, "step a) holds up to 50 mm; beyond that, step b) gives a threshold in mW"
	case rules.StepC:
		says += "; below that, step c) gives a threshold in mW"
	}
	if at := input.Node; at != nil && at.Finding == nil {
		at.Finding = s.Report(&graph.Finding{
			Rule: catalog.MethodRange, Severity: severity, Node: at, Conflicts: []*graph.Node{n}, Citation: rules.FCCSARExclusion.Citation(),
			Message: fmt.Sprintf("the exclusion value is worked at %s, but %s", at.Stated(), says),
		})
	}
	return input
}

// ratio assesses a ratio whose value and limit are not printed.
func (s *assessor) ratio(n *graph.Node) {
	if limit := source(n.Working()); limit != nil && limit.Relation.Method != "" {
		s.add(Assessment{
			Node: n, Method: limit.Relation.Method, Value: n.Leaf().Afresh(), Limit: 1,
			parts: []*graph.Term{n.Working(), n.Leaf()}, passesAsPrinted: n.Base() <= 1, certain: true,
		})
	}
}

// sum assesses sources that transmit together.
func (s *assessor) sum(n *graph.Node) {
	a := Assessment{Node: n, Name: "sum of simultaneous sources", Method: rules.FCCSAR, Unit: n.Reading.Unit, certain: true, parts: []*graph.Term{n.Term, n.Leaf()}}
	if a.Unit != m.WattPerKg && n.Term.FindRole(m.SAR|m.ExclusionValue) == nil && s.Topics.Has(m.OnMPE) {
		a.Method = rules.FCCMPE
	}
	if limit := source(n.Term); limit != nil && limit.Relation.Method != "" && limit.Role() != m.ExclusionLimit {
		a.Method = limit.Relation.Method
	}
	printed := s.printedLimit(n, m.AnyLimit)
	addend := n.Term.FindRole(m.AnyResult &^ m.Sum)
	switch {
	case printed != nil:
		a.Limit, a.Unit, a.parts = printed.Leaf().Afresh(), printed.Reading.Unit, append(a.parts, printed.Leaf())
		if rel := source(printed.Leaf()); rel != nil && rel.Relation.Method != "" {
			a.Method = rel.Relation.Method
		}
	case a.Unit == m.WattPerKg:
		a.Limit, a.certain = float64(rules.SARLimit(rules.FCC, rules.General, rules.Body)), !s.Cues.Has(m.SaysExtremity)
	case addend != nil && addend.Role() == m.Ratio:
		a.Limit = 1
	default:
		return
	}
	a.passesAsPrinted = n.Base() <= a.Limit
	if a.Unit == m.WattPerKg && n.Feeds.Is(m.SPLSR) || a.Unit == m.WattPerKg && !a.passesAsPrinted && len(s.binder.Nodes(m.SPLSR)) > 0 {
		return // the SPLSR decides
	}
	a.Value = n.Term.Rework(func(t *graph.Term) (float64, bool) {
		worst := s.worstInPlaceOf(t, n.Term)
		if worst == nil {
			return 0, false
		}
		a.parts = append(a.parts, worst.Leaf())
		return worst.Leaf().Afresh(), true
	})
	a.Passes, a.Margin = a.Value <= a.Limit, rules.Margin(a.Value, a.Limit)
	a.Working = "the sum of each source's worst case = " + graph.Short(a.Value, a.Unit)
	s.add(a)
}

// worstInPlaceOf returns the row that, once mended, is worse than the one that a sum takes for its radio.
func (s *assessor) worstInPlaceOf(addend, sum *graph.Term) (worst *graph.Node) {
	if addend.Node == nil || !slices.Contains(sum.Args, addend) {
		return nil
	}
	taken := addend.Node.Origin()
	if !taken.InTable() || taken.Subject.Radios == 0 {
		return nil
	}
	gap := func(a, b *graph.Node) float64 {
		return math.Abs(float64(s.binder.FrequencyOf(a.Record).High - s.binder.FrequencyOf(b.Record).High))
	}
	highest := addend.Afresh()
	for _, row := range s.binder.Nodes(taken.Role()) {
		if row.Series != taken.Series || row.Subject.Radios != taken.Subject.Radios || row.Value > taken.Value {
			continue
		}
		belongsElsewhere := slices.ContainsFunc(sum.Args, func(other *graph.Term) bool {
			return other != addend && other.Node != nil && other.Node.Origin().Subject.Radios == row.Subject.Radios && gap(other.Node.Origin(), row) <= gap(taken, row)
		})
		if value := row.Leaf().Afresh(); value > highest && !belongsElsewhere && len(row.Leaf().Faults()) > 0 {
			worst, highest = row, value
		}
	}
	return worst
}
