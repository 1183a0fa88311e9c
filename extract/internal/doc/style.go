package doc

import (
	"strconv"
	"strings"
)

// InFont returns the characters that s shows in a font. Symbol and Wingdings put signs where others have letters.
func InFont(font, s string) string {
	var sign func(byte) (rune, bool)
	switch font = strings.ToLower(font); font {
	case "symbol":
		sign = SymbolFont
	case "wingdings":
		sign = boxes("\x78\xfc\xfd\xfe", "\x6f\x70\x71\x72\xa8")
	case "wingdings 2":
		sign = boxes("\x50\x51\x52\x53\x54", "\x2a\xa3")
	default:
		return s
	}
	return strings.Map(func(r rune) rune {
		if r > 0xff && r>>8 != 0xf0 {
			return r
		}
		if shown, ok := sign(byte(r & 0xff)); ok {
			return shown
		}
		return ' '
	}, s)
}

// boxes reads a font of pictograms, of which only the check boxes mean anything.
func boxes(ticked, empty string) func(byte) (rune, bool) {
	return func(code byte) (rune, bool) {
		if strings.IndexByte(ticked, code) >= 0 {
			return '☒', true
		}
		return '☐', strings.IndexByte(empty, code) >= 0
	}
}

// StyleProperty returns the value, in lower case, that a CSS style attribute gives a property.
func StyleProperty(style, name string) string {
	for declaration := range strings.SplitSeq(style, ";") {
		if key, value, _ := strings.Cut(declaration, ":"); strings.EqualFold(strings.TrimSpace(key), name) {
			return strings.ToLower(strings.Trim(value, " \n\t\"'"))
		}
	}
	return ""
}

// StyleSize returns the width and height that a CSS style attribute sets, in points.
func StyleSize(style string) (width, height float64) {
	return Points(StyleProperty(style, "width")), Points(StyleProperty(style, "height"))
}

// Points converts a CSS length. It returns 0 for one that is relative or malformed.
func Points(length string) float64 {
	number := strings.TrimRight(length, "ptxincm")
	value, err := strconv.ParseFloat(number, 64)
	if err != nil || !(value > 0 && value < 1e6) {
		return 0
	}
	return value * map[string]float64{"pt": 1, "px": 0.75, "": 0.75, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4}[length[len(number):]]
}
