package weigh

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	ev "rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// doublings returns how often one must double to pass a count.
func doublings[T uint8 | int](count T) float64 {
	if int(count) < len(fewDoublings) {
		return fewDoublings[count]
	}
	return math.Log2(1 + float64(count))
}

var fewDoublings = func() (all [16]float64) {
	for count := range all {
		all[count] = math.Log2(1 + float64(count))
	}
	return all
}()

func at(places ...ws.Place) func(*ws.Term) bool {
	var set uint16
	for _, place := range places {
		set |= 1 << place
	}
	return func(t *ws.Term) bool { return set&(1<<t.Link.Place) != 0 }
}

func marked(mark ws.Mark) func(*ws.Term) bool {
	return func(t *ws.Term) bool { return t.Link.Marks.Has(mark) }
}

// isProved tells whether the number has turned out to be what the term takes it for.
func isProved(t *ws.Term) bool {
	e := t.Entry
	return e.IsDerived() && e.Reading.Role == t.Reading.Role && e.Reading.Unit == t.Reading.Unit || t.Reading.Role == 0
}

func isAgainstLabel(t *ws.Term) bool {
	e := t.Entry
	isOtherUnit := e.Reading.Unit != t.Reading.Unit && e.Reading.Unit.Dimension() == t.Reading.Unit.Dimension()
	isOtherKind := e.IsDerived() && e.Reading.Unit.Dimension() != t.Reading.Unit.Dimension() && e.Digits(e.Reading) > 2*telling
	return !isProved(t) && (t.Reading.Contrary || e.IsDerived() && (e.OperandOf == m.Absent || e.Role().Is(m.AnyResult) || isOtherUnit || isOtherKind))
}

// linkEvidence is on a printed number as an input. One in the same row, plainly labelled, weighs nothing.
var linkEvidence = ev.Declare(
	ev.Flag("link.passage", -0.5, "an input stands in the same passage, or in a heading", at(ws.InPassage, ws.InHeading)),
	ev.Given(func(t *ws.Term) bool { return !t.Link.Place.IsOwn() },
		ev.Flag("link.other-row", -6, "an input stands in another row of the table", at(ws.InOtherRow)),
		ev.Flag("link.other-table", -0.7, "an input stands in another table", at(ws.InOtherTable)),
		ev.Flag("link.prose", -0.7, "an input stands elsewhere in the text", at(ws.InProse)),
		ev.Measure("link.rank-far", -0.8, "like numbers stand between, further off (per doubling)", func(t *ws.Term) float64 { return doublings(t.Link.Rank) }),
		ev.Measure("link.unnamed", -0.7, "few names and frequencies tie it to the number, and the report has other values for it (per halving)", func(t *ws.Term) float64 {
			const plenty = 2.5
			if t.Link.Marks.Has(ws.Sole) {
				return 0
			}
			return max(0, plenty-doublings(t.Link.Match.Shared))
		}),
		ev.Measure("link.rivals", -0.5, "other rows of its table match as well (per doubling)", func(t *ws.Term) float64 { return doublings(t.Link.Rivals) }),
		ev.Flag("link.lesser-rival", -1.5, "of those rows it is neither the highest nor the one at the same height", func(t *ws.Term) bool {
			return t.Link.Rivals > 0 && !t.Link.Marks.Has(ws.Highest|ws.Parallel)
		}),
	),
	ev.Given(func(t *ws.Term) bool { return t.Link.Place.IsOwn() && t.Link.Place != ws.InEquation && t.Link.Rank > 0 },
		ev.Flag("link.other-group", -4, "a like number stands between, in the same row", func(t *ws.Term) bool {
			return t.Link.Place == ws.InRow && !t.Entry.Topics.Has(m.Regions) && !t.Role().Is(m.AnyPower|m.Gain|m.ScaleFactor|m.SAR|m.Coefficient|m.Property|m.Extent|m.Diameter|m.Area|m.Time|m.Uncertainty)
		}),
		ev.Measure("link.rank-near", -1, "like numbers stand between, in the row or passage (per doubling)", func(t *ws.Term) float64 { return doublings(t.Link.Rank) }),
	),
	ev.Flag("link.after", -1, "an input is printed after the number", marked(ws.After)),
	ev.Flag("link.other-radio", -5, "an input is of another radio or band", func(t *ws.Term) bool {
		return t.Link.Match.Conflicts() && (t.Role() != m.Distance || t.Entry.InTable())
	}),
	ev.Given(marked(ws.Outmatched|ws.Overruled|ws.Superseded|ws.Mended|ws.OtherKind),
		ev.Flag("link.other-kind", -8, "an input is a power or a SAR of the lab's system check", marked(ws.OtherKind)),
		ev.Flag("link.outmatched", -4, "another row of its table matches better", marked(ws.Outmatched)),
		ev.Flag("link.overruled", -5, "the row has its own value for the input", marked(ws.Overruled)),
		ev.Flag("link.overruled-other", -4, "and the input is of another radio", func(t *ws.Term) bool {
			return t.Link.Marks.Has(ws.Overruled) && t.Link.Match.Conflicts() && t.Role().Is(m.AnyPower|m.Gain|m.Frequency)
		}),
		ev.Flag("link.superseded", -2.5, "a later stage of the power is skipped", marked(ws.Superseded)),
		ev.Flag("link.mended", -1, "an input is taken as it should have been", marked(ws.Mended)),
		ev.Flag("link.mended-open", -2, "though it is not certain that it is wrong", func(t *ws.Term) bool {
			return t.Link.Marks.Has(ws.Mended) && t.Entry.State != ws.Mismatch
		}),
	),
	ev.Measure("link.doubt", -1.2, "an input's label leaves doubt (per grade)", func(t *ws.Term) float64 {
		if isProved(t) || t.Link.Place == ws.InEquation {
			return 0
		}
		return float64(t.Reading.Doubt)
	}),
	ev.Flag("link.against-label", -3.5, "an input is taken against its label, or against what it has proved to be", isAgainstLabel),
	ev.Flag("link.quoted", -3, "an input stands in a quoted rule, or seems to be set aside", func(t *ws.Term) bool {
		isRange := t.Entry.Bound == m.AtMost && t.Role() == m.Distance && t.Value >= float64(rules.StepADistance) && !t.Entry.InTable()
		return isRange || t.Entry.Quoted || t.Entry.Hints.Has(m.Aside) || t.Entry.Cues.Has(m.SaysUncertainty) && t.Role() == m.Tolerance
	}),
	ev.Flag("link.foreign-operand", -2, "an input is an operand of another equation", func(t *ws.Term) bool {
		return t.Entry.OperandOf != m.Absent && t.Link.Place != ws.InEquation
	}),
)

