package content

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/syntax"
)

// mark is an open span of marked content.
type mark struct {
	wasOff bool
	actual string // what its glyphs stand for, if it says so
	first  int    // its first glyph on the canvas
}

// properties is a named dictionary for marked content.
type properties struct {
	dict   object.Value
	actual string
}

func (in *interpreter) beginMark() {
	m := mark{wasOff: in.off, first: len(in.canvas.Glyphs)}
	if len(in.operands) == 2 && in.operands[1].Kind == syntax.Name {
		p := in.resources.properties.get(in.operands[1].Bytes, in.reader.properties, func(v object.Value) *properties {
			return &properties{v, in.reader.file.Text(v.Key("ActualText"))}
		})
		m.actual, in.off = p.actual, in.off || string(in.name()) == "OC" && !in.reader.shows(p.dict)
	}
	for i := 2; i+1 < len(in.operands); i++ {
		if key, value := &in.operands[i], &in.operands[i+1]; key.Kind == syntax.Name && value.Kind == syntax.String && string(key.Bytes) == "ActualText" {
			m.actual = object.DecodeText(string(value.Bytes))
		}
	}
	if len(in.marks) < maxSavedStates {
		in.marks = append(in.marks, m)
	}
}

func (in *interpreter) endMark() {
	last := len(in.marks) - 1
	if last < 0 {
		return
	}
	m := in.marks[last]
	if in.marks, in.off = in.marks[:last], m.wasOff; m.actual != "" && m.first < len(in.canvas.Glyphs) {
		in.reader.file.Spend(len(m.actual) + len(in.canvas.Glyphs) - m.first)
		in.substitute(m.first, font.Plain(m.actual))
	}
}

// substitute weighs a span's actual text against what the fonts say of its glyphs. Nobody sees
// that text, so it may be stale or a description: it fills in, but never changes a digit.
func (in *interpreter) substitute(first int, actual []rune) {
	glyphs := in.canvas.Glyphs[first:]
	drawn := make([]rune, len(glyphs))
	for i := range glyphs {
		drawn[i] = glyphs[i].Rune
	}
	seen, said, lacking := digitsOf(drawn), digitsOf(actual), slices.Contains(drawn, font.Unknown)
	switch {
	case len(actual) == 0, seen != "" && said == "":
	case seen != said && seen != "" && !lacking, !isWithin(seen, said):
		in.canvas.Disputed = true
	case len(actual) == len(glyphs):
		for i, r := range actual {
			glyphs[i].Rune = r
		}
	case lacking && isOneLine(glyphs):
		in.canvas.Respell(first, actual)
	}
}

func digitsOf(text []rune) string {
	return string(slices.DeleteFunc(slices.Clone(text), func(r rune) bool { return r < '0' || r > '9' }))
}

// isWithin reports whether all of some stands in whole, in its order.
func isWithin(some, whole string) (found bool) {
	for _, r := range some {
		if _, whole, found = strings.Cut(whole, string(r)); !found {
			return false
		}
	}
	return true
}

func isOneLine(glyphs []ink.Glyph) bool {
	first, last := &glyphs[0], &glyphs[len(glyphs)-1]
	across := last.Y - first.Y
	if first.Direction == ink.Upward || first.Direction == ink.Downward {
		across = last.X - first.X
	}
	return max(across, -across) < first.Size/2
}
