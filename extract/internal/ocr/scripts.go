package ocr

import (
	"image"
	"slices"
	"strings"
	"unicode"
)

// level is where a blot stands on its line.
type level uint8

const (
	onLine level = iota
	raised
	lowered
)

// measure returns the baseline and the height of the capitals, or else of the tallest letters.
func measure(blots []image.Rectangle) (base, capital int) {
	heights := make([]int, len(blots))
	for i, r := range blots {
		heights[i] = r.Dy()
	}
	slices.Sort(heights)
	tall := heights[len(heights)*4/5]
	var tops, bottoms []int
	for _, r := range blots {
		if 3*r.Dy() >= 2*tall || len(blots) > 8 && 2*r.Dy() > tall {
			tops, bottoms = append(tops, r.Min.Y), append(bottoms, r.Max.Y)
		}
	}
	slices.Sort(tops)
	slices.Sort(bottoms)
	base = bottoms[len(bottoms)/3] // descenders and brackets reach lower
	if len(bottoms) == 3 {
		base = bottoms[0]
	}
	return base, max(base-tops[len(tops)/6], 1)
}

// levelOf tells scripts from quotes and commas, which are smaller, and from letters, which cross the middle of the line.
func levelOf(r image.Rectangle, base, capital int) level {
	share := func(pixels int) float64 { return float64(pixels) / float64(capital) }
	height, width := share(r.Dy()), share(r.Dx())
	switch {
	case height >= 0.5 && width < height && share(base-r.Max.Y) > 0.3 && share(base-r.Min.Y) < 1.6:
		return raised
	case share(r.Max.Y-base) > 0.08 && share(base-r.Min.Y) < 0.58 && (height > 0.55 || height > 0.4 && width > 0.35):
		return lowered
	}
	return onLine
}

// cutAtScripts makes superscripts and subscripts snippets of their own, since tesseract
// reads them as quotes and commas. It returns nil for a snippet without any.
func (s *snippet) cutAtScripts() []*snippet {
	slices.SortFunc(s.blots, func(a, b image.Rectangle) int { return a.Min.X - b.Min.X })
	base, capital := measure(s.blots)
	if s.box.Dy() > 2*capital { // several lines
		return nil
	}
	levels := make([]level, len(s.blots))
	for i, r := range s.blots[1:] {
		// The rings of a percent sign overlap its stroke.
		if r.Min.X+1 >= s.blots[i].Max.X && (i+2 == len(s.blots) || r.Max.X <= s.blots[i+2].Min.X+r.Dx()/8+1) {
			levels[i+1] = levelOf(r, base, capital)
		}
	}
	for i := len(levels) - 2; i > 0; i-- { // the sign and the point of an exponent
		if r := s.blots[i]; levels[i+1] == raised && 3*r.Dy() < capital && 20*(base-r.Max.Y) > 9*capital {
			levels[i] = raised
		}
	}
	var parts []*snippet
	for i, r := range s.blots {
		if i == 0 || levels[i] != levels[i-1] {
			parts = append(parts, &snippet{})
			if levels[i] == onLine {
				parts[len(parts)-1].base, parts[len(parts)-1].capital = base, capital
			}
		}
		last := parts[len(parts)-1]
		last.box, last.blots = last.box.Union(r), append(last.blots, r)
	}
	if len(parts) == 1 {
		return nil
	}
	return parts
}

// asRead returns the snippet's parts if its scripts were read as letters or figures, and else the snippet.
func (s *snippet) asRead() []*snippet {
	for _, part := range s.parts {
		if len(part.words) == 0 {
			return []*snippet{s}
		}
		text := part.words[0].text
		isScript := part.capital == 0
		if strings.Contains(text, unread) || isScript && (!strings.ContainsFunc(text, isAlphanumeric) || part.confidence() < 2*legible) {
			return []*snippet{s}
		}
	}
	if s.parts == nil {
		return []*snippet{s}
	}
	return s.parts
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
