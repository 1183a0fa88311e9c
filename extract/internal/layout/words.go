package layout

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"rfaudit/extract/internal/ink"
)

// Lengths in ems.
const (
	ascent, descent = 0.8, 0.2
	// spaceGap is less than the narrowest space and more than any kerning.
	spaceGap = 0.15
	// drawnSpaceGap is the least room that a drawn space must take to count.
	drawnSpaceGap = 0.06
	// maxTracking is the widest spacing between the letters of one word.
	maxTracking = 0.4
)

// word is glyphs of one size on one baseline with no space between them.
// Its coordinates are those in which its own direction runs to the right.
type word struct {
	text        string
	left, right float32
	base, size  float32
	rise        float32 // of a script, over the base of its line
	formula     *formula
	direction   ink.Direction
	script      script
	spaced      bool // a space is drawn before it
	taken       bool // by a table or a formula
}

func byBase(a, b word) int {
	if a.base != b.base {
		return cmp.Compare(a.base, b.base)
	}
	return byLeft(a, b)
}

func byLeft(a, b word) int { return cmp.Compare(a.left, b.left) }

// between returns the words, which are ordered by base, whose base lies from top to bottom.
func between(words []word, top, bottom float32) []word {
	search := func(y float32) int {
		i, _ := slices.BinarySearchFunc(words, y, func(w word, y float32) int { return cmp.Compare(w.base, y) })
		return i
	}
	from := search(top)
	return words[from:max(from, search(bottom))]
}

func untaken(words []word) []word {
	return slices.DeleteFunc(words, func(w word) bool { return w.taken })
}

// words returns the words that run in the page's main direction, ordered by base, and all others.
func (p *page) words() (main, sideways []word) {
	c := wordCutter{page: p, text: make([]byte, 0, len(p.Glyphs)), words: make([]word, 0, len(p.Glyphs)/5)}
	for from := 0; from < len(p.Glyphs); {
		to := c.measureRun(from)
		c.cut(p.Glyphs[from:to])
		from = to
	}
	text, start := string(c.text), 0
	main = c.words[:0]
	for i, w := range c.words {
		w.text, start = text[start:c.ends[i]], c.ends[i]
		if w.direction != p.turn {
			sideways = append(sideways, w)
			continue
		}
		main = append(main, w)
	}
	slices.SortFunc(main, byBase)
	return main, sideways
}

// commonestSize returns the font size, in whole points, in which most characters are set.
func commonestSize(words []word) float32 {
	var counts [64]int
	for i := range words {
		counts[int(min(words[i].size+0.5, float32(len(counts)-1)))] += len(words[i].text)
	}
	return float32(max(slices.Index(counts[:], slices.Max(counts[:])), 1))
}

// wordCutter cuts glyphs, in drawing order, into words.
type wordCutter struct {
	page  *page
	words []word
	text  []byte
	ends  []int     // by word: its end in text
	gaps  []float32 // between the letters of the current run
	space bool      // the last glyph was a space
}

// measureRun returns the end of the glyphs that follow one another on one baseline, and notes their gaps.
func (c *wordCutter) measureRun(from int) int {
	glyphs := c.page.Glyphs
	first := &glyphs[from]
	x, base := c.page.Turned(first.Direction, first.X, first.Y)
	c.gaps = c.gaps[:0]
	for i := from + 1; i < len(glyphs); i++ {
		g, before := &glyphs[i], &glyphs[i-1]
		gx, gy := c.page.Turned(g.Direction, g.X, g.Y)
		gap := gx - x - before.Advance
		if g.Direction != first.Direction || abs(g.Size-first.Size) > 0.05*first.Size {
			return i
		}
		if g.Direction != ink.Slanted && (abs(gy-base) > 0.05*g.Size || gap > g.Size || gx < x-0.3*g.Size) {
			return i
		}
		if g.Rune != ' ' && before.Rune != ' ' {
			c.gaps = append(c.gaps, gap)
		}
		x, base = gx, gy
	}
	return len(glyphs)
}

// tracking returns the spacing that the current run has between all its letters.
func (c *wordCutter) tracking(size float32) float32 {
	wide := 0
	for _, gap := range c.gaps {
		if gap > spaceGap/3*size {
			wide++
		}
	}
	if len(c.gaps) < 3 || 4*wide < 3*len(c.gaps) {
		return 0
	}
	slices.Sort(c.gaps)
	if gap := c.gaps[len(c.gaps)/3]; gap < maxTracking*size {
		return gap
	}
	return 0
}

func (c *wordCutter) cut(run []ink.Glyph) {
	size := run[0].Size
	if !(size > 0) {
		return
	}
	tracking := c.tracking(size)
	var w *word
	for i := range run {
		g := &run[i]
		if g.Rune <= ' ' || g.Rune >= utf8.RuneSelf && unicode.IsSpace(g.Rune) {
			c.space = true
			continue
		}
		x, base := c.page.Turned(g.Direction, g.X, g.Y)
		if w == nil || c.parts(g, x-w.right-tracking) || isRadical(run[i-1].Rune) {
			c.words = append(c.words, word{left: x, right: x, base: base, size: size, direction: g.Direction, spaced: c.space})
			c.ends = append(c.ends, 0)
			w = &c.words[len(c.words)-1]
		}
		w.right, c.space = max(w.right, x+g.Advance), false
		c.text = utf8.AppendRune(c.text, g.Rune)
		c.ends[len(c.ends)-1] = len(c.text)
	}
}

// parts reports whether a gap before g starts a new word.
func (c *wordCutter) parts(g *ink.Glyph, gap float32) bool {
	if g.Direction == ink.Slanted {
		return c.space
	}
	return isSpace(gap, g.Size, c.space)
}

func isSpace(gap, size float32, drawn bool) bool {
	return gap > spaceGap*size || drawn && gap > drawnSpaceGap*size
}
