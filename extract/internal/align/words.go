package align

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// IsValue reports whether a word starts as a number does: 2402, -1.5dBm, <5, (3.71dBi), 8±1.
func IsValue(word string) bool {
	if word == "" || word[0] >= 'A' && word[0] <= 'z' && word[0] != '[' || word == "[1]" { // the unit of a ratio
		return false
	}
	if !isDigit(word[0]) {
		word = strings.TrimLeft(word, "+-−–±<>≤≥＜＞~≈*([（.")
	}
	if word == "" || !isDigit(word[0]) || strings.HasPrefix(word, "802.1") {
		return false
	}
	// Names such as 8DPSK, 1M and 1-g go on with letters that are no unit.
	tail := strings.TrimLeft(word, "0123456789.,")
	if name := strings.TrimPrefix(tail, "-"); name != "" && isLetter(name[0]) {
		letters := name[:len(name)-len(strings.TrimLeftFunc(name, unicode.IsLetter))]
		return isUnit(letters) && letters != "M" || strings.EqualFold(letters, "e") || letters == "x"
	}
	return true
}

// IsNumber reports whether a word is a number and nothing else.
func IsNumber(word string) bool {
	if word == "" || isLetter(word[0]) {
		return false
	}
	word = strings.TrimLeft(word, "+-−–")
	if mantissa, exponent, ok := strings.Cut(word, "E"); ok {
		word = mantissa + strings.TrimLeft(exponent, "+-")
	}
	return word != "" && isDigit(word[0]) && isDigit(word[len(word)-1]) && strings.Trim(word, "0123456789.,") == ""
}

// IsSectionNumber reports whether a word is like "3", "3.", "3.-" or "3.1.2".
func IsSectionNumber(word string) bool {
	for part := range strings.SplitSeq(strings.TrimSuffix(strings.TrimSuffix(word, ".-"), "."), ".") {
		if len(part) > 2 || !IsNumber(part) {
			return false
		}
	}
	return true
}

// isUnit reports whether a word is a unit, bracketed or not.
func isUnit(word string) bool {
	word = strings.Trim(word, "()[]（）,")
	if word == "" || len(word) > len("dBµV/m@3m") {
		return false
	}
	word, _, isQuotient := strings.Cut(word, "/")
	if word == "A" {
		return isQuotient
	}
	switch strings.ToLower(word) {
	case "db", "dbm", "dbi", "dbd", "dbw", "dbuv", "dbµv", "dbμv", "w", "mw", "uw", "µw", "kw", "watts", "v", "ut", "µt", "μt",
		"hz", "khz", "mhz", "ghz", "㎒", "㎓", "mm", "cm", "m", "ms", "%", "numeric", "numerical", "linear", "log":
		return true
	}
	return false
}

// HasUnit reports whether a word is a unit or ends in one, as 5mm and Power(dBm) do.
func HasUnit(word string) bool {
	if i := strings.IndexAny(word, "([（"); i > 0 {
		word = word[i:]
	}
	unit := strings.TrimLeft(word, "([+-0123456789.,")
	return unit != "M" && isUnit(unit) // 1M is a data rate
}

// isConnector reports whether a word ties the numbers on its two sides into one value.
func isConnector(word string) bool {
	switch word {
	case "to", "-", "–", "~", "～", "±", "+/-", "/", "<", ">", "≤", "≥", "x", "×", "*", "+":
		return true
	}
	return false
}

// IsUnfinished reports whether a value must go on in the next line, as "2402-" must.
func IsUnfinished(word string) bool {
	last, size := utf8.DecodeLastRuneInString(word)
	return word == "to" || len(word) > size && strings.ContainsRune("-–~～±/", last)
}

func isDigit(c byte) bool  { return c >= '0' && c <= '9' }
func isLower(c byte) bool  { return c >= 'a' && c <= 'z' }
func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
