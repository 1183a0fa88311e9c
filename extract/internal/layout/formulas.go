package layout

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// formula is a stacked fraction or, without a numerator, a root.
type formula struct {
	over, under []word // ordered from left to right
}

// Lengths in ems.
const (
	// axisHeight is how far a fraction bar stands above the base of its line.
	axisHeight = 0.28
	// underlineDepth is the furthest that an underline lies below its text.
	underlineDepth = 0.17
	// barOverhang is the most by which a bar is longer than its terms, at each end.
	barOverhang = 0.7
)

const (
	maxFormulas = 100 // on one page
	maxTermSize = 24  // points; bounds the search around a bar
)

// buildFormulas replaces the words over and under each fraction bar, and under each radical, by one word.
func buildFormulas(words []word, bars, level []rule) []word {
	// Inner bars go first: the shorter or, under a radical, the lower.
	slices.SortFunc(bars, func(a, b rule) int { return cmp.Or(cmp.Compare(int(a.length()), int(b.length())), byPosition(b, a)) })
	built := 0
	for _, bar := range bars {
		top, bottom := roomAround(bar, level)
		near := between(words, top, bottom)
		if len(near) > 2*maxNeighbours || built == maxFormulas {
			continue
		}
		if w, ok := (barred{bar, near, level}).formula(); ok {
			words = append(untaken(words), w)
			slices.SortFunc(words, byBase)
			built++
		}
	}
	return words
}

// roomAround returns how far up and down the terms of a bar can reach: not past a longer rule, such as a cell's border.
func roomAround(bar rule, level []rule) (top, bottom float32) {
	top, bottom = bar.at-2*maxTermSize, bar.at+2*maxTermSize
	i, _ := slices.BinarySearchFunc(level, rule{at: top}, byPosition)
	for ; i < len(level) && level[i].at < bottom; i++ {
		switch r := level[i]; {
		case r.from > bar.from || r.to < bar.to || r.length() < bar.length()+2*maxTermSize/3:
		case r.at < bar.at:
			top = r.at
		default:
			bottom = r.at
		}
	}
	return top, bottom
}

// barred is a bar and the words around it.
type barred struct {
	rule
	near  []word
	level []rule // of the whole page
}

// term is the words on one side of a bar.
type term struct {
	words             []*word
	left, right, size float32
	base              float32
}

func (b barred) formula() (word, bool) {
	under, ok := b.term(1)
	if !ok {
		return word{}, false
	}
	w := word{left: b.from, right: b.to, size: under.size, base: under.base, direction: under.words[0].direction}
	over, stacked := b.term(-1)
	sign := b.radicalSign(under)
	switch {
	case sign != nil && b.fits(under) && (!stacked || !b.isRoofed(over)):
		w.left = min(w.left, sign.right-0.5*sign.size)
		if sign.text = strings.TrimRightFunc(sign.text, isRadical); sign.text == "" {
			sign.taken = true
		}
		sign.right = w.left
		w.formula = &formula{under: under.take()}
	case stacked && b.isFraction(over, under):
		w.base = b.at + axisHeight*under.size
		w.formula = &formula{over: over.take(), under: under.take()}
		b.raise(&w)
	case b.isDrawnRadical(under):
		w.left -= 0.4 * under.size
		w.formula = &formula{under: under.take()}
	default:
		return word{}, false
	}
	w.text = "()" // how it looks to the search for tables
	return w, true
}

// term returns the line of words right under (side 1) or over (side -1) the bar.
// It fails when there is none, or when that line runs past the bar as prose does.
func (b barred) term(side float32) (term, bool) {
	var t term
	for i := range b.near {
		w := &b.near[i]
		distance, reach := side*(w.base-b.at), 0.85*w.size
		if side > 0 {
			reach = 1.45 * w.size
		}
		if w.formula != nil || w.script != plain {
			reach += w.size
		}
		if w.right <= b.from+0.1*w.size || w.left >= b.to-0.1*w.size || distance <= 0 || distance > max(reach, t.size) {
			continue
		}
		if side > 0 && distance < 0.4*w.size || isRadicalSign(w.text) && w.left < b.from {
			continue
		}
		if w.left < b.from-0.3*w.size || w.right > b.to+0.3*w.size {
			return t, false
		}
		t.add(w)
	}
	slices.SortFunc(t.words, func(a, b *word) int { return byLeft(*a, *b) })
	for i := 1; i < len(t.words); i++ {
		if t.words[i].left-t.words[i-1].right > t.size {
			return t, false
		}
	}
	return t, len(t.words) > 0
}

