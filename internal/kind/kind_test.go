package kind

import (
	"testing"

	"rfaudit/internal/evidence"
)

func TestDocumentsThatCiteAKindAreNotOfIt(t *testing.T) {
	for _, c := range []struct {
		text  string
		pages int
		want  Kind
	}{
		{"RF exposure evaluation of the Kestrel KT7 under EN 62311. The power density stays below the reference level at 20 cm.", 2, Exposure},
		{"Attestation of conformity. The Kestrel KT7 was found to meet EN 62311, EN 50665 and EN 300 328. Signed for the laboratory.", 1, Letter},
		{"Calibration certificate of a SAR probe: sensitivity in tissue, permittivity of the liquid, and the dipole under the phantom.", 12, Other},
		{"Test report, FCC Part 15.247: output power, occupied bandwidth, band edge and spurious emissions of the Kestrel KT7.", 40, RadioReport},
		{"Test report, FCC Part 15 Subpart B: radiated emission and conducted emission of the Kestrel KT7, with its test setup.", 20, Other},
		{"Operational description. The board is fed from a coin cell, wakes once a minute, reads its two sensors and sleeps again.", 1, Other},
	} {
		if got := Of(Sample{c.text, c.pages}, evidence.Fitted()); got != c.want {
			t.Errorf("%q is taken for %s, want %s", c.text, got, c.want)
		}
	}
}
