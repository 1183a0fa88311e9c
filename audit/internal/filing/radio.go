package filing

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"rfaudit/rules"
)

// technology is a set of radio technologies. It is finer than measure.Radio, because each of these has a test report of its own.
type technology uint16

const (
	wifi technology = 1 << iota
	classic
	lowEnergy
	gsm
	wcdma
	lte
	nr
	mesh
	subGHz
	nfc
	uwb

	bluetooth = classic | lowEnergy
	cellular  = gsm | wcdma | lte | nr
)

var technologies = [...]struct {
	technology
	name string
	said phrases
}{
	{wifi, "Wi-Fi", listed("wifi")},
	{classic, "Bluetooth BR/EDR", listed("classic")},
	{lowEnergy, "Bluetooth LE", listed("le")},
	{gsm, "GSM", listed("gsm")},
	{wcdma, "WCDMA", listed("wcdma")},
	{lte, "LTE", listed("lte")},
	{nr, "5G NR", listed("nr")},
	{mesh, "Zigbee or Thread", listed("mesh")},
	{subGHz, "LoRa", listed("subghz")},
	{nfc, "NFC or RFID", listed("nfc")},
	{uwb, "UWB", listed("uwb")},
	{bluetooth, "Bluetooth", listed("bluetooth")},
}

// technologiesIn returns those that some words name. "Bluetooth" stands for both kinds unless one is named.
func technologiesIn(w words) (named technology) {
	for _, t := range technologies {
		if named&t.technology == 0 && w.has(t.said) {
			named |= t.technology
		}
	}
	return named
}

// mainTechnologies returns those that a document keeps naming. A product's name or description may have others
// of the same band, so where its channels tell Wi-Fi from Bluetooth, the one that they rule out must be named far more.
func mainTechnologies(w words, byChannels technology) (main technology) {
	const fewest, share, farMore = 2, 4, 3
	var counts [len(technologies)]int
	confirmed := 0
	for i, t := range technologies {
		if counts[i] = w.count(t.said); t.technology&byChannels != 0 {
			confirmed += counts[i]
		}
	}
	for i, t := range technologies {
		isRuledOut := byChannels != 0 && t.technology&(wifi|bluetooth)&^byChannels != 0 && counts[i] <= farMore*max(confirmed, 1)
		if main&t.technology == 0 && counts[i] >= max(fewest, slices.Max(counts[:])/share) && !isRuledOut {
			main |= t.technology
		}
	}
	return cmp.Or(main, byChannels)
}

// isOneFamily tells a radio's name from a list of what a product has.
func (t technology) isOneFamily() bool { return t&(t-1) == 0 || t&^bluetooth == 0 || t&^cellular == 0 }

// technologyAt returns the one whose channels a range spans exactly, if any.
func technologyAt(r rules.Range) technology {
	switch r {
	case rules.Range{Low: 2402, High: 2480}:
		return bluetooth
	case rules.Range{Low: 2412, High: 2462}, rules.Range{Low: 2412, High: 2472}, rules.Range{Low: 2422, High: 2452}, rules.Range{Low: 2422, High: 2462}:
		return wifi
	}
	return 0
}

// canSendAt tells whether any of the technologies is found at a frequency.
func (t technology) canSendAt(f rules.Megahertz) bool {
	var found technology
	switch {
	case f < 1000:
		found = subGHz | mesh | nfc | cellular
	case f < 2400:
		found = cellular
	case f <= 2500:
		found = bluetooth | mesh | wifi
		if f == 2400 || f > 2484 { // the edges of bands 40 and 41
			found |= cellular
		}
	case f < 4900:
		found = cellular | uwb
	default:
		found = wifi | cellular | uwb
	}
	return t&found != 0
}

// Radio is whose a number is. Each part is zero where it is not known.
type Radio struct {
	technology technology
	// band is a cellular one, such as "LTE Band 12".
	band  string
	spans []rules.Range
}

