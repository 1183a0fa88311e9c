package filing

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// words is a text in lower case, with one space around each run of letters and each run of digits.
type words string

func wordsOf(text string) words {
	const gap, letter, digit = 0, 1, 2
	var b strings.Builder
	b.Grow(len(text) + len(text)/4 + 2)
	last := gap
	for _, r := range text {
		class := gap
		if unicode.IsLetter(r) {
			class = letter
		} else if unicode.IsDigit(r) {
			class = digit
		}
		if class != gap && class != last {
			b.WriteByte(' ')
		}
		if last = class; class != gap {
			b.WriteRune(unicode.ToLower(r))
		}
	}
	b.WriteByte(' ')
	return words(b.String())
}

// phrases are ways to say one thing.
type phrases func() []string

//go:embed phrases.txt
var phraseFile string

// listed returns the phrases under a name in phrases.txt.
func listed(name string) phrases {
	return sync.OnceValue(func() (all []string) {
		_, rest, _ := strings.Cut(phraseFile, "\n"+name+": ")
		line, _, _ := strings.Cut(rest, "\n")
		for phrase := range strings.SplitSeq(line, ", ") {
			spaced := string(wordsOf(phrase))
			if strings.HasSuffix(phrase, "*") {
				spaced = strings.TrimSuffix(spaced, " ")
			}
			all = append(all, spaced)
		}
		return all
	})
}

func (w words) has(p phrases) bool {
	return slices.ContainsFunc(p(), func(phrase string) bool { return strings.Contains(string(w), phrase) })
}

func (w words) count(p phrases) (n int) {
	for _, phrase := range p() {
		n += strings.Count(string(w), phrase)
	}
	return n
}

// The phrases that the evidence looks for.
var (
	ofRule          = listed("rule")
	ofOtherLevel    = listed("other-level")
	ofOtherGain     = listed("other-gain")
	ofOtherRange    = listed("other-range")
	ofOtherDistance = listed("other-distance")
	ofPowerTest     = listed("power-test")
	ofOtherTest     = listed("other-test")
	ofPower         = listed("power")
	ofCondition     = listed("condition")
	ofOperation     = listed("operation")
	ofPerson        = listed("person")
	ofKeepingAway   = listed("keeping-away")
	ofGain          = listed("gain")
	ofConducted     = listed("conducted")
	ofEIRP          = listed("eirp")
	ofERP           = listed("erp")
	ofEIRPStandard  = listed("eirp-standard")
	ofERPStandard   = listed("erp-standard")
	ofTransmitting  = listed("transmitting")
	ofReceiver      = listed("receiver")
	ofOtherDevice   = listed("other-device")
	ofModule        = listed("module")
	ofChannel       = listed("channel")
	ofMIMO          = listed("mimo")
	ofUpperWiFi     = listed("upper-wifi")
	ofETSI          = listed("etsi")
	ofBand          = listed("band")
	ofChains        = listed("chains")
	ofImplant       = listed("implant")
)
