package weigh

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	ev "rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// copied returns the number that the way merely says again, if that is all that it does.
func (v *view) copied() *ws.Entry { return v.Term.Entry }

func onCopy(test func(v *view, source *ws.Entry) bool) func(*view) bool {
	return func(v *view) bool { return v.copied() != nil && test(v, v.copied()) }
}

// stages are the words that tell one stage of a power or a SAR from another.
const stages = m.SaysMeasured | m.SaysTarget | m.SaysTuneUp | m.SaysAverage | m.SaysReported | m.SaysEstimated | m.SaysDirectional | m.SaysExtremity

// leftOut counts the allowances in the row that the working does without.
func (v *view) leftOut() (count float64) {
	var applicable m.Role
	switch {
	case v.is(m.EIRP | m.ERP | m.Density | m.EField | m.SafeDistance):
		applicable = m.Gain | m.Loss | m.Duty
	case v.is(m.SAR) && v.Cues.Has(m.SaysReported):
		applicable = m.ScaleFactor
	case v.is(m.Power) && v.Cues.Has(m.SaysAverage):
		applicable = m.Duty
	}
	if v.Cues.Has(m.SaysTuneUp|m.SaysMaximum) && v.is(m.AnyPower) {
		applicable |= m.Tolerance
	}
	for missing := applicable & v.inRow &^ v.Term.Rests; missing != 0; missing &= missing - 1 {
		count++
	}
	return count
}

func (v *view) skippedFactors() (count float64) {
	if !v.is(m.SAR) || !v.InTable() || !v.Cues.Has(m.SaysReported) || len(v.Term.Args) == 0 {
		return 0
	}
	var powers []float64
	for _, e := range v.sheet.Row(v.Record) {
		if e.Role() == m.ScaleFactor && math.Abs(e.Value-1) > 0.005 && !slices.ContainsFunc(v.Term.Args, func(t *ws.Term) bool { return t.Entry == e || t.Uses(e) }) {
			count++
		} else if e.Role() == m.Power && !slices.Contains(powers, e.Value) {
			powers = append(powers, e.Value)
		}
	}
	if len(powers) > 1 && !v.Term.Rests.Is(m.Power) && !v.inRow.Is(m.ScaleFactor) {
		count++
	}
	return count
}

// isEquation tells whether a working comes to what an equation of the number does, in whatever unit.
func (v *view) isEquation() bool {
	if r := v.Term.Relation; r != nil && r.Written != nil {
		return true
	}
	const tolerance = 0.004
	value := v.AsPrinted(v.Way.Reading, v.Term.Value)
	return slices.ContainsFunc(v.ResultOf, func(index int) bool {
		eq := &v.sheet.Equations[index]
		in := v.sheet.Written(eq)
		return slices.ContainsFunc(eq.Forms, func(form m.Form) bool {
			return math.Abs(form(in)/value-1) < tolerance || math.Abs(form(in)/v.Term.Value-1) < tolerance
		})
	})
}

