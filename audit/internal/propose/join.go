package propose

import (
	"cmp"
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

const (
	// longestScan is how many rows of a column are compared with a number. In a longer one, they are those at its own height.
	longestScan = 120
	// mostTies is how many values are taken from rows that match equally well.
	mostTies = 3
)

// rowsOf returns the part of a column that is compared with the number.
func (s *Search) rowsOf(column []*ws.Entry) []*ws.Entry {
	if len(column) <= longestScan {
		return column
	}
	from := len(column)
	if s.to.InTable() {
		from = s.ordinal[s.to.Record] - longestScan/2
	}
	from = min(max(from, 0), len(column)-longestScan)
	return column[from : from+longestScan]
}

// rank tells how well a row of another table matches the number's own.
func (s *Search) rank(e *ws.Entry) int {
	if e == s.to || s.isNeighbour(e) {
		return math.MinInt
	}
	return s.to.Radio.Match(&e.Radio).Rank()
}

func (s *Search) isNeighbour(e *ws.Entry) bool {
	if e.InTable() {
		return e.Record <= s.to.Record && s.to.Record < e.Record+e.Records
	}
	return e.Passage == s.to.Passage && max(e.ID-s.to.ID, s.to.ID-e.ID) < passageReach || slices.Contains(s.to.Heading, e.ID)
}

func (s *Search) isParallel(e *ws.Entry) bool {
	return s.to.InTable() && s.rows[e.Table] == s.rows[s.to.Table] && s.rows[e.Table] > 1 && s.ordinal[e.Record] == s.ordinal[s.to.Record]
}

// join visits the entries of a group that may be the number's own: in each column those
// whose rows match best, and any other that also passes a test.
func (s *Search) join(g *group, also func(*ws.Entry) bool, visit func(*ws.Entry, ws.Link)) {
	if g.table == m.Absent {
		if e := g.first(); s.rank(e) > math.MinInt {
			visit(e, ws.Link{Place: ws.InProse, Match: s.to.Radio.Match(&e.Radio)})
		}
		return
	}
	place := ws.InOtherTable
	if g.table == s.to.Table && !s.to.Subject.Total {
		if place = ws.InOtherRow; s.InRow.Is(g.first().Role()) || s.rows[g.table] > longestScan {
			return
		}
	}
	ranks, best := s.ranks[:0], math.MinInt
	for _, column := range g.columns {
		for _, e := range s.rowsOf(column) {
			ranks = append(ranks, s.rank(e))
			best = max(best, ranks[len(ranks)-1])
		}
	}
	s.ranks = ranks
	for _, column := range g.columns {
		column = s.rowsOf(column)
		s.joinColumn(column, ranks[:len(column)], also, func(e *ws.Entry, link ws.Link) {
			if link.Place, link.Match = place, s.to.Radio.Match(&e.Radio); link.Match.Rank() < best {
				link.Marks |= ws.Outmatched
			}
			if s.to.Subject.Total && e.Table == s.to.Table && e.Series != s.to.Series {
				link.Marks |= ws.Outmatched
			}
			visit(e, link)
		})
		ranks = ranks[len(column):]
	}
}

func (s *Search) joinColumn(column []*ws.Entry, ranks []int, also func(*ws.Entry) bool, visit func(*ws.Entry, ws.Link)) {
	best := slices.Max(ranks)
	if best == math.MinInt {
		return
	}
	ties := s.ties[:0] // one for each value, the highest first
	var extra *ws.Entry
	extraRank := math.MinInt
	for i, e := range column {
		if also != nil && ranks[i] > extraRank && also(e) {
			extra, extraRank = e, ranks[i]
		}
		if ranks[i] != best {
			continue
		}
		at, found := slices.BinarySearchFunc(ties, e, func(a, b *ws.Entry) int { return cmp.Compare(worth(b), worth(a)) })
		if !found {
			ties = slices.Insert(ties, at, e)
		} else if s.isParallel(e) {
			ties[at] = e
		}
	}
	s.ties = ties
	linkTo := func(e *ws.Entry) (link ws.Link) {
		if link.Rivals = small(len(ties) - 1); worth(e) == worth(ties[0]) {
			link.Marks |= ws.Highest
		}
		if s.to.OperandOf != m.Absent && s.Equations[s.to.OperandOf].Additive { // each term of a sum has a row of its own
			link.Rivals = 0
		}
		if s.isParallel(e) {
			link.Marks |= ws.Parallel
		}
		return link
	}
	for i, e := range ties {
		if i < mostTies || s.isParallel(e) || e == extra {
			visit(e, linkTo(e))
		}
		if extra != nil && extraRank == best && worth(extra) == worth(e) && (i < mostTies || s.isParallel(e) || e == extra) {
			extra = nil
		}
	}
	if extra != nil {
		visit(extra, linkTo(extra))
	}
}

// worth is the entry's value as printed or, if that is wrong, as it should have been.
func worth(e *ws.Entry) float64 {
	if e.State == ws.Mismatch {
		return e.AsPrinted(e.Reading, e.Working.Value)
	}
	return e.Value
}

// worstOfOthers returns, from each column nearby, the highest value that belongs to another radio.
func (s *Search) worstOfOthers(roles m.Role) (leaves []*ws.Term) {
	for role := range roles.Each {
		s.around(s.to, role, func(g *group, nearer int) {
			for _, column := range g.columns {
				var worst *ws.Entry
				for _, e := range s.rowsOf(column) {
					if e.Role() == role && s.to.Radio.Match(&e.Radio).OtherRadio && (worst == nil || e.Value > worst.Value) {
						worst = e
					}
				}
				if worst != nil && nearer < poolReach {
					link := ws.Link{Place: ws.InOtherTable, Match: s.to.Radio.Match(&worst.Radio), Rank: small(nearer), Marks: ws.Highest}
					leaves = s.appendLeaves(leaves, worst, worst.Best(), link)
				}
			}
		})
	}
	return leaves
}
