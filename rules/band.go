package rules

import (
	"slices"
	"strconv"
	"strings"
)

// Range is a span of frequencies, both ends included.
type Range struct{ Low, High Megahertz }

// Contains tells whether f lies in the range.
func (r Range) Contains(f Megahertz) bool { return f >= r.Low && f <= r.High }

// Band is a named radio band. Its ranges are the widest in use in any country.
type Band struct {
	Name string // in its usual spelling, such as "LTE Band 12"
	// Transmit is where a user's device sends.
	Transmit []Range
	// Downlink is where a base station or booster sends, if that is elsewhere.
	Downlink []Range
}

// Contains tells whether a user's device sends at f in this band.
func (b Band) Contains(f Megahertz) bool {
	return slices.ContainsFunc(b.Transmit, func(r Range) bool { return r.Contains(f) })
}

// LookupBand returns the band that a text names by technology and number, such as
// "LTE Band 12", "GSM850", "WCDMA Band V", "n41", "Bluetooth LE", "802.11a" or "U-NII-3".
// Case, punctuation and other words are ignored. A number without its technology
// ("Band 4", "B2") names nothing, because Wi-Fi reports number their bands too. Nor does
// a list ("LTE Band 2/4", "BT + WLAN"), since a frequency may belong to any of its members.
func LookupBand(text string) (Band, bool) {
	words := splitBandName(text)
	// An NR band may stand alone, but "n20" and "n40" are more often 802.11n channel widths.
	if len(words) == 2 && words[0] == "n" && words[1] != "20" && words[1] != "40" && !strings.Contains(text, "=") {
		return cellularBand("NR n", bandNumber(words))
	}
	var found Band
	for i, word := range words {
		band, ok := bandAt(word, words[i+1:])
		switch {
		case !ok:
		case found.Name == "":
			found = band
		case band.Name != found.Name:
			return Band{}, false
		}
	}
	if found.Name == bluetooth && slices.ContainsFunc(words, isWiFi) {
		return Band{}, false
	}
	return found, found.Name != ""
}

const bluetooth = "Bluetooth"

func isWiFi(word string) bool { return word == "wlan" || word == "wifi" || word == "fi" }

// bandAt reads the band whose name starts with word.
func bandAt(word string, rest []string) (Band, bool) {
	switch word {
	case "lte", "utra", "nbiot", "emtc":
		return cellularBand("LTE Band ", bandNumber(rest))
	case "nb":
		if len(rest) > 0 && rest[0] == "iot" {
			return bandAt("nbiot", rest[1:])
		}
	case "wcdma", "umts", "hsdpa", "hsupa", "hspa":
		return umtsBand(bandNumber(rest))
	case "nr":
		return cellularBand("NR n", bandNumber(rest))
	case "gsm", "egsm", "gprs", "egprs", "edge", "pcs", "dcs":
		return gsmBand(bandNumber(rest))
	case "bluetooth", "bt", "ble":
		return Band{Name: bluetooth, Transmit: []Range{ism2400}}, true
	case "802.11":
		return wifiBand(rest)
	case "unii", "nii":
		return uniiBand(rest)
	}
	return Band{}, false
}

func umtsBand(number int) (Band, bool) {
	const highest = 26
	if number > highest {
		number = bandNicknamed(number)
	}
	return cellularBand("WCDMA Band ", number)
}

func gsmBand(megahertz int) (Band, bool) {
	band, ok := cellularBand("", bandNicknamed(megahertz))
	if ok {
		band.Name = "GSM " + strconv.Itoa(megahertz)
	}
	return band, ok
}

// bandNicknamed returns the number of the band that goes by a round frequency, or 0.
func bandNicknamed(megahertz int) int {
	switch megahertz {
	case 850:
		return 5
	case 900:
		return 8
	case 1800:
		return 3
	case 1900:
		return 2
	default:
		return 0
	}
}

func cellularBand(prefix string, number int) (Band, bool) {
	for _, c := range cellularBands {
		if c.number != number {
			continue
		}
		band := Band{Name: prefix + strconv.Itoa(number), Transmit: []Range{c.uplink}}
		if c.downlink != (Range{}) {
			band.Downlink = []Range{c.downlink}
		}
		return band, true
	}
	return Band{}, false
}

// wifiBand reads the amendments after "802.11"; a list such as "a/b/g" gives all their ranges.
func wifiBand(words []string) (Band, bool) {
	var band Band
	var names []string
	for _, word := range words {
		ranges := wifiRanges(word)
		if ranges == nil {
			break
		}
		names = append(names, word)
		for _, r := range ranges {
			if !slices.Contains(band.Transmit, r) {
				band.Transmit = append(band.Transmit, r)
			}
		}
	}
	if names == nil {
		return Band{}, false
	}
	band.Name = "802.11" + strings.Join(names, "/")
	return band, true
}

func uniiBand(words []string) (Band, bool) {
	name := strconv.Itoa(bandNumber(words))
	if i := slices.Index(words, "2"); name == "2" && i >= 0 && i+1 < len(words) {
		switch words[i+1] {
		case "a":
			name = "2A"
		case "c", "e", "ext", "extended":
			name = "2C"
		}
		if isBandOrdinal(bandNumber(words[i+2:])) {
			return Band{}, false // "U-NII-2A/2C"
		}
	}
	for _, u := range uniiBands {
		if u.name == name {
			return Band{Name: "U-NII-" + name, Transmit: []Range{u.span}}, true
		}
	}
	return Band{}, false
}
