package content

import (
	"math"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/syntax"
)

// textOperator runs op if it deals with text, and reports whether it does.
func (in *interpreter) textOperator(op []byte) bool {
	switch string(op) {
	case "BT":
		in.text, in.line = identity, identity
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
		in.invisible = in.number(0) == 3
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
	in.line.shift(x, y)
	in.text = in.line
}

// pen draws the glyphs of one text operator along their baseline.
type pen struct {
	toPage matrix
	length float64   // of one unit of the baseline on the page
	moved  float64   // along the baseline, in text space
	glyph  ink.Glyph // holds the size and direction
}

// show draws strings, and moves the pen back by the numbers between them.
func (in *interpreter) show(parts []syntax.Token) {
	if in.font == nil {
		in.font = in.fontNamed(nil)
	}
	m := in.text.then(in.ctm)
	p := pen{toPage: m, length: math.Sqrt(m.a*m.a + m.b*m.b)}
	em := in.fontSize * in.stretch
	// The height across the baseline, so that slanting a font does not enlarge it.
	p.glyph.Size = float32(math.Abs((m.a*m.d - m.b*m.c) / p.length * in.fontSize * in.font.Scale))
	p.glyph.Direction = ink.DirectionOf(m.a*em, m.b*em)
	for i := range parts {
		if t := &parts[i]; t.Kind == syntax.String {
			in.showString(&p, t.Bytes)
		} else if t.Kind == syntax.Number {
			p.moved -= t.Number / 1000 * em
		}
	}
	in.text.shift(p.moved, 0)
}

func (in *interpreter) showString(p *pen, s []byte) {
	for len(s) > 0 {
		char, size := in.font.Next(s)
		width := char.Width * in.fontSize * in.stretch
		if len(char.Text) > 1 {
			width /= float64(len(char.Text))
		}
		for _, r := range char.Text {
			at := p.toPage.apply(p.moved, in.rise)
			g := p.glyph
			g.Rune, g.X, g.Y, g.Advance = r, float32(at.x), float32(at.y), float32(math.Abs(width)*p.length)
			in.drawGlyph(g)
			p.moved += width
		}
		p.moved += in.charSpace * in.stretch
		if size == 1 && s[0] == ' ' {
			p.moved += in.wordSpace * in.stretch
		}
		s = s[size:]
	}
}

// maxGlyphSize in points exceeds the largest page that PDF allows.
const maxGlyphSize = 20000

// drawGlyph keeps a glyph unless it is clipped away. The tests are worded so that NaN fails them.
func (in *interpreter) drawGlyph(g ink.Glyph) {
	c := &in.clip
	if g.Size > 0 && g.Size < maxGlyphSize && g.Advance < maxGlyphSize &&
		g.X+g.Size >= c.Left && g.X-g.Size <= c.Right && g.Y+g.Size >= c.Top && g.Y-g.Size <= c.Bottom {
		in.canvas.Glyphs = append(in.canvas.Glyphs, g)
		if in.invisible {
			in.canvas.invisible++
		}
	}
}
