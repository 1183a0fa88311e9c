package weigh

import (
	"math"
	"slices"

	"rfaudit/audit/internal/propose"
	ws "rfaudit/audit/internal/worksheet"
	ev "rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// copied returns the number that the way merely says again, if that is all that it does.
func (v *view) copied() *ws.Entry { return v.Term.Entry }

func (v *view) isCopy() bool { return v.copied() != nil }

// onCopy is a test of a copy and its source, for pieces that are given isCopy.
func onCopy(test func(v *view, source *ws.Entry) bool) func(*view) bool {
	return func(v *view) bool { return test(v, v.copied()) }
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
	if v.Cues.Has(m.SaysPeak) {
		applicable &^= m.Duty
	}
	if r := v.Term.Relation; r != nil && r.Topic == m.OnAperture {
		applicable &^= m.Gain // it has not formed so near the dish
	}
	for missing := range (applicable & v.inRow &^ v.Term.Rests).Each {
		if slices.ContainsFunc(v.sheet.Row(v.Record), func(e *ws.Entry) bool {
			return e.Role() == missing && e.Base() != 1 && (e.Role() != m.Gain || e.Base() > 1)
		}) {
			count++
		}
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

// fullDuty is the duty cycle from which it makes no difference.
const fullDuty = 0.995

// skipsDuty tells whether a working does without its row's duty cycle, although other rows apply theirs.
func (v *view) skipsDuty(t *ws.Term) bool {
	if !v.inRow.Is(m.Duty) || t.Rests.Is(m.Duty) || v.column.share(v.Entry, func(r *row) bool { return r.appliesDuty }) == 0 {
		return false
	}
	return slices.ContainsFunc(v.sheet.Row(v.Record), func(e *ws.Entry) bool { return e.Role() == m.Duty && e.Base() < fullDuty })
}

// lacksTerm tells whether the number is a sum in a row that has a dash or a blank for one of the terms.
func (v *view) lacksTerm(role m.Role) bool {
	return v.Cues.Has(m.SaysSum) && v.InTable() && v.sheet.Records[v.Record].Lacks.Is(role)
}

// omitsTerm tells whether a row's only sum lacks one of the like values that lead up to it.
func (v *view) omitsTerm() bool {
	switch {
	case !v.is(m.Sum) || v.inRow.Is(m.Sum) || len(v.Term.Args) < 2:
		return false
	case !v.InTable():
		return slices.ContainsFunc(v.ResultOf, func(index int) bool {
			eq := &v.sheet.Equations[index]
			return eq.Additive && eq.Whole && len(v.Term.Args) < len(eq.Operands) && !v.isEquation()
		})
	}
	role := v.sheet.At(max(v.ID-1, 0)).Role()
	if !role.Is(m.AnyResult) {
		return false
	}
	for id := v.ID - 1; id >= 0; id-- {
		e := v.sheet.At(id)
		if e.Record != v.Record || e.Role() != role {
			break
		}
		if !slices.ContainsFunc(v.Term.Args, func(t *ws.Term) bool { return t.Entry == e || e.Reproduces(e.Best(), t.Value) }) {
			return true
		}
	}
	return false
}

// isEquation tells whether a working comes to what an equation of the number does, in whatever unit.
func (v *view) isEquation() bool {
	if v.Term.IsAsWritten() {
		return true
	}
	const tolerance = 0.004
	value := v.AsPrinted(v.Way.Reading, v.Term.Value)
	return slices.ContainsFunc(v.ResultOf, func(index int) bool {
		eq := &v.sheet.Equations[index]
		if r := v.Term.Relation; eq.AddsRatios && r != nil && !r.Gathers {
			return false // one ratio only comes to it by chance
		}
		in := v.sheet.Written(eq)
		return slices.ContainsFunc(eq.Forms, func(form m.Form) bool {
			isIt := func(other float64) bool { return math.Abs(form(in)/other-1) < tolerance }
			return isIt(value) || isIt(v.Term.Value) || v.is(m.AnyPower) && isIt(m.Watt.FromBase(v.Term.Value))
		})
	})
}

// workingEvidence is on a whole working, whether the number fits it or not.
var workingEvidence = ev.Declare(
	ev.Given((*view).isCopy,
		ev.Flag("copy", -0.5, "the number says another one again, in the same unit", onCopy(func(v *view, _ *ws.Entry) bool { return v.Term.Reading.Unit == v.Way.Reading.Unit })),
		ev.Flag("copy.converted-from-afar", -2, "it converts a number from outside its row or passage", onCopy(func(v *view, _ *ws.Entry) bool {
			return v.Term.Reading.Unit != v.Way.Reading.Unit && !v.Term.Link.Place.IsOwn()
		})),
		ev.Flag("copy.twin", 3, "it is printed as the other's twin", onCopy(func(v *view, source *ws.Entry) bool { return v.Twin == source.ID })),
		ev.Flag("copy.in-row", -4, "it has the same unit as the other, in the same row", onCopy(func(v *view, source *ws.Entry) bool {
			return v.Term.Reading.Unit == v.Way.Reading.Unit && v.Term.Link.Place == ws.InRow && source.Low == source.Value && !v.lacksTerm(source.Role())
		})),
		ev.Flag("copy.of-open", -7, "the other is a result or a limit that is not understood itself", onCopy(func(v *view, source *ws.Entry) bool {
			return v.is((m.AnyResult|m.AnyLimit|m.AnyStep)&^measurable) && !source.IsDerived() || source.State == ws.Unchecked && !v.Term.Link.Marks.Has(ws.Mended)
		})),
		ev.Flag("copy.of-other-limit", -5, "the other has proved to be a limit of another kind", onCopy(func(v *view, source *ws.Entry) bool {
			return source.IsDerived() && source.Role().Is(m.AnyLimit) && source.Reading.Unit.Dimension() != v.Way.Reading.Unit.Dimension()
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
		ev.Flag("copy.as-bound", -4, "it is given as a bound, and the other only rounds to it", onCopy(func(v *view, source *ws.Entry) bool {
			return v.Readings[0].Role == m.PowerLimit && !source.Role().Is(m.AnyLimit) && source.Value != v.Value && v.Step >= 1 && !v.InTable()
		})),
		ev.Flag("copy.highest", 2, "the label says that it is the highest, and the other is", onCopy(func(v *view, _ *ws.Entry) bool {
			return v.Cues.Has(m.SaysMaximum) && v.Term.Link.Marks&(ws.Highest|ws.Toleranced) == ws.Highest
		})),
		ev.Flag("copy.of-unscaled", -6, "it is called a reported SAR, and the other is scaled up in its own row", onCopy(func(v *view, source *ws.Entry) bool {
			isScaledUp := func(e *ws.Entry) bool {
				return e.Role() == m.SAR && e.IsDerived() && e.Working.Relation != nil && e.Working.Uses(source) && e.Value > v.Value+v.Step
			}
			return v.is(m.SAR) && v.Cues.Has(m.SaysReported) && source.InTable() && source.Record != v.Record && slices.ContainsFunc(v.sheet.Row(source.Record), isScaledUp)
		})),
		ev.Flag("copy.summary", 3, "it sums up a band, and the other is the highest reported SAR of that band", onCopy(func(v *view, source *ws.Entry) bool {
			return v.is(m.SAR) && propose.IsSummedUp(v.Entry, source, v.Term.Link)
		})),
		ev.Flag("copy.without-tolerance", -2, "the other is still to be raised by its tolerance", onCopy(func(v *view, _ *ws.Entry) bool {
			return v.Term.Link.Marks.Has(ws.Toleranced)
		})),
	),
	ev.Flag("working.own-tolerance", 2, "a power is raised by the tolerance printed with it", func(v *view) bool {
		args := v.Term.Args
		return len(args) == 2 && args[0].Entry != nil && args[1].Entry != nil && args[1].Entry.Owner == args[0].Entry.ID
	}),
	ev.Flag("working.is-equation", 4, "the working is what the number's own equation says", (*view).isEquation),
	ev.Flag("working.beside-equation", -5, "the working is not what the number's own equation says", func(v *view) bool {
		return len(v.ResultOf) > 0 && !v.isEquation()
	}),
	ev.Measure("working.omits-term", -10, "a sum does without one of the terms that stand just before it, and other rows do not (share)", func(v *view) float64 {
		if !v.omitsTerm() {
			return 0
		}
		return 1 - v.support()
	}),
	ev.Flag("working.only-result", 2, "the report has no other result, and this is the usual way to one", func(v *view) bool {
		r := v.Term.Relation
		isUsual := r != nil && (r.Doubt == m.Sure || r.Written != nil) && !v.Way.Reading.Contrary && v.Way.Reading.Doubt <= m.Likely
		return isUsual && v.is(m.ExclusionValue|m.Density|m.EField|m.SafeDistance) && v.survey.hasNoResultBut(v.Entry)
	}),
	ev.Measure("working.leaves-out", -2, "it does without a gain, loss, duty cycle or factor of the row (each)", (*view).leftOut),
	ev.Measure("working.skips-factor", -4, "a reported SAR does without a scaling that its row gives (each)", (*view).skippedFactors),
	ev.Given((*view).isInColumn,
		ev.Flag("working.skips-duty", -10, "it does without the duty cycle of its row, which other rows apply", func(v *view) bool { return v.skipsDuty(v.Term) }),
		ev.Measure("working.column", 4, "the other rows of its column are worked so (share)", (*view).support),
		ev.Measure("working.against-column", -2, "the other rows are worked in another way (share)", func(v *view) float64 {
			return max(0, v.column.derivedShare(v.Entry)-v.support())
		}),
	),
)

// support returns the share of the other rows that are worked in the same way, slip and all. A row with few digits counts less.
func (v *view) support() float64 {
	share := v.column.following(v.Entry, v.shape)
	if v.Way.Slip != nil {
		return max(share, v.column.following(v.Entry, withSlip(v.shape, v.Way.Slip)))
	}
	return share
}
