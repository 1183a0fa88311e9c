package progress

import (
	"strings"
	"testing"

	"rfaudit/internal/isolate"
)

func TestStatusNamesTheFileAndDoesNotFillTheScreen(t *testing.T) {
	var screen strings.Builder
	ctx := isolate.About(WithStatus(t.Context(), &screen), func() string { return "scan.pdf" })
	isolate.Tell(ctx, "page 1")
	isolate.Tell(ctx, "page 2")
	if got, want := strings.TrimSpace(screen.String()), "rfaudit: scan.pdf: page 1"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
