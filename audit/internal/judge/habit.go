package judge

import (
	"hash/maphash"
	"math"
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// pattern is the shape of a calculation: its relations and the columns that feed them.
type pattern uint64

var seed = maphash.MakeSeed()

func patternOf(r m.Reading, t *graph.Term) pattern {
	type part struct {
		before   pattern
		relation *relation.Relation
		role     m.Role
		unit     m.Unit
		series   int
	}
	p := part{role: r.Role, unit: r.Unit, relation: t.Relation, series: m.Absent}
	if t.Relation == nil {
		p.series = seriesOf(t.Node)
	}
	for _, arg := range t.Args {
		reading := arg.Reading
		if arg.Node == nil || !arg.Node.InTable() {
			reading = m.Reading{}
		}
		p.before = p.before*31 + patternOf(reading, arg)
	}
	return pattern(maphash.Comparable(seed, p))
}

func seriesOf(n *graph.Node) int {
	if n == nil {
		return m.Absent
	}
	return n.Series
}

// habit is a calculation that explains several rows of a column.
type habit struct {
	pattern pattern
	rows    int
	example *attempt
	// radios are those of its rows.
	radios m.Radio
	// varied is set once two of its rows hold different values.
	varied bool
	// luck is the chance that all its rows fit by accident, and last the value of the latest.
	luck, last float64
}

// vouchesFor tells whether other rows of a row's radio are worked with the same inputs from outside the table.
func (h *habit) vouchesFor(n *graph.Node, a *attempt) bool {
	return h.rows > 1 && h.radios&n.Subject.Radios != 0 && (a.term.Doubt <= m.Likely || h.radios == n.Subject.Radios && sharesInputs(a.term, h.example.term))
}

// habitLuck is the most chance of an accident with which a column's meaning is taken from its arithmetic alone.
const habitLuck = 0.02

// habitOf returns the calculation that at least half of the rows follow, if there is one.
func (j judge) habitOf(outcomes []outcome) *habit {
	const mostHabits = 16
	var habits []habit
	rows := len(outcomes)
	for i := range outcomes {
		o := &outcomes[i]
		if o.match == nil {
			continue
		}
		p := patternOf(o.match.reading, o.match.term)
		if at := slices.IndexFunc(habits, func(h habit) bool { return h.pattern == p }); at >= 0 {
			h := &habits[at]
			h.radios |= o.node.Subject.Radios
			if h.rows++; o.node.Value != h.last {
				h.varied, h.luck, h.last = true, h.luck*min(1, o.match.luck), o.node.Value
			}
		} else if len(habits) < mostHabits {
			habits = append(habits, habit{pattern: p, rows: 1, example: o.match, radios: o.node.Subject.Radios, luck: o.match.luck, last: o.node.Value})
		}
	}
	if len(habits) == 0 || rows < 2 {
		return nil
	}
	slices.SortStableFunc(habits, func(a, b habit) int { return b.rows - a.rows })
	best := habits[0]
	if len(habits) == 2 && j.suitsAll(&habits[1], outcomes) { // where a factor is 1, a row fits a simpler way too
		best = habits[1]
		best.rows, best.varied, best.luck = rows, best.varied || habits[0].varied, best.luck*habits[0].luck
	}
	// With some rows missing, there were that many more ways to be lucky.
	luck, example := best.luck*math.Pow(float64(rows), float64(min(rows-best.rows, 3))), best.example
	allowed := labelledLuck / 4
	if outcomes[0].node.Bare || example.reading.Contrary || example.term.Doubt == m.Remote {
		allowed = habitLuck
	}
	if example.reading.Role.Is(m.AnyLimit) && best.rows == rows && !best.varied {
		allowed = max(allowed, bareLuck) // one limit, however often it is printed
	}
	isProven := example.term.Doubt <= m.Likely || luck <= allowed && (best.rows > 1 || !outcomes[0].node.Bare) && (best.varied || allowed > habitLuck || example.reading.Role.Is(m.AnyLimit))
	if 2*best.rows < rows || !isProven {
		return nil
	}
	return &best
}

func (j judge) suitsAll(h *habit, outcomes []outcome) bool {
	return !slices.ContainsFunc(outcomes, func(o outcome) bool {
		a := j.retrace(o.node, h)
		return a == nil || a.fit < graph.RoundedTwice
	})
}

// retrace works a column's usual calculation for one row. Of several bindings it takes the best fit.
func (j judge) retrace(n *graph.Node, usual *habit) (best *attempt) {
	r := usual.example.reading
	if !slices.ContainsFunc(n.Readings, func(own m.Reading) bool { return own.Role == r.Role && own.Unit == r.Unit }) && !n.Bare {
		return nil
	}
	j.binder.Begin(bind.ScopeOf(n))
	for _, t := range j.binder.Terms(r, usual.example.term.Cost+4) {
		if patternOf(r, t) != usual.pattern {
			continue
		}
		a := bestWorking(n, r, t)
		if v := usual.example.term.Variant; v != nil && a.fit == graph.Misses {
			a.term = t.With(v)
		}
		if best == nil || a.fit > best.fit || a.fit == best.fit && sharesInputs(t, usual.example.term) && !sharesInputs(best.term, usual.example.term) && t.Doubt <= best.term.Doubt {
			a.term = bind.Keep(a.term)
			best = &a
		}
	}
	return best
}

// sharesInputs tells whether two calculations take the same numbers from outside their table.
func sharesInputs(a, b *graph.Term) bool {
	if a.Relation == nil {
		return a.Node != nil && a.Node.InTable() || a.Value == b.Value
	}
	return slices.EqualFunc(a.Args, b.Args, sharesInputs)
}

// pins tells whether a habit is firm enough to prove a row wrong. Two columns
// that merely hold the same values in some rows are not.
func (j judge) pins(usual *habit, a *attempt, n *graph.Node) bool {
	t := a.term
	switch {
	case t.Relation == nil && t.Reading.Unit == a.reading.Unit && t.Doubt > m.Likely && t.Node.Low == t.Node.Value:
		return a.reading.Role.Is(m.AnyResult|m.AnyLimit) && t.Node.Record != n.Record && !a.contested && usual.varied
	case a.reading.Contrary && a.reading.Role.Is(m.AnyPower) && t.Relation != nil && usual.rows < 4,
		t.Relation == nil && t.Doubt > m.Likely && a.reading.Unit.IsLog() && (n.Step >= 1 || n.Cues.Has(m.SaysTarget)),
		a.reading.Role.Is(m.AnyLimit) && j.isHeldToLimit(n), a.reading.Role == m.SafeDistance && !usual.varied, a.reading.Role.Is(m.Gain) && t.Relation != nil && len(t.Args) == 1:
		return false
	}
	return usual.rows > 1 || t.Doubt <= m.Likely || usual.example.luck < habitLuck && !a.reading.Contrary && !n.Cues.Has(m.SaysMeasured) && t.Find(func(part *graph.Term) bool {
		return part.Role().Is(m.AnyPower) && part.Node != nil && part.Node.Record == n.Record
	}) != nil
}
