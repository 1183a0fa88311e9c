package judge

import (
	"math"
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// attempt is one calculation held against a printed number.
type attempt struct {
	reading m.Reading
	term    *graph.Term
	fit     graph.Fit
	// luck estimates the chance that some calculation as good as this one would fit by accident.
	luck float64
	// contested is set for a miss when other inputs, just as likely, give another value.
	contested bool
}

// outcome is the result of the search for a number's explanation.
type outcome struct {
	node *graph.Node
	// match is the simplest calculation that the number follows from, if any.
	match *attempt
	// misses are the simplest calculation of each relation that it does not follow from.
	misses []attempt
	// isGuess is set for an unlabelled number in prose, for which only a trusted match counts.
	// hopeless then lists the readings under which no further calculation could be trusted.
	isGuess  bool
	hopeless []m.Reading
}

const (
	// A doubtful calculation is believed only if it is unlikely to fit by luck;
	// all the more so when not even the number's own role is known.
	labelledLuck, bareLuck = 0.5, 0.06
	// exactly is the width that a number is given when it equals a constant to the last digit.
	exactly = 0.01
	// mostMisses bounds the calculations kept, under one reading, for working out what a number should have been.
	mostMisses = 5
)

// isTrusted tells whether the match stands without support from other rows.
func (o *outcome) isTrusted() bool {
	switch a := o.match; {
	case a.term.Doubt <= m.Likely:
		return true
	case a.reading.Role != o.node.Role() && !o.mayBeLimit() && !o.node.Bare && slices.ContainsFunc(o.misses, isSound),
		a.term.Doubt == m.Remote && slices.ContainsFunc(o.misses, isSound):
		isConstant := a.reading.Role.Is(m.AnyLimit) && o.node.Cues.Has(m.SaysResult) && len(a.term.Args) == 0
		isRoundSum := a.term.Doubt == m.Remote && a.reading.Unit.IsLog()
		return a.luck <= bareLuck/6 && !isConstant && !isRoundSum // it must outweigh what the number plainly should be
	case a.term.Node != nil && a.term.Reading.Unit == a.reading.Unit && a.reading.Role.Is(m.AnyPower) && o.node.IsLine() && slices.ContainsFunc(o.misses, isWorkedSoundly):
		return false // that another radio has this power explains nothing
	case a.term.Cost <= plain && !o.node.Bare && !a.reading.Contrary && !a.reading.Unit.IsLog():
		return true
	case !o.node.Bare && a.term.Relation != nil && a.term.Doubt < m.Remote && !a.reading.Contrary && a.term.FindRole(m.Loss) == nil && slices.ContainsFunc(o.misses, isWorkedSoundly):
		return a.luck <= labelledLuck/4
	case o.node.Bare && o.node.OperandOf == m.Absent || a.term.Doubt == m.Remote || a.reading.Contrary && o.node.Twin == m.Absent && a.term.Cost > 4:
		return a.luck <= bareLuck
	default:
		return a.luck <= labelledLuck
	}
}

// mayBeLimit tells whether the match is a constant limit, under a label that does not call it a result.
func (o *outcome) mayBeLimit() bool {
	return o.match.reading.Role.Is(m.AnyLimit) && o.match.luck <= 2*exactly && !o.node.Cues.Has(m.SaysResult)
}

func isSound(a attempt) bool { return a.term.Doubt <= m.Likely }

func isWorkedSoundly(a attempt) bool { return isSound(a) && a.term.Relation != nil }

// explain searches the calculations in scope for one that gives the target: the
// simplest first, and the far-fetched only for a number that is surely worked out.
func (j judge) explain(scope bind.Scope, readings []m.Reading) outcome {
	return j.explainWithin(scope, readings, j.depthFor(scope.Target))
}

// The costs up to which the search goes, one after the other.
const (
	plain     = 2
	stretched = 5
)

func (j judge) depthFor(n *graph.Node) int16 {
	const worked = m.SaysResult | m.SaysSum | m.SaysDirectional | m.SaysAverage | m.SaysGreater
	switch r := n.Best(); {
	case n.Bare || n.OperandOf != m.Absent:
		return 2*stretched + 1
	case r.Role.Is(m.AnyResult|m.AnyLimit|m.EIRP|m.ERP|m.Distance) || n.Cues.Has(worked) || n.Twin != m.Absent || r.Role == m.Power && !r.Unit.IsLog():
		return bind.Costliest
	case r.Role == m.Duty, r.Role == m.Power && (n.Stage() > 0 || !n.InTable()):
		return stretched + plain
	case r.Role == m.Power && j.binder.MayHoldTolerance(n):
		return stretched + 2*plain
	}
	return stretched
}

func (j judge) explainWithin(scope bind.Scope, readings []m.Reading, depth int16) outcome {
	const mostRecords = 24
	n := scope.Target
	o := outcome{node: n, isGuess: n.Bare && !n.InTable() && n.OperandOf == m.Absent && scope.Equation == nil}
	if n.OperandOf == m.Absent && !slices.ContainsFunc(readings, func(r m.Reading) bool { return r.Role.Is(derivable) }) {
		return o
	}
	readings = j.inKeeping(n, readings)
	for record := 0; record < max(1, min(n.Records, mostRecords)) && (o.match == nil || o.match.term.Doubt > m.Likely); record++ {
		if n.InTable() && scope.Equation == nil {
			scope.Record = n.Record + record
		}
		j.binder.Begin(scope)
		searched := int16(-1)
		for _, budget := range [...]int16{min(plain, depth), min(stretched, depth), depth} {
			if budget > searched && (o.match == nil || !o.isTrusted()) {
				j.search(&o, readings, searched, budget)
				searched = budget
			}
		}
	}
	return o
}

// search holds the number against the calculations that cost more than searched, up to a budget.
func (j judge) search(o *outcome, readings []m.Reading, searched, budget int16) {
	for _, r := range readings {
		if o.match != nil && o.isTrusted() {
			if r.Contrary && !o.match.reading.Contrary && !o.node.Bare && o.match.term.Cost <= stretched {
				continue // what the label says comes first
			}
			budget = min(budget, o.match.term.Cost-1)
		}
		if (r.Role.Is(derivable) || o.node.OperandOf != m.Absent) && o.leastLuck(r) <= bareLuck && !slices.Contains(o.hopeless, r) {
			o.consider(r, j.binder.Terms(r, budget), searched)
		}
	}
}

// leastLuck is the lowest luck that a guess can have under a reading, for each calculation tried. It is 0 for other numbers.
func (o *outcome) leastLuck(r m.Reading) float64 {
	if !o.isGuess || r.Doubt <= m.Likely {
		return 0
	}
	if r.Role.Is(m.AnyLimit) && o.node.Step < 1 {
		return min(o.node.Width(r), exactly)
	}
	return o.node.Width(r)
}

// consider goes through the calculations for one reading, simplest first.
func (o *outcome) consider(r m.Reading, terms []*graph.Term, searched int16) {
	var last, tried float64
	breadth, leastLuck := 1.0, o.leastLuck(r)
	if o.node.Bare || r.Doubt > m.Likely {
		breadth = 2 // the other readings had their chances too
	}
	for _, t := range terms {
		if t.Value != last {
			tried++
		}
		if tried*leastLuck > bareLuck {
			o.hopeless = append(o.hopeless, r)
			return
		}
		if last = t.Value; t.Cost <= searched {
			continue
		}
		a := bestWorking(o.node, r, t)
		if a.fit < graph.RoundedTwice {
			o.noteMiss(a)
			continue
		}
		if a.luck = tried * breadth * coincidence(o.node, &a); !o.improves(a) {
			continue
		}
		a.term = bind.Keep(a.term)
		if o.match = new(a); o.isTrusted() {
			return
		}
	}
}

// improves tells whether a fitting calculation is to be preferred to the match so far.
func (o *outcome) improves(a attempt) bool {
	if o.match == nil {
		return true
	}
	rival := outcome{node: o.node, match: &a, misses: o.misses}
	return rival.isTrusted() || !o.isTrusted() && a.term.Cost < o.match.term.Cost
}

func (o *outcome) noteMiss(a attempt) {
	if a.term.Doubt > m.Possible || a.reading.Contrary && a.fit == graph.Misses || o.node.Bare && !o.node.InTable() && o.node.OperandOf == m.Absent {
		return
	}
	for i, known := range o.misses {
		if known.reading == a.reading && known.term.Relation == a.term.Relation && known.term.Doubt <= a.term.Doubt && known.fit >= a.fit {
			if known.term.Doubt < a.term.Doubt || math.Abs(known.term.Value/a.term.Value-1) < sameValue {
				return
			}
			if o.misses[i].contested, a.contested = true, true; a.term.Doubt > m.Likely || a.term.Cost > known.term.Cost+1 {
				return
			}
		}
	}
	rivals := 0
	for _, known := range o.misses {
		if known.reading == a.reading {
			rivals++
		}
	}
	if rivals < mostMisses && (a.reading.Doubt <= m.Likely || a.fit == graph.Near) {
		a.term = bind.Keep(a.term)
		o.misses = append(o.misses, a)
	}
}