// assumptionEvidence is on an input that is not printed.
var assumptionEvidence = ev.Declare(
	ev.Flag("link.band-name", -2.5, "the frequency is that of the band's name", at(ws.InBandName)),
	ev.Flag("link.implied", -3, "an input is taken for granted, such as 20 cm", at(ws.Implied)),
	ev.Flag("link.implied-overruled", -6, "though the row has a value for it", marked(ws.Overruled)),
)

// mayNotSuit spares most terms the evidence on how they suit an input.
func (v *view) mayNotSuit() bool {
	in, t := v.input, v.part
	return in.Wants|in.Shuns != 0 || in.Named != 0 || in.IsOfOther || in.From+in.To > 0 || t.Link.Marks.Has(ws.Toleranced) || t.Reading.Role == m.Frequency
}

// suitEvidence is on a term as one particular input of a relation.
var suitEvidence = ev.Declare(
	ev.Given((*view).mayNotSuit,
		ev.Given(func(v *view) bool { return v.input.Wants|v.input.Shuns != 0 || v.input.Named != 0 || v.input.IsOfOther },
			ev.Flag("link.other-words", -3, "an input's label is not the one that the formula wants", func(v *view) bool {
				e, in := v.part.Entry, v.input
				if e == nil {
					return in.Named != 0 && v.part.Relation != nil && !v.part.Relation.Named.Has(in.Named)
				}
				return in.Wants != 0 && !e.Cues.Has(in.Wants) || e.Cues.Has(in.Shuns) || in.Named != 0 && !e.Topics.Has(in.Named) && (e.Relation() == nil || !e.Relation().Named.Has(in.Named))
			}),
			ev.Flag("link.measured-wanted", 2, "but the formula wants the measured power", func(v *view) bool {
				return v.input.Shuns.Has(m.SaysTuneUp) && v.part.Link.Marks.Has(ws.Superseded) && !v.part.Entry.Cues.Has(m.SaysTuneUp)
			}),
			ev.Flag("link.maximum-wanted", 2, "but the formula wants the maximum, and the row has the measured power", func(v *view) bool {
				return v.input.Wants.Has(m.SaysTuneUp) && v.part.Link.Marks.Has(ws.Overruled) && v.part.Entry != nil && v.part.Entry.Cues.Has(v.input.Wants)
			}),
			ev.Flag("link.other-radio-wanted", 4, "but the formula wants the share of another radio", func(v *view) bool {
				return v.input.IsOfOther && v.part.Link.Match.OtherRadio
			}),
		),
		ev.Flag("link.without-tolerance", -2, "a power is taken without the tolerance that is printed with it", func(v *view) bool {
			return v.part.Link.Marks.Has(ws.Toleranced) && !v.input.IsRaised
		}),
		ev.Given(func(v *view) bool { return v.part.Link.Place > ws.InHeading || v.part.Reading.Role == m.Frequency },
			ev.Flag("link.out-of-range", -4, "an input from outside the row is beyond the formula's range", func(v *view) bool {
				t, in := v.part, v.input
				return t.Link.Place > ws.InHeading && (in.From > 0 && t.Value < in.From || in.To > 0 && t.Value > in.To)
			}),
			ev.Flag("link.lenient-edge", -1.5, "the frequency is not the strict end of its band", func(v *view) bool {
				t := v.part
				isRange := t.Link.Place == ws.InBandName || t.Entry != nil && t.Entry.Low != t.Entry.Value
				return t.Reading.Role == m.Frequency && isRange && (t.Link.Marks.Has(ws.Middle) || t.Link.Marks.Has(ws.Bottom) != v.input.FromBottom)
			}),
		),
	),
)

