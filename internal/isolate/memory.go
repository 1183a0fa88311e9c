package isolate

import (
	"context"
	"math"
	"os"
	"runtime"
	"runtime/metrics"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"
)

// Go does not tell which goroutine holds memory, so work in this process is charged with all that the heap
// gains while it runs. That is just only if it runs alone, which it does when it takes the whole room.
const wholeRoom = math.MaxInt32

var (
	room             = semaphore.NewWeighted(wholeRoom)
	entered, present atomic.Int64
)

// visit is the stay of one piece of work in the room.
type visit struct {
	turn   int64
	joined bool
	leave  func()
}

func enter(ctx context.Context, share int64) (*visit, error) {
	if room.Acquire(ctx, share) != nil {
		return nil, context.Cause(ctx)
	}
	return &visit{turn: entered.Add(1), joined: present.Add(1) > 1, leave: sync.OnceFunc(func() {
		present.Add(-1)
		room.Release(share)
	})}, nil
}

func (v *visit) hadCompany() bool { return v.joined || entered.Load() != v.turn }

// heapWatch calls exceeded when what the heap has gained in live objects passes half of most.
// A quarter is left for garbage, and a quarter for the work's input and the runtime.
type heapWatch struct {
	most     int64
	exceeded func()

	mu    sync.Mutex
	base  int64 // the least that was in use since the start
	timer *time.Timer
}

// watchHeap watches until stop is called. A worker needs no watch, since all its memory is capped.
func watchHeap(most int64, exceeded func()) (stop func()) {
	if most == 0 || os.Getenv(workerVariable) != "" {
		return func() {}
	}
	w := &heapWatch{most: most, exceeded: exceeded}
	w.mu.Lock()
	defer w.mu.Unlock()
	_, w.base = heap()
	w.timer = time.AfterFunc(memoryInterval, w.tick)
	return w.stop
}

func (w *heapWatch) tick() {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.timer == nil {
		return
	}
	if w.check(w.most / 4 * 3) {
		w.timer.Reset(memoryInterval)
	}
}

// check collects garbage if the heap has grown by more than slack, and reports whether what remains fits.
func (w *heapWatch) check(slack int64) bool {
	all, live := heap()
	if w.base = min(w.base, live); all-w.base <= slack {
		return true
	}
	runtime.GC()
	if _, live = heap(); live-w.base > w.most/2 {
		w.exceeded()
		return false
	}
	return true
}

func (w *heapWatch) stop() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.timer.Stop()
	w.timer = nil
	w.check(w.most / 4) // what this work leaves behind must not pass for the base of the next
}

// heap returns the bytes of all objects, and of those that the last collection found in use.
func heap() (all, live int64) {
	samples := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/gc/heap/live:bytes"}}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64()), int64(samples[1].Value.Uint64())
}
