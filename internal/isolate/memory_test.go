package isolate

import (
	"context"
	"errors"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

var tight = Caps{Stall: time.Minute, Memory: 16 << 20}

// holding takes so many mebibytes, and keeps them until it is stopped.
func holding(ctx context.Context, _ []byte, mebibytes int) (string, error) {
	held := make([]byte, mebibytes<<20)
	<-ctx.Done()
	runtime.KeepAlive(held)
	return "", nil
}

// emptyRoom waits for work that was given up, and collects what it held.
func emptyRoom(t *testing.T) {
	t.Helper()
	v, err := enter(t.Context(), wholeRoom)
	if err != nil {
		t.Fatal(err)
	}
	runtime.GC()
	v.leave()
}

func TestHereCapsMemory(t *testing.T) {
	emptyRoom(t)
	for range 2 { // the first must not raise the base of the second
		if _, err := Work[int, string](holding).Here(t.Context(), nil, 24, tight); !errors.Is(err, ErrMemory) {
			t.Errorf("got %v", err)
		}
		v, _ := enter(t.Context(), wholeRoom)
		v.leave()
	}
}

func TestGarbageAndEarlierMemoryDoNotCount(t *testing.T) {
	earlier := make([]byte, 32<<20)
	emptyRoom(t)
	var litter Work[int, int] = func(_ context.Context, _ []byte, rounds int) (total int, _ error) {
		for i := range rounds {
			total += len(make([]byte, 1<<20+i))
			time.Sleep(time.Millisecond)
		}
		return total, nil
	}
	if total, err := litter.Here(t.Context(), nil, 64, tight); err != nil || total < 64<<20 {
		t.Errorf("got %d, %v", total, err)
	}
	runtime.KeepAlive(earlier)
}

func TestWorkIsNotBlamedForItsNeighbour(t *testing.T) {
	emptyRoom(t)
	var first sync.Once
	var neighbour sync.WaitGroup
	defer neighbour.Wait()
	crowded, leave := context.WithCancel(t.Context())
	var runs atomic.Int32
	var modest Work[int, string] = func(ctx context.Context, _ []byte, _ int) (string, error) {
		runs.Add(1)
		first.Do(func() {
			neighbour.Go(func() { _, _ = Work[int, string](holding).Here(crowded, nil, 24, ample) })
			<-ctx.Done()
			leave()
		})
		return "done", nil
	}
	if got, err := modest.Here(t.Context(), nil, 0, tight); got != "done" || err != nil || runs.Load() != 2 {
		t.Errorf("got %q, %v after %d runs", got, err, runs.Load())
	}
	leave()
}
