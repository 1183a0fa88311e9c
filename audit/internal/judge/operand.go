package judge

import (
	"slices"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// traceOperands ties each operand to where the report states it: correct arithmetic on a stale power is still a mistake.
func (j judge) traceOperands(result *graph.Node, eq *m.Equation, model *attempt) {
	roles := map[*graph.Node]m.Reading{}
	if model != nil {
		model.term.Leaves(func(leaf *graph.Term) {
			if leaf.Node != nil && matters(leaf, model.term) {
				roles[leaf.Node] = leaf.Reading
			}
		})
	}
	for _, id := range eq.Operands {
		n := j.Node(id)
		reading, isBound := roles[n]
		if isSettled(n) || n.Background || len(n.Readings) == 0 {
			continue
		}
		if !isBound && n.Step >= 1 && n.Unit == m.None && !eq.Additive {
			continue // a constant of the formula
		}
		o := j.explain(bind.ScopeOf(n), operandReadings(n, reading, result, eq))
		switch {
		case o.match != nil && (o.isTrusted() || isBound && o.match.reading.Role == reading.Role):
			j.accept(n, o.match)
		case isBound:
			j.binder.Confirm(n, reading)
			if mustRepeat(n, result, model) {
				j.accuseOperand(n, reading, o)
			}
		}
	}
	if model == nil {
		j.questionAddend(eq)
	}
}

// mustRepeat tells whether an operand is surely a value that the report states elsewhere.
// The gain of a single antenna often stands nowhere but in the working of the directional gain.
func mustRepeat(operand, result *graph.Node, model *attempt) bool {
	isGuessedPower := model.reading.Role.Is(m.AnyPower) && (result.Bare || operand.Step >= 1)
	isKnown := !operand.Bare || !model.reading.Contrary && model.term.Relation.Doubt <= m.Likely && !isGuessedPower
	return isKnown && !result.Cues.Has(m.SaysDirectional)
}

// traceResults ties the operands that repeat an earlier result to it, so that they are taken for nothing else.
func (j judge) traceResults(result *graph.Node, eq *m.Equation) {
	for _, id := range eq.Operands {
		n := j.Node(id)
		if limit := j.limitDividedBy(n, eq); limit != nil {
			j.acceptAsRepeat(n, limit.Reading, limit)
		}
		if isSettled(n) || len(n.Readings) == 0 || n.Step >= 0.1 || result.Unit.IsLog() && result.Role() != m.Margin {
			continue
		}
		same := j.sameResults(n)
		slices.Reverse(same) // the latest is meant
		// In a sum, a ratio is meant rather than the density that it equals under a limit of 1.
		if i := slices.IndexFunc(same, func(source *graph.Node) bool { return source.Role() == m.Ratio == eq.Additive }); len(same) > 0 {
			source := same[max(i, 0)]
			j.acceptAsRepeat(n, source.Reading, source)
		}
	}
}

// sameResults returns the earlier results that have a number's digits and, if it has one, its unit.
func (j judge) sameResults(n *graph.Node) []*graph.Node {
	return slices.DeleteFunc(slices.Clone(j.binder.Results(n.Value)), func(source *graph.Node) bool {
		return source.ID > n.ID || source.Step != n.Step || n.Unit != m.None && n.Unit != source.Reading.Unit
	})
}

// matters tells whether a calculation changes with one of its inputs.
func matters(input, whole *graph.Term) bool {
	const nudge = 1.3
	return whole.Value != whole.WithInput(input, input.Value*nudge)
}

// operandReadings returns what an operand is traced as: first what the equation makes of it.
func operandReadings(n *graph.Node, bound m.Reading, result *graph.Node, eq *m.Equation) []m.Reading {
	var readings []m.Reading
	if bound.Role != 0 {
		readings = append(readings, bound)
		if !bound.Role.Is(m.AnyPower | m.Gain) {
			return readings
		}
	}
	for _, r := range n.Readings {
		if r.Doubt = max(r.Doubt, m.Likely); r.Role.Is(m.AnyPower|m.Gain|m.FieldStrength|m.Time|m.Duty|m.Tolerance|m.Loss) || n.Unit != m.None {
			readings = append(readings, r)
		}
	}
	if n.Unit != m.None || bound.Role != 0 || result.Unit.IsLog() {
		return readings
	}
	results := []m.Reading{
		{Role: m.Ratio, Unit: m.None}, {Role: m.Ratio, Unit: m.Percent}, {Role: m.Density, Unit: m.MilliwattPerCm2}, {Role: m.Density, Unit: m.WattPerM2},
		{Role: m.SAR, Unit: m.WattPerKg}, {Role: m.Sum, Unit: m.WattPerKg}, {Role: m.ExclusionValue}, {Role: m.EField, Unit: m.VoltPerM},
		{Role: m.PeakSeparation, Unit: m.Millimetre}, {Role: m.FieldStrength, Unit: m.VoltPerM},
	}
	if !eq.Additive {
		results = append(results, m.Reading{Role: m.PowerLimit, Unit: m.Milliwatt, Doubt: m.Likely}, m.Reading{Role: m.PowerLimit, Unit: m.Watt, Doubt: m.Likely},
			m.Reading{Role: m.DensityLimit, Unit: m.WattPerM2, Doubt: m.Likely}, m.Reading{Role: m.FieldLimit, Unit: m.VoltPerM, Doubt: m.Likely},
			m.Reading{Role: m.SARLimit, Unit: m.WattPerKg, Doubt: m.Likely}, m.Reading{Role: m.DensityLimit, Unit: m.MilliwattPerCm2, Doubt: m.Likely})
	}
	return append(results, readings...)
}

// accuseOperand finds an operand wrong if the report plainly states another value for it.
func (j judge) accuseOperand(n *graph.Node, r m.Reading, o outcome) {
	i := slices.IndexFunc(o.misses, func(a attempt) bool {
		return a.reading.Role == r.Role && a.reading.Unit == r.Unit && a.term.Doubt <= m.Likely && a.term.Find(func(t *graph.Term) bool {
			return t.Node != nil && t.Node.ID > n.ID && t.Role().Is(m.AnyPower|m.FieldStrength)
		}) == nil
	})
	if i < 0 || j.repeatsResult(n) {
		return
	}
	a := &o.misses[i]
	value, stated := n.BaseAs(r), a.term.Value
	switch {
	case r.Role.Is(m.AnyPower|m.Gain|m.FieldStrength|m.Time) && j.isMeant(a.term, n), r.Role == m.Distance && value > max(stated, 5) && !j.hasLostSquare(n.ID):
	case r.Role == m.Frequency && isStatement(a.term) && !j.isStatedBand(value) && !j.isNamedBand(n.Subject, value) && n.Value > 0.1:
	default:
		return
	}
	j.convict(n, a)
	if f := n.Finding; f.Severity == catalog.Error && r.Role.Is(m.Nominal) {
		f.Severity = catalog.Warning
	}
}

// isStatement tells a value that the report sets down from an operand of another working.
func isStatement(t *graph.Term) bool { return t.Node == nil || t.Node.OperandOf == m.Absent }

// hasLostSquare spots an operand that is a stated distance squared, with its exponent fallen to the line.
func (j judge) hasLostSquare(operand int) bool {
	base := j.Node(operand).Unsquared
	return base != 0 && slices.ContainsFunc(j.binder.Nodes(m.Distance), func(n *graph.Node) bool { return n.Value == base && n.OperandOf == m.Absent })
}

// isMeant tells whether an operand must be the value that a term gives: one that the report
// sets down as a fact, or has just said, and that no earlier calculation has used up.
func (j judge) isMeant(t *graph.Term, operand *graph.Node) bool {
	const justSaid = 4
	meant := true
	t.Leaves(func(leaf *graph.Term) {
		n := leaf.Node
		if n == nil || !leaf.Role().Is(m.AnyPower|m.Gain|m.FieldStrength|m.Time) {
			return
		}
		isUsedUp := leaf.Role().Is(m.AnyPower) && (n.Feeds.Is(m.AnyResult) || n.ID+1 < len(j.Nodes) && j.Node(n.ID+1).Against == n.ID)
		isJustSaid := operand.ID-n.ID <= justSaid && leaf.Role() != m.Gain
		isFact := n.Assigned || n.OperandOf != m.Absent || n.Term != nil || n.Cues.Has(m.SaysMaximum)
		meant = meant && !isUsedUp && (n.OperandOf == m.Absent || leaf.Role() != m.Time) && (isFact || isJustSaid)
	})
	return meant
}

// isStatedBand tells whether a frequency is in, or stands for, a band that the report states.
func (j judge) isStatedBand(f float64) bool {
	const sameBand = 1.045
	return slices.ContainsFunc(j.binder.Nodes(m.Frequency), func(n *graph.Node) bool {
		band, slack := bind.RangeOf(n), sameBand
		if n.Best().Unit == m.Gigahertz && n.Step >= 0.1 {
			slack = 1.2
		}
		return n.OperandOf == m.Absent && f*slack >= float64(band.Low) && f <= float64(band.High)*slack
	})
}

// isNamedBand tells whether a frequency suits the radio that a subject names.
func (j judge) isNamedBand(s *m.Subject, f float64) bool {
	return slices.ContainsFunc(j.binder.Bands(s), func(band rules.Range) bool { return band.Contains(rules.Megahertz(f)) })
}

// excuseCautious withdraws the charge against a power or gain that the lab raised
// a little, and then worked with: that is a conservative choice.
func (j judge) excuseCautious(eq *m.Equation, result *attempt) {
	const margin = 2 // 3 dB
	result.term.Leaves(func(leaf *graph.Term) {
		n := leaf.Node
		if n == nil || leaf.Corrected || n.State != graph.Wrong || !slices.Contains(eq.Operands, n.ID) || !n.Role().Is(m.AnyPower) {
			return
		}
		isChosen := n.Step >= 0.1 || n.Term.FindRole(m.Tolerance) == nil && n.Term.Node != nil && !n.Term.Node.Cues.Has(m.SaysTuneUp)
		if share := n.Base() / n.Term.Value; share > 1 && share <= margin && n.Finding.Cause == "" && isChosen {
			n.Finding.Severity = catalog.Note
			n.Finding.Message += "; the higher value is conservative"
			n.State, n.Term = graph.Open, nil
		}
	})
}
