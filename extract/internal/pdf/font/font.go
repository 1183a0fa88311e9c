// Package font tells which characters the codes of a PDF font stand for, and how wide they are.
package font

import (
	"slices"
	"strings"
	"unicode"

	"rfaudit/extract/internal/pdf/object"
)

// Char is what one code draws.
type Char struct {
	// Text has several runes for a ligature, and is Unknown when the font does not tell.
	Text  []rune
	Width float64 // as a share of the font size
}

// Unknown stands for a character that cannot be decoded.
const Unknown = '\uFFFD'

// What a font and a decoded code count against the file's allowance, mainly for their memory.
const stepsPerFont, stepsPerChar = 200, 8

// Font decodes strings. Each code is worked out when it is first met.
type Font struct {
	// Scale is the height of the glyphs as a share of the font size. Only a Type 3 font's differs from 1.
	Scale float64
	// IsMute is set if the file numbers its glyphs and says nothing else of them, so that no other reader could decode more.
	IsMute bool

	meter     *object.Meter
	tableSize int // the entries that decoding one code may have to pass
	face      face
	toUnicode *cmap
	codes     codes
	composite *composite // nil for a font of one-byte codes
	low       [256]*Char
	high      map[uint32]*Char
}

// codes is what a kind of font knows of its codes apart from a ToUnicode map.
type codes interface {
	text(code uint32) []rune
	// guesses reports whether text has nothing to go by but the number of the code.
	guesses(code uint32) bool
	width(code uint32, text []rune) float64
}

// Load reads a font dictionary. A missing one gives the widths and encoding of a standard font.
func Load(file *object.File, dict object.Value) *Font {
	file.Spend(stepsPerFont)
	f := &Font{Scale: 1, meter: &file.Meter, face: faceOf(dict.Key("BaseFont").Name())}
	f.toUnicode = loadCMap(file, dict.Key("ToUnicode"))
	f.tableSize = f.toUnicode.size()
	if dict.Key("Subtype").Name() == "Type0" {
		f.composite = loadComposite(file, dict, f.face)
		f.codes, f.high = f.composite, map[uint32]*Char{}
		ordering := dict.Key("DescendantFonts").Index(0).Key("CIDSystemInfo").Key("Ordering")
		f.IsMute = dict.Key("ToUnicode").IsNull() && strings.HasPrefix(dict.Key("Encoding").Name(), "Identity") && file.String(ordering) == "Identity"
		f.tableSize += f.composite.encoding.size() + len(f.composite.widths)
		return f
	}
	s := loadSimple(file, dict, f.face)
	f.codes, f.Scale = s, s.scale()
	return f
}

func loadCMap(file *object.File, stream object.Value) *cmap {
	if data := contentOf(file, stream); data != nil {
		file.Spend(len(data))
		return parseCMap(data)
	}
	return nil
}

// contentOf returns nil for a stream that is missing or damaged.
// The font's other tables may still tell what a code means; if not, it is Unknown.
func contentOf(file *object.File, stream object.Value) []byte {
	data, err := file.AppendStream(nil, stream)
	if err != nil {
		return nil
	}
	return data
}

// Next decodes the first code of s, which must not be empty, and returns the code's size in bytes.
func (f *Font) Next(s []byte) (*Char, int) {
	code, size := uint32(s[0]), 1
	if f.composite != nil {
		size = min(f.composite.codeSize(s[0]), len(s))
		code = codeOf(s[:size])
	}
	if code < uint32(len(f.low)) {
		if f.low[code] == nil {
			f.low[code] = f.decode(code)
		}
		return f.low[code], size
	}
	c := f.high[code]
	if c == nil {
		c = f.decode(code)
		f.high[code] = c
	}
	return c, size
}

func (f *Font) decode(code uint32) *Char {
	f.meter.Spend(stepsPerChar + f.tableSize/16)
	mapped := f.toUnicode.lookup(code).text
	text := f.face.readable(mapped)
	// A map that gives a code a private character says that it is no usual one.
	if text == nil && (!slices.ContainsFunc(mapped, isPrivate) || !f.codes.guesses(code)) {
		text = f.face.readable(f.codes.text(code))
	}
	if text == nil {
		text = []rune{f.face.unknown()}
	}
	return &Char{Text: text, Width: f.codes.width(code, text)}
}

// face is a font's name in lower case, without the tag of a subset.
type face string

func faceOf(baseFont string) face {
	if len(baseFont) > 7 && baseFont[6] == '+' {
		baseFont = baseFont[7:]
	}
	return face(strings.ToLower(baseFont))
}

func (f face) has(parts ...string) bool {
	for _, part := range parts {
		if strings.Contains(string(f), part) {
			return true
		}
	}
	return false
}

func (f face) isSymbol() bool   { return f.has("symbol") && !f.has("segoe", "noto") }
func (f face) isDingbats() bool { return f.has("dings", "dingbats") }

// unknown returns what stands for an undecodable glyph. An ornament is no loss.
func (f face) unknown() rune {
	if f.isDingbats() {
		return '•'
	}
	return Unknown
}

// readable spells out ligatures and brings symbols back from the private-use area.
// It returns nil for text that means nothing.
func (f face) readable(text []rune) []rune {
	var out []rune
	for _, r := range text {
		private := r >= 0xF020 && r <= 0xF0FF
		switch {
		case f.isDingbats() && (private || r > ' ' && r <= 0xFF):
			r = dingbat(f, byte(r))
		case private:
			r = symbolRune(byte(r))
		case isPrivate(r):
			r = adobeRune(r)
		case r == '\t' || r == '\n' || r == '\r':
			r = ' '
		case r >= 'ﬀ' && r <= 'ﬄ':
			out = append(out, []rune([]string{"ff", "fi", "fl", "ffi", "ffl"}[r-'ﬀ'])...)
			continue
		}
		if r >= ' ' && r < Unknown || r > 0xFFFF && r <= 0x10FFFF {
			out = append(out, r)
		}
	}
	return out
}

func isPrivate(r rune) bool { return r >= 0xE000 && unicode.Is(unicode.Co, r) }

// adobeRune decodes the private characters to which Adobe has given a meaning. For all others it returns 0.
func adobeRune(r rune) rune {
	const firstPiece, pieces = 0xF8E5, "‾⏐⎯®©™⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭"
	switch {
	case r >= 0xF730 && r <= 0xF739, r >= 0xF761 && r <= 0xF77A: // old-style figures and small capitals
		return r - 0xF700
	case r >= firstPiece && r <= 0xF8FE:
		return []rune(pieces)[r-firstPiece]
	}
	return 0
}

// Plain returns the characters of text that comes without a font.
func Plain(text string) (runes []rune) {
	for _, r := range text {
		if r >= ' ' || unicode.IsSpace(r) {
			runes = append(runes, Spell("", r)...)
		}
	}
	return runes
}

// PlainWidth returns the width of text in Helvetica, as a share of the font size.
func PlainWidth(text ...rune) float64 { return standardWidth("", text) }

// Spell returns the text for a character that another reader has decoded from the named font.
func Spell(baseFont string, r rune) []rune {
	f := faceOf(baseFont)
	if text := f.readable([]rune{r}); text != nil {
		return text
	}
	return []rune{f.unknown()}
}
