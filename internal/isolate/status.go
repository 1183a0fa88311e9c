package isolate

import "context"

type listenerKey struct{}

// WithListener has listen called with whatever slow work tells of its state, from any goroutine.
func WithListener(ctx context.Context, listen func(status string)) context.Context {
	return context.WithValue(ctx, listenerKey{}, listen)
}

// About puts the name of what is worked on before each status.
func About(ctx context.Context, name func() string) context.Context {
	return WithListener(ctx, func(status string) { listenerOf(ctx)(name() + ": " + status) })
}

// Tell is Progress, with words for whoever waits.
func Tell(ctx context.Context, status string) {
	Progress(ctx)
	listenerOf(ctx)(status)
}

func listenerOf(ctx context.Context) func(status string) {
	if listen, ok := ctx.Value(listenerKey{}).(func(string)); ok {
		return listen
	}
	return func(string) {}
}
