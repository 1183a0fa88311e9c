package content

import (
	"cmp"
	"strings"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/paint"
	"rfaudit/extract/internal/pdf/syntax"
)

// entry is text that a file gives without saying where its letters go.
type entry struct {
	text      string
	style     string // content that sets the font's size and the colour
	alignment int64  // 0 is left, 1 centred and 2 right
	wraps     bool
	angle     int64 // in degrees, counterclockwise
}

// How viewers set an entry, in points and in shares of the font size.
const (
	entryPadding, automaticSize = 2, 10
	entryLeading, entryAscent   = 1.15, 0.85
)

// typeset writes an entry into its box, in the widths of Helvetica. A line that is too long is condensed.
func (in *interpreter) typeset(e entry, place ink.Rect) {
	in.reader.file.Spend(len(e.text) + len(e.style))
	turn := [4]paint.Matrix{{A: 1, D: 1}, {B: 1, C: -1}, {A: -1, D: -1}, {B: -1, C: 1}}[e.angle/90&3]
	turn.E, turn.F = float64(place.Left+place.Right)/2, float64(place.Top+place.Bottom)/2
	width, height := float64(place.Right-place.Left), float64(place.Bottom-place.Top)
	if turn.A == 0 {
		width, height = height, width
	}
	width = max(width-2*entryPadding, width/2)
	size := cmp.Or(in.applyStyle(e.style), min(automaticSize, height))
	lines := strings.FieldsFunc(e.text, func(r rune) bool { return r == '\n' || r == '\r' })
	y := float64(len(lines))*entryLeading*size/2 - entryAscent*size
	if e.wraps {
		lines, y = wrap(lines, width/size), height/2-entryAscent*size
	}
	toPage := turn.Then(in.ToPage)
	square := paint.Matrix{A: size, D: size}
	g, tint := paint.Style(square.Then(toPage)), in.coat(&in.filling).Colour
	for _, line := range lines {
		text := font.Plain(line)
		length := font.PlainWidth(text...) * size
		em := size * min(1, width/length)
		x := max(width-length, 0)*float64(e.alignment%3)/2 - width/2
		for _, g.Rune = range text {
			at, advance := toPage.Apply(x, y), font.PlainWidth(g.Rune)*em
			g.X, g.Y, g.Advance = float32(at.X), float32(at.Y), float32(advance/size)*g.Size
			in.canvas.Glyph(&in.Pen, g, tint)
			x += advance
		}
		y -= entryLeading * size
	}
}

// applyStyle sets the colour, and returns the size of the font. Zero leaves the size to the viewer.
func (in *interpreter) applyStyle(style string) (size float64) {
	s := syntax.NewScanner([]byte(style))
	for t := (syntax.Token{}); s.Next(&t); {
		if t.Kind != syntax.Word {
			in.operands = append(in.operands, t)
			continue
		}
		if in.colourOperator(t.Bytes); t.Is("Tf") {
			size = max(in.number(1), 0)
		}
		in.operands = in.operands[:0]
	}
	return size
}

// wrap breaks lines between words, so that they are at most so many font sizes long.
func wrap(lines []string, room float64) (wrapped []string) {
	for _, line := range lines {
		start, end, used := 0, 0, 0.0
		for word := range strings.SplitAfterSeq(line, " ") {
			width := font.PlainWidth([]rune(word)...)
			if used += width; used > room && end > start {
				wrapped, start, used = append(wrapped, line[start:end]), end, width
			}
			end += len(word)
		}
		wrapped = append(wrapped, line[start:])
	}
	return wrapped
}
