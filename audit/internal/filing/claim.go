package filing

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// claim is the highest power or gain that an exhibit gives one radio.
type claim struct {
	// Fact is the printed number that stands for it.
	*Fact
	// value is in base units: a power with its tolerance, in the Fact's form.
	value float64
	// gain is the one that goes with a conducted power, or 0.
	gain float64
	// transmitters are those that are worked from it. A number of the product's description has none.
	transmitters []*ws.Transmitter
}

// ratio returns how much higher than the claim a value is, like with like as far as the exhibit allows.
func (c *claim) ratio(value float64, f form) float64 {
	switch {
	case c.form == f:
	case c.form == conducted && c.gain > 0:
		// A radiated figure that the exhibit takes for a conducted one is covered as well.
		value *= f.toEIRP() / max(c.gain, f.toEIRP())
	case c.form != conducted && f != conducted:
		value *= f.toEIRP() / c.form.toEIRP()
	}
	return value / c.value
}

// excess is the ratio of a fact to the claim, with the benefit of the rounding of both.
func (c *claim) excess(f *Fact) float64 {
	const slack = 1.012 // 0.05 dB
	low, _ := f.bounds()
	_, high := c.bounds()
	return c.ratio(low, f.form) / max(1, high/c.Base()) / slack
}

// assessed is one radio as the exhibits assess it, over all its modes and channels.
type assessed struct {
	Radio
	power, gain *claim
	// distances has the one of each of its transmitters.
	distances []*claim
	// site is where it is first assessed.
	site *Fact
}

// assessedRadios gathers the transmitters of the exhibits by radio.
func assessedRadios(exhibits []*Document) (all []*assessed) {
	find := func(r Radio, site *Fact) *assessed {
		i := slices.IndexFunc(all, func(a *assessed) bool { return a.isSame(r) })
		if i < 0 {
			i, all = len(all), append(all, &assessed{Radio: Radio{technology: r.technology, band: r.band}, site: site})
		}
		for _, span := range r.spans {
			if !slices.Contains(all[i].spans, span) {
				all[i].spans = append(all[i].spans, span)
			}
		}
		return all[i]
	}
	for _, d := range exhibits {
		s, hasPower := survey(d), false
		for i := range d.sheet.Transmitters {
			t := &d.sheet.Transmitters[i]
			power := s.powerOf(t)
			site := s.describe(&Fact{Entry: t.Site, Doc: d})
			isNameless := t.Measured.Value == 0 && site.radio.technology == 0
			if d.Kind == kind.SARReport && (power == nil || isNameless) { // a system check or a plot
				continue
			}
			a := find(radioOfTransmitter(t, site, power), site)
			a.power, a.gain, hasPower = higher(a.power, power), higher(a.gain, s.gainOf(t)), hasPower || power != nil
			if isPlainDistance(t.Distance) {
				a.distances = append(a.distances, s.claim(t.Distance.From[0], Distance, t.Distance.Value, t))
			}
		}
		for _, f := range d.believed(Power) {
			if !hasPower {
				a := find(f.radio, f)
				a.power = higher(a.power, &claim{Fact: f, value: f.Base()})
			}
		}
	}
	return all
}

func isPlainDistance(g ws.Given) bool {
	return len(g.From) > 0 && !g.Doubtful && !g.From[0].Bare && g.From[0].Role() == m.Distance
}

func radioOfTransmitter(t *ws.Transmitter, site *Fact, power *claim) Radio {
	r := site.radio
	if power != nil && r.technology == 0 {
		r = power.radio
	}
	if r.technology == 0 {
		r.technology = technologiesIn(wordsOf(t.Name))
	}
	if band, ok := cellularBand(t.Name, 0); ok && r.band == "" {
		r = Radio{technologiesIn(wordsOf(band.Name)), band.Name, band.Transmit}
	}
	if f := rules.Megahertz(t.Frequency.Value); f > 0 && r.band == "" {
		r.spans = []rules.Range{{Low: f, High: f}}
		if t.Frequency.Low > 0 {
			r.spans[0].Low = rules.Megahertz(t.Frequency.Low)
		}
	}
	isAnotherRows := func(s rules.Range) bool { return !r.technology.canSendAt(s.Low) || !r.technology.canSendAt(s.High) }
	if r.technology != 0 && slices.ContainsFunc(r.spans, isAnotherRows) {
		r.spans = nil
	}
	return r
}

