package rules

import (
	"errors"
	"strings"
)

func evaluateIssue5(s Source) (Evaluation, error) { return evaluateSARExemption(Issue5, s) }

func evaluateIssue6(s Source) (Evaluation, error) { return evaluateSARExemption(Issue6, s) }

func evaluateSARExemption(issue Issue, s Source) (Evaluation, error) {
	limit, ok := issue.Interpolate(s.Frequency, s.Distance)
	if !ok {
		return Evaluation{}, errors.New("applies up to 6 GHz and up to 20 cm")
	}
	factor, formula := s.Tier.factor(), ""
	if s.Mass == Extremity {
		factor *= ExtremityFactor
	}
	if factor != 1 {
		formula = scaledFormula(factor, "", limit.Value)
	}
	text, power := greaterPower(s, "e.i.r.p.", s.EIRP())
	e := compare(text, power, formula, limit.Value*Milliwatts(factor), "mW")
	e.Working += interpolationNote(issue.Neighbours(s.Frequency, s.Distance))
	e.Unconfirmed = limit.Unconfirmed || factor != 1
	return e, nil
}

func interpolationNote(cells []Cell) string {
	if len(cells) < 2 {
		return ""
	}
	values := make([]string, len(cells))
	for i, c := range cells {
		values[i] = given(c.Value)
	}
	last := len(values) - 1
	return " (interpolated between " + strings.Join(values[:last], ", ") + " and " + values[last] + " mW)"
}

// The clause says "greater than 20 cm", but devices declared for 20 cm are filed under it.
func evaluateEIRPExemption(s Source) (Evaluation, error) {
	if s.Distance < MobileDistance {
		return Evaluation{}, errors.New("applies from 20 cm outward")
	}
	row, _ := eirpExemptions.at(s.Frequency)
	return compare("e.i.r.p. ", s.EIRP().Watts(), row.formula(s.Frequency), row.value(s.Frequency), "W"), nil
}

func evaluateISEDLevel(s Source) (Evaluation, error) {
	if err := requireMobile(s); err != nil {
		return Evaluation{}, err
	}
	e, ok := compareDensity(ISED, s)
	if !ok {
		return e, errDensityRange
	}
	return e, nil
}

var errDensityRange = errors.New("power density is limited from 10 MHz to 300 GHz; below that, the fields must be measured")
