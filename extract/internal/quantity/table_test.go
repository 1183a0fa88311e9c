package quantity_test

import (
	"slices"
	"testing"

	m "rfaudit/internal/measure"
)

// rows returns, for each record, the numbers in its own cells that may have a role.
func (c content) rows() (rows [][]string) {
	for i, record := range c.Records {
		var row []string
		for _, member := range record.Members {
			if q := &c.Quantities[member.Quantity]; q.Record == i && len(q.Readings) > 0 && !q.Hints.Has(m.Aside) {
				row = append(row, q.Printed)
			}
		}
		if row != nil {
			rows = append(rows, row)
		}
	}
	return rows
}

func TestRowsAndCellsThatHoldNoValues(t *testing.T) {
	const sars = "| Position | WWAN SAR (W/kg) | WLAN SAR (W/kg) | Sum SAR (W/kg) |\n|-|-|-|-|\n"
	const powers = "| Mode | Power (dBm) | Power (dBm) | Power (dBm) |\n|-|-|-|-|\n"
	const channels = "| Mode | Channel / frequency (MHz) | Power (dBm) |\n|-|-|-|\n"
	const radios = "| Mode | Frequency (MHz) | EIRP (mW) | MPE ratio |\n|-|-|-|-|\n| WLAN | 2437 | 316.2 | 0.063 |\n| LoRa | 915 | 398.1 | 0.130 |\n| BLE | 2480 | 12.6 | 0.003 |\n"
	withLast := func(last ...string) [][]string {
		return [][]string{{"2437", "316.2", "0.063"}, {"915", "398.1", "0.130"}, {"2480", "12.6", "0.003"}, last}
	}
	for _, c := range []struct {
		name, text string
		want       [][]string
	}{
		{"numbered columns", sars + "| | 1 | 2 | 1+2 |\n| Front | 0.41 | 0.22 | 0.63 |", [][]string{{"0.41", "0.22", "0.63"}}},
		{"named channels", powers + "| Channel | 128 | 190 | 251 |\n| GSM | 32.1 | 32.4 | 32.2 |", [][]string{{"32.1", "32.4", "32.2"}}},
		{"frequencies under a level", powers + "| | 2412 | 2437 | 2462 |\n| WLAN | 16.1 | 16.4 | 16.2 |", [][]string{{"16.1", "16.4", "16.2"}}},
		{"whole values in a named row", powers + "| BLE | 1 | 2 | 3 |\n| WLAN | 12.1 | 12.4 | 12.2 |", [][]string{{"1", "2", "3"}, {"12.1", "12.4", "12.2"}}},
		{"a channel before its frequency", channels + "| LTE | 18900 / 1880.0 | 23.4 |", [][]string{{"1880.0", "23.4"}}},
		{"a channel after its frequency", channels + "| WLAN | 2437 (6) | 17.4 |", [][]string{{"2437", "17.4"}}},
		{"a total of every column", radios + "| Total | 5832 | 726.9 | 0.196 |", withLast("0.196")},
		{"a total of what adds up", radios + "| Total | | 726.9 | 0.196 |", withLast("726.9", "0.196")},
	} {
		if got := find(t, c.text).rows(); !slices.EqualFunc(got, c.want, slices.Equal) {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

func TestAChannelLeavesItsFrequency(t *testing.T) {
	find(t, "| Mode | Channel / frequency | Power (dBm) |\n|-|-|-|\n| LTE | 18900 / 1880.0 | 23.4 |").wantReading("1880.0", m.Frequency, m.Megahertz)
}

func TestAMagneticFieldAsALevel(t *testing.T) {
	for _, text := range []string{
		"Magnetic field strength: 42.5 dBµA/m",
		"H-field: 42.5 dBuA/m",
		"| Mode | Frequency (MHz) | H-field (dBµA/m) |\n|-|-|-|\n| NFC | 13.56 | 42.5 |",
	} {
		t.Run(text, func(t *testing.T) { find(t, text).wantReading("42.5", m.HField, m.DBMicroampPerM) })
	}
}
