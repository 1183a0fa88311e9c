package propose

import (
	"math"
	"slices"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// Search finds the workings of one number. It is valid until the proposer starts the next.
type Search struct {
	*Proposer
	to *ws.Entry
	// InRow are the roles that the other cells of its row plainly have.
	InRow m.Role
	// Floor is the least weight of a term that is still worth building.
	Floor evidence.Bits
	// MissFloor is the same for one that misses.
	MissFloor evidence.Bits
	// IsUsual, if set, tells which workings are offered even if they miss and many others are likelier.
	IsUsual func(m.Reading, *ws.Term) bool
	// IsOver is set once a working leads by so much that no other sort need be tried.
	IsOver bool

	// isNear is set while inputs are sought further off only for the roles that no neighbour has.
	isNear bool
	// trustsLabels is set while no input is taken against its label.
	trustsLabels bool

	neighbours []neighbour
	// neighbourRoles are what the neighbours before the number are, and neighbourGuesses all that any of them may be.
	neighbourRoles, neighbourGuesses m.Role
	ownRoles, known                  m.Role
	ownLeaves, printed               [m.RoleCount][]*ws.Term
	// supplies has a stock for each feed, and bridges one for each relation. Those of another pass are void.
	supplies, bridges []stock
	pass              int32
	offers            offers

	// Space that one search after another uses.
	scratch  *store
	lasting  store
	supplied []suited
	ranks    []int
	ties     []*ws.Entry
	work     workspace
}

// For starts the search for a number's workings.
func (p *Proposer) For(e *ws.Entry) *Search {
	s := &p.search
	if s.Proposer = p; s.to == nil || e.ID <= s.to.ID {
		p.outside.known = 0 // much may have been decided since
	}
	s.to, s.InRow, s.neighbourRoles, s.neighbourGuesses, s.ownRoles, s.neighbours = e, 0, 0, 0, 0, s.neighbours[:0]
	s.IsUsual = nil
	s.findNeighbours()
	s.Restart(Anywhere, false)
	return s
}

// Reach is how far a search looks for inputs.
type Reach bool

// A near search is quick, and looks beyond the number's own row or passage only for what that lacks.
const (
	Near     Reach = true
	Anywhere Reach = false
)

// Restart lowers the floors again. A search that trusts labels takes no input against its own, and is quicker.
func (s *Search) Restart(reach Reach, trustsLabels bool) {
	if trustsLabels != s.trustsLabels {
		s.trustsLabels, s.ownRoles = trustsLabels, 0
	}
	s.isNear, s.known, s.Floor, s.MissFloor = reach == Near, 0, evidence.Bits(math.Inf(-1)), evidence.Bits(math.Inf(-1))
	s.supplied, s.pass, s.IsOver = s.supplied[:0], s.pass+1, false
}

// Printed returns the numbers that may be the input of a role, each with the weight of its link.
func (s *Search) Printed(role m.Role) []*ws.Term {
	if s.known.Is(role) {
		return s.printed[role.Index()]
	}
	leaves := s.printed[role.Index()][:0]
	leaves = append(leaves, s.own(role)...)
	if s.looksBeyond(role) && (!s.InRow.Is(role) || role.Is(m.AnyPower)) {
		for _, leaf := range s.beyond(role) {
			leaves = append(leaves, s.overruled(leaf))
		}
	}
	leaves = slices.DeleteFunc(leaves, func(leaf *ws.Term) bool { return leaf.Uses(s.to) || s.isRestatedBy(leaf) })
	s.printed[role.Index()], s.known = leaves, s.known|role
	return leaves
}

// isRestatedBy tells whether a later power is the number itself in another unit, or the result of its equation.
func (s *Search) isRestatedBy(leaf *ws.Term) bool {
	e := leaf.Entry
	if e == nil || e.ID < s.to.ID {
		return false
	} else if !leaf.Role().Is(m.AnyPower) || !s.to.Role().Is(m.AnyPower) {
		return slices.Contains(e.ResultOf, s.to.OperandOf)
	}
	return e.Twin == s.to.ID || e.ID == s.to.ID+1 && leaf.Link.Place.IsOwn() && e.Best().Unit != s.to.Best().Unit ||
		slices.Contains(e.ResultOf, s.to.OperandOf) || !e.IsDerived() && e.Best().Unit.IsLog() != s.to.Best().Unit.IsLog() && s.to.Reproduces(s.to.Best(), leaf.Value)
}

func (s *Search) looksBeyond(role m.Role) bool {
	_, isSupplied := s.Supplied[role]
	return isSupplied || len(s.groups[role.Index()]) > 0 && (!s.isNear || !s.neighbourRoles.Is(Kin(role)) || s.to.Records > 1) || role == m.Frequency && !s.InRow.Is(role)
}

// Elsewhere returns the statements of a role outside the number's row or passage.
func (s *Search) Elsewhere(role m.Role) []*ws.Term { return s.beyond(role) }

// overruled marks a leaf from outside the row if the row has a number of that role before the one sought.
func (s *Search) overruled(leaf *ws.Term) *ws.Term {
	like := leaf.Reading.Role
	if like.Is(m.AnyPower) && leaf.Link.Place == ws.InProse && s.to.InTable() && s.to.Role().Is(m.AnyResult) {
		like = m.AnyPower
	}
	hasOwn := s.to.InTable() && s.Records[s.to.Record].Lacks.Is(leaf.Role()&m.Duty) || slices.ContainsFunc(s.neighbours, func(n neighbour) bool {
		return n.role.Is(like) && n.ID < s.to.ID && (n.place == ws.InRow || leaf.Link.Match.Conflicts() && !n.Quoted && !n.Bare)
	})
	if !hasOwn {
		return leaf
	}
	marked := s.newTerm(*leaf)
	marked.Link.Marks |= ws.Overruled
	marked.Weight = s.scale.Link(marked)
	return marked
}

const mostInputs = 4

// bestInput is about the most that an input adds to a working.
const bestInput evidence.Bits = 0.5

// workspace holds a draft. Only one is in use at a time, since all inputs are gathered before the first is made.
type workspace struct {
	draft ws.Term
	args  [mostInputs]*ws.Term
	in    [mostInputs]float64
}

// mostDrafts bounds the combinations of inputs that are tried for one relation.
const mostDrafts = 160

// apply drafts a term for each choice of a relation's inputs that stays above the floor.
// A draft is valid only during the visit, and lacks the weight of its arguments together.
func (s *Search) apply(r *relation.Relation, unprinted bool, visit func(draft *ws.Term)) {
	if !s.canFeed(r) {
		return
	}
	weight := s.scale.Step(r, unprinted)
	if weight < s.Floor {
		return
	}
	if r.Gathers {
		s.gather(r, weight, visit)
		return
	}
	var lists [mostInputs][]suited
	var ceiling [mostInputs + 1]evidence.Bits // the best that the inputs from each on can add
	for i := len(r.Inputs) - 1; i >= 0; i-- {
		if lists[i] = s.supply(r.Feeds[i]); len(lists[i]) == 0 {
			return
		}
		if ceiling[i] = ceiling[i+1] + lists[i][0].weight; weight+ceiling[i]+evidence.Bits(i)*bestInput < s.Floor {
			return
		}
	}
	work := &s.work
	count, left := len(r.Inputs), mostDrafts
	var choose func(i int, weight evidence.Bits)
	choose = func(i int, weight evidence.Bits) {
		if i == count {
			left--
			work.draft = ws.Term{Value: r.Eval(work.in[:count]), Weight: weight, Relation: r, Args: work.args[:count]}
			visit(&work.draft)
			return
		}
		for _, arg := range lists[i] {
			if weight+arg.weight+ceiling[i+1] < s.Floor || left < 0 {
				return
			}
			isTaken := arg.Entry != nil && slices.ContainsFunc(work.args[:i], func(t *ws.Term) bool { return t.Entry == arg.Entry })
			if !isTaken && (!r.Backward && !r.InOrder || !arg.Link.Marks.Has(ws.After)) {
				work.args[i], work.in[i] = arg.Term, arg.Value
				choose(i+1, weight+arg.weight)
			}
		}
	}
	choose(0, weight)
}

// canFeed tells whether the report has any number for each of a relation's inputs, or for a way to it.
func (s *Search) canFeed(r *relation.Relation) bool {
	for i := range r.Inputs {
		if in := &r.Inputs[i]; in.Implied == 0 && !(s.available | s.neighbourGuesses).Is(in.Roles) {
			return false
		}
	}
	return true
}

// finish makes a term of a draft.
func (s *Search) finish(draft *ws.Term) *ws.Term {
	t := s.newTerm(*draft)
	if t.Relation == nil {
		return t
	}
	t.Args, t.Rests = s.scratch.args.copyOf(t.Args...), t.Relation.Output
	for _, arg := range t.Args {
		t.Rests |= arg.Rests
	}
	t.Weight += s.scale.Joint(t)
	return t
}
