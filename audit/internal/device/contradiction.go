package device

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// The ratios up to which two powers, and two gains, are the same but for rounding.
const (
	samePower = 1.012
	sameGain  = 1.03
	// farApart is the ratio beyond which two powers are of two radios, since no tolerance is that wide.
	farApart = 8
	// otherAntenna is the same for two gains.
	otherAntenna = 100
)

func (a *assembler) contradict(c ws.Contradiction) {
	isKnown := func(k ws.Contradiction) bool { return k.Kind == c.Kind && k.Stated == c.Stated }
	if c.Stated == nil || restsOnMistake(c.Stated) || restsOnMistake(c.Other) {
		return
	}
	const reach = 64
	recent := a.Contradictions[max(0, len(a.Contradictions)-reach):]
	if i := slices.IndexFunc(recent, isKnown); i < 0 {
		a.Contradictions = append(a.Contradictions, c)
	} else if c.OtherValue > recent[i].OtherValue {
		recent[i] = c
	}
}

func restsOnMistake(e *ws.Entry) (found bool) {
	e.AsTerm().Trace(func(t *ws.Term) bool {
		found = found || t.Entry != nil && t.Entry.State == ws.Mismatch
		return !found
	})
	return found
}

// declared returns the highest conducted power that an entry declares, or 0 if it declares none.
func (a *assembler) declared(e *ws.Entry) float64 {
	if e == nil || e.Role() != m.Power || !isDevicePower(e) {
		return 0
	}
	c := takeApart(e.AsTerm())
	switch tolerance := a.toleranceOf(e); {
	case c.isRadiated:
		return 0
	case tolerance != nil && !c.hasTolerance:
		return c.power.Value * tolerance.Base()
	case c.hasTolerance, e.Cues.Has(m.SaysTuneUp) && !e.Cues.Has(m.SaysTarget|m.SaysMeasured|m.SaysMinimum) && !a.hasOwnTolerance(e):
		return c.power.Value
	}
	return 0
}

// toleranceOf returns the tolerance that is printed with a power or, for a target, in its row.
func (a *assembler) toleranceOf(e *ws.Entry) *ws.Entry {
	if own := a.Tolerance(e); own != nil || !e.InTable() || !e.Cues.Has(m.SaysTarget) || e.Cues.Has(m.SaysMaximum) {
		return own
	}
	row := a.Row(e.Record)
	if i := slices.IndexFunc(row, func(o *ws.Entry) bool { return o.ID == e.ID+1 && o.Role() == m.Tolerance && o.Reading.Unit == m.DB }); i >= 0 {
		return row[i]
	}
	return nil
}

// hasOwnTolerance tells whether a tune-up power has a tolerance beside it, which it may be still to be raised by.
func (a *assembler) hasOwnTolerance(e *ws.Entry) bool {
	return !e.Cues.Has(m.SaysMaximum) && slices.ContainsFunc(a.Beside(e), func(o *ws.Entry) bool { return o.Role() == m.Tolerance && o.Owner == m.Absent })
}

// maximaFor returns the declared maxima that are firmly an entry's own, from the place that is linked best.
func (a *assembler) maximaFor(e *ws.Entry) (maxima []*ws.Term) {
	search := a.search(e)
	leaves := slices.Clone(search.Printed(m.Power))
	if a.Tolerance(e) != nil {
		leaves = append(leaves, e.AsTerm())
	}
	// A row's only maximum holds for all its channels, whichever other columns share their names.
	isBestOfRow := func(t *ws.Term) bool {
		return t.Link.Place == ws.InRow && !t.Link.Marks.Has(ws.Outmatched) && a.declared(t.Entry) > 0
	}
	hasBestOfRow := slices.ContainsFunc(leaves, isBestOfRow)
	var best *ws.Term
	for _, leaf := range leaves {
		isOutmatched := leaf.Link.Marks.Has(ws.Outmatched) && (leaf.Link.Place != ws.InRow || hasBestOfRow)
		if isOutmatched || leaf.Link.Marks.Has(ws.Mended) || leaf.Link.Match.Conflicts() || leaf.Link.Place == ws.InOtherRow || a.declared(leaf.Entry) == 0 {
			continue
		}
		isNamed := leaf.Link.Match.Shared > 0 || leaf.Link.Marks.Has(ws.Parallel)
		if leaf.Link.Place <= ws.InRow || leaf.Link.Place == ws.InPassage && leaf.Link.Rank <= 1 || !leaf.Link.Place.IsOwn() && isNamed {
			if maxima = append(maxima, leaf); best == nil || leaf.Link.Place < best.Link.Place {
				best = leaf
			}
		}
	}
	return slices.DeleteFunc(maxima, func(t *ws.Term) bool { return t.Link.Place.IsOwn() != best.Link.Place.IsOwn() })
}

