package corpus

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"sync"

	"rfaudit/corpus/internal/store"
)

// shortDigest is how many bytes of a digest suffice to notice a change.
const shortDigest = 8

// editionOf identifies all that could make the same bytes give another result.
func editionOf(opts *ScanOptions) (store.Edition, error) {
	tool, err := identifyProgram()
	if err != nil {
		return store.Edition{}, fmt.Errorf("cannot read the running program, to tell whether it has changed: %w", err)
	}
	reading := opts.Reading
	reading.Limits = withDefaults(reading.Limits)
	if _, err := exec.LookPath("tesseract"); err != nil {
		reading.SkipOCR = true // so that installing it counts as a change
	}
	settings := sha256.Sum256(fmt.Appendf(nil, "%q %#v", opts.Configuration, reading))
	return store.Edition{Tool: tool, Settings: fmt.Sprintf("%x", settings[:shortDigest])}, nil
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
	defer func() { _ = file.Close() }() // only read from
	info, ok := debug.ReadBuildInfo()
	if !ok {
		info = &debug.BuildInfo{}
	}
	digest, err := digestOfProgram(file, info.String())
	return fmt.Sprintf("%s %x", cmp.Or(info.Main.Version, "(devel)"), digest), err
})

// digestOfProgram reads only the head of an executable if that holds a Go build ID, which is
// itself a digest of the whole. That saves every scan some tens of milliseconds.
func digestOfProgram(executable io.Reader, buildInfo string) ([]byte, error) {
	const (
		headSize = 32 << 10 // as far as "go tool buildid" looks
		elfNote  = "\x04\x00\x00\x00Go\x00\x00"
		textMark = "\xff Go build ID: \""
	)
	head, err := io.ReadAll(io.LimitReader(executable, headSize))
	digest := sha256.New()
	digest.Write(append(head, buildInfo...))
	if err == nil && !bytes.Contains(head, []byte(elfNote)) && !bytes.Contains(head, []byte(textMark)) {
		_, err = io.Copy(digest, executable)
	}
	return digest.Sum(nil)[:shortDigest], err
}
