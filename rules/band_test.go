package rules_test

import (
	"fmt"
	"testing"

	"rfaudit/rules"
)

func TestLookupBand(t *testing.T) {
	for text, want := range map[string]string{
		"LTE Band 12":           "{LTE Band 12 [{698 716}] [{728 746}]}",
		"LTE-FDD B13 (10 MHz)":  "{LTE Band 13 [{777 787}] [{746 756}]}",
		"LTE Cat-M1 Band 4":     "{LTE Band 4 [{1710 1755}] [{2110 2155}]}",
		"NB-IoT band 5":         "{LTE Band 5 [{824 849}] [{869 894}]}",
		"WCDMA Band V":          "{WCDMA Band 5 [{824 849}] [{869 894}]}",
		"UMTS Ⅱ":                "{WCDMA Band 2 [{1850 1910}] [{1930 1990}]}",
		"WCDMA 850":             "{WCDMA Band 5 [{824 849}] [{869 894}]}",
		"GSM850 GPRS 4 slots":   "{GSM 850 [{824 849}] [{869 894}]}",
		"LTE Band 41 2496-2690": "{LTE Band 41 [{2496 2690}] []}",
		"GSM850":                "{GSM 850 [{824 849}] [{869 894}]}",
		"GSM 850 MHz":           "{GSM 850 [{824 849}] [{869 894}]}",
		"PCS1900":               "{GSM 1900 [{1850 1910}] [{1930 1990}]}",
		"n41":                   "{NR n41 [{2496 2690}] []}",
		"5G NR n40":             "{NR n40 [{2300 2400}] []}",
		"Bluetooth LE":          "{Bluetooth [{2400 2483.5}] []}",
		"802.11b":               "{802.11b [{2400 2495}] []}",
		"IEEE 802.11a":          "{802.11a [{4900 5925} {5925 7125}] []}",
		"WLAN 802.11b/g/n HT20": "{802.11b/g/n [{2400 2495} {4900 5925}] []}",
		"U-NII-3":               "{U-NII-3 [{5725 5850}] []}",
		"UNII Band 2C":          "{U-NII-2C [{5470 5725}] []}",
		"U-NII-2A":              "{U-NII-2A [{5250 5350}] []}",
	} {
		if band, ok := rules.LookupBand(text); !ok || fmt.Sprint(band) != want {
			t.Errorf("%q: got %v, %v, want %s", text, band, ok, want)
		}
	}
}

func TestLookupBandDoesNotGuess(t *testing.T) {
	for _, text := range []string{
		"", "Band 4", "B2", "LTE", "LTE 5 MHz", "LTE 1.4 MHz", "LTE 1 RB", "LTE Cat 4", "LTE Cat M1", "LTE Band 99", "WCDMA Band 41", "WCDMA 12.2 kbps",
		"GPRS 2 slots", "n20", "n40", "11n 5G", "N = 2", "802.11", "802.15.4", "U-NII", "U-NII 5 GHz", "Edge 1", "IoT 2",
		"LTE Band 2/4", "LTE B2 and B4", "WCDMA II/V", "GSM 850/1900", "U-NII-1/3", "U-NII-2A/2C", "BT + Wi-Fi", "GSM850, LTE Band 2",
	} {
		if band, ok := rules.LookupBand(text); ok {
			t.Errorf("%q: got %v", text, band)
		}
	}
}

func TestBandContainsItsEdgesButNotItsDownlink(t *testing.T) {
	band, _ := rules.LookupBand("LTE Band 2")
	for f, want := range map[rules.Megahertz]bool{1849.9: false, 1850: true, 1910: true, 1960: false} {
		if band.Contains(f) != want {
			t.Errorf("%v MHz: want %v", f, want)
		}
	}
}
