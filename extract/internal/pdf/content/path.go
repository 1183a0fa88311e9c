package content

import "rfaudit/extract/internal/pdf/paint"

// pathOperator runs op if it builds or paints a path, and reports whether it does.
func (in *interpreter) pathOperator(op []byte) bool {
	switch string(op) {
	case "m":
		in.path.Add(paint.Move, in.point(0))
	case "l":
		in.path.Add(paint.Straight, in.point(0))
	case "c", "v", "y":
		for i := 0; i+1 < len(in.operands); i += 2 {
			in.path.Add(paint.Curved, in.point(i))
		}
	case "h":
		in.path.Close()
	case "re":
		in.addRectangle(in.number(0), in.number(1), in.number(2), in.number(3))
	case "W", "W*":
		in.clips = true
	case "f", "F", "f*":
		in.fill()
		in.endPath()
	case "s", "b", "b*":
		in.path.Close()
		fallthrough
	case "S", "B", "B*":
		in.stroke()
		if op[0]|0x20 == 'b' {
			in.fill()
		}
		in.endPath()
	case "n":
		in.endPath()
	default:
		return false
	}
	return true
}

func (in *interpreter) point(i int) paint.Point { return in.ToPage.Apply(in.number(i), in.number(i+1)) }

func (in *interpreter) addRectangle(x, y, width, height float64) {
	in.path.Add(paint.Move, in.ToPage.Apply(x, y))
	in.path.Add(paint.Straight, in.ToPage.Apply(x+width, y))
	in.path.Add(paint.Straight, in.ToPage.Apply(x+width, y+height))
	in.path.Add(paint.Straight, in.ToPage.Apply(x, y+height))
	in.path.Close()
}

// stroke and fill pass over white, which draws no line that anyone sees.
func (in *interpreter) stroke() {
	if !in.whiteStroke {
		in.canvas.Stroke(&in.Pen, &in.path, in.lineWidth)
	}
}

func (in *interpreter) fill() {
	if !in.whiteFill {
		in.canvas.Fill(&in.Pen, &in.path)
	}
}

func (in *interpreter) endPath() {
	if in.clips && len(in.path.Points) > 0 {
		in.Clip, _ = in.Clip.Intersect(paint.Bounds(in.path.Points))
	}
	in.clips = false
	in.path.Reset()
}
