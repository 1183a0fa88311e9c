package quantity_test

import (
	"slices"
	"strings"
	"testing"

	"rfaudit/extract"
	"rfaudit/extract/internal/quantity"
	m "rfaudit/internal/measure"
)

type content struct {
	*m.Content
	t *testing.T
}

func find(t *testing.T, text string) content {
	t.Helper()
	return findIn(t, "RF exposure evaluation\n\n"+text)
}

func findIn(t *testing.T, document string) content {
	t.Helper()
	d, err := extract.Read(t.Context(), []byte(document), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return content{quantity.Find(d), t}
}

// index returns the first quantity that is printed so.
func (c content) index(printed string) int {
	c.t.Helper()
	i := slices.IndexFunc(c.Quantities, func(q m.Quantity) bool { return q.Printed == printed })
	if i < 0 {
		c.t.Fatalf("%s was not found", printed)
	}
	return i
}

func (c content) at(printed string) *m.Quantity { return &c.Quantities[c.index(printed)] }

func (c content) wantReading(printed string, role m.Role, unit m.Unit) {
	c.t.Helper()
	if q := c.at(printed); len(q.Readings) == 0 || q.Readings[0].Role != role || q.Readings[0].Unit != unit || q.Bare {
		c.t.Errorf("%s is read as %v, want first %s in %q", printed, q.Readings, role, unit)
	}
}

// shareRecord tells whether the second number applies to the row of the first.
func (c content) shareRecord(printed, other string) bool {
	q := c.at(printed)
	return q.InTable() && slices.ContainsFunc(c.Records[q.Record].Members, func(member m.Member) bool { return member.Quantity == c.index(other) })
}

func TestRolesFromHeadings(t *testing.T) {
	for _, c := range []struct {
		heading string
		role    m.Role
		unit    m.Unit
	}{
		{"Channel freq. (GHz)", m.Frequency, m.Gigahertz},
		{"Max. turn-up (dbm)", m.Power, m.DBm},
		{"Power to antenna [mW]", m.Power, m.Milliwatt},
		{"E.I.R.P. (W)", m.EIRP, m.Watt},
		{"ANT gain (numeric)", m.Gain, m.Numeric},
		{"Gain (dBi)", m.Gain, m.DBi},
		{"Cable loss (dB)", m.Loss, m.DB},
		{"Duty cycle (%)", m.Duty, m.Percent},
		{"Separation (mm)", m.Distance, m.Millimetre},
		{"Safe distance (cm)", m.SafeDistance, m.Centimetre},
		{"Pd (mW/cm2)", m.Density, m.MilliwattPerCm2},
		{"Limit (W/m²)", m.DensityLimit, m.WattPerM2},
		{"Pth (mW)", m.PowerLimit, m.Milliwatt},
		{"Estimated SAR (W/kg)", m.SAR, m.WattPerKg},
	} {
		t.Run(c.heading, func(t *testing.T) {
			find(t, "| Mode | Tolerance (dB) | "+c.heading+" |\n|-|-|-|\n| BLE | 1 | 2.44 |").wantReading("2.44", c.role, c.unit)
		})
	}
}

func TestRolesFromLabels(t *testing.T) {
	for _, c := range []struct {
		text string
		role m.Role
		unit m.Unit
	}{
		{"Peak output power: 2.44 (dBm)", m.Power, m.DBm},
		{"Antenna gain (dBi): 2.44", m.Gain, m.DBi},
		{"The highest EIRP is 2.44 mW.", m.EIRP, m.Milliwatt},
		{"R = 2.44 m", m.Distance, m.Metre},
		{"Power density limit: 2.44 mW/cm²", m.DensityLimit, m.MilliwattPerCm2},
	} {
		t.Run(c.text, func(t *testing.T) { find(t, c.text).wantReading("2.44", c.role, c.unit) })
	}
}

func TestNumbersThatBelongTogether(t *testing.T) {
	c := find(t, "Tune-up power: 8±1 dBm\n\nMaximum power: 9 dBm (7.94 mW)\n\nResult: 7.9 / 5 × √2.48 = 2.49 < 3.0")
	if c.at("1").Owner != c.index("8") {
		t.Error("1 is not the tolerance of 8")
	}
	if c.at("7.94").Twin != c.index("9") {
		t.Error("7.94 does not restate 9")
	}
	if c.at("3.0").Against != c.index("2.49") {
		t.Error("2.49 is not held against 3.0")
	}
	if results := c.at("2.49").ResultOf; len(results) != 1 || c.at("7.9").OperandOf != results[0] {
		t.Errorf("2.49 is the result of the equations %v, want the one that holds 7.9", results)
	}
}

func TestARangeIsOneQuantity(t *testing.T) {
	all := find(t, "Frequency: 2402-2480 MHz").Quantities
	if len(all) != 1 || all[0].Low != 2402 || all[0].Value != 2480 {
		t.Errorf("got %+v", all)
	}
}

func TestTransposedTable(t *testing.T) {
	c := find(t, `| Mode | BLE | WLAN |
|-|-|-|
| Frequency (MHz) | 2480 | 2437 |
| Power (dBm) | 4.2 | 17.5 |
| Gain (dBi) | 1.1 | 2.3 |`)
	c.wantReading("17.5", m.Power, m.DBm)
	if !c.shareRecord("17.5", "2437") || c.shareRecord("17.5", "2480") {
		t.Error("the records are not the columns")
	}
}

func TestMergedCells(t *testing.T) {
	c := find(t, `<table>
<tr><th rowspan=2>Frequency (MHz)</th><th colspan=2>Output power</th><th rowspan=2>Gain (dBi)</th></tr>
<tr><th>dBm</th><th>mW</th></tr>
<tr><td>2402</td><td>4.0</td><td>2.51</td><td rowspan=2>1.5</td></tr>
<tr><td>2480</td><td>5.0</td><td>3.16</td></tr>
</table>`)
	c.wantReading("5.0", m.Power, m.DBm)
	c.wantReading("3.16", m.Power, m.Milliwatt)
	if !c.shareRecord("2402", "1.5") || !c.shareRecord("2480", "1.5") || c.shareRecord("2480", "4.0") {
		t.Error("the gain, and it alone, should apply to both rows")
	}
}

func TestAHeadingsNumberAppliesToEveryRow(t *testing.T) {
	c := find(t, "| EIRP (mW) | Power density at 25 cm (mW/cm²) |\n|-|-|\n| 100 | 0.0127 |\n| 200 | 0.0255 |")
	c.wantReading("0.0255", m.Density, m.MilliwattPerCm2)
	if !slices.Contains(c.at("0.0255").Heading, c.index("25")) {
		t.Error("25 cm does not apply to the second row")
	}
}

func TestQuotedTablesSayNothingOfTheDevice(t *testing.T) {
	for name, table := range map[string]string{
		"limits": `| Frequency range (MHz) | Electric field (V/m) | Power density (mW/cm²) | Averaging time (minutes) |
|-|-|-|-|
| 0.3-1.34 | 614 | 100 | 30 |
| 30-300 | 27.5 | 0.2 | 30 |
| 300-1500 | - | f/1500 | 30 |
| 1500-100000 | - | 1.0 | 30 |`,
		"thresholds": `| MHz | 5 mm | 10 mm | 15 mm | 20 mm | 25 mm |
|-|-|-|-|-|-|
| 150 | 39 | 77 | 116 | 155 | 194 |
| 300 | 27 | 55 | 82 | 110 | 137 |
| 450 | 22 | 45 | 67 | 89 | 112 |
| 835 | 16 | 33 | 49 | 66 | 82 |`,
	} {
		for _, q := range find(t, table).Quantities {
			if !q.Quoted {
				t.Errorf("%s: %s is taken for the device's", name, q.Printed)
			}
		}
	}
}

func TestClaims(t *testing.T) {
	for text, passes := range map[string]bool{
		"The device complies with the limit.": true,
		"No SAR test is required.":            true,
		"SAR testing is required.":            false,
	} {
		if claims := find(t, text).Claims; len(claims) != 1 || claims[0].Passes != passes {
			t.Errorf("%q: got %+v, want one claim with Passes %v", text, claims, passes)
		}
	}
}

func TestALongReportOnExposureHasNoBackground(t *testing.T) {
	c := find(t, strings.Repeat("A line of its own.\n\n", 500)+"Output power: 7.31 dBm")
	if c.at("7.31").Background {
		t.Error("the power far below the title is not audited")
	}
}

func TestAListingForProgramsIsNoReport(t *testing.T) {
	const sum = "MPE evaluation: the power is 20 dBm, and the power density is 0.0199 mW/cm²."
	for opening, isListing := range map[string]bool{"#!/bin/sh": true, "# source: a filing": true, "# Exposure: results": false} {
		if got := findIn(t, opening+"\n"+sum).at("0.0199").Background; got != isListing {
			t.Errorf("after %q, the result is in the background: %v", opening, got)
		}
	}
}
