package weigh

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	ev "rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// measurable are the results that may also be measured.
const measurable = m.SAR | m.EField | m.HField

func (v *view) is(roles m.Role) bool { return v.Way.Reading.Role.Is(roles) }

func (v *view) isInColumn() bool { return len(v.column) > 0 }

func (v *view) inCalculation() bool { return v.survey.calculates[placeOf(v.Entry)] }

// isStray tells whether a number with decimals stands unlabelled and unused in the midst of a calculation.
func (v *view) isStray() bool {
	return v.Bare && v.Step < 0.1 && v.OperandOf == m.Absent && v.inCalculation() && !v.isConstant() && v.survey.useOf(v.Entry).digits == 0
}

// adrift is how scrambled the report is, for a number with decimals that has no label and no use.
func (v *view) adrift() float64 {
	if !v.Bare || v.Step >= 1 || v.OperandOf != m.Absent || v.Hints.Has(m.Aside) || v.survey.useOf(v.Entry).digits > 2*telling || v.isConstant() {
		return 0
	}
	return min(1, 3*v.survey.scrambled)
}

// isRound tells whether a value is whole, or ends in a half.
func isRound(value float64) bool { return 2*value == math.Trunc(2*value) }

// constants are those of the usual formulas, and the figures in the published tables of limits that are not round.
var constants = []float64{
	math.Pi, 4 * math.Pi, 12.56, 2.15, 2.17, 1.64, 0.0037, 0.0046, 0.073, 0.092, 0.163, 0.73, 0.92, 1.375, 1.63, 2.19, 4.89, 27.5, 61.4,
	0.0728, 27.46, 58.07, 22.06, 1.291, 8.944, 3.142, 0.02619, 0.008335, 0.05852, 0.154,
}

func (v *view) isConstant() bool {
	isUnlabelled := v.Bare || v.Unit == m.None && v.Readings[0].Doubt >= m.Possible || v.Readings[0].Doubt >= m.Possible && v.Readings[0].Role == m.Gain
	return isUnlabelled && v.Step < 1 && len(v.ResultOf) == 0 && slices.ContainsFunc(constants, func(c float64) bool {
		return math.Abs(v.Value-c) <= 0.51*v.Step && (v.Step < 0.05*c)
	})
}

var unrelatedEvidence = ev.Declare(
	ev.Base[*view]("unrelated", -10, "the number has no part in the calculation"),
	ev.Flag("unrelated.form", 16, "it looks like a clause, count, code or constant, or stands in a list of equipment", func(v *view) bool {
		return v.Hints.Has(m.Aside) || v.Topics.Has(m.OnEquipment) && v.Unit.Dimension() != m.OfDensity // "Sn" is also that of the near field
	}),
	ev.Flag("unrelated.quoted", 10, "it stands in the wording of a rule", func(v *view) bool { return v.Quoted }),
	ev.Flag("unrelated.bare", 6, "no word says what it is", func(v *view) bool { return v.Bare }),
	ev.Flag("unrelated.constant", 5, "and it has the digits of a constant, or of a published limit", (*view).isConstant),
	ev.Flag("unrelated.vague", 4, "its unit alone suggests a role", func(v *view) bool { return !v.Bare && v.OperandOf == m.Absent && v.Readings[0].Doubt >= m.Possible }),
	ev.Flag("unrelated.stray", -6, "but it has decimals and stands in a calculation", (*view).isStray),
	ev.Flag("unrelated.stray-term", -5, "but the other terms of its equation or row are results", (*view).isStrayTerm),
	ev.Flag("unrelated.used", -6, "a result that fits is worked from it", func(v *view) bool { return v.survey.useOf(v.Entry).digits > 0 }),
	ev.Flag("unrelated.result", -6, "it follows an equation", func(v *view) bool { return len(v.ResultOf) > 0 }),
	ev.Measure("unrelated.column", -6, "the other rows of its column are derived (share)", func(v *view) float64 { return v.column.derivedShare(v.Entry) }),
)

// plausible gives the range of some roles, in base units.
var plausible = [...]struct {
	roles  m.Role
	lo, hi float64
}{
	{m.AnyPower, 1e-12, 1e12}, {m.Gain, 1e-5, 1e7}, {m.Frequency, 3e-3, 3e5}, {m.Distance, 0, 1e7}, {m.Duty | m.Efficiency, 0, 1},
	{m.Tolerance, 1, 4}, {m.SAR, 0, 150}, {m.Ratio | m.Sum | m.ExclusionValue, 0, 500}, {m.ExclusionLimit, 1, 20}, {m.RatioLimit, 0.2, 5},
	{m.SPLSRLimit, 0.01, 0.2}, {m.SARLimit, 0.04, 40}, {m.ScaleFactor, 0.3, 10},
}

