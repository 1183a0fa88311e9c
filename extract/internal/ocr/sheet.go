package ocr

import (
	"context"
	"image"
	"slices"

	"rfaudit/internal/isolate"
)

// tallestSheet, in pixels, stays under the 32767 that tesseract can address.
const tallestSheet = 24000

// sheet is lines of snippets set one under the other, as a page that is easy to read.
type sheet struct {
	size   image.Point
	margin int
	tops   []int           // by line
	places [][]image.Point // by line and snippet: its top left corner
}

// readLines returns, by line and snippet, the words that were read, in the page's pixels.
func (t Tesseract) readLines(ctx context.Context, b *bitmap, lines [][]*snippet) ([][][]word, error) {
	var readings [][][]word
	for len(lines) > 0 {
		s := sheet{margin: b.pixels(8), size: image.Pt(0, b.pixels(8))}
		n := 0
		for ; n < len(lines) && s.size.Y < tallestSheet; n++ {
			s.add(lines[n])
		}
		isolate.Progress(ctx)
		words, err := t.run(ctx, s.draw(b, lines[:n]))
		if err != nil {
			return nil, err
		}
		readings, lines = append(readings, s.deal(words, lines[:n])...), lines[n:]
	}
	return readings, nil
}

// add sets the snippets of a line on one baseline.
func (s *sheet) add(line []*snippet) {
	rises, highest := make([]int, len(line)), 0
	for i, piece := range line {
		base, _ := measure(piece.blots)
		rises[i] = base - piece.box.Min.Y
		highest = max(highest, rises[i])
	}
	top, x := s.size.Y, s.margin
	places := make([]image.Point, len(line))
	for i, piece := range line {
		places[i] = image.Pt(x, top+highest-rises[i])
		x += piece.box.Dx() + highest
		s.size = image.Pt(max(s.size.X, x+s.margin), max(s.size.Y, places[i].Y+piece.box.Dy()+s.margin))
	}
	s.tops, s.places = append(s.tops, top), append(s.places, places)
}

// draw copies the snippets' own blots, and so leaves out what reaches in from the lines around them.
func (s *sheet) draw(page *bitmap, lines [][]*snippet) *bitmap {
	out := blank(s.size.X, s.size.Y, page.dpi)
	for i, line := range lines {
		for j, piece := range line {
			shift := s.places[i][j].Sub(piece.box.Min)
			for _, blot := range piece.blots {
				r := blot.Inset(-2).Intersect(page.bounds()).Intersect(out.bounds().Sub(shift))
				for y := r.Min.Y; y < r.Max.Y; y++ {
					copy(out.row(y + shift.Y)[r.Min.X+shift.X:], page.row(y)[r.Min.X:r.Max.X])
				}
			}
		}
	}
	return out
}

// deal gives each word that was read on the sheet to the snippet under its middle.
func (s *sheet) deal(words []word, lines [][]*snippet) [][][]word {
	readings := make([][][]word, len(lines))
	for i, line := range lines {
		readings[i] = make([][]word, len(line))
	}
	for _, w := range words {
		middle := w.box.Min.Add(w.box.Max).Div(2)
		i, _ := slices.BinarySearch(s.tops, middle.Y)
		i = max(i-1, 0)
		j, _ := slices.BinarySearchFunc(s.places[i], middle, func(a, b image.Point) int { return a.X - b.X })
		j = max(j-1, 0)
		w.box = w.box.Sub(s.places[i][j]).Add(lines[i][j].box.Min)
		readings[i][j] = append(readings[i][j], w)
	}
	return readings
}
