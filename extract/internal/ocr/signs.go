package ocr

import (
	"image"
	"slices"
	"strings"
)

// This file tells from their shapes the signs that tesseract's English data lacks.

// takePlusMinus parts the ± signs from the other blots. Tesseract does not know the
// sign and reads it as a 4, a 2 or a plus, which would make one number of two.
func (b *bitmap) takePlusMinus(blots []image.Rectangle) (others, signs []image.Rectangle) {
	for _, r := range blots {
		whole := r
		// The lower bar may stand apart from the plus.
		for y := r.Max.Y; y < r.Max.Y+r.Dy()/2 && r.Dy() < b.pixels(highestLetter); y++ {
			if b.inkShare(image.Rect(r.Min.X, y, r.Max.X, y+1)) > 0.8 {
				whole.Max.Y = y + 1
			}
		}
		if b.isPlusMinus(whole) {
			signs = append(signs, whole)
		}
	}
	others = slices.DeleteFunc(blots, func(r image.Rectangle) bool {
		return slices.ContainsFunc(signs, func(sign image.Rectangle) bool { return r.In(sign.Inset(-2)) })
	})
	return others, signs
}

// isPlusMinus reports whether a box holds, from the top, a stem, a bar, a stem and a bar.
func (b *bitmap) isPlusMinus(r image.Rectangle) bool {
	if r.Dy() < b.pixels(lowestLetter) || r.Dy() > b.pixels(highestLetter) || 2*r.Dx() < r.Dy() || 2*r.Dx() > 3*r.Dy() {
		return false
	}
	var shape []byte
	side := r.Dx() * 3 / 10
	for y := r.Min.Y; y < r.Max.Y; y++ {
		left, right := b.inkShare(image.Rect(r.Min.X, y, r.Min.X+side, y+1)), b.inkShare(image.Rect(r.Max.X-side, y, r.Max.X, y+1))
		switch {
		case left > 0.6 && right > 0.6 && b.inkShare(image.Rect(r.Min.X, y, r.Max.X, y+1)) > 0.8:
			shape = append(shape, '-')
		case left == 0 && right == 0:
			shape = append(shape, '|')
		default:
			shape = append(shape, '?')
		}
	}
	known := slices.DeleteFunc(shape, func(c byte) bool { return c == '?' })
	stem := slices.Index(known, '-')
	return 5*len(known) >= 4*r.Dy() && 6*stem >= r.Dy() && string(slices.Compact(known)) == "|-|-"
}

// withOrEqual turns the last letter of a word into ≤ or ≥ where it is printed as two strokes, one over the other.
func (s *snippet) withOrEqual(w word) string {
	sign, ok := map[byte]string{'<': "≤", 's': "≤", 'S': "≤", '=': "≤", '>': "≥"}[w.text[len(w.text)-1]]
	if !ok {
		return w.text
	}
	var last []image.Rectangle // the blots at the word's end
	for _, r := range s.blots {
		if r.Min.X < w.box.Max.X && r.Max.X > w.box.Max.X-s.box.Dy()/4 && r.Dx() > s.box.Dy()/3 {
			last = append(last, r)
		}
	}
	if len(last) != 2 || 3*max(last[0].Dy(), last[1].Dy()) < last[0].Dx() || 4*(last[0].Union(last[1]).Dx()-min(last[0].Dx(), last[1].Dx())) > last[0].Dx() {
		return w.text
	}
	return strings.TrimRight(w.text[:len(w.text)-1], "<>") + sign
}
