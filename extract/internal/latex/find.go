// Package latex finds LaTeX mathematics in a text and writes it in the plain form that doc.Text describes.
package latex

import (
	"strings"

	"rfaudit/extract/internal/source"
)

// longestFormula bounds the search for a closing delimiter, in bytes.
const longestFormula = 4000

// Find reports whether a formula starts at an offset of text, and returns its body and the offset behind it.
// A "$" that marks a price and a "\[" that escapes a bracket start none.
func Find(text string, at int) (body source.Range, end int, ok bool) {
	s := text[at:min(len(text), at+longestFormula)]
	var from, to int
	switch {
	case strings.HasPrefix(s, "$$"):
		from, to, end = between(s, "$$", "$$")
		ok = end > 0 && !strings.Contains(strings.TrimSpace(s[from:to]), "\n\n")
	case strings.HasPrefix(s, "$"):
		from, to, end = between(s, "$", "$")
		ok = end > 0 && isInline(s[from:to], s[end:])
	case strings.HasPrefix(s, `\(`):
		from, to, end = between(s, `\(`, `\)`)
		ok = end > 0 && hasMarkup(s[from:to])
	case strings.HasPrefix(s, `\[`):
		from, to, end = between(s, `\[`, `\]`)
		ok = end > 0 && (hasMarkup(s[from:to]) || s[from] == '\n')
	case strings.HasPrefix(s, `\begin{`):
		name, _, _ := strings.Cut(s[len(`\begin`):], "}")
		_, _, end = between(s, `\begin`, `\end`+name+"}")
		to, ok = end, end > 0
	case strings.HasPrefix(s, `\`):
		end = bareCommand(text[:at], s)
		to, ok = end, end > 0
	}
	return source.Range{From: at + from, To: at + to}, at + end, ok
}

// between finds the closing delimiter that no backslash escapes. All offsets are 0 if there is none.
func between(s, opening, closing string) (from, to, end int) {
	for i := len(opening); i < len(s); i++ {
		if strings.HasPrefix(s[i:], closing) {
			return len(opening), i, i + len(closing)
		}
		if s[i] == '\\' {
			i++
		}
	}
	return 0, 0, 0
}

// isInline tells "$P/d$" from "$5 or $6".
func isInline(body, after string) bool {
	switch {
	case strings.Contains(body, "\n\n"), strings.Contains(body, "\t"):
		return false
	case hasCommand(body):
		return true
	case strings.Contains(body, "\n"):
		return false
	}
	tight := strings.TrimSpace(body) == body
	return (tight || hasMarkup(body)) && (after == "" || !isDigit(after[0]))
}

func hasMarkup(s string) bool { return hasCommand(s) || strings.ContainsAny(s, "^{=") }

func hasCommand(s string) bool {
	for i := 0; i+1 < len(s); i++ {
		if s[i] == '\\' && isLetter(s[i+1]) {
			return true
		}
	}
	return false
}

// bareCommand returns the length of a known command that stands outside any formula, with its arguments.
func bareCommand(before, s string) int {
	name := letters(s[1:])
	if _, known := symbol(name); !known && kindOf(name) == unknown {
		return 0
	}
	const longestPath = 260
	before = before[max(0, len(before)-longestPath):]
	if word := before[strings.LastIndexAny(before, " \t\n")+1:]; strings.HasSuffix(word, ":") || strings.Contains(word, `:\`) {
		return 0 // a Windows path
	}
	end := 1 + len(name)
	for depth, i := 0, end; i < len(s) && s[i] != '\n' && (depth > 0 || s[i] == '{'); i++ {
		switch s[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				end = i + 1
			}
		}
	}
	if kindOf(name) != unknown && end == 1+len(name) {
		return 0
	}
	return end
}

func letters(s string) string {
	n := 0
	for n < len(s) && isLetter(s[n]) {
		n++
	}
	return s[:n]
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }
