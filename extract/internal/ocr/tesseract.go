package ocr

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"time"
)

// Tesseract is the path of the tesseract program, version 4 or later.
type Tesseract string

// ErrMissing tells the user how to get tesseract.
var ErrMissing = errors.New("to read it, install the tesseract program " +
	"(Windows: winget install UB-Mannheim.TesseractOCR; macOS: brew install tesseract; Debian: apt install tesseract-ocr)")

// Find looks for tesseract on PATH, and where its Windows installer puts it without changing PATH.
func Find() (Tesseract, error) {
	candidates := []string{"tesseract"}
	if runtime.GOOS == "windows" {
		for _, at := range [][2]string{{"ProgramFiles", ""}, {"ProgramFiles(x86)", ""}, {"LocalAppData", "Programs"}, {"LocalAppData", ""}} {
			if root := os.Getenv(at[0]); root != "" {
				candidates = append(candidates, filepath.Join(root, at[1], "Tesseract-OCR", "tesseract.exe"))
			}
		}
	}
	for _, name := range candidates {
		if path, err := exec.LookPath(name); err == nil {
			return Tesseract(path), nil
		}
	}
	return "", ErrMissing
}

// word is what tesseract read in a box of pixels.
type word struct {
	text       string
	box        image.Rectangle
	confidence float64 // in percent
}

// run reads a bitmap as one block of lines. Nothing is written to disk.
func (t Tesseract) run(ctx context.Context, b *bitmap) ([]word, error) {
	// The variable stands in for the "tsv" configuration file, which some installations lack.
	cmd := exec.CommandContext(ctx, string(t), "stdin", "stdout", "-l", "eng", "--psm", "6", //nolint:gosec // the path comes from Find
		"--dpi", strconv.Itoa(int(b.dpi)), "-c", "tessedit_create_tsv=1", "-c", "tessedit_do_invert=0")
	cmd.Env = append(os.Environ(), "OMP_THREAD_LIMIT=1") // its threads make it slower on a busy machine
	var stdout, stderr bytes.Buffer
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = bytes.NewReader(b.pgm()), &stdout, &stderr, time.Second
	err := cmd.Run()
	switch complaint := strings.Join(strings.Fields(stderr.String()), " "); {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case strings.Contains(complaint, "Failed loading language"):
		return nil, errors.New("tesseract lacks its English data (eng.traineddata)")
	case err != nil:
		return nil, fmt.Errorf("tesseract ended with %w: %.200s", err, complaint)
	}
	return parseTSV(stdout.String())
}

// The columns of tesseract's table.
const (
	levelField, leftField, confidenceField, textField = 0, 6, 10, 11
	wordLevel                                         = "5"
)

func parseTSV(table string) ([]word, error) {
	if !strings.HasPrefix(table, "level\t") {
		return nil, errors.New("tesseract gave no table of words; version 4 or later is needed")
	}
	var words []word
	for row := range strings.Lines(table) {
		fields := strings.Split(row, "\t")
		if len(fields) <= textField || fields[levelField] != wordLevel {
			continue
		}
		var n [confidenceField - leftField + 1]float64 // left, top, width, height, confidence
		for i := range n {
			var err error
			if n[i], err = strconv.ParseFloat(fields[leftField+i], 64); err != nil {
				return nil, fmt.Errorf("tesseract's table of words is malformed: %w", err)
			}
		}
		if text := strings.TrimSpace(fields[textField]); text != "" {
			words = append(words, word{text, image.Rect(int(n[0]), int(n[1]), int(n[0]+n[2]), int(n[1]+n[3])), n[4]})
		}
	}
	return words, nil
}
