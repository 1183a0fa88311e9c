// Package progress shows how far a scan, or the reading of a scanned file, has come.
package progress

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/mattn/go-isatty"
	"github.com/schollz/progressbar/v3"

	"rfaudit/corpus"
)

const (
	redrawInterval = 100 * time.Millisecond
	// steps divide the bar, which moves with the bytes on disk: an archive does not tell how many files it holds.
	steps = 1000
)

// Suits tells whether w is a terminal, where a line can be drawn over.
func Suits(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && (isatty.IsTerminal(file.Fd()) || isatty.IsCygwinTerminal(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// Bar is one line with the share done, the files, their rate and the time left.
type Bar struct {
	bar            *progressbar.ProgressBar
	started, drawn time.Time
}

// New returns a Bar that writes nothing until it is shown.
func New(w io.Writer) *Bar {
	return &Bar{started: time.Now(), bar: progressbar.NewOptions(steps,
		progressbar.OptionSetWriter(w), progressbar.OptionSetWidth(20), progressbar.OptionShowDescriptionAtLineEnd(),
		progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false),
	)}
}

// Show draws the bar, unless it was drawn a moment ago.
func (b *Bar) Show(p corpus.Progress) {
	if time.Since(b.drawn) < redrawInterval {
		return
	}
	b.drawn = time.Now()
	if p.TotalBytes > 0 {
		_ = b.bar.Set64(min(steps*p.Bytes/p.TotalBytes, steps-1)) // a full bar would never be drawn again
	}
	b.bar.Describe(describe(p, time.Since(b.started)))
}

// Clear wipes the line, so that a message can take it.
func (b *Bar) Clear() {
	if !b.drawn.IsZero() {
		_ = b.bar.Clear() // a scan does not fail for its terminal
		b.drawn = time.Time{}
	}
}

func describe(p corpus.Progress, elapsed time.Duration) string {
	rate := float64(p.Files) / max(elapsed, time.Millisecond).Seconds()
	decimals := 0
	if rate < 10 {
		decimals = 1
	}
	text := fmt.Sprintf("%s files, %s/s", humanize.Comma(int64(p.Files)), humanize.CommafWithDigits(rate, decimals))
	if p.Bytes > 0 && p.TotalBytes >= p.Bytes {
		left := time.Duration(float64(elapsed) * float64(p.TotalBytes-p.Bytes) / float64(p.Bytes))
		text += fmt.Sprintf(", %s left", left.Round(time.Second))
	}
	return text
}
