// Package serve offers the review as a web page on this computer. The server keeps no report: each upload
// is answered with its review, and the browser tab holds the results. It writes only the corrections that it is told to remember.
package serve

import (
	"context"
	"errors"
	"net"
	"net/http"
	"strconv"
	"time"

	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/extract"
)

const (
	// headerTimeout drops connections that never send a request.
	headerTimeout = 10 * time.Second
	// transferTimeout is how long a file or its review may take to arrive, since others wait meanwhile.
	transferTimeout = time.Minute
)

// Options configure a server.
type Options struct {
	// Reading holds for every file. Its Limits.FileSize, which must be set, is also the limit on an upload.
	Reading extract.Options
	Config  *config.Config
	Version string // of rfaudit
}

// Listen opens a port on the loopback interface, which no other computer can reach.
// Port 0 picks a free one.
func Listen(ctx context.Context, port uint16) (net.Listener, error) {
	return new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort(loopback, strconv.Itoa(int(port))))
}

// Serve answers requests until ctx is done.
func Serve(ctx context.Context, listener net.Listener, opts Options) error {
	server := &http.Server{Handler: newHandler(opts), ReadHeaderTimeout: headerTimeout}
	stop := context.AfterFunc(ctx, func() { _ = server.Close() })
	defer stop()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func newHandler(opts Options) http.Handler {
	mux := http.NewServeMux()
	addAssets(mux)
	d := newDesk(opts.Reading.Limits.FileSize)
	mux.Handle("POST /review", d.handle(d.oneFile, opts.review))
	mux.Handle("POST /marked", d.handle(d.oneFile, opts.mark))
	mux.Handle("POST /diff", d.handle(d.twoFiles, opts.compare))
	mux.Handle("POST /filing", d.handle(d.manyFiles, opts.filing))
	mux.Handle("POST /remember", d.handle(d.oneFile, opts.remember))
	mux.Handle("POST /forget", d.handle(d.oneFile, opts.forget))
	return guard(mux)
}
