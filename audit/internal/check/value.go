package check

import (
	"fmt"
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// wrongValues reports the numbers that do not follow from their inputs.
func (r *Result) wrongValues() {
	hasRightRow := map[int]bool{}
	r.each(ws.Verified, func(e *ws.Entry) { hasRightRow[e.Series] = true })
	reported := map[column]*Finding{}
	r.each(ws.Mismatch, func(e *ws.Entry) {
		f, what := r.wrongValue(e), ""
		if !hasRightRow[e.Series] {
			what = "every row"
		} else if e.Slip != nil && e.Slip.ID != "other-row" && e.Slip.ID != "swapped-digits" {
			what = e.Slip.ID
			if e.Role().Is(m.AnyLimit) {
				what += e.Slip.Text
			}
		}
		r.once(reported, what, f)
	})
}

// recomputed starts a finding on an entry with its working.
func recomputed(e *ws.Entry, working *ws.Term) *Finding {
	f := &Finding{Entry: e, Recomputed: e.AsPrinted(e.Reading, working.Value), HasValue: true}
	if f.Working = working.Formula(e.Reading.Unit) + " = " + e.Like(f.Recomputed); working.Relation != nil {
		f.Citation = working.Relation.Citation
	}
	return f
}

func (r *Result) wrongValue(e *ws.Entry) *Finding {
	t := e.Working
	f := recomputed(e, t)
	f.Rule, f.Severity, f.Conflicts = ruleOf(e), catalog.Error, suspects(t)
	if e.Fit == ws.CutOff {
		f.Rule, f.Severity, f.Conflicts = catalog.LastDigit, catalog.Warning, nil
		f.Message = fmt.Sprintf("%s %s is cut off or rounded the wrong way; its inputs give %s", e.Name(), e.Stated(), e.Like(f.Recomputed))
		return f
	}
	says := "its inputs give"
	switch rel := t.Relation; {
	case e.IsRepeat() || rel == nil && e.OperandOf != m.Absent:
		says, f.Severity = "the report elsewhere gives", r.severityOfRepeat(e)
	case e.Role().Is(m.AnyLimit) && rel != nil && rel.Written == nil:
		says = "the one that applies is"
	}
	if rel := t.Relation; rel != nil && rel.Unconfirmed != nil && rel.Unconfirmed(t.Inputs()) {
		f.Severity = catalog.Warning
	}
	if f.Message = fmt.Sprintf("%s is %s, but %s %s", e.Name(), e.Stated(), says, e.Like(f.Recomputed)); e.Slip != nil {
		f.Cause, f.CauseText = e.Slip.ID, e.Slip.Text
	}
	return f
}

// severityOfRepeat grades a number that differs from another statement of it.
func (r *Result) severityOfRepeat(e *ws.Entry) catalog.Severity {
	switch isInput := !e.Working.Entry.Origin().IsDerived(); {
	case e.Working.Link.Marks.Has(ws.Rescues):
		return catalog.Error
	case isInput && e.Role().Is(m.Power|m.Gain) && e.Base() > e.Working.Value && !r.isPassedOver(e):
		return catalog.Note // raised, to be on the safe side
	case e.Role().Is(m.Nominal|m.Gain) || e.OperandOf != m.Absent && !e.Role().Is(m.AnyPower):
		return catalog.Warning
	}
	return catalog.Error
}

// isPassedOver tells whether a row goes on from another value than the one that it prints.
func (r *Result) isPassedOver(e *ws.Entry) bool {
	return e.InTable() && slices.ContainsFunc(r.Row(e.Record), func(later *ws.Entry) (found bool) {
		if later.State == ws.Verified && later.ID > e.ID {
			later.Working.Leaves(func(leaf *ws.Term) {
				found = found || leaf.Role() == e.Role() && math.Abs(leaf.Value/e.Working.Value-1) < 0.002 && len(later.Working.Args) > 0
			})
		}
		return found
	})
}

// restated gives the rule for a number that is another in a second unit.
var restated = [...]struct {
	roles m.Role
	rule  catalog.ID
}{
	{m.AnyPower | m.PowerLimit, catalog.PowerConversion}, {m.Gain, catalog.GainConversion}, {m.FieldStrength, catalog.FieldStrength},
	{m.Duty | m.Time, catalog.DutyCycle}, {m.HField | m.EField, catalog.ElectricField}, {m.Distance, catalog.SafeDistance},
}

func ruleOf(e *ws.Entry) catalog.ID {
	t, role := e.Working, e.Role()
	switch rel := t.Relation; {
	case e.Slip != nil && e.Slip.ID == relation.LowerPower:
		return catalog.WrongPower
	case rel != nil && rel.Written == nil:
		return rel.Rule
	case rel != nil && !role.Is(m.AnyPower|m.Gain|m.ScaleFactor) && len(relation.For(role)) > 0:
		return relation.For(role)[0].Rule
	case rel != nil && (!role.Is(m.AnyPower|m.Gain) || rel.Written.Additive):
		return catalog.Equation
	case rel == nil && e.OperandOf != m.Absent && (e.IsRepeat() || role.Is(m.Nominal) || !t.Link.Marks.Has(ws.Rescues)):
		return catalog.StaleInput
	case e.IsRepeat() && role.Is(m.Gain|m.AnyPower) && !t.Entry.Origin().IsDerived():
		return catalog.InputsDisagree
	case e.IsRepeat():
		return catalog.RepeatedValue
	case rel == nil && role.Is(m.AnyPower) && t.Entry.Low != t.Entry.Value:
		return catalog.TuneUpSum
	}
	for _, r := range restated {
		if role.Is(r.roles) {
			return r.rule
		}
	}
	return catalog.RepeatedValue
}

// suspects returns the inputs that may be the wrong ones instead: those that nothing vouches for, and that labs work out.
func suspects(t *ws.Term) (all []*ws.Entry) {
	t.Leaves(func(leaf *ws.Term) {
		e := leaf.Entry
		if e == nil || e.State == ws.Mismatch || len(e.Readings) == 0 || slices.Contains(all, e) {
			return
		}
		isDerivable := e.State == ws.Unchecked || e.OperandOf != m.Absent && e.Step < 0.1 || leaf.Reading.Unit == m.Numeric || leaf.Role().Is(m.AnyPower|m.AnyResult) && (!leaf.Reading.Unit.IsLog() || e.Cues.Has(m.SaysTuneUp|m.SaysMaximum))
		if leaf == t && (!e.IsDerived() || e.IsRepeat() || !leaf.Link.Place.IsOwn()) || isDerivable && !e.IsDerived() {
			all = append(all, e)
		}
	})
	return all[:min(len(all), 2)]
}

// inherit lists, under each mistake, the later values that follow correctly from it and are wrong for that reason.
func (r *Result) inherit() {
	if len(r.Findings) == 0 {
		return
	}
	r.each(ws.Verified, func(e *ws.Entry) {
		mistakes := r.Behind(e)
		if len(mistakes) == 0 || e.Role().Is(m.Nominal) || e.Reproduces(e.Reading, e.Working.Afresh()) {
			return
		}
		for _, f := range mistakes {
			if f.Entry.State == ws.Mismatch && !slices.Contains(f.Inherited[max(0, len(f.Inherited)-1):], e) {
				r.inherits[e], f.Inherited = true, append(f.Inherited, e)
			}
		}
	})
}
