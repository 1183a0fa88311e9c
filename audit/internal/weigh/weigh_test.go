package weigh

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// plain is so clear that any sane weights read it alike.
const plain = `RF exposure evaluation under 47 CFR 1.1310

| Mode | Frequency (MHz) | Power (dBm) | Power (mW) | Gain (dBi) | EIRP (mW) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²) |
|-|-|-|-|-|-|-|-|-|
| WLAN | 2437 | 21.0 | 125.89 | 3.0 | 251.19 | 20 | 0.04997 | 1.0 |
| WLAN | 5180 | 18.5 | 70.79 | 4.5 | 199.53 | 20 | 0.03969 | 1.0 |
| BLE | 2480 | 8.0 | 6.31 | 1.5 | 8.913 | 20 | 0.001773 | 1.0 |
| LoRa | 915 | 24.0 | 251.2 | 2.0 | 398.11 | 20 | 0.07920 | 0.61 |
`

// weigher uses the priors, which no fit changes.
func weigher(t *testing.T, text string) *Weigher {
	t.Helper()
	d, err := extract.Read(t.Context(), []byte(text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return New(ws.New(extract.Find(d)), evidence.Priors())
}

func weighed(t *testing.T, text string) *Weigher {
	t.Helper()
	w := weigher(t, text)
	w.Run(t.Context().Err)
	return w
}

func TestAPlainTableIsReadColumnByColumn(t *testing.T) {
	roles := []m.Role{m.Frequency, m.Power, m.Power, m.Gain, m.EIRP, m.Distance, m.Density, m.DensityLimit}
	states := []ws.State{ws.Input, ws.Input, ws.Verified, ws.Input, ws.Verified, ws.Input, ws.Verified, ws.Verified}
	cells := slices.DeleteFunc(weighed(t, plain).Entries, func(e ws.Entry) bool { return !e.InTable() })
	if len(cells) != 4*len(roles) {
		t.Fatalf("got %d cells", len(cells))
	}
	for i, e := range cells {
		if column := i % len(roles); e.Role() != roles[column] || e.State != states[column] {
			t.Errorf("%s is %s, %s; want %s, %s", e.Printed, e.Role(), e.State, roles[column], states[column])
		}
	}
}

func TestAWrongNumberKeepsItsRoleAndChangesNoOther(t *testing.T) {
	before := weighed(t, plain)
	for right, wrong := range map[string]string{"70.79": "97.13", "199.53": "273.41", "0.03969": "0.05437", "0.07920": "0.7920", "0.61": "0.84"} {
		t.Run(wrong, func(t *testing.T) {
			after := weighed(t, strings.Replace(plain, right, wrong, 1))
			for id := range before.Entries {
				was, is := before.At(id), after.At(id)
				state := was.State
				if was.Printed == right {
					state = ws.Mismatch
				}
				if is.State != state || is.Role() != was.Role() || is.Reading.Unit != was.Reading.Unit {
					t.Errorf("%s is %s, %s; want %s, %s", is.Stated(), is.Role(), is.State, was.Role(), state)
				} else if state == ws.Mismatch && !was.Reproduces(was.Reading, is.Working.Value) {
					t.Errorf("%s should be %s, but its working gives %g", wrong, right, is.Working.Value)
				}
			}
		})
	}
}

func TestAResultWithoutInputsIsUnchecked(t *testing.T) {
	w := weighed(t, "RF exposure evaluation\n\n| Mode | Power density (mW/cm²) |\n|-|-|\n| WLAN | 0.04997 |\n| BLE | 0.001773 |")
	if len(w.Entries) != 2 {
		t.Fatalf("got %d numbers", len(w.Entries))
	}
	for _, e := range w.Entries {
		if e.State != ws.Unchecked || e.Role() != m.Density {
			t.Errorf("%s is %s, %s", e.Printed, e.Role(), e.State)
		}
	}
}

// The fit and "extract --why" both rely on it.
func TestItemisedEvidenceAddsUpToTheScore(t *testing.T) {
	w := weigher(t, strings.Replace(plain, "0.03969", "0.05437", 1)+"\nTotal power density: 0.04997 + 0.001773 = 0.05174 mW/cm²")
	seen := map[Kind]bool{}
	w.Observe = func(e *ws.Entry, ways []Way) {
		for i := range ways {
			way := &ways[i]
			seen[way.Kind] = true
			if sum := w.tally.Weights.Sum(w.Itemise(way)); !(math.Abs(float64(sum-way.Score)) < 1e-9) {
				t.Errorf("%s as %s: the pieces add up to %g, and the score is %g", e.Printed, describe(e, way), sum, way.Score)
			}
		}
	}
	if w.Run(t.Context().Err); len(seen) != int(kinds) {
		t.Errorf("only ways of the kinds %v were observed", seen)
	}
}

func TestRunGivesUpWhenStopped(t *testing.T) {
	w := weigher(t, plain)
	w.Run(func() error { return context.Canceled })
	if last := w.At(len(w.Entries) - 1); last.State != ws.Undecided {
		t.Errorf("%s is %s", last.Printed, last.State)
	}
}
