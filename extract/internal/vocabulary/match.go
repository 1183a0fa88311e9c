package vocabulary

import (
	"iter"
	"unicode"
	"unicode/utf8"
)

// Phrase is a known phrase found in a text.
type Phrase struct {
	Start, End int
	Meaning
}

// Phrases yields the known phrases of s from left to right, the longest at each place.
// A phrase may run across spaces, hyphens and line breaks, so a word that a
// narrow column broke in two is still found.
func Phrases(s string) iter.Seq[Phrase] {
	return func(yield func(Phrase) bool) {
		l, previous := words(), separator
		for i := 0; i < len(s); {
			r, size := decode(s, i)
			class := classOf(r)
			if class != separator && startsPiece(previous, class) {
				if found, end := l.longest(s, i); found != nil {
					if !yield(Phrase{i, end, found.Meaning}) {
						return
					}
					i, previous = end, separator
					continue
				}
			}
			i, previous = i+size, class
		}
	}
}

// widestGap is the most separators that a phrase may run across; more means another column.
const widestGap = 3

func (l *lexicon) longest(s string, start int) (best *entry, end int) {
	at, gap, pieces := int32(0), 0, 1
	for i := start; i < len(s); {
		r, size := decode(s, i)
		i += size
		class := classOf(r)
		if class == separator {
			if gap++; gap > widestGap || !joins(r, l.nodes[at].letter, i-start) {
				break
			}
			continue
		}
		if gap > 0 {
			gap, pieces = 0, pieces+1
		}
		if class == upper {
			r += 'a' - 'A'
		} else if r >= utf8.RuneSelf {
			r = unicode.ToLower(r)
		}
		if at = l.step(at, r); at == 0 {
			break
		}
		found := l.nodes[at].entry
		if found == nil || found.onePiece && pieces > 1 && s[i-size-1] != '.' || found.Symbol != 0 && pieces > 1 && s[i-size-1] != '_' {
			continue
		}
		if next, _ := decode(s, i); found.anyEnding || startsPiece(class, classOf(next)) {
			best, end = found, i
		}
	}
	return best, end
}

// joins tells whether a separator may stand inside a phrase, after the given letter and length.
func joins(r, after rune, length int) bool {
	switch r {
	case ' ', '\n', '-', '.', '_', '\'', '’':
		return true
	case '/', '(', ')': // only in citations and formulas: "1999/519", "1.1307(b)(3)", "λ/2π", "ERP(20 cm)"
		return after == 'b' || after == 'a' || after == 'i' || after == 'λ' || after == 'p' && r == '(' || unicode.IsDigit(after) && length > len("10)")
	}
	return false
}

type class uint8

const (
	separator class = iota
	lower
	upper
	digit
	ideograph // written without spaces, so any of them may start a word
)

func classOf(r rune) class {
	switch {
	case r >= 'a' && r <= 'z':
		return lower
	case r >= 'A' && r <= 'Z':
		return upper
	case r >= '0' && r <= '9':
		return digit
	case r < utf8.RuneSelf:
		return separator
	}
	return classBeyondASCII(r)
}

func classBeyondASCII(r rune) class {
	switch {
	case r >= 0x2e80 && unicode.IsLetter(r), r == '∑', r == 'Σ', r == 'σ':
		return ideograph
	case unicode.IsLetter(r):
		return lower
	}
	return separator
}

// startsPiece tells whether a new word begins between two characters, as in "AntennaGain" or "SAR1g".
func startsPiece(before, after class) bool {
	return before != after && (before != upper || after != lower) || after == ideograph
}

func decode(s string, i int) (rune, int) {
	if i < len(s) && s[i] < utf8.RuneSelf {
		return rune(s[i]), 1
	}
	return utf8.DecodeRuneInString(s[i:])
}
