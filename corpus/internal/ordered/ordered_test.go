package ordered

import (
	"context"
	"iter"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// naturals yields 0 to n-1, and counts how many were drawn.
func naturals(n int, drawn *atomic.Int64) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range n {
			if drawn.Add(1); !yield(i) {
				return
			}
		}
	}
}

func limits(workers, window int, budget, weight int64) Limits[int] {
	return Limits[int]{Workers: workers, Window: window, Budget: budget, Weight: func(int) int64 { return weight }}
}

func TestOrderHoldsWhenLaterInputsFinishFirst(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const n = 100
		want := slices.Collect(naturals(n, new(atomic.Int64)))
		for _, workers := range []int{1, 2, 16} {
			got := slices.Collect(Map(t.Context(), slices.Values(want), limits(workers, 20, 50, 1), func(_ context.Context, i int) int {
				time.Sleep(time.Duration(n-i) * time.Second)
				return i
			}))
			if !slices.Equal(got, want) {
				t.Errorf("%d workers gave %v", workers, got)
			}
		}
	})
}

func TestWorkersRunAtOnceWithinTheBudget(t *testing.T) {
	for name, c := range map[string]struct {
		weight int64
		want   time.Duration
	}{
		"light inputs use every worker":   {1, 3 * time.Second},
		"two heavy ones fill the budget":  {50, 6 * time.Second},
		"one beyond the budget goes solo": {1000, 12 * time.Second},
	} {
		synctest.Test(t, func(t *testing.T) {
			start := time.Now()
			for range Map(t.Context(), naturals(12, new(atomic.Int64)), limits(4, 20, 100, c.weight), func(context.Context, int) int {
				time.Sleep(time.Second)
				return 0
			}) {
				continue
			}
			if got := time.Since(start); got != c.want {
				t.Errorf("%s: took %v of simulated time, want %v", name, got, c.want)
			}
		})
	}
}

func TestASlowInputStopsTheReadingAtTheWindow(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const window = 10
		var drawn atomic.Int64
		for range Map(t.Context(), naturals(1000, &drawn), limits(4, window, 100, 1), func(_ context.Context, i int) int {
			if i == 0 {
				time.Sleep(time.Hour)
				if got := drawn.Load(); got != window+2 { // the slow one, the window, and one that waits
					t.Errorf("%d inputs were drawn", got)
				}
			}
			return i
		}) {
			break // synctest fails if a goroutine stays behind
		}
	})
}

func TestWorkCutShortIsNotYielded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		got := slices.Collect(Map(ctx, naturals(1000, new(atomic.Int64)), limits(2, 5, 100, 1), func(ctx context.Context, i int) int {
			if i >= 3 {
				<-ctx.Done()
			}
			return i
		}))
		if !slices.Equal(got, []int{0, 1, 2}) {
			t.Errorf("got %v", got)
		}
	})
}
