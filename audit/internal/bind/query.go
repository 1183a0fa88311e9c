package bind

import (
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// Scope says from where a number is looked at.
type Scope struct {
	Target *graph.Node
	// Record is the row to take inputs from; a merged cell has several.
	Record int
	// Equation, if set, supplies the inputs. Conditions that it lacks may come from
	// outside it, unless Closed is set.
	Equation *m.Equation
	Closed   bool
}

// ScopeOf returns the plain scope of a node.
func ScopeOf(n *graph.Node) Scope { return Scope{Target: n, Record: n.Record} }

// query is the search on behalf of one number, with what it has found so far.
type query struct {
	*Binder
	Scope
	leaves  []found[relation.Input]
	derived []found[*relation.Relation]
	// members are the numbers in the target's row or block.
	members []m.Member
	// wanted is the role that is being explained.
	wanted m.Role
	inputs []float64
}

type found[K comparable] struct {
	key   K
	terms []*graph.Term
}

const (
	// widest and costliest bound the search: the ways kept for each input, and the cost of a whole term.
	widest    = 14
	costliest = 14
	// mostTerms bounds the bindings tried for one relation.
	mostTerms = 200
)

// Begin starts a search. The terms of the one before are void, unless kept.
func (b *Binder) Begin(s Scope) {
	b.arena.terms, b.arena.args = b.arena.terms[:0], b.arena.args[:0]
	b.query = query{Binder: b, Scope: s, leaves: b.query.leaves[:0], derived: b.query.derived[:0], inputs: b.query.inputs}
	if s.Record != m.Absent {
		b.query.members = around(b.g.Records[s.Record].Members, s.Target.ID)
	} else if s.Target.IsLine() {
		b.query.members = b.blocks[s.Target.Passage]
	}
}

// around returns the members of a very wide row that are near a node.
func around(members []m.Member, id int) []m.Member {
	const reach = 24
	if len(members) <= 2*reach {
		return members
	}
	at := max(0, slices.IndexFunc(members, func(member m.Member) bool { return member.Quantity == id }))
	from := min(max(0, at-reach), len(members)-2*reach)
	return members[from : from+2*reach]
}

// Terms returns the calculations that could give the target under a reading, simplest first.
// Their doubt and cost include those of the reading.
func (b *Binder) Terms(r m.Reading) []*graph.Term {
	q := &b.query
	q.wanted = r.Role
	var terms []*graph.Term
	add := func(t *graph.Term, doubt m.Doubt) {
		if r.Contrary && !q.Target.Bare && !isPlain(t) || r.Contrary && doubt > m.Likely {
			return // one liberty is enough
		}
		if r.Role.Is(m.AnyPower) && q.Equation == nil && q.looksAhead(t) && !(t.Node != nil && t.Reading.Unit.IsLog() && !r.Unit.IsLog()) {
			return
		}
		whole := *t
		whole.Doubt, whole.Cost = max(t.Doubt, doubt, r.Doubt), t.Cost+int16(doubt+r.Doubt)
		terms = append(terms, b.arena.term(whole))
	}
	if q.Equation == nil {
		for _, t := range q.restatements(r) {
			if r.Doubt < m.Remote || t.Reading.Unit != r.Unit {
				add(t, m.Sure)
			}
		}
	}
	for _, rel := range relation.For(r.Role) {
		if doubt, ok := q.suits(rel); ok && (q.Target.OperandOf == m.Absent || !r.Role.Is(m.AnyResult) && (!r.Role.Is(m.AnyLimit) || r.Doubt == m.Sure)) {
			for _, t := range q.derive(rel) {
				if !rel.Backward && (rel.Rule != catalog.ReportedSAR || doubt == m.Sure) || q.cameFirst(t.Args[0], rel) {
					add(t, doubt)
				}
			}
		}
	}
	sortByCost(terms)
	return terms
}

// Supply returns the printed or worked values that are in scope for an input, simplest first.
func (b *Binder) Supply(in relation.Input) []*graph.Term {
	b.query.wanted = in.Roles
	return b.query.supply(in, math.MaxInt)
}

func sortByCost(terms []*graph.Term) {
	slices.SortStableFunc(terms, func(a, b *graph.Term) int { return int(a.Cost - b.Cost) })
}

func (q *query) supply(in relation.Input, before int) []*graph.Term {
	terms := q.printed(in)
	printed := len(terms)
	for roles := in.Roles; roles != 0 && in.Wants == 0; roles &= roles - 1 {
		for _, rel := range relation.For(roles & -roles) {
			if !rel.Bridges || rel.Order >= before || in.Shuns != 0 && rel.Output.Is(m.AnyPower) {
				continue
			}
			if _, ok := q.concerns(rel); ok {
				terms = append(slices.Clip(terms), q.derive(rel)...)
			}
		}
	}
	if len(terms) > printed {
		sortByCost(terms)
	}
	return terms[:min(len(terms), widest)]
}

// derive returns every binding of a relation.
func (q *query) derive(rel *relation.Relation) []*graph.Term {
	for _, known := range q.derived {
		if known.key == rel {
			return known.terms
		}
	}
	var terms []*graph.Term
	doubt, _ := q.concerns(rel)
	emit := func(args []*graph.Term) {
		if t := q.apply(rel, args, doubt); t != nil {
			terms = append(terms, t)
		}
	}
	if rel.Gathers {
		for _, group := range q.groups(rel) {
			emit(group)
		}
	} else if choices := q.choices(rel); choices != nil {
		var args [4]*graph.Term
		combine(choices, args[:0], 0, new(int), emit)
	}
	q.derived = append(q.derived, found[*relation.Relation]{rel, terms})
	return terms
}

// choices returns the candidates for each input of a relation, or nil if one has none.
func (q *query) choices(rel *relation.Relation) [][]*graph.Term {
	choices := make([][]*graph.Term, len(rel.Inputs))
	for i := len(choices) - 1; i >= 0; i-- { // the later inputs are the rarer ones
		if choices[i] = q.supply(rel.Inputs[i], rel.Order); len(choices[i]) == 0 {
			return nil
		}
	}
	return choices
}

func combine(choices [][]*graph.Term, args []*graph.Term, cost int16, tried *int, emit func([]*graph.Term)) {
	if len(args) == len(choices) {
		*tried++
		emit(args)
		return
	}
	for _, next := range choices[len(args)] {
		if cost+next.Cost > costliest || *tried >= mostTerms {
			return
		}
		if goesWith(args, next) {
			combine(choices, append(args, next), cost+next.Cost, tried, emit)
		}
	}
}

// goesWith tells whether a term may join others: no number serves twice, a
// tolerance stays with the power that it was printed on, and no power gets two.
func goesWith(args []*graph.Term, next *graph.Term) bool {
	for _, arg := range args {
		if next.Node != nil && next.Reading.Role.Is(m.Tolerance|m.Duty|m.Gain|m.Loss) && arg.Uses(next.Node) || shareNode(arg, next) {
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

func (q *query) apply(rel *relation.Relation, args []*graph.Term, doubt m.Doubt) *graph.Term {
	t := graph.Term{Relation: rel, Doubt: doubt, Cost: 1 + int16(doubt)}
	q.inputs = q.inputs[:0]
	for _, arg := range args {
		q.inputs = append(q.inputs, arg.Value)
		t.Doubt = max(t.Doubt, arg.Doubt)
		if t.Cost += arg.Cost; rel.Gathers {
			t.Cost = 1 + int16(t.Doubt)*2
		}
	}
	if t.Value = rel.Eval(q.inputs); t.Value != t.Value || math.IsInf(t.Value, 0) {
		return nil
	}
	t.Args = q.arena.list(args)
	return q.arena.term(t)
}

// isPlain tells whether a term is in no doubt, but for a distance or frequency that is taken for granted.
func isPlain(t *graph.Term) bool {
	if t.Doubt <= m.Likely || t.Relation == nil {
		return t.Doubt <= m.Likely || t.Doubt == m.Possible && t.Role().Is(m.Distance|m.Frequency)
	}
	return t.Doubt == m.Possible && slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return arg.Doubt == m.Possible }) &&
		!slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return !isPlain(arg) }) && t.Cost <= 8
}

