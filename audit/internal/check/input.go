package check

import (
	"fmt"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// impossibleInputs reports a power, distance, density or duty cycle that cannot be.
func (r *Result) impossibleInputs() {
	reported := map[column]*Finding{}
	for id := range r.Entries {
		e := r.At(id)
		if e.State < ws.Input || e.Quoted || e.Reading.Doubt > m.Sure || r.KindOf(e) != m.OfDevice {
			continue
		}
		var message string
		switch {
		case e.Hints.Has(m.Negative) && e.Role().Is(m.AnyPower|m.Density|m.SAR|m.PowerLimit) && e.Reading.Unit == e.Unit:
			message = fmt.Sprintf("%s is %s, but only a level in dB can be negative", e.Name(), e.Stated())
		case e.Role() == m.Duty && e.Unit == m.Percent && e.Value > 100:
			message = fmt.Sprintf("%s is %s, but it cannot be above 100 %%", e.Name(), e.Stated())
		default:
			continue
		}
		r.once(reported, "impossible", &Finding{Rule: catalog.ImpossibleInput, Severity: catalog.Error, Entry: e, Message: message})
	}
}

// contradictions reports the inputs that fall short of what the report says elsewhere.
func (r *Result) contradictions() {
	reported := map[column]*Finding{}
	for _, c := range r.Contradictions {
		e, unit := c.Stated, c.Other.Best().Unit
		f := &Finding{Severity: catalog.Warning, Entry: e, Conflicts: []*ws.Entry{c.Other}}
		if c.Used != nil && c.Used != e {
			f.Conflicts = append(f.Conflicts, c.Used)
		}
		value, other := ws.Short(c.Value, unit), ws.Short(c.OtherValue, unit)
		switch c.Kind {
		case ws.BelowMeasured:
			f.Rule, f.Severity = catalog.TuneUpTooLow, catalog.Error
			f.Message = fmt.Sprintf("the tune-up maximum of %s is below the measured power of %s", value, c.Other.Stated())
		case ws.BelowDeclared:
			f.Rule, f.Cause, f.CauseText = catalog.WrongPower, "tune-up-left-out", "the tune-up tolerance was left out"
			f.Message = fmt.Sprintf("%s %s rests on a power of %s, but the tune-up maximum is %s", e.Name(), e.Stated(), value, other)
		case ws.BelowTarget:
			f.Rule, f.Severity, f.Cause, f.CauseText = catalog.TuneUpSum, catalog.Error, "tune-up-left-out", "the tune-up tolerance was left out"
			f.Recomputed, f.HasValue = e.AsPrinted(e.Reading, c.OtherValue), true
			f.Message = fmt.Sprintf("the tune-up maximum is given as %s, but the target with its tolerance is %s", e.Stated(), other)
			r.Report(f)
			continue
		case ws.BelowRequired:
			if f.Rule = catalog.WrongPower; r.isExempted(c.Used) {
				f.Severity = catalog.Error
			}
			f.Recomputed, f.HasValue = e.AsPrinted(e.Reading, c.OtherValue), true
			f.Message = fmt.Sprintf("%s %s is used, but the greater of the conducted and the radiated power counts: %s", e.Name(), e.Stated(), e.Like(f.Recomputed))
		case ws.OtherGain:
			f.Rule, f.Recomputed, f.HasValue = catalog.InputsDisagree, e.AsPrinted(e.Reading, c.OtherValue), true
			f.Message = fmt.Sprintf("the calculation uses an antenna gain of %s, but the report elsewhere gives %s", e.Stated(), c.Other.Stated())
		}
		r.once(reported, string(f.Rule), f)
	}
}

// isExempted tells whether a power is held to a threshold whose rule names the greater of two.
func (r *Result) isExempted(e *ws.Entry) bool {
	for i := range r.Transmitters {
		if t := &r.Transmitters[i]; t.Site == e && t.Method != rules.FCCSARExclusion {
			return true
		}
	}
	return false
}

// unstatedInputs notes, once for each, a frequency, distance or gain that had to be taken for granted.
func (r *Result) unstatedInputs() {
	var noted m.Role
	note := func(e *ws.Entry, role m.Role, assumed string) {
		if !noted.Is(role) {
			noted |= role
			r.Report(&Finding{
				Rule: catalog.UnstatedInput, Severity: catalog.Note, Entry: e,
				Message: fmt.Sprintf("no %s is stated for the %s %s; %s is assumed", ws.RoleName(role), e.Name(), e.Stated(), assumed),
			})
		}
	}
	for i := range r.Transmitters {
		t := &r.Transmitters[i]
		if t.Frequency.From == nil && !t.Frequency.Supplied && t.Method != rules.EULowPower && t.Method != rules.FCCOneMilliwatt && t.Site.Role() != m.SAR {
			note(t.Site, m.Frequency, map[bool]string{true: "that of its band", false: ws.Short(t.Frequency.Value, m.Megahertz)}[t.Frequency.Low > 0])
		}
		if t.Gain.From == nil && len(t.Gain.Others) > 0 {
			note(t.Site, m.Gain, "0 dBi")
		}
	}
	r.each(ws.Verified, func(e *ws.Entry) {
		e.Working.Leaves(func(leaf *ws.Term) {
			if leaf.IsAssumed() && leaf.Role().Is(m.Frequency|m.Distance|m.Gain) && !noted.Is(leaf.Role()) && !e.Quoted && !e.Role().Is(m.DensityLimit|m.FieldLimit|m.MagneticLimit) {
				unit := leaf.Reading.Unit
				if leaf.Role() == m.Distance && rules.Millimetres(leaf.Value) > rules.StepADistance {
					unit = m.Centimetre
				} else if leaf.Role() == m.Gain {
					unit = m.DBi
				}
				note(e, leaf.Role(), ws.Short(leaf.Value, unit))
			}
		})
	})
}
