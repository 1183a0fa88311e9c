package weigh

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	ev "rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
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
	ev.Measure("fit.omits-term", -0.3, "but the slip of leaving a term out gives them as well (per bit)", func(v *view) float64 {
		if !v.omitsTerm() {
			return 0
		}
		return v.Digits(v.Way.Reading) * (1 - v.support())
	}),
	ev.Flag("fit.near", -3, "the last digit is off", func(v *view) bool { return v.Way.Fit == ws.Near }),
	ev.Given(func(v *view) bool { return v.Bare },
		ev.Flag("fit.near-unlabelled", -3, "and it has no label", func(v *view) bool { return v.Way.Fit < ws.Fits && len(v.ResultOf) == 0 }),
		ev.Measure("fit.scrambled", -3, "it has no label, and takes inputs from afar in a report that has lost its shape (share)", func(v *view) float64 {
			isFar := false
			v.Term.Leaves(func(leaf *ws.Term) { isFar = isFar || !leaf.Link.Place.IsOwn() && !leaf.Link.Marks.Has(ws.Sole) })
			if !isFar || v.Term == &anyWorking || v.OperandOf != m.Absent {
				return 0
			}
			return min(1, 3*v.survey.scrambled) * (1 - v.support())
		}),
		ev.Counted("fit.among-many", -1.5, "neither it nor an input has a label, and there are many such to choose from (per doubling beyond eight)", func(v *view) (bits float64) {
			const few = 8
			v.Term.Leaves(func(leaf *ws.Term) {
				if leaf.Entry != nil && leaf.Entry.Bare && leaf.Entry.OperandOf == m.Absent && v.OperandOf == m.Absent {
					bits = max(0, math.Log2(max(v.survey.bare, 1)/few)) * (1 - v.support())
				}
			})
			return bits
		}),
	),
	ev.Flag("fit.idle-step", -5, "it is called the limit, but taken for a step from which no limit follows", func(v *view) bool {
		u := v.survey.useOf(v.Entry)
		return v.is(m.ReferencePower) && v.Readings[0].Role == m.PowerLimit && v.survey.uses != nil && u.digits == 0 && !u.isRepeated && v.OperandOf == m.Absent && !v.inRow.Is(m.PowerLimit)
	}),
	ev.Flag("fit.coarse", -3, "it has but a digit or two, which another number from afar rounds to", func(v *view) bool {
		const few = 2
		return v.copied() != nil && !v.Term.Link.Place.IsOwn() && v.copied().Value != v.Value && v.Digits(v.Way.Reading) < few && v.OperandOf == m.Absent
	}),
	ev.Flag("fit.variant", -2, "it needs a variant of the formula", func(v *view) bool { return v.Term.Variant != nil }),
	ev.Flag("fit.published", 3, "the number is a limit of the rules that the report cites, which needs few digits", func(v *view) bool {
		r := v.Term.Relation
		return v.is(m.AnyLimit) && r != nil && r.Written == nil && (r.Doubt == m.Sure || v.doubt() == 0) && !v.isOtherLimit() && !v.Bare && !v.isOfUncitedRegime(r) &&
			(v.doubt() == 0 || !v.isUncited(r))
	}),
	ev.Given((*view).isInColumn,
		ev.Measure("fit.against-column", -2, "the other rows agree on another working (share)", func(v *view) float64 {
			return max(0, v.column.derivedShare(v.Entry)-v.support()) * float64(min(len(v.column)-1, 3)) / 3
		}),
		ev.Measure("fit.same-for-all", -5, "the other rows would have the same value by it, and have another (share)", func(v *view) float64 {
			if v.Term == &anyWorking || v.is(m.AnyLimit) {
				return 0
			}
			return v.column.expectingTheSame(v.Entry, v.Way)
		}),
		ev.Measure("fit.alone", -3, "no other row of its column is derived (share)", func(v *view) float64 { return v.column.openShare(v.Entry) }),
	),
	ev.Measure("fit.far-fetched", -1, "it takes unprinted steps and inputs from afar, which no other row does (each beyond the first)", func(v *view) float64 {
		count := -1.0
		v.Term.Parts(func(t *ws.Term) {
			if t != v.Term && (t.Relation != nil || !t.Link.Place.IsOwn() && !t.Link.Marks.Has(ws.Sole)) && (v.Term.Relation == nil || !v.Term.Relation.Gathers) {
				count++
			}
		})
		return max(count, 0) * (1 - v.support())
	}),
	ev.Given(func(v *view) bool { return len(v.ResultOf) > 0 },
		ev.Flag("fit.against-sound-equation", -9, "its own equation is whole and all its operands are right, so that another working only finds the slip", func(v *view) bool {
			return v.Term != &anyWorking && !v.isEquation() && slices.ContainsFunc(v.ResultOf, func(index int) bool {
				eq := &v.sheet.Equations[index]
				return eq.Whole && eq.Additive && !slices.ContainsFunc(eq.Operands, func(id int) bool { return v.sheet.At(id).State != ws.Verified })
			})
		}),
		ev.Flag("fit.copy-for-equation", -6, "it has the digits of another result, in place of its own equation's", func(v *view) bool {
			return v.copied() != nil && len(v.copied().ResultOf) > 0 && v.hasWholeEquation() && !v.isEquation()
		}),
		ev.Flag("fit.of-other-equation", -3, "its own equation is whole, and the working takes an operand of another", func(v *view) (found bool) {
			v.Term.Leaves(func(leaf *ws.Term) {
				found = found || leaf.Entry != nil && leaf.Entry.OperandOf != m.Absent && leaf.Link.Place != ws.InEquation
			})
			return found && v.hasWholeEquation() && !v.isEquation()
		}),
	),
	ev.Flag("fit.not-greater", -8, "it is called the greater of two, and its row has a greater", func(v *view) bool {
		isGreater := func(e *ws.Entry) bool {
			return e.ID < v.ID && e.Role() == m.Power && e.Cues&v.Cues&m.SaysAverage == v.Cues&m.SaysAverage && e.Base() > 1.05*v.Term.Value
		}
		return v.Term != &anyWorking && v.is(m.AnyPower) && v.Cues.Has(m.SaysGreater) && v.InTable() && !v.inRow.Is(m.Duty) && slices.ContainsFunc(v.sheet.Row(v.Record), isGreater)
	}),
	ev.Flag("fit.ignores-gain", -4, "a power that no word calls radiated is taken without the gain of its row", (*view).ignoresGain),
	ev.Flag("fit.ignores-dipole", -4, "an ERP is taken for the EIRP", func(v *view) (found bool) {
		v.Term.Leaves(func(leaf *ws.Term) {
			found = found || leaf.Entry != nil && leaf.Role() == m.EIRP && leaf.Entry.Cues&(m.SaysERP|m.SaysEIRP) == m.SaysERP && !isProved(leaf) && v.is(m.AnyResult)
		})
		return found || v.isCopy() && v.copied().Role() == m.ERP && v.equalsERP()
	}),
)
