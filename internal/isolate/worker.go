package isolate

import (
	"bufio"
	"context"
	"encoding/gob"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"time"
)

// workerVariable holds, in a worker's environment, the name of the pool that it serves.
const workerVariable = "RFAUDIT_WORKER"

const (
	exitMemory = 86
	// maxStack ends runaway recursion long before the runtime's own gigabyte.
	maxStack = 64 << 20
	// maxRestingMemory is the most that a worker may hold and still be reused.
	maxRestingMemory = 192 << 20
	memoryInterval   = 10 * time.Millisecond
)

type job[Args any] struct {
	request[Args]
	data []byte
}

// ServeIfWorker returns at once unless this process was started by the pool. Then it never returns.
func (p *Pool[Args, Result]) ServeIfWorker() {
	if os.Getenv(workerVariable) != p.name {
		return
	}
	debug.SetMaxStack(maxStack)
	debug.SetGCPercent(400)
	if runtime.GOMAXPROCS(0) < 2 {
		runtime.GOMAXPROCS(2) // WebAssembly cannot be preempted, and the watchers need their turn
	}
	out := &replier[Result]{encoder: gob.NewEncoder(os.Stdout)}
	os.Stdout = os.Stderr // a library that prints must not garble the replies
	in := bufio.NewReader(os.Stdin)
	requests := gob.NewDecoder(in)
	// Reading goes on during the work, because the end of the input means that the parent is gone.
	for {
		var j job[Args]
		if requests.Decode(&j.request) != nil {
			os.Exit(0)
		}
		if int64(j.Size) > j.Caps.Memory {
			os.Exit(exitMemory)
		}
		j.data = make([]byte, j.Size)
		if _, err := io.ReadFull(in, j.data); err != nil {
			os.Exit(0)
		}
		go p.serve(j, out)
	}
}

func (p *Pool[Args, Result]) serve(j job[Args], out *replier[Result]) {
	stopWatching := watchMemory(j.Caps.Memory)
	progress := func() { out.progress(j.Caps.Stall / 10) }
	ctx := WithListener(context.Background(), func(status string) { out.send(reply[Result]{Status: status}) })
	result, err := p.work.recovering(context.WithValue(ctx, progressKey{}, progress), j.data, j.Args)
	answer := reply[Result]{Done: true, Result: result, Spent: stopWatching() > maxRestingMemory}
	if err != nil {
		answer.Error = err.Error()
	}
	out.send(answer)
}

// replier lets any goroutine of a worker write to the parent.
type replier[Result any] struct {
	mu      sync.Mutex
	encoder *gob.Encoder
	last    time.Time
}

func (r *replier[Result]) send(answer reply[Result]) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.last = time.Now()
	if err := r.encoder.Encode(answer); err != nil {
		panic(err) // the parent is gone, or else it reports the crash
	}
}

func (r *replier[Result]) progress(interval time.Duration) {
	r.mu.Lock()
	due := time.Since(r.last) >= interval
	r.mu.Unlock()
	if due {
		r.send(reply[Result]{})
	}
}

// watchMemory ends the process when it holds more than most. Stopping returns what it holds.
func watchMemory(most int64) (stop func() int64) {
	debug.SetMemoryLimit(most / 4 * 3) // garbage is collected before it can count
	if heldMemory() > most/2 {
		debug.FreeOSMemory() // what an earlier file left behind is not this one's
	}
	check := func() int64 {
		held := heldMemory()
		if held > most {
			os.Exit(exitMemory)
		}
		return held
	}
	ticker, done := time.NewTicker(memoryInterval), make(chan struct{})
	go func() {
		for {
			select {
			case <-ticker.C:
				check()
			case <-done:
				return
			}
		}
	}()
	return func() int64 {
		done <- struct{}{}
		ticker.Stop()
		return check()
	}
}

func heldMemory() int64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64() - samples[1].Value.Uint64())
}
