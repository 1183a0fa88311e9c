package rules

import (
	"errors"
	"fmt"
)

var errAboveSAR = errors.New("applies up to 6 GHz")

func evaluateExclusion(s Source) (Evaluation, error) {
	step := ExclusionStep(s.Frequency, s.Distance)
	var e Evaluation
	switch {
	case s.Frequency > maxSARFrequency:
		return e, errAboveSAR
	case step == NoStep:
		return e, errors.New("under 100 MHz, applies only closer than 20 cm")
	case step == StepA:
		e = evaluateStepA(s)
	default:
		threshold, _ := ExclusionThreshold(s.Frequency, s.Distance, s.Mass)
		e = compare("", s.AveragePower(), thresholdFormula(s, step), threshold, "mW")
	}
	e.Citation = "KDB 447498 D01 v06, 4.3.1 " + string(step)
	return e, nil
}

func evaluateStepA(s Source) Evaluation {
	p, d := s.AveragePower(), max(s.Distance, MinDistance)
	unrounded := ExclusionValue(p, d, s.Frequency)
	e := Evaluation{Limit: ExclusionLimit(s.Mass)}
	e.Value, _ = RoundedExclusionValue(p, d, s.Frequency)
	e.Passes = e.Value <= e.Limit
	e.Margin = Margin(unrounded, e.Limit)
	if e.Passes != (e.Margin >= 0) {
		e.Margin = Margin(e.Value, e.Limit)
	}
	e.Working = fmt.Sprintf("%s mW / %s mm × √%s = %.1f %s %.1f with the prescribed rounding (unrounded: %s from %s mW)",
		given(roundHalfUp(p)), given(roundHalfUp(d)), given(s.Frequency.GHz()),
		e.Value, relation(e.Passes), e.Limit, figure(unrounded), figure(p))
	return e
}

// thresholdFormula shows the threshold of step b) or c).
func thresholdFormula(s Source, step Step) string {
	f := max(s.Frequency, minStepAFrequency)
	text := fmt.Sprintf("%.1f × 50 / √%s", ExclusionLimit(s.Mass), given(f.GHz()))
	if s.Distance > StepADistance {
		text += fmt.Sprintf(" + (%s − 50) × %s", given(s.Distance), figure(stepBSlope(f)))
	} else {
		text += " / 2"
	}
	if step == StepC {
		text = fmt.Sprintf("(%s) × (1 + log(100 / %s))", text, given(s.Frequency))
	}
	return text + " = "
}

func evaluateSixtyOverF(s Source) (Evaluation, error) {
	threshold, ok := SixtyOverF(s.Frequency)
	if !ok {
		return Evaluation{}, errAboveSAR
	}
	text, power := greaterPower(s, "EIRP", s.EIRP())
	e := compare(text, power, "60 / "+given(s.Frequency.GHz())+" = ", threshold, "mW")
	e.Unconfirmed = s.Gain > 0 // that the EIRP counts
	return e, nil
}

func evaluateOneMilliwatt(s Source) (Evaluation, error) {
	return compare("", s.AveragePower(), "", BlanketExemption, "mW"), nil
}

func evaluatePth(s Source) (Evaluation, error) {
	d := max(s.Distance, MinDistance)
	threshold, ok := Pth(s.Frequency, d)
	if !ok {
		return Evaluation{}, errors.New("applies from 300 MHz to 6 GHz and up to 40 cm")
	}
	erp20, _ := ERP20(s.Frequency)
	x, _ := PthExponent(s.Frequency)
	formula := ""
	if d < MobileDistance {
		formula = fmt.Sprintf("%s × (%s cm / 20 cm)^%s = ", figure(erp20), given(d.Centimetres()), figure(x))
	}
	if s.Mass == Extremity {
		formula = scaledFormula(ExtremityFactor, formula, threshold)
		threshold *= ExtremityFactor
	}
	text, power := greaterPower(s, "ERP", ERP(s.EIRP()))
	e := compare(text, power, formula, threshold, "mW")
	e.Unconfirmed = s.Mass == Extremity || s.Distance < MinDistance
	return e, nil
}

