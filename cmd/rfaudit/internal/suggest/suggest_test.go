package suggest

import "testing"

func TestNearest(t *testing.T) {
	known := []string{"check", "scan", "power-density", "power-conversion"}
	for word, want := range map[string]string{
		"chekc": "check", "SCAN": "scan", "power_densty": "power-density", "density": "power-density",
		"report": "", "-": "", "": "",
	} {
		if got, found := Nearest(word, known); got != want || found != (want != "") {
			t.Errorf("Nearest(%q) = %q, %t; want %q", word, got, found, want)
		}
	}
}
