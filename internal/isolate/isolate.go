// Package isolate runs work on untrusted bytes where it can be stopped: in worker processes,
// which are copies of the running program. A goroutine cannot be killed, and recover catches
// neither a stack overflow nor a failed allocation.
package isolate

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// The causes for which work is stopped.
var (
	ErrStalled = errors.New("no progress")
	ErrMemory  = errors.New("out of memory")
)

// Caps bound one call.
type Caps struct {
	Stall  time.Duration // since the start or the last call of Progress
	Memory int64         // bytes; in this process, 0 sets no cap
}

// Work is what a pool runs. Its arguments and result must suit encoding/gob.
// Of an error, only the message leaves a worker.
type Work[Args, Result any] func(ctx context.Context, data []byte, args Args) (Result, error)

type progressKey struct{}

// Progress tells whoever waits for the work that it has advanced.
func Progress(ctx context.Context) {
	if report, ok := ctx.Value(progressKey{}).(func()); ok {
		report()
	}
}

// Excused runs a step that is slow whatever the input, without counting its time as a stall.
func Excused(ctx context.Context, step func()) {
	const interval = 20 * time.Millisecond
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	go func() {
		for ; ctx.Err() == nil; time.Sleep(interval) {
			Progress(ctx)
		}
	}()
	step()
}

// Here runs the work in this process, which is cheaper than a worker and less safe: work that stalls
// or takes too much memory is stopped only if it heeds its context. It must not call Here itself.
//
// If memory runs out while other work is running, it is run again alone, to see which of them is to blame.
func (work Work[Args, Result]) Here(ctx context.Context, data []byte, args Args, caps Caps) (result Result, err error) {
	for _, share := range [...]int64{1, wholeRoom} {
		var v *visit
		if v, err = enter(ctx, share); err != nil {
			break
		}
		if result, err = work.watched(ctx, data, args, caps, v); !errors.Is(err, ErrMemory) || !v.hadCompany() {
			break
		}
	}
	return result, err
}

func (work Work[Args, Result]) watched(ctx context.Context, data []byte, args Args, caps Caps, v *visit) (Result, error) {
	ctx, progress, release := watchStall(ctx, caps.Stall)
	defer release()
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	stopWatching := watchHeap(caps.Memory, func() { cancel(ErrMemory) })
	type outcome struct {
		result Result
		err    error
	}
	done := make(chan outcome, 1)
	goWarm(func() {
		result, err := work.recovering(context.WithValue(ctx, progressKey{}, progress), data, args)
		stopWatching()
		v.leave()
		done <- outcome{result, err}
	})
	select {
	case o := <-done:
		if ctx.Err() == nil {
			return o.result, o.err
		}
	case <-ctx.Done():
		time.AfterFunc(caps.Stall, v.leave) // it holds its memory until it ends, but it may never end
	}
	return *new(Result), context.Cause(ctx)
}

// waiting hands a task to a goroutine that has just finished one.
var waiting = make(chan func())

// goWarm is the go statement, but reuses a goroutine if it can, and with it a stack that has already grown.
func goWarm(task func()) {
	const linger = 20 * time.Millisecond
	select {
	case waiting <- task:
		return
	default:
	}
	go func() {
		for {
			task()
			select {
			case task = <-waiting:
			case <-time.After(linger):
				return
			}
		}
	}()
}

func (work Work[Args, Result]) recovering(ctx context.Context, data []byte, args Args) (result Result, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = crashed(fmt.Sprint(cause))
		}
	}()
	return work(ctx, data, args)
}

func crashed(cause string) error {
	return fmt.Errorf("the reader crashed on this file, which may be damaged (%s)", cause)
}

// watchStall returns a context that ends with ErrStalled unless progress is called often enough.
func watchStall(parent context.Context, patience time.Duration) (ctx context.Context, progress, release func()) {
	ctx, cancel := context.WithCancelCause(parent)
	timer := time.AfterFunc(patience, func() { cancel(ErrStalled) })
	return ctx, func() { timer.Reset(patience) }, func() {
		timer.Stop()
		cancel(nil)
	}
}