// workingEvidence is on a whole working, whether the number fits it or not.
var workingEvidence = ev.Declare(
	ev.Flag("copy", -0.5, "the number says another one again, in the same unit", onCopy(func(v *view, _ *ws.Entry) bool { return v.Term.Reading.Unit == v.Way.Reading.Unit })),
	ev.Flag("copy.converted-from-afar", -2, "it converts a number from outside its row or passage", onCopy(func(v *view, _ *ws.Entry) bool {
		return v.Term.Reading.Unit != v.Way.Reading.Unit && !v.Term.Link.Place.IsOwn()
	})),
	ev.Flag("copy.twin", 3, "it is printed as the other's twin", onCopy(func(v *view, source *ws.Entry) bool { return v.Twin == source.ID })),
	ev.Flag("copy.in-row", -4, "it has the same unit as the other, in the same row", onCopy(func(v *view, source *ws.Entry) bool {
		return v.Term.Reading.Unit == v.Way.Reading.Unit && v.Term.Link.Place == ws.InRow && source.Low == source.Value
	})),
	ev.Flag("copy.of-open", -7, "the other is a result or a limit that is not understood itself", onCopy(func(v *view, source *ws.Entry) bool {
		return v.is((m.AnyResult|m.AnyLimit|m.AnyStep)&^measurable) && !source.IsDerived() || source.State == ws.Unchecked && !v.Term.Link.Marks.Has(ws.Mended)
	})),
	ev.Flag("copy.of-result", 2.5, "the other has been worked out", onCopy(func(v *view, source *ws.Entry) bool {
		return source.Origin().IsDerived() && !v.is(m.AnyLimit)
	})),
	ev.Flag("copy.other-role", -4, "the other has another role", onCopy(func(v *view, source *ws.Entry) bool {
		return v.Term.Reading.Role != v.Way.Reading.Role && !v.Cues.Has(m.SaysGreater) && !v.is(m.Distance) && (source.ID != v.ID-1 || !v.restates())
	})),
	ev.Flag("copy.other-stage", -3, "their labels name different stages, such as measured and tune-up", onCopy(func(v *view, source *ws.Entry) bool {
		return v.Cues&stages != 0 && (v.Cues&stages)&^source.Cues != 0 && source.Cues&stages&^v.Cues != 0 && v.Twin != source.ID
	})),
	ev.Flag("copy.highest", 2, "the label says that it is the highest, and the other is", onCopy(func(v *view, _ *ws.Entry) bool {
		return v.Cues.Has(m.SaysMaximum) && v.Term.Link.Marks.Has(ws.Highest)
	})),
	ev.Flag("copy.without-tolerance", -2, "the other is still to be raised by its tolerance", onCopy(func(v *view, _ *ws.Entry) bool {
		return v.Term.Link.Marks.Has(ws.Toleranced)
	})),
	ev.Flag("working.own-tolerance", 2, "a power is raised by the tolerance printed with it", func(v *view) bool {
		args := v.Term.Args
		return len(args) == 2 && args[0].Entry != nil && args[1].Entry != nil && args[1].Entry.Owner == args[0].Entry.ID
	}),
	ev.Flag("working.is-equation", 4, "the working is what the number's own equation says", (*view).isEquation),
	ev.Flag("working.beside-equation", -5, "the working is not what the number's own equation says", func(v *view) bool {
		return len(v.ResultOf) > 0 && !v.isEquation()
	}),
	ev.Flag("working.part-of-row", -4, "the row's only sum takes just some of its terms", func(v *view) bool { return v.Term.Choices == 1 && !v.inRow.Is(m.Sum) && v.is(m.Sum) }),
	ev.Measure("working.leaves-out", -2, "it does without a gain, loss, duty cycle or factor of the row (each)", (*view).leftOut),
	ev.Measure("working.skips-factor", -4, "a reported SAR does without a scaling that its row gives (each)", (*view).skippedFactors),
	ev.Measure("working.column", 4, "the other rows of its column are worked so (share)", (*view).support),
	ev.Measure("working.against-column", -2, "the other rows are worked in another way (share)", func(v *view) float64 {
		return max(0, v.column.derivedShare(v.Entry)-v.support())
	}),
)

func (v *view) hasWholeEquation() bool {
	return slices.ContainsFunc(v.ResultOf, func(index int) bool { return v.sheet.Equations[index].Whole })
}

func (v *view) ignoresGain() bool {
	const plain = 1.1
	if !v.is(m.Density|m.EField|m.SafeDistance) || !v.inRow.Is(m.Gain) || v.Term.Rests.Is(m.Gain|m.FieldStrength) || len(v.Term.Args) == 0 {
		return false
	}
	row := v.sheet.Row(v.Record)
	return slices.ContainsFunc(row, func(e *ws.Entry) bool { return e.Role() == m.Gain && e.Base() > plain }) &&
		!slices.ContainsFunc(row, func(e *ws.Entry) bool { return e.Cues.Has(m.SaysEIRP | m.SaysERP | m.SaysRadiated) })
}

// slack returns how many bits of a fit the precision of its inputs takes away.
func (v *view) slack() float64 {
	switch v.Way.Fit {
	case ws.Exact:
		return 0
	case ws.Near:
		return max(1, v.Digits(v.Way.Reading)-6)
	}
	off := math.Abs(v.Value - v.AsPrinted(v.Way.Reading, v.Term.Value))
	return math.Log2(1 + 2*off/max(v.Step, 1e-12))
}

