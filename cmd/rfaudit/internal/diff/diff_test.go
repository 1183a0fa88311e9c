package diff

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
	"rfaudit/corpus"
	"rfaudit/extract"
)

// audited makes a table of the rows "mode|MHz|mW|result|outcome", and an audit that has those outcomes.
// It is written out here, so that the tests are of the comparison and not of the audit.
func audited(t *testing.T, rows ...string) *corpus.Result {
	t.Helper()
	text := "|Mode|MHz|mW|Result|Outcome|\n|-|-|-|-|-|\n|" + strings.Join(rows, "|\n|") + "|\n"
	d, err := extract.Read(t.Context(), []byte(text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	result := &corpus.Result{Document: d}
	for i, row := range rows {
		cells := strings.Split(row, "|")
		value := func(column int) (v audit.Value) {
			v.Location = d.Locate(extract.Span{Cell: (i+1)*len(cells) + column, End: len(cells[column])})
			if _, err := fmt.Sscan(cells[column], &v.Stated); err != nil {
				t.Fatal(err)
			}
			return v
		}
		c := audit.Check{Status: audit.CheckStatus(cells[4]), Printed: cells[3], Location: value(3).Location, Inputs: []audit.Value{value(1), value(2)}}
		result.Report.Checks = append(result.Report.Checks, c)
		if c.Status == audit.Mismatch {
			result.Report.Findings = append(result.Report.Findings, audit.Finding{Rule: "exclusion-value", Message: c.Printed, Location: c.Location})
		}
	}
	return result
}

func TestFindingsAndInputs(t *testing.T) {
	const wrong, right, other = "BLE|2440|3.2|1.5|mismatch", "BLE|2440|3.2|1.0|verified", "LoRa|915|5.0|0.96|verified"
	for name, test := range map[string]struct{ before, after, want []string }{
		"mended":                  {[]string{wrong}, []string{right}, []string{"Mended 1.5"}},
		"mended through an input": {[]string{wrong}, []string{"BLE|2440|4.8|1.5|verified"}, []string{"Mended 1.5", "3.2 → 4.8"}},
		"a corrected frequency":   {[]string{wrong}, []string{"BLE|5500|3.2|1.5|verified"}, []string{"Mended 1.5", "2440 → 5500"}},
		"moved down":              {[]string{wrong}, []string{other, wrong}, []string{"Remaining 1.5"}},
		"wrong in another way":    {[]string{wrong}, []string{"BLE|2440|3.2|1.2|mismatch"}, []string{"Remaining 1.2"}},
		"no longer checked":       {[]string{wrong}, []string{"BLE|2440|3.2|1.5|unchecked"}, []string{"To check by hand 1.5"}},
		"the row is gone":         {[]string{wrong, other}, []string{other}, []string{"To check by hand 1.5"}},
		"new":                     {[]string{right}, []string{wrong}, []string{"New 1.5"}},
		"rows of one name": {
			[]string{wrong, "BLE|2440|6.4|2.0|verified"}, []string{right, "BLE|2440|6.4|2.9|mismatch"}, []string{"New 2.9", "Mended 1.5"},
		},
	} {
		c := Compare(audited(t, test.before...), audited(t, test.after...))
		var got []string
		for _, group := range c.Groups {
			for _, f := range group.Findings {
				got = append(got, string(group.Fate)+" "+f.Message)
			}
		}
		for _, in := range c.Inputs {
			got = append(got, in.Old+" → "+in.New)
		}
		if diff := cmp.Diff(test.want, got); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestFindingWithoutAValueIsMendedOnlyIfAsMuchWasChecked(t *testing.T) {
	before, after := audited(t, "BLE|2440|3.2|1.0|verified"), audited(t, "BLE|2440|3.2|1.0|verified")
	before.Report.Findings = []audit.Finding{{Rule: "tune-up", Message: "no tolerance is stated"}}
	if got := Compare(before, after).Headline(); got != "Findings: 1 mended" {
		t.Error(got)
	}
	after.Report.Gaps = []extract.Gap{{Page: 2, Reason: "it is an image"}}
	if got := Compare(before, after).Headline(); got != "Findings: 1 to check by hand" {
		t.Error(got)
	}
}

func TestMargins(t *testing.T) {
	at := func(name string, mhz, margin float64) audit.Transmitter {
		return audit.Transmitter{Name: name, FrequencyMHz: mhz, MarginDB: margin, Passes: margin >= 0}
	}
	var got []string
	for _, m := range compareMargins(
		[]audit.Transmitter{at("BLE", 2440, 8.31), at("Wi-Fi", 2437, -1.2), at("NFC", 13.56, 20)},
		[]audit.Transmitter{at("LoRa", 915, 3), at("Wi-Fi", 2462, 0.8), at("BLE", 2440, 8.33)},
	) {
		got = append(got, m.Transmitter().Name+": "+m.Before()+" → "+m.After())
	}
	want := []string{"Wi-Fi: -1.2 dB, fails → +0.8 dB, passes", "NFC: +20.0 dB, passes → not evaluated", "LoRa: not evaluated → +3.0 dB, passes"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestInputsThatOnlyATransmitterUses(t *testing.T) {
	unworked := func(row string) *corpus.Result {
		result := audited(t, row)
		power := result.Report.Checks[0].Inputs[1]
		result.Report.Checks = nil
		result.Report.Transmitters = []audit.Transmitter{{Inputs: []audit.Input{{From: []audit.Source{{Stated: power.Stated, Location: power.Location}}}}}}
		return result
	}
	got := Compare(unworked("BLE|2440|3.2|1.0|verified"), unworked("BLE|2440|4.8|1.0|verified")).Inputs
	if len(got) != 1 || got[0].Old != "3.2" || got[0].New != "4.8" {
		t.Errorf("got %+v", got)
	}
}
