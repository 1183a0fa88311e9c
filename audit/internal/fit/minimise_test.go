package main

import (
	"math"
	"runtime"
	"slices"
	"testing"

	"rfaudit/internal/evidence"
)

// piece returns the first piece that passes a test, so that no test depends on a name.
func piece(t *testing.T, test func(evidence.Description) bool) evidence.ID {
	t.Helper()
	i := slices.IndexFunc(evidence.Declared(), test)
	if i < 0 {
		t.Fatal("no such piece is declared")
	}
	return evidence.ID(i)
}

func speaksFor(p evidence.Description) bool     { return !p.Exact && p.Prior >= 1 && p.Prior <= 3 }
func speaksAgainst(p evidence.Description) bool { return !p.Exact && p.Prior <= -1 && p.Prior >= -3 }

// contest is a document in which an option with one of each piece is right so often, and one with none so often.
func contest(wins, losses float64, pieces ...evidence.ID) []evidence.Example {
	var amounts []evidence.Amount
	for _, id := range pieces {
		amounts = append(amounts, evidence.Amount{Piece: id, Of: 1})
	}
	return []evidence.Example{
		{Importance: wins, Options: []evidence.Option{{Amounts: amounts, Right: true}, {}}},
		{Importance: losses, Options: []evidence.Option{{Amounts: amounts}, {Right: true}}},
	}
}

func fitted(t *testing.T, documents ...[]evidence.Example) (evidence.Weights, float64) {
	t.Helper()
	weights, loss, err := minimise(documents, evidence.Priors())
	if err != nil {
		t.Fatal(err)
	}
	return weights, loss
}

func TestMinimiseRecoversTheOddsOfItsExamples(t *testing.T) {
	a, b := piece(t, speaksFor), piece(t, speaksAgainst)
	// 2^0.5 to 1 with a alone, and 1 to 8 with both.
	weights, _ := fitted(t, contest(14142, 10000, a), contest(10000, 80000, a, b))
	want := evidence.Priors()
	want[a], want[b] = 0.5, -3.5
	for id, p := range evidence.Declared() {
		if math.Abs(float64(weights[id]-want[id])) > 0.06 {
			t.Errorf("%s weighs %g, want %g", p.Name, weights[id], want[id])
		}
	}
}

func TestMinimiseHoldsToThePriors(t *testing.T) {
	free, counted := piece(t, speaksFor), piece(t, func(p evidence.Description) bool { return p.Exact })
	priors := evidence.Priors()
	for _, c := range []struct {
		name         string
		id           evidence.ID
		wins, losses float64
		lo, hi       evidence.Bits
	}{
		{"one example moves a weight a little", free, 0, 1, priors[free] - 0.5, priors[free] - 0.01},
		{"many silence it, but do not turn it round", free, 4, 64, -0.25, 0.25},
		{"none moves a counted one", counted, 10, 10000, priors[counted], priors[counted]},
	} {
		if weights, _ := fitted(t, contest(c.wins, c.losses, c.id)); weights[c.id] < c.lo || weights[c.id] > c.hi {
			t.Errorf("%s: got %g, want %g to %g", c.name, weights[c.id], c.lo, c.hi)
		}
	}
}

func TestMinimiseGivesTheSameOnAnyNumberOfCores(t *testing.T) {
	a, b := piece(t, speaksFor), piece(t, speaksAgainst)
	var documents [][]evidence.Example
	for i := range 30 {
		documents = append(documents, contest(float64(3+i%7), 1.1, a), contest(0.7, float64(1+i%5), a, b))
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	first, firstLoss := fitted(t, documents...)
	runtime.GOMAXPROCS(4)
	if again, loss := fitted(t, documents...); !slices.Equal(first, again) || loss != firstLoss {
		t.Errorf("got %g and %g with a loss of %v, then %g and %g with %v", first[a], first[b], firstLoss, again[a], again[b], loss)
	}
}

func TestLossOnOneExample(t *testing.T) {
	for weight, chance := range map[float64]float64{0: 0.5, 2: 0.8, -2: 0.2, 5000: 1, -5000: 0} {
		got := lossOn([][]evidence.Example{contest(3, 0, 0)}, []float64{weight}, []float64{0})
		if want := -3 * math.Log2(noise+(1-noise)*chance); !(math.Abs(got-want) < 1e-9) {
			t.Errorf("with a weight of %g the loss is %g bits, want %g", weight, got, want)
		}
	}
}

func TestTheGradientIsTheSlopeOfTheLoss(t *testing.T) {
	a, b := piece(t, speaksFor), piece(t, speaksAgainst)
	o := objective{[][]evidence.Example{contest(5, 2, a), contest(1, 4, a, b)}, evidence.Priors()}
	x := numbers(o.priors)
	x[a], x[b] = 0.7, 0.4 // b has the wrong sign
	gradient, unused := make([]float64, len(x)), make([]float64, len(x))
	o.at(x, gradient)
	for _, id := range []evidence.ID{a, b} {
		const h = 1e-5
		above, below := slices.Clone(x), slices.Clone(x)
		above[id], below[id] = x[id]+h, x[id]-h
		if slope := (o.at(above, unused) - o.at(below, unused)) / (2 * h); math.Abs(slope-gradient[id]) > 1e-5 {
			t.Errorf("the gradient is %g, and the slope %g", gradient[id], slope)
		}
	}
}
