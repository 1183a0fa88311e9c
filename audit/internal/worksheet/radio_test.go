package worksheet_test

import (
	"strings"
	"testing"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// row is a radio's name, and the frequency printed with it, if any.
type row struct {
	name  string
	kinds m.Radio
	mhz   float64
}

// powersOf puts each row into a table of its own, and returns the power in each.
func powersOf(rows ...row) (powers []*ws.Entry) {
	c := &m.Content{Tables: make([]m.TableKind, len(rows)), Records: make([]m.Record, len(rows))}
	for i, r := range rows {
		subject := &m.Subject{Name: r.name, Words: strings.Fields(strings.ToLower(r.name)), Radios: r.kinds, Own: true}
		add := func(value float64, role m.Role, unit m.Unit) {
			c.Records[i].Members = append(c.Records[i].Members, m.Member{Quantity: len(c.Quantities)})
			c.Quantities = append(c.Quantities, m.Quantity{
				Value: value, Low: value, Readings: []m.Reading{{Role: role, Unit: unit}}, Subject: subject,
				Table: i, Series: len(c.Quantities), Record: i, Records: 1, Passage: m.Absent,
			})
		}
		if add(10, m.Power, m.DBm); r.mhz > 0 {
			add(r.mhz, m.Frequency, m.Megahertz)
		}
	}
	s := ws.New(c)
	for i := range rows {
		powers = append(powers, s.Row(i)[0])
	}
	return powers
}

func TestRadiosThatConflict(t *testing.T) {
	for _, c := range []struct {
		a, b                  row
		otherRadio, otherBand bool
	}{
		{row{"WLAN", m.WiFi, 2412}, row{"WLAN", m.WiFi, 2462}, false, false},
		{row{"WLAN", m.WiFi, 2437}, row{"BLE", m.Bluetooth, 2440}, true, false},
		{row{"WLAN", m.WiFi, 2437}, row{"WLAN", m.WiFi, 5180}, false, true},
		{row{"WLAN 5 GHz", m.WiFi, 0}, row{"WLAN", m.WiFi, 5500}, false, false},
		{row{"WLAN 5 GHz", m.WiFi, 0}, row{"WLAN", m.WiFi, 2437}, false, true},
		{row{"LTE Band 12", m.Cellular, 0}, row{"LTE Band 17", m.Cellular, 0}, false, true}, // though they overlap
		{row{"Mode A", 0, 0}, row{"BLE", m.Bluetooth, 2440}, false, false},
	} {
		p := powersOf(c.a, c.b)
		for _, got := range []ws.Match{p[0].Radio.Match(&p[1].Radio), p[1].Radio.Match(&p[0].Radio)} {
			if got.OtherRadio != c.otherRadio || got.OtherBand != c.otherBand {
				t.Errorf("%v and %v: got %+v", c.a, c.b, got)
			}
		}
	}
}

func TestMoreInCommonRanksHigher(t *testing.T) {
	rows := []row{
		{"WLAN HT20", m.WiFi, 2437}, // the one sought; the others from best to worst
		{"WLAN HT20", m.WiFi, 2437}, {"WLAN HT20", m.WiFi, 2462}, {"WLAN HT40", m.WiFi, 2462}, {"Mode A", 0, 0}, {"WLAN HT20", m.WiFi, 5180},
	}
	p := powersOf(rows...)
	for i := 2; i < len(p); i++ {
		if better, worse := p[0].Radio.Match(&p[i-1].Radio).Rank(), p[0].Radio.Match(&p[i].Radio).Rank(); better <= worse {
			t.Errorf("%v ranks %d, and %v ranks %d", rows[i-1], better, rows[i], worse)
		}
	}
}

func TestTitleAndSpan(t *testing.T) {
	for _, c := range []struct {
		row       row
		title     string
		low, high rules.Megahertz
	}{
		{row{"802.11b", m.WiFi, 2437}, "Wi-Fi 2.4 GHz", 2437, 2437},
		{row{"WLAN 5.8 GHz", m.WiFi, 0}, "Wi-Fi 5.8 GHz", 5725, 5850},
		{row{"BLE", m.Bluetooth, 0}, "Bluetooth LE", 2402, 2480},
		{row{"LTE Band 5", m.Cellular, 0}, "LTE Band 5", 824, 849},
		{row{"LoRa", m.SubGHz, 915}, "LoRa 915 MHz", 915, 915},
		{row{"Coil", 0, 0.125}, "125 kHz radio", 0.125, 0.125},
		{row{"Mode A", 0, 0}, "Transmitter", 0, 0},
	} {
		e := powersOf(c.row)[0]
		if span := e.Radio.Span(); span.Low != c.low || span.High != c.high || e.Title(span) != c.title {
			t.Errorf("%v: got %q at %v, want %q from %g to %g MHz", c.row, e.Title(span), span, c.title, c.low, c.high)
		}
	}
}

func TestIsOffBand(t *testing.T) {
	for mhz, want := range map[float64]bool{2437: true, 5180: false} {
		if got := powersOf(row{"WLAN 5 GHz", m.WiFi, mhz})[0].Radio.IsOffBand(); got != want {
			t.Errorf("WLAN 5 GHz at %g MHz: got %v", mhz, got)
		}
	}
}
