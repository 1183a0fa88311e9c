package vocabulary

import (
	"slices"
	"strings"
	"testing"

	m "rfaudit/internal/measure"
)

func meaningOf(text string) (all Meaning) {
	for phrase := range Phrases(text) {
		all.Add(phrase.Meaning)
	}
	return all
}

func TestEveryListedPhraseIsFoundWithItsMeaning(t *testing.T) {
	names := meaningNames()
	for line := range strings.Lines(wordList) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		head, phrases, found := strings.Cut(line, ":")
		if !found {
			t.Errorf("%q has no colon", line)
		}
		var listed Meaning
		for name := range strings.FieldsSeq(head) {
			listed.Add(names[name])
		}
		for phrase := range strings.SplitSeq(phrases, ",") {
			want := listed
			if strings.Contains(phrase, "[") {
				want = Meaning{Symbol: listed.Cues}
			}
			got := meaningOf(strings.Trim(phrase, " []*"))
			if want.Add(got); got != want {
				t.Errorf("%q does not mean %s", phrase, head)
			}
		}
	}
}

func TestPhrases(t *testing.T) {
	for text, want := range map[string]m.Cue{
		"Tune-Up":       m.SaysTuneUp,
		"turn up":       m.SaysTuneUp,
		"Maximu\nm":     m.SaysMaximum,
		"Fre quen cy":   m.SaysFrequency,
		"MaxPower":      m.SaysMaximum | m.SaysPower,
		"E.I.R.P.":      m.SaysEIRP,
		"SAR1g":         m.SaysSAR | m.SaysBody,
		"最大功率":          m.SaysMaximum | m.SaysPower,
		"power density": m.SaysDensity, // the longest phrase wins
		"power supply":  m.SaysUnrelated,
		"again":         0,
		"powerful":      0,
		"to      tal":   0, // another column
	} {
		if got := meaningOf(text).Cues; got != want {
			t.Errorf("%q: got the cues %b, want %b", text, got, want)
		}
	}
}

func TestPhrasesKnowTheirPlace(t *testing.T) {
	const text = "zz Tune-up zz antenna\ngain"
	var got []string
	for phrase := range Phrases(text) {
		got = append(got, text[phrase.Start:phrase.End])
	}
	if want := []string{"Tune-up", "antenna\ngain"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMisspelt(t *testing.T) {
	for word, want := range map[string]m.Cue{
		"Frequncy": m.SaysFrequency, "distanse": m.SaysDistance, "Limitt": m.SaysLimit, "Pwoer": m.SaysPower,
		"tower": 0, "gian": 0, "Frqncy": 0, "": 0,
	} {
		if got, ok := Misspelt(word); got.Cues != want || ok != (want != 0) {
			t.Errorf("%q: got the cues %b, want %b", word, got.Cues, want)
		}
	}
}

func TestUnitAt(t *testing.T) {
	for _, c := range []struct {
		spelling, rest string
		want           m.Unit
	}{
		{"mw", ")", m.Milliwatt},
		{"Ghz", " band", m.Gigahertz},
		{"dbm", "/mW", m.DBm},
		{"dBµV/m", "", m.DBMicrovoltPerM},
		{"mW/cm^2", "", m.MilliwattPerCm2},
		{"mW / cm 2", "", m.MilliwattPerCm2},
		{"mW/cm", " 2.5", m.MilliwattPerCm2},
		{"mW/g", "", m.WattPerKg},
		{"dBm/MHz", "", m.Other},
		{"cm^2", "", m.SquareCentimetre},
		{"sq meters", "", m.SquareMetre},
		{"", "mode", m.None},
		{"", "centimetresandmore", m.None},
	} {
		if got, n := UnitAt(c.spelling + c.rest); got != c.want || n != len(c.spelling) {
			t.Errorf("%q: got %q in %d bytes, want %q", c.spelling+c.rest, got, n, c.want)
		}
	}
}
