package content

import (
	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/syntax"
)

// state is the part of the graphics state that decides where ink lands.
type state struct {
	ctm                    matrix   // to the displayed page
	clip                   ink.Rect // around the clipping path
	lineWidth              float64
	whiteFill, whiteStroke bool

	font                           *font.Font
	fontSize, charSpace, wordSpace float64
	stretch, leading, rise         float64
	invisible                      bool
}

// interpreter runs one content stream.
type interpreter struct {
	state
	reader    *Reader
	canvas    *canvas
	resources *resources
	depth     int // of forms within forms

	saved      []state
	operands   []syntax.Token
	text, line matrix
	path       path
}

// Bounds on what a damaged stream can pile up.
const (
	maxOperands    = 1 << 16
	maxSavedStates = 1 << 12
)

func (r *Reader) newInterpreter(start state, res *resources, depth int) *interpreter {
	return &interpreter{state: start, reader: r, canvas: &r.canvas, resources: res, depth: depth, text: identity, line: identity}
}

func (in *interpreter) run(stream []byte) {
	s := syntax.NewScanner(stream)
	for t := (syntax.Token{}); s.Next(&t); {
		if t.Kind != syntax.Word {
			if len(in.operands) < maxOperands {
				in.operands = append(in.operands, t)
			}
			continue
		}
		if t.Is("BI") {
			skipInlineImage(s)
			in.drawImage()
		} else if !in.pathOperator(t.Bytes) && !in.textOperator(t.Bytes) {
			in.stateOperator(t.Bytes)
		}
		in.operands = in.operands[:0]
		s.Release()
	}
}

// number returns an operand, or 0 when it is missing.
func (in *interpreter) number(i int) float64 {
	if i < len(in.operands) && in.operands[i].Kind == syntax.Number {
		return in.operands[i].Number
	}
	return 0
}

func (in *interpreter) name() []byte {
	if len(in.operands) > 0 && in.operands[0].Kind == syntax.Name {
		return in.operands[0].Bytes
	}
	return nil
}

func (in *interpreter) matrix() matrix {
	if len(in.operands) < 6 {
		return identity
	}
	return matrix{in.number(0), in.number(1), in.number(2), in.number(3), in.number(4), in.number(5)}
}

func (in *interpreter) stateOperator(op []byte) {
	switch string(op) {
	case "q":
		if len(in.saved) < maxSavedStates {
			in.saved = append(in.saved, in.state)
		}
	case "Q":
		if n := len(in.saved) - 1; n >= 0 {
			in.state, in.saved = in.saved[n], in.saved[:n]
		}
	case "cm":
		in.ctm = in.matrix().then(in.ctm)
	case "w":
		in.lineWidth = in.number(0)
	case "g", "rg", "k":
		in.whiteFill = in.isWhite()
	case "G", "RG", "K":
		in.whiteStroke = in.isWhite()
	case "cs", "sc", "scn": // a single component may be a tint, where 1 is full ink
		in.whiteFill = len(in.operands) >= 3 && in.isWhite()
	case "CS", "SC", "SCN":
		in.whiteStroke = len(in.operands) >= 3 && in.isWhite()
	case "Do":
		in.drawXObject(in.name())
	}
}

// isWhite reports whether the operands are white as grey, RGB or CMYK.
func (in *interpreter) isWhite() bool {
	for i := range in.operands {
		light := in.number(i)
		if len(in.operands) == 4 {
			light = 1 - light
		}
		if light < 0.99 {
			return false
		}
	}
	return len(in.operands) > 0
}
