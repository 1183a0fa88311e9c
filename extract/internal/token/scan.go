package token

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"rfaudit/extract/internal/vocabulary"
	"rfaudit/internal/measure"
)

// Scanner cuts the texts of one document into tokens.
type Scanner struct {
	DecimalComma bool
}

// Append adds the tokens of a paragraph or cell to dst. The first gets the given gap.
func (sc Scanner) Append(dst Stream, text string, block, cell int, gap Gap) Stream {
	c := cursor{Scanner: sc, text: text, tokens: dst, first: len(dst)}
	for i := 0; i < len(text); {
		switch start := i; text[i] {
		case '\n':
			gap, i = max(gap, Line), i+1
		case ' ':
			for i < len(text) && text[i] == ' ' {
				i++
			}
			if gap = max(gap, Space); i-start > 2 {
				gap = max(gap, Wide)
			}
		default:
			c.tokens = append(c.tokens, Token{Gap: gap, Block: int32(block), Cell: int32(cell), Start: int32(i)})
			t := &c.tokens[len(c.tokens)-1]
			i = c.scan(t, i)
			t.Text, gap = text[start:i], Glued
		}
	}
	markPhrases(c.tokens[c.first:], text)
	return c.tokens
}

type cursor struct {
	Scanner
	text   string
	tokens Stream // the last is the one being scanned
	first  int
}

func (c *cursor) previous() *Token { return c.tokens[c.first:].At(len(c.tokens) - c.first - 2) }

// afterOperand tells whether a value has just ended, so that "-" subtracts and "x" multiplies.
func (c *cursor) afterOperand() bool {
	p := c.previous()
	return p.Kind == Number || p.Kind == Close || p.Kind == Pi || p.IsUnit() && c.tokens.At(len(c.tokens)-3).Kind == Number
}

// scan fills in the token that starts at i and returns its end.
func (c *cursor) scan(t *Token, i int) int {
	r, size := utf8.DecodeRuneInString(c.text[i:])
	switch {
	case c.numeralAt(i) && (r != '.' || t.Gap != Glued || c.previous().Kind != Word):
		return c.number(t, i, 1)
	case r == '-' || r == '+':
		return c.sign(t, i)
	case r == 'π' || r == 'Π' || r == 'п':
		t.Kind = Pi
	case r == '%' || unicode.IsLetter(r):
		return c.word(t, i)
	default:
		return i + c.punctuation(t, i, r, size)
	}
	return i + size
}

func (c *cursor) numeralAt(i int) bool {
	s := c.text
	return i < len(s) && (isDigit(s[i]) || s[i] == '.' && i+1 < len(s) && isDigit(s[i+1]) && (i == 0 || !isDigit(s[i-1]) && s[i-1] != '.'))
}

func (c *cursor) sign(t *Token, i int) int {
	rest := c.text[i:]
	for _, spelling := range [...]string{"+/-", "+/ -", "+ / -", "+-"} {
		if strings.HasPrefix(rest, spelling) && (len(spelling) > 2 || !c.afterOperand() || t.Gap != Glued) {
			t.Kind = PlusMinus
			return i + len(spelling)
		}
	}
	if dashes := len(rest) - len(strings.TrimLeft(rest, "-")); dashes > 2 || strings.HasPrefix(rest[dashes:], ">") && dashes > 0 {
		t.Kind = Mark // a ruling line or an arrow
		return len(c.text) - len(strings.TrimLeft(rest, "->"))
	}
	factor := 1.0
	if rest[0] == '-' {
		factor = -1
	}
	before := c.previous().Kind
	spaced := strings.HasPrefix(rest[1:], " ") && (before == Equals || before == Colon && t.Gap < Line || before == Open)
	switch {
	case c.numeralAt(i+1) && (t.Gap != Glued || !c.afterOperand()):
		return c.number(t, i+1, factor)
	case spaced && c.numeralAt(i+2):
		return c.number(t, i+2, factor)
	}
	t.Kind, t.Sign = Operator, rest[0]
	return i + 1
}

