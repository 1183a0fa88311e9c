package progress

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"rfaudit/corpus"
)

func TestTheBarShowsShareRateAndTimeLeft(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var screen strings.Builder
		bar := New(&screen)
		if bar.Clear(); screen.Len() > 0 || Suits(&screen) {
			t.Fatalf("a bar that was never shown wrote %q", screen.String())
		}
		time.Sleep(time.Minute)
		bar.Show(corpus.Progress{Files: 72_000, Bytes: 25, TotalBytes: 100})
		bar.Show(corpus.Progress{Files: 72_001, Bytes: 26, TotalBytes: 100}) // too soon to be drawn
		line := screen.String()[strings.LastIndex(screen.String(), "\r"):]
		if !strings.Contains(line, "25%") || !strings.Contains(line, "72,000 files, 1,200/s, 3m0s left") {
			t.Errorf("got %q", line)
		}
	})
}

func TestNoTimeLeftIsGuessedBeforeTheTotalIsKnown(t *testing.T) {
	if got := describe(corpus.Progress{Files: 5, Bytes: 25}, 2*time.Second); got != "5 files, 2.5/s" {
		t.Errorf("got %q", got)
	}
}
