package worksheet

import (
	"cmp"
	"slices"
	"strings"

	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Band is a stretch of spectrum that goes by a name.
type Band struct {
	Name string
	rules.Range
}

// Excludes tells whether the band and the frequencies are both known, and lie apart.
func (b Band) Excludes(f rules.Range) bool {
	return b.High > 0 && f.High > 0 && max(b.Low/f.High, f.Low/b.High) > bandEdge
}

// unlicensed are the bands that reports name by a round frequency, from their lowest to their highest channel.
var unlicensed = [...]struct {
	words []string
	Band
}{
	{[]string{"2.4", "2.4g", "2g4", "2.45"}, Band{"2.4 GHz", rules.Range{Low: 2402, High: 2480}}},
	{[]string{"5.2", "5.2g"}, Band{"5.2 GHz", rules.Range{Low: 5150, High: 5250}}},
	{[]string{"5.3", "5.3g"}, Band{"5.3 GHz", rules.Range{Low: 5250, High: 5350}}},
	{[]string{"5.5", "5.5g", "5.6", "5.6g"}, Band{"5.6 GHz", rules.Range{Low: 5470, High: 5725}}},
	{[]string{"5.8", "5.8g"}, Band{"5.8 GHz", rules.Range{Low: 5725, High: 5850}}},
	{[]string{"5g", "5ghz"}, Band{"5 GHz", rules.Range{Low: 5150, High: 5850}}},
	{[]string{"6g", "6ghz", "6e"}, Band{"6 GHz", rules.Range{Low: 5925, High: 7125}}},
}

// bandNamed returns the band that a radio's name implies, or a zero one.
func bandNamed(s *m.Subject) Band {
	if s.Name == "" || s.Radios&(s.Radios-1) != 0 {
		return Band{}
	}
	for i, word := range s.Words {
		if i+1 < len(s.Words) && s.Words[i+1] == "ghz" && !strings.Contains(word, ".") {
			word += "ghz"
		}
		for _, band := range unlicensed {
			if s.Radios != m.Cellular && slices.Contains(band.words, word) {
				return band.Band
			}
		}
	}
	switch band, ok := rules.LookupBand(s.Name); {
	case s.Radios == m.Bluetooth, s.Radios == m.Mesh, ok && len(band.Transmit) == 1 && band.Contains(2450):
		return unlicensed[0].Band
	case ok && len(band.Transmit) == 1:
		return Band{band.Name, band.Transmit[0]}
	case ok && !band.Contains(2450) && band.Contains(5500):
		return unlicensed[5].Band
	case s.Radios == m.NFC && slices.Contains(s.Words, "nfc"):
		return Band{"", rules.Range{Low: 13.56, High: 13.56}}
	}
	return Band{}
}

// Title names a transmitter as a person would: "Wi-Fi 2.4 GHz", "LTE Band 12", "LoRa 915 MHz".
func (e *Entry) Title(span rules.Range) string {
	low, f := cmp.Or(span.Low, span.High), span.High
	technology, band := technologyOf(e.Subject), ""
	if e.Radio.Kinds == 0 {
		technology = ""
	}
	for _, slack := range [...]rules.Megahertz{1, bandEdge} { // a band's edge lies beyond its outer channels
		for _, known := range unlicensed {
			if band == "" && low*slack >= known.Low && f <= known.High*slack {
				band = known.Name
			}
		}
	}
	switch named := e.Radio.Band.Name; {
	case e.Radio.Kinds == m.Cellular && named != "":
		return named
	case e.Radio.Kinds == m.Bluetooth, f == 0:
		return cmp.Or(technology, "Transmitter")
	case band == "" && f < 1:
		band = spanned(1000*low, 1000*f) + " kHz"
	case band == "":
		band = spanned(low, f) + " MHz"
	}
	if technology == "" {
		return band + " radio"
	}
	return technology + " " + band
}

func spanned(low, high rules.Megahertz) string {
	if low == high {
		return trimmed(float64(high))
	}
	return trimmed(float64(low)) + "–" + trimmed(float64(high))
}

// technologies are spelt as their makers do.
var technologies = map[string]string{
	"ble": "Bluetooth LE", "le": "Bluetooth LE", "btle": "Bluetooth LE", "zigbee": "Zigbee", "thread": "Thread", "lora": "LoRa", "lorawan": "LoRa",
	"sigfox": "Sigfox", "z-wave": "Z-Wave", "srd": "SRD", "nfc": "NFC", "rfid": "RFID", "dect": "DECT", "lte": "LTE", "gsm": "GSM", "gprs": "GSM",
	"wcdma": "WCDMA", "umts": "WCDMA", "nb-iot": "NB-IoT",
}

func technologyOf(s *m.Subject) string {
	if s.Radios&(s.Radios-1) != 0 {
		return ""
	}
	for _, word := range s.Words {
		if name, ok := technologies[word]; ok && s.Radios != m.WiFi {
			return name
		}
	}
	if s.Radios == 0 {
		return ""
	}
	return strings.ToUpper(s.Radios.String()[:1]) + s.Radios.String()[1:]
}
