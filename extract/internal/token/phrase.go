package token

import (
	"rfaudit/extract/internal/vocabulary"
	"rfaudit/internal/measure"
)

// markPhrases gives the tokens of one text the meanings of the phrases that they spell.
func markPhrases(tokens Stream, text string) {
	i := 0
	for phrase := range vocabulary.Phrases(text) {
		for i < len(tokens) && int(tokens[i].Start)+len(tokens[i].Text) <= phrase.Start {
			i++
		}
		if i == len(tokens) {
			break
		}
		first := &tokens[i]
		partOfToken := int(first.Start) < phrase.Start || int(first.Start)+len(first.Text) > phrase.End
		if partOfToken { // the "d" of "dBm" is no symbol, and the "in" of "built-in" no preposition
			phrase.Grammar = 0
			if int(first.Start) < phrase.Start || !isSymbolSuffix(text[phrase.End]) {
				phrase.Symbol = 0
			}
		}
		if first.Kind == Number && isValue(tokens, i, phrase) || first.IsUnit() && int(first.Start)+len(first.Text) >= phrase.End {
			continue
		}
		if first.Text == "σ" { // the vocabulary ignores case, but only Σ is a sum
			phrase.Meaning = vocabulary.Meaning{Topics: measure.OnTissue}
		}
		first.Add(phrase.Meaning)
		for j := i; j < len(tokens) && int(tokens[j].Start) < phrase.End; j++ {
			t := &tokens[j]
			if t.Known = true; j > i && phrase.Radios != 0 {
				t.Unit = measure.None // the GHz of "Sub-GHz"
			}
			if t.Kind == Number && int(t.Start) >= phrase.Start || t.Kind == Stop && j > i && int(t.Start) < phrase.End-1 {
				t.Kind = Word
			}
		}
	}
	for i := range tokens {
		if t := &tokens[i]; t.Kind == Stop && t.Text == "." && isAbbreviation(tokens.At(i-1)) {
			t.Kind = Mark
		}
	}
}

// isSymbolSuffix tells whether a character may follow a symbol within its name, as in "G1" or "P_max".
func isSymbolSuffix(c byte) bool { return c == '_' || isDigit(c) }

// isValue tells a measured 1.1310 from the citation, and the 2 of "2π" in a formula from a heading.
func isValue(tokens Stream, i int, phrase vocabulary.Phrase) bool {
	if tokens.At(i+1).Kind == Pi {
		return true
	}
	alone := int(tokens[i].Start)+len(tokens[i].Text) >= phrase.End
	before := tokens.At(i - 1).Kind
	return alone && (len(tokens) == 1 || tokens.At(i+1).IsUnit() || before == Equals || before == Operator)
}

// isAbbreviation looks a word up on its own, since it may be the end of a longer phrase.
func isAbbreviation(t *Token) bool {
	if !t.Known || t.Grammar.Has(vocabulary.Abbreviation) {
		return t.Known
	}
	for phrase := range vocabulary.Phrases(t.Text) {
		if phrase.End == len(t.Text) && phrase.Grammar.Has(vocabulary.Abbreviation) {
			return true
		}
	}
	return false
}
