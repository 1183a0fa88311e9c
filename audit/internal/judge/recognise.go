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

// plainest is the highest cost of a relation that an equation is taken to be.
const plainest = 11

// sameValue is the relative difference within which an equation is taken to be a relation.
const sameValue = 0.002

// recognise returns the relation that the equation works out, with its operands bound.
// It goes by the equation's own value, so that a wrong result does not mislead it.
func (j judge) recognise(n *graph.Node, eq *m.Equation) *attempt {
	j.binder.Begin(bind.Scope{Target: n, Record: m.Absent, Equation: eq})
	readings := resultReadings(n, eq)
	for _, asMeant := range [...]bool{true, false} {
		for _, budget := range [...]int16{plainest / 2, plainest} {
			if best := j.recogniseWithin(n, eq, readings, budget, asMeant); best != nil {
				return best
			}
		}
	}
	return nil
}

// recogniseWithin looks among the relations up to a cost. With asMeant, it reads the
// equation only in the form and unit that give the printed result, if any do.
func (j judge) recogniseWithin(n *graph.Node, eq *m.Equation, readings []m.Reading, budget int16, asMeant bool) (best *attempt) {
	for _, r := range readings {
		if best != nil {
			budget = best.term.Cost - 1
		}
		terms := j.binder.Terms(r, budget)
		if len(terms) == 0 {
			continue
		}
		written := j.asWritten(eq, r)
		if i := slices.IndexFunc(written, func(w *graph.Term) bool { return n.Reproduces(r, w.Value) }); i >= 0 && asMeant {
			written = written[i : i+1]
		} else if !asMeant && (i < 0 || len(written) == 1 || !r.Role.Is(m.Density|m.ExclusionValue)) {
			continue
		}
		for _, t := range terms {
			if best != nil && t.Cost >= best.term.Cost {
				break
			}
			if t.Doubt < m.Remote && j.explainsOperands(eq, t) && slices.ContainsFunc(written, func(w *graph.Term) bool { return equalsAnyWorking(w.Value, t) }) {
				best = &attempt{reading: r, term: bind.Keep(t), fit: graph.Exact}
			}
		}
	}
	return best
}

// resultReadings returns the readings under which an equation's result may be a single relation.
func resultReadings(n *graph.Node, eq *m.Equation) []m.Reading {
	isSum := isSumOfQuotients(eq) && !strings.Contains(eq.Text, "^")
	return slices.DeleteFunc(likelyReadings(n, eq), func(r m.Reading) bool { return isSum && r.Role.Is(m.AnyResult&^m.SPLSR) })
}

func isSumOfQuotients(eq *m.Equation) bool {
	return !eq.Additive && strings.Contains(eq.Text, "+") && !strings.Contains(eq.Text, "log")
}

func likelyReadings(n *graph.Node, eq *m.Equation) []m.Reading {
	readings := slices.DeleteFunc(slices.Clone(n.Readings), func(r m.Reading) bool { return !r.Role.Is(derivable) || r.Doubt == m.Remote })
	if n.Unit != m.None || !n.Bare && n.Role().Is(m.Gain|m.Duty|m.Sum|m.SPLSR|m.ScaleFactor) {
		return readings
	}
	if n.Bare {
		readings = nil
	}
	for _, r := range [...]m.Reading{
		{Role: m.ExclusionValue}, {Role: m.Root}, {Role: m.Density, Unit: m.MilliwattPerCm2}, {Role: m.SAR, Unit: m.WattPerKg},
		{Role: m.PowerLimit, Unit: m.Milliwatt}, {Role: m.DensityLimit, Unit: m.MilliwattPerCm2}, {Role: m.EIRP, Unit: m.DBm},
	} {
		if r.Doubt = m.Likely; r.Role != m.EIRP || n.Bare && n.Step >= 0.01 && (eq.Additive || strings.Contains(eq.Text, "log")) {
			readings = append(readings, r)
		}
	}
	return readings
}

func equalsAnyWorking(value float64, t *graph.Term) bool {
	if math.Abs(value/t.Value-1) < sameValue {
		return true
	}
	return math.Abs(value/t.Value-1) < 0.03 && t.Relation.Rule == catalog.FieldStrength
}

// explainsOperands tells whether a term uses an operand at all, and all those that have a unit.
func (j judge) explainsOperands(eq *m.Equation, t *graph.Term) bool {
	used := 0
	for _, id := range eq.Operands {
		operand := j.Node(id)
		if isLeaf(t, operand) {
			used++
		} else if operand.Unit.Dimension() == m.OfPower && len(operand.Readings) > 0 && !t.Role().Is(m.PowerLimit) {
			return false
		}
	}
	if t.Relation.Doubt > m.Likely && t.Role().Is(m.AnyResult) {
		return false
	}
	return used > 1 && 2*used >= len(eq.Operands)-2 || used == 1 && (len(eq.Operands) < 4 || t.Role().Is(m.AnyLimit|m.AnyPower))
}

func isLeaf(t *graph.Term, n *graph.Node) bool {
	return t.Node == n || slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return isLeaf(arg, n) })
}

// fromOperands fits a relation to the operands alone, for an equation that has lost a
// sign such as the root, or that is worked by a known slip. It returns the best fit.
func (j judge) fromOperands(n *graph.Node, eq *m.Equation) *attempt {
	scope := bind.Scope{Target: n, Record: m.Absent, Equation: eq, Closed: true}
	readings := slices.DeleteFunc(resultReadings(n, eq), func(r m.Reading) bool { return !r.Role.Is(m.AnyResult | m.PowerLimit) })
	o := j.explain(scope, readings)
	if a := o.match; a != nil && a.term.Doubt < m.Remote && a.term.Cost <= plainest && len(a.term.Args) > 1 &&
		n.Width(a.reading) < 0.1 && j.explainsOperands(eq, a.term) {
		return o.match
	}
	j.binder.Begin(scope)
	for _, r := range readings {
		for _, t := range j.binder.Terms(r, plainest/2) {
			if a := (&attempt{reading: r, term: t}); j.isSlip(eq, a) {
				a.term = bind.Keep(t)
				return a
			}
		}
	}
	return nil
}

// isSlip tells whether the equation, as written, is a known slip of a term's relation.
func (j judge) isSlip(eq *m.Equation, a *attempt) bool {
	t := a.term
	if len(t.Relation.Slips) == 0 || !j.explainsOperands(eq, t) || slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return arg.Role() == m.Frequency && arg.Value < 300 }) {
		return false
	}
	written := j.asWritten(eq, a.reading)
	return len(written) > 0 && slices.ContainsFunc(t.Relation.Slips, func(slip relation.Slip) bool {
		return math.Abs(slip.Eval(t.Inputs())/written[0].Value-1) < sameValue
	})
}
