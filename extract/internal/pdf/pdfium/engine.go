// Package pdfium is the second PDF reader, and the renderer: PDFium, compiled to WebAssembly.
// It is slow to start, so nothing here runs until a file is opened.
package pdfium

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
)

// engine is compiled once for a process. Each file gets a fresh instance, with memory of its own.
var engine = sync.OnceValues(func() (pdfium.Pool, error) {
	// Compiling makes much garbage, which should not count against the file that happens to need it.
	defer debug.FreeOSMemory()
	if cache, err := compilationCache(); err == nil {
		if pool, err := compile(cache); err == nil {
			return pool, nil
		}
	}
	pool, err := compile(nil) // the cache may be read-only, full or damaged
	if err != nil {
		return nil, fmt.Errorf("cannot start PDFium: %w", err)
	}
	return pool, nil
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