// higher returns the higher of two claims, which takes over the transmitters of both.
func higher(a, b *claim) *claim {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	case b.value > a.value*(1+1e-9):
		a, b = b, a
	}
	a.transmitters, a.gain = append(a.transmitters, b.transmitters...), max(a.gain, b.gain)
	return a
}

func (s *surroundings) claim(e *ws.Entry, q Quantity, value float64, t *ws.Transmitter) *claim {
	return &claim{Fact: s.describe(&Fact{Entry: e, Doc: s.Document, quantity: q}), value: value, transmitters: []*ws.Transmitter{t}}
}

// powerOf returns the power that a transmitter is evaluated at, or nil.
func (s *surroundings) powerOf(t *ws.Transmitter) *claim {
	if len(t.Power.From) == 0 {
		return s.tuneUpBeside(t)
	}
	first := t.Power.From[0]
	if first.Role() == m.FieldStrength {
		return s.claim(first, Power, first.Base(), t)
	}
	if !first.Role().Is(m.AnyPower) {
		return nil
	}
	c := s.claim(first, Power, t.Power.Value, t)
	c.gain = t.Gain.Value
	if c.form != conducted { // the transmitter's power has been converted
		c.value, c.gain = first.Base(), 0
		if tolerance := slices.IndexFunc(t.Power.From, func(e *ws.Entry) bool { return e.Role() == m.Tolerance }); tolerance >= 0 {
			c.value *= t.Power.From[tolerance].Base()
		}
	}
	// A reader looks for the power with its tolerance, where that is printed.
	for _, e := range s.sheet.Beside(first) {
		if isSame := e.Role() == first.Role() && e.Unit == first.Unit; isSame && isAbout(e.Base(), c.value) && !isAbout(c.Base(), c.value) {
			c.Entry = e
		}
	}
	return c
}

func isAbout(a, b float64) bool { return math.Abs(a/b-1) < 0.003 }

// tuneUpBeside returns the power that a measured SAR is scaled to, or nil.
func (s *surroundings) tuneUpBeside(t *ws.Transmitter) (c *claim) {
	for _, e := range s.sheet.Beside(t.Site) {
		if e.Role().Is(m.AnyPower) && e.Cues.Has(m.SaysTuneUp|m.SaysMaximum) && t.Measured.Value > 0 {
			c = higher(c, s.claim(e, Power, e.Base(), t))
		}
	}
	return c
}

// gainOf returns the antenna gain that a transmitter is evaluated with, or nil.
func (s *surroundings) gainOf(t *ws.Transmitter) (c *claim) {
	for _, e := range slices.Concat(t.Gain.From, t.Power.From) {
		if e.Role() == m.Gain {
			c = higher(c, s.claim(e, Gain, e.Base(), t))
		}
	}
	return c
}

// describedGains returns the highest gain that the exhibits give each radio outside their calculations.
func describedGains(exhibits []*Document) (all []*assessed) {
	for _, d := range exhibits {
		worksWithGain := slices.ContainsFunc(d.sheet.Transmitters, func(t ws.Transmitter) bool { return len(t.Gain.From) > 0 })
		for _, f := range d.believed(Gain) {
			if f.Used && worksWithGain || f.IsDerived() && !f.IsRepeat() {
				continue
			}
			i := slices.IndexFunc(all, func(a *assessed) bool { return a.isSame(f.radio) })
			if i < 0 {
				i, all = len(all), append(all, &assessed{Radio: f.radio, site: f})
			}
			all[i].gain = higher(all[i].gain, &claim{Fact: f, value: f.Base()})
		}
	}
	return all
}
