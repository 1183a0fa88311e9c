package font

import (
	"math"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/pdf/object"
)

// simple is a font of one-byte codes: Type 1, TrueType or Type 3.
type simple struct {
	face        face
	base        func(byte) rune
	differences map[uint32]string
	widths      object.Value
	first       int
	unit        float64 // of the widths, as a share of the font size
	type3       bool
}

func loadSimple(_ *object.File, dict object.Value, face face) *simple {
	s := &simple{face: face, widths: dict.Key("Widths"), first: int(dict.Key("FirstChar").Int64()), unit: 0.001}
	encoding := dict.Key("Encoding")
	if encoding.Kind() == pdf.Dict {
		s.differences = differencesOf(encoding.Key("Differences"))
		encoding = encoding.Key("BaseEncoding")
	}
	s.base = baseEncoding(encoding.Name(), face)
	if s.type3 = dict.Key("Subtype").Name() == "Type3"; s.type3 {
		s.unit = dict.Key("FontMatrix").Index(0).Float64()
	}
	return s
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
	if name, ok := s.differences[code]; ok {
		return runesOfName(name)
	}
	return []rune{s.base(byte(code))}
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
