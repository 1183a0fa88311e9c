package bind

import (
	"math"
	"slices"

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
	// Wide takes inputs from all around, whatever their order and whichever radio they seem to be of.
	Wide bool
}

// ScopeOf returns the plain scope of a node.
func ScopeOf(n *graph.Node) Scope { return Scope{Target: n, Record: n.Record} }

// query is the search on behalf of one number, with what it has found so far.
type query struct {
	*Binder
	Scope
	// members are the numbers in the target's row or block.
	members []m.Member
	// wanted is the role that is being explained.
	wanted m.Role
	kind   kind
	reach  *reach
}

// Costliest is the cost beyond which no calculation is looked for.
const Costliest = 14

// Begin starts a search. The terms of the one before are void, unless kept.
func (b *Binder) Begin(s Scope) {
	b.reset()
	b.query = query{Binder: b, Scope: s, reach: b.reachOf(s)}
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

// Terms returns the calculations that could give the target under a reading, up to a
// cost, simplest first. Their doubt and cost include those of the reading.
// The list is void after the next call.
func (b *Binder) Terms(r m.Reading, budget int16) []*graph.Term {
	q := &b.query
	if budget -= int16(r.Doubt); budget < 0 || b.stopped() != nil {
		return nil
	}
	q.want(r.Role)
	terms := b.listed[:0]
	add := func(t *graph.Term, doubt m.Doubt) {
		if t.Cost+int16(doubt) > budget || !q.admits(t, r, doubt) {
			return
		}
		if doubt+r.Doubt > 0 {
			doubted := b.blank()
			*doubted = *t
			doubted.Doubt, doubted.Cost = max(t.Doubt, doubt, r.Doubt), t.Cost+int16(doubt+r.Doubt)
			t = doubted
		}
		terms = append(terms, t)
	}
	if q.Equation == nil {
		for _, t := range q.restatements(r, budget) {
			add(t, m.Sure)
		}
	}
	// An operand is taken from the report or converted, never worked out by a whole formula.
	if q.Target.OperandOf == m.Absent || !r.Role.Is(m.AnyResult) && (!r.Role.Is(m.AnyLimit) || r.Doubt == m.Sure) {
		for _, rel := range q.reach.yielding(r.Role) {
			if doubt, ok := q.suits(rel); ok && (!r.Contrary || doubt <= m.Likely) {
				for _, t := range q.derive(rel, budget-int16(doubt)) {
					add(t, doubt)
				}
			}
		}
	}
	sortByCost(terms)
	b.listed = terms
	return terms
}

// Supply returns the printed or worked values that are in scope for an input, simplest first.
func (b *Binder) Supply(in relation.Input) []*graph.Term {
	b.query.want(in.Roles)
	return b.query.supply(in, math.MaxInt, Costliest)
}

// kind is as much of the wanted role as decides which inputs are in scope and which come first.
type kind struct{ power, gain, result, lowest bool }

// want sets the role that is being explained.
func (q *query) want(role m.Role) {
	q.wanted = role
	q.kind = kind{role.Is(m.AnyPower | m.FieldStrength), role.Is(m.Gain), role.Is(m.AnyResult), role.Is(lowestAtBottom)}
}

// sortByCost is a stable insertion sort, which is the fastest for lists this short and this nearly sorted.
func sortByCost(terms []*graph.Term) {
	for i := 1; i < len(terms); i++ {
		t, at := terms[i], i
		for at > 0 && terms[at-1].Cost > t.Cost {
			at--
		}
		if at < i {
			copy(terms[at+1:i+1], terms[at:i])
			terms[at] = t
		}
	}
}
