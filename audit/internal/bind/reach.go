package bind

import (
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// reach lists, by role, the relations whose every input can be had from some stated roles. The others need no search.
type reach struct {
	stated m.Role
	byRole [m.RoleCount][]*relation.Relation
}

// from works out the reach of the stated roles, unless it is known already.
func (r *reach) from(stated m.Role) *reach {
	if r.stated == stated {
		return r
	}
	r.stated = stated
	for i := range r.byRole {
		r.byRole[i] = r.byRole[i][:0]
	}
	available, all := stated, relation.All()
	for i := range all {
		if rel := &all[i]; rel.Output == m.Sum || isSupplied(rel, available) { // a sum takes unlabelled numbers too
			r.byRole[rel.Output.Index()] = append(r.byRole[rel.Output.Index()], rel)
			if rel.Bridges {
				available |= rel.Output
			}
		}
	}
	return r
}

func isSupplied(rel *relation.Relation, available m.Role) bool {
	for i := range rel.Inputs {
		if in := &rel.Inputs[i]; !in.Roles.Is(available) && in.Implied == 0 {
			return false
		}
	}
	return true
}

// reachOf returns the relations that may be bound in a scope.
func (b *Binder) reachOf(s Scope) *reach {
	if s.Equation == nil {
		return b.reportReach.from(b.roles | m.Frequency)
	}
	stated := conditions
	for _, id := range s.Equation.Operands {
		stated |= b.may[id] | b.g.Node(id).Role()
	}
	return b.equationReach.from(stated)
}

// yielding returns the relations within reach that yield a role, in the order of the catalogue.
func (r *reach) yielding(role m.Role) []*relation.Relation { return r.byRole[role.Index()] }