// isSameKind tells whether two powers are both of the peak or both averaged, as far as their labels say.
func isSameKind(measured, maximum *ws.Entry) bool {
	return !measured.Cues.Has(m.SaysPeak) || !maximum.Cues.Has(m.SaysAverage)
}

// holdToDeclaredMaximum notes a measured power that is above every maximum declared for it.
func (a *assembler) holdToDeclaredMaximum(e *ws.Entry) {
	const notMeasured = m.SaysTuneUp | m.SaysTarget | m.SaysSum | m.SaysTolerance | m.SaysGreater
	if !a.Cues.Has(m.SaysTuneUp|m.SaysTolerance) && !e.InTable() || e.Role() != m.Power || !isDevicePower(e) || e.Cues.Has(notMeasured) || a.Tolerance(e) != nil {
		return
	}
	isMeasured := e.State == ws.Input && (e.Cues.Has(m.SaysMeasured) || e.Step < 0.1 && e.Reading.Unit.IsLog()) || e.IsDerived() && e.Working.Rests.Is(m.FieldStrength) && !e.Working.Rests.Is(m.Tolerance)
	hasAverageToo := e.Cues.Has(m.SaysPeak) && slices.ContainsFunc(a.Beside(e), func(o *ws.Entry) bool { return o.Role() == m.Power && o.Cues.Has(m.SaysAverage) })
	if !isMeasured || hasAverageToo || a.KindOf(e) != m.OfDevice {
		return
	}
	if e.Radio.Kinds == 0 && e.Radio.Span().High == 0 && a.isBelowSomeMaximum(e) {
		return
	}
	var top *ws.Entry
	for _, leaf := range a.maximaFor(e) {
		if !isSameKind(e, leaf.Entry) {
			return
		}
		// A maximum that is one channel's measured power with a tolerance holds for that channel alone.
		if start := takeApart(leaf.Entry.AsTerm()).start.Entry; !leaf.Link.Place.IsOwn() && start != nil && start.Step < 0.1 && math.Mod(start.Value, 0.25) != 0 && start.Reading.Unit.IsLog() {
			return
		}
		if top == nil || a.declared(leaf.Entry) > a.declared(top)*samePower || leaf.Entry.Cues.Has(m.SaysMaximum) && !top.Cues.Has(m.SaysMaximum) && a.declared(leaf.Entry)*samePower > a.declared(top) {
			top = leaf.Entry
		}
	}
	if measured := e.AsTerm().Afresh(); top != nil && measured > max(a.declared(top), top.Base())*1.001 && (measured < 2*a.declared(top) || top.Record == e.Record && e.InTable()) {
		a.contradict(ws.Contradiction{Kind: ws.BelowMeasured, Stated: top, Other: e, Value: a.declared(top), OtherValue: measured})
	}
}

// isBelowSomeMaximum tells whether a power has no maximum in its own row or passage, and is within one that stands elsewhere.
func (a *assembler) isBelowSomeMaximum(e *ws.Entry) bool {
	if a.highestDeclared == 0 {
		for id := range a.Entries {
			a.highestDeclared = max(a.highestDeclared, a.declared(a.At(id)), math.SmallestNonzeroFloat64)
		}
	}
	isOwn := func(t *ws.Term) bool { return t.Link.Place.IsOwn() && a.declared(t.Entry) > 0 }
	return a.highestDeclared >= e.Base() && !slices.ContainsFunc(a.search(e).Printed(m.Power), isOwn)
}

