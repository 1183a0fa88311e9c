package judge

import (
	"cmp"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/cause"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// charge convicts a number, unless it may only have been tied to the wrong inputs.
func (j judge) charge(n *graph.Node, a *attempt, inputsAreProven bool) {
	if source := cmp.Or(j.copiedMistake(n, a.reading), j.copiedGreater(n, a)); source != nil {
		j.acceptAsRepeat(n, a.reading, source)
		return
	}
	if j.takesWhatRowLacks(n, a.term) {
		n.Disputed, n.Doubts = !j.followsUncorrected(n, a), lacksInput
		return
	}
	if !inputsAreProven && j.followsFromOthers(n, a) {
		n.Disputed, n.Doubts = true, "it follows from other inputs than those that seem to be meant"
		return
	}
	j.convict(n, a)
}

// copiedMistake returns the wrong power in an earlier table that a number copies. It is reported once, there.
func (j judge) copiedMistake(n *graph.Node, r m.Reading) *graph.Node {
	const latest = 50
	for _, f := range j.Findings[max(0, len(j.Findings)-latest):] {
		o := f.Node
		if o != nil && r.Role.Is(m.AnyPower) && o.State == graph.Wrong && o.InTable() && o.Table != n.Table && o.Value == n.Value && o.Reading.Role == r.Role && o.Reading.Unit == r.Unit {
			return o
		}
	}
	return nil
}

// copiedGreater returns the radiated power of its row that a power repeats, because that is the greater.
func (j judge) copiedGreater(n *graph.Node, miss *attempt) *graph.Node {
	if !n.InTable() || miss.reading.Role != m.Power || n.Base() < miss.term.Value {
		return nil
	}
	for _, o := range j.Members(n.Record) {
		if o.Role().Is(m.EIRP|m.ERP) && o.Value == n.Value && o.Unit == n.Unit && !o.Uses(n) {
			return o
		}
	}
	return nil
}

// summedUp returns the result that a sentence such as "the highest value is 1.36" repeats, wherever it stands.
func (j judge) summedUp(n *graph.Node) *graph.Node {
	if !n.Cues.Has(m.SaysMaximum) || n.IsLine() || n.Step >= 1 {
		return nil
	}
	if same := j.sameResults(n); len(same) > 0 {
		return same[0]
	}
	return nil
}

// repeatsResult tells whether a number is, to the digit, a result or threshold that was verified before it.
func (j judge) repeatsResult(n *graph.Node) bool {
	const reach = 40
	for id := n.ID - 1; id >= max(0, n.ID-reach) && n.Step < 1; id-- {
		if o := j.Node(id); o.Value == n.Value && o.Step == n.Step && o.State == graph.Verified && o.Relation() != nil && len(o.Term.Args) > 1 && o.Role().Is(m.AnyResult|m.PowerLimit) {
			return true
		}
	}
	return false
}

// followsFromOthers takes a second look where a calculation rests on inputs from outside the number's row.
// It tells whether other numbers nearby give the value, too closely for that to be luck.
func (j judge) followsFromOthers(n *graph.Node, miss *attempt) bool {
	const (
		deepest  = 7
		mostLuck = 0.04
	)
	isOutside := func(t *graph.Term) bool {
		return t.Node != nil && !j.InRecord(t.Node, n.Record) && t.Node.ID != n.Twin && !j.InOneBlock(t.Node, n)
	}
	if miss.reading.Role.Is(m.AnyLimit) || miss.term.Find(isOutside) == nil {
		return false
	}
	if c, _ := cause.Of(j.Graph, n, miss.reading, miss.term); c.Weight == cause.Telling && n.Width(miss.reading) < 0.05 && miss.term.Doubt <= m.Likely {
		return false
	}
	scope := bind.ScopeOf(n)
	scope.Wide = true
	j.binder.Begin(scope)
	tried := 0.0
	for _, t := range j.binder.Terms(miss.reading, deepest) {
		if !mayReplace(t, n, miss) {
			continue
		}
		a := attempt{reading: miss.reading, term: t, fit: n.Fit(miss.reading, t)}
		if tried++; a.fit >= graph.Fits && tried*coincidence(n, &a) <= mostLuck {
			return true
		}
	}
	return false
}

// mayReplace tells whether a term is worth a second look. Sums of round decibels
// fit by luck too easily, so those must have the shape of the calculation that missed.
func mayReplace(t *graph.Term, n *graph.Node, miss *attempt) bool {
	switch was := miss.term; {
	case t.Doubt == m.Remote:
		return false
	case t.Relation == nil:
		return t.Reading.Unit != miss.reading.Unit || t.Node.ID == n.ID-1
	case miss.reading.Unit.IsLog() && was.Relation != nil:
		return t.Relation == was.Relation && (t.Args[0].Value == was.Args[0].Value || t.Args[0].Node != nil)
	}
	return true
}
