package weigh

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// column holds one row for each value of a series, since equal rows count once.
type column []row

type row struct {
	value         float64
	reading       m.Reading
	isFit, isOpen bool
	// appliesDuty is set if it is worked with a duty cycle that changes it.
	appliesDuty bool
	weight      float64
	ways        []vote
}

// vote is a way that a row could be worked, and the factor by which the row then misses.
type vote struct {
	shape  uint64
	gives  bool
	factor float64
}

// share returns the part of the other rows that pass a test.
func (c column) share(e *ws.Entry, test func(*row) bool) (share float64) {
	others := 0.0
	for i := range c {
		if r := &c[i]; r.value != e.Value {
			if others++; test(r) {
				share += r.weight
			}
		}
	}
	return share / max(others, 1)
}

func (c column) derivedShare(e *ws.Entry) float64 {
	return c.share(e, func(r *row) bool { return r.isFit })
}

// openShare is the share of the other rows that do not fit. A single one says half as much.
func (c column) openShare(e *ws.Entry) float64 {
	return c.share(e, func(r *row) bool { return !r.isFit }) * float64(len(c)-1) / float64(max(len(c), 1))
}

func (c column) openRows(e *ws.Entry) (count int) {
	for i := range c {
		if r := &c[i]; r.value != e.Value && r.isOpen {
			count++
		}
	}
	return count
}

// following is share for the rows whose digits a shape gives.
func (c column) following(e *ws.Entry, shape uint64) float64 {
	return c.share(e, func(r *row) bool {
		return slices.ContainsFunc(r.ways, func(v vote) bool { return v.gives && v.shape == shape })
	})
}

// offByTheSame is the share of the other rows that miss a way by the factor that this one does.
func (c column) offByTheSame(e *ws.Entry, way *Way) float64 {
	const tolerance = 0.01
	factor := factorOf(e, way)
	return c.share(e, func(r *row) bool {
		return slices.ContainsFunc(r.ways, func(v vote) bool { return !v.gives && v.shape == way.shape && math.Abs(v.factor/factor-1) < tolerance })
	})
}

// expectingTheSame is the share of the other rows for which a way gives the value that it gives for this one, and not their own.
func (c column) expectingTheSame(e *ws.Entry, way *Way) float64 {
	return c.share(e, func(r *row) bool {
		return slices.ContainsFunc(r.ways, func(v vote) bool {
			return !v.gives && v.shape == way.shape && len(way.Term.Args) > 0 && math.Abs(ws.ToBase(way.Reading, r.value)/v.factor/way.Term.Value-1) < 1e-6
		})
	})
}