// raiseToDeclared raises a chain that starts below the declared maximum to that maximum.
func (a *assembler) raiseToDeclared(t *ws.Transmitter, c *chain) {
	start := c.start.Entry
	if start == nil || c.hasTolerance || t.Doubtful && a.toleranceOf(start) == nil {
		return
	}
	if tolerance := a.toleranceOf(start); tolerance != nil {
		c.power, c.hasTolerance = times(c.power, tolerance.AsTerm(), 1), true
		shortfall := ws.Contradiction{Kind: ws.BelowDeclared, Stated: t.Site, Other: start, Value: start.Base(), OtherValue: c.power.Value}
		if c.calledMaximum != nil {
			shortfall.Kind, shortfall.Stated = ws.BelowTarget, c.calledMaximum
		}
		if t.Site != start && t.Site.Origin() != start && !t.Doubtful && (c.calledMaximum != nil || a.isGoneByAlone(t, start)) {
			a.contradict(shortfall)
		}
		return
	}
	isDeclared := a.declared(start) > 0
	isAveraged := start.Cues.Has(m.SaysAverage) && !start.Cues.Has(m.SaysMeasured) || start.IsDerived() && start.Working.Find(m.Duty) != nil
	if c.isRadiated || isAveraged {
		return
	}
	var lowest *ws.Entry
	for _, leaf := range a.maximaFor(start) {
		if leaf.Link.Rivals > 0 {
			return
		}
		if isDeclared && (a.toleranceOf(leaf.Entry) == nil || leaf.Link.Place.IsOwn()) {
			continue
		}
		if lowest == nil || a.declared(leaf.Entry) < a.declared(lowest) {
			lowest = leaf.Entry
		}
	}
	if lowest == nil || a.declared(lowest) <= c.power.Value*samePower {
		return
	}
	shortfall := ws.Contradiction{Kind: ws.BelowDeclared, Stated: t.Site, Other: lowest, Value: c.power.Value, OtherValue: a.declared(lowest)}
	if isDeclared {
		shortfall.Kind, shortfall.Stated = ws.BelowTarget, start
	}
	if lowest.Radio.Kinds != start.Radio.Kinds && start.Radio.Kinds != 0 && !lowest.InTable() || shortfall.OtherValue > farApart*shortfall.Value {
		return // it is another radio's
	}
	isRounded := !start.Reading.Unit.IsLog() && start.Reproduces(start.Reading, a.declared(lowest))
	if site := t.Site; !isDeclared && site.IsDerived() && site.Role().Is(m.Density|m.ExclusionValue) { // its few digits may follow from either
		isRounded = isRounded || site.Reproduces(site.Reading, site.Working.Value*shortfall.OtherValue/shortfall.Value)
	}
	if !isRounded && (isDeclared || a.isGoneByAlone(t, lowest)) {
		a.contradict(shortfall)
	}
	if c.power = (ws.Given{Value: a.declared(lowest), From: primaries(lowest.AsTerm())}); a.toleranceOf(lowest) != nil {
		c.power.From = append(c.power.From, a.toleranceOf(lowest))
	}
}

// isGoneByAlone tells whether the report plainly goes by a transmitter's site, and not by another power.
// A row that shows both beside its threshold does not say which it compares.
func (a *assembler) isGoneByAlone(t *ws.Transmitter, other *ws.Entry) bool {
	switch limit := t.Limit; {
	case !t.Site.Role().Is(m.AnyPower), limit != nil && limit.Against == t.Site.ID, a.feeds[t.Site.ID].Is(m.Ratio | m.Margin):
		return true
	case limit == nil:
		return false
	default:
		isBesideLimit := func(e *ws.Entry) bool { return slices.Contains(a.Beside(e), limit) }
		return isBesideLimit(t.Site) && (other == nil || !isBesideLimit(other) && !a.hasHigherNear(limit, t.Site))
	}
}

// hasHigherNear tells whether a higher power than one stands shortly before a limit, and so may be the one that is held to it.
func (a *assembler) hasHigherNear(limit, power *ws.Entry) bool {
	const reach = 12
	for id := max(0, limit.ID-reach); id < limit.ID; id++ {
		if e := a.At(id); isDevicePower(e) && e.Base() > power.Base()*samePower && (!e.InTable() || e.Record == limit.Record) {
			return true
		}
	}
	return false
}

// raiseToMeasured gives each transmitter the measured power that its declared maximum falls short of.
func (a *assembler) raiseToMeasured() {
	for i := range a.Contradictions {
		c := &a.Contradictions[i]
		for j := 0; c.Kind == ws.BelowMeasured && j < len(a.Transmitters); j++ {
			t := &a.Transmitters[j]
			if t.Power.From == nil || max(t.Power.Value/c.Value, c.Value/t.Power.Value) > samePower || t.Site.Radio.Match(&c.Other.Radio).Conflicts() {
				continue
			}
			t.Site.AsTerm().Trace(func(part *ws.Term) bool {
				if e := part.Entry; e != nil && e != c.Stated && e.Role() == m.Power && e.Reading.Unit == c.Stated.Reading.Unit && c.Used == nil {
					c.Used = e
				}
				return true
			})
			t.Power.Value, t.Power.From = c.OtherValue, []*ws.Entry{c.Other}
		}
	}
}
