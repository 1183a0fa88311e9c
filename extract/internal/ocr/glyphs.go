package ocr

import (
	"image"
	"slices"
	"strings"
	"unicode/utf8"

	"rfaudit/extract/internal/ink"
)

const (
	// Shares of the font size.
	capitalHeight, lowerCaseHeight = 0.72, 0.52
	// legible is the confidence, in percent, that one word of a snippet must reach; signatures and stamps do not.
	legible = 30
)

// glyphs spreads the characters of a snippet's words evenly over their boxes.
func (b *bitmap) glyphs(s *snippet) []ink.Glyph {
	if !slices.ContainsFunc(s.words, func(w word) bool { return w.confidence >= legible || strings.ContainsAny(w.text, digits) }) {
		return nil
	}
	var glyphs []ink.Glyph
	for _, line := range s.lines() {
		base, size := s.metrics(line)
		g := ink.Glyph{Y: b.points(base), Size: b.points(size)}
		for i, w := range line {
			text := mend(s.punctuated(w))
			left, right := b.points(max(w.box.Min.X, s.box.Min.X)), b.points(min(w.box.Max.X, s.box.Max.X))
			if i > 0 { // tesseract's boxes may overlap
				left = max(left, g.X+0.25*g.Size)
				glyphs = append(glyphs, ink.Glyph{Rune: ' ', X: g.X, Y: g.Y, Advance: left - g.X, Size: g.Size})
			}
			if i+1 < len(line) {
				right = min(right, b.points(line[i+1].box.Min.X)-0.25*g.Size)
			}
			g.X, g.Advance = left, max(right-left, 1)/float32(utf8.RuneCountInString(text))
			for _, g.Rune = range text {
				glyphs = append(glyphs, g)
				g.X += g.Advance
			}
		}
	}
	return glyphs
}

// lines returns the snippet's words by line. It has several where descenders touched the line below.
func (s *snippet) lines() [][]word {
	var lines [][]word
	from := 0
	for i := 1; i <= len(s.words); i++ {
		if i == len(s.words) || s.words[i].box.Min.X < s.words[i-1].box.Min.X && s.words[i].box.Min.Y > s.words[i-1].box.Min.Y {
			lines, from = append(lines, s.words[from:i]), i
		}
	}
	return lines
}

// metrics returns the baseline and the font size of a line, in pixels, from the ink of its letters.
func (s *snippet) metrics(line []word) (base, size int) {
	var box image.Rectangle
	var text strings.Builder
	for _, w := range line {
		box = box.Union(w.box)
		text.WriteString(w.text)
	}
	var tops, bottoms []int
	for _, r := range s.blots {
		if middle := r.Min.Add(r.Max).Div(2); middle.In(box) && 3*r.Dy() >= min(box.Dy(), s.box.Dy()) {
			tops, bottoms = append(tops, r.Min.Y), append(bottoms, r.Max.Y)
		}
	}
	if len(tops) == 0 {
		return s.box.Max.Y, s.box.Dy()
	}
	slices.Sort(tops)
	slices.Sort(bottoms)
	base = bottoms[(len(bottoms)-1)/3] // descenders and brackets reach lower
	height := capitalHeight
	if strings.Trim(text.String(), "acegmnopqrsuvwxyz.,:=+<>±") == "" {
		height = lowerCaseHeight
	}
	return base, max(int(float64(base-tops[len(tops)/12])/height), 1)
}

const digits = "0123456789"

// punctuated puts back a decimal point or a minus that is on the page but that tesseract passed over.
func (s *snippet) punctuated(w word) string {
	if strings.Trim(w.text, digits+".") != "" {
		return w.text
	}
	var figures, marks []image.Rectangle
	for _, r := range s.blots {
		if r.Max.X <= w.box.Min.X-w.box.Dy()/2 || r.Min.X >= w.box.Max.X {
			continue
		}
		if 2*r.Dy() > s.box.Dy() {
			figures = append(figures, r)
		} else {
			marks = append(marks, r)
		}
	}
	if len(figures) != len(w.text)-strings.Count(w.text, ".") || len(figures) == 0 {
		return w.text
	}
	slices.SortFunc(figures, func(a, b image.Rectangle) int { return a.Min.X - b.Min.X })
	text, sign, first := w.text, "", figures[0]
	for _, m := range marks {
		before, _ := slices.BinarySearchFunc(figures, m, func(f, m image.Rectangle) int { return f.Min.X - m.Min.X })
		aboveBase := first.Max.Y - m.Max.Y
		switch {
		case before == 0 && len(s.words) == 1 && m.Dx() > 3*m.Dy()/2 && 6*aboveBase > first.Dy() && 3*aboveBase < 2*first.Dy():
			sign = "-"
		case before > 0 && before < len(figures) && !strings.Contains(text, ".") && 8*max(aboveBase, -aboveBase) < first.Dy() &&
			10*m.Dy() > first.Dy() && m.Min.X >= figures[before-1].Max.X-1 && 4*(figures[before].Min.X-figures[before-1].Max.X) > first.Dy():
			text = text[:before] + "." + text[before:]
		}
	}
	return sign + text
}
