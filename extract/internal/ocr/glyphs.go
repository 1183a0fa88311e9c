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
	sideBearing                    = 0.1
	// legible is the confidence, in percent, of a word that is surely one.
	legible = 30
)

// glyphs spreads the characters of a snippet's words evenly over their boxes.
func (b *bitmap) glyphs(s *snippet) []ink.Glyph {
	if !s.isLegible() {
		return nil
	}
	var glyphs []ink.Glyph
	for _, line := range s.lines() {
		base, size := s.metrics(line)
		g := ink.Glyph{Y: b.points(base), Size: b.points(size)}
		for i, w := range line {
			w.text = s.withOrEqual(w)
			text := mend(s.punctuated(w))
			left, right := b.points(max(w.box.Min.X, s.box.Min.X)), b.points(min(w.box.Max.X, s.box.Max.X))
			if i > 0 { // tesseract's boxes may overlap
				left = max(left, g.X+0.25*g.Size)
				glyphs = append(glyphs, ink.Glyph{Rune: ' ', X: g.X, Y: g.Y, Advance: left - g.X, Size: g.Size})
			}
			if i+1 < len(line) {
				right = min(right, b.points(line[i+1].box.Min.X)-0.25*g.Size)
			} else { // ink is narrower than type, which would leave a space before a sign or after a script
				right += sideBearing * g.Size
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
			lines, from = append(lines, wholeWords(s.words[from:i])), i
		}
	}
	return lines
}

// metrics returns the baseline and the font size of a line, in pixels, from the ink of its letters.
func (s *snippet) metrics(line []word) (base, size int) {
	if s.capital > 0 {
		return s.base, int(float64(s.capital) / capitalHeight)
	}
	var box image.Rectangle
	var text strings.Builder
	for _, w := range line {
		box = box.Union(w.box)
		text.WriteString(w.text)
	}
	blots := slices.DeleteFunc(slices.Clone(s.blots), func(r image.Rectangle) bool { return !r.Min.Add(r.Max).Div(2).In(box) })
	if len(blots) == 0 {
		blots = s.blots
	}
	base, tallest := measure(blots)
	if strings.Trim(text.String(), "acegmnopqrsuvwxyz.,:=+<>") == "" {
		return base, int(float64(tallest) / lowerCaseHeight)
	}
	return base, int(float64(tallest) / capitalHeight)
}

// isLegible tells text from signatures and stamps, which read as many unsure letters to few blots.
func (s *snippet) isLegible() bool {
	letters := 0
	for _, w := range s.words {
		if w.confidence >= legible {
			return true
		}
		letters += utf8.RuneCountInString(w.text)
	}
	return letters > 0 && 3*len(s.blots) >= 2*letters
}

// wholeWords joins the numbers that were read as two words, like "1 ,500".
func wholeWords(line []word) []word {
	var words []word
	for _, w := range line {
		if n := len(words) - 1; n >= 0 && len(w.text) > 1 && strings.ContainsAny(w.text[:1], ".,") &&
			strings.ContainsAny(w.text[1:2], digits) && strings.TrimRight(words[n].text, digits) != words[n].text {
			words[n].text, words[n].box = words[n].text+w.text, words[n].box.Union(w.box)
			continue
		}
		words = append(words, w)
	}
	return words
}

const digits = "0123456789"

// punctuated puts back a decimal point or a minus that is on the page but that tesseract passed over.
func (s *snippet) punctuated(w word) string {
	if rest, ok := strings.CutPrefix(w.text, "~"); ok && len(s.words) == 1 && 5*s.blots[0].Dy() < s.box.Dy() {
		return "-" + rest // too flat for a tilde
	}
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