func (t *term) add(w *word) {
	if len(t.words) == 0 {
		t.left, t.right = w.left, w.right
	}
	if w.size > t.size {
		t.size, t.base = w.size, w.base
	}
	t.words, t.left, t.right = append(t.words, w), min(t.left, w.left), max(t.right, w.right)
}

func (t term) take() []word {
	words := make([]word, len(t.words))
	for i, w := range t.words {
		words[i], w.taken = *w, true
	}
	return words
}

// isRoofed reports whether a bar of the same length lies right above a term, so that the radical is that one's.
func (b barred) isRoofed(over term) bool {
	return slices.ContainsFunc(b.level, func(r rule) bool {
		return r.at < over.base && over.base-r.at < 1.5*over.size && abs(r.from-b.from) < 0.3*over.size && abs(r.to-b.to) < 0.3*over.size
	})
}

// raise makes a small fraction the exponent of the word that it follows.
func (b barred) raise(w *word) {
	for i := range b.near {
		host := &b.near[i]
		rise := host.base - w.base
		if !host.taken && host.script == plain && rise > minRise*host.size && rise < 1.2*host.size && w.size <= maxScriptSize*host.size &&
			w.left-host.right > -maxScriptGap*host.size && w.left-host.right < host.size {
			w.script, w.rise, w.base = superscript, rise, host.base
			return
		}
	}
}

func (b barred) fits(t term) bool {
	return t.left-b.from < barOverhang*t.size && b.to-t.right < barOverhang*t.size
}

func (b barred) isFraction(over, under term) bool {
	centred := func(t term) bool { return abs(t.left+t.right-b.from-b.to)/2 < 0.5*t.size }
	if !centred(over) || !centred(under) || !b.fits(over) && !b.fits(under) {
		return false
	}
	return b.at-over.base > underlineDepth*over.size || b.neighbour(b.at+axisHeight*under.size, under.size) != nil
}

// isDrawnRadical reports whether the bar is the top of a radical whose hook is a path, which leaves a gap in the line.
func (b barred) isDrawnRadical(under term) bool {
	before := b.neighbour(under.base, under.size)
	isUnderline := slices.ContainsFunc(b.near, func(w word) bool {
		return w.base <= b.at+0.5 && b.at-w.base < 1.5*underlineDepth*w.size && w.left < b.to && w.right > b.from
	})
	return before != nil && !isUnderline && b.fits(under) && under.base-b.at < 1.2*under.size &&
		b.from-before.right > 0.4*under.size
}

// neighbour returns the word on a base that ends last before the bar, if it is close.
func (b barred) neighbour(base, size float32) *word {
	var found *word
	for i := range b.near {
		w := &b.near[i]
		if gap := b.from - w.right; abs(w.base-base) < 0.25*size && gap > -0.1*size && gap < 1.5*size && (found == nil || w.right > found.right) {
			found = w
		}
	}
	return found
}

// radicalSign returns the word that ends in the radical sign from which the bar starts, or nil.
func (b barred) radicalSign(under term) *word {
	for i := range b.near {
		w := &b.near[i]
		if isRadicalSign(w.text) && abs(w.right-b.from) < 0.4*w.size && abs(w.base-under.base) < 1.2*w.size {
			return w
		}
	}
	return nil
}

// isRadical reports whether r is the radical sign, which the Symbol font keeps in the private-use area.
func isRadical(r rune) bool { return r == '√' || r == '\uf0d6' }

func isRadicalSign(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return isRadical(last)
}