// perDigit is what a bit of agreement weighs. It is under 1, since many workings are tried and values are not spread evenly.
const perDigit = 0.75

var fitEvidence = ev.Declare(
	ev.Base[*view]("fit", 0, "the working gives the printed number"),
	ev.Counted("fit.digits", perDigit, "its digits agree (per bit)", func(v *view) float64 { return v.Digits(v.Way.Reading) }),
	ev.Counted("fit.slack", -perDigit, "but only thanks to the precision of the inputs (per bit)", func(v *view) float64 { return min(v.slack(), v.Digits(v.Way.Reading)) }),
	ev.Flag("fit.near", -3, "the last digit is off", func(v *view) bool { return v.Way.Fit == ws.Near }),
	ev.Flag("fit.variant", -2, "it needs a variant of the formula", func(v *view) bool { return v.Term.Variant != nil }),
	ev.Flag("fit.published", 3, "the number is a limit, which needs few digits", func(v *view) bool {
		return v.is(m.AnyLimit) && v.Term.Relation != nil && v.Term.Relation.Written == nil
	}),
	ev.Measure("fit.against-column", -2, "the other rows agree on another working (share)", func(v *view) float64 {
		return max(0, v.column.derivedShare(v.Entry)-v.support()) * float64(min(len(v.column)-1, 3)) / 3
	}),
	ev.Measure("fit.far-fetched", -1, "it takes unprinted steps and inputs from afar, which no other row does (each beyond the first)", func(v *view) float64 {
		count := -1.0
		v.Term.Parts(func(t *ws.Term) {
			if t != v.Term && (t.Relation != nil || !t.Link.Place.IsOwn() && !t.Link.Marks.Has(ws.Sole)) && (v.Term.Relation == nil || !v.Term.Relation.Gathers) {
				count++
			}
		})
		return max(count, 0) * (1 - v.support())
	}),
	ev.Measure("fit.doubtful-label", -0.5, "neither its label nor its column says that it is this (per grade)", func(v *view) float64 {
		if v.OperandOf != m.Absent || v.copied() != nil {
			return 0
		}
		return max(0, v.doubt()-float64(v.Readings[0].Doubt)) * (1 - v.support())
	}),
	ev.Flag("fit.against-equation", -3, "its own equation is whole and does not give it", func(v *view) bool { return v.hasWholeEquation() && !v.isEquation() }),
	ev.Flag("fit.not-greater", -8, "it is called the greater of two, and its row has a greater", func(v *view) bool {
		isGreater := func(e *ws.Entry) bool {
			return e.ID < v.ID && e.Role() == m.Power && e.Cues&v.Cues&m.SaysAverage == v.Cues&m.SaysAverage && e.Base() > 1.05*v.Term.Value
		}
		return v.copied() != nil && v.Cues.Has(m.SaysGreater) && v.InTable() && !v.inRow.Is(m.Duty) && slices.ContainsFunc(v.sheet.Row(v.Record), isGreater)
	}),
	ev.Flag("fit.ignores-gain", -4, "a power that no word calls radiated is taken without the gain of its row", (*view).ignoresGain),
	ev.Measure("fit.alone", -3, "no other row of its column is derived (share)", func(v *view) float64 { return v.column.openShare(v.Entry) }),
)

// goesOnFromRightValue tells whether a number nearby follows from the value that the way says this one should have.
func (v *view) goesOnFromRightValue() bool {
	const reach = 12
	found := v.survey.useOf(v.Entry).asMended && v.Working != nil
	for id := v.ID + 1; v.survey.uses != nil && id < min(v.ID+reach, len(v.sheet.Entries)) && !found; id++ {
		if e := v.sheet.At(id); e.State == ws.Verified && e.Record == v.Record && e.Digits(e.Reading) > 4 {
			e.Working.Parts(func(t *ws.Term) {
				found = found || (t.Relation != nil || t.Link.Marks.Has(ws.Mended)) && t.Role() == v.Way.Reading.Role && math.Abs(t.Value/v.Term.Value-1) < 0.002
			})
		}
	}
	return found
}

