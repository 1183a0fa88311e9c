package isolate

import (
	"context"
	"errors"
	"os"
	"runtime"
	"slices"
	"sync"
	"time"
)

// Pool runs one kind of work in reused workers. It is safe for concurrent use.
type Pool[Args, Result any] struct {
	name  string
	work  Work[Args, Result]
	slots chan struct{} // one for each busy worker

	mu   sync.Mutex
	idle []*process
}

// request precedes the raw bytes of the data.
type request[Args any] struct {
	Args Args
	Caps Caps
	Size int
}

// reply is a sign of progress until Done is set.
type reply[Result any] struct {
	Done   bool
	Status string // what the work has to tell
	Result Result
	Error  string
	Spent  bool // the worker holds too much memory to be reused
}

// idleLife is how long a worker waits for more work.
const idleLife = 15 * time.Second

// NewPool returns a pool that starts workers as they are needed.
// The program must call its ServeIfWorker from an init function.
func NewPool[Args, Result any](name string, work Work[Args, Result]) *Pool[Args, Result] {
	// More busy workers than this only slow each other down, until all of them seem to stall.
	return &Pool[Args, Result]{name: name, work: work, slots: make(chan struct{}, 2*runtime.NumCPU())}
}

// Run does the work in a worker, or in this process where no worker can be started.
func (p *Pool[Args, Result]) Run(ctx context.Context, data []byte, args Args, caps Caps) (result Result, err error) {
	select {
	case p.slots <- struct{}{}:
		defer func() { <-p.slots }()
	case <-ctx.Done():
		return result, context.Cause(ctx)
	}
	worker, err := p.take()
	if err != nil {
		return p.work.Here(ctx, data, args, caps)
	}
	v, err := enter(ctx, 1) // its answer takes memory in this process
	if err != nil {
		p.keep(worker)
		return result, err
	}
	defer v.leave()
	ctx, progress, release := watchStall(ctx, caps.Stall)
	defer release()
	spare := context.AfterFunc(ctx, worker.kill)
	answer, err := exchange[Result](worker, request[Args]{args, caps, len(data)}, data, progress, listenerOf(ctx))
	switch {
	case !spare():
		worker.stop()
		return result, context.Cause(ctx)
	case err != nil:
		return result, worker.causeOfDeath(err)
	case answer.Spent:
		worker.stop()
	default:
		p.keep(worker)
	}
	if answer.Error != "" {
		return result, errors.New(answer.Error)
	}
	return answer.Result, nil
}

func exchange[Result any](worker *process, header any, data []byte, progress func(), listen func(string)) (answer reply[Result], err error) {
	if err := worker.requests.Encode(header); err != nil {
		return answer, err
	}
	if _, err := worker.stdin.Write(data); err != nil {
		return answer, err
	}
	for err == nil && !answer.Done {
		progress()
		if err = worker.replies.Decode(&answer); answer.Status != "" {
			listen(answer.Status)
			answer.Status = ""
		}
	}
	return answer, err
}

// take returns an idle worker that is alive and sees today's environment, or else a new one.
func (p *Pool[Args, Result]) take() (*process, error) {
	env := append(os.Environ(), workerVariable+"="+p.name)
	for worker := p.pop(); worker != nil; worker = p.pop() {
		if worker.alive() && slices.Equal(worker.cmd.Env, env) {
			return worker, nil
		}
		worker.stop()
	}
	return start(env)
}

func (p *Pool[Args, Result]) pop() *process {
	p.mu.Lock()
	defer p.mu.Unlock()
	last := len(p.idle) - 1
	if last < 0 {
		return nil
	}
	worker := p.idle[last]
	p.idle = p.idle[:last]
	worker.retirement.Stop()
	return worker
}

func (p *Pool[Args, Result]) keep(worker *process) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.idle = append(p.idle, worker)
	worker.retirement = time.AfterFunc(idleLife, func() {
		p.mu.Lock()
		defer p.mu.Unlock()
		if i := slices.Index(p.idle, worker); i >= 0 {
			p.idle = slices.Delete(p.idle, i, i+1)
			go worker.stop()
		}
	})
}

// StopIdle ends the idle workers and waits for them. The pool remains usable.
func (p *Pool[Args, Result]) StopIdle() {
	for worker := p.pop(); worker != nil; worker = p.pop() {
		worker.stop()
	}
}
