// Package propose lists the ways in which a number could follow from the others. It knows the
// relations and where inputs may stand, and asks a Scale which ways are worth following up.
package propose

import (
	"slices"

	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// Scale weighs the parts of a working.
type Scale interface {
	// Link weighs a printed or implied number as an input.
	Link(leaf *ws.Term) evidence.Bits
	// Step weighs a relation, as the number's own or as one that the report leaves unprinted.
	Step(r *relation.Relation, unprinted bool) evidence.Bits
	// Suit weighs a term as one input of a relation.
	Suit(in *relation.Input, t *ws.Term) evidence.Bits
	// Joint weighs the arguments of a term together.
	Joint(t *ws.Term) evidence.Bits
}

// Proposer finds the inputs of one sheet's numbers.
type Proposer struct {
	*ws.Sheet
	scale Scale
	// groups hold the numbers of each role, in reading order.
	groups [m.RoleCount][]group
	// indexed are the roles under which each entry stands in groups.
	indexed []m.Role
	// guesses are all the roles that each entry's words suggest.
	guesses []m.Role
	// available are the roles that some number has, or that can be worked from such numbers.
	available m.Role
	// varies are the roles that have more than one value in the report.
	varies m.Role
	// rows counts each table's records, and ordinal gives each record's place among them.
	rows, ordinal []int
	outside       outside
	search        Search
}

// group is the numbers of one role in one table, or a single one in prose.
type group struct {
	table int
	// columns hold the entries of each series.
	columns [][]*ws.Entry
}

func (g *group) first() *ws.Entry { return g.columns[0][0] }

// New indexes a sheet.
func New(s *ws.Sheet, scale Scale) *Proposer {
	p := &Proposer{
		Sheet: s, scale: scale, indexed: make([]m.Role, len(s.Entries)), guesses: make([]m.Role, len(s.Entries)),
		rows: make([]int, len(s.Tables)), ordinal: make([]int, len(s.Records)),
	}
	p.search.supplies, p.search.bridges = make([]stock, relation.FeedCount()), make([]stock, len(relation.All()))
	p.search.scratch = spareStores.Get().(*store)
	var values [m.RoleCount]float64
	record := m.Absent
	for id := range s.Entries {
		e := &s.Entries[id]
		if e.Record > record {
			record, p.ordinal[e.Record] = e.Record, p.rows[e.Table]
			p.rows[e.Table]++
		}
		for _, r := range e.Readings {
			if p.guesses[id] |= r.Role; !r.Contrary && !e.Bare && !e.Hints.Has(m.Numbering|m.Constant) {
				p.Index(e, r.Role)
			}
		}
		if r := e.Best(); r.Role != 0 && !e.Bare && !e.Quoted && !e.Hints.Has(m.Aside) && r.Doubt <= m.Likely && e.OperandOf == m.Absent {
			if known := &values[r.Role.Index()]; *known == 0 {
				*known = e.Base()
			} else if !e.Reproduces(r, *known) {
				p.varies |= r.Role
			}
		}
	}
	for role := range s.Supplied {
		p.available |= role
	}
	p.available |= m.Frequency | m.AnyPower // from a band's name; and from a neighbour, against its label
	for i, all := 0, relation.All(); i < len(all); i++ {
		if r := &all[i]; r.Bridges && !slices.ContainsFunc(r.Inputs, func(in relation.Input) bool { return in.Implied == 0 && !p.available.Is(in.Roles) }) {
			p.available |= r.Output
		}
	}
	return p
}

// Index lets an entry serve in a role outside its own row, as one may that has proved to have it.
func (p *Proposer) Index(e *ws.Entry, role m.Role) {
	if role == 0 || p.indexed[e.ID].Is(role) {
		return
	}
	p.indexed[e.ID], p.available = p.indexed[e.ID]|role, p.available|role
	groups := &p.groups[role.Index()]
	at := groupsBefore(*groups, e.ID)
	for i := at - 1; i >= max(0, at-tableReach) && e.InTable() && !e.Subject.Total; i-- {
		if g := &(*groups)[i]; g.table == e.Table {
			column := slices.IndexFunc(g.columns, func(c []*ws.Entry) bool { return c[0].Series == e.Series })
			if column < 0 {
				column, g.columns = len(g.columns), append(g.columns, nil)
			}
			g.columns[column] = append(g.columns[column], e)
			return
		}
	}
	g := group{table: e.Table, columns: [][]*ws.Entry{{e}}}
	if e.Subject.Total {
		g.table = m.Absent
	}
	*groups = slices.Insert(*groups, at, g)
}

// tableReach is how many lone numbers, in its headings and captions, may stand within a table.
const tableReach = 16

// groupsBefore counts the groups that start before an entry.
func groupsBefore(groups []group, id int) int {
	n, _ := slices.BinarySearchFunc(groups, id, func(g group, id int) int { return g.first().ID - id })
	return n
}

// How many groups of a role, before and after a number, may hold its inputs.
const reachBack, reachAhead = 40, 20

// around visits the groups of a role within reach of an entry: those before it, nearest first, and then those after.
// It tells each how many are nearer on its side.
func (p *Proposer) around(e *ws.Entry, role m.Role, visit func(g *group, nearer int)) {
	groups := p.groups[role.Index()]
	at, back := groupsBefore(groups, e.ID), reachBack
	if role == m.Frequency { // a product description lists every band
		back *= 2
	}
	for _, side := range [...]struct{ from, step, reach int }{{at - 1, -1, back}, {at, 1, reachAhead}} {
		nearer, last := 0, 0.0
		for n, i := 0, side.from; n < side.reach && i >= 0 && i < len(groups); n, i = n+1, i+side.step {
			visit(&groups[i], nearer)
			if first := groups[i].first(); !first.Quoted && first.Value != last && !sharesContext(first, e) {
				nearer, last = nearer+1, first.Value
			}
		}
	}
}

func sharesContext(a, b *ws.Entry) bool {
	return a.Table == b.Table && a.Passage == b.Passage
}

// readings visits what an entry may be in some roles: what it has proved to be, and what its words suggest.
func (s *Search) readings(e *ws.Entry, roles m.Role, visit func(m.Reading)) {
	isProved := e.IsDerived() && e.Reading.Role.Is(roles)
	if isProved {
		visit(e.Reading)
	}
	for _, r := range e.Readings {
		if r.Role.Is(roles) && r.Doubt < m.Remote && (!r.Contrary || !s.trustsLabels) && (!isProved || r.Role != e.Reading.Role || r.Unit != e.Reading.Unit) {
			visit(r)
		}
	}
}

func alike(a, b float64) bool { return a == b || max(a-b, b-a) < 1e-9*max(a, -a) }

func small(n int) uint8 { return uint8(min(n, 255)) }
