package reportgen

import "slices"

// nearBody tells the methods that stand in for a SAR test from those for the far field.
func (m Method) nearBody() bool {
	return slices.Contains([]Method{StepA, StepAThreshold, StepB, StepC, EstimatedSAR, Pth, ISEDSAR}, m)
}

func (c calculation) evaluate() {
	c.frequency()
	switch c.method {
	case StepA, EstimatedSAR:
		c.stepA()
	case StepAThreshold, StepB, StepC:
		c.judge(c.conducted(milliwatt), c.step(Limit, powerLimit, milliwatt, c.exclusionThreshold()))
	case Pth:
		c.judgeGreater(c.conducted(milliwatt), c.erp(milliwatt), c.pth())
		c.ratio()
	case ERPThreshold:
		c.erpThreshold()
	case OneMilliwatt:
		c.judge(c.powerFromField(), c.step(Limit, powerLimit, milliwatt, num(1)))
	case MPE, ISEDDensity:
		c.powerDensity()
	case SafeDistance:
		c.safeDistance()
	case ISEDSAR:
		c.judgeGreater(c.conducted(milliwatt), c.eirp(milliwatt), c.canadianTable())
	case ISEDEIRP:
		u := either(c.habits.Watts || c.habits.SI, watt, milliwatt)
		c.distance(cm)
		c.judge(c.eirp(u), c.step(Limit, powerLimit, u, rescaled(c.canadianCurve(0.0131), watt, u)))
	case EULowPower:
		c.judge(c.eirp(milliwatt), c.step(Limit, powerLimit, milliwatt, num(20)))
	case EUField:
		c.electricField()
	}
}

func (c calculation) judge(value, limit *figure) {
	c.row.judged, c.row.limit = value, limit
	c.claim(value, limit)
}

func (c calculation) judgeGreater(conducted, radiated *figure, threshold expr) {
	c.judge(c.greater(conducted, radiated), c.step(Limit, powerLimit, milliwatt, threshold))
	c.claim(conducted, c.row.limit)
	c.claim(radiated, c.row.limit)
}

func (c calculation) ratio() {
	if !c.habits.Ratios && !c.facts.Simultaneous {
		return
	}
	u := either(c.habits.Percent, percent, plain)
	share := c.step(Result, ratio, u, rescaled(div(c.row.judged.operand(), c.row.limit.operand()), plain, u))
	c.claim(share, &figure{printed: number{value: 1}})
	c.row.term = share
}

func (c calculation) numericThreshold() expr { return num(either(c.facts.Extremity, 7.5, 3)) }

func (c calculation) stepA() {
	p := c.conducted(milliwatt)
	// A lab that would have to round to 0 mW keeps the decimals instead, on every row.
	prescribed := c.habits.Rounding == ByRegulation && c.method == StepA && !slices.ContainsFunc(c.facts.Radios,
		func(r Radio) bool { return r.TargetDBm < 0 || r.DutyPercent > 0 })
	if prescribed {
		p = c.optional(c.printWith(c.step(Conversion, roundedPower, milliwatt, whole(p.operand())), precision{}))
	}
	value := c.step(Result, exclusion, plain, mul(div(p.operand(), c.distance(mm).operand()), root(c.frequency().in(gigahertz))))
	if prescribed {
		c.printWith(value, precision{decimals: 1, significant: 1})
	}
	c.judge(value, c.printWith(c.step(Limit, exclusionMax, plain, c.numericThreshold()), precision{decimals: 1}))
	if c.method == EstimatedSAR {
		c.row.term = c.step(Result, estimate, wPerKg, div(value.operand(), num(either(c.facts.Extremity, 18.75, 7.5))))
	}
}

// exclusionThreshold is the power that KDB 447498 D01 4.3.1 allows, in mW.
func (c calculation) exclusionThreshold() expr {
	f, d := c.frequency(), c.distance(mm).operand()
	allowed := func(away, ghz expr) expr { return div(mul(c.numericThreshold(), away), root(ghz)) }
	switch c.method {
	case StepB:
		slope := either(c.megahertz() > 1500, num(10), div(f.in(megahertz), num(150)))
		return add(allowed(num(50), f.in(gigahertz)), mul(sub(d, num(50)), slope))
	case StepC:
		base := either(c.habits.Shortcuts, num(474), allowed(num(50), num(0.1)))
		return div(mul(base, add(num(1), log(div(num(100), f.in(megahertz))))), num(2))
	default:
		return allowed(d, f.in(gigahertz))
	}
}

