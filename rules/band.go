package rules

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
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

// LookupBand returns the first band that a text names by technology and number, such as
// "LTE Band 12", "GSM850", "WCDMA Band V", "n41", "Bluetooth LE", "802.11a" or "U-NII-3".
// Case, punctuation and other words are ignored. A number without its technology
// ("Band 4", "B2") names nothing, because Wi-Fi reports number their bands too.
func LookupBand(text string) (Band, bool) {
	words := splitBandName(text)
	for i, word := range words {
		if band, ok := bandAt(word, words[i+1:], i == 0); ok {
			return band, true
		}
	}
	return Band{}, false
}

// bandAt reads the band whose name starts with word.
func bandAt(word string, rest []string, first bool) (Band, bool) {
	switch word {
	case "lte", "utra", "nbiot", "iot", "emtc":
		return cellularBand("LTE Band ", bandNumber(rest))
	case "wcdma", "umts", "hsdpa", "hsupa", "hspa":
		return umtsBand(bandNumber(rest))
	case "nr":
		return cellularBand("NR n", bandNumber(rest))
	case "n":
		// Later in a text, or before a channel width, "n" is more likely 802.11n.
		if n := bandNumber(rest); first && len(rest) == 1 && n != 20 && n != 40 {
			return cellularBand("NR n", n)
		}
	case "gsm", "egsm", "gprs", "egprs", "edge", "pcs", "dcs":
		return gsmBand(bandNumber(rest))
	case "bluetooth", "bt", "ble":
		return Band{Name: "Bluetooth", Transmit: []Range{ism2400}}, true
	case "802":
		if len(rest) > 1 && rest[0] == "11" {
			return wifiBand(rest[1:])
		}
	case "unii", "nii":
		return uniiBand(rest)
	}
	return Band{}, false
}

// splitBandName cuts a text into lower-case runs of letters and runs of digits.
func splitBandName(text string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range strings.ToLower(text) {
		if !unicode.IsLetter(r) && !unicode.IsNumber(r) {
			r = ' '
		}
		if unicode.IsNumber(r) != unicode.IsNumber(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		previous = r
	}
	return strings.Fields(spaced.String())
}

var romanNumerals = [...]string{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}

// bandNumber reads the number that follows a technology's name, or returns 0.
func bandNumber(words []string) int {
	for i, word := range words {
		switch word {
		case "band", "b", "n", "fdd", "tdd":
			continue
		}
		if i+1 < len(words) && isBandwidthUnit(words[i+1]) && len(word) < 3 {
			return 0 // "LTE 10 MHz"
		}
		if n, err := strconv.Atoi(word); err == nil {
			return n
		}
		return slices.Index(romanNumerals[:], word) + 1
	}
	return 0
}

func isBandwidthUnit(word string) bool {
	return word == "m" || word == "mhz" || word == "g" || word == "ghz" || word == "qam"
}

func umtsBand(n int) (Band, bool) {
	const highest = 26
	if n > highest {
		return Band{}, false
	}
	return cellularBand("WCDMA Band ", n)
}

func gsmBand(megahertz int) (Band, bool) {
	var number int
	switch megahertz {
	case 850:
		number = 5
	case 900:
		number = 8
	case 1800:
		number = 3
	case 1900:
		number = 2
	}
	band, ok := cellularBand("", number)
	if ok {
		band.Name = "GSM " + strconv.Itoa(megahertz)
	}
	return band, ok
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
	}
	for _, u := range uniiBands {
		if u.name == name {
			return Band{Name: "U-NII-" + name, Transmit: []Range{u.span}}, true
		}
	}
	return Band{}, false
}