// cameFirst tells whether a value was there before the target: printed earlier and, in a table, worked out already.
func (q *query) cameFirst(t *graph.Term, rel *relation.Relation) bool {
	n := t.Node
	return n == nil || n.ID < q.Target.ID && (!rel.Backward || !q.Target.InTable() || n.State != graph.Open || n.Cues.Has(m.SaysMeasured))
}

// looksAhead tells whether a power would be explained by a later one that is more likely worked from it.
func (q *query) looksAhead(t *graph.Term) bool {
	n := t.Node
	if n == nil {
		return slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return q.looksAhead(arg) })
	}
	if n.ID < q.Target.ID || !t.Reading.Role.Is(m.AnyPower) {
		return false
	}
	if q.g.ToleranceOf(q.Target) != nil || t.Reading.Role > q.wanted && !q.Target.Cues.Has(m.SaysGreater) {
		return true
	}
	if n.State != graph.Open || q.Target.Cues.Has(m.SaysGreater) {
		return false
	}
	if t.Reading.Role < q.wanted {
		return q.wanted != q.Target.Role()
	}
	isDeclared := q.g.ToleranceOf(n) != nil || n.Low != n.Value
	return !isDeclared && n.Stage() >= q.Target.Stage() && (n.Stage() > q.Target.Stage() || !t.Reading.Unit.IsLog() || q.Target.Best().Unit.IsLog())
}
