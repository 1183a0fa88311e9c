package syntax

import "bytes"

func (s *Scanner) hexString() []byte {
	digits, _, _ := bytes.Cut(s.Rest(), []byte{'>'})
	s.Skip(len(digits) + 1)
	start := len(s.decoded)
	s.decoded = AppendHex(s.decoded, digits)
	return s.decoded[start:]
}

// AppendHex decodes hexadecimal digits onto out. It passes over anything else,
// and pads a last odd digit with zero.
func AppendHex(out, digits []byte) []byte {
	half := false
	for _, c := range digits {
		switch {
		case c-'0' < 10:
			c -= '0'
		case c|0x20-'a' < 6:
			c = c | 0x20 - 'a' + 10
		default:
			continue
		}
		if half {
			out[len(out)-1] |= c
		} else {
			out = append(out, c<<4)
		}
		half = !half
	}
	return out
}

func (s *Scanner) literalString() []byte {
	data, start := s.data, s.pos
	for i := start; i < len(data) && data[i] != '\\' && data[i] != '('; i++ {
		if data[i] == ')' {
			s.pos = i + 1
			return data[start:i]
		}
	}
	return s.escapedString()
}

func (s *Scanner) escapedString() []byte {
	start := len(s.decoded)
	for depth := 1; s.pos < len(s.data); {
		c := s.data[s.pos]
		s.pos++
		switch c {
		case '\\':
			s.escape()
			continue
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			break
		}
		s.decoded = append(s.decoded, c)
	}
	return s.decoded[start:]
}

func (s *Scanner) escape() {
	if s.pos == len(s.data) {
		return
	}
	c := s.data[s.pos]
	s.pos++
	switch i := bytes.IndexByte([]byte("nrtbf"), c); {
	case i >= 0:
		c = "\n\r\t\b\f"[i]
	case c == '\r' || c == '\n': // the string goes on in the next line
		if c == '\r' && s.pos < len(s.data) && s.data[s.pos] == '\n' {
			s.pos++
		}
		return
	case c-'0' < 8:
		c -= '0'
		for n := 1; n < 3 && s.pos < len(s.data) && s.data[s.pos]-'0' < 8; n++ {
			c = c<<3 | (s.data[s.pos] - '0')
			s.pos++
		}
	}
	s.decoded = append(s.decoded, c)
}
