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
