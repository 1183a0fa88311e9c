package calc

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"rfaudit/rules"
)

// A unit turns a number into the unit that package rules uses.
type unit struct {
	name    string
	convert func(float64) float64
}

func times(factor float64) func(float64) float64 {
	return func(x float64) float64 { return x * factor }
}

func plus(offset rules.DB) func(float64) float64 {
	return func(x float64) float64 { return x + float64(offset) }
}

func levelAbove(reference rules.DBm) func(float64) float64 {
	return func(x float64) float64 { return float64((reference + rules.DBm(x)).Milliwatts()) }
}

// ParseFrequency reads a frequency such as "2480MHz" or "2,48 GHz".
func ParseFrequency(text string) (rules.Megahertz, error) {
	f, err := parse(text, []unit{{"MHz", times(1)}, {"GHz", times(1e3)}, {"kHz", times(1e-3)}, {"Hz", times(1e-6)}})
	if err == nil && f <= 0 {
		err = errors.New("a frequency must be above zero")
	}
	return rules.Megahertz(f), err
}

// ParsePower reads a power such as "4dBm" or "2.5 mW".
func ParsePower(text string) (rules.Milliwatts, error) {
	p, err := parse(text, []unit{
		{"dBm", levelAbove(0)}, {"dBW", levelAbove(30)},
		{"mW", times(1)}, {"W", times(1e3)}, {"kW", times(1e6)}, {"uW", times(1e-3)}, {"nW", times(1e-6)},
	})
	if err == nil && p <= 0 {
		err = errors.New("a power must be above zero, unless it is in dBm or dBW")
	}
	return rules.Milliwatts(p), err
}

// ParseGain reads an antenna gain such as "2dBi", "0 dBd" or, numeric, "1.58x".
func ParseGain(text string) (rules.DB, error) {
	numeric := func(x float64) float64 { return float64(rules.Decibels(x)) }
	g, err := parse(text, []unit{{"dBi", plus(0)}, {"dBd", plus(rules.DipoleGain)}, {"dB", plus(0)}, {"x", numeric}})
	return rules.DB(g), err
}

// ParseDistance reads a distance such as "5mm" or "8 in".
func ParseDistance(text string) (rules.Millimetres, error) {
	d, err := parse(text, []unit{
		{"mm", times(1)}, {"cm", times(10)}, {"m", times(1e3)},
		{"in", times(25.4)}, {"inch", times(25.4)}, {"inches", times(25.4)}, {"ft", times(304.8)},
	})
	if err == nil && d < 0 {
		err = errors.New("a distance cannot be negative")
	}
	return rules.Millimetres(d), err
}

// ParseDuty reads a duty cycle such as "12.5%", "1/8" or "-9.03dB", and returns it as a share of 1.
func ParseDuty(text string) (float64, error) {
	duty, err := parseShare(text)
	if err == nil && !(duty > 0 && duty <= 1) {
		err = errors.New("a duty cycle must be above 0 % and at most 100 %")
	}
	return duty, err
}

func parseShare(text string) (float64, error) {
	if part, whole, isFraction := strings.Cut(tidy(text), "/"); isFraction {
		a, errA := parseNumber(part)
		b, errB := parseNumber(whole)
		if errA != nil || errB != nil {
			return 0, errors.New("write a fraction as two numbers, such as 1/8")
		}
		return a / b, nil
	}
	return parse(text, []unit{
		{"%", func(x float64) float64 { return x / 100 }},
		{"dB", func(x float64) float64 { return rules.DB(x).Ratio() }},
	})
}

// parse reads a number and one of units. The unit's case is ignored, as reports ignore it.
func parse(text string, units []unit) (float64, error) {
	text = tidy(text)
	end := strings.LastIndexAny(text, "0123456789.,") + 1
	x, err := parseNumber(text[:end])
	if err != nil {
		return 0, err
	}
	names := make([]string, len(units))
	for i, u := range units {
		names[i] = u.name
		if !strings.EqualFold(text[end:], u.name) {
			continue
		}
		if x = u.convert(x); math.IsNaN(x) || math.IsInf(x, 0) {
			return 0, errors.New("the number is out of range")
		}
		return x, nil
	}
	if end == len(text) {
		return 0, fmt.Errorf("the unit is missing; put one of %s right after the number, without a space", strings.Join(names, ", "))
	}
	return 0, fmt.Errorf("the unit must be one of %s", strings.Join(names, ", "))
}

// tidy undoes what pasting from a report brings: spaces, full-width forms, "㎒" and "−".
func tidy(text string) string {
	text = strings.Join(strings.Fields(norm.NFKC.String(text)), "")
	return strings.NewReplacer("−", "-", "–", "-", "μ", "u", "×", "x").Replace(text)
}

func parseNumber(text string) (float64, error) {
	if whole, decimals, _ := strings.Cut(text, ","); mayGroupThousands(whole, decimals) {
		return 0, fmt.Errorf("%s is ambiguous; write %s%s or %[2]s.%[3]s", text, whole, decimals)
	}
	if comma := strings.LastIndex(text, ","); comma >= 0 && strings.Index(text, ".") == comma+len(",000") {
		text = strings.ReplaceAll(text, ",", "") // 2,483.5
	}
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if errors.Is(err, strconv.ErrRange) {
		return 0, errors.New("the number is out of range")
	}
	if err != nil {
		return 0, errors.New("give one number and its unit")
	}
	return x, nil
}

// mayGroupThousands tells whether a comma between these digits could also be that of "2,480".
func mayGroupThousands(whole, decimals string) bool {
	n, err := strconv.Atoi(whole)
	return err == nil && n > 0 && n < 1000 && len(decimals) == 3 && strings.Trim(decimals, "0123456789") == ""
}
