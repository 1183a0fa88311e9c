package content

import (
	"slices"

	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/paint"
	"rfaudit/extract/internal/pdf/syntax"
)

// state is the part of the graphics state that decides where ink lands, and whether it is seen.
type state struct {
	paint.Pen         // its clip is the rectangle around the clipping path
	lineWidth         float64
	filling, stroking brush
	blends, masked    bool    // paint is mixed with its ground, or has a soft mask
	groupAlpha        float32 // of the drawings that this one is part of
	groupBlends       bool

	font                           *font.Font
	fontSize, charSpace, wordSpace float64
	stretch, leading, rise         float64
	textMode                       int
}

// interpreter runs one content stream.
type interpreter struct {
	state
	reader    *Reader
	canvas    *paint.Canvas
	resources *resources
	depth     int // of forms within forms

	saved      []state
	operands   []syntax.Token
	text, line paint.Matrix
	path       paint.Path
	clips      bool // the path is to clip once it ends
	marks      []mark
	off        bool // within a layer that is off
}

// Bounds on what a damaged stream can pile up.
const (
	maxOperands    = 1 << 16
	maxSavedStates = 1 << 12
)

// interpreter returns the interpreter for a depth of forms, made fresh but with its memory kept.
func (r *Reader) interpreter(depth int, start state, res *resources) *interpreter {
	if depth == len(r.levels) {
		r.levels = append(r.levels, &interpreter{})
	}
	in := r.levels[depth]
	in.path.Reset()
	*in = interpreter{
		state: start, reader: r, canvas: r.canvas, resources: res, depth: depth,
		saved: in.saved[:0], marks: in.marks[:0], operands: in.operands[:0], text: paint.Identity, line: paint.Identity, path: in.path,
	}
	return in
}

func (in *interpreter) run(stream []byte) {
	s, meter := syntax.NewScanner(stream), &in.reader.file.Meter
	meter.Spend(len(stream) / 64) // blanks and inline images make no tokens
	for {
		// A token is scanned right into its place among the operands, since copying it there takes as long.
		count := len(in.operands)
		in.operands = slices.Grow(in.operands, 1)
		t := &in.operands[:count+1][count]
		if !s.Next(t) {
			return
		}
		if meter.Spend(1); t.Kind != syntax.Word {
			in.operands = in.operands[:min(count+1, maxOperands)]
			continue
		}
		if t.Is("BI") {
			in.drawImage(0, skipInlineImage(s))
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

func (in *interpreter) matrix() paint.Matrix {
	if len(in.operands) < 6 {
		return paint.Identity
	}
	return paint.Matrix{A: in.number(0), B: in.number(1), C: in.number(2), D: in.number(3), E: in.number(4), F: in.number(5)}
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
		m := in.matrix()
		in.ToPage = m.Then(in.ToPage)
	case "w":
		in.lineWidth = in.number(0)
	case "gs":
		in.setTransparency(in.name())
	case "BMC", "BDC":
		in.beginMark()
	case "EMC":
		in.endMark()
	case "sh":
		if !in.off {
			in.canvas.Box(&in.Pen, in.Clip, paint.Coat{Colour: paint.Mixed})
		}
	case "Do":
		if !in.off {
			in.drawXObject(in.name())
		}
	default:
		in.colourOperator(op)
	}
}
