// Package ordered runs a function over a stream on many cores and keeps the stream's order.
package ordered

import (
	"context"
	"iter"
	"sync"

	"golang.org/x/sync/semaphore"
)

// Limits bound the work in hand, and so the memory.
type Limits[In any] struct {
	Workers int
	// Window is how far the workers may run ahead of an input that is slow.
	Window int
	// Budget bounds the total Weight of the inputs that wait or are being worked on.
	// An input that is heavier by itself is worked on alone.
	Budget int64
	Weight func(In) int64
}

type task[In, Out any] struct {
	input  In
	weight int64
	output chan Out
}

// Map yields work(input) for each input, in order. The inputs are drawn on a goroutine of their own.
// Once ctx ends nothing more is yielded, since the work may have been cut short.
// No goroutine outlives the loop.
func Map[In, Out any](ctx context.Context, inputs iter.Seq[In], limits Limits[In], work func(context.Context, In) Out) iter.Seq[Out] {
	return func(yield func(Out) bool) {
		var running sync.WaitGroup
		defer running.Wait()
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()

		p := &pool[In, Out]{
			limits:  limits,
			budget:  semaphore.NewWeighted(limits.Budget),
			tasks:   make(chan task[In, Out], limits.Window+1), // holds all in hand, so a send never blocks
			outputs: make(chan chan Out, limits.Window),
		}
		running.Go(func() { p.feed(ctx, inputs) })
		for range limits.Workers {
			running.Go(func() { p.serve(ctx, work) })
		}
		for output := range p.outputs {
			if out := <-output; ctx.Err() != nil || !yield(out) {
				return
			}
		}
	}
}

type pool[In, Out any] struct {
	limits  Limits[In]
	budget  *semaphore.Weighted
	tasks   chan task[In, Out]
	outputs chan chan Out // in the order of the inputs
}

func (p *pool[In, Out]) feed(ctx context.Context, inputs iter.Seq[In]) {
	defer close(p.outputs)
	defer close(p.tasks)
	for input := range inputs {
		t := task[In, Out]{input, min(p.limits.Weight(input), p.limits.Budget), make(chan Out, 1)}
		if p.budget.Acquire(ctx, t.weight) != nil {
			return
		}
		select {
		case p.outputs <- t.output:
			p.tasks <- t
		case <-ctx.Done():
			return
		}
	}
}

func (p *pool[In, Out]) serve(ctx context.Context, work func(context.Context, In) Out) {
	for t := range p.tasks {
		if ctx.Err() == nil {
			t.output <- work(ctx, t.input)
		}
		close(t.output)
		p.budget.Release(t.weight)
	}
}
