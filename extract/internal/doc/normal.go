package doc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// appendNormal appends the one spelling that later stages know for r.
func appendNormal(dst []byte, r rune) []byte {
	switch r {
	case '\n':
		return append(dst, '\n')
	case '−', '–', '—', '‐', '‑', '‒', '―', '﹣':
		return append(dst, '-')
	case '∙', '⋅', '•', 'ꞏ', '・', '･', '‧':
		return append(dst, "·"...)
	case '∗':
		return append(dst, '*')
	case '∕', '⁄':
		return append(dst, '/')
	case '≦', '⩽':
		return append(dst, "≤"...)
	case '≧', '⩾':
		return append(dst, "≥"...)
	case 'µ', 'μ':
		return append(dst, "µ"...)
	case '∼', '〜':
		return append(dst, '~')
	case '㎠':
		return append(dst, "cm^2"...)
	case '㎡':
		return append(dst, "m^2"...)
	}
	switch {
	case r >= '①' && r <= '⑳': // a label, which must not become a number
		return utf8.AppendRune(dst, r)
	case r >= '₀' && r <= '₉':
		if n := len(dst); n == 0 || dst[n-1] < '0' || dst[n-1] > '9' {
			dst = append(dst, '_')
		}
		return append(dst, byte('0'+r-'₀'))
	case r >= 0xf020 && r <= 0xf0ff:
		if symbol, ok := SymbolFont(byte(r - 0xf000)); ok {
			return utf8.AppendRune(dst, symbol)
		}
		return append(dst, ' ')
	case unicode.IsSpace(r), unicode.IsControl(r):
		return append(dst, ' ')
	case r < utf8.RuneSelf:
		return append(dst, byte(r))
	case unicode.Is(unicode.Cf, r): // zero-width marks and soft hyphens
		return dst
	}
	return appendCompatible(dst, r)
}

// appendCompatible appends the plain form of a character such as "５", "㎒" or "½".
func appendCompatible(dst []byte, r rune) []byte {
	plain := norm.NFKC.String(string(r))
	if plain == string(r) {
		return append(dst, plain...)
	}
	if n := len(dst); n > 0 && dst[n-1] >= '0' && dst[n-1] <= '9' && strings.ContainsRune(plain, '⁄') { // "2½" is not 21/2
		dst = append(dst, ' ')
	}
	for _, part := range plain {
		dst = appendNormal(dst, part)
	}
	return dst
}

func superscriptBase(r rune) (byte, bool) {
	switch {
	case r == '¹':
		return '1', true
	case r == '²' || r == '³':
		return byte('2' + r - '²'), true
	case r == '⁰' || r >= '⁴' && r <= '⁹':
		return byte('0' + r - '⁰'), true
	case r == '⁻':
		return '-', true
	}
	return 0, false
}

// SymbolFont returns the character that a code stands for in the Symbol font,
// which word processors also store at U+F000 plus the code.
func SymbolFont(code byte) (rune, bool) {
	if r, ok := symbolFont[code]; ok {
		return r, true
	}
	return rune(code), code >= ' ' && code <= '?' || code == '[' || code == ']' || code == '{' || code == '}'
}

var symbolFont = map[byte]rune{
	0x44: 'Δ', 0x50: 'π', 0x53: 'Σ', 0x57: 'Ω', 0x68: 'η', 0x6c: 'λ', 0x6d: 'µ', 0x70: 'π', 0x7e: '~',
	0xa3: '≤', 0xb0: '°', 0xb1: '±', 0xb3: '≥', 0xb4: '×', 0xb7: '·', 0xb8: '÷', 0xbb: '≈',
	0x61: 'α', 0x62: 'β', 0x64: 'δ', 0x65: 'ε', 0x66: 'φ', 0x67: 'γ', 0x71: 'θ', 0x72: 'ρ', 0x73: 'σ', 0x74: 'τ',
	0x7c: '|', 0xa5: '∞', 0xae: '→', 0xb9: '≠', 0xde: '⇒', 0xd5: 'π', 0xd6: '√', 0xd7: '·', 0xe5: 'Σ',
}
