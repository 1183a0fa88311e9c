package calc

import (
	"math"
	"strings"
	"testing"
)

// checkParser tries texts that give a number, and texts whose error holds some words.
func checkParser[T ~float64](t *testing.T, parse func(string) (T, error), good map[string]float64, bad map[string]string) {
	t.Helper()
	for text, want := range good {
		if got, err := parse(text); err != nil || !(math.Abs(float64(got)-want) <= 1e-4*math.Abs(want)) {
			t.Errorf("%q: got %v, %v, want %v", text, got, err, want)
		}
	}
	for text, want := range bad {
		if got, err := parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v, want an error with %q", text, got, err, want)
		}
	}
}

func TestParseFrequency(t *testing.T) {
	checkParser(t, ParseFrequency, map[string]float64{
		"2480MHz": 2480, " 2.48 Ghz": 2480, "2,48GHz": 2480, "0,125 MHz": 0.125, "125khz": 0.125, "2.4e9Hz": 2400,
		"2\u00a0480 ㎒": 2480, "２４８０ＭＨｚ": 2480, "2,483.5MHz": 2483.5, "2483,500MHz": 2483.5,
	}, map[string]string{
		"2480": "unit is missing", "2480mW": "one of MHz, GHz", "": "one number", "NaN MHz": "one number",
		"2402-2480MHz": "one number", "2,480GHz": "write 2480 or 2.480", "0MHz": "above zero", "1e999MHz": "out of range",
	})
}

func TestParsePower(t *testing.T) {
	checkParser(t, ParsePower, map[string]float64{
		"4dBm": 2.5119, "−10 dbm": 0.1, "+0dBm": 1, "3dBW": 1995.26, "2.5mw": 2.5, ".5W": 500, "1kW": 1e6, "25µW": 0.025,
	}, map[string]string{
		"4": "unit is missing", "4dB": "one of dBm", "-1mW": "above zero", "9999dBm": "out of range", "8±1dBm": "one number",
	})
}

func TestParseGain(t *testing.T) {
	checkParser(t, ParseGain, map[string]float64{"2dBi": 2, "-1,5 dB": -1.5, "0dBd": 2.15, "2×": 3.0103},
		map[string]string{"2": "unit is missing", "0x": "out of range", "-1x": "out of range"})
}

func TestParseDistance(t *testing.T) {
	checkParser(t, ParseDistance, map[string]float64{"0mm": 0, "20 cm": 200, "0,2m": 200, "8in": 203.2, "1 ft": 304.8},
		map[string]string{"5": "unit is missing", "-5mm": "negative"})
}

func TestParseDuty(t *testing.T) {
	checkParser(t, ParseDuty, map[string]float64{"100%": 1, "12,5 %": 0.125, "1/8": 0.125, "-3.0103dB": 0.5},
		map[string]string{"0.5": "unit is missing", "0%": "above 0", "101%": "at most", "0/0": "above 0", "1/x": "two numbers"})
}
