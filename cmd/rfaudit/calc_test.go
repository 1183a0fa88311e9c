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

func TestCalcJSONAccountsForEveryMethodOfAPower(t *testing.T) {
	out, err := runCalc("--freq 900MHz --power 2W --gain -3dBi --duty 1/8 --distance 20cm --occupational --extremity --format json")
	if err != nil {
		t.Fatal(err)
	}
	var sheet calc.Sheet
	if err := json.Unmarshal([]byte(out), &sheet); err != nil {
		t.Fatal(err)
	}
	if got, want := len(sheet.Results)+len(sheet.NotApplicable), 13; got != want || sheet.Source.AveragePower != 250 {
		t.Errorf("got %d of %d methods, for %+v", got, want, sheet.Source)
	}
	for method, limit := range map[rules.Method]float64{rules.FCCMPE: 3, rules.EULowPower: 200} {
		if !slices.ContainsFunc(sheet.Results, func(r calc.Result) bool { return r.Method == method && float32(r.Limit) == float32(limit) }) {
			t.Errorf("%s lacks the limit %v:\n%s", method, limit, out)
		}
	}
}

func TestCalcShowsOnlyTheMethodsThatItHasNumbersFor(t *testing.T) {
	for flags, test := range map[string]struct{ want, unwanted string }{
		"--freq 2480MHz --power 4dBm --gain 2dBi --distance 5mm":                 {"SAR test exclusion: met", "needs"},
		"--freq 2437MHz --sar 1.5mW/g --scaling 1.2x":                            {"1.5 W/kg × 1.2 = 1.8 W/kg > 1.6 W/kg", "exemption"},
		"--freq 2437MHz --sar 1W/kg --scaling 3dB --format json":                 {`"scaling": 1.995`, "field"},
		"--freq 127.7kHz --e-field 120dBuV/m --h-field 1uT":                      {"0.7958 A/m ≤ 50 % of 1.63 = 0.815 A/m", "SAR"},
		"--freq 14.25GHz --power 4W --gain 43dBi --diameter 1.2m --distance 10m": {"Dish antenna: met", "Measured"},
	} {
		if out, err := runCalc(flags); err != nil || !strings.Contains(out, test.want) || strings.Contains(out, test.unwanted) {
			t.Errorf("%s: got %v, want %q without %q in:\n%s", flags, err, test.want, test.unwanted, out)
		}
	}
}

func TestCalcNamesWhatIsWrong(t *testing.T) {
	for flags, want := range map[string]string{
		"--freq 2480MHz --power 4dBm --distance 5mm":                `"gain" not set`,
		"--freq 2480 --power 4dBm --gain 2dBi --distance 5mm":       `"--freq" flag: the unit is missing`,
		"--freq 2480MHz --power 4dBm --gain 9999dBi --distance 5mm": "the gain is out of range",
		"--freq 2480MHz":                        `"power", "gain", "distance" not set`,
		"--freq 2480MHz --sar 1W/kg --duty 50%": `"power", "gain", "distance" not set`,
		"--freq 2480MHz --scaling 1.2x":         `"sar" not set`,
		"--freq 2480MHz --sar 0W/kg":            "must be above zero",
		"--freq 2480MHz --h-field 1V/m":         "one of A/m",
	} {
		if out, err := runCalc(flags); out != "" || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %q, %v, want an error with %q", flags, out, err, want)
		}
	}
}