// echo returns the digits, in bits, of a later number that is what the way says this one should be.
func (v *view) echo() (bits float64) {
	const reach, fewest = 50, 5
	should := v.AsPrinted(v.Way.Reading, v.Term.Value)
	for id := v.ID + 1; id < min(v.ID+reach, len(v.sheet.Entries)) && v.Way.Fit == ws.Misses; id++ {
		e := v.sheet.At(id)
		if math.Abs(e.Value-should) <= 0.51*e.Step && e != v.copied() && (!e.InTable() || e.Table != v.Table) && (e.Unit == m.None || e.Unit == v.Way.Reading.Unit) && !e.Radio.Match(&v.Radio).Conflicts() {
			bits = max(bits, e.Digits(v.Way.Reading)-fewest)
		}
	}
	return bits
}

// limitsNothing tells whether a fixed limit has no result beside it that could be held to it.
func (v *view) limitsNothing() bool {
	isResult := func(e *ws.Entry) bool {
		return e.ID != v.ID && e.State >= ws.Unchecked && e.Passage == v.Passage && e.Role().Is(m.AnyResult|m.AnyPower|m.Worked)
	}
	if !v.is(m.AnyLimit) || v.InTable() || len(v.Term.Args) > 0 {
		return false
	}
	return !isResult(v.sheet.At(max(v.ID-1, 0))) && (v.Against == m.Absent || !isResult(v.sheet.At(v.Against)))
}

func (v *view) isInPlainSight() bool {
	r := v.Term.Relation
	isPlain := v.doubt() == 0 && !v.Bare && (r != nil && r.Doubt == m.Sure && !r.Gathers && r.Written == nil || r == nil && v.restates() && v.copied().ID == v.ID-1)
	v.Term.Leaves(func(leaf *ws.Term) {
		isPlain = isPlain && leaf.Entry != nil && leaf.Link.Place.IsOwn() && leaf.Link.Rank == 0 && !leaf.Link.Marks.Has(ws.Superseded) && (isProved(leaf) || leaf.Reading.Doubt == m.Sure)
	})
	return isPlain && v.leftOut() == 0
}

func (v *view) slipDigits() float64 {
	if v.Way.Slip == nil {
		return 0
	}
	const most = 9 // a slip is matched within 0.2 %
	if v.Way.Fit == ws.CutOff {
		return min(v.Digits(v.Way.Reading), most) - 2
	}
	return min(v.Digits(v.Way.Reading), most)
}

// support returns the share of the other rows that are worked in the same way, slip and all. A row with few digits counts less.
func (v *view) support() float64 {
	share := v.column.following(v.Entry, v.shape)
	if v.Way.Slip != nil {
		return max(share, v.column.following(v.Entry, withSlip(v.shape, v.Way.Slip)))
	}
	return share
}