func (c *cursor) number(t *Token, i int, sign float64) int {
	if end := dateEnd(c.text, i); end > i {
		return end
	}
	n := scanNumber(c.text, i, c.DecimalComma)
	if !n.valid || c.startsName(n.end) {
		return c.nameEnd(n.end)
	}
	t.Kind, t.Value, t.Step = Number, sign*n.value, n.step
	if t.Value == 0 {
		t.Value = 0 // not -0
	}
	return n.end
}

// startsName tells whether the letters after a numeral make a name of it, as in "2.4G" or "11n".
func (c *cursor) startsName(i int) bool {
	rest := c.text[i:]
	letters := rest[:lettersEnd(rest, 0)]
	if letters == "" {
		return false
	}
	if letters == "M" { // a data rate, not metres
		return true
	}
	if _, n := vocabulary.UnitAt(rest); n > 0 {
		return false
	}
	switch strings.ToLower(letters) {
	case "x", "log", "lg", "pi", "sqrt", "to", "numeric", "xlog", "xpi":
		return false
	}
	return gluedUnitLength(letters) == 0
}

// gluedUnitLength finds a unit that has lost the space after it, as in "5mmx" or "4dBmEIRP".
func gluedUnitLength(letters string) int {
	for _, unit := range [...]string{"dBm", "dBi", "mW", "MHz", "GHz", "mm", "cm"} {
		if strings.HasPrefix(letters, unit) {
			return len(unit)
		}
	}
	return 0
}

func (c *cursor) word(t *Token, i int) int {
	s := c.text
	if c.previous().Kind == Open {
		if unit, n := vocabulary.BrokenUnitAt(s[i:]); n > 1 { // one letter may be a symbol
			t.Unit = unit
			return i + n
		}
	}
	afterNumber := c.previous().Kind == Number
	if unit, n := vocabulary.UnitAt(s[i:]); n > 0 && (afterNumber || standsAsUnit(s, i, n)) {
		t.Unit = unit
		return i + n
	}
	end := lettersEnd(s, i)
	letters := s[i:end]
	if afterNumber && t.Gap == Glued {
		if n := gluedUnitLength(letters); n > 0 {
			t.Unit, _ = vocabulary.UnitAt(letters[:n])
			return i + n
		}
	}
	switch {
	case (letters == "x" || letters == "X" || letters == "xlog" || letters == "xpi") && c.afterOperand() && t.Gap < Line:
		t.Kind, t.Sign = Operator, '*'
		return i + 1
	case spells(letters, "pi"):
		t.Kind = Pi
		return end
	case spells(letters, "sqrt") || spells(letters, "sqr"):
		t.Kind = Root
		return end
	case letters == "x" || letters == "to" || spells(letters, "log") && c.numeralAt(end) && !strings.HasPrefix(s[end:], "10"):
		return end
	case len(letters) > len("dBm") && endsInUnit(letters):
		return end - len("dBm")
	case end == i: // a letter of another script
		_, size := utf8.DecodeRuneInString(s[i:])
		return i + size
	}
	return c.nameEnd(end)
}

func spells(letters, word string) bool {
	return len(letters) == len(word) && strings.EqualFold(letters, word)
}

// endsInUnit finds a unit that has lost the space before it, as in "PowerdBm".
func endsInUnit(letters string) bool {
	tail := letters[len(letters)-len("dBm"):]
	return tail == "dBm" || tail == "dBi" || tail == "MHz" || tail == "GHz"
}

// standsAsUnit tells a unit in a heading from a word or symbol of the same spelling.
func standsAsUnit(s string, i, n int) bool {
	if i+n < len(s) && (isDigit(s[i+n]) || s[i+n] == '_') {
		return false
	}
	switch s[i : i+n] {
	case "S", "s", "M", "V", "v", "us", "US", "MS", "Ms", "UT", "w":
		return i > 0 && (s[i-1] == '(' || s[i-1] == '[') && s[i] != 'S' && (i < 2 || s[i] != 's' || s[i-2] == ' ')
	}
	return true
}

