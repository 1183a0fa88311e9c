package bind_test

import (
	"slices"
	"testing"

	"rfaudit/audit/internal/bind"
	"rfaudit/audit/internal/graph"
	"rfaudit/extract"
	m "rfaudit/internal/measure"
)

// simplest returns the first calculation that the binder offers for the number printed as 9.99.
func simplest(t *testing.T, report string) (string, m.Doubt) {
	t.Helper()
	d, err := extract.Read(t.Context(), []byte("RF exposure\n\n"+report), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	g := graph.New(extract.Find(d))
	binder := bind.New(g, t.Context().Err)
	defer binder.Close()
	target := g.Node(slices.IndexFunc(g.Nodes, func(n graph.Node) bool { return n.Printed == "9.99" }))
	binder.Begin(bind.ScopeOf(target))
	terms := binder.Terms(target.Best(), bind.Costliest)
	if len(terms) == 0 {
		return "", 0
	}
	return terms[0].Formula(target.Best().Unit), terms[0].Doubt
}

func TestInputsAreTakenFromTheNearestScope(t *testing.T) {
	const table = "| Radio | Power (dBm) | EIRP (dBm) |\n|---|---|---|\n| WLAN | 7.31 | 9.99 |\n\n"
	for _, c := range []struct {
		name, report, want string
		doubt              m.Doubt
	}{
		{"the row before a note", "| Power (dBm) | Gain (dBi) | EIRP (dBm) |\n|---|---|---|\n| 7.31 | 2.2 | 9.99 |\n\nAntenna gain: 4.4 dBi", "7.31 dBm + 2.2 dBi", m.Sure},
		{"the only note", table + "Antenna gain: 4.4 dBi", "7.31 dBm + 4.4 dBi", m.Likely},
		{"the note on the row's radio", table + "The gain is 1.1 dBi for Bluetooth and 4.4 dBi for WLAN.", "7.31 dBm + 4.4 dBi", m.Likely},
		{"either of two notes", table + "Gain of the first antenna: 1.1 dBi\nGain of the second antenna: 4.4 dBi", "7.31 dBm + 1.1 dBi", m.Possible},
		{"a gain that is stated nowhere", table, "7.31 dBm + 0 dBi [0 dBi assumed]", m.Remote},
		{"the latest in prose", "The power is 3.12 dBm. The power is 7.31 dBm, and the gain 2.2 dBi. The EIRP is 9.99 dBm.", "7.31 dBm + 2.2 dBi", m.Likely},
		{"no power from further on", "The gain is 2.2 dBi. The EIRP is 9.99 dBm. The power is 7.31 dBm.", "", m.Sure},
	} {
		if got, doubt := simplest(t, c.report); got != c.want || doubt != c.doubt {
			t.Errorf("%s: got %q with doubt %d, want %q with %d", c.name, got, doubt, c.want, c.doubt)
		}
	}
}
