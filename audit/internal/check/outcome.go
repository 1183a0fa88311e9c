package check

import (
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// Outcome is what is reported about a derived number.
type Outcome struct {
	State ws.State
	// Value is what its working gives, in base units, if it has one.
	Value float64
	// Reason says why it is unchecked, or what it inherits.
	Reason string
}

// Outcome returns the result of an entry's check. It has none if it is not derived, or only repeats a condition.
func (r *Result) Outcome(e *ws.Entry) (Outcome, bool) {
	o := Outcome{State: e.State}
	if e.Working != nil {
		o.Value = e.Working.Value
	}
	switch {
	case e.State == ws.Unchecked:
		o.Reason = r.whyUnchecked(e)
	case e.State == ws.Mismatch:
		return o, len(r.on[e]) == 0 || r.on[e][0].Severity > catalog.Note // a value that is raised to be safe is an input
	case e.State != ws.Verified, e.IsRepeat() && e.Role().Is(m.Nominal|m.Time), e.OperandOf != m.Absent && e.Role().Is(m.Nominal):
		return o, false
	case r.inherits[e]:
		o.State, o.Value, o.Reason = ws.Mismatch, e.Working.Afresh(), "it follows from an earlier wrong value"
	case e.IsRepeat() && e.Origin().State == ws.Unchecked:
		o.State, o.Reason = ws.Unchecked, "it repeats a value that could not be checked"
	}
	return o, true
}

func (r *Result) whyUnchecked(e *ws.Entry) string {
	const plain = -3 // the weight from which a working lacks nothing
	likeliest := ""
	if t := e.Working; t != nil {
		likeliest = "its likeliest working gives " + e.Like(e.AsPrinted(e.Reading, t.Value))
	}
	switch missing := r.missingInput(e); {
	case missing != 0 && !e.Bare && (e.Working == nil || e.Working.Weight < plain && !e.Suspect || missing == m.Gain):
		return "no " + ws.RoleName(missing) + " was found for it"
	case e.Working != nil && !e.Fit.IsWrong():
		return likeliest + ", but that may be chance"
	case e.Working != nil && e.Working.Find(m.Gain) != nil && e.Working.Find(m.Gain).IsAssumed():
		return "no antenna gain was found for it, and with 0 dBi " + likeliest
	case e.Working != nil:
		return likeliest + ", but it is not certain that this is the one meant"
	case e.Bare:
		return "nothing says what this number is, and no formula explains it"
	case len(e.ResultOf) > 0:
		return "the equation before it could not be read whole"
	}
	return "no known formula explains it"
}

// missingInput returns an input of the usual formula for an entry that the report does not have.
func (r *Result) missingInput(e *ws.Entry) m.Role {
	if r.stated == 0 {
		for id := range r.Entries {
			if o := r.At(id); o.State >= ws.Input {
				r.stated |= o.Role()
			}
		}
	}
	if e.Role().Is(m.Density|m.EField) && r.stated.Is(m.Power) && !r.stated.Is(m.Gain|m.EIRP|m.ERP) {
		return m.Gain
	}
	for _, usual := range relation.For(e.Role())[:min(1, len(relation.For(e.Role())))] {
		for _, in := range usual.Inputs {
			if roles := in.Roles; in.Implied == 0 && !r.stated.Is(roles) && !e.Role().Is(m.AnyPower|m.Ratio|m.Duty) && (!roles.Is(m.AnyPower) || !r.stated.Is(m.AnyPower)) {
				return map[bool]m.Role{true: m.Power, false: roles}[roles.Is(m.AnyPower)]
			}
		}
	}
	return 0
}
