package weigh

import (
	"cmp"
	"math"
	"slices"
	"testing"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// odds gives each kind of way its likelihood.
type odds map[Kind]float64

// ways returns a way of each kind, the best first.
func (o odds) ways() (ways []Way) {
	for kind, likelihood := range o {
		way := Way{Kind: kind, Score: evidence.Bits(math.Log2(likelihood))}
		if kind != Unrelated {
			way.Reading = m.Reading{Role: m.Density, Unit: m.MilliwattPerCm2}
		}
		switch kind {
		case Fits:
			way.Term, way.Fit = &ws.Term{Value: 1}, ws.Exact
		case Wrong:
			way.Term, way.Slip = &ws.Term{Value: 2}, &ws.Slip{ID: "pi-left-out"}
		default:
		}
		ways = append(ways, way)
	}
	slices.SortFunc(ways, func(a, b Way) int { return cmp.Compare(b.Score, a.Score) })
	return ways
}

func decided(ways []Way) *ws.Entry {
	e := &ws.Entry{Quantity: &m.Quantity{}}
	decide(e, ways)
	return e
}

func TestDecide(t *testing.T) {
	const none, bar = kinds, 100 * clearly
	for _, c := range []struct {
		name   string
		odds   odds
		state  ws.State
		chance float64
		// working is the kind of way whose working is kept.
		working Kind
	}{
		{"a fit that is likelier than not", odds{Fits: 52, Wrong: 30, Input: 18}, ws.Verified, 0.52, Fits},
		{"a fit that only leads", odds{Fits: 48, Input: 42, NotUnderstood: 10}, ws.Input, 0.42, none},
		{"clearly wrong", odds{Wrong: bar + 2, Input: 98 - bar}, ws.Mismatch, clearly + 0.02, Wrong},
		{"not clearly wrong", odds{Wrong: bar - 2, Input: 101 - bar, NotUnderstood: 1}, ws.Unchecked, clearly - 0.01, Wrong},
		{"wrong, and hardly anything else", odds{Wrong: 97, NotUnderstood: 3}, ws.Mismatch, 0.97, Wrong},
		{"wrong, unless it is not understood", odds{Wrong: bar + 2, NotUnderstood: 98 - bar}, ws.Unchecked, 1, Wrong},
		{"open only in both ways together", odds{Input: 62, Wrong: 20, NotUnderstood: 18}, ws.Unchecked, 0.38, Wrong},
		{"not understood, with a working far behind", odds{NotUnderstood: 999, Wrong: 1}, ws.Unchecked, 1, none},
		{"an input", odds{Input: 60, NotUnderstood: 32, Unrelated: 8}, ws.Input, 0.68, none},
		{"unrelated", odds{Unrelated: 70, Input: 20, NotUnderstood: 10}, ws.Unrelated, 0.9, none},
	} {
		ways := c.odds.ways()
		var want Way
		if i := slices.IndexFunc(ways, func(way Way) bool { return way.Kind == c.working }); i >= 0 {
			want = ways[i]
		}
		e := decided(ways)
		if e.State != c.state || math.Abs(e.Chance-c.chance) > 1e-9 {
			t.Errorf("%s: got %s at %g, want %s at %g", c.name, e.State, e.Chance, c.state, c.chance)
		}
		if e.Working != want.Term || e.Slip != want.Slip || e.Fit != want.Fit || e.Suspect != (ways[0].Kind == Wrong) {
			t.Errorf("%s: got the working %+v with the slip %+v, suspect %v", c.name, e.Working, e.Slip, e.Suspect)
		}
	}
}

func TestOnlyTheBestWayOfAKindCounts(t *testing.T) {
	ways := odds{Fits: 60, Input: 40}.ways()
	if e := decided(append(ways, ways[1], ways[1])); e.State != ws.Verified || math.Abs(e.Chance-0.6) > 1e-9 {
		t.Errorf("got %s at %g, want verified at 0.6", e.State, e.Chance)
	}
}

func TestAFitInAnotherUnitAndAMistakeAddUp(t *testing.T) {
	for want, o := range map[ws.State]odds{ws.Verified: {Fits: 45, Wrong: 40, Input: 15}, ws.Mismatch: {Fits: 40, Wrong: 45, Input: 15}} {
		ways := o.ways()
		ways[slices.IndexFunc(ways, func(way Way) bool { return way.Kind == Fits })].Reading = m.Reading{Role: m.Density, Unit: m.WattPerM2, Doubt: m.Remote}
		if e := decided(ways); e.State != want || math.Abs(e.Chance-0.85) > 1e-9 {
			t.Errorf("got %s at %g, want %s at 0.85", e.State, e.Chance, want)
		}
	}
}

func TestKeepHoldsTheBestOfEachKindAndShape(t *testing.T) {
	ways := keep(nil, Way{Kind: Wrong, Score: -50})
	want := []evidence.Bits{-50}
	for i := range 2 * mostKept {
		for _, less := range []evidence.Bits{0.5, 0, 0.25} {
			ways = keep(ways, Way{Kind: Fits, Score: evidence.Bits(i) - less, shape: uint64(i)})
		}
		if i >= mostKept {
			want = append(want, evidence.Bits(i))
		}
	}
	var got []evidence.Bits
	for _, way := range ways {
		got = append(got, way.Score)
	}
	if slices.Sort(got); !slices.Equal(got, want) {
		t.Errorf("got the scores %v, want %v", got, want)
	}
}