// doubt grades the reading by the label. The unlabelled result of an equation is whatever that gives.
func (v *view) doubt() float64 {
	if v.Bare && len(v.ResultOf) > 0 {
		return 0
	}
	return float64(v.Way.Reading.Doubt)
}

func (v *view) isOtherLimit() bool {
	if next := v.ID + 1; v.is(m.AnyLimit) && next < len(v.sheet.Entries) && v.sheet.At(next).Against == v.ID && v.Against == m.Absent {
		return !v.Cues.Has(m.SaysLimit)
	}
	held := v.sheet.At(v.Against)
	return held != nil && held.IsDerived() && v.is(m.ExclusionLimit|m.PowerLimit) && held.Role().Is(m.Sum|m.Ratio) && !held.Working.Rests.Is(m.ExclusionValue|m.Root) && held.Working.Rests.Is(m.Ratio)
}

// readingEvidence is on a number's role and unit, whether it is an input or derived.
var readingEvidence = ev.Declare(
	ev.Measure("label.doubt", -1.5, "the label leaves doubt that it is this (per grade)", (*view).doubt),
	ev.Flag("label.against", -3, "the label says that it is something else", func(v *view) bool { return v.Way.Reading.Contrary && !v.Bare }),
	ev.Flag("label.other-unit", -1.5, "the label has another unit", func(v *view) bool {
		return v.Unit != m.None && v.Unit != v.Way.Reading.Unit || v.Unit == m.None && v.Cues.Has(m.SaysNumeric) && v.Way.Reading.Unit.IsLog()
	}),
	ev.Flag("label.implausible", -6, "its size is not plausible for the role", func(v *view) bool {
		for i := range plausible {
			if p := &plausible[i]; v.is(p.roles) {
				value := v.Under(v.Way.Reading)
				return value < p.lo || value > p.hi
			}
		}
		return false
	}),
	ev.Flag("label.other-limit", -6, "what is held to the limit is of another kind, or it is itself held to one", (*view).isOtherLimit),
	ev.Measure("label.used", 0.35, "a result that fits takes it for this (per bit of that fit)", func(v *view) float64 {
		if u := v.survey.useOf(v.Entry); (u.reading.Role == v.Way.Reading.Role || v.OperandOf != m.Absent && v.is(m.AnyPower) && u.reading.Role.Is(m.AnyPower)) && u.reading.Unit == v.Way.Reading.Unit {
			return u.digits
		}
		return 0
	}),
	ev.Measure("label.column", 3, "the other rows of its column have proved to be this (share)", func(v *view) float64 {
		own := v.Way.Reading
		return v.column.share(v.Entry, func(r *row) bool { return r.isFit && r.reading.Role == own.Role && r.reading.Unit == own.Unit })
	}),
)

// restates tells whether the number follows one of its own dimension in another unit, as mW follows dBm.
func (v *view) restates() bool {
	before, unit := v.sheet.At(max(v.ID-1, 0)), v.Way.Reading.Unit
	if v.Twin != m.Absent || before.Twin == v.ID {
		return v.Twin != m.Absent
	}
	other := before.Best().Unit
	isSameThing := before.Cues&^m.SaysNumeric == v.Cues&^m.SaysNumeric || other.IsLog() && !unit.IsLog() && (before.Role() == v.Way.Reading.Role || before.Role().Is(m.AnyPower) && v.is(m.AnyPower) && !v.InTable())
	if v.InTable() && (v.Cues &^ before.Cues).Has(m.SaysMaximum|m.SaysTuneUp) && before.Cues.Has(m.SaysMeasured|m.SaysConducted|m.SaysAverage) {
		return false // the declared maximum beside a measured power
	}
	return before.Record == v.Record && before.Passage == v.Passage && other != unit && other.Dimension() == unit.Dimension() && unit.Dimension() != m.Scalar &&
		isSameThing && !v.is(m.Nominal|m.Time) && !before.Bare
}

// followsRange tells whether the number is called the maximum, and stands after a range of powers in its row.
func (v *view) followsRange() bool {
	before := v.sheet.At(max(v.ID-1, 0))
	return v.is(m.Power) && v.InTable() && v.Cues.Has(m.SaysMaximum) && before.Record == v.Record && before.Role() == m.Power && before.Low != before.Value
}