// String names the radio as a person would.
func (r Radio) String() string {
	name := ""
	for _, t := range technologies {
		if r.technology == t.technology {
			name = t.name
		}
	}
	if r.band != "" || len(r.spans) == 0 || name != "" && r.technology&(bluetooth|cellular) != 0 {
		return cmp.Or(r.band, name, "Transmitter")
	}
	f := float64(r.spans[0].Low)
	at := strconv.FormatFloat(math.Round(f*10)/10, 'f', -1, 64) + " MHz"
	if f >= 2400 && f <= 2500 {
		at = "2.4 GHz"
	} else if f > 2500 {
		at = strconv.FormatFloat(math.Round(f/100)/10, 'f', -1, 64) + " GHz"
	}
	if name == "" {
		return at + " radio"
	}
	return name + " " + at
}

// possible returns those of the radio's technologies that are found at one of its frequencies.
func (r Radio) possible() (some technology) {
	for t := wifi; t <= uwb; t <<= 1 {
		if slices.ContainsFunc(r.spans, func(s rules.Range) bool { return t.canSendAt(s.High) }) {
			some |= t & r.technology
		}
	}
	return some
}

// apart returns the ratio between the nearest frequencies of two radios: 1 if they overlap, 0 if either is unknown.
func (r Radio) apart(o Radio) (least float64) {
	for _, a := range r.spans {
		for _, b := range o.spans {
			if ratio := float64(max(a.Low/b.High, b.Low/a.High, 1)); least == 0 || ratio < least {
				least = ratio
			}
		}
	}
	return least
}

// isNear tells whether two radios are known to be in one band. Land mobile services lie much closer together than others.
func (r Radio) isNear(o Radio) bool {
	const landMobile, narrow, wide = 600, 1.005, 1.04
	apart := r.apart(o)
	return apart != 0 && (apart <= narrow || apart <= wide && r.spans[0].Low > landMobile)
}

func (r Radio) isFar(o Radio) bool { return r.apart(o) != 0 && !r.isNear(o) }

// isOtherTechnology tells whether the radios are named as different ones, or one's name rules out the other's frequencies.
func (r Radio) isOtherTechnology(o Radio) bool {
	if r.technology != 0 && o.technology != 0 {
		return r.technology&o.technology == 0
	}
	spans, either := slices.Concat(r.spans, o.spans), r.technology|o.technology
	return either != 0 && len(spans) > 0 && r.apart(o) == 0 && !slices.ContainsFunc(spans, func(s rules.Range) bool { return either.canSendAt(s.High) })
}

func (r Radio) isOtherBand(o Radio) bool { return r.band != "" && o.band != "" && r.band != o.band }

// isSame tells whether two rows of an exhibit are about one radio.
func (r Radio) isSame(o Radio) bool {
	isAlike := r.technology == o.technology || r.technology|o.technology == bluetooth && r.technology&o.technology == classic
	return isAlike && r.band == o.band && (r.band != "" || !r.isFar(o))
}

// mayBe tells whether nothing tells two radios apart.
func (r Radio) mayBe(o Radio) bool {
	return !r.isOtherTechnology(o) && !r.isOtherBand(o) && !r.isFar(o)
}

// cellularBand returns the band that a text names. A technology that is known from elsewhere completes a bare "Band 4".
func cellularBand(text string, known technology) (rules.Band, bool) {
	for _, t := range technologies {
		if known == t.technology && known&cellular != 0 && technologiesIn(wordsOf(text)) == 0 {
			if at := strings.Index(strings.ToLower(text), "band"); at >= 0 && at < len(text) {
				text = t.name + " " + text[at:]
			}
		}
	}
	band, ok := rules.LookupBand(text)
	if name, _, hasAside := strings.Cut(text, "("); !ok && hasAside { // "LTE B26 (814-824 MHz)"
		band, ok = rules.LookupBand(name)
	}
	return band, ok && technologiesIn(wordsOf(band.Name))&cellular != 0
}
