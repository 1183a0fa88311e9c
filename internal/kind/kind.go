// Package kind tells what kind of document a text is, by weighing its words.
package kind

import (
	_ "embed"
	"math"
	"slices"
	"strings"
	"sync"

	"rfaudit/internal/evidence"
)

// Kind is what a document is. Its value is a stable identifier.
type Kind string

// The kinds.
const (
	Exposure    Kind = "exposure"
	SARReport   Kind = "sar-report"
	RadioReport Kind = "radio-report"
	Antenna     Kind = "antenna"
	Grant       Kind = "grant"
	Manual      Kind = "manual"
	Letter      Kind = "letter"
	Other       Kind = "other"
)

// All returns the kinds. Of two that weigh the same, the earlier is taken.
func All() []Kind {
	return []Kind{Other, Exposure, SARReport, RadioReport, Antenna, Grant, Manual, Letter}
}

// IsOnExposure tells whether the whole of such a document is about RF exposure.
func (k Kind) IsOnExposure() bool { return k == Exposure || k == SARReport }

// How many bytes of a document are its title, its cover, and all that tells its kind.
const (
	titleLength, coverLength = 400, 1600
	SampleLength             = 24 << 10
)

// ShortestText is the length below which a document is a picture with a caption, and tells nothing by what it lacks.
const ShortestText = 80

// Sample is what the evidence looks at.
type Sample struct {
	// Text is the start of the document.
	Text string
	// Pages is 0 for a format that has none.
	Pages int
}

// reading is a sample taken for one kind, with the counts of that kind's phrases.
type reading struct {
	kind                     Kind
	pages                    int
	inTitle, onCover, inBody int
	// bodyShare is the part of the kind's body phrases that are found.
	bodyShare float64
	// lacksNeed is set if the text has none of what the kind cannot do without, and isDenied if its title is that of a lookalike.
	lacksNeed, isDenied bool
}

func is(kinds ...Kind) func(reading) bool {
	return func(r reading) bool { return slices.Contains(kinds, r.kind) }
}

var kindEvidence = evidence.Declare(
	evidence.Flag("kind.other", 2, "the document is of no known kind", is(Other)),
	evidence.Flag("kind.exposure", 0, "it is an exposure exhibit", is(Exposure)),
	evidence.Flag("kind.measurements", -1, "it is a SAR report or a grant, whose words other documents quote", is(SARReport, Grant)),
	evidence.Flag("kind.title", 3, "its title has words of the kind", func(r reading) bool { return r.inTitle > 0 }),
	evidence.Measure("kind.cover", 2, "its cover has (per doubling)", func(r reading) float64 { return math.Log2(1 + float64(r.onCover)) }),
	evidence.Measure("kind.body", 10, "its first pages have (share of the kind's phrases)", func(r reading) float64 { return r.bodyShare }),
	evidence.Measure("kind.too-long", -1.5, "it is long for an exhibit, grant or letter (per doubling beyond ten pages)", func(r reading) float64 {
		if is(Exposure, Grant, Letter)(r) {
			return max(0, math.Log2(float64(r.pages)/10))
		}
		return 0
	}),
	evidence.Flag("kind.lacks", -12, "it has none of the words that every document of the kind has", func(r reading) bool { return r.lacksNeed }),
	evidence.Flag("kind.lookalike", -12, "its title is that of a document that only cites the kind", func(r reading) bool { return r.isDenied }),
	evidence.Flag("kind.too-short", -3, "it is short for a test report", func(r reading) bool { return is(SARReport, RadioReport)(r) && r.pages > 0 && r.pages < 5 }),
)

//go:embed phrases.txt
var phraseFile string

// phrases gives those of each "kind place".
var phrases = sync.OnceValue(func() map[string][]string {
	all := map[string][]string{}
	for line := range strings.Lines(phraseFile) {
		if key, list, ok := strings.Cut(strings.TrimSuffix(line, "\n"), ": "); ok && line[0] != '#' {
			all[key] = strings.Split(list, ", ")
		}
	}
	return all
})

// index lists, for each pair of bytes, the places in a text at which a phrase may start with them.
type index struct {
	text string
	// last holds the last place of each pair, from 1, and before the one before each place.
	last   [1 << 12]int32
	before []int32
}

func pairAt(s string, at int) int { return int(s[at]&63)<<6 | int(s[at+1]&63) }

func isLetter(b byte) bool { return b >= 'a' && b <= 'z' }

var spareIndexes = sync.Pool{New: func() any { return new(index) }}

// fill indexes a text in lower case, with single spaces.
func (x *index) fill(sample string) {
	var plain strings.Builder
	plain.Grow(len(sample))
	for word := range strings.FieldsSeq(strings.ToLower(sample)) {
		if plain.Len() > 0 {
			plain.WriteByte(' ')
		}
		plain.WriteString(word)
	}
	text := plain.String()
	x.text, x.before = text, slices.Grow(x.before[:0], len(text))[:len(text)]
	clear(x.last[:])
	for at := range max(len(text)-1, 0) {
		if at == 0 || !isLetter(text[at-1]) || text[at] < 'a' {
			pair := &x.last[pairAt(text, at)]
			x.before[at], *pair = *pair, int32(at+1)
		}
	}
}

// count returns how many of some phrases start a word within the text's first bytes, and where the first does.
func (x *index) count(length int, phrases []string) (found, first int) {
	text := x.text[:min(length, len(x.text))]
	first = len(text)
	for _, phrase := range phrases {
		isFound := false
		for at := int(x.last[pairAt(phrase, 0)]) - 1; at >= 0; at = int(x.before[at]) - 1 {
			if at < len(text) && strings.HasPrefix(text[at:], phrase) {
				isFound, first = true, min(first, at)
			}
		}
		if isFound {
			found++
		}
	}
	return found, first
}

// Weigh visits each kind with the evidence for it, in the order of All.
func Weigh(s Sample, t *evidence.Tally, visit func(Kind, evidence.Bits)) {
	x := spareIndexes.Get().(*index)
	defer spareIndexes.Put(x)
	x.fill(s.Text)
	text := x.text
	for _, k := range All() {
		r, body := reading{kind: k, pages: s.Pages}, phrases()[string(k)+" body"]
		var first int
		if r.onCover, first = x.count(coverLength, phrases()[string(k)+" title"]); first < min(titleLength, len(text)) {
			r.inTitle = 1
		}
		r.inBody, _ = x.count(len(text), body)
		r.bodyShare = float64(r.inBody) / float64(max(len(body), 12))
		if needs := phrases()[string(k)+" needs"]; len(needs) > 0 && len(text) >= ShortestText {
			found, _ := x.count(len(text), needs)
			r.lacksNeed = found == 0
		}
		denials, _ := x.count(titleLength, phrases()[string(k)+" lookalike"])
		r.isDenied = denials > 0
		visit(k, kindEvidence.Weigh(t, r))
	}
}

// Of returns the likeliest kind of a document.
func Of(s Sample, weights evidence.Weights) Kind {
	best, highest := Other, evidence.Bits(math.Inf(-1))
	Weigh(s, &evidence.Tally{Weights: weights}, func(k Kind, weight evidence.Bits) {
		if weight > highest {
			best, highest = k, weight
		}
	})
	return best
}