// radioLimits are the powers, in dBm, that radio rules allow and that test reports quote.
var radioLimits = []float64{10, 14, 20, 21, 23, 24, 27, 30, 33, 34.8, 36, 38.5}

// triggerLevels are those of KDB 447498, 248227 and 865664, in W/kg.
var triggerLevels = []float64{0.4, 0.6, 0.8, 1.2, 1.45, 1.5}

// isStrayTerm tells whether a number with decimals stands among results: in an equation, or unlabelled between two in a row.
func (v *view) isStrayTerm() bool {
	isResult := func(id int) bool {
		e := v.sheet.At(id)
		return id != v.ID && e.State == ws.Verified && e.Role().Is(m.AnyResult|m.AnyLimit) && e.Step < 0.1
	}
	isInRow := func(id int) bool {
		return id >= 0 && id < len(v.sheet.Entries) && v.sheet.At(id).Record == v.Record && v.sheet.At(id).Step == v.Step && isResult(id)
	}
	switch {
	case v.Step > 0.005 || v.survey.uses == nil || v.Unit.Dimension() == m.OfRate:
		return false
	case v.OperandOf == m.Absent:
		return v.Bare && v.InTable() && isInRow(v.ID+1) && (isInRow(v.ID-1) || isInRow(v.ID+2))
	}
	return slices.ContainsFunc(v.sheet.Equations[v.OperandOf].Operands, isResult)
}

