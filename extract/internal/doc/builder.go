package doc

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// Builder assembles a Text. It is the one place where characters are normalised,
// so every format spells a minus, a space or a superscript alike.
type Builder struct {
	content []byte
	runs    []Run
	raised  bool // the last character was a Unicode superscript

	scriptEnd, fractionEnd int // the lengths at which the last of each ended
}

// Write appends s, printed at the given place. The place's Start is ignored.
func (b *Builder) Write(s string, at Run) {
	if s == "" {
		return
	}
	b.endScript(s[0])
	for at.Line > 0 && len(s) > longestRun {
		end := longestRun
		for end > longestRun-utf8.UTFMax && !utf8.RuneStart(s[end]) {
			end--
		}
		b.writeRun(s[:end], at)
		s, at.Column = s[end:], at.Column+utf8.RuneCountInString(s[:end])
	}
	b.writeRun(s, at)
}

// longestRun bounds, in bytes, the text in which Locate counts columns.
const longestRun = 1024

func (b *Builder) writeRun(s string, at Run) {
	b.mark(at)
	if isPlainASCII(s) {
		b.content, b.raised = append(b.content, s...), false
		return
	}
	for _, r := range s {
		before := len(b.content)
		b.put(r)
		at.Column++
		if at.Line > 0 && utf8.RuneCount(b.content[before:]) != 1 {
			b.mark(at) // keeps the columns of what follows true
		}
	}
}

// Insert appends characters that stand nowhere in the source, such as a space
// between words, a line break or the "^" before a superscript.
func (b *Builder) Insert(s string) {
	b.content, b.raised = append(b.content, s...), false
}

// Space inserts a space, unless the text is empty or ends in white space.
func (b *Builder) Space() {
	if n := b.Len(); n > 0 && b.content[n-1] != ' ' && b.content[n-1] != '\n' {
		b.Insert(" ")
	}
}

// Break starts a new line, unless the current one is empty.
func (b *Builder) Break() {
	if b.trimEnd(); b.Len() > 0 {
		b.Insert("\n")
	}
}

// Append appends a finished text with its places.
func (b *Builder) Append(t Text) {
	for _, run := range t.Runs {
		run.Start += b.Len()
		b.runs = append(b.runs, run)
	}
	b.Insert(t.Content)
}

// Trimmed is Text without white space at either end.
func (b *Builder) Trimmed() Text {
	b.trimEnd()
	if n := b.Len() - len(bytes.TrimLeft(b.content, " \n")); n > 0 {
		b.splice(0, n, "")
	}
	return b.Text()
}

// Len returns the number of bytes written so far.
func (b *Builder) Len() int { return len(b.content) }

// Text returns what was written and resets the builder.
func (b *Builder) Text() Text {
	t := Text{Content: string(b.content), Runs: append([]Run(nil), b.runs...)}
	*b = Builder{content: b.content[:0], runs: b.runs[:0]}
	return t
}

func (b *Builder) trimEnd() {
	b.content = bytes.TrimRight(b.content, " \n")
	for len(b.runs) > 0 && b.runs[len(b.runs)-1].Start >= b.Len() {
		b.runs = b.runs[:len(b.runs)-1]
	}
}

// endScript keeps what follows a script from reading as part of it, as in "log_10 100" and "P_t G_t".
func (b *Builder) endScript(next byte) {
	if b.scriptEnd == 0 || b.scriptEnd != b.Len() {
		return
	}
	last := rune(b.content[b.Len()-1])
	if unicode.IsDigit(last) && unicode.IsDigit(rune(next)) || unicode.IsLetter(last) && next < utf8.RuneSelf && unicode.IsLetter(rune(next)) {
		b.Insert(" ")
	}
}

func (b *Builder) mark(at Run) {
	if at.Line == 0 && at.Page == 0 {
		return
	}
	at.Start = len(b.content)
	if n := len(b.runs); n > 0 && b.runs[n-1].Start == at.Start {
		b.runs = b.runs[:n-1]
	}
	b.runs = append(b.runs, at)
}

func (b *Builder) put(r rune) {
	if base, ok := superscriptBase(r); ok {
		if !b.raised {
			b.content = append(b.content, '^')
		}
		b.content, b.raised = append(b.content, base), true
		return
	}
	b.content, b.raised = appendNormal(b.content, r), false
}

func isPlainASCII(s string) bool {
	for i := range len(s) {
		if c := s[i]; c >= 0x7f || c < ' ' && c != '\n' {
			return false
		}
	}
	return true
}
