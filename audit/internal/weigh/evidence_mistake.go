package weigh

import (
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/propose"
	ws "rfaudit/audit/internal/worksheet"
	ev "rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// mistakeEvidence is on a working that the number is said to miss.
var mistakeEvidence = ev.Declare(
	ev.Base[*view]("mistake", -3.5, "the number is wrong"),
	ev.Given(func(v *view) bool { return v.Way.Slip != nil },
		ev.Counted("mistake.slip-digits", perDigit, "a known slip gives its digits (per bit)", (*view).slipDigits),
		ev.Flag("mistake.telling-slip", -2, "the slip is a particular one", func(v *view) bool { return v.Way.Slip.Telling }),
		ev.Flag("mistake.plain-slip", -3, "a misread input would look the same", func(v *view) bool {
			return !v.Way.Slip.Telling && v.Way.Fit != ws.CutOff
		}),
		ev.Measure("mistake.lone-slip", 2, "a slip gives its digits, and the other rows are worked without it (share)", func(v *view) float64 {
			return v.column.following(v.Entry, v.shape)
		}),
		ev.Flag("mistake.slip-of-unlabelled", -3, "it has no label, so that many slips of many formulas are tried", func(v *view) bool {
			return v.doubt() > float64(m.Likely) && v.OperandOf == m.Absent
		}),
		ev.Flag("mistake.slip-of-unit", -3, "it is off by a power of ten, and no unit is printed for it", func(v *view) bool {
			return v.Way.Slip.ID == propose.PowerOfTen && v.Unit == m.None && (v.Bare || v.Way.Reading.Unit.Dimension() != m.Scalar) && v.OperandOf == m.Absent && len(v.ResultOf) == 0
		}),
		ev.Flag("mistake.shared-value", -3, "it is said to be another row's value, but is a round one that rows share", func(v *view) bool {
			return v.Way.Slip.ID == propose.OtherRow && isRound(v.Value)
		}),
	),
	ev.Flag("mistake.last-digit", -3, "only its last digit is off", func(v *view) bool { return v.Way.Fit == ws.CutOff }),
	ev.Given((*view).isInColumn,
		ev.Measure("mistake.column-vouches", 0.4, "the other rows prove the formula and its inputs, whatever speaks against them (per bit)", func(v *view) float64 {
			const most = 8
			if v.isCopy() && v.Term.Link.Rivals > 0 { // they do not show which of many is meant
				return 0
			}
			return v.column.following(v.Entry, v.shape) * min(max(-float64(v.Term.Weight), 0), most) * min(float64(len(v.column)-1)/3, 1)
		}),
		ev.Measure("mistake.plain-column", 4, "all is in plain sight, and the other rows are off by the same factor (share)", func(v *view) float64 {
			if v.Way.Slip != nil || len(v.column) < 2 || v.sheet.Cues.Has(m.SaysDuty|m.SaysLoss|m.SaysTolerance|m.SaysAverage) || !v.isInPlainSight() {
				return 0
			}
			return v.column.offByTheSame(v.Entry, v.Way)
		}),
		ev.Measure("mistake.whole-column", -3, "no other row of its column fits either (share)", func(v *view) float64 {
			return min(v.column.openShare(v.Entry), 1-v.support())
		}),
		ev.Measure("mistake.not-alone", -2, "other rows of its column do not fit either, and not by the same slip (per doubling)", func(v *view) float64 {
			if v.Way.Slip != nil && v.column.following(v.Entry, withSlip(v.shape, v.Way.Slip)) > 0 {
				return 0
			}
			return doublings(v.column.openRows(v.Entry))
		}),
		ev.Measure("mistake.same-factor", 0, "they are off by the same factor (share)", func(v *view) float64 { return v.column.offByTheSame(v.Entry, v.Way) }),
	),
	ev.Flag("mistake.in-plain-sight", 2, "it and all inputs of a usual formula are plainly labelled, in one row or passage", (*view).isInPlainSight),
	ev.Given((*view).isCopy,
		ev.Flag("mistake.other-stage", -2.5, "it is said to repeat a power that its words set apart, or to give as a level what is none", onCopy(func(v *view, source *ws.Entry) bool {
			isOtherStage := (v.Cues^source.Cues)&(stages|m.SaysMaximum) != 0 && !v.Bare && source.Cues.Has(m.AnyPowerCue|stages) && v.Twin != source.ID || v.Way.Reading.Unit.IsLog() && !v.Term.Reading.Unit.IsLog()
			return v.is(m.AnyPower) && isOtherStage && len(v.ResultOf) == 0 && v.OperandOf == m.Absent && source.Low == source.Value && (!v.restates() || source.ID != v.ID-1) && v.support() < 0.5
		})),
		ev.Flag("mistake.of-conversion", 1, "it is said to convert a level that nothing else converts", onCopy(func(v *view, source *ws.Entry) bool {
			return v.Term.Reading.Unit.IsLog() && !v.Way.Reading.Unit.IsLog() && v.survey.uses != nil && !v.survey.useOf(source).isConverted
		})),
		ev.Flag("mistake.of-other-label", -2, "it is said to repeat a number that other words name", onCopy(func(v *view, source *ws.Entry) bool {
			isOtherRegion := v.Topics.Has(m.Regions) && (v.Topics&source.Topics&m.Regions == 0 || (v.Topics ^ source.Topics).Has(m.OnOffAxis))
			isTaken := v.survey.useOf(source).isConverted && v.Term.Reading.Unit != v.Way.Reading.Unit
			return v.Twin != source.ID && (isOtherRegion || isTaken || v.Bare && v.OperandOf == m.Absent)
		})),
		ev.Flag("mistake.of-summary", 1, "it sums up a result that has been worked out", onCopy(func(v *view, source *ws.Entry) bool {
			return v.is(m.AnyResult) && source.IsDerived() && v.Table != source.Table && (v.Cues.Has(m.SaysMaximum) || v.support() > 0.5)
		})),
		ev.Flag("mistake.of-copy", -1.5, "it is said to miscopy a number from elsewhere", onCopy(func(v *view, source *ws.Entry) bool {
			return v.Term.Reading.Unit == v.Way.Reading.Unit && v.OperandOf == m.Absent && source.Low == source.Value
		})),
		ev.Flag("mistake.has-source", -2, "but another table has worked out its very digits", onCopy(func(v *view, _ *ws.Entry) bool {
			isSource := func(t *ws.Term) bool {
				return t.Entry != nil && math.Abs(t.Entry.Value-v.Value) <= 0.51*v.Step && t.Entry.Table != v.Table && t.Entry.IsDerived()
			}
			return slices.ContainsFunc(v.fits, isSource) && v.Digits(v.Way.Reading) > telling && v.Term.Reading.Unit == v.Way.Reading.Unit && v.OperandOf == m.Absent
		})),
		ev.Flag("mistake.guidance-figure", -3, "it is said to miscopy a SAR, but is one of the figures that guidance fixes", onCopy(func(v *view, _ *ws.Entry) bool {
			return v.is(m.SAR) && slices.Contains(triggerLevels, v.Value)
		})),
		ev.Flag("mistake.stale-operand", 4, "it is an operand, and the report has stated its value just before", onCopy(func(v *view, source *ws.Entry) bool {
			return v.OperandOf != m.Absent && source.OperandOf == m.Absent && source.ID < v.ID && v.Term.Link.Rank == 0 && source.Readings[0].Doubt == m.Sure
		})),
		ev.Flag("mistake.idle-source", 2, "it is an operand, and nothing uses the power or gain that the report states for it", onCopy(func(v *view, source *ws.Entry) bool {
			u := v.survey.useOf(source)
			return v.OperandOf != m.Absent && v.is(m.AnyPower|m.Gain) && v.survey.uses != nil && u.digits == 0 && !u.isRepeated && v.Term.Link.Marks.Has(ws.Sole) && source.Readings[0].Doubt == m.Sure
		})),
		ev.Flag("mistake.sole-statement", 2, "it is an operand, and the report states only one value for it", func(v *view) bool {
			return v.OperandOf != m.Absent && v.Term.Link.Marks.Has(ws.Sole) && v.is(m.Frequency|m.Power|m.Gain) && v.Digits(v.Way.Reading) > 5
		}),
		ev.Flag("mistake.other-band", 3, "it is the frequency in an equation, and the report's only one is of another band", func(v *view) bool {
			const apart = 0.3 // in doublings
			return v.OperandOf != m.Absent && v.is(m.Frequency) && v.Term.Link.Marks.Has(ws.Sole) && v.Way.Slip == nil && math.Abs(math.Log2(factorOf(v.Entry, v.Way))) > apart && len(v.Readings) == 1
		}),
		ev.Flag("mistake.passed-over", 4, "its row goes on from the number that it should repeat", (*view).isPassedOver),
	),
	ev.Flag("mistake.borrowed", -3, "the accusation takes an input from another row or radio, or for a dash", func(v *view) (found bool) {
		v.Term.Leaves(func(leaf *ws.Term) {
			found = found || leaf.Link.Place == ws.InOtherRow || leaf.Link.Match.Conflicts() || leaf.Entry == nil && leaf.Link.Place == ws.InRow || v.lacksTerm(leaf.Role())
		})
		return found
	}),
	ev.Flag("mistake.guessed-input", -4, "it takes its power from another row, or the gain for granted", func(v *view) (found bool) {
		v.Term.Leaves(func(leaf *ws.Term) {
			found = found || leaf.Role().Is(m.AnyPower) && leaf.Link.Place == ws.InOtherRow || leaf.Role() == m.Gain && leaf.IsAssumed()
		})
		return found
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
	ev.Flag("mistake.bypassed", 5, "the report goes on from the right value", (*view).goesOnFromRightValue),
	ev.Flag("mistake.blamed-already", -5, "a step of its working is printed beside it, and is accused itself", (*view).repeatsAccusation),
	ev.Measure("mistake.unnamed", -3, "its label lacks the words of the formula, and no other row is worked so (share)", func(v *view) float64 {
		if !v.lacksWords() {
			return 0
		}
		return 1 - v.support()
	}),
	ev.Flag("mistake.other-region", -4, "its row is of the transition region, and the formula is not", func(v *view) bool {
		r := v.Term.Relation
		return v.InTable() && v.is(m.Density) && v.Topics.Has(m.OnTransition) && (r == nil || !r.Named.Has(m.OnTransition)) && !v.restates()
	}),
	ev.Flag("mistake.assumes-stated", -6, "it takes an input for granted, and the same formula fits with a stated one", (*view).fitsWithStatedInput),
	ev.Flag("mistake.of-peaks", 4, "it is the distance between two peaks, whose coordinates are given for nothing else", func(v *view) bool {
		isIdle := func(t *ws.Term) bool {
			return t.Entry != nil && t.Reading.Doubt == m.Sure && v.survey.useOf(t.Entry).digits == 0
		}
		return v.is(m.PeakSeparation) && v.Way.Reading.Doubt <= m.Likely && v.survey.uses != nil && len(v.Term.Args) > 0 && !slices.ContainsFunc(v.Term.Args, func(t *ws.Term) bool { return !isIdle(t) })
	}),
	ev.Flag("mistake.idle-input", 1, "no other result follows from its power", (*view).takesIdleInput),
	ev.Measure("mistake.report-understood", 2, "the report's other workings are understood (share)", func(v *view) float64 {
		fit, open := v.survey.othersThan(v.Entry)
		return fit / (fit + open + 2)
	}),
	ev.Measure("mistake.one-of-many", -0.5, "the report has many derived numbers, and few mistakes are to be expected (per doubling beyond eight)", func(v *view) float64 {
		return max(0, doublings(v.survey.derived)-3)
	}),
	ev.Measure("mistake.report-open", -3, "they are not (share)", func(v *view) float64 {
		fit, open := v.survey.othersThan(v.Entry)
		return open / (fit + open + 1)
	}),
	ev.Measure("mistake.report-scrambled", -4, "the report's numbers have lost their labels (share)", func(v *view) float64 { return v.survey.scrambled }),
	ev.Flag("mistake.listed", -1, "its table is pieced together from prose, and it has no label or takes an input from elsewhere", func(v *view) bool {
		isLoose := v.Bare || v.doubt() > 0
		v.Term.Leaves(func(leaf *ws.Term) { isLoose = isLoose || !leaf.Link.Place.IsOwn() && !leaf.Link.Marks.Has(ws.Sole) })
		return v.Hints.Has(m.Listed) && isLoose
	}),
	ev.Flag("mistake.beyond-estimate", -4, "it is said to be an estimated SAR where none is allowed, and its label does not call it one", func(v *view) bool {
		r := v.Term.Relation
		return r != nil && r.Rule == catalog.EstimatedSAR && !v.Cues.Has(m.SaysEstimated) && v.Term.Value > float64(rules.EstimatedSAR(1, 2*rules.StepADistance, 1000, r.Mass))
	}),
	ev.Flag("mistake.odd-limit", -2, "it is said to be a fixed limit, but has the digits of a result", func(v *view) bool {
		return v.is(m.RatioLimit|m.ExclusionLimit|m.SARLimit) && len(v.Term.Args) == 0 && v.Way.Slip == nil && math.Abs(math.Remainder(v.Value, 0.1)) > 1e-6
	}),
	ev.Flag("mistake.in-equation", 2, "its own equation is whole and gives another value", func(v *view) bool {
		return v.isEquation() && (v.hasWholeEquation() || !v.Term.IsAsWritten())
	}),
	ev.Flag("mistake.beside-equation", -3, "its own equation is whole, and a slip of another formula is blamed", func(v *view) bool {
		return v.Way.Slip != nil && v.hasWholeEquation() && !v.isEquation()
	}),
	ev.Flag("mistake.limit-of-nothing", -3, "no result stands before the fixed limit that is said to be wrong", (*view).limitsNothing),
	ev.Flag("mistake.of-part", -4, "it is a total of another column, or more than its terms, of which some may stand on another page", func(v *view) bool {
		return v.is(m.Uncertainty) && len(v.Term.Args) > 3 && (v.Base() > v.Term.Value || v.Term.Args[0].Entry != nil && v.Term.Args[0].Entry.Series != v.Series)
	}),
	ev.Flag("mistake.unitless", -1, "no unit is printed for it, although it should have one", func(v *view) bool {
		return v.Unit == m.None && v.Way.Reading.Unit != m.None && v.Way.Reading.Unit != m.Numeric && v.OperandOf == m.Absent && len(v.ResultOf) == 0 && v.support() < 0.5
	}),
	ev.Measure("mistake.rescues", 1, "its equation holds with the right value (per bit of the result)", func(v *view) float64 {
		if !v.Term.Link.Marks.Has(ws.Rescues) {
			return 0
		}
		result := v.sheet.Result(v.Entry)
		return result.Digits(result.Best())
	}),
	ev.Measure("mistake.rescues-a-result", -1.5, "but it has the digits of a value that was worked out before (per bit)", (*view).verbatimDigits),
	ev.Flag("mistake.torn-equation", -3, "a part of its equation may have been lost", func(v *view) bool {
		isKnown := v.Term.Relation != nil && v.Term.Relation.Written == nil && v.isEquation() // then nothing is lost
		return !isKnown && slices.ContainsFunc(v.ResultOf, func(index int) bool { return !v.sheet.Equations[index].Whole })
	}),
	ev.Flag("mistake.other-choice", -3, "the same formula gives it from other inputs, which nothing rules out", (*view).fitsByOtherChoice),
	ev.Flag("mistake.one-chain", -4, "it is said to combine several antennas or chains, and is the value of one", func(v *view) bool {
		isOwn := func(t *ws.Term) bool { return t.Entry != nil && t.Entry.Value == v.Value }
		return v.is(m.Gain|m.Power) && v.Term.Relation != nil && v.Term.Relation.Gathers && slices.ContainsFunc(v.Term.Args, isOwn)
	}),
	ev.Flag("mistake.of-operand", -1.5, "it is an operand, which may be meant as it stands", func(v *view) bool { return v.OperandOf != m.Absent }),
	ev.Flag("mistake.round", -1, "it is a round number, as chosen values are", func(v *view) bool { return isRound(v.Value) && v.slipDigits() < 2 }),
	ev.Measure("mistake.doubtful-inputs", -1, "the inputs' labels leave doubt, or they are taken for granted (each)", func(v *view) (count float64) {
		v.Term.Leaves(func(leaf *ws.Term) {
			if leaf.Entry == nil || !isProved(leaf) && (leaf.Reading.Doubt > m.Likely || leaf.Role().Is(m.AnyLimit)) && leaf.Link.Place != ws.InEquation {
				count += 1 - v.support()
			}
		})
		return count
	}),
	ev.Flag("mistake.unproved-limit", -3, "it is held to a limit in prose that no rule gives", func(v *view) bool {
		return slices.ContainsFunc(v.Term.Args, func(t *ws.Term) bool {
			return t.Entry != nil && t.Reading.Role.Is(m.AnyLimit) && !t.Entry.InTable() && t.Entry.Relation() == nil && t.Entry.OperandOf == m.Absent
		})
	}),
	ev.Flag("mistake.loose-limit", -3, "a fixed limit is said to be wrong, but nothing is held to it", func(v *view) bool {
		return v.is(m.AnyLimit) && v.Against == m.Absent && !v.inCalculation() && (len(v.Term.Args) == 0 || !v.Cues.Has(m.SaysLimit))
	}),
	ev.Flag("mistake.raised", -3, "it is called a maximum, and a tolerance that is not printed would explain it", func(v *view) bool {
		const widest = 2.1
		factor := factorOf(v.Entry, v.Way)
		return v.is(m.AnyPower) && v.Cues.Has(m.SaysTuneUp) && factor > 1 && factor < widest && !v.Term.Rests.Is(m.Tolerance) && v.Way.Reading.Unit.IsLog() && !v.restates() && !v.followsRange()
	}),
	ev.Flag("mistake.measured", -4, "it is a level that is called measured, or has the digits of one where a round one is expected", func(v *view) bool {
		isPrecise := !isRound(v.Value) && isRound(math.Round(100*v.AsPrinted(v.Way.Reading, v.Term.Value))/100) && v.Term.Rests.Is(m.Tolerance) && !v.Cues.Has(m.SaysTuneUp|m.SaysTolerance)
		isLevel := v.is(m.AnyPower) && v.Way.Reading.Unit.IsLog() && len(v.Term.Args) > 0 && len(v.ResultOf) == 0
		return isLevel && (v.Cues.Has(m.SaysMeasured) || isPrecise) && v.support() < 0.5
	}),
)
