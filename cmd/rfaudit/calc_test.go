package main

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"rfaudit/cmd/rfaudit/internal/calc"
	"rfaudit/rules"
)

func runCalc(flags string) (string, error) {
	var out strings.Builder
	root := newRootCommand()
	root.SetOut(&out)
	root.SetArgs(strings.Fields("calc " + flags))
	err := root.Execute()
	return out.String(), err
}

func TestCalcShowsWorkingAndRefusals(t *testing.T) {
	out, err := runCalc("--freq 2480MHz --power 4dBm --gain 2dBi --distance 5mm")
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"EIRP 3.981 mW (6.00 dBm), ERP 2.427 mW (3.85 dBm)",
		"FCC SAR test exclusion: met, margin +5.79 dB   (KDB 447498 D01 v06, 4.3.1 a)\n  3 mW / 5 mm × √2.48 = 0.9 ≤ 3.0",
		"ISED SAR exemption, Issue 6: not met, margin -1.27 dB, unconfirmed",
		"FCC MPE-based exemption           applies from λ/2π = 19.24 mm outward",
	} {
		if !strings.Contains(out, want) {
			t.Errorf("the output lacks %q:\n%s", want, out)
		}
	}
}

func TestCalcJSONAccountsForEveryMethod(t *testing.T) {
	out, err := runCalc("--freq 900MHz --power 2W --gain -3dBi --duty 1/8 --distance 20cm --occupational --extremity --format json")
	if err != nil {
		t.Fatal(err)
	}
	var sheet calc.Sheet
	if err := json.Unmarshal([]byte(out), &sheet); err != nil {
		t.Fatal(err)
	}
	if got, want := len(sheet.Results)+len(sheet.NotApplicable), len(rules.Methods()); got != want || sheet.Source.AveragePower != 250 {
		t.Errorf("got %d of %d methods, for %+v", got, want, sheet.Source)
	}
	for method, limit := range map[rules.Method]float64{rules.FCCMPE: 3, rules.EULowPower: 200} {
		if !slices.ContainsFunc(sheet.Results, func(r calc.Result) bool { return r.Method == method && float32(r.Limit) == float32(limit) }) {
			t.Errorf("%s lacks the limit %v:\n%s", method, limit, out)
		}
	}
}

func TestCalcNamesWhatIsWrong(t *testing.T) {
	for flags, want := range map[string]string{
		"--freq 2480MHz --power 4dBm --distance 5mm":                `"gain" not set`,
		"--freq 2480 --power 4dBm --gain 2dBi --distance 5mm":       `"--freq" flag: the unit is missing`,
		"--freq 2480MHz --power 4dBm --gain 9999dBi --distance 5mm": "the gain is out of range",
	} {
		if out, err := runCalc(flags); out != "" || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %q, %v, want an error with %q", flags, out, err, want)
		}
	}
}