var inputEvidence = ev.Declare(
	ev.Flag("input.result", -11, "a result is simply given", func(v *view) bool { return v.is(m.AnyResult &^ measurable) }),
	ev.Given(func(v *view) bool { return v.is(m.AnyLimit) },
		ev.Base[*view]("input.limit", -9, "a limit is simply given"),
		ev.Flag("input.loose-limit", 4, "but no word calls it a limit, and nothing is held to it", func(v *view) bool {
			return v.Against == m.Absent && !v.Cues.Has(m.SaysLimit) && !v.Bare
		}),
		ev.Flag("input.radio-limit", 8, "the limit is one that a radio rule sets on output power", func(v *view) bool {
			dBm := math.Round(10*m.DBm.FromBase(v.Under(v.Way.Reading))) / 10
			return v.is(m.PowerLimit) && slices.Contains(radioLimits, dBm) && (v.Way.Reading.Unit == m.DBm || dBm > 20 && !v.sheet.Topics.Has(m.OnLowPower))
		}),
		ev.Flag("input.trigger", 9, "the limit is a SAR from which guidance asks for more tests", func(v *view) bool {
			return v.is(m.SARLimit) && !v.InTable() && slices.Contains(triggerLevels, v.Value)
		}),
	),
	ev.Flag("input.step", -8, "a step on the way is simply given", func(v *view) bool {
		return v.is(m.AnyStep) && (!v.Topics.Has(m.OnTransition) || !isRound(v.Value)) // any point within that region may be chosen
	}),
	ev.Given(func(v *view) bool { return v.is(measurable | m.FieldStrength) },
		ev.Flag("input.field", -5, "a SAR or a field is simply given", func(v *view) bool {
			return v.is(measurable) || v.Way.Reading.Unit == m.VoltPerM && v.is(m.FieldStrength)
		}),
		ev.Flag("input.field-measured", 4, "in a report on SAR or on a charger, where such values are measured", func(v *view) bool {
			return v.is(m.SAR) && v.sheet.Topics.Has(m.OnSAR) || v.is(m.EField|m.HField) && v.sheet.Topics.Has(m.OnCharger|m.OnSAR)
		}),
		ev.Flag("input.follows-source", -3, "it is a field, and its row has the power or gain behind it", func(v *view) bool {
			return v.is(m.EField|m.HField|m.FieldStrength) && !v.Way.Reading.Unit.IsLog() && v.inRow.Is(m.AnyPower|m.Gain) && !v.sheet.Topics.Has(m.OnCharger)
		}),
		ev.Flag("input.field-of-antenna", -4, "it is a field that is not called measured, in a report that gives an antenna's gain", func(v *view) bool {
			isUnmeasured := v.is(m.EField) && !v.Way.Reading.Unit.IsLog() && !v.Cues.Has(m.SaysMeasured) && v.OperandOf == m.Absent
			return isUnmeasured && v.sheet.Cues.Has(m.SaysGain) && !v.sheet.Topics.Has(m.OnCharger|m.OnSAR)
		}),
		ev.Flag("input.guessed-measurement", -4, "it is taken for a measured SAR or field, and has neither the unit nor the words of one", func(v *view) bool {
			return v.is(measurable) && v.Unit == m.None && v.Way.Reading.Doubt >= m.Possible && !v.Bare && v.OperandOf == m.Absent
		}),
		ev.Flag("input.logged", -3, "it is the 1-g SAR of a plot, and in no table", func(v *view) bool {
			return v.Hints.Has(m.Logged) && v.is(m.SAR) && v.Cues.Has(m.SaysBody)
		}),
		ev.Flag("input.follows-measured", -3, "it is called a reported SAR, and its row has an earlier one", func(v *view) bool {
			isMeasured := func(e *ws.Entry) bool {
				return e.ID < v.ID && e.Role() == m.SAR && !e.Cues.Has(m.SaysReported) && !e.Bare
			}
			return v.is(m.SAR) && v.InTable() && v.Cues.Has(m.SaysReported) && slices.ContainsFunc(v.sheet.Row(v.Record), isMeasured)
		}),
		ev.Flag("input.not-highest", -3, "it is called the highest in prose, and a table has a higher one", func(v *view) bool {
			return v.is(measurable) && !v.InTable() && !v.Quoted && v.Cues.Has(m.SaysMaximum) && !v.Hints.Has(m.Logged) && v.Step < 0.1 &&
				v.survey.highest[v.Way.Reading.Role.Index()] > 1.02*v.Under(v.Way.Reading)
		}),
	),
	ev.Given(func(v *view) bool { return v.is(m.AnyPower) },
		ev.Flag("input.radiated", -2, "a radiated power is simply given", func(v *view) bool { return v.is(m.EIRP | m.ERP) }),
		ev.Flag("input.equals-erp", -6, "it is called the EIRP, and is what the report states as that radio's ERP", (*view).equalsERP),
		ev.Flag("input.has-tolerance", -1.5, "it is a tune-up maximum, and the report states targets with a tolerance", func(v *view) bool {
			return v.is(m.Power) && v.Cues&(m.SaysTuneUp|m.SaysTarget) == m.SaysTuneUp && v.sheet.Cues.Has(m.SaysTarget) && v.sheet.Cues.Has(m.SaysTolerance) && v.sheet.Tolerance(v.Entry) == nil
		}),
		ev.Flag("input.follows-target", -3, "it is a level in prose, and the power before it is a target with a tolerance", func(v *view) bool {
			const reach = 6
			if v.InTable() || !v.is(m.Power) || !v.Way.Reading.Unit.IsLog() || v.Cues.Has(m.SaysMeasured|m.SaysTarget) || v.sheet.Tolerance(v.Entry) != nil {
				return false
			}
			for id := v.ID - 1; id >= max(0, v.ID-reach); id-- {
				if e := v.sheet.At(id); e.Role() == m.Power {
					return v.sheet.Tolerance(e) != nil
				}
			}
			return false
		}),
		ev.Flag("input.follows-power", -3, "it is a power, and its row has a gain, tolerance or duty cycle and another power", func(v *view) bool {
			return v.is(m.AnyPower) && v.inRow.Is(m.Power|m.FieldStrength) && v.inRow.Is(m.Gain|m.FieldStrength) && v.is(m.EIRP|m.ERP) ||
				v.is(m.Power) && v.inRow.Is(m.Power) && (v.inRow.Is(m.Tolerance) && v.Cues.Has(m.SaysMaximum) || v.inRow.Is(m.Duty) && v.Cues.Has(m.SaysAverage))
		}),
		ev.Flag("input.follows-range", -6, "it is called the maximum, and follows a range", (*view).followsRange),
	),
	ev.Given(func(v *view) bool { return v.survey.uses != nil },
		ev.Flag("input.stray-term", -5, "the other terms of its equation or row are results", (*view).isStrayTerm),
		ev.Flag("input.second-unit", -2, "its passage has the same quantity in another unit, which nothing converts", func(v *view) bool {
			return !v.InTable() && v.is(m.Power|m.Gain) && !v.Bare && v.OperandOf == m.Absent && slices.ContainsFunc(v.sheet.Beside(v.Entry), func(e *ws.Entry) bool {
				isAlike := e.ID < v.ID && e.Role() == v.Way.Reading.Role && e.Reading.Unit != v.Way.Reading.Unit && !e.Bare && !e.Quoted && e.OperandOf == m.Absent
				return isAlike && e.State == ws.Input && !v.survey.useOf(e).isRepeated && !e.Radio.Match(&v.Radio).Conflicts()
			})
		}),
		ev.Flag("input.unused", -1.5, "it is such a number or an operand, and nothing follows from it", func(v *view) bool {
			u := v.survey.useOf(v.Entry)
			isWorked := !v.Way.Reading.Unit.IsLog() && v.Digits(v.Way.Reading) > 5 || v.OperandOf != m.Absent && v.Step < 1
			return v.is(m.AnyPower|m.Gain|m.Time|m.FieldStrength) && isWorked && u.digits == 0 && !u.isRepeated
		}),
		ev.Flag("input.apart", 1.5, "nothing is worked out in its table or passage", func(v *view) bool { return !v.inCalculation() }),
		ev.Flag("input.passed-over", -4, "it is a power or a gain, and its row is worked with another from elsewhere", func(v *view) bool {
			return v.is(m.AnyPower|m.Gain) && !v.Bare && !v.Cues.Has(m.SaysMeasured|m.SaysTarget) && v.takenInstead() != nil
		}),
		ev.Measure("input.column", -6, "the other rows of its column are derived (share)", func(v *view) float64 { return v.column.derivedShare(v.Entry) }),
	),
	ev.Flag("input.says-measured", 3, "the label says that it is measured or a target", func(v *view) bool {
		return v.Cues.Has(m.SaysMeasured|m.SaysTarget) && !v.Cues.Has(m.SaysReported)
	}),
	ev.Flag("input.says-derived", -3, "the label says that it is worked out", func(v *view) bool {
		const derived = m.SaysResult | m.SaysReported | m.SaysEstimated | m.SaysSum | m.SaysDirectional | m.SaysGreater | m.SaysRounded | m.SaysNumeric
		isFirstTotal := v.Cues&derived == m.SaysSum && v.is(m.Power) && v.InTable() && !v.inRow.Is(m.Power) // of chains that are not printed
		return !isFirstTotal && (v.Cues.Has(derived) || v.Topics.Has(m.OnNormalised|m.OnExpanded)) && !v.is(m.Nominal)
	}),
	ev.Flag("input.after-equation", -10, "it follows an equation", func(v *view) bool { return len(v.ResultOf) > 0 }),
	ev.Flag("input.after-formula", -4, "it follows a formula", func(v *view) bool { return v.Hints.Has(m.AfterFormula) }),
	ev.Flag("input.restates", -6, "it follows the same quantity in another unit", (*view).restates),
	ev.Flag("input.twin", -3, "it is printed as the twin of another number", func(v *view) bool { return v.Twin != m.Absent && v.Twin < v.ID }),
	ev.Flag("input.round", 1.5, "it is a round number", func(v *view) bool {
		mm := v.Under(v.Way.Reading)
		return isRound(v.Value) && !v.is(measurable) && (!v.is(m.Distance) || v.Step >= 1 || mm <= 50 || math.Mod(mm, 50) == 0)
	}),
	ev.Flag("input.odd-distance", -4, "it is a distance that nobody would choose", func(v *view) bool {
		mm := v.Under(v.Way.Reading)
		return v.is(m.Distance) && v.OperandOf == m.Absent && v.Step < 1 && math.Abs(math.Remainder(mm, 5)) > 1e-6
	}),
	ev.Flag("input.linear", -1.5, "it is a power in mW or a numeric gain, with the digits of a conversion", func(v *view) bool {
		return v.is(m.AnyPower|m.Gain) && !v.Way.Reading.Unit.IsLog() && v.Digits(v.Way.Reading) > 6
	}),
	ev.Flag("input.leads-row", 2, "it is the first level or uncertainty of its row", func(v *view) bool {
		isEarlier := func(e *ws.Entry) bool { return e.ID < v.ID && e.Role().Is(m.AnyPower|m.FieldStrength|m.Uncertainty) }
		return v.InTable() && !v.Subject.Total && (v.is(m.Uncertainty) || v.is(m.AnyPower) && v.Way.Reading.Unit.IsLog()) && !slices.ContainsFunc(v.sheet.Row(v.Record), isEarlier)
	}),
	ev.Flag("input.operand", 2, "it is an operand", func(v *view) bool { return v.OperandOf != m.Absent }),
)

var notUnderstoodEvidence = ev.Declare(
	ev.Base[*view]("unknown", -9, "the number is derived in a way that is not understood"),
	ev.Measure("unknown.adrift", 7, "it has decimals, in a table that has lost its shape", (*view).adrift),
	ev.Flag("unknown.prose", 0.5, "it stands in prose", func(v *view) bool { return !v.InTable() }),
)
