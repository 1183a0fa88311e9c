package token

import (
	"math"
	"strconv"
	"strings"

	"rfaudit/extract/internal/vocabulary"
	"rfaudit/internal/measure"
)

// Marks counts the numbers of a document that can only have a decimal point, or only a decimal comma.
type Marks struct{ points, commas int }

// Count adds the numbers in s.
func (m *Marks) Count(s string) {
	for i := 1; i+1 < len(s); i++ {
		if s[i] != '.' && s[i] != ',' || !isDigit(s[i-1]) || !isDigit(s[i+1]) {
			continue
		}
		end := digitsEnd(s, i+1)
		leadingZero := s[i-1] == '0' && (i < 2 || !isDigit(s[i-2]))
		switch chained := end+1 < len(s) && s[end] == s[i] && isDigit(s[end+1]); {
		case chained: // a clause number, a date or a list
			for end+1 < len(s) && s[end] == s[i] && isDigit(s[end+1]) {
				end = digitsEnd(s, end+1)
			}
		case s[i] == ',' && (end-i-1 < 3 || leadingZero):
			m.commas++
		case s[i] == '.' && !isCitation(s, i, end):
			m.points++
		}
		i = end
	}
}

// isCitation spots "802.11" and "1.1310", which keep their points in any language.
func isCitation(s string, point, end int) bool {
	return strings.HasSuffix(s[:point], "802") || end-point-1 == 4 && s[point+1] == '1' && s[point-1] != '0'
}

// DecimalComma tells whether "1,500" means one and a half in this document.
func (m *Marks) DecimalComma() bool { return m.commas > 1 && 2*m.commas > m.points }

// number is a numeral as scanned.
type number struct {
	end         int
	value, step float64
	// valid is unset for digits that are no number, such as a clause number or a date.
	valid bool
}

// longestNumeral keeps a run of digits within what a float64 can tell apart.
const longestNumeral = 40

// scanNumber reads the unsigned numeral at s[i].
func scanNumber(s string, i int, decimalComma bool) number {
	var buffer [longestNumeral + 8]byte
	end := digitsEnd(s, i)
	if end-i > longestNumeral {
		return number{end: end}
	}
	digits := append(buffer[:0], s[i:end]...)
	for group := thousandsAt(s, i, end, decimalComma); group && len(digits) < longestNumeral; {
		digits, end = append(digits, s[end+1:end+4]...), end+4
		group = end+3 < len(s) && s[end] == s[end-4] && digitsEnd(s, end+1) == end+4
	}
	decimals := 0
	if isDecimalMark(s, i, end, decimalComma) {
		fractionEnd := digitsEnd(s, end+1)
		if chained := fractionEnd+1 < len(s) && s[fractionEnd] == '.' && isDigit(s[fractionEnd+1]); chained {
			return number{end: fractionEnd}
		}
		decimals = fractionEnd - end - 1
		digits, end = append(digits, s[end+1:fractionEnd]...), fractionEnd
	}
	whole, err := strconv.ParseFloat(string(digits), 64)
	exponent, end := scanExponent(s, end)
	if exponent -= decimals; err != nil || len(digits) > longestNumeral {
		return number{end: end}
	}
	if exponent < 0 { // dividing by an exact power of ten rounds as parsing the numeral would
		return number{end, whole / math.Pow10(-exponent), math.Pow10(exponent), true}
	}
	return number{end, whole * math.Pow10(exponent), math.Pow10(exponent), true}
}

