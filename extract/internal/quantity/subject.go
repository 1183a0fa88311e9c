package quantity

import (
	"strings"

	"rfaudit/extract/internal/token"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

// longestName is the most words in the name of a radio or mode.
const longestName = 12

// subjectIn returns the radio or mode that some tokens name, or nil. In a row's own
// label every word counts; in prose only a radio and the names next to it do.
func subjectIn(tokens token.Stream, isLabel bool) *m.Subject {
	var radios m.Radio
	first := -1
	for i := range tokens {
		if radios |= tokens[i].Radios; first < 0 && radios != 0 {
			first = i
		}
	}
	if isLabel {
		first = 0
	}
	if first < 0 || len(tokens) == 0 {
		return nil
	}
	for first > 0 && isNamePart(tokens, first-1) && tokens[first].Gap < token.Wide {
		first--
	}
	s := &m.Subject{Radios: radios, Own: isLabel}
	var name strings.Builder
	for i := first; i < len(tokens) && len(s.Words) < longestName; i++ {
		t := &tokens[i]
		if !isLabel && i > first && (!isNamePart(tokens, i) || t.Gap >= token.Wide) {
			break
		}
		if i > first && t.Gap != token.Glued {
			name.WriteByte(' ')
		}
		name.WriteString(t.Text)
		if t.Kind == token.Word || t.Kind == token.Number {
			s.Words = append(s.Words, strings.ToLower(t.Text))
		}
	}
	s.Name = name.String()
	return s
}

func isNamePart(tokens token.Stream, i int) bool {
	t := &tokens[i]
	switch {
	case t.Radios != 0:
		return true
	case t.Kind == token.Number:
		return t.Step == 1 && tokens.At(i-1).Kind == token.Word && !tokens.At(i+1).IsUnit() || tokens.At(i+1).Unit == m.Gigahertz
	case t.Kind != token.Word || t.Cues != 0 || t.Grammar&^vocabulary.Abbreviation != 0:
		return false
	}
	return t.Capitalised() && (!t.IsUnit() || t.Unit == m.Gigahertz) || strings.ContainsAny(t.Text, "0123456789")
}

// isBandName spots the number in "WLAN 5 GHz" or "2.4 GHz Wi-Fi".
func isBandName(tokens token.Stream, i int) bool {
	t := tokens.At(i)
	return t.Kind == token.Number && t.Step >= 0.1 && tokens.At(i+1).Unit == m.Gigahertz && tokens.At(i-1).Radios|tokens.At(i+2).Radios != 0
}

// appendNames adds the words of a heading that tell its column from others of the same quantity.
func appendNames(names []string, tokens token.Stream) []string {
	for i := range tokens {
		t := &tokens[i]
		isName := t.Kind == token.Word && !t.IsUnit() && t.Cues&^(m.Regimes|m.SaysChannel) == 0 && t.Grammar&^vocabulary.Abbreviation == 0
		if isName || t.Kind == token.Number {
			names = append(names, strings.ToLower(t.Text))
		}
	}
	return names
}
