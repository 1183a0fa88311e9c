package content

import (
	"math"

	"rfaudit/extract/internal/ink"
)

// path is the path being built, on the displayed page.
type path struct {
	points []point
	steps  []step // how each point is reached
	start  point  // of the current subpath
	clips  bool
}

type step uint8

const (
	move step = iota
	straight
	curved
)

func (p *path) add(how step, to point) {
	if how == move || len(p.points) == 0 {
		how, p.start = move, to
	}
	p.points, p.steps = append(p.points, to), append(p.steps, how)
}

func (p *path) close() {
	if len(p.points) > 0 {
		p.add(straight, p.start)
	}
}

// pathOperator runs op if it builds or paints a path, and reports whether it does.
func (in *interpreter) pathOperator(op []byte) bool {
	switch string(op) {
	case "m":
		in.path.add(move, in.point(0))
	case "l":
		in.path.add(straight, in.point(0))
	case "c", "v", "y":
		for i := 0; i+1 < len(in.operands); i += 2 {
			in.path.add(curved, in.point(i))
		}
	case "h":
		in.path.close()
	case "re":
		in.addRectangle(in.number(0), in.number(1), in.number(2), in.number(3))
	case "W", "W*":
		in.path.clips = true
	case "f", "F", "f*":
		in.fill()
		in.endPath()
	case "s", "b", "b*":
		in.path.close()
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

func (in *interpreter) point(i int) point { return in.ctm.apply(in.number(i), in.number(i+1)) }

func (in *interpreter) addRectangle(x, y, width, height float64) {
	in.path.add(move, in.ctm.apply(x, y))
	in.path.add(straight, in.ctm.apply(x+width, y))
	in.path.add(straight, in.ctm.apply(x+width, y+height))
	in.path.add(straight, in.ctm.apply(x, y+height))
	in.path.close()
}

func (in *interpreter) endPath() {
	p := &in.path
	if p.clips && len(p.points) > 0 {
		in.clip, _ = in.clip.Intersect(boundsOf(p.points))
	}
	p.points, p.steps, p.clips = p.points[:0], p.steps[:0], false
}

// maxSlope is how far, in points, the ends of a level or upright line may be out of true.
const maxSlope = 1

func (in *interpreter) stroke() {
	if in.whiteStroke {
		return
	}
	m, p := &in.ctm, &in.path
	half := float32(min(math.Abs(in.lineWidth)*math.Sqrt(math.Abs(m.a*m.d-m.b*m.c)), ink.MaxLineWidth) / 2)
	for i, how := range p.steps {
		if how != straight {
			continue
		}
		r := boundsOf(p.points[i-1 : i+1])
		switch width, height := r.Right-r.Left, r.Bottom-r.Top; {
		case height <= maxSlope && width > 4*height:
			in.drawLine(ink.Rect{Left: r.Left, Top: r.Top - half, Right: r.Right, Bottom: r.Bottom + half})
		case width <= maxSlope && height > 4*width:
			in.drawLine(ink.Rect{Left: r.Left - half, Top: r.Top, Right: r.Right + half, Bottom: r.Bottom})
		}
	}
}

// fill keeps the subpaths that are thin bars.
func (in *interpreter) fill() {
	if in.whiteFill {
		return
	}
	const mostCorners = 8 // a bar with mitred ends
	p := &in.path
	for start, end := 0, 0; start < len(p.points); start = end {
		angular := true
		for end = start + 1; end < len(p.points) && p.steps[end] != move; end++ {
			angular = angular && p.steps[end] == straight
		}
		if n := end - start; angular && n >= 4 && n <= mostCorners {
			if r := boundsOf(p.points[start:end]); r.IsLine() {
				in.drawLine(r)
			}
		}
	}
}

func (in *interpreter) drawLine(r ink.Rect) {
	if r, shown := r.Intersect(in.clip); shown {
		in.canvas.Lines = append(in.canvas.Lines, r)
	}
}
