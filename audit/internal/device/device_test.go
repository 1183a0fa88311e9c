package device_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"rfaudit/audit/internal/device"
	"rfaudit/audit/internal/weigh"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/evidence"
	"rfaudit/rules"
)

// assembled reads a report with the priors, which no fit changes.
func assembled(t *testing.T, text string) *ws.Sheet {
	t.Helper()
	d, err := extract.Read(t.Context(), []byte("RF exposure evaluation\n\n"+text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	s := ws.New(extract.Find(d))
	w := weigh.New(s, evidence.Priors())
	w.Run(t.Context().Err)
	device.Assemble(s, w.Search, t.Context().Err)
	return s
}

func table(heading string, rows ...string) string {
	return "|" + heading + "|\n" + strings.Repeat("|-", strings.Count(heading, "|")+1) + "|\n|" + strings.Join(rows, "|\n|") + "|\n\n"
}

func isClose(got, want float64) bool { return math.Abs(got-want) <= 1e-3*want }

const (
	mpe       = "Power density is held to 47 CFR 1.1310.\n\n"
	exclusion = "SAR test exclusion under KDB 447498 D01 v06.\n\n"
	density   = "|Distance (cm)|Power density (mW/cm²)|Limit (mW/cm²)"
)

func TestAPowerIsTakenApart(t *testing.T) {
	for _, c := range []struct {
		name, heading, row string
		power, gain, duty  float64
		from               string
	}{
		{"gain", "Power (dBm)|Gain (dBi)", "20|3|20|0.03969", 100, 1.995, 1, "20"},
		{"through printed steps", "Power (dBm)|Power (mW)|Gain (dBi)|EIRP (mW)", "21|125.9|3|251.2|20|0.04997", 125.89, 1.995, 1, "21"},
		{"tolerance", "Target power (dBm)|Tolerance (dB)|Max tune-up power (dBm)|Gain (dBi)", "19.5|1.5|21.0|3|20|0.04997", 125.89, 1.995, 1, "19.5 1.5"},
		{"duty cycle", "Power (dBm)|Gain (dBi)|Duty cycle (%)", "27|3|25|20|0.04974", 501.19, 1.995, 0.25, "27"},
		{"cable loss", "Power (dBm)|Cable loss (dB)|Gain (dBi)|EIRP (dBm)", "23.4|1.2|6|28.2|20|0.13144", 218.78, 3.020, 1, "23.4"},
		{"only an EIRP", "EIRP (dBm)", "23|20|0.03969", 199.53, 1, 1, "23"},
		{"a wrong step is mended", "Power (dBm)|Power (mW)|Gain (dBi)", "21|12.589|3|20|0.004997", 125.89, 1.995, 1, "21"},
	} {
		t.Run(c.name, func(t *testing.T) {
			all := assembled(t, mpe+table("Mode|Frequency (MHz)|"+c.heading+density, "WLAN|2437|"+c.row+"|1.0")).Transmitters
			if len(all) != 1 {
				t.Fatalf("got %d transmitters", len(all))
			}
			got := all[0]
			var from []string
			for _, e := range got.Power.From {
				from = append(from, e.Printed)
			}
			if !isClose(got.Power.Value, c.power) || !isClose(cmp.Or(got.Gain.Value, 1), c.gain) || !isClose(cmp.Or(got.Duty.Value, 1), c.duty) || strings.Join(from, " ") != c.from {
				t.Errorf("got %g mW from %v, gain %g and duty %g; want %g mW from [%s], %g and %g", got.Power.Value, from, got.Gain.Value, got.Duty.Value, c.power, c.from, c.gain, c.duty)
			}
		})
	}
}

func TestEachTransmitterHasItsNameMethodAndPlace(t *testing.T) {
	const byEIRP = "Mode|Frequency (MHz)|EIRP (mW)"
	type want struct {
		name    string
		method  rules.Method
		mhz, mm float64
	}
	for _, c := range []struct {
		name, text string
		want       []want
	}{
		{"a row each", mpe + table(byEIRP+density, "WLAN|2437|316|25|0.04023|1.0", "LoRa|915|398|20|0.07918|0.61"),
			[]want{{"Wi-Fi 2.4 GHz", rules.FCCMPE, 2437, 250}, {"LoRa 915 MHz", rules.FCCMPE, 915, 200}}},
		{"the frequency from a table of bands", mpe + table("Radio|Frequency (MHz)", "LoRa|915", "WLAN|5180") + table("Radio|EIRP (mW)"+density, "WLAN|316|25|0.04023|1.0", "LoRa|398|20|0.07918|0.61"),
			[]want{{"Wi-Fi 5.2 GHz", rules.FCCMPE, 5180, 250}, {"LoRa 915 MHz", rules.FCCMPE, 915, 200}}},
		{"the frequency from the name", mpe + table("Mode|EIRP (mW)"+density, "BLE|12.6|20|0.002507|1.0"), []want{{"Bluetooth LE", rules.FCCMPE, 2480, 200}}},
		{"the regime that is cited", "Assessed under RSS-102 Issue 6.\n\n" + table(byEIRP+"|Distance (cm)|Power density (W/m²)|Limit (W/m²)", "WLAN|2450|316|25|0.4023|5.424"),
			[]want{{"Wi-Fi 2.4 GHz", rules.ISEDReferenceLevel, 2450, 250}}},
		{"an exclusion value", exclusion + table("Mode|Frequency (MHz)|Power (mW)|Distance (mm)|Exclusion value|Limit", "BLE|2480|6.31|10|0.994|3.0"),
			[]want{{"Bluetooth LE", rules.FCCSARExclusion, 2480, 10}}},
		{"a power, and not its threshold", "Exempt under 47 CFR 1.1307(b)(3)(i)(B).\n\n" + table("Mode|Frequency (MHz)|Distance (mm)|Power (mW)|Pth (mW)", "BLE|2480|5|1.58|2.717"),
			[]want{{"Bluetooth LE", rules.FCCPth, 2480, 5}}},
	} {
		var got []want
		for _, tx := range assembled(t, c.text).Transmitters {
			got = append(got, want{tx.Name, tx.Method, tx.Frequency.Value, tx.Distance.Value})
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestContradictions(t *testing.T) {
	const worked = "|Gain (dBi)" + density
	measured := mpe + table("Mode|Frequency (MHz)|Measured power (dBm)|Max tune-up power (dBm)"+worked, "WLAN|2437|%s|20.0|3|20|0.03969|1.0")
	declared := mpe + table("Mode|Max tune-up power (dBm)", "WLAN|%s") + table("Mode|Frequency (MHz)|Measured power (dBm)"+worked, "WLAN|2437|19.37|3|20|0.03433|1.0")
	target := mpe + table("Mode|Target power (dBm)", "WLAN|%s±1.5") + table("Mode|Frequency (MHz)|Max tune-up power (dBm)"+worked, "WLAN|2437|20.0|3|20|0.03969|1.0")
	described := mpe + "WLAN antenna gain: %s dBi\n\n" + table("Mode|Frequency (MHz)|Power (dBm)"+worked, "WLAN|2437|20.0|3|20|0.03969|1.0")
	for _, c := range []struct {
		name, text, agrees, disagrees string
		kind                          ws.ContradictionKind
		stated                        string
		// eirp is what the transmitter is then evaluated with, in dBm.
		eirp float64
	}{
		{"a maximum below a measured power", measured, "19.37", "20.63", ws.BelowMeasured, "20.0", 23.63},
		{"a result from less than the maximum", declared, "19.37", "21.0", ws.BelowDeclared, "0.03433", 24},
		{"a maximum below target and tolerance", target, "18.5", "19.5", ws.BelowTarget, "20.0", 24},
		{"a gain below the described one", described, "3.0", "5.5", ws.OtherGain, "3", 25.5},
	} {
		t.Run(c.name, func(t *testing.T) {
			if s := assembled(t, fmt.Sprintf(c.text, c.agrees)); len(s.Contradictions) > 0 {
				t.Errorf("with %s: got %+v", c.agrees, s.Contradictions)
			}
			s := assembled(t, fmt.Sprintf(c.text, c.disagrees))
			if len(s.Contradictions) != 1 || len(s.Transmitters) != 1 {
				t.Fatalf("got %d contradictions and %d transmitters", len(s.Contradictions), len(s.Transmitters))
			}
			if got := s.Contradictions[0]; got.Kind != c.kind || got.Stated.Printed != c.stated || got.Other.Printed != c.disagrees {
				t.Errorf("got kind %d between %s and %s", got.Kind, got.Stated.Printed, got.Other.Printed)
			}
			if tx := s.Transmitters[0]; !isClose(10*math.Log10(tx.Power.Value*tx.Gain.Value), c.eirp) {
				t.Errorf("got %g mW and a gain of %g, want %g dBm in all", tx.Power.Value, tx.Gain.Value, c.eirp)
			}
		})
	}
}

func TestCombinations(t *testing.T) {
	radios := mpe + table("Mode|Frequency (MHz)|EIRP (mW)"+density+"|MPE ratio",
		"WLAN|2437|316|20|0.06287|1.0|0.0629", "BLE|2480|12.6|20|0.002507|1.0|0.0025", "LoRa|915|398|20|0.07918|0.61|0.1298")
	for text, want := range map[string][]string{
		"": nil,
		"Sum of ratios: 0.0629 + 0.1298 = 0.1927":   {"0.1927 [0 2]"},
		"WLAN and BLE can transmit simultaneously.": {"unworked [0 1]"},
	} {
		var got []string
		for _, c := range assembled(t, radios+text).Combinations {
			site := "unworked"
			if c.Site != nil {
				site = c.Site.Printed
			}
			got = append(got, fmt.Sprint(site, " ", c.Members))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
