package weigh

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// goesOnFromRightValue tells whether a number nearby follows from the value that the way says this one should have.
func (v *view) goesOnFromRightValue() bool {
	const reach = 12
	found := v.survey.useOf(v.Entry).asMended && v.Working != nil
	for id := v.ID + 1; v.survey.uses != nil && id < min(v.ID+reach, len(v.sheet.Entries)) && !found; id++ {
		if e := v.sheet.At(id); e.State == ws.Verified && e.Record == v.Record && e.Digits(e.Reading) > 4 && (e.Role() != v.Way.Reading.Role || e.Digits(e.Reading) > 6) {
			e.Working.Parts(func(t *ws.Term) {
				found = found || (t.Relation != nil && t != e.Working || t.Link.Marks.Has(ws.Mended)) && t.Role() == v.Way.Reading.Role && math.Abs(t.Value/v.Term.Value-1) < 0.002
			})
		}
	}
	isAnyNumber := v.Bare && !v.InTable() && v.OperandOf == m.Absent && len(v.ResultOf) == 0 // it could stand for any step that is not printed
	return found && !v.precedesInput() && !isAnyNumber
}

// takenInstead returns what a later number of its row takes from elsewhere, where nothing takes the number itself.
func (v *view) takenInstead() (taken *ws.Term) {
	if !v.InTable() || v.survey.uses == nil || v.survey.useOf(v.Entry).digits > 0 {
		return nil
	}
	for _, e := range v.sheet.Row(v.Record) {
		if e.ID > v.ID && e.State == ws.Verified && len(e.Working.Args) > 0 && e.Digits(e.Reading) > telling {
			e.Working.Leaves(func(t *ws.Term) {
				if taken == nil && t.Entry != nil && t.Role() == v.Way.Reading.Role && !t.Link.Place.IsOwn() {
					taken = t
				}
			})
		}
	}
	return taken
}

// isPassedOver tells whether its row does without it, and takes the number that it is said to repeat.
func (v *view) isPassedOver() bool {
	taken := v.takenInstead()
	return taken != nil && math.Abs(taken.Value/v.Term.Value-1) < 0.002
}

func (v *view) precedesInput() (found bool) {
	v.Term.Leaves(func(leaf *ws.Term) { found = found || leaf.Link.Marks.Has(ws.After) && leaf.Role().Is(m.AnyPower) })
	return found
}

// repeatsAccusation tells whether the working skips a neighbour that has been found wrong, by working out its right value.
func (v *view) repeatsAccusation() bool {
	return slices.ContainsFunc(v.fits, func(fit *ws.Term) (found bool) {
		fit.Leaves(func(leaf *ws.Term) {
			if e := leaf.Entry; e != nil && e.State == ws.Mismatch && leaf.Link.Place.IsOwn() && leaf.Link.Marks.Has(ws.After) {
				v.Term.Parts(func(t *ws.Term) {
					found = found || t != v.Term && t.Relation == e.Working.Relation && math.Abs(t.Value/e.Working.Value-1) < 0.002
				})
			}
		})
		return found
	})
}

// lacksWords tells whether the formula goes by words that neither the number's label nor its equation has.
func (v *view) lacksWords() bool {
	r := v.Term.Relation
	return r != nil && r.Wants != 0 && !v.Cues.Has(r.Wants) && !v.Topics.Has(r.Named) && len(v.ResultOf) == 0
}

// takesIdleInput tells whether the working gives a use to a power or a result that has no other.
func (v *view) takesIdleInput() (found bool) {
	v.Term.Leaves(func(leaf *ws.Term) {
		if e := leaf.Entry; e != nil && v.survey.uses != nil && leaf.Role().Is(m.AnyPower) && v.is(m.AnyResult) && e.Role() == leaf.Role() && !e.Bare {
			found = found || v.survey.useOf(e).digits == 0
		}
	})
	return found
}

// limitsNothing tells whether a fixed limit has no result beside it that could be held to it.
func (v *view) limitsNothing() bool {
	isResult := func(e *ws.Entry) bool {
		return e.ID != v.ID && e.State >= ws.Unchecked && e.Passage == v.Passage && e.Role().Is(m.AnyResult|m.AnyPower|m.Worked)
	}
	switch {
	case !v.is(m.AnyLimit) || len(v.Term.Args) > 0:
		return false
	case v.InTable():
		return v.is(m.RatioLimit|m.ExclusionLimit) && v.support() == 0 && !slices.ContainsFunc(v.sheet.Row(v.Record), func(e *ws.Entry) bool {
			return e != v.Entry && e.IsDerived() && e.Role().Is(m.Ratio|m.Sum|m.ExclusionValue)
		})
	}
	if v.is(m.PowerLimit) && slices.ContainsFunc(v.sheet.Beside(v.Entry), func(e *ws.Entry) bool { return e.ID < v.ID && e.Role().Is(m.AnyPower) && !e.Quoted }) {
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
	return isPlain && !v.lacksWords() && v.leftOut() == 0 && !v.precedesInput()
}

// fitsByOtherChoice tells whether the accusation has only picked the wrong one of several inputs that stand elsewhere, or are not printed.
func (v *view) fitsByOtherChoice() bool {
	isChosen := slices.ContainsFunc(v.Term.Args, func(t *ws.Term) bool { return !t.Link.Place.IsOwn() || t.Relation != nil })
	return isChosen && v.Digits(v.Way.Reading) > telling && slices.ContainsFunc(v.fits, func(fit *ws.Term) bool {
		isOpen := fit.Relation == v.Term.Relation && fit.Relation.Written == nil && !fit.Relation.Gathers
		fit.Leaves(func(leaf *ws.Term) {
			isRuledOut := leaf.Link.Marks.Has(ws.Overruled|ws.Outmatched|ws.Superseded) || leaf.Link.Place == ws.InOtherRow || leaf.Link.Match.Conflicts()
			isOpen = isOpen && leaf.Entry != nil && !isRuledOut && !isAgainstLabel(leaf) && !leaf.Entry.Quoted
		})
		return isOpen
	})
}

func (v *view) fitsWithStatedInput() bool {
	isAssumed := func(t *ws.Term) bool { return t.Relation == nil && t.Link.Place == ws.Implied }
	i := slices.IndexFunc(v.Term.Args, isAssumed)
	return i >= 0 && slices.ContainsFunc(v.fits, func(fit *ws.Term) bool {
		return fit.Relation == v.Term.Relation && i < len(fit.Args) && fit.Args[i].Entry != nil && !fit.Args[i].Entry.Quoted && !isAgainstLabel(fit.Args[i])
	})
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

// equalsERP tells whether a number that is called an EIRP has the value which the report states as the ERP of its radio.
func (v *view) equalsERP() bool {
	return v.is(m.EIRP) && v.Cues&(m.SaysERP|m.SaysEIRP) == m.SaysEIRP && slices.ContainsFunc(v.survey.statedERPs, func(e *ws.Entry) bool {
		match := e.Radio.Match(&v.Radio)
		return e.Value == v.Value && e.Unit == v.Unit && match.Shared > 0 && !match.Conflicts()
	})
}

// verbatimDigits is what it is worth that an operand, said to be wrong, has the very digits of an earlier value that is right.
func (v *view) verbatimDigits() float64 {
	const reach = 250
	for id := max(0, v.ID-reach); id < v.ID && v.Term.Link.Marks.Has(ws.Rescues); id++ {
		if e := v.sheet.At(id); e.Value == v.Value && e.State == ws.Verified && e.OperandOf == m.Absent && e.Digits(e.Reading) > telling {
			return e.Digits(e.Reading)
		}
	}
	return 0
}
