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
		in.fill(op)
		in.endPath()
	case "s", "b", "b*":
		in.path.Close()
		fallthrough
	case "S", "B", "B*":
		in.stroke()
		if op[0]|0x20 == 'b' {
			in.fill(op)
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

// stroke and fill take white for no line, since nobody sees it. It may still hide something.
func (in *interpreter) stroke() {
	coat := in.coat(&in.stroking)
	if in.off || coat.Colour == paint.Clear {
		return
	}
	if in.canvas.Along(&in.Pen, &in.path, coat, in.lineWidth); !in.stroking.colour.Matches(paint.White) {
		in.canvas.Stroke(&in.Pen, &in.path, in.lineWidth)
	}
}

func (in *interpreter) fill(op []byte) {
	coat := in.coat(&in.filling)
	if in.off || coat.Colour == paint.Clear {
		return
	}
	if in.canvas.Inside(&in.Pen, &in.path, coat, op[len(op)-1] == '*'); !in.filling.colour.Matches(paint.White) {
		in.canvas.Fill(&in.Pen, &in.path)
	}
}

func (in *interpreter) endPath() {
	if in.clips && len(in.path.Points) > 0 {
		in.Clip, _ = in.Clip.Intersect(paint.Bounds(in.path.Points))
		in.Ragged = in.Ragged || !in.path.IsBox()
	}
	in.clips = false
	in.path.Reset()
}
