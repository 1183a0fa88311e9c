package rules

import "math"

// The distances at which the rules change.
const (
	// MinDistance replaces any smaller separation in the SAR test exclusion.
	MinDistance Millimetres = 5
	// StepADistance is the greatest separation for step a) of the SAR test exclusion.
	StepADistance Millimetres = 50
	// MobileDistance is the separation from which a device is mobile, and judged by its
	// fields instead of SAR (47 CFR 2.1091(b)).
	MobileDistance Millimetres = 200
)

const (
	minSARFrequency   Megahertz = 0.1
	minStepAFrequency Megahertz = 100
	maxSARFrequency   Megahertz = 6000
)

// ExclusionLimit returns the greatest exclusion value that needs no SAR test: 3.0, or 7.5
// for extremities (KDB 447498 D01 v06, 4.3.1 a).
func ExclusionLimit(m Mass) float64 {
	if m == Extremity {
		return 7.5
	}
	return 3
}

// ExclusionValue returns (P/d)·√f(GHz) as it stands: no rounding, floor or check of range.
func ExclusionValue(p Milliwatts, d Millimetres, f Megahertz) float64 {
	return float64(p) / float64(d) * math.Sqrt(f.GHz())
}

// RoundedExclusionValue returns the exclusion value as step a) prescribes it: from whole mW
// and whole mm, at least 5 mm, and to one decimal. Halves round up.
// It holds from 100 MHz to 6 GHz and up to 50 mm.
func RoundedExclusionValue(p Milliwatts, d Millimetres, f Megahertz) (float64, bool) {
	if ExclusionStep(f, d) != StepA {
		return 0, false
	}
	value := ExclusionValue(roundHalfUp(p), roundHalfUp(max(d, MinDistance)), f)
	return roundHalfUp(value*10) / 10, true
}

// slack absorbs the error of binary fractions, so that a tie in decimal is one here too.
const slack = 1e-9

func roundHalfUp[T ~float64](x T) T { return T(math.Floor(float64(x) + 0.5 + slack)) }

// Step is a clause of KDB 447498 D01 v06, 4.3.1.
type Step string

// The steps of the SAR test exclusion.
const (
	NoStep Step = ""
	StepA  Step = "a" // 100 MHz to 6 GHz, up to 50 mm
	StepB  Step = "b" // 100 MHz to 6 GHz, beyond 50 mm
	StepC  Step = "c" // under 100 MHz, under 200 mm
)

// ExclusionStep returns the step that covers a frequency and distance.
func ExclusionStep(f Megahertz, d Millimetres) Step {
	switch {
	case !(f > 0 && f <= maxSARFrequency && d >= 0):
		return NoStep
	case f >= minStepAFrequency && d <= StepADistance:
		return StepA
	case f >= minStepAFrequency:
		return StepB
	case d < MobileDistance:
		return StepC
	default:
		return NoStep
	}
}

// ExclusionThreshold returns the greatest power that needs no SAR test, by the step that
// applies, with the 5 mm floor. Appendix A is this value to the nearest mW.
func ExclusionThreshold(f Megahertz, d Millimetres, m Mass) (Milliwatts, bool) {
	return exclusionThreshold(f, d, m, func(p Milliwatts) Milliwatts { return p })
}

// TabulatedExclusionThreshold is ExclusionThreshold as the appendices appear to work it:
// the step a) threshold goes to whole mW (474 for 474.3) before steps b) and c) build on it.
func TabulatedExclusionThreshold(f Megahertz, d Millimetres, m Mass) (Milliwatts, bool) {
	return exclusionThreshold(f, d, m, roundHalfUp[Milliwatts])
}

func exclusionThreshold(f Megahertz, d Millimetres, m Mass, round func(Milliwatts) Milliwatts) (Milliwatts, bool) {
	switch ExclusionStep(f, d) {
	case StepA:
		return round(stepAThreshold(f, max(d, MinDistance), m)), true
	case StepB:
		return round(stepAThreshold(f, StepADistance, m)) + stepBAllowance(f, d), true
	case StepC:
		base := round(stepAThreshold(minStepAFrequency, StepADistance, m))
		factor := Milliwatts(1 + math.Log10(float64(minStepAFrequency/f)))
		if d <= StepADistance {
			return base / 2 * factor, true
		}
		return (base + stepBAllowance(minStepAFrequency, d)) * factor, true
	default:
		return 0, false
	}
}

func stepAThreshold(f Megahertz, d Millimetres, m Mass) Milliwatts {
	return Milliwatts(ExclusionLimit(m) * float64(d) / math.Sqrt(f.GHz()))
}

func stepBAllowance(f Megahertz, d Millimetres) Milliwatts {
	return Milliwatts(float64(d-StepADistance) * stepBSlope(f))
}

// stepBSlope is the power in mW that each mm beyond 50 mm adds.
func stepBSlope(f Megahertz) float64 { return float64(min(f, 1500)) / 150 }

// SixtyOverF returns 60/f(GHz) mW, the SAR test threshold before KDB 447498 D01 v05.
// It holds up to 6 GHz.
func SixtyOverF(f Megahertz) (Milliwatts, bool) {
	if !(f > 0 && f <= maxSARFrequency) {
		return 0, false
	}
	return Milliwatts(60 / f.GHz()), true
}
