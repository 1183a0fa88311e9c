package font

import (
	"encoding/binary"
	"unicode/utf16"

	"rfaudit/extract/internal/pdf/syntax"
)

// cmap maps character codes to text (a ToUnicode map) or to CIDs (an encoding).
type cmap struct {
	spaces []codeRange // which byte sequences are codes
	single map[uint32]target
	ranges []codeRange
}

type codeRange struct {
	low, high uint32
	size      int // bytes
	target
}

// target is what a code stands for.
type target struct {
	text []rune
	cid  uint32
}

// Bounds that no real map comes near.
const maxSpaces, maxTextUnits = 32, 32

func parseCMap(data []byte) *cmap {
	m := &cmap{single: map[uint32]target{}}
	s := syntax.NewScanner(data)
	var operands []syntax.Token
	for t := (syntax.Token{}); s.Next(&t); {
		if t.Kind != syntax.Word {
			operands = append(operands, t)
			continue
		}
		switch string(t.Bytes) {
		case "endcodespacerange":
			for o := operands; len(o) >= 2 && len(m.spaces) < maxSpaces; o = o[2:] {
				m.spaces = append(m.spaces, rangeOf(o[0], o[1]))
			}
		case "endbfchar", "endcidchar":
			for o := operands; len(o) >= 2; o = o[2:] {
				m.single[codeOf(o[0].Bytes)] = targetOf(o[1])
			}
		case "endbfrange", "endcidrange":
			m.addRanges(operands)
		}
		operands = operands[:0]
		s.Release()
	}
	return m
}

func (m *cmap) addRanges(o []syntax.Token) {
	for len(o) >= 3 {
		r, first := rangeOf(o[0], o[1]), o[2]
		o = o[3:]
		if first.Kind != syntax.ArrayStart {
			r.target = targetOf(first)
			m.ranges = append(m.ranges, r)
			continue
		}
		for code := r.low; len(o) > 0; code++ {
			t := o[0]
			if o = o[1:]; t.Kind == syntax.ArrayEnd {
				break
			}
			m.single[code] = targetOf(t)
		}
	}
}

func rangeOf(low, high syntax.Token) codeRange {
	return codeRange{low: codeOf(low.Bytes), high: codeOf(high.Bytes), size: min(max(len(low.Bytes), 1), 4)}
}

func codeOf(b []byte) uint32 {
	var code uint32
	for _, c := range b {
		code = code<<8 | uint32(c)
	}
	return code
}

func targetOf(t syntax.Token) target {
	switch {
	case t.Kind == syntax.Number:
		return target{cid: uint32(t.Number)}
	case t.Kind == syntax.Name:
		return target{text: runesOfName(string(t.Bytes))}
	case t.Kind != syntax.String:
		return target{}
	case len(t.Bytes) == 1:
		return target{text: []rune{rune(t.Bytes[0])}}
	}
	units := make([]uint16, min(len(t.Bytes)/2, maxTextUnits))
	for i := range units {
		units[i] = binary.BigEndian.Uint16(t.Bytes[2*i:])
	}
	return target{text: utf16.Decode(units)}
}

// lookup returns what a code stands for. A nil map knows no code.
func (m *cmap) lookup(code uint32) target {
	if m == nil {
		return target{}
	}
	if t, ok := m.single[code]; ok {
		return t
	}
	for i := len(m.ranges) - 1; i >= 0; i-- {
		if r := &m.ranges[i]; r.low <= code && code <= r.high {
			t := target{text: append([]rune(nil), r.text...), cid: r.cid + code - r.low}
			if n := len(t.text); n > 0 {
				t.text[n-1] += rune(code - r.low)
			}
			return t
		}
	}
	return target{}
}

func (m *cmap) size() int {
	if m == nil {
		return 0
	}
	return len(m.ranges)
}

// codeSize returns how many bytes the code that starts with first has.
func (m *cmap) codeSize(first byte) int {
	for _, r := range m.spaces {
		if shift := 8 * (r.size - 1); byte(r.low>>shift) <= first && first <= byte(r.high>>shift) {
			return r.size
		}
	}
	return 2
}
