package rules

import "math"

// SARLimit returns the limit on peak spatial SAR (47 CFR 1.1310(b) and (c), RSS-102,
// 1999/519/EC; for workers in the EU, EN 62479 Annex A).
func SARLimit(r Regime, t Tier, m Mass) WattsPerKg {
	limit := WattsPerKg(1.6)
	switch {
	case m == Extremity:
		limit = 4
	case r == EU:
		limit = 2
	}
	return limit * WattsPerKg(t.factor())
}

// WholeBodySARLimit returns the limit on SAR averaged over the whole body.
func WholeBodySARLimit(t Tier) WattsPerKg { return WattsPerKg(0.08 * t.factor()) }

// factor is how much more SAR the tier allows than the general one.
func (t Tier) factor() float64 {
	if t == Occupational {
		return 5
	}
	return 1
}

// EstimatedSAR returns the SAR assumed for a source that needs no test, when it transmits
// with others (KDB 447498 D01 v06, 4.3.2 b): (P/d)·√f(GHz)/x with the 5 mm floor, and a
// fixed value beyond 50 mm.
func EstimatedSAR(p Milliwatts, d Millimetres, f Megahertz, m Mass) WattsPerKg {
	switch {
	case d <= StepADistance:
		return WattsPerKg(ExclusionValue(p, max(d, MinDistance), f) / EstimatedSARDivisor(m))
	case m == Extremity:
		return 1
	default:
		return 0.4
	}
}

// EstimatedSARDivisor returns x in EstimatedSAR: 7.5, or 18.75 for extremities.
func EstimatedSARDivisor(m Mass) float64 {
	if m == Extremity {
		return 18.75
	}
	return 7.5
}

// TuneUpFactor returns the factor that scales SAR from the power in the test to the
// tune-up maximum. It is never below 1.
func TuneUpFactor(tested, tuneUp DBm) float64 { return max(1, DB(tuneUp-tested).Ratio()) }

// ReportedSAR scales a measured SAR to the tune-up maximum and by dutyFactor, which is the
// highest duty cycle in use over that in the test.
func ReportedSAR(measured WattsPerKg, tested, tuneUp DBm, dutyFactor float64) WattsPerKg {
	return measured * WattsPerKg(TuneUpFactor(tested, tuneUp)*dutyFactor)
}

// SPLSR returns the SAR to peak location separation ratio, (SAR1 + SAR2)^1.5 / R
// (KDB 447498 D01 v06, 4.3.2 c).
func SPLSR(a, b WattsPerKg, separation Millimetres) float64 {
	return math.Pow(float64(a+b), 1.5) / float64(separation)
}

// SPLSRLimit returns the greatest SPLSR that needs no test of simultaneous transmission.
func SPLSRLimit(m Mass) Limit[float64] {
	if m == Extremity {
		return Limit[float64]{Value: 0.10, Unconfirmed: true}
	}
	return Limit[float64]{Value: 0.04}
}

// Pmax returns the low-power exclusion level of EN 62479 Annex A and EN 50663: the SAR
// limit times 10 g. It holds from 10 MHz to 300 GHz.
func Pmax(t Tier, m Mass) Milliwatts { return Milliwatts(SARLimit(EU, t, m) * 10) }
