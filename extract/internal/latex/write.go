package latex

import (
	"strings"
	"unicode/utf8"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/source"
)

// deepest bounds the nesting of arguments. Deeper ones are written in a row.
const deepest = 40

// Write appends the plain form of a formula. It accepts any text, balanced or not.
func Write(b *doc.Builder, file *source.File, formula source.Range) {
	w := writer{out: b, file: file, text: file.Text[:formula.To], at: formula.From, start: formula.From}
	for w.at < len(w.text) {
		w.token()
	}
}

type writer struct {
	out       *doc.Builder
	file      *source.File
	text      string // the file up to the formula's end
	start, at int
	depth     int
	mode      kind // prose or upright within such an argument
}

func (w *writer) peek() byte {
	if w.at < len(w.text) {
		return w.text[w.at]
	}
	return 0
}

func (w *writer) token() {
	switch c := w.peek(); {
	case c == '\\':
		w.command()
	case c == '{' && w.depth < deepest && w.isOverFraction():
		w.overFraction()
	case c == '{' && w.depth < deepest:
		w.argument()
	case c == '{', c == '}', c == '$':
		w.at++
	case c == '^' && w.mode != prose:
		w.at++
		w.out.Superscript(w.script)
	case c == '_' && w.mode != prose:
		w.at++
		w.out.Subscript(w.script)
	case c == '&':
		w.ampersand()
	case c == '~':
		w.at++
		w.out.Space()
	case isSpace(c):
		w.space()
	default:
		w.copyUntil("\\{}$^_&~ \t\n")
	}
}

// copyUntil copies one character, and those that follow up to any of stops.
func (w *writer) copyUntil(stops string) {
	from := w.at
	for w.at++; w.at < len(w.text) && strings.IndexByte(stops, w.text[w.at]) < 0; {
		w.at++
	}
	w.file.Copy(w.out, from, w.at)
}

func (w *writer) copyCharacter() {
	_, size := utf8.DecodeRuneInString(w.text[w.at:])
	w.file.Copy(w.out, w.at, w.at+size)
	w.at += size
}

func (w *writer) ampersand() {
	if text, length := source.Entity(w.text[w.at:]); length > 0 {
		w.out.Write(text, w.file.Place(w.at))
		w.at += length
		return
	}
	w.at++
	w.out.Space()
}

// space keeps one space, except where converters spell out "2 . 4 4" or "\mathrm{m W}".
func (w *writer) space() {
	from := w.at
	w.skipSpace()
	if from == w.start || w.at == len(w.text) {
		return
	}
	before, after := w.text[from-1], w.peek()
	inNumber := func(c byte) bool { return isDigit(c) || c == '.' }
	alone := w.at == from+1 && w.text[from] == ' ' && (w.at+1 == len(w.text) || !inNumber(w.text[w.at+1]) && !isLetter(w.text[w.at+1]))
	spelled := inNumber(before) && inNumber(after) || w.mode == upright && isLetter(before) && isLetter(after)
	if w.mode == prose || !alone || !spelled {
		w.out.Space()
	}
}

func (w *writer) skipSpace() {
	for isSpace(w.peek()) {
		w.at++
	}
}

// script writes the argument of "^" or "_". Authors who write 10^-3 or P_max mean all of it.
func (w *writer) script() {
	w.skipSpace()
	rest := w.text[w.at:]
	unsigned := strings.TrimPrefix(rest, "-")
	length := len(letters(rest))
	if number := len(unsigned) - len(strings.TrimLeft(unsigned, "0123456789.")); number > 0 {
		length = len(rest) - len(unsigned) + number
	}
	if strings.HasPrefix(rest, "(") {
		length = closingBracket(rest)
	}
	if length == 0 {
		w.argument()
		return
	}
	w.file.Copy(w.out, w.at, w.at+length)
	w.at += length
}

// closingBracket returns the length of the bracketed group that s starts with, or 0 if it holds markup.
func closingBracket(s string) int {
	depth := 0
	for i := 0; i < len(s) && strings.IndexByte("\\{}\n", s[i]) < 0; i++ {
		switch s[i] {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// argument writes a group in braces, a command or one character.
func (w *writer) argument() {
	if w.depth >= deepest {
		return
	}
	w.depth++
	defer func() { w.depth-- }()
	w.skipSpace()
	switch w.peek() {
	case '}':
	case '\\':
		w.command()
	case '{':
		for w.at++; w.at < len(w.text) && w.peek() != '}'; {
			w.token()
		}
		w.at = min(w.at+1, len(w.text))
	default:
		w.copyCharacter()
	}
}

// skipGroup passes over a group that is not printed, and returns what it holds.
func (w *writer) skipGroup(opening, closing byte) string {
	end := strings.IndexByte(w.text[w.at:], closing)
	if w.peek() != opening || end < 0 {
		return ""
	}
	w.at += end + 1
	return w.text[w.at-end : w.at-1]
}

func (w *writer) command() {
	from := w.at
	name := letters(w.text[from+1:])
	w.at += 1 + len(name)
	if name == "" {
		w.escape()
	} else if s, ok := symbol(name); !ok {
		w.structure(name, from)
	} else if s == " " {
		w.out.Space()
	} else {
		w.out.Write(s, w.file.Place(from))
	}
}

// escape writes what follows a backslash that starts no word.
func (w *writer) escape() {
	switch c := w.peek(); {
	case c == '\\':
		w.at++
		if strings.HasPrefix(w.text[w.at:], "[") && isLength(w.text[w.at+1:]) {
			w.skipGroup('[', ']')
		}
		w.out.Break()
	case c == '!':
		w.at++
	case c == ',', c == ';', c == ':', isSpace(c):
		w.at++
		w.out.Space()
	default:
		w.copyCharacter()
	}
}

func (w *writer) structure(name string, from int) {
	switch k := kindOf(name); k {
	case fraction:
		w.out.Fraction(w.argument, w.argument)
	case root:
		w.out.Root(strings.Join(strings.Fields(w.skipGroup('[', ']')), ""), w.radicand)
	case prose, upright:
		outer := w.mode
		w.mode = k
		w.argument()
		w.mode = outer
	case superscript:
		w.out.Superscript(w.argument)
	case subscript:
		w.out.Subscript(w.argument)
	case invisible:
		w.skipGroup('{', '}')
	case environment:
		if env := w.skipGroup('{', '}'); name == "begin" && (env == "array" || env == "tabular" || strings.HasPrefix(env, "alignat")) {
			w.skipGroup('{', '}')
		}
	case sizing:
		if w.peek() == '.' {
			w.at++
		}
	case unknown: // a function such as \log or \max, or a command whose name is the best we can show
		if from > w.start && isLetter(w.text[from-1]) {
			w.out.Space()
		}
		w.file.Copy(w.out, from+1, w.at)
	}
}

// radicand is like argument, but takes all of "\sqrt 2.45" and "\sqrt(2.45)", as their authors mean.
func (w *writer) radicand() {
	if w.skipSpace(); isDigit(w.peek()) || w.peek() == '(' {
		w.script()
		return
	}
	w.argument()
}

// isLength reports whether s starts with the "2pt]" of extra space between rows.
func isLength(s string) bool {
	unit := strings.TrimLeft(s, "-.0123456789")
	return strings.HasPrefix(unit, "pt]") || strings.HasPrefix(unit, "ex]") || strings.HasPrefix(unit, "em]")
}

func isSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }
