package worksheet_test

import (
	"testing"

	"rfaudit/audit/internal/graph"
	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

func printed(value, step float64, role m.Role, unit m.Unit) *graph.Entry {
	return &graph.Entry{Quantity: &m.Quantity{
		Value: value, Low: value, Step: step, Unit: unit, OperandOf: m.Absent, Readings: []m.Reading{{Role: role, Unit: unit}},
	}}
}

func TestFit(t *testing.T) {
	milliwatts := func(value, step float64) *graph.Entry { return printed(value, step, m.Power, m.Milliwatt) }
	level := func(value, step float64) *graph.Term { return printed(value, step, m.Power, m.DBm).Leaf() }
	limit := func(value float64) *graph.Term {
		return &graph.Term{Value: value, Relation: relation.For(m.DensityLimit)[0]}
	}
	for _, c := range []struct {
		name string
		node *graph.Entry
		term *graph.Term
		want graph.Fit
	}{
		{"rounded to the last digit", milliwatts(2.51, 0.01), level(4, 1), graph.Exact},
		{"within the precision of a measured level", milliwatts(21.60, 0.01), level(13.34, 0.01), graph.Fits},
		{"a declared level has no slack", milliwatts(20.00, 0.01), level(13, 1), graph.Near},
		{"cut off", milliwatts(1.99, 0.01), level(3, 1), graph.Near},
		{"rounded twice", milliwatts(1.59, 0.01), level(2, 1), graph.RoundedTwice},
		{"another value", milliwatts(3.16, 0.01), level(4, 1), graph.Misses},
		{"a limit of one digit is not rounded up", printed(1, 1, m.DensityLimit, m.MilliwattPerCm2), limit(0.6), graph.Misses},
	} {
		if got := c.node.Fit(c.node.Best(), c.term); got != c.want {
			t.Errorf("%s: got grade %d, want %d", c.name, got, c.want)
		}
	}
}

func TestAVerifiedValueStandsForItsUnroundedSelf(t *testing.T) {
	n := printed(2.5, 0.1, m.Power, m.Milliwatt)
	e.Settle(graph.Verified, e.Best(), printed(4, 1, m.Power, m.DBm).Leaf())
	if lo, hi := e.Leaf().Bounds(); lo != 2.5 || hi < 2.5118 || hi > 2.5119 {
		t.Errorf("got %g to %g mW, want 2.5 to 2.5119", lo, hi)
	}
}
