package reportgen

import (
	"strings"
	"testing"

	"rfaudit/internal/reportgen/render"
)

func TestPaddingOnlyAddsLines(t *testing.T) {
	var all strings.Builder
	for seed := range uint64(40) {
		spec := Random(seed)
		spec.Style.Form, spec.Style.Padding = render.Markdown, false
		bare := string(generate(t, spec).Data)
		spec.Style.Padding = true
		rest := string(generate(t, spec).Data)
		all.WriteString(rest)
		for line := range strings.Lines(bare) {
			var found bool
			if _, rest, found = strings.Cut(rest, strings.Trim(line, "# \n")); !found {
				t.Fatalf("seed %d: padding changed %q", seed, line)
			}
		}
	}
	for _, want := range []string{"Prepared for", "Revision history", "Contents", "Serial No.", "Expanded uncertainty", "Factory"} {
		if !strings.Contains(all.String(), want) {
			t.Errorf("no report has %q", want)
		}
	}
}
