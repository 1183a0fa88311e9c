package worksheet

import (
	"math/bits"
	"strings"

	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Radio is what tells whose number an entry is.
type Radio struct {
	Kinds m.Radio
	// Band is where the radio's name says that it sends, and Stated the frequency that is printed with the number.
	Band   Band
	Stated rules.Range
	words  wordSet
	// isOwn is set if its row or column names one band, and no title does it for them.
	isOwn bool
}

// Span returns the frequencies that the radio is known to be at, or a zero range.
func (r *Radio) Span() rules.Range {
	if r.Stated.High > 0 {
		return r.Stated
	}
	return r.Band.Range
}

// IsOffBand tells whether the frequency that is printed with a radio is far from the Wi-Fi band that its own name gives.
func (r *Radio) IsOffBand() bool {
	const otherBand = 1.5
	return r.Kinds == m.WiFi && r.Band.High > 0 && r.Stated.Low > lowestUnlicensed && max(r.Band.Low/r.Stated.High, r.Stated.Low/r.Band.High) > otherBand && r.isOwn
}

// Match is how well two numbers agree on whose they are.
type Match struct {
	// Shared counts the words of their names that they have in common, and their frequency.
	Shared uint8
	// OtherRadio and OtherBand are set if they are said to be of different ones.
	OtherRadio, OtherBand bool
}

// Conflicts tells whether they cannot be of the same transmitter.
func (a Match) Conflicts() bool { return a.OtherRadio || a.OtherBand }

// Rank orders matches, the best highest.
func (a Match) Rank() int {
	if a.Conflicts() {
		return int(a.Shared) - 100
	}
	return int(a.Shared)
}

// The ratios of two frequencies up to which they are of one band: if one is its edge, probably, and possibly.
const (
	bandEdge   = 1.006
	sameBand   = 1.035
	widestBand = 1.08
)

// Match compares two radios.
func (r *Radio) Match(o *Radio) Match {
	match := Match{OtherRadio: r.Kinds != 0 && o.Kinds != 0 && r.Kinds&o.Kinds == 0}
	for i := range r.words {
		match.Shared += 2 * uint8(bits.OnesCount64(r.words[i]&o.words[i]))
	}
	if r.Kinds&o.Kinds != 0 {
		match.Shared++
	}
	a, b := r.Span(), o.Span()
	switch apart := max(a.Low/b.High, b.Low/a.High); {
	case a.High == 0 || b.High == 0:
	case apart > widestBand, r.Kinds == m.Cellular && r.Band.Name != o.Band.Name && r.Band.Name != "" && o.Band.Name != "" && o.Kinds == m.Cellular:
		match.OtherBand = true
	case apart <= 1 && (r.Stated == o.Stated || r.Stated.Low != r.Stated.High || o.Stated.Low != o.Stated.High || r.Stated.High*o.Stated.High == 0):
		if match.Shared++; r.Stated.High*o.Stated.High > 0 || r.Band.High*o.Band.High > 0 && (apart < 1 || r.Band == o.Band) {
			match.Shared += 2
		}
	case apart <= bandEdge, apart <= sameBand && r.Stated.High*o.Stated.High > 0: // a band's name says where it ends
		match.Shared++
	}
	return match
}

// wordSet holds words by their number in the report, modulo its size.
type wordSet [4]uint64

// wordIndex numbers the words that stand in more than one table or passage. No other can tie two numbers together.
type wordIndex struct {
	seenIn  map[string]int
	numbers map[string]int
}

// plainWords are in so many names that they tell none apart.
var plainWords = map[string]bool{"band": true, "mode": true, "ghz": true, "mhz": true, "ch": true, "channel": true, "test": true, "rf": true, "tx": true, "ieee": true}

// eachWord visits a word and, of one such as "B12" or "Ant2", its number too.
func eachWord(words []string, visit func(string)) {
	for _, word := range words {
		if word = strings.TrimPrefix(word, "802."); !plainWords[word] {
			visit(word)
		}
		if number := strings.TrimSuffix(strings.TrimLeft(word, "abnt"), "g"); number != word && number != "" && number[0] <= '9' && number != "11" {
			visit(number)
		}
	}
}

func (x wordIndex) note(words []string, place int) {
	eachWord(words, func(word string) {
		if first, ok := x.seenIn[word]; !ok {
			x.seenIn[word] = place
		} else if _, known := x.numbers[word]; first != place && !known {
			x.numbers[word] = len(x.numbers)
		}
	})
}

func (x wordIndex) add(set *wordSet, words []string) {
	eachWord(words, func(word string) {
		if n, ok := x.numbers[word]; ok {
			set[n/64%len(set)] |= 1 << (n % 64)
		}
	})
}

func (s *Sheet) identifyRadios() {
	index := wordIndex{map[string]int{}, map[string]int{}}
	noted := map[int]bool{}
	for id := range s.Entries {
		e := &s.Entries[id]
		place := max(e.Table, 0) - max(e.Passage+1, 0)
		if id == 0 || e.Subject != s.Entries[id-1].Subject || e.Passage != s.Entries[id-1].Passage {
			index.note(e.Subject.Words, place)
		}
		if !noted[e.Series] {
			noted[e.Series] = true
			index.note(e.Across, len(s.Tables)+e.Series)
		}
	}
	named, bands := map[*m.Subject]Radio{}, map[string]Band{}
	for id := range s.Entries {
		e := &s.Entries[id]
		radio, ok := named[e.Subject]
		if !ok {
			if _, ok := bands[e.Subject.Name]; !ok {
				bands[e.Subject.Name] = bandNamed(e.Subject)
			}
			radio = Radio{Kinds: e.Subject.Radios, Band: bands[e.Subject.Name], isOwn: e.Subject.Own && !e.Subject.IsLent && len(e.Subject.Words) <= 4}
			index.add(&radio.words, e.Subject.Words)
			named[e.Subject] = radio
		}
		index.add(&radio.words, e.Across)
		index.add(&radio.words, e.Along)
		e.Radio = radio
	}
	s.stateFrequencies()
}

// frequency returns the entry's range, if it plainly is a frequency of the device.
func (e *Entry) frequency() (rules.Range, bool) {
	r := e.Best()
	isPlain := r.Role == m.Frequency && r.Doubt <= m.Likely && !e.Quoted && !e.Hints.Has(m.Aside)
	return rules.Range{Low: rules.Megahertz(r.Unit.ToBase(e.Low)), High: rules.Megahertz(r.Unit.ToBase(e.Value))}, isPlain
}

// lowestUnlicensed is the frequency below which there is neither Bluetooth nor Wi-Fi.
const lowestUnlicensed rules.Megahertz = 2300

// stateFrequencies gives each entry the frequency of its row or, in prose, the latest one stated for its radio.
func (s *Sheet) stateFrequencies() {
	var latest *Entry
	for id := range s.Entries {
		e := &s.Entries[id]
		own, isFrequency := e.frequency()
		switch {
		case isFrequency:
			e.Radio.Stated, latest = own, e
		case e.InTable():
			for _, member := range s.Records[e.Record].Members {
				if stated, ok := s.Entries[member.Quantity].frequency(); ok && e.Radio.Stated.High == 0 {
					e.Radio.Stated = stated
				}
			}
		case latest != nil && latest.Passage == e.Passage && latest.Subject.Name == e.Subject.Name:
			e.Radio.Stated = latest.Radio.Stated
		}
		// A radio that only a title further up names is not meant, if the frequency is not its own.
		if r := &e.Radio; r.Kinds&^(m.Bluetooth|m.WiFi) == 0 && r.Stated.High > 0 && r.Stated.High < lowestUnlicensed && (e.Subject.IsLent || !e.Subject.Own && e.InTable()) {
			r.Kinds, r.Band = 0, Band{}
		}
	}
}
