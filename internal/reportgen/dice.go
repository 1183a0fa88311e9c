package reportgen

import (
	"math"
	"math/rand/v2"
)

// stream keeps the stages' random choices apart, so that one seed can serve them all.
type stream uint64

const (
	factsStream stream = iota + 1
	habitsStream
	styleStream
	wordsStream
	mistakeStream
	hidingStream
	paddingStream
)

type dice struct{ *rand.Rand }

func newDice(seed uint64, s stream) dice {
	const spread = 0x9e3779b97f4a7c15                                 // neighbouring seeds must not start alike
	return dice{rand.New(rand.NewPCG(seed*spread, uint64(s)*spread))} //nolint:gosec // reproducible on purpose
}

func (d dice) percent(chance int) bool { return d.IntN(100) < chance }

// between returns a multiple of step from low to high.
func (d dice) between(low, high, step float64) float64 {
	return roundTo(low+step*float64(d.IntN(int(math.Round((high-low)/step))+1)), 2)
}

func pick[T any](d dice, options ...T) T { return options[d.IntN(len(options))] }

func shuffled[T any](d dice, items []T) []T {
	out := make([]T, len(items))
	for i, j := range d.Perm(len(items)) {
		out[i] = items[j]
	}
	return out
}
