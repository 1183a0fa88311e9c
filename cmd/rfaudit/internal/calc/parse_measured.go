package calc

import (
	"errors"
	"math"

	"rfaudit/rules"
)

// ampsPerMicrotesla is H in A/m for a flux density of 1 µT in air.
const ampsPerMicrotesla = 10 / (4 * math.Pi)

// ParseDiameter reads the diameter of a dish, such as "1.2m".
func ParseDiameter(text string) (rules.Millimetres, error) { return aboveZero(ParseDistance(text)) }

// ParseSAR reads a SAR such as "1.12W/kg".
func ParseSAR(text string) (rules.WattsPerKg, error) {
	sar, err := parse(text, []unit{{"W/kg", times(1)}, {"mW/g", times(1)}, {"mW/kg", times(1e-3)}})
	return aboveZero(rules.WattsPerKg(sar), err)
}

// ParseScaling reads a factor such as "1.15x" or "0.6dB".
func ParseScaling(text string) (float64, error) {
	return aboveZero(parse(text, []unit{{"x", times(1)}, {"dB", func(x float64) float64 { return rules.DB(x).Ratio() }}}))
}

// ParseElectricField reads a field such as "4.2V/m" or "96dBuV/m".
func ParseElectricField(text string) (rules.VoltsPerMetre, error) {
	level := func(x float64) float64 { return float64(rules.DBuVPerMetre(x).VoltsPerMetre()) }
	e, err := parse(text, []unit{{"V/m", times(1)}, {"mV/m", times(1e-3)}, {"dBuV/m", level}})
	return aboveZero(rules.VoltsPerMetre(e), err)
}

// ParseMagneticField reads a field such as "0.25A/m", or a flux density such as "0.31uT".
func ParseMagneticField(text string) (rules.AmpsPerMetre, error) {
	h, err := parse(text, []unit{
		{"A/m", times(1)}, {"mA/m", times(1e-3)},
		{"uT", times(ampsPerMicrotesla)}, {"nT", times(ampsPerMicrotesla / 1000)}, {"mG", times(ampsPerMicrotesla / 10)},
	})
	return aboveZero(rules.AmpsPerMetre(h), err)
}

// aboveZero refuses a zero as well, which package rules takes for a number that was not given.
func aboveZero[T ~float64](x T, err error) (T, error) {
	if err == nil && x <= 0 {
		err = errors.New("the value must be above zero")
	}
	return x, err
}
