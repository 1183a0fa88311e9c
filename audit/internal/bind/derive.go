package bind

import (
	"math"
	"slices"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

const (
	// widest is how many ways are kept for each input, and mostTerms how many bindings for one relation.
	widest, mostTerms = 14, 60
	// mostInputs is the most that a relation has, unless it gathers.
	mostInputs = 4
)

// supply returns the printed values for an input, and those worked by relations
// that stand before a place in the catalogue, up to a cost.
func (q *query) supply(in relation.Input, before int, budget int16) []*graph.Term {
	printed := q.printed(in)
	var buffer [2 * widest]*graph.Term
	terms := append(buffer[:0], printed[:min(len(printed), widest)]...)
	worked := false
	for roles := in.Roles; roles != 0 && in.Wants == 0 && budget > 0; roles &= roles - 1 {
		for _, rel := range q.reach.yielding(roles) {
			if rel.Order >= before || in.Shuns != 0 && rel.Output.Is(m.AnyPower) {
				break
			}
			if !rel.Bridges {
				continue
			}
			if more := q.derive(rel, budget); len(more) > 0 {
				for _, t := range more[:min(len(more), widest)] {
					terms = append(terms, q.against(t, printed))
				}
				worked = true
				sortByCost(terms)
				terms = terms[:min(len(terms), widest)]
			}
		}
	}
	if !worked {
		return printed[:len(terms)]
	}
	return q.list(terms)
}

// against makes a step that is left unprinted far-fetched, if the row has printed that step with another value.
func (q *query) against(step *graph.Term, printed []*graph.Term) *graph.Term {
	const same = 1.06
	contradicted := false
	for _, p := range printed {
		if n := p.Node; n == nil || n.State != graph.Verified || p.Role() != step.Role() || !q.isBeside(n) {
			continue
		}
		isHigherPower := step.Role().Is(m.AnyPower) && step.Value > p.Value
		if isHigherPower || step.Value < p.Value*same && p.Value < step.Value*same || step.Uses(p.Node) || step.Role().Is(m.AnyPower) && isAveraged(step) {
			return step
		}
		contradicted = true
	}
	if !contradicted {
		return step
	}
	doubted := q.term(*step)
	doubted.Doubt, doubted.Cost = m.Remote, step.Cost+int16(m.Remote)
	return doubted
}

func isAveraged(t *graph.Term) bool {
	return t.Find(func(part *graph.Term) bool {
		return part.Role().Is(m.Duty|m.Loss) || part.Node != nil && part.Node.Cues.Has(m.SaysAverage)
	}) != nil
}

// isBeside tells whether a number stands in the target's own row or block.
func (q *query) isBeside(n *graph.Node) bool {
	if q.Record != m.Absent {
		return q.g.InRecord(n, q.Record)
	}
	return q.g.InOneBlock(n, q.Target)
}

// derive returns the bindings of a relation up to a cost, simplest first. It may return costlier ones too.
func (q *query) derive(rel *relation.Relation, budget int16) []*graph.Term {
	known := q.about(rel)
	doubt := known.doubt
	if !known.concerned || budget < 1+int16(doubt) {
		return nil
	}
	if known.kind == q.kind && known.budget >= budget {
		return known.terms
	}
	c := combination{query: q, relation: rel, doubt: doubt}
	if rel.Gathers {
		for _, group := range q.groups(rel, budget) {
			c.apply(group)
		}
	} else if c.choose(budget - 1 - int16(doubt)) {
		c.combine(0, budget-1-int16(doubt))
	}
	sortByCost(c.terms[:c.found])
	known.kind, known.budget, known.terms = q.kind, budget, q.list(c.terms[:c.found])
	return known.terms
}

// combination binds one relation in every way.
type combination struct {
	*query
	relation *relation.Relation
	doubt    m.Doubt
	choices  [mostInputs][]*graph.Term
	args     [mostInputs]*graph.Term
	terms    [mostTerms]*graph.Term
	found    int
}

// choose finds the candidates for each input, and tells whether all have one.
func (c *combination) choose(budget int16) bool {
	for i := len(c.relation.Inputs) - 1; i >= 0; i-- { // the later inputs are the rarer ones
		if c.choices[i] = c.supply(c.relation.Inputs[i], c.relation.Order, budget); len(c.choices[i]) == 0 || c.choices[i][0].Cost > budget {
			return false
		}
		budget -= c.choices[i][0].Cost
	}
	return true
}

// combine tries each candidate for the inputs from one on.
func (c *combination) combine(input int, budget int16) {
	if input == len(c.relation.Inputs) {
		c.apply(c.args[:input])
		return
	}
	for _, next := range c.choices[input] {
		if next.Cost > budget || c.found == mostTerms {
			return
		}
		if goesWith(c.args[:input], next) {
			c.args[input] = next
			c.combine(input+1, budget-next.Cost)
		}
	}
}

func (c *combination) apply(args []*graph.Term) {
	if len(args) == 1 && len(args[0].Args) == 1 && args[0].Args[0].Role() == c.relation.Output && c.relation.Output.Is(m.EIRP|m.ERP) {
		return // from ERP to EIRP and back proves nothing
	}
	doubt := c.doubt
	if c.kind.result && len(args) == 2 && args[1].Node != nil && args[1].Role() == m.Loss && args[1].Doubt <= m.Likely {
		doubt = min(doubt, m.Likely) // a loss that stands beside a result is likely part of it
	}
	cost, inputs := 1+int16(doubt), c.inputs[:0]
	for _, arg := range args {
		doubt, cost, inputs = max(doubt, arg.Doubt), cost+arg.Cost, append(inputs, arg.Value)
	}
	if c.relation.Backward && (args[0].FindRole(m.FieldStrength) == nil || c.wanted != m.Power || c.Target.Stage() > 0) {
		doubt, cost = max(doubt, m.Possible), cost+int16(m.Possible) // it is the usual way only from a measured field
	}
	if c.inputs = inputs; c.relation.Gathers {
		cost = 1 + 2*int16(doubt)
	}
	if value := c.relation.Eval(inputs); !math.IsNaN(value) && !math.IsInf(value, 0) && c.found < mostTerms {
		t := c.blank()
		t.Value, t.Doubt, t.Cost, t.Relation, t.Args = value, doubt, cost, c.relation, c.list(args)
		c.terms[c.found] = t
		c.found++
	}
}

// goesWith tells whether a term may join others: no number serves twice, a
// tolerance stays with the power that it was printed on, and no power gets two tolerances or duty cycles.
func goesWith(args []*graph.Term, next *graph.Term) bool {
	for _, arg := range args {
		if next.Node != nil && next.Reading.Role.Is(m.Tolerance|m.Duty|m.Gain|m.Loss) && arg.Uses(next.Node) || shareNode(arg, next) {
			return false
		}
		if role := next.Reading.Role; role.Is(m.Tolerance|m.Duty) && arg.Role().Is(m.AnyPower|m.FieldStrength) && arg.FindRole(role) != nil {
			return false
		}
		if n := next.Node; n != nil && next.Reading.Role == m.Tolerance && n.Owner != m.Absent && arg.Find(func(t *graph.Term) bool { return t.Node != nil && t.Node.ID == n.Owner }) == nil {
			return false
		}
	}
	return true
}

func shareNode(a, b *graph.Term) bool {
	switch {
	case a.Relation != nil:
		return slices.ContainsFunc(a.Args, func(arg *graph.Term) bool { return shareNode(arg, b) })
	case b.Relation != nil:
		return shareNode(b, a)
	}
	// A distance or frequency rightly goes into both a value and its limit.
	return a.Node != nil && a.Node == b.Node && (a.Reading != b.Reading || !a.Reading.Role.Is(m.Distance|m.Frequency))
}
