package reportgen

// calculation fills one row of a sheet. Each step is made when first asked for, so a row holds only what its method needs.
type calculation struct {
	*sheet
	row    *row
	method Method
	source Radio
}

func (c calculation) step(kind Kind, r role, u unit, formula expr) *figure {
	for _, f := range c.row.figures {
		if f.role == r && f.unit == u {
			return f
		}
	}
	f := c.add(kind, r, u, formula)
	c.row.figures = append(c.row.figures, f)
	return f
}

func (c calculation) given(r role, u unit, x float64) *figure { return c.step(input, r, u, num(x)) }

// reading is an input that an instrument gave, with its trailing zeros.
func (c calculation) reading(r role, u unit, x float64) *figure {
	return c.printWith(c.given(r, u, roundTo(x, 2)), precision{decimals: 2})
}

// megahertz is the channel, or else the top of the band for SAR and the bottom for a limit that rises with frequency.
func (c calculation) megahertz() float64 {
	if !c.facts.WholeBand {
		return c.row.channel.MHz
	}
	return either(c.method.nearBody(), c.source.HighMHz, c.source.LowMHz)
}

func (c calculation) frequency() *figure {
	u := either(c.habits.Gigahertz && c.method.nearBody() && c.method != StepC, gigahertz, megahertz)
	return c.given(frequency, u, convert(c.megahertz(), megahertz, u))
}

func (c calculation) distance(u unit) *figure {
	return c.given(distance, u, convert(c.facts.DistanceMM, mm, u))
}

func (c calculation) measuredDBm() *figure {
	f := c.reading(measured, dBm, c.source.TargetDBm+c.row.channel.OffsetDB)
	if c.habits.MeasuredMilliwatts {
		c.step(Conversion, measured, milliwatt, fromDecibels(f.operand()))
	}
	return f
}

func (c calculation) maximumDBm() *figure {
	r := c.source
	if c.facts.TuneUp == MaximumOnly {
		return c.reading(maxPower, dBm, r.TargetDBm+c.row.channel.OffsetDB)
	}
	reading := c.measuredDBm()
	var highest *figure
	if c.facts.TuneUp == MeasuredAndMaximum {
		highest = c.given(maxPower, dBm, r.TargetDBm+r.ToleranceDB)
	} else {
		base := reading
		if c.facts.TuneUp == TargetAndTolerance {
			base = c.given(target, dBm, r.TargetDBm)
		}
		highest = c.step(Conversion, maxPower, dBm, add(base.operand(), c.given(tolerance, dB, r.ToleranceDB).operand()))
	}
	c.claim(reading, highest)
	return highest
}

func (c calculation) dutyCycle() expr { return c.given(duty, percent, c.source.DutyPercent).in(plain) }

// conductedDBm is the time-averaged power, tune-up included.
func (c calculation) conductedDBm() *figure {
	peak := c.maximumDBm()
	if c.source.DutyPercent == 0 {
		return peak
	}
	return c.step(Conversion, averagePower, dBm, add(peak.operand(), mul(num(10), log(c.dutyCycle()))))
}

// linear converts a level in dBm to mW or W.
func (c calculation) linear(level *figure, u unit) *figure {
	return c.step(Conversion, level.role, u, rescaled(fromDecibels(level.operand()), milliwatt, u))
}

// conducted is conductedDBm in mW or W.
func (c calculation) conducted(u unit) *figure {
	if c.source.DutyPercent == 0 || !c.habits.Linear {
		return c.linear(c.conductedDBm(), u)
	}
	peak := c.linear(c.maximumDBm(), u)
	return c.step(Conversion, averagePower, u, mul(peak.operand(), c.dutyCycle()))
}

func (c calculation) gainDBi() *figure { return c.given(gain, dBi, c.source.GainDBi) }

func (c calculation) numericGain() *figure {
	return c.optional(c.step(Conversion, gain, numeric, fromDecibels(c.gainDBi().operand())))
}

func (c calculation) eirpDBm() *figure {
	sum := add(c.conductedDBm().operand(), c.gainDBi().operand())
	if c.source.CableLossDB > 0 {
		sum = sub(sum, c.given(cableLoss, dB, c.source.CableLossDB).operand())
	}
	return c.optional(c.step(Conversion, eirp, dBm, sum))
}

func (c calculation) multipliesGain() bool { return c.habits.Linear && c.source.CableLossDB == 0 }

func (c calculation) eirp(u unit) *figure {
	if c.multipliesGain() {
		return c.step(Conversion, eirp, u, mul(c.conducted(u).operand(), c.numericGain().operand()))
	}
	return c.linear(c.eirpDBm(), u)
}

// radiated is the EIRP inside a far-field formula, where it need not be printed.
func (c calculation) radiated(printed, wanted unit) expr {
	if c.multipliesGain() {
		return mul(c.conducted(printed).in(wanted), c.numericGain().operand())
	}
	return c.optional(c.eirp(printed)).in(wanted)
}

func (c calculation) erp(u unit) *figure {
	const dipoleDBi = 2.15
	return c.linear(c.step(Conversion, erp, dBm, sub(c.eirpDBm().operand(), num(dipoleDBi))), u)
}

func (c calculation) greater(conducted, radiated *figure) *figure {
	return c.optional(c.step(Conversion, greaterPower, milliwatt, greaterOf(conducted.operand(), radiated.operand())))
}

// powerFromField works back from a field strength measured at 3 m to the power at the antenna.
func (c calculation) powerFromField() *figure {
	const atThreeMetres, atOneMetre = 95.2, 104.77
	c.frequency()
	r := c.source
	reading := c.reading(fieldReading, dBMicrovolt, r.TargetDBm+c.row.channel.OffsetDB+r.GainDBi+atThreeMetres).operand()
	away := c.given(testRange, metre, 3).operand()
	if c.habits.Linear {
		volts := div(pow(num(10), div(reading, num(20))), pow(num(10), num(6)))
		radiated := c.step(Conversion, eirp, milliwatt, rescaled(div(square(mul(volts, away)), num(30)), watt, milliwatt))
		return c.step(Conversion, sourcePower, milliwatt, div(radiated.operand(), c.numericGain().operand()))
	}
	level := either(c.habits.Shortcuts, sub(reading, num(atThreeMetres)), sub(add(reading, mul(num(20), log(away))), num(atOneMetre)))
	radiated := c.step(Conversion, eirp, dBm, level)
	return c.linear(c.step(Conversion, sourcePower, dBm, sub(radiated.operand(), c.gainDBi().operand())), milliwatt)
}