var mistakeEvidence = ev.Declare(
	ev.Base[*view]("mistake", -3.5, "the number is wrong"),
	ev.Counted("mistake.slip-digits", perDigit, "a known slip gives its digits (per bit)", (*view).slipDigits),
	ev.Flag("mistake.telling-slip", -2, "the slip is a particular one", func(v *view) bool { return v.Way.Slip != nil && v.Way.Slip.Telling }),
	ev.Flag("mistake.plain-slip", -3, "a misread input would look the same", func(v *view) bool {
		return v.Way.Slip != nil && !v.Way.Slip.Telling && v.Way.Fit != ws.CutOff
	}),
	ev.Flag("mistake.last-digit", -3, "only its last digit is off", func(v *view) bool { return v.Way.Fit == ws.CutOff }),
	ev.Measure("mistake.lone-slip", 2, "a slip gives its digits, and the other rows are worked without it (share)", func(v *view) float64 {
		if v.Way.Slip == nil {
			return 0
		}
		return v.column.following(v.Entry, v.shape)
	}),
	ev.Flag("mistake.in-plain-sight", 2, "it and all inputs of a usual formula are plainly labelled, in one row or passage", (*view).isInPlainSight),
	ev.Measure("mistake.plain-column", 4, "all is in plain sight, and the other rows are off by the same factor (share)", func(v *view) float64 {
		if v.Way.Slip != nil || len(v.column) < 2 || v.sheet.Cues.Has(m.SaysDuty|m.SaysLoss|m.SaysTolerance|m.SaysAverage) || !v.isInPlainSight() {
			return 0
		}
		return v.column.offByTheSame(v.Entry, v.Way)
	}),
	ev.Flag("mistake.other-stage", -2.5, "it is said to repeat a power that its words set apart, or to give as a level what is none", onCopy(func(v *view, source *ws.Entry) bool {
		isOtherStage := (v.Cues^source.Cues)&(stages|m.SaysMaximum) != 0 && !v.Bare || v.Way.Reading.Unit.IsLog() && !v.Term.Reading.Unit.IsLog()
		return v.is(m.AnyPower) && isOtherStage && v.OperandOf == m.Absent && source.Low == source.Value && (!v.restates() || source.ID != v.ID-1) && v.support() < 0.5
	})),
	ev.Flag("mistake.sole-statement", 2, "it is an operand, and the report states only one value for it", func(v *view) bool {
		return v.OperandOf != m.Absent && v.copied() != nil && v.Term.Link.Marks.Has(ws.Sole) && v.is(m.Frequency|m.Power|m.Gain) && v.Digits(v.Way.Reading) > 5
	}),
	ev.Flag("mistake.borrowed", -3, "the accusation takes an input from another row or radio, or for a dash", func(v *view) (found bool) {
		v.Term.Leaves(func(leaf *ws.Term) {
			found = found || leaf.Link.Place == ws.InOtherRow || leaf.Link.Match.Conflicts() || leaf.Entry == nil && leaf.Link.Place == ws.InRow
		})
		return found
	}),
	ev.Measure("mistake.slip-down-column", 2, "the other rows have the same slip (share)", func(v *view) float64 {
		if v.Way.Slip == nil {
			return 0
		}
		return v.column.following(v.Entry, withSlip(v.shape, v.Way.Slip))
	}),
	ev.Measure("mistake.far-off", -1, "no slip is known, and it is far off (per doubling beyond a factor of two)", func(v *view) float64 {
		if v.Way.Slip != nil {
			return 0
		}
		const most = 8
		off := math.Abs(math.Log2(factorOf(v.Entry, v.Way)))
		if v.Way.Reading.Unit.IsLog() {
			off = min(off, math.Abs(math.Log2(math.Abs(v.Value/v.AsPrinted(v.Way.Reading, v.Term.Value)))))
		}
		if off < most {
			return max(0, off-1)
		}
		return most
	}),
	ev.Measure("mistake.whole-column", -3, "no other row of its column fits either (share)", func(v *view) float64 {
		return min(v.column.openShare(v.Entry), 1-v.support())
	}),
	ev.Measure("mistake.same-factor", 0, "they are off by the same factor (share)", func(v *view) float64 { return v.column.offByTheSame(v.Entry, v.Way) }),
	ev.Flag("mistake.bypassed", 5, "the report goes on from the right value", (*view).goesOnFromRightValue),
	ev.Measure("mistake.echo", 0.8, "the right value is printed further on (per bit beyond five)", (*view).echo),
	ev.Flag("mistake.in-equation", 2, "its own equation is whole and gives another value", func(v *view) bool { return v.hasWholeEquation() && v.isEquation() }),
	ev.Flag("mistake.limit-of-nothing", -3, "no result stands before the fixed limit that is said to be wrong", (*view).limitsNothing),
	ev.Flag("mistake.of-conversion", 1, "it is said to convert a level that nothing else converts", onCopy(func(v *view, source *ws.Entry) bool {
		return v.Term.Reading.Unit.IsLog() && !v.Way.Reading.Unit.IsLog() && v.survey.uses != nil && !v.survey.useOf(source).isConverted
	})),
	ev.Flag("mistake.of-other-label", -2, "it is said to repeat a number that other words name", onCopy(func(v *view, source *ws.Entry) bool {
		isOtherRegion := v.Topics.Has(m.Regions) && v.Topics&source.Topics&m.Regions == 0
		isTaken := v.survey.useOf(source).isConverted && v.Term.Reading.Unit != v.Way.Reading.Unit
		return v.Twin != source.ID && (isOtherRegion || isTaken || v.Bare && v.OperandOf == m.Absent)
	})),
	ev.Flag("mistake.of-part", -4, "it is a total, and more than its terms, of which some may stand on another page", func(v *view) bool {
		return v.is(m.Uncertainty) && len(v.Term.Args) > 3 && v.Base() > v.Term.Value
	}),
	ev.Flag("mistake.unitless", -1, "no unit is printed for it, although it should have one", func(v *view) bool {
		return v.Unit == m.None && v.Way.Reading.Unit != m.None && v.Way.Reading.Unit != m.Numeric && v.OperandOf == m.Absent && len(v.ResultOf) == 0 && v.support() < 0.5
	}),
	ev.Flag("mistake.of-summary", 1, "it sums up a result that has been worked out", onCopy(func(v *view, source *ws.Entry) bool {
		return v.is(m.AnyResult) && source.IsDerived() && v.Table != source.Table && (v.Cues.Has(m.SaysMaximum) || v.support() > 0.5)
	})),
	ev.Measure("mistake.rescues", 1, "its equation holds with the right value (per bit of the result)", func(v *view) float64 {
		if !v.Term.Link.Marks.Has(ws.Rescues) {
			return 0
		}
		result := v.sheet.Result(v.Entry)
		return result.Digits(result.Best())
	}),
	ev.Flag("mistake.torn-equation", -3, "a part of its equation may have been lost", func(v *view) bool {
		return slices.ContainsFunc(v.ResultOf, func(index int) bool { return !v.sheet.Equations[index].Whole })
	}),
	ev.Measure("mistake.far-inputs", -0.5, "the accusation rests on inputs from outside the row or passage (each)", func(v *view) (count float64) {
		v.Term.Leaves(func(leaf *ws.Term) {
			if !leaf.Link.Place.IsOwn() && !leaf.Link.Marks.Has(ws.Sole) {
				count++
			}
		})
		return min(count, 3)
	}),
	ev.Flag("mistake.of-copy", -1.5, "it is said to miscopy a number from elsewhere", onCopy(func(v *view, source *ws.Entry) bool {
		return v.Term.Reading.Unit == v.Way.Reading.Unit && v.OperandOf == m.Absent && source.Low == source.Value
	})),
	ev.Flag("mistake.stale-operand", 4, "it is an operand, and the report has stated its value just before", onCopy(func(v *view, source *ws.Entry) bool {
		return v.OperandOf != m.Absent && source.OperandOf == m.Absent && source.ID < v.ID && v.Term.Link.Rank == 0 && source.Readings[0].Doubt == m.Sure
	})),
	ev.Flag("mistake.of-operand", -1.5, "it is an operand, which may be meant as it stands", func(v *view) bool { return v.OperandOf != m.Absent }),
	ev.Flag("mistake.round", -1, "it is a round number, as chosen values are", func(v *view) bool { return isRound(v.Value) && v.Way.Slip == nil }),
	ev.Measure("mistake.doubtful-label", -1.5, "neither its label nor its column says what it is (per grade)", func(v *view) float64 {
		if v.OperandOf != m.Absent { // its place in the equation says what it is
			return 0
		}
		return v.doubt() * (1 - v.support())
	}),
	ev.Measure("mistake.doubtful-inputs", -1, "the inputs' labels leave doubt, or they are taken for granted (each)", func(v *view) (count float64) {
		v.Term.Leaves(func(leaf *ws.Term) {
			if leaf.Entry == nil || !isProved(leaf) && leaf.Reading.Doubt > m.Likely && leaf.Link.Place != ws.InEquation {
				count += 1 - v.support()
			}
		})
		return count
	}),
	ev.Flag("mistake.loose-limit", -3, "a fixed limit is said to be wrong, but nothing is held to it", func(v *view) bool {
		return v.is(m.AnyLimit) && v.Against == m.Absent && !v.inCalculation() && (len(v.Term.Args) == 0 || !v.Cues.Has(m.SaysLimit))
	}),
	ev.Flag("mistake.cautious", -0.3, "it errs on the safe side", func(v *view) bool { return (factorOf(v.Entry, v.Way) < 1) == v.is(m.AnyLimit|m.HighestGain) }),
)