// nameEnd returns the end of a name such as "HT20", "802.11n" or "RSS-102" that goes on at i.
// A number with a unit is never part of it, even when the space before it was lost.
func (c *cursor) nameEnd(i int) int {
	s := c.text
	for {
		i = lettersEnd(s, i)
		next := i
		if next+1 < len(s) && strings.IndexByte("-_./", s[next]) >= 0 {
			next++
		}
		switch {
		case next >= len(s) || i == 0:
			return i
		case isDigit(s[next]):
			if !isDigit(s[i-1]) && (s[i] == '/' || s[i] != '_' && c.hasUnit(next) && !strings.HasSuffix(s[:i], "ERP")) {
				return i
			}
			i = digitsEnd(s, next)
		case next > i && (s[i] == '-' || s[i] == '_') && lettersEnd(s, next) > next:
			if _, n := vocabulary.UnitAt(s[next:]); n > 1 {
				return i
			}
			i = next
		default:
			return i
		}
	}
}

func (c *cursor) hasUnit(i int) bool {
	n := scanNumber(c.text, i, c.DecimalComma)
	unit, size := vocabulary.UnitAt(c.text[n.end:])
	return n.valid && size > 1 && unit != measure.Other
}

// lettersEnd returns the end of the run of Latin letters at s[i].
func lettersEnd(s string, i int) int {
	for i < len(s) {
		if c := s[i] | 0x20; c >= 'a' && c <= 'z' {
			i++
			continue
		}
		r, size := utf8.DecodeRuneInString(s[i:])
		if r < utf8.RuneSelf || r > 0x24f || !unicode.IsLetter(r) {
			break
		}
		i += size
	}
	return i
}

// punctuation fills in a sign and returns its length.
func (c *cursor) punctuation(t *Token, i int, r rune, size int) int {
	rest := c.text[i+size:]
	switch r {
	case '*', '×', '·', '⨯', '✕':
		t.Kind, t.Sign = Operator, '*'
		if r == '*' && strings.HasPrefix(rest, "*") && c.afterOperand() && t.Gap == Glued {
			t.Sign, size = '^', 2
		}
	case '/', '÷':
		t.Kind, t.Sign = Operator, '/'
	case '^':
		t.Kind, t.Sign = Operator, '^'
	case '_': // a subscript belongs to the symbol before it
		if end := strings.IndexByte(rest, ')'); strings.HasPrefix(rest, "(") && end > 0 && end < longestSubscript {
			size += end + 1
		}
	case '=', '≈', '≅', '≒':
		t.Kind = Equals
		if run := len(rest) - len(strings.TrimLeft(rest, "=>")); run > 0 {
			t.Kind, size = Mark, size+run
		}
	case '<', '≤', '>', '≥':
		t.Kind = Less
		if r == '>' || r == '≥' {
			t.Kind = Greater
		}
		size += len(rest) - len(strings.TrimLeft(rest, "=<"))
	case '.', ';', '!', '?', '。':
		t.Kind = Mark
		if dots := len(rest) - len(strings.TrimLeft(rest, ".")); r == '.' && dots > 2 { // they lead from a label to its value
			if t.Kind, size = Colon, size+dots; isPageNumber(rest[dots:]) {
				t.Kind = Stop
			}
		} else if r != '.' || (rest == "" || rest[0] == ' ' || rest[0] == '\n') && c.endsSentence() {
			t.Kind = Stop
		}
	default:
		t.Kind = signKind(r)
	}
	return size
}

const longestSubscript = 16

// endsSentence tells a full stop from the point after an initial, as in "e.i.r.p. is".
func (c *cursor) endsSentence() bool {
	p := c.previous()
	return p.Kind != Word || len(p.Text) > 1 || p.IsUnit()
}

func signKind(r rune) Kind {
	switch r {
	case '(', '[', '{', '【':
		return Open
	case ')', ']', '}', '】':
		return Close
	case '√':
		return Root
	case '±':
		return PlusMinus
	case '~', '…':
		return Tilde
	case ':':
		return Colon
	case ',', '、':
		return Comma
	}
	return Mark
}
