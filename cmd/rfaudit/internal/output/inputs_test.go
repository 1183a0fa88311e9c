package output

import (
	"strings"
	"testing"
)

func TestEveryFormatForPeopleTellsOfInputsRowsAndDoubt(t *testing.T) {
	results := mixedResults()
	results.Verbose = true
	for name, write := range map[string]writeFunc{"text": wholeText, "markdown": wholeMarkdown, "csv": CSV, "junit": JUnit} {
		text := render(t, write, results)
		for _, want := range []string{"from 13 dBm (line 6, column 12), 1 dB (line 6, column 16)", "assumed", "same mistake", "uncertain", "as/nzs-low-power"} {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q", name, want)
			}
		}
		if strings.Contains(text, "eu-") || strings.Count(text, "2.04") != 1 {
			t.Errorf("%s names the EU, or tells of the further row twice or never:\n%s", name, text)
		}
	}
}
