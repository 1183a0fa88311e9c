package bind

import (
	"slices"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// conditions are the inputs that a worked equation may leave to the text around it.
const conditions = m.Distance | m.TestRange | m.Frequency | m.DensityLimit

// lowestAtBottom are the roles whose worst case is at the bottom of a band.
const lowestAtBottom = m.DensityLimit | m.FieldLimit | m.MagneticLimit | m.Ratio | m.NearField

// printed returns the printed or implied numbers that may be an input: from the
// equation, the heading or the row if they have any, and else from further out.
func (q *query) printed(in relation.Input) []*graph.Term {
	if !in.Roles.Is(q.roles|m.Frequency) && in.Implied == 0 && q.Equation == nil {
		return nil
	}
	if terms, ok := q.recall(&in, nearest); ok {
		return terms
	}
	terms, settled := q.near(q.gathered[:0], in)
	if q.Wide && (!settled || !q.Target.InTable()) {
		terms = q.allAround(terms, in)
	} else if !settled {
		terms = q.outward(terms, in, nearest)
	}
	if !settled || in.Roles == m.Gain && q.Equation == nil {
		terms = q.implied(terms, in)
	}
	sortByCost(terms)
	return q.remember(&in, nearest, terms)
}

// near returns the inputs in the target's own statement or row, and whether the search ends there.
func (q *query) near(terms []*graph.Term, in relation.Input) (_ []*graph.Term, settled bool) {
	if q.Equation != nil {
		for place, id := range q.Equation.Operands {
			terms = q.appendOperand(terms, q.g.Node(id), in, place)
		}
		return terms, q.Closed || !in.Roles.Is(conditions)
	}
	if twin := q.g.Node(q.Target.Twin); twin != nil && sameKind(twin.Role(), in.Roles) && !q.Target.InTable() {
		return q.appendLeaves(terms, twin, in, m.Sure, 0), true
	}
	for _, id := range q.Target.Heading {
		terms = q.appendLeaves(terms, q.g.Node(id), in, m.Sure, 0)
	}
	if len(terms) > 0 {
		return terms, true
	}
	members := q.members
	for _, member := range members {
		n := q.g.Node(member.Quantity)
		if !q.may[n.ID].Is(in.Roles | m.AnyPower) {
			continue
		}
		if r := n.Best(); n != q.Target && r.Doubt <= m.Likely && sameKind(r.Role, in.Roles) && n.Role().Is(in.Roles|m.AnyPower) {
			settled = settled || q.endsSearch(n, r)
		}
		if offers(n, in.Roles) && !q.shadowed(n, members) {
			terms = q.appendLeaves(terms, n, in, member.Doubt, q.placeCost(n, member)+q.passedOver(n, members))
		}
	}
	return terms, settled || in.Roles == m.FieldStrength && q.Record != m.Absent && q.Target.Role() != m.FieldStrength && q.rowHas(m.Power)
}

// endsSearch tells whether a member of the row or block is surely the input, so that none is sought further out.
func (q *query) endsSearch(n *graph.Node, r m.Reading) bool {
	switch isBefore := n.ID < q.Target.ID; {
	case r.Role == m.Gain && n.Cues.Has(m.SaysNumeric) && q.wanted == m.Gain:
		return false
	case n.InTable():
		return !q.isOnlyConversion(n)
	case r.Role == m.Frequency:
		return r.Doubt == m.Sure && isBefore
	default:
		return r.Role.Is(m.AnyPower|m.Tolerance) && (isBefore || !q.wanted.Is(m.AnyPower))
	}
}

// isOnlyConversion spots the mW beside a tune-up maximum or a radiated power in dBm, whose inputs another table may hold.
func (q *query) isOnlyConversion(n *graph.Node) bool {
	target := q.Target
	isMaximum := q.wanted == m.Power && q.MayHoldTolerance(target)
	isRadiated := q.wanted == target.Role() && q.wanted.Is(m.EIRP|m.ERP) && !target.Cues.Has(m.SaysMeasured)
	isLater := n.ID > target.ID && n.State == graph.Open && n.Role().Is(m.AnyPower) && n.Role() >= target.Role() && (!n.Best().Unit.IsLog() || n.Stage() > target.Stage())
	return (isMaximum || isRadiated) && target.Unit.IsLog() && isLater
}

// MayHoldTolerance tells whether a power in a table may be a target plus its tolerance:
// it is called a maximum, or an earlier table declares tolerances.
func (b *Binder) MayHoldTolerance(n *graph.Node) bool {
	tolerances := b.Nodes(m.Tolerance)
	if len(tolerances) == 0 || n.Cues.Has(m.SaysMeasured|m.SaysTarget) {
		return false
	}
	return n.Cues.Has(m.SaysTuneUp|m.SaysMaximum) || tolerances[0].InTable() && tolerances[0].Table < n.Table
}

// sameKind tells whether a role is among some roles, taking all powers as one.
func sameKind(role, roles m.Role) bool {
	return role.Is(roles) || role.Is(m.AnyPower) && roles.Is(m.AnyPower)
}

func offers(n *graph.Node, roles m.Role) bool {
	if n.Reading.Role != 0 && !n.IsRepeat() {
		return n.Reading.Role.Is(roles)
	}
	for _, r := range n.Readings {
		if r.Role.Is(roles) && !r.Contrary {
			return true
		}
	}
	return n.Reading.Role.Is(roles)
}

// placeCost prefers, in a block, what stands before the target.
func (q *query) placeCost(n *graph.Node, member m.Member) int16 {
	if !n.InTable() && q.Record == m.Absent && n.ID < q.Target.ID {
		return 0
	}
	return int16(member.Doubt)
}

// passedOver is the cost of an input that the row has itself worked on, or has a later stage of.
func (q *query) passedOver(n *graph.Node, members []m.Member) int16 {
	role := n.Role()
	if role == m.Gain && n.Feeds.Is(m.Gain) && !q.Target.Best().Unit.IsLog() {
		return 1
	}
	isOvertaken := role.Is(m.AnyPower) && slices.ContainsFunc(members, func(member m.Member) bool {
		later := q.g.Node(member.Quantity)
		return later != q.Target && later != n && later.Role() == role && !later.Bare && later.Stage() > n.Stage() && (!q.wanted.Is(m.AnyPower) || later.Stage() <= q.Target.Stage())
	})
	if isOvertaken || role.Is(m.AnyPower) && n.Feeds.Is(m.AnyPower) && !q.wanted.Is(m.AnyPower) {
		return 1
	}
	return 0
}

// shadowed tells whether a member is out of reach because a record repeats a group of
// columns, and one under the same heading belongs to the target's own group.
func (q *query) shadowed(n *graph.Node, members []m.Member) bool {
	if !n.Role().Is(m.Distance) || !n.InTable() {
		return false
	}
	for _, member := range members {
		rival := q.g.Node(member.Quantity)
		if rival != n && rival.Cues == n.Cues && rival.Unit == n.Unit && rival.Series != n.Series && rival.Role() == n.Role() &&
			rival.Series < q.Target.Series && (n.Series < rival.Series || n.Series > q.Target.Series) {
			return slices.ContainsFunc(members, func(other m.Member) bool { // results stand between the two
				between := q.g.Node(other.Quantity)
				return (between.Series-n.Series)*(between.Series-rival.Series) < 0 && between.Role().Is(m.AnyResult|m.AnyLimit)
			})
		}
	}
	return false
}

// appendOperand adds the readings of an operand. Its place in the equation, not a label, vouches for it.
func (q *query) appendOperand(terms []*graph.Term, n *graph.Node, in relation.Input, place int) []*graph.Term {
	from := len(terms)
	terms = q.appendLeaves(terms, n, in, m.Sure, 0)
	for _, t := range terms[from:] {
		t.Cost, t.Doubt = int16(min(t.Doubt, m.Likely)), min(t.Doubt, m.Likely)
		if place > 0 && t.Reading.Role.Is(m.AnyPower) && n.Bare { // the power comes first, as a rule
			t.Cost++
		}
	}
	return terms
}

// appendLeaves adds a node under each of its readings that an input can take.
func (q *query) appendLeaves(terms []*graph.Term, n *graph.Node, in relation.Input, doubt m.Doubt, cost int16) []*graph.Term {
	if n == q.Target || in.Wants != 0 && !n.Cues.Has(in.Wants) || n.Cues.Has(in.Shuns) || n.Term != nil && n.Term.Uses(q.Target) {
		return terms
	}
	if settled := n.Reading; settled.Role != 0 && (settled.Role.Is(in.Roles|m.AnyResult) || !n.IsRepeat()) {
		if !settled.Role.Is(in.Roles) {
			return terms
		}
		settled.Doubt, settled.Contrary = m.Sure, false
		return q.appendValues(terms, n, settled, doubt, cost)
	}
	for _, r := range n.Readings {
		isOtherUnit := n.Reading.Role != 0 && r.Unit != n.Reading.Unit && r.Unit.Dimension() == m.OfPower && n.Reading.Unit.Dimension() == m.OfPower
		if r.Role.Is(in.Roles) && !r.Contrary && !isOtherUnit {
			terms = q.appendValues(terms, n, r, max(doubt, r.Doubt), cost+int16(r.Doubt))
		}
	}
	return terms
}

// appendValues adds the values that a node stands for: its own, the one that
// it should have had if it is wrong, and the other end of its range.
func (q *query) appendValues(terms []*graph.Term, n *graph.Node, r m.Reading, doubt m.Doubt, cost int16) []*graph.Term {
	r.Doubt = m.Sure
	leaf := q.blank()
	leaf.Value, leaf.Doubt, leaf.Cost, leaf.Node, leaf.Reading = n.BaseAs(r), doubt, cost, n, r
	if n.Low != n.Value && r.Role == m.Frequency {
		bottom, centre := q.term(*leaf), q.term(*leaf)
		bottom.Value, centre.Value = graph.ToBase(r, n.Low), graph.ToBase(r, (n.Low+n.Value)/2)
		centre.Doubt, centre.Cost = max(doubt, m.Possible), cost+2
		if q.wanted.Is(lowestAtBottom) {
			leaf, bottom = bottom, leaf
		}
		bottom.Cost++
		return append(terms, leaf, bottom, centre)
	}
	terms = append(terms, leaf)
	if wrong := n.FirstPrinted(); wrong.State == graph.Wrong {
		mended := q.term(*leaf)
		mended.Node, mended.Value, mended.Corrected, mended.Cost = wrong, wrong.CorrectedAs(r), true, cost+1
		terms = append(terms, mended)
	}
	return terms
}
