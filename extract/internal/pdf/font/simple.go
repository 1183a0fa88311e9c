package font

import (
	"math"
	"strconv"
	"strings"
	"sync"

	"github.com/ledongthuc/pdf"
	"golang.org/x/text/encoding/charmap"

	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/syntax"
)

// simple is a font of one-byte codes: Type 1, TrueType or Type 3.
type simple struct {
	face        face
	base        func() func(byte) []rune // worked out when a code first needs it
	differences map[uint32]string
	widths      object.Value
	first       int
	unit        float64 // of the widths, as a share of the font size
	type3       bool
	standard    bool // its encoding is named, or it is one of the fonts that every viewer has
}

func loadSimple(file *object.File, dict object.Value, face face) *simple {
	s := &simple{face: face, widths: dict.Key("Widths"), first: int(dict.Key("FirstChar").Int64()), unit: 0.001}
	encoding := dict.Key("Encoding")
	if encoding.Kind() == pdf.Dict {
		s.differences = differencesOf(encoding.Key("Differences"))
		encoding = encoding.Key("BaseEncoding")
	}
	s.standard = encoding.Name() != "" || s.widths.Len() == 0 || face.isSymbol()
	s.base = sync.OnceValue(func() func(byte) []rune { return baseEncoding(file, dict, encoding.Name(), face) })
	if s.type3 = dict.Key("Subtype").Name() == "Type3"; s.type3 {
		s.unit = dict.Key("FontMatrix").Index(0).Float64()
	}
	return s
}

// baseEncoding returns the meaning of the codes that the Differences leave alone.
func baseEncoding(file *object.File, dict object.Value, name string, face face) func(byte) []rune {
	table := charmap.Windows1252.DecodeByte
	switch {
	case face.isSymbol() && name != "MacRomanEncoding":
		table = symbolRune
	case name == "MacRomanEncoding":
		table = charmap.Macintosh.DecodeByte
	case name == "WinAnsiEncoding":
	default:
		if names := builtInNames(contentOf(file, dict.Key("FontDescriptor").Key("FontFile"))); len(names) > 0 {
			return func(code byte) []rune { return runesOfName(names[code]) }
		}
		table = standardRune
	}
	if name == "" && isRenumbered(dict) {
		return func(byte) []rune { return nil }
	}
	return func(code byte) []rune { return []rune{table(code)} }
}

// isRenumbered recognises a subset whose glyphs were given codes in the order of their first use.
// Read as ASCII, such codes would make up wrong digits.
func isRenumbered(dict object.Value) bool {
	const symbolic = 1 << 2
	first := dict.Key("FirstChar")
	return dict.Key("FontDescriptor").Key("Flags").Int64()&symbolic != 0 && first.Int64() <= 1 && !first.IsNull() &&
		dict.Key("LastChar").Int64() < 0xFF
}

// builtInNames reads the encoding from the clear text of a Type 1 font program: "dup 48 /zero put".
func builtInNames(program []byte) map[byte]string {
	names := map[byte]string{}
	var code, name syntax.Token
	s := syntax.NewScanner(program)
	for t := (syntax.Token{}); s.Next(&t) && !t.Is("eexec"); code, name = name, t {
		if t.Is("put") && code.Kind == syntax.Number && name.Kind == syntax.Name {
			names[byte(int(code.Number))] = string(name.Bytes)
		}
	}
	return names
}

func differencesOf(list object.Value) map[uint32]string {
	names := map[uint32]string{}
	var code uint32
	for i := range list.Len() {
		if entry := list.Index(i); entry.Kind() == pdf.Name {
			names[code] = entry.Name()
			code++
		} else {
			code = uint32(entry.Int64())
		}
	}
	return names
}

func (s *simple) text(code uint32) []rune {
	name, renamed := s.differences[code]
	if !renamed || name == "" {
		return s.base()(byte(code))
	}
	if text := runesOfName(name); text != nil {
		return text
	}
	// A name such as "a48" or "G30" that only repeats the code says that the code was kept.
	// That is no evidence in a font whose codes were handed out from the start.
	number := strings.TrimLeft(name, "aCcGg")
	repeats := number == strconv.Itoa(int(code)) || strings.EqualFold(name[1:], strconv.FormatInt(int64(code), 16))
	if _, renumbered := s.differences[1]; repeats && !renumbered {
		return s.base()(byte(code))
	}
	return nil
}

func (s *simple) guesses(code uint32) bool {
	if name := s.differences[code]; name != "" {
		return runesOfName(name) == nil
	}
	return !s.standard
}

func (s *simple) width(code uint32, text []rune) float64 {
	if s.widths.Len() == 0 {
		return standardWidth(s.face, text)
	}
	return s.widths.Index(int(code)-s.first).Float64() * s.unit
}

// scale guesses a Type 3 font's height from its widths, since its glyphs may have any size.
func (s *simple) scale() float64 {
	if !s.type3 {
		return 1
	}
	var sum, count float64
	for i := range s.widths.Len() {
		if w := math.Abs(s.widths.Index(i).Float64() * s.unit); w > 0 {
			sum, count = sum+w, count+1
		}
	}
	const usualWidth = 0.55
	if scale := sum / count / usualWidth; scale < 0.4 || scale > 2.5 {
		return scale
	}
	return 1
}
