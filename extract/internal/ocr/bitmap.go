package ocr

import (
	"bytes"
	"fmt"
	"image"
	"slices"

	"rfaudit/extract/internal/ink"
)

const (
	white = 255
	// inkLevel is the shade below which a pixel is ink, once the paper is white.
	inkLevel = 150
	// widestStroke, in points, is wider than any stroke of a letter. What is wider is shading.
	widestStroke = 6
)

// bitmap is a grey image, row by row.
type bitmap struct {
	pix           []byte
	width, height int
	dpi           float64
}

func newBitmap(picture *image.Gray, dpi float64) *bitmap {
	b := blank(picture.Rect.Dx(), picture.Rect.Dy(), dpi)
	for y := range b.height {
		copy(b.row(y), picture.Pix[y*picture.Stride:])
	}
	return b
}

func blank(width, height int, dpi float64) *bitmap {
	return &bitmap{bytes.Repeat([]byte{white}, width*height), width, height, dpi}
}

func (b *bitmap) row(y int) []byte        { return b.pix[y*b.width : (y+1)*b.width] }
func (b *bitmap) bounds() image.Rectangle { return image.Rect(0, 0, b.width, b.height) }

func (b *bitmap) points(pixels int) float32 { return float32(float64(pixels) * pointsPerInch / b.dpi) }
func (b *bitmap) pixels(points float64) int { return max(int(points*b.dpi/pointsPerInch+0.5), 1) }

// pgm encodes the bitmap in the simplest form that every build of tesseract reads.
func (b *bitmap) pgm() []byte {
	return append(fmt.Appendf(nil, "P5\n%d %d\n255\n", b.width, b.height), b.pix...)
}

func (b *bitmap) erase(r image.Rectangle) {
	r = r.Intersect(b.bounds())
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			b.pix[y*b.width+x] = white
		}
	}
}

// inkShare returns the share of a rectangle that is ink.
func (b *bitmap) inkShare(r image.Rectangle) float64 {
	r = r.Intersect(b.bounds())
	dark := 0
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for _, shade := range b.row(y)[r.Min.X:r.Max.X] {
			if shade < inkLevel {
				dark++
			}
		}
	}
	return float64(dark) / float64(max(r.Dx()*r.Dy(), 1))
}

// evenOut makes grey paper and shaded cells white, by dividing the page by what
// remains of it when all strokes are closed over.
func (b *bitmap) evenOut() {
	const darkestPaper = 90
	paper := &bitmap{slices.Clone(b.pix), b.width, b.height, b.dpi}
	reach := b.pixels(widestStroke / 2)
	for range 2 { // spreading the light, then the dark, keeps the edges of shading in place
		paper.spreadLight(reach)
		for i := range paper.pix {
			paper.pix[i] = white - paper.pix[i]
		}
	}
	for i, shade := range b.pix {
		b.pix[i] = byte(min(white, int(shade)*white/max(int(paper.pix[i]), darkestPaper)))
	}
}

// bleachPattern makes the fine pattern on a certificate's paper white. Its lines would pass
// for rules, and its knots for letters.
func (b *bitmap) bleachPattern() {
	const plainPaper, darkestPattern = 238, 140
	var counts [white + 1]int
	for _, shade := range b.pix {
		counts[shade]++
	}
	shadeAt := func(percent int) (shade int) { // than which so much of the page is darker
		for sum := counts[0]; 100*sum < percent*len(b.pix); sum += counts[shade] {
			shade++
		}
		return shade
	}
	if shadeAt(50) >= plainPaper {
		return
	}
	pattern := max(shadeAt(20), darkestPattern) // print covers less than a fifth of a page
	for i, shade := range b.pix {
		b.pix[i] = byte(min(white, int(shade)*white/pattern))
	}
}

// spreadLight gives each pixel the lightest shade within reach, in steps that triple.
func (b *bitmap) spreadLight(reach int) {
	before := make([]byte, len(b.pix))
	for _, stride := range []int{1, b.width} {
		for done := 0; done < reach; {
			step := min(2*done+1, reach-done)
			shift := min(step*stride, len(b.pix))
			copy(before, b.pix)
			lighten(b.pix[shift:], before)
			lighten(b.pix, before[shift:])
			done += step
		}
	}
}

func lighten(dst, src []byte) {
	for i := range min(len(dst), len(src)) {
		dst[i] = max(dst[i], src[i])
	}
}

// turned returns a copy in which text of direction d runs to the right.
func (b *bitmap) turned(d ink.Direction) *bitmap {
	out := &bitmap{slices.Clone(b.pix), b.width, b.height, b.dpi}
	if d == ink.Upward || d == ink.Downward {
		out.width, out.height = b.height, b.width
		for y := range b.height {
			for x, shade := range b.row(y) {
				out.pix[x*out.width+b.height-1-y] = shade
			}
		}
	}
	if d == ink.Leftward || d == ink.Downward {
		slices.Reverse(out.pix)
	}
	return out
}
