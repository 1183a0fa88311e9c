package markpdf

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"sync"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"rfaudit/internal/isolate"
)

// engine is set up as the renderer's in package extract is, so that the two share their compiled code on disk.
var engine = sync.OnceValues(func() (pdfium.Pool, error) {
	defer debug.FreeOSMemory()
	runtime := wazero.NewRuntimeConfig().WithDebugInfoEnabled(false).
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling)
	start := func(runtime wazero.RuntimeConfig) (pdfium.Pool, error) {
		noDisk := wazero.NewFSConfig()
		return webassembly.Init(webassembly.Config{RuntimeConfig: runtime, FSConfig: noDisk, Stdout: io.Discard, Stderr: io.Discard, MaxTotal: -1})
	}
	if folder, err := os.UserCacheDir(); err == nil {
		if cache, err := wazero.NewCompilationCacheWithDir(filepath.Join(folder, "rfaudit")); err == nil {
			if pool, err := start(runtime.WithCompilationCache(cache)); err == nil {
				return pool, nil
			}
		}
	}
	return start(runtime)
})

func startPDFium(ctx context.Context) (lib pdfium.Pdfium, err error) {
	isolate.Excused(ctx, func() {
		var pool pdfium.Pool
		if pool, err = engine(); err == nil {
			lib, err = pool.GetInstanceWithContext(ctx)
		}
	})
	if err != nil {
		return nil, fmt.Errorf("cannot start PDFium: %w", err)
	}
	return lib, nil
}
