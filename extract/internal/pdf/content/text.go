package content

import (
	"math"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/paint"
	"rfaudit/extract/internal/pdf/syntax"
)

// textOperator runs op if it deals with text, and reports whether it does.
func (in *interpreter) textOperator(op []byte) bool {
	switch string(op) {
	case "BT":
		in.text, in.line = paint.Identity, paint.Identity
	case "Tf":
		in.font, in.fontSize = in.fontNamed(in.name()), in.number(1)
	case "Tc":
		in.charSpace = in.number(0)
	case "Tw":
		in.wordSpace = in.number(0)
	case "Tz":
		in.stretch = in.number(0) / 100
	case "TL":
		in.leading = in.number(0)
	case "Ts":
		in.rise = in.number(0)
	case "Tr":
		in.textMode = int(in.number(0))
	case "Tm":
		in.line = in.matrix()
		in.text = in.line
	case "TD":
		in.leading = -in.number(1)
		in.newLine(in.number(0), in.number(1))
	case "Td":
		in.newLine(in.number(0), in.number(1))
	case "T*":
		in.newLine(0, -in.leading)
	case "Tj", "TJ":
		in.show(in.operands)
	case `"`:
		in.wordSpace, in.charSpace = in.number(0), in.number(1)
		fallthrough
	case "'":
		in.newLine(0, -in.leading)
		in.show(in.operands[max(len(in.operands)-1, 0):])
	default:
		return false
	}
	return true
}

func (in *interpreter) newLine(x, y float64) {
	in.line.Shift(x, y)
	in.text = in.line
}

// baseline is where one text operator puts its glyphs.
type baseline struct {
	toPage paint.Matrix
	unit   float64   // the length on the page of one unit of text space
	moved  float64   // so far, in text space
	style  ink.Glyph // holds the size and direction
	tint   paint.Colour
}

// show draws strings, and moves back by the numbers between them.
func (in *interpreter) show(parts []syntax.Token) {
	if in.font == nil {
		in.font = in.fontNamed(nil)
	}
	m, em := in.text.Then(in.ToPage), in.fontSize*in.stretch
	square := paint.Matrix{A: em, D: in.fontSize * in.font.Scale}
	b := baseline{toPage: m, unit: math.Sqrt(m.A*m.A + m.B*m.B), style: paint.Style(square.Then(m))}
	b.tint, in.Ragged = in.tint(), in.Ragged || in.textMode >= clipsToo
	for i := range parts {
		if t := &parts[i]; t.Kind == syntax.String {
			in.showString(&b, t.Bytes)
		} else if t.Kind == syntax.Number {
			b.moved -= t.Number / 1000 * em
		}
	}
	in.text.Shift(b.moved, 0)
}

// The modes of rendering text.
const (
	stroked, filledAndStroked, unpainted = 1, 2, 3
	clipsToo                             = 4 // is added to each of them
)

// tint returns the colour in which glyphs show.
func (in *interpreter) tint() paint.Colour {
	fill := in.coat(&in.filling).Colour
	switch mode := in.textMode % clipsToo; {
	case in.textMode == unpainted+clipsToo:
		return paint.Stencil
	case mode == unpainted:
		return paint.Clear
	case mode == stroked:
		return in.coat(&in.stroking).Colour
	case mode == filledAndStroked && fill != in.coat(&in.stroking).Colour:
		return paint.Mixed
	}
	return fill
}

func (in *interpreter) showString(b *baseline, s []byte) {
	for len(s) > 0 {
		char, size := in.font.Next(s)
		width := char.Width * in.fontSize * in.stretch
		in.reader.file.Spend(len(char.Text))
		if char.Text[0] == font.Unknown && !in.font.IsMute {
			in.canvas.Decodable = true
		}
		if len(char.Text) > 1 {
			width /= float64(len(char.Text))
		}
		for _, r := range char.Text {
			at, g := b.toPage.Apply(b.moved, in.rise), b.style
			g.Rune, g.X, g.Y, g.Advance = r, float32(at.X), float32(at.Y), float32(math.Abs(width)*b.unit)
			if !in.off {
				in.canvas.Glyph(&in.Pen, g, b.tint)
			}
			b.moved += width
		}
		b.moved += in.charSpace * in.stretch
		if size == 1 && s[0] == ' ' {
			b.moved += in.wordSpace * in.stretch
		}
		s = s[size:]
	}
}