// allowances are applied to a power once.
const allowances = m.Tolerance | m.Duty | m.Loss | m.Gain

// jointEvidence is on the arguments of a relation together.
var jointEvidence = ev.Declare(
	ev.Flag("step.other-tolerance", -2, "a power is raised by the tolerance of another", func(t *ws.Term) bool {
		if len(t.Args) != 2 || t.Args[1].Entry == nil || t.Args[1].Role() != m.Tolerance {
			return false
		}
		power, tolerance := t.Args[0].Entry, t.Args[1].Entry
		isOfOtherRow := tolerance.InTable() && !t.Args[1].Link.Place.IsOwn() && power != nil && !t.Args[0].Link.Place.IsOwn() && power.Record != tolerance.Record
		return isOfOtherRow || tolerance.Owner != m.Absent && (power == nil || tolerance.Owner != power.ID)
	}),
	ev.Flag("step.applied-twice", -4, "a tolerance, gain, loss or duty cycle is applied to a power that has it already", func(t *ws.Term) bool {
		if len(t.Args) != 2 || !t.Role().Is(m.AnyPower) || t.Relation.Backward {
			return false
		}
		power, role := t.Args[0], t.Args[1].Role()&allowances
		hasTolerance := power.Entry != nil && power.Entry.Cues.Has(m.SaysTuneUp) && power.Entry.Cues.Has(m.SaysMaximum) && !power.Link.Marks.Has(ws.Superseded|ws.Toleranced)
		return power.Rests.Is(role) || role == m.Tolerance && hasTolerance
	}),
	ev.Flag("step.idle", -2, "a step changes nothing, or only undoes another", func(t *ws.Term) bool {
		if t.Role() == m.ScaleFactor && len(t.Args) == 2 {
			isAveraged := t.Args[0].Entry == nil && t.Args[0].Rests.Is(m.Duty)
			return isAveraged || t.Args[1].Value > t.Args[0].Value*1.5 || t.Args[0].Entry == nil && t.Args[1].Entry == nil // no power is that far above its maximum
		}
		if t.Role() == m.SAR && len(t.Args) == 3 && t.Args[1].Role() == m.ScaleFactor && t.Args[2].Rests.Is(m.Duty) {
			return t.Args[1].Rests.Is(m.Duty)
		}
		return len(t.Args) > 0 && t.Role().Is(m.AnyPower) && t.Args[0].Relation != nil && (t.Args[0].Rests &^ t.Args[0].Role()).Is(t.Role()&^m.Power)
	}),
	ev.Flag("step.round-trip", -5, "two steps, of which the first is not printed, lead back to the power that they start from", func(t *ws.Term) bool {
		if len(t.Args) != 1 || len(t.Args[0].Args) == 0 || !t.Role().Is(m.AnyPower) {
			return false
		}
		step := t.Args[0]
		return math.Abs(t.Value/step.Args[0].Value-1) < 0.002 && math.Abs(t.Value/step.Value-1) > 0.002
	}),
	ev.Flag("step.split-rows", -3, "inputs come from different rows of one table", func(t *ws.Term) bool {
		return !t.Relation.Gathers && slices.ContainsFunc(t.Args, func(a *ws.Term) bool {
			return a.Link.Place >= ws.InOtherRow && a.Entry != nil && a.Entry.InTable() && slices.ContainsFunc(t.Args, func(b *ws.Term) bool {
				return b.Entry != nil && b.Entry.Table == a.Entry.Table && b.Link.Place == a.Link.Place && b.Entry.Record >= a.Entry.Record+a.Entry.Records
			})
		})
	}),
	ev.Measure("step.choices", -1, "the terms of a sum are picked from others (per doubling)", func(t *ws.Term) float64 { return doublings(t.Choices) }),
)
