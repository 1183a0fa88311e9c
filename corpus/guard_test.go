package corpus

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestACrashOrAHangBecomesACause(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		release := make(chan struct{})
		defer close(release)
		for want, work := range map[string]func() (int, error){
			"crashed on this file: out of range": func() (int, error) { panic("out of range") },
			"limit of 1m0s (--max-stall)":        func() (int, error) { <-release; return 1, nil },
		} {
			if _, err := within(t.Context(), time.Minute, work); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	})
}
