package content

import (
	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/paint"
)

// brush is the paint for filling, or that for stroking.
type brush struct {
	colour paint.Colour
	space  colourSpace
	alpha  float32
}

type colourSpace uint8

const (
	direct    colourSpace = iota // grey, RGB or CMYK, told by the number of components
	indirect                     // a palette or a named ink
	patterned                    // may have holes
)

// faintestAlpha is the least opacity that leaves a mark.
const faintestAlpha = 0.02

// coat returns how a brush paints in the current state.
func (s *state) coat(b *brush) paint.Coat {
	switch alpha := b.alpha * s.groupAlpha; {
	case alpha < faintestAlpha:
		return paint.Coat{Colour: paint.Clear}
	case s.blends || s.groupBlends:
		return paint.Coat{Colour: paint.Mixed}
	default:
		return paint.Coat{Colour: b.colour, Opaque: alpha > 1-faintestAlpha && b.space != patterned && !s.masked}
	}
}

// colourOperator runs op if it sets a colour.
func (in *interpreter) colourOperator(op []byte) {
	b := &in.filling
	if op[0] < 'a' {
		b = &in.stroking
	}
	switch string(op) {
	case "g", "rg", "k", "G", "RG", "K":
		b.space, b.colour = direct, in.colour()
	case "cs", "CS":
		if b.space, b.colour = in.spaceNamed(in.name()), paint.Black; b.space != direct {
			b.colour = paint.Mixed
		}
	case "sc", "scn", "SC", "SCN":
		if b.space == direct {
			b.colour = in.colour()
		}
	}
}

func (in *interpreter) colour() paint.Colour { return colourOf(len(in.operands), in.number) }

// colourOf takes so many components for grey, RGB or CMYK.
func colourOf(count int, at func(int) float64) paint.Colour {
	switch count {
	case 1:
		return paint.RGB(at(0), at(0), at(0))
	case 3:
		return paint.RGB(at(0), at(1), at(2))
	case 4:
		return paint.RGB(1-at(0)-at(3), 1-at(1)-at(3), 1-at(2)-at(3))
	}
	return paint.Mixed
}

func (in *interpreter) spaceNamed(name []byte) colourSpace {
	switch string(name) {
	case "DeviceGray", "DeviceRGB", "DeviceCMYK":
		return direct
	case "Pattern":
		return patterned
	}
	return *in.resources.spaces.get(name, in.reader.spaces, func(v object.Value) *colourSpace {
		if v.Kind() == pdf.Array {
			v = v.Index(0)
		}
		space := indirect
		switch v.Name() {
		case "DeviceGray", "DeviceRGB", "DeviceCMYK", "CalGray", "CalRGB", "ICCBased":
			space = direct
		case "Pattern":
			space = patterned
		}
		return &space
	})
}

// transparency is what a dictionary of graphics state says of it. What it leaves alone is null.
type transparency struct{ fillAlpha, strokeAlpha, blend, mask object.Value }

func (in *interpreter) setTransparency(name []byte) {
	t := in.resources.states.get(name, in.reader.states, func(v object.Value) *transparency {
		return &transparency{v.Key("ca"), v.Key("CA"), v.Key("BM"), v.Key("SMask")}
	})
	if !t.fillAlpha.IsNull() {
		in.filling.alpha = float32(t.fillAlpha.Float64())
	}
	if !t.strokeAlpha.IsNull() {
		in.stroking.alpha = float32(t.strokeAlpha.Float64())
	}
	if !t.blend.IsNull() {
		in.blends = t.blend.Name() != "Normal" && t.blend.Name() != "Compatible"
	}
	if !t.mask.IsNull() {
		in.masked = t.mask.Name() != "None"
	}
}

// beginGroup starts a drawing that is laid on the page as a whole, with the transparency that holds now.
func (s *state) beginGroup() {
	s.groupAlpha, s.groupBlends = s.groupAlpha*s.filling.alpha, s.groupBlends || s.blends || s.masked
	s.filling.alpha, s.stroking.alpha, s.blends, s.masked = 1, 1, false, false
}
