package ocr

import (
	"image"
	"math"

	"rfaudit/extract/internal/ink"
)

// Angles in radians.
const (
	maxSkew    = 4 * math.Pi / 180
	coarseStep = 0.2 * math.Pi / 180
	fineStep   = coarseStep / 10
	// levelEnough moves the end of a line by about one pixel; turning the page would only blur it.
	levelEnough = 0.0006
)

// orientation returns whether the text runs across the page or up it, and by what angle the page is turned clockwise.
func (b *bitmap) orientation() (ink.Direction, float64) {
	var dots []image.Point
	for y := range b.height {
		row := b.row(y)
		for x := y % 5; x < b.width; x += 5 {
			if row[x] < inkLevel {
				dots = append(dots, image.Pt(x, y))
			}
		}
	}
	skew := b.sharpest(dots, b.sharpest(dots, 0, maxSkew, coarseStep), coarseStep, fineStep)
	if b.runsUpward() {
		return ink.Upward, skew
	}
	return ink.Rightward, skew
}

// sharpest returns the angle near centre at which the dots crowd into the fewest rows and columns.
func (b *bitmap) sharpest(dots []image.Point, centre, reach, step float64) float64 {
	margin := int(float64(b.width+b.height)*2*maxSkew) + 1
	rows, columns := make([]int, b.height+2*margin), make([]int, b.width+2*margin)
	best, bestScore := centre, -1
	for n := 0; float64(n/2)*step <= reach; n++ { // outwards from the centre, which wins a tie
		angle := centre + float64(n/2*(1-n%2*2))*step
		clear(rows)
		clear(columns)
		for _, p := range dots {
			rows[int(float64(p.Y+margin)-float64(p.X)*angle)]++
			columns[int(float64(p.X+margin)+float64(p.Y)*angle)]++
		}
		if score := contrast(rows) + contrast(columns); score > bestScore {
			best, bestScore = angle, score
		}
	}
	return best
}

// contrast grows with the steps between neighbouring counts.
func contrast(counts []int) int {
	const apart = 5 // as far as the sampled dots repeat
	sum := 0
	for i := apart; i < len(counts); i++ {
		sum += (counts[i] - counts[i-apart]) * (counts[i] - counts[i-apart])
	}
	return sum
}

// runsUpward reports whether the letters lie on their side: most are then wider than they are high.
func (b *bitmap) runsUpward() bool {
	balance := 0
	for _, box := range b.blots() {
		if width, height := box.Dx(), box.Dy(); min(width, height) >= b.pixels(2) && max(width, height) <= b.pixels(12) {
			switch {
			case 5*width > 6*height:
				balance++
			case 5*height > 6*width:
				balance--
			}
		}
	}
	return balance > 0
}

// straightened returns the bitmap turned back by an angle about its centre.
func (b *bitmap) straightened(skew float64) *bitmap {
	if math.Abs(skew) < levelEnough {
		return b
	}
	out := blank(b.width, b.height, b.dpi)
	sin, cos := math.Sincos(skew)
	cx, cy := float64(b.width)/2, float64(b.height)/2
	for y := range b.height {
		row := out.row(y)
		for x := range row {
			dx, dy := float64(x)-cx, float64(y)-cy
			sx, sy := cx+dx*cos-dy*sin, cy+dx*sin+dy*cos
			if sx < 0 || sy < 0 || int(sx) >= b.width-1 || int(sy) >= b.height-1 {
				continue
			}
			at, fx, fy := int(sy)*b.width+int(sx), sx-float64(int(sx)), sy-float64(int(sy))
			upper := float64(b.pix[at])*(1-fx) + float64(b.pix[at+1])*fx
			lower := float64(b.pix[at+b.width])*(1-fx) + float64(b.pix[at+b.width+1])*fx
			row[x] = byte(upper*(1-fy) + lower*fy + 0.5)
		}
	}
	return out
}
