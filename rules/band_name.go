package rules

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// splitBandName cuts a text into lower-case words and numbers.
func splitBandName(text string) []string {
	var spaced strings.Builder
	runes := []rune(strings.ToLower(text))
	inNumber := false
	for i, r := range runes {
		isPoint := r == '.' && inNumber && i+1 < len(runes) && unicode.IsDigit(runes[i+1])
		if isNumber := unicode.IsDigit(r) || isPoint; isNumber != inNumber {
			spaced.WriteByte(' ')
			inNumber = isNumber
		}
		switch {
		case r >= 'ⅰ' && r <= 'ⅸ':
			spaced.WriteString(" " + romanNumerals[r-'ⅰ'] + " ")
		case inNumber || unicode.IsLetter(r):
			spaced.WriteRune(r)
		default:
			spaced.WriteByte(' ')
		}
	}
	return strings.Fields(spaced.String())
}

var romanNumerals = [...]string{"i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}

// bandNumber reads the number that follows a technology's name, or returns 0 for none or several.
func bandNumber(words []string) int {
	for len(words) > 0 {
		switch words[0] {
		case "band", "b", "n", "fdd", "tdd":
			words = words[1:]
		case "cat":
			if len(words) > 1 && words[1] != "m" && words[1] != "nb" {
				words = words[1:] // "Cat 4" is no band
			}
			words = words[1:]
		case "m", "nb": // the device categories M, M1, NB1 and so on
			words = words[1:]
			if len(words) > 0 && (words[0] == "1" || words[0] == "2") {
				words = words[1:]
			}
		default:
			return leadingNumber(words)
		}
	}
	return 0
}

func leadingNumber(words []string) int {
	n := integer(words[0])
	if n == 0 || isMeasure(n, words[1:]) || continuesList(n, words[1:]) {
		return 0
	}
	return n
}

// isBandOrdinal tells a number such as that of "Band 12" from a frequency.
func isBandOrdinal(n int) bool { return n >= 1 && n < 300 }

// isMeasure tells "LTE 10 MHz", which gives a channel width, from "GSM 850 MHz".
func isMeasure(n int, rest []string) bool {
	if len(rest) == 0 || !isBandOrdinal(n) {
		return false
	}
	switch rest[0] {
	case "m", "mhz", "g", "ghz", "qam", "rb", "tx", "x":
		return true
	default:
		return false
	}
}

// continuesList tells whether another number of the same kind follows n, as in "2/4" or "850/1900".
func continuesList(n int, rest []string) bool {
	if len(rest) > 0 && (rest[0] == "and" || rest[0] == "band" || rest[0] == "b" || rest[0] == "n") {
		return continuesList(n, rest[1:])
	}
	if len(rest) == 0 {
		return false
	}
	next := integer(rest[0])
	if isBandOrdinal(n) {
		return isBandOrdinal(next) && !isMeasure(next, rest[1:])
	}
	return next != n && bandNicknamed(next) != 0
}

// integer reads an Arabic or Roman numeral, or returns 0.
func integer(word string) int {
	if n, err := strconv.Atoi(word); err == nil {
		return n
	}
	return slices.Index(romanNumerals[:], word) + 1
}
