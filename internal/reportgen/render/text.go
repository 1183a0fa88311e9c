package render

import (
	"strings"
	"unicode/utf8"
)

// Text is a string in which some positions are marked.
type Text struct {
	s     string
	marks []mark
}

type mark struct{ id, offset int }

// Plain returns text without marks.
func Plain(s string) Text { return Text{s: s} }

// Marked returns text whose place Save reports under id.
func Marked(s string, id int) Text { return Text{s: s, marks: []mark{{id: id}}} }

func (t Text) String() string { return t.s }

// Then returns t followed by more.
func (t Text) Then(more Text) Text {
	marks := append([]mark(nil), t.marks...)
	for _, m := range more.marks {
		marks = append(marks, mark{m.id, m.offset + len(t.s)})
	}
	return Text{t.s + more.s, marks}
}

// Between returns t with a string on either side.
func (t Text) Between(before, after string) Text {
	return Plain(before).Then(t).Then(Plain(after))
}

// Join puts a separator between the parts.
func Join(parts []Text, separator string) Text {
	var joined Text
	for i, part := range parts {
		if i > 0 {
			joined.s += separator
		}
		joined = joined.Then(part)
	}
	return joined
}

func (t Text) slice(from, to int) Text {
	part := Text{s: t.s[from:to]}
	for _, m := range t.marks {
		if from <= m.offset && m.offset < to {
			part.marks = append(part.marks, mark{m.id, m.offset - from})
		}
	}
	return part
}

// escaped applies a character-wise escape and keeps the marks on their characters.
func (t Text) escaped(escape func(string) string) Text {
	out := Text{s: escape(t.s)}
	for _, m := range t.marks {
		out.marks = append(out.marks, mark{m.id, len(escape(t.s[:m.offset]))})
	}
	return out
}

// ruler measures a string, in characters or in points.
type ruler func(string) float64

func characters(s string) float64 { return float64(utf8.RuneCountInString(s)) }

// wrap breaks t at spaces, and inside a word only where that word alone is too wide.
func (t Text) wrap(width float64, measure ruler) []Text {
	const slack = 1e-6 // a column is often exactly as wide as its text
	var lines []Text
	start := 0
	for measure(t.s[start:]) > width+slack {
		rest := t.s[start:]
		fits := 0
		for i := range rest {
			if fits > 0 && measure(rest[:i]) > width+slack {
				break
			}
			fits = i
		}
		if fits == 0 {
			break
		}
		end, next := fits, fits
		if space := strings.LastIndexByte(rest[:fits+1], ' '); space > 0 {
			end, next = space, space+1
		}
		lines = append(lines, t.slice(start, start+end))
		start += next
	}
	return append(lines, t.slice(start, len(t.s)))
}
