package progress

import (
	"context"
	"fmt"
	"io"
	"sync"
	"time"

	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/internal/isolate"
)

// statusInterval keeps a long scanned file from filling the screen.
const statusInterval = 3 * time.Second

// WithStatus has slow work, such as OCR, tell on w how far it has come. It writes whole lines,
// since the results of other files are printed meanwhile, and starts them over any bar.
func WithStatus(ctx context.Context, w io.Writer) context.Context {
	const barWidth = 79
	var mu sync.Mutex
	var last time.Time
	return isolate.WithListener(ctx, func(status string) {
		mu.Lock()
		defer mu.Unlock()
		if time.Since(last) >= statusInterval {
			last = time.Now()
			fmt.Fprintf(w, "\r%-*s\n", barWidth, "rfaudit: "+terminal.Safe(status))
		}
	})
}
