// Package syntax splits content streams and CMaps into tokens without allocating.
package syntax

import "bytes"

// Kind tells what a token is.
type Kind uint8

// The kinds of token.
const (
	End Kind = iota
	Number
	Name
	String
	Word // an operator or keyword
	ArrayStart
	ArrayEnd
	DictStart
	DictEnd
)

// Token is one lexical element.
type Token struct {
	Kind   Kind
	Number float64
	// Bytes holds a decoded Name or String, or a Word. It is valid until the next Release.
	Bytes []byte
}

// Is reports whether the token is the given operator or keyword.
func (t *Token) Is(word string) bool { return t.Kind == Word && string(t.Bytes) == word }

// Scanner reads tokens. It accepts any input, and every token consumes at least one byte.
type Scanner struct {
	data    []byte
	pos     int
	decoded []byte // backs the names and strings that had escapes
}

// NewScanner returns a scanner at the start of data.
func NewScanner(data []byte) *Scanner { return &Scanner{data: data} }

// Release lets the scanner reuse the memory of the tokens read so far.
func (s *Scanner) Release() { s.decoded = s.decoded[:0] }

// Rest returns the input that has not been read.
func (s *Scanner) Rest() []byte { return s.data[s.pos:] }

// Skip passes over n bytes of input.
func (s *Scanner) Skip(n int) { s.pos = min(s.pos+n, len(s.data)) }

const (
	regular = iota
	space
	delimiter
)

var classes = [256]uint8{
	0: space, '\t': space, '\n': space, '\f': space, '\r': space, ' ': space,
	'(': delimiter, ')': delimiter, '<': delimiter, '>': delimiter, '[': delimiter,
	']': delimiter, '{': delimiter, '}': delimiter, '/': delimiter, '%': delimiter,
}

// IsSpace reports whether c is white space in PDF.
func IsSpace(c byte) bool { return classes[c] == space }

// IsRegular reports whether c can be part of a word.
func IsRegular(c byte) bool { return classes[c] == regular }

// Next reads one token into t and reports whether there was one.
func (s *Scanner) Next(t *Token) bool {
	for s.pos < len(s.data) {
		c := s.data[s.pos]
		switch {
		case classes[c] == space:
			s.pos++
		case c-'0' < 10 || c == '-' || c == '.' || c == '+':
			t.Kind, t.Number = Number, s.number()
			return true
		case classes[c] == regular:
			t.Kind, t.Bytes = Word, s.word()
			return true
		case s.delimited(t):
			return true
		}
	}
	t.Kind = End
	return false
}

// delimited reads what a delimiter opens. Comments and stray delimiters yield no token.
func (s *Scanner) delimited(t *Token) bool {
	c := s.data[s.pos]
	s.pos++
	doubled := s.pos < len(s.data) && s.data[s.pos] == c
	switch {
	case c == '(':
		t.Kind, t.Bytes = String, s.literalString()
	case c == '/':
		t.Kind, t.Bytes = Name, s.name()
	case c == '[':
		t.Kind = ArrayStart
	case c == ']':
		t.Kind = ArrayEnd
	case c == '<' && doubled:
		t.Kind = DictStart
		s.pos++
	case c == '>' && doubled:
		t.Kind = DictEnd
		s.pos++
	case c == '<':
		t.Kind, t.Bytes = String, s.hexString()
	case c == '%':
		for s.pos < len(s.data) && s.data[s.pos] != '\n' && s.data[s.pos] != '\r' {
			s.pos++
		}
		return false
	default:
		return false
	}
	return true
}

func (s *Scanner) word() []byte {
	data, start := s.data, s.pos
	end := start
	for end < len(data) && classes[data[end]] == regular {
		end++
	}
	s.pos = end
	return data[start:end]
}

// fractionScales holds 10^-n. Further decimals are too fine to matter on a page.
var fractionScales = [...]float64{1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9}

func (s *Scanner) number() float64 {
	data, i := s.data, s.pos
	negative := false
	for ; i < len(data) && (data[i] == '-' || data[i] == '+'); i++ {
		negative = negative || data[i] == '-'
	}
	var digits int64
	for ; i < len(data) && data[i]-'0' < 10; i++ {
		digits = min(digits*10+int64(data[i]-'0'), 1<<32)
	}
	decimals := 0
	if i < len(data) && data[i] == '.' {
		for i++; i < len(data) && data[i]-'0' < 10; i++ {
			if decimals < len(fractionScales)-1 {
				digits = digits*10 + int64(data[i]-'0')
				decimals++
			}
		}
	}
	s.pos = i
	if negative {
		digits = -digits
	}
	return float64(digits) * fractionScales[decimals]
}

func (s *Scanner) name() []byte {
	raw := s.word()
	if bytes.IndexByte(raw, '#') < 0 {
		return raw
	}
	start := len(s.decoded)
	for i := 0; i < len(raw); i++ {
		if raw[i] == '#' && i+2 < len(raw) {
			s.decoded = AppendHex(s.decoded, raw[i+1:i+3])
			i += 2
		} else {
			s.decoded = append(s.decoded, raw[i])
		}
	}
	return s.decoded[start:]
}
