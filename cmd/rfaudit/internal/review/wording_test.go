package review

import "testing"

func TestTypeset(t *testing.T) {
	for text, want := range map[string]string{
		"mW/cm^2":               "mW/cm²",
		"in W/m^2. Or (4πR^2)":  "in W/m². Or (4πR²)",
		"10^2.5, 10^2,5, 10^20": "10^2.5, 10^2,5, 10^20",
	} {
		if got := typeset(text); got != want {
			t.Errorf("typeset(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestSentenceCase(t *testing.T) {
	for text, want := range map[string]string{
		"":               "",
		"a gain is lost": "A gain is lost",
		"the limit":      "The limit",
		"dBm used as mW": "dBm used as mW",
		"e.i.r.p. is 2":  "e.i.r.p. is 2",
		"f is in GHz":    "f is in GHz",
		"π is 3.14":      "π is 3.14",
	} {
		if got := sentenceCase(text); got != want {
			t.Errorf("sentenceCase(%q) = %q, want %q", text, got, want)
		}
	}
}