// pth is the threshold of 47 CFR 1.1307(b)(3)(i)(B), in mW.
func (c calculation) pth() expr {
	f, d := c.frequency().in(gigahertz), c.distance(either(c.habits.Linear, cm, mm)).in(cm)
	at20cm := either(c.megahertz() >= 1500, num(3060), mul(num(2040), f))
	if c.facts.DistanceMM >= 200 {
		return at20cm
	}
	return mul(at20cm, pow(div(d, num(20)), log(div(mul(at20cm, root(f)), num(60)))))
}

func (c calculation) erpThreshold() {
	u := either(c.habits.Watts, watt, milliwatt)
	radiated := c.erp(u)
	r2 := square(c.distance(either(c.habits.Linear, metre, cm)).in(metre))
	threshold := either(c.megahertz() >= 1500, mul(num(19.2), r2), mul(num(0.0128), r2, c.frequency().operand()))
	c.judge(radiated, c.step(Limit, powerLimit, u, rescaled(threshold, watt, u)))
	c.ratio()
}

// mpeLimit is the limit of 47 CFR 1.1310 from 300 MHz up, in mW/cm².
func (c calculation) mpeLimit() expr {
	if c.megahertz() >= 1500 {
		return num(either(c.facts.Occupational, 5., 1))
	}
	return div(c.frequency().operand(), num(either(c.facts.Occupational, 300., 1500)))
}

func (c calculation) canadianCurve(factor float64) expr {
	return mul(num(factor), pow(c.frequency().operand(), num(0.6834)))
}

func (c calculation) powerDensity() {
	u, power, length := mWPerCm2, milliwatt, cm
	if c.habits.SI || c.method == ISEDDensity {
		u, power, length = wPerM2, watt, metre
	}
	radiated := c.radiated(either(c.habits.Watts, power, milliwatt), power)
	r := c.distance(either(c.habits.SI, metre, cm)).in(length)
	formula := div(radiated, mul(num(4), pi(), square(r)))
	if c.habits.Shortcuts {
		formula = either(c.habits.Linear, div(radiated, mul(num(4), num(3.14), square(r))), div(mul(num(30), radiated), mul(num(377), square(r))))
	}
	value := c.step(Result, density, u, formula)
	limit := either(c.method == MPE, rescaled(c.mpeLimit(), mWPerCm2, u), c.canadianCurve(0.02619))
	c.judge(value, c.step(Limit, densityLimit, u, limit))
	c.ratio()
	if c.habits.Margins && c.row.term == nil {
		c.claim(&figure{}, c.step(Result, margin, dB, mul(num(10), log(div(c.row.limit.operand(), value.operand())))))
	}
}

func (c calculation) safeDistance() {
	radiated := c.radiated(milliwatt, milliwatt)
	limit := c.step(Limit, densityLimit, mWPerCm2, c.mpeLimit())
	c.judge(c.step(Result, safeDistance, cm, root(div(radiated, mul(num(4), pi(), limit.operand())))), c.distance(cm))
}

func (c calculation) electricField() {
	radiated := c.radiated(either(c.habits.Watts, watt, milliwatt), watt)
	r := c.distance(either(c.habits.Linear, metre, cm)).in(metre)
	value := c.step(Result, electricField, vPerM, div(root(mul(num(30), radiated)), r))
	limit := either(c.megahertz() >= 2000, num(61), mul(num(1.375), root(c.frequency().operand())))
	c.judge(value, c.step(Limit, fieldLimit, vPerM, limit))
}

// canadianRow is a row of RSS-102 Issue 5 Table 1: mW at 5, 10, 15, 20 and 25 mm.
type canadianRow struct {
	mhz        float64
	milliwatts [5]float64
}

func canadianRows() []canadianRow {
	return []canadianRow{
		{450, [5]float64{52, 70, 88, 106, 123}},
		{835, [5]float64{17, 30, 42, 55, 67}},
		{1900, [5]float64{7, 10, 18, 34, 60}},
		{2450, [5]float64{4, 7, 15, 30, 52}},
		{3500, [5]float64{2, 6, 16, 32, 55}},
		{5800, [5]float64{1, 6, 15, 27, 41}},
	}
}

// canadianTable interpolates between the table's frequencies.
func (c calculation) canadianTable() expr {
	return expr{op: opLookUp, args: []expr{c.frequency().in(megahertz), c.distance(mm).operand()}, table: func(x []float64) float64 {
		rows, column := canadianRows(), int(x[1]/5)-1
		i := slices.IndexFunc(rows, func(r canadianRow) bool { return r.mhz >= x[0] })
		below, above := rows[i-1], rows[i]
		along := (x[0] - below.mhz) / (above.mhz - below.mhz)
		return below.milliwatts[column]*(1-along) + above.milliwatts[column]*along
	}}
}
