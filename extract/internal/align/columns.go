package align

import (
	"slices"
)

// jitter, in characters, is how far a converter may shift a cell from its column.
const jitter = 2

// columns are the extents of a table's columns, from left to right.
type columns []extent

// newColumns derives columns from lines of numbers. The fullest lines go first,
// so that a merged cell cannot fuse the columns under it.
func newColumns(lines []line) columns {
	lines = slices.Clone(lines)
	slices.SortStableFunc(lines, func(a, b line) int { return len(b.phrases) - len(a.phrases) })
	var cs columns
	for _, l := range lines {
		if cs.takesInOrder(l) {
			for i, p := range l.phrases {
				cs.widen(i, p.extent)
			}
			continue
		}
		for _, p := range l.phrases {
			if len(cs) <= maxColumns {
				cs = cs.add(p, l)
			}
		}
	}
	return cs
}

// takesInOrder reports whether the line has one phrase near each column.
func (cs columns) takesInOrder(l line) bool {
	if len(l.phrases) != len(cs) {
		return false
	}
	for i, p := range l.phrases {
		if cs[i].overlap(p.extent) < -2*jitter*l.Pitch {
			return false
		}
	}
	return true
}

func (cs columns) add(p phrase, l line) columns {
	from, to := cs.under(p.extent)
	if to > from {
		if to == from+1 {
			cs.widen(from, p.extent)
		}
		return cs
	}
	if len(cs) > 0 {
		near := cs.nearest(p.extent)
		taken := slices.ContainsFunc(l.phrases, func(q phrase) bool { return cs[near].overlap(q.extent) > 0 })
		if !taken && cs[near].overlap(p.extent) >= -jitter*l.Pitch {
			cs.widen(near, p.extent)
			return cs
		}
	}
	if from > 0 && from < len(cs) && l.namesQuantity() && cs.isFreeAround(from, l) {
		return cs // a cell merged over the columns on both sides
	}
	return slices.Insert(cs, from, p.extent)
}

// isFreeAround reports whether the line leaves the columns before and at i empty.
func (cs columns) isFreeAround(i int, l line) bool {
	return !slices.ContainsFunc(l.phrases, func(q phrase) bool {
		return cs[i-1].overlap(q.extent) > 0 || cs[i].overlap(q.extent) > 0
	})
}

// widen grows a column to hold e, but never into its neighbours.
func (cs columns) widen(i int, e extent) {
	if i == 0 || e.left > cs[i-1].right {
		cs[i].left = min(cs[i].left, e.left)
	}
	if i == len(cs)-1 || e.right < cs[i+1].left {
		cs[i].right = max(cs[i].right, e.right)
	}
}

// under returns the range of columns that e overlaps. An empty range tells where e would be inserted.
func (cs columns) under(e extent) (from, to int) {
	for from < len(cs) && cs[from].right <= e.left {
		from++
	}
	for to = from; to < len(cs) && cs[to].left < e.right; {
		to++
	}
	return from, to
}

func (cs columns) nearest(e extent) int {
	best := 0
	for i, c := range cs {
		if c.overlap(e) > cs[best].overlap(e) {
			best = i
		}
	}
	return best
}

func (cs columns) extent(from, to int) extent { return cs[from].union(cs[to-1]) }

// placed is a phrase and the columns [from, to) that it belongs to.
type placed struct {
	phrase
	from, to int
}

// place gives a phrase the columns that it overlaps, or else the nearest.
func (cs columns) place(p phrase) placed {
	from, to := cs.under(p.extent)
	if from == to {
		from = cs.nearest(p.extent)
		to = from + 1
	}
	return placed{p, from, to}
}

// split cuts a phrase into one part for each of its columns. It fails where a column would get no word.
func (cs columns) split(p placed) ([]placed, bool) {
	var parts []placed
	start := 0
	for c := p.from; c < p.to; c++ {
		end := len(p.words)
		if c < p.to-1 {
			end = p.cutNear(start, (cs[c].right+cs[c+1].left)/2)
		}
		if end <= start {
			return nil, false
		}
		part := p.slice(start, end)
		if from, to := cs.under(part.extent); to-from > 1 {
			return nil, false
		}
		parts = append(parts, placed{part, c, c + 1})
		start = end
	}
	return parts, true
}

// cutNear returns the word after start that begins nearest to x, or 0 when there is none.
// A unit stays with the word before it.
func (p phrase) cutNear(start int, x float32) int {
	best := 0
	for i := start + 1; i < len(p.words); i++ {
		if text := p.words[i].Text; text[0] == '(' && isUnit(text) && !isUnit(p.words[i-1].Text) {
			continue
		}
		if best == 0 || abs(p.words[i].Left-x) < abs(p.words[best].Left-x) {
			best = i
		}
	}
	return best
}
