package corpus

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"sync"

	"rfaudit/corpus/internal/store"
	"rfaudit/extract"
)

// editionOf identifies all that could make the same bytes give another result.
func editionOf(opts *ScanOptions) (store.Edition, error) {
	tool, err := identifyProgram()
	if err != nil {
		return store.Edition{}, fmt.Errorf("cannot read the running program, to tell whether it has changed: %w", err)
	}
	reading, defaults := opts.Reading, extract.DefaultLimits()
	reading.Limits = extract.Limits{
		FileSize: cmp.Or(reading.Limits.FileSize, defaults.FileSize), Pages: cmp.Or(reading.Limits.Pages, defaults.Pages),
		Stall: cmp.Or(reading.Limits.Stall, defaults.Stall), Memory: cmp.Or(reading.Limits.Memory, defaults.Memory),
	}
	if _, err := exec.LookPath("tesseract"); err != nil {
		reading.SkipOCR = true // so that installing it counts as a change
	}
	settings := sha256.Sum256(fmt.Appendf(nil, "%q %#v", opts.Configuration, reading))
	return store.Edition{Tool: tool, Settings: fmt.Sprintf("%x", settings[:8])}, nil
}

// identifyProgram goes by the executable's bytes, because development builds share one version.
var identifyProgram = sync.OnceValues(func() (string, error) {
	path, err := os.Executable()
	if err != nil {
		return "", err
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	checksum := crc32.NewIEEE()
	if _, err := io.Copy(checksum, file); err != nil {
		return "", err
	}
	version := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok {
		version = cmp.Or(info.Main.Version, version)
	}
	return fmt.Sprintf("%s %08x", version, checksum.Sum32()), nil
})
