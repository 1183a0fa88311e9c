package judge

import (
	"math"
	"slices"
	"strings"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// worked judges the result of a worked equation, and tells whether it could. The equation is
// evaluated as written, recognised as a relation if it is one, and its operands are traced.
func (j judge) worked(n *graph.Node) bool {
	eq := &j.Equations[n.ResultOf[len(n.ResultOf)-1]]
	j.traceResults(n, eq)
	model := j.recognise(n, eq)
	if model == nil || !model.reading.Role.Is(m.AnyResult|m.AnyLimit) && n.Role() != model.reading.Role && n.Fit(model.reading, model.term) == graph.Misses {
		if repaired := j.fromOperands(n, eq); repaired != nil && (repaired.fit >= graph.RoundedTwice || j.isSlip(eq, repaired)) {
			model = repaired
		}
	}
	j.traceOperands(n, eq, model)
	if model != nil && model.term.Find(isReadOtherwise) != nil { // an operand has turned out to be something else
		model = j.recognise(n, eq)
	}
	best := j.bestOf(n, eq, model)
	if model != nil {
		n.Model = model.term
	}
	switch {
	case best.fit >= graph.RoundedTwice:
		j.accept(n, best)
		j.excuseCautious(eq, best)
	case best.term == nil || model == nil && (!eq.Whole || isFarOff(n, best)):
		return false
	default:
		if model == nil && !j.isSumOfResults(eq) || slices.ContainsFunc(eq.Operands, j.hasLostSquare) { // the equation may have lost a part, which the report's other numbers then supply
			if o := j.explain(bind.ScopeOf(n), n.Readings); o.match != nil && o.match.luck <= bareLuck && o.match.term.Doubt < m.Remote && !n.Bare && !o.match.reading.Contrary {
				j.accept(n, o.match)
				break
			}
		}
		if j.blameOperand(n, eq, best) {
			j.accept(n, j.bestOf(n, eq, model))
			break
		}
		j.convict(n, best)
		if n.Finding.Severity == catalog.Error {
			n.Finding.Conflicts = j.strays(eq)
		}
	}
	return true
}

// isFarOff spots a result so far from its equation that a part of the equation must have been lost.
func isFarOff(n *graph.Node, a *attempt) bool {
	decades := math.Log10(math.Abs(n.BaseAs(a.reading) / a.term.Value))
	return math.Abs(decades) > 2 && !n.Reproduces(a.reading, a.term.Value*math.Pow(10, math.Round(decades)))
}

func isReadOtherwise(t *graph.Term) bool {
	return t.Node != nil && t.Node.OperandOf != m.Absent && t.Node.State == graph.Verified && t.Node.Reading.Unit != t.Reading.Unit
}

// bestOf holds the result against the relation and against the equation as written.
func (j judge) bestOf(n *graph.Node, eq *m.Equation, model *attempt) *attempt {
	best := &attempt{}
	consider := func(r m.Reading, t *graph.Term) {
		for _, term := range [...]*graph.Term{t, mended(t)} {
			if term == nil {
				continue
			}
			if a := bestWorking(n, r, term); best.term == nil || a.fit > best.fit || model == nil && best.fit == graph.Misses && gulf(n, &a) < gulf(n, best) {
				best = &a
			}
		}
	}
	if model != nil {
		consider(model.reading, model.term)
		if model.fit == graph.Misses { // it is worked by a slip
			return best
		}
	}
	reading := j.readingOf(n, eq, model)
	for _, index := range slices.Backward(n.ResultOf) {
		for _, t := range j.asWritten(&j.Equations[index], reading) {
			if best.fit < graph.Fits && (model == nil || equalsAnyWorking(t.Value, model.term) || j.hasWrongOperand(eq)) && (index == n.ResultOf[len(n.ResultOf)-1] || !eq.Whole) {
				consider(reading, t)
			}
		}
	}
	return best
}

func (j judge) hasWrongOperand(eq *m.Equation) bool {
	return slices.ContainsFunc(eq.Operands, func(id int) bool { return j.Node(id).State == graph.Wrong })
}

// mended returns a term with its wrong inputs put right, or nil if it has none.
func mended(t *graph.Term) *graph.Term {
	if n := t.Node; n != nil && n.State == graph.Wrong {
		leaf := *t
		leaf.Value, leaf.Corrected = n.CorrectedAs(t.Reading), true
		return &leaf
	}
	var whole *graph.Term
	for i, arg := range t.Args {
		if better := mended(arg); better != nil {
			if whole == nil {
				whole = bind.Keep(t)
			}
			whole.Args[i] = better
		}
	}
	if whole != nil {
		whole.Value = whole.Eval()(whole.Inputs())
	}
	return whole
}

// readingOf returns what the result of an equation is, as far as can be told.
func (j judge) readingOf(n *graph.Node, eq *m.Equation, model *attempt) m.Reading {
	if model != nil {
		return model.reading
	}
	r := n.Best()
	addends := 0
	for _, id := range eq.Operands {
		if operand := j.Node(id); operand.Term != nil && (operand.Role().Is(m.AnyResult) || operand.Role().Is(m.AnyLimit) && n.Unit.Dimension() == m.Scalar) {
			addends++
		}
	}
	switch {
	case addends > 0 && strings.Contains(eq.Text, "+") && !n.Unit.IsLog() && r.Role != m.SPLSR, n.Cues.Has(m.SaysSum|m.SaysSimultaneous) && !r.Role.Is(m.AnyPower|m.Gain):
		return m.Reading{Role: m.Sum, Unit: n.Unit}
	case r.Role == m.EField && slices.ContainsFunc(eq.Operands, func(id int) bool { return j.Node(id).Reading.Role == m.FieldStrength }):
		return m.Reading{Role: m.FieldStrength, Unit: n.Unit}
	case n.Bare || r.Role == 0 || n.Unit == m.None && r.Role.Is(m.AnyLimit):
		return m.Reading{Role: m.Worked, Unit: n.Unit}
	}
	return r
}

// asWritten returns the equation as a term, in each of its forms and each unit that it may be worked in.
func (j judge) asWritten(eq *m.Equation, r m.Reading) []*graph.Term {
	args, leaves := make([]*graph.Term, len(eq.Operands)), make([]graph.Term, len(eq.Operands))
	units := make([]m.Unit, len(args)) // in which each operand goes into the arithmetic
	for i, id := range eq.Operands {
		operand := j.Node(id)
		reading := operand.Reading
		if reading.Role == 0 {
			reading.Unit = operand.Unit
		}
		leaves[i], args[i] = graph.Term{Value: operand.BaseAs(reading), Node: operand, Reading: reading}, &leaves[i]
		if units[i] = reading.Unit; reading.Unit.Dimension() == m.OfTime {
			units[i] = m.Millisecond
		} else if operand.Unit == m.Percent && !eq.Additive {
			units[i] = m.None
		}
	}
	var terms []*graph.Term
	for _, unit := range j.workingUnits(eq, r.Unit) {
		for _, form := range eq.Forms {
			rel := &relation.Relation{Rule: catalog.Equation, Output: r.Role, Formula: eq.Text, Eval: func(in []float64) float64 {
				values := make([]float64, len(in))
				for i, v := range in {
					if values[i] = units[i].FromBase(v); units[i] == args[i].Reading.Unit {
						values[i] = args[i].Node.AsPrinted(args[i].Reading, v)
					}
				}
				return graph.ToBase(m.Reading{Role: r.Role, Unit: unit}, form(values))
			}}
			if r.Role == m.Sum {
				rel.Rule = catalog.SimultaneousSum
			}
			t := &graph.Term{Relation: rel, Args: args}
			if t.Value = rel.Eval(t.Inputs()); !math.IsNaN(t.Value) && !math.IsInf(t.Value, 0) {
				terms = append(terms, t)
			}
		}
	}
	return terms
}

// workingUnits returns the units that an equation may yield, for a result printed in the given one.
func (j judge) workingUnits(eq *m.Equation, result m.Unit) []m.Unit {
	units := []m.Unit{result}
	has := func(test func(*graph.Node) bool) bool {
		return slices.ContainsFunc(eq.Operands, func(id int) bool { return test(j.Node(id)) })
	}
	inDecibels := has(func(n *graph.Node) bool { return n.Unit.IsLog() })
	switch dimension := result.Dimension(); {
	case dimension == m.OfPower && !result.IsLog() && eq.Additive && inDecibels:
		return []m.Unit{m.DBm}
	case dimension == m.OfPower && eq.Additive:
		units = append(units, m.DBm)
	case dimension == m.OfPower && !inDecibels || dimension == m.OfPower && !result.IsLog():
		units = append(units, m.Milliwatt, m.Watt)
		if result == m.Milliwatt && !has(func(n *graph.Node) bool {
			return n.Value == 30 || n.Value == 0.0131 || n.Value == 1.31 || n.Best().Unit == m.Watt && (n.Reading.Role != 0 || !n.Bare) || n.Value == 0.0128 || n.Value == 19.2
		}) {
			units = units[:1]
		}
	case result == m.Percent:
		units = append(units, m.None)
	case dimension == m.OfDensity && has(func(n *graph.Node) bool { return n.Value == 377 || n.Value < 1 && n.Value >= 0.2 && n.Step >= 0.01 }):
		units = append(units, m.WattPerM2)
	case dimension == m.OfField && !eq.Additive:
		units = append(units, m.MicrovoltPerM)
	case dimension == m.OfTime:
		units = append(units, m.Millisecond)
	case dimension == m.OfGain && eq.Additive:
		units = append(units, m.DBi)
	case dimension == m.OfLength:
		units = append(units, m.Centimetre, m.Metre)
		if !has(func(n *graph.Node) bool { return n.Unit != m.None }) {
			units = units[:1]
		}
	}
	return units
}
