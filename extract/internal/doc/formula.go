package doc

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
)

// Superscript writes what body writes as "^2" or "^(73.9/20)".
func (b *Builder) Superscript(body func()) {
	from := b.Len()
	body()
	b.Script(from, '^')
}

// Subscript writes what body writes as "_th" or "_(1g)".
func (b *Builder) Subscript(body func()) {
	from := b.Len()
	body()
	b.Script(from, '_')
}

// Script turns what was written since the length was from into a superscript ('^') or subscript ('_').
func (b *Builder) Script(from int, sign byte) {
	written := string(b.content[min(from, b.Len()):])
	body := strings.TrimSpace(written)
	if body == "" || body == "°" || body[0] == sign {
		return
	}
	b.trimEnd()
	b.splice(from, strings.Index(written, body), string(sign))
	if !standsAlone(body) {
		b.splice(from+1, 0, "(")
		b.Insert(")")
	}
	b.scriptEnd = b.Len()
	if !strings.HasSuffix(written, body) {
		b.Space()
	}
}

// Fraction writes "(numerator)/(denominator)".
func (b *Builder) Fraction(numerator, denominator func()) {
	b.multiplyFraction()
	divisor := bytes.HasSuffix(bytes.TrimRight(b.content, " "), []byte("/"))
	if divisor {
		b.Insert("(")
	}
	b.bracket(numerator)
	b.Insert("/")
	b.bracket(denominator)
	if divisor {
		b.Insert(")")
	}
	b.fractionEnd = b.Len()
}

// Root writes "√(radicand)", or "(radicand)^(1/3)" for a degree other than "" and "2".
func (b *Builder) Root(degree string, radicand func()) {
	b.multiplyFraction()
	if degree == "" || degree == "2" {
		b.Insert("√")
		b.bracket(radicand)
		return
	}
	b.bracket(radicand)
	b.Insert("^(1/" + degree + ")")
}

// multiplyFraction keeps a factor that follows a fraction out of its denominator.
func (b *Builder) multiplyFraction() {
	if b.fractionEnd > 0 && b.fractionEnd == len(bytes.TrimRight(b.content, " ")) {
		b.Insert("·")
	}
}

func (b *Builder) bracket(body func()) {
	b.Insert("(")
	from := b.Len()
	body()
	b.trimEnd()
	if from < b.Len() && b.content[from] == ' ' {
		b.splice(from, 1, "")
	}
	b.Insert(")")
}

// splice replaces n bytes at an offset, and moves the runs behind them.
func (b *Builder) splice(at, n int, s string) {
	b.content = slices.Replace(b.content, at, at+n, []byte(s)...)
	for i := len(b.runs) - 1; i >= 0 && b.runs[i].Start >= at; i-- {
		run := &b.runs[i]
		if cut := at + n - run.Start; cut > 0 {
			run.Start += cut
			if run.Line > 0 {
				run.Column += cut
			}
		}
		run.Start += len(s) - n
	}
}

// standsAlone reports whether a script needs no brackets: a number, a word or one bracketed group.
func standsAlone(s string) bool {
	if s[0] == '(' && strings.IndexByte(s, ')') == len(s)-1 {
		return true
	}
	if number := strings.TrimPrefix(s, "-"); number != "" && strings.Trim(number, "0123456789.") == "" {
		return true
	}
	return !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) })
}

// Scripts joins adjacent runs of raised or lowered text into one script. The zero value is on the baseline.
type Scripts struct {
	sign byte
	from int
}

// Set makes what is written next a superscript ('^'), a subscript ('_') or neither (0).
func (s *Scripts) Set(b *Builder, sign byte) {
	if sign == s.sign {
		return
	}
	if s.sign != 0 {
		b.Script(s.from, s.sign)
	}
	s.sign, s.from = sign, b.Len()
}
