package device

import (
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// chain is a power taken apart into the primary inputs that went into it.
type chain struct {
	// start is where it begins: a conducted power or, if isRadiated, a radiated one.
	start      *ws.Term
	isRadiated bool
	// power is that of start with its tolerance, as EIRP if it is radiated.
	power, gain, duty ws.Given
	hasTolerance      bool
	// calledMaximum says start again, and calls it the tune-up maximum.
	calledMaximum *ws.Entry
}

// times multiplies an input by a term or, for an exponent below zero, divides it.
func times(g ws.Given, t *ws.Term, exponent int) ws.Given {
	factor := t.Afresh()
	if exponent < 0 {
		factor = 1 / factor
	}
	if g.Value == 0 {
		g.Value = 1
	}
	g.Value, g.From, g.Supplied = g.Value*factor, slices.Concat(g.From, primaries(t)), g.Supplied || t.Link.Place == ws.Supplied
	return g
}

// takeApart follows a power back through its tolerance, duty cycle, loss and gain.
func takeApart(t *ws.Term) chain {
	if e := t.Entry; e != nil && e.IsDerived() && e.Role().Is(m.AnyPower) && !mayRepeatOtherTarget(e) && (e.Working.Entry != nil || len(e.Working.Args) > 0 && e.Working.Args[0].Reading.Role|outputOf(e.Working.Args[0]) != 0) {
		c := takeApart(e.Working)
		if c.start.Entry == nil {
			c.start = t
		}
		if e.IsRepeat() && e.Working.Entry == c.start.Entry && e.Cues.Has(m.SaysTuneUp) {
			c.calledMaximum = e
		}
		return c
	}
	if r := t.Relation; r != nil && !r.Gathers && r.Written == nil && t.Args[0].Role().Is(m.AnyPower) {
		return takeApart(t.Args[0]).further(t)
	}
	c := chain{start: t, isRadiated: t.Role().Is(m.EIRP | m.ERP), power: givenAs(t)}
	if t.Role() == m.ERP {
		c.power.Value *= rules.DipoleGain.Ratio()
	}
	return c
}

// mayRepeatOtherTarget spots a power that has the digits of one of several targets, and may as well be the maximum of another.
func mayRepeatOtherTarget(e *ws.Entry) bool {
	return e.IsRepeat() && e.Working.Link.Rivals > 0 && e.Working.Link.Marks.Has(ws.Toleranced)
}

func outputOf(t *ws.Term) m.Role {
	if t.Relation == nil {
		return 0
	}
	return t.Relation.Output
}

// further takes a chain through one more step.
func (c chain) further(step *ws.Term) chain {
	if len(step.Args) < 2 {
		if step.Role() == step.Args[0].Role() { // several like chains
			c.power.Value *= step.Afresh() / step.Args[0].Afresh()
		}
		return c
	}
	switch by := step.Args[1]; {
	case by.IsAssumed():
	case by.Role() == m.Tolerance:
		c.power, c.hasTolerance = times(c.power, by, 1), true
	case by.Role() == m.Duty && c.duty.Value != 0 && slices.Equal(c.duty.From, primaries(by)): // it counts once
	case by.Role() == m.Duty:
		c.duty = times(c.duty, by, 1)
	case by.Role() == m.Loss:
		c.gain = times(c.gain, by, -1)
	case by.Role() == m.Gain && step.Relation.Backward && c.isRadiated:
		c.power, c.gain, c.isRadiated = times(c.power, by, -1), times(ws.Given{}, by, 1), false
	case by.Role() == m.Gain:
		c.gain = times(c.gain, by, 1)
	case by.Role().Is(m.AnyPower): // the greater of two
		if other := takeApart(by); !other.isRadiated {
			c.gain = other.gain
		}
	}
	return c
}

// powerIn returns the power that a result is worked from, or nil.
func powerIn(e *ws.Entry) *ws.Term {
	t := worked(e, m.AnyPower)
	if t != nil && t.Entry != nil && t.Reading.Role == 0 {
		return t.Entry.AsTerm()
	}
	return t
}

func (a *assembler) bestPower(e *ws.Entry) *ws.Term {
	if e.MayBeWrong() && e.Role().Is(m.AnyResult) {
		if t := e.Working.Find(m.AnyPower); t != nil && t.Reading.Role|outputOf(t) != 0 {
			return t
		}
	}
	leaves := slices.DeleteFunc(a.linked(e, m.AnyPower), func(t *ws.Term) bool { return t.Reading.Contrary || t.Link.Match.Conflicts() })
	if len(leaves) == 0 {
		return nil
	}
	return leaves[0]
}

// power gives a transmitter its power, gain and duty cycle, from the power that the report
// works with, if that is known. It tells whether there is one.
func (a *assembler) power(t *ws.Transmitter, used *ws.Term) bool {
	isGuess := used == nil
	if isGuess {
		if used = a.bestPower(t.Site); used == nil {
			return false
		}
	}
	t.Doubtful = t.Doubtful || isGuess || !isFirm(t.Site) || t.Limit != nil && t.Site.Role().Is(m.AnyPower) && !isFirm(t.Limit)
	c := takeApart(used)
	a.raiseToDeclared(t, &c)
	takesGain := t.Method != rules.FCCSARExclusion && t.Method != rules.FCCSAR && t.Method != rules.EULowPower && t.Method != rules.FCCOneMilliwatt
	if takesGain {
		a.completeGain(t, &c, used)
	}
	t.Power, t.Gain, t.Duty = c.power, c.gain, c.duty
	t.Power.Doubtful = isGuess
	if !takesGain {
		isRaised := used.Role() == m.EIRP || used.Role() == m.Power && used.Afresh()*samePower > c.power.Value*c.gain.Value
		if t.Gain = (ws.Given{}); isRaised && c.gain.Value > 1 { // the report holds itself to the radiated power
			t.Power.Others = []float64{c.power.Value}
			t.Power.Value, t.Power.From = c.power.Value*c.gain.Value, slices.Concat(c.power.From, c.gain.From)
		}
	}
	if total := a.idleTotalOf(c.start.Entry); total != nil && takesGain {
		t.Power.Others = append(t.Power.Others, t.Power.Value*total.Base()/c.start.Entry.Base())
	}
	a.holdToRequiredPower(t, used, c)
	a.holdToDescribedGain(t)
	return t.Power.Value > 0
}

// idleTotalOf returns the sum of several chains that a power is one of, if nothing is worked from it or from the other chains.
func (a *assembler) idleTotalOf(power *ws.Entry) *ws.Entry {
	if power == nil {
		return nil
	}
	isOwn := func(t *ws.Term) bool { return t.Entry == power }
	isWorkedOn := func(t *ws.Term) bool { return t.Entry != nil && t.Entry != power && a.feeds[t.Entry.ID]&^m.Power != 0 }
	for _, e := range a.Beside(power) {
		isTotal := e.Role() == m.Power && e.IsDerived() && e.Working.Relation != nil && e.Working.Relation.Gathers
		if isTotal && a.feeds[e.ID] == 0 && slices.ContainsFunc(e.Working.Args, isOwn) && !slices.ContainsFunc(e.Working.Args, isWorkedOn) {
			return e
		}
	}
	return nil
}

// completeGain finds the gain of a conducted power that the report has not applied, and the conducted power of a radiated one.
func (a *assembler) completeGain(t *ws.Transmitter, c *chain, used *ws.Term) {
	needsConducted := t.Method == rules.FCCPth || t.Method == rules.FCCAperture || t.Method == rules.ISEDSARExemption5 || t.Method == rules.ISEDSARExemption6
	if _, isSupplied := a.Supplied[m.Gain]; isSupplied && c.start.Entry != nil && c.start.Entry.Role() == m.Power {
		c.isRadiated = false
	}
	var conducted *chain
	for _, e := range a.Beside(t.Site) {
		if !isDevicePower(e) || e.Radio.Match(&t.Site.Radio).Conflicts() {
			continue
		}
		switch other := takeApart(e.AsTerm()); {
		case !other.isRadiated && !c.isRadiated && c.gain.Value == 0 && other.gain.Value != 0:
			c.gain = other.gain
		case !other.isRadiated && e.InTable():
			conducted = &other
		}
	}
	switch {
	case c.isRadiated && needsConducted && conducted != nil:
		c.gain, c.power = ws.Given{Value: c.power.Value / conducted.power.Value, From: c.power.From}, conducted.power
	case c.isRadiated && c.start.Role() == m.ERP:
		c.gain.Value = rules.DipoleGain.Ratio()
		c.power.Value /= c.gain.Value
	case !c.isRadiated && c.gain.Value == 0:
		const highGain = 4
		leaves := slices.DeleteFunc(a.linked(t.Site, m.Gain), func(leaf *ws.Term) bool { return leaf.Link.Match.Conflicts() || leaf.Reading.Contrary })
		if c.gain = likeliest(leaves); len(leaves) == 0 {
			c.gain = ws.Given{Value: 1, Others: []float64{highGain}}
		} else if !c.gain.Supplied && (used.Role() != m.Power || t.Site.State == ws.Verified && !t.Site.Role().Is(m.AnyPower)) {
			c.gain.Others, c.gain.Value = append(c.gain.Others, c.gain.Value), 1 // its working takes the power as radiated already
			c.gain.From = nil
		}
	}
}
