package ocr

import (
	"cmp"
	"image"
	"slices"
)

// Lengths in points.
const (
	// A blot lower than lowestLetter is a mark, such as a point or a dash; one higher than highestLetter is a drawing.
	lowestLetter, highestLetter = 3, 36
	largestSpeck                = 0.5
)

// maxSnippets is more than any page of text has. It bounds the work on a photograph.
const maxSnippets = 3000

// snippet is a run of letters on one line that no wide gap and no rule parts.
type snippet struct {
	box           image.Rectangle
	blots         []image.Rectangle
	words         []word     // in the page's pixels
	parts         []*snippet // the same ink cut at what look like scripts, if there are any
	base, capital int        // of the line that it was cut from, in pixels; 0 if it is whole
	known         bool       // its one word was told from its shape
}

// snippets cuts the ink of the page into snippets, in reading order.
func (b *bitmap) snippets(rules []image.Rectangle) []*snippet {
	var letters []*snippet
	var marks []image.Rectangle
	blots, signs := b.takePlusMinus(b.blots())
	for _, r := range blots {
		switch {
		case r.Dy() > b.pixels(highestLetter) || max(r.Dx(), r.Dy()) <= b.pixels(largestSpeck):
		case r.Dy() < b.pixels(lowestLetter):
			marks = append(marks, r)
		default:
			letters = append(letters, &snippet{box: r, blots: []image.Rectangle{r}})
		}
	}
	barriers := slices.DeleteFunc(slices.Concat(rules, signs), func(r image.Rectangle) bool { return r.Dx() > 2*r.Dy() })
	snippets := chain(letters, barriers)
	slices.SortFunc(marks, func(a, b image.Rectangle) int { return a.Min.X - b.Min.X })
	for _, mark := range marks {
		attach(mark, snippets, barriers)
	}
	snippets = chain(snippets, barriers) // the marks have bridged gaps
	for _, s := range snippets {
		s.parts = s.cutAtScripts()
	}
	for _, r := range signs {
		snippets = append(snippets, &snippet{box: r, blots: []image.Rectangle{r}, words: []word{{"±", r, 100}}, known: true})
	}
	slices.SortStableFunc(snippets, func(a, b *snippet) int { return cmp.Or(a.box.Max.Y-b.box.Max.Y, a.box.Min.X-b.box.Min.X) })
	return snippets
}

// isPhrase reports whether the snippet looks like letters side by side: most of them
// stand on one line, or hang from one if the page is upside down. A long run may be two lines that touch.
func (s *snippet) isPhrase() bool {
	const longRun = 20
	if len(s.blots) >= longRun && s.box.Dx() >= longRun/2*s.box.Dy() {
		return true
	}
	var tops, bottoms []int
	for _, r := range s.blots {
		if 3*r.Dy() >= s.box.Dy() {
			tops, bottoms = append(tops, r.Min.Y), append(bottoms, r.Max.Y)
		}
	}
	slack := max(s.box.Dy()/10, 1)
	inLine := max(mostWithin(tops, slack), mostWithin(bottoms, slack))
	return inLine >= 2 && 5*inLine >= 3*len(tops) && 3*inLine >= len(s.blots) && s.box.Dx() > s.box.Dy()
}

// mostWithin returns how many of the values at most lie within slack of each other.
func mostWithin(values []int, slack int) (most int) {
	slices.Sort(values)
	first := 0
	for last, v := range values {
		for v-values[first] > slack {
			first++
		}
		most = max(most, last-first+1)
	}
	return most
}

// chain joins, from left to right, the pieces that follow one another on a line.
func chain(pieces []*snippet, barriers []image.Rectangle) []*snippet {
	slices.SortStableFunc(pieces, func(a, b *snippet) int { return a.box.Min.X - b.box.Min.X })
	var chains []*snippet
	for _, p := range pieces {
		var best *snippet
		bestShare := 0
		for _, c := range chains {
			shared := min(c.box.Max.Y, p.box.Max.Y) - max(c.box.Min.Y, p.box.Min.Y)
			if shared <= bestShare {
				continue
			}
			low, high := min(c.box.Dy(), p.box.Dy()), max(c.box.Dy(), p.box.Dy())
			towers := len(c.blots) > fewBlots && p.box.Dy() > 2*c.box.Dy() // as a signature does
			if 5*shared >= 2*low && high < 8*low && !towers && p.box.Min.X-c.box.Max.X <= high && !isBarred(c.box, p.box, barriers) {
				best, bestShare = c, shared
			}
		}
		if best != nil {
			best.box, best.blots = best.box.Union(p.box), append(best.blots, p.blots...)
		} else if len(chains) < maxSnippets {
			chains = append(chains, p)
		}
	}
	return chains
}

// attach gives a mark to the nearest snippet. A mark far from all text is dirt.
func attach(mark image.Rectangle, snippets []*snippet, barriers []image.Rectangle) {
	var best *snippet
	least := 0
	for _, s := range snippets {
		height := s.box.Dy()
		dy := max(s.box.Min.Y-mark.Max.Y, 2*(mark.Min.Y-s.box.Max.Y), 0)
		if 3*dy > height {
			continue
		}
		reach := height / 2
		if mark.Dx() > 2*mark.Dy() { // a dash, or half of an equals sign
			reach = height
		}
		dx := max(s.box.Min.X-mark.Max.X, mark.Min.X-s.box.Max.X, 0)
		if distance := dx + 4*dy; dx <= reach && (best == nil || distance < least) && !isBarred(s.box, mark, barriers) {
			best, least = s, distance
		}
	}
	if best != nil {
		best.box, best.blots = best.box.Union(mark), append(best.blots, mark)
	}
}

// isBarred reports whether a barrier stands in the gap between two boxes on a line.
func isBarred(a, b image.Rectangle, barriers []image.Rectangle) bool {
	gap := image.Rectangle{image.Pt(min(a.Max.X, b.Max.X), b.Min.Y), image.Pt(max(a.Min.X, b.Min.X), b.Max.Y)}
	gap = gap.Union(image.Rectangle{image.Pt(gap.Min.X, a.Min.Y), image.Pt(gap.Max.X, a.Max.Y)})
	return !gap.Empty() && slices.ContainsFunc(barriers, gap.Overlaps)
}