// scaledFormula puts a factor before the formula of a limit, or before the limit if it has none.
func scaledFormula(factor float64, formula string, limit Milliwatts) string {
	if formula == "" {
		formula = figure(limit) + " = "
	}
	return given(factor) + " × " + formula
}

func evaluateERP(s Source) (Evaluation, error) {
	row, ok := erpThresholds.at(s.Frequency)
	if !ok {
		return Evaluation{}, errMPERange
	}
	if radius := NearFieldRadius(s.Frequency); s.Distance < radius {
		return Evaluation{}, fmt.Errorf("applies from λ/2π = %s mm outward", figure(radius))
	}
	threshold, _ := ERPThreshold(s.Frequency, s.Distance)
	formula := fmt.Sprintf("%s × (%s m)² W = ", row.term(s.Frequency), given(s.Distance.Metres()))
	return compare("ERP ", ERP(s.EIRP()), formula, threshold, "mW"), nil
}

var errMPERange = errors.New("applies from 0.3 MHz to 100 GHz")

func evaluateMPE(s Source) (Evaluation, error) {
	if err := requireMobile(s); err != nil {
		return Evaluation{}, err
	}
	e, ok := compareDensity(FCC, s)
	if !ok {
		return e, errMPERange
	}
	return e, nil
}

// requireMobile refuses a source that must be judged by SAR instead of its fields.
func requireMobile(s Source) error {
	switch {
	case s.Distance < MobileDistance && s.Frequency <= maxSARFrequency:
		return errors.New("applies from 20 cm outward; closer than that, SAR applies up to 6 GHz")
	case s.Distance == 0:
		return errors.New("needs a distance above zero")
	default:
		return nil
	}
}

// compareDensity judges the far-field density, in the unit that the regime publishes.
func compareDensity(r Regime, s Source) (Evaluation, bool) {
	f, eirp := s.Frequency, s.EIRP()
	row, ok := levelsFor(r, s.Tier).density.at(f)
	if !ok {
		return Evaluation{}, false
	}
	density := PowerDensity(eirp, s.Distance)
	if r == FCC {
		text := fmt.Sprintf("%s mW / (4π × (%s cm)²) = ", figure(eirp), given(s.Distance.Centimetres()))
		return compare(text, float64(density), row.formula(f), row.value(f), "mW/cm²"), true
	}
	text := fmt.Sprintf("%s W / (4π × (%s m)²) = ", figure(eirp.Watts()), given(s.Distance.Metres()))
	return compare(text, density.WattsPerM2(), row.formula(f), row.value(f), "W/m²"), true
}

// evaluateEstimatedSAR stands in for a measurement, which primary inputs cannot replace.
func evaluateEstimatedSAR(s Source) (Evaluation, error) {
	if s.Frequency < minSARFrequency || s.Frequency > maxSARFrequency || s.Distance >= MobileDistance {
		return Evaluation{}, errors.New("applies from 100 kHz to 6 GHz and closer than 20 cm")
	}
	if exclusion, err := evaluateExclusion(s); err != nil || !exclusion.Passes {
		return Evaluation{}, errors.New("SAR must be measured: it may be estimated only where the SAR test exclusion is met")
	}
	p, text := s.AveragePower(), "estimated SAR "
	if s.Distance <= StepADistance {
		text += fmt.Sprintf("%s mW / %s mm × √%s / %s = ", figure(p), given(max(s.Distance, MinDistance)),
			given(s.Frequency.GHz()), given(EstimatedSARDivisor(s.Mass)))
	}
	return compare(text, EstimatedSAR(p, s.Distance, s.Frequency, s.Mass), "", SARLimit(FCC, s.Tier, s.Mass), "W/kg"), nil
}
