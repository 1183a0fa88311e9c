// Package pdfengine starts PDFium, compiled to WebAssembly, for reading, drawing and marking PDFs.
package pdfengine

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"sync"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"rfaudit/internal/isolate"
)

// Start returns a fresh instance, which the caller closes. The wait for the first one does not count as a stall.
func Start(ctx context.Context) (lib pdfium.Pdfium, err error) {
	var pool pdfium.Pool
	if isolate.Excused(ctx, func() { pool, err = engine() }); err == nil {
		lib, err = pool.GetInstanceWithContext(ctx)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot start PDFium: %w", err)
	}
	return lib, nil
}

// engine is compiled once for a process. Each file gets a fresh instance, with memory of its own.
var engine = sync.OnceValues(func() (pdfium.Pool, error) {
	// Compiling makes much garbage, which should not count against the file that happens to need it.
	defer debug.FreeOSMemory()
	if cache, err := compilationCache(); err == nil {
		if pool, err := compile(cache); err == nil {
			return pool, nil
		}
	}
	return compile(nil) // the cache may be read-only, full or damaged
})

func compilationCache() (wazero.CompilationCache, error) {
	dir, err := os.UserCacheDir()
	if err != nil {
		return nil, err
	}
	return wazero.NewCompilationCacheWithDir(filepath.Join(dir, "rfaudit"))
}

func compile(cache wazero.CompilationCache) (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithDebugInfoEnabled(false)
	if cache != nil {
		config = config.WithCompilationCache(cache)
	}
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(context.Background(), min(runtime.NumCPU(), 4)),
		RuntimeConfig: config,
		FSConfig:      wazero.NewFSConfig(), // left nil, it would mount the whole disk
		Stdout:        io.Discard,
		Stderr:        io.Discard,
		MaxTotal:      -1,
	})
}
