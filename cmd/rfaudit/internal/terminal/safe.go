// Package terminal prints text for people: in colour where that is wanted, lined up by
// display width, and without the control characters that a report or a file name may hold.
package terminal

import (
	"strings"
	"unicode"
)

// Safe makes foreign text harmless on one line. Line breaks and tabs become spaces. Control
// characters, marks that reorder text and bytes that are not UTF-8 become "�".
func Safe(s string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case '\n', '\r', '\t', '\u2028', '\u2029':
			return ' '
		}
		if IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, s)
}

// SafeLines is Safe for text of several lines.
func SafeLines(s string) string {
	lines := strings.Split(s, "\n")
	for i, line := range lines {
		lines[i] = Safe(line)
	}
	return strings.Join(lines, "\n")
}

// IsControl tells whether a terminal would act on a character rather than show it.
func IsControl(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.Is(unicode.Bidi_Control, r)
}
