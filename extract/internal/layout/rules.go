package layout

import (
	"cmp"
	"slices"
)

// Lengths in points.
const (
	// sameLine is how far apart the pieces of one drawn line may lie, across it.
	sameLine = 0.8
	// touch is the widest gap between lines that are meant to meet: dashes, cell spacing.
	touch = 2.6
	// minRule is shorter than any side of a cell or any fraction bar.
	minRule = 3.5
)

// maxRules, in each direction, bounds the work on a page of plots.
const maxRules = 2000

// rule is a level or upright line: at is its position across, from and to its ends.
type rule struct {
	at, from, to float32
}

func (r rule) length() float32 { return r.to - r.from }

func byPosition(a, b rule) int { return cmp.Compare(a.at, b.at) }

// rules returns the lines of the turned page, each joined from its pieces, ordered by position.
func (p *page) rules() (level, upright []rule) {
	level, upright = make([]rule, 0, len(p.Lines)), make([]rule, 0, len(p.Lines))
	for _, r := range p.Lines {
		r = p.turnedRect(r)
		width, height := r.Right-r.Left, r.Bottom-r.Top
		// A dot is a corner or a piece of a dotted line, of either direction.
		if width >= height || height < touch {
			level = append(level, rule{(r.Top + r.Bottom) / 2, r.Left, r.Right})
		}
		if height > width || width < touch {
			upright = append(upright, rule{(r.Left + r.Right) / 2, r.Top, r.Bottom})
		}
	}
	return joinRules(level), joinRules(upright)
}

func joinRules(pieces []rule) []rule {
	slices.SortFunc(pieces, byPosition)
	var joined []rule
	for from := 0; from < len(pieces); {
		to := from + 1
		for to < len(pieces) && pieces[to].at-pieces[to-1].at <= sameLine && pieces[to].at-pieces[from].at <= touch {
			to++
		}
		joined, from = appendCollinear(joined, pieces[from:to]), to
	}
	if len(joined) > maxRules {
		slices.SortFunc(joined, func(a, b rule) int { return cmp.Compare(b.length(), a.length()) })
		joined = joined[:maxRules]
	}
	slices.SortFunc(joined, byPosition)
	return joined
}

func appendCollinear(joined, pieces []rule) []rule {
	slices.SortFunc(pieces, func(a, b rule) int { return cmp.Compare(a.from, b.from) })
	for i := 0; i < len(pieces); {
		r, longest := pieces[i], pieces[i].length()
		for i++; i < len(pieces) && pieces[i].from <= r.to+touch; i++ {
			r.to = max(r.to, pieces[i].to)
			if pieces[i].length() > longest {
				r.at, longest = pieces[i].at, pieces[i].length()
			}
		}
		if r.length() >= minRule {
			joined = append(joined, r)
		}
	}
	return joined
}

// network is rules that touch one another.
type network struct {
	level, upright []rule
}

// connect groups the rules that meet. Level rules that meet nothing are returned as bars.
func connect(level, upright []rule) (networks []network, bars []rule) {
	parent := make([]int, len(level)+len(upright))
	for i := range parent {
		parent[i] = i
	}
	root := func(i int) int {
		for ; parent[i] != i; i = parent[i] {
			parent[i] = parent[parent[i]]
		}
		return i
	}
	for i, h := range level {
		j, _ := slices.BinarySearchFunc(upright, rule{at: h.from - touch}, byPosition)
		for ; j < len(upright) && upright[j].at <= h.to+touch; j++ {
			if v := upright[j]; h.at >= v.from-touch && h.at <= v.to+touch {
				parent[root(i)] = root(len(level) + j)
			}
		}
	}
	index := map[int]int{} // of each root's network
	for j, v := range upright {
		r := root(len(level) + j)
		if _, ok := index[r]; !ok {
			index[r], networks = len(networks), append(networks, network{})
		}
		networks[index[r]].upright = append(networks[index[r]].upright, v)
	}
	for i, h := range level {
		if n, ok := index[root(i)]; ok {
			networks[n].level = append(networks[n].level, h)
		} else {
			bars = append(bars, h)
		}
	}
	return networks, bars
}