// thousandsAt tells whether a thousands separator stands at s[at], after the digits from start.
func thousandsAt(s string, start, at int, decimalComma bool) bool {
	if at == start || at-start > 3 || s[start] == '0' || at+3 >= len(s) || digitsEnd(s, at+1) != at+4 {
		return false
	}
	rest := s[at+4:]
	switch s[at] {
	case ',':
		return !decimalComma || len(rest) > 1 && rest[0] == '.' && isDigit(rest[1])
	case '.':
		return decimalComma && len(rest) > 1 && rest[0] == ',' && isDigit(rest[1])
	case ' ': // "2 480 MHz", or a cell that holds nothing else but a number or a range
		if at-start > 2 {
			return false
		}
		rest = strings.TrimLeft(rest, "0123456789.,")
		unit, _ := vocabulary.UnitAt(strings.TrimPrefix(rest, " "))
		const signs = "-–~～"
		isChannel := at-start == 1 && s[start] >= '2' && s[start] <= '5'
		startsRange := isChannel && strings.IndexAny(strings.TrimPrefix(rest, " "), signs) == 0 && (start == 0 && len(rest) < 16 || strings.Contains(rest[:min(len(rest), 16)], "MHz"))
		before := strings.TrimSpace(s[:start])
		endsRange := isChannel && rest == "" && strings.TrimRight(before, signs) != before
		return unit == measure.Megahertz && at-start == 1 || start == 0 && rest == "" || startsRange || endsRange
	}
	return false
}

func isDecimalMark(s string, start, at int, decimalComma bool) bool {
	if at+1 >= len(s) || !isDigit(s[at+1]) {
		return false
	}
	if s[at] != ',' {
		return s[at] == '.'
	}
	end := digitsEnd(s, at+1)
	inList := end+1 < len(s) && (s[end] == ',' || s[end] == '.') && isDigit(s[end+1]) || start > 1 && s[start-1] == ',' && isDigit(s[start-2])
	if inList || at-start >= 4 && end-at-1 >= 4 {
		return false
	}
	unit, _ := vocabulary.UnitAt(strings.TrimLeft(s[end:], " ("))
	return decimalComma || unit != measure.None || s[start] == '0' || start <= 1 && end == len(s)
}

// scanExponent reads "e-3" or " x 10-7" at s[i].
func scanExponent(s string, i int) (exponent, end int) {
	rest, needsMark := s[i:], false
	if len(rest) > 1 && rest[0]|0x20 == 'e' {
		rest = rest[1:]
	} else {
		rest = strings.TrimPrefix(rest, " ")
		before := len(rest)
		for _, times := range [...]string{"x", "X", "×", "*", "·"} {
			rest = strings.TrimPrefix(rest, times)
		}
		var isTen bool
		if rest, isTen = strings.CutPrefix(strings.TrimPrefix(rest, " "), "10"); !isTen || before == len(rest)+2 {
			return 0, i
		}
		rest, needsMark = strings.TrimPrefix(rest, " "), true
	}
	rest, raised := strings.CutPrefix(rest, "^")
	rest, bracketed := strings.CutPrefix(rest, "(")
	rest, negative := strings.CutPrefix(rest, "-")
	if !negative && !needsMark {
		rest = strings.TrimPrefix(rest, "+")
	}
	n := digitsEnd(rest, 0)
	fraction := n+1 < len(rest) && (rest[n] == '.' || rest[n] == ',' || rest[n] == '/') && isDigit(rest[n+1])
	if n == 0 || n > 2 || fraction || needsMark && !raised && !negative || bracketed && !strings.HasPrefix(rest[n:], ")") {
		return 0, i
	}
	exponent, _ = strconv.Atoi(rest[:n])
	if negative {
		exponent = -exponent
	}
	if bracketed {
		n++
	}
	return exponent, len(s) - len(rest) + n
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func digitsEnd(s string, i int) int {
	for i < len(s) && isDigit(s[i]) {
		i++
	}
	return i
}

// dateEnd returns the end of a date such as 2025-06-07 or 12/05/2016 at s[i], or else i.
func dateEnd(s string, i int) int {
	first := digitsEnd(s, i)
	if first+1 >= len(s) || s[first] != '-' && s[first] != '/' {
		return i
	}
	second := digitsEnd(s, first+1)
	if second+1 >= len(s) || s[second] != s[first] || second-first > 3 || second == first+1 {
		return i
	}
	end := digitsEnd(s, second+1)
	if a, b := first-i, end-second-1; a == 4 && b >= 1 && b <= 2 || a <= 2 && b == 4 {
		return end
	}
	return i
}

// isPageNumber spots the end of a line in a table of contents.
func isPageNumber(s string) bool {
	s = strings.TrimLeft(s, " ")
	rest := s[digitsEnd(s, 0):]
	return rest == "" || rest[0] == '\n'
}
