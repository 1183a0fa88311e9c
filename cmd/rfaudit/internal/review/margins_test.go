package review

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
)

func TestMarginBar(t *testing.T) {
	tests := map[string]struct {
		marginDB float64
		passes   bool
		want     marginBar
	}{
		"wide":               {10, true, marginBar{Tone: Good, Label: "10.0 dB margin", Left: 25, Wide: 25}},
		"beyond the scale":   {62, true, marginBar{Tone: Good, Label: "62.0 dB margin", Left: 25, Wide: 75}},
		"thin":               {0.4, true, marginBar{Tone: Caution, Label: "0.4 dB margin", Left: 25, Wide: 1}},
		"exceeded":           {-2, false, marginBar{Tone: Bad, Label: "2.0 dB over", Left: 20, Wide: 5}},
		"far exceeded":       {-25, false, marginBar{Tone: Bad, Label: "25.0 dB over", Left: 0, Wide: 25}},
		"passes by rounding": {-0.05, true, marginBar{Tone: Caution, Label: "passes at the limit", Left: 24.6, Wide: 0.8}},
		"fails by rounding":  {0.05, false, marginBar{Tone: Bad, Label: "fails at the limit", Left: 24.6, Wide: 0.8}},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			test.want.Transmitter = &audit.Transmitter{MarginDB: test.marginDB, Passes: test.passes}
			if diff := cmp.Diff(test.want, newMarginBar(test.want.Transmitter)); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestAnUncertainTransmitterNeitherPassesNorFails(t *testing.T) {
	transmitters := []audit.Transmitter{
		{Name: "sure", MarginDB: 1, Passes: true}, {Name: "within", MarginDB: 9, Passes: true, Uncertain: true},
		{Name: "over", MarginDB: -4, Uncertain: true}, {Name: "failing", MarginDB: -1},
	}
	var got []string
	for _, bar := range newMargins(transmitters).Open {
		got = append(got, bar.Name+" "+string(bar.Tone)+" "+bar.Label)
	}
	want := []string{"failing bad 1.0 dB over", "over unknown uncertain: -4.0 dB", "within unknown uncertain: +9.0 dB", "sure good 1.0 dB margin"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if got, want := whatFails(transmitters), "This device does not pass: the limit is exceeded by failing."; got != want {
		t.Errorf("got %q", got)
	}
}

func TestFailingTransmittersAreNeverFolded(t *testing.T) {
	var transmitters []audit.Transmitter
	for dB := 10.0; dB > -10; dB-- {
		transmitters = append(transmitters, audit.Transmitter{MarginDB: dB, Passes: dB >= 0})
	}
	got := newMargins(transmitters)
	if len(got.Open) != 9 || len(got.Folded) != 11 || got.Open[0].MarginDB != -9 || got.Folded[0].MarginDB != 0 {
		t.Errorf("%d open from %v dB, %d folded from %v dB", len(got.Open), got.Open[0].MarginDB, len(got.Folded), got.Folded[0].MarginDB)
	}
}
