package worksheet_test

import (
	"testing"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

func TestBounds(t *testing.T) {
	for _, c := range []struct {
		name   string
		term   *ws.Term
		lo, hi float64
	}{
		{"a declared level", dBm("10.0").AsTerm(), 10, 10},
		{"a measured level", dBm("13.34").AsTerm(), 21.5526, 21.6023},
		{"a rounded power", mW("2.00").AsTerm(), 1.995, 2.005},
		{"a distance", cm("20.3").AsTerm(), 203, 203},
		{"a verified value, up to its unrounded self", settled(mW("2.5"), ws.Verified, dBm("4").AsTerm()).AsTerm(), 2.5, 2.51189},
		{"a product", worked(m.EIRP, mW("2.5").AsTerm(), printed("1.6", m.Gain, m.Numeric).AsTerm()), 4 - 0.08 - 0.125, 4 + 0.08 + 0.125},
	} {
		if lo, hi := c.term.Bounds(); !isClose(lo, c.lo) || !isClose(hi, c.hi) {
			t.Errorf("%s: got %g to %g, want %g to %g", c.name, lo, hi, c.lo, c.hi)
		}
	}
}

func TestAfresh(t *testing.T) {
	for _, c := range []struct {
		name, power string
		state       ws.State
		want        float64
	}{
		{"rounding is undone", "2.5", ws.Verified, 25.1189},
		{"a mistake is mended", "4.0", ws.Mismatch, 25.1189},
		{"a working that is only likely is not used", "4.0", ws.Unchecked, 40},
	} {
		power := settled(mW(c.power), c.state, dBm("4").AsTerm())
		eirp := worked(m.EIRP, power.AsTerm(), dBi("10").AsTerm())
		if got := eirp.Afresh(); !isClose(got, c.want) || !isClose(eirp.Value, 10*power.Value) {
			t.Errorf("%s: got %g mW afresh and %g as printed, want %g and %g", c.name, got, eirp.Value, c.want, 10*power.Value)
		}
	}
}

func TestAWorkingIsFollowedThroughPrintedNumbers(t *testing.T) {
	level, gain, stranger := dBm("20"), dBi("3"), dBm("7")
	power := settled(mW("100"), ws.Verified, level.AsTerm())
	again := settled(mW("100"), ws.Verified, power.AsTerm())
	distance := cm("20").AsTerm()
	density := worked(m.Density, worked(m.EIRP, again.AsTerm(), gain.AsTerm()), distance)
	settled(mW("5.01"), ws.Verified, stranger.AsTerm())

	if again.Origin() != level || !again.IsRepeat() || power.IsRepeat() {
		t.Error("the second 100 mW alone is a repeat, and goes back to the level")
	}
	if !density.Uses(level) || density.Uses(stranger) {
		t.Error("the density rests on 20 dBm, and not on 7 dBm")
	}
	if found := density.Find(m.Gain); found == nil || found.Entry != gain || density.Find(m.Duty) != nil {
		t.Error("the density has a gain and no duty cycle")
	}
	if got := density.With(distance, 400); !isClose(density.Value, 0.039694) || !isClose(got, 0.039694/4) {
		t.Errorf("got %g mW/cm² at 20 cm and %g at 40 cm, want 0.039694 and a quarter of it", density.Value, got)
	}
}

func TestFormula(t *testing.T) {
	eirp := worked(m.EIRP, dBm("20.0").AsTerm(), dBi("3").AsTerm())
	radiated := printed("199.5", m.EIRP, m.Milliwatt).AsTerm()
	usual := &ws.Term{Value: 200, Reading: m.Reading{Role: m.Distance, Unit: m.Millimetre}, Link: ws.Link{Place: ws.Implied}}
	varied := worked(m.Density, radiated, cm("20").AsTerm())
	varied.Variant = &varied.Relation.Variants[0]
	ratio := func(numeral string) *ws.Term { return printed(numeral, m.Ratio, m.None).AsTerm() }
	for _, c := range []struct {
		term *ws.Term
		unit m.Unit
		want string
	}{
		{dBm("4.0").AsTerm(), m.Milliwatt, "10^(4.0 dBm / 10)"},
		{mW("2.51").AsTerm(), m.DBm, "10 log(2.51 mW)"},
		{mW("2.51").AsTerm(), m.Watt, "2.51 mW in W"},
		{mW("2.51").AsTerm(), m.Milliwatt, "as stated elsewhere, 2.51 mW"},
		{eirp, m.DBm, "20.0 dBm + 3 dBi"},
		{eirp, m.Milliwatt, "100 mW × 1.995"},
		{worked(m.Density, eirp, cm("20").AsTerm()), m.MilliwattPerCm2, "199.53 mW / (4π × (20 cm)²) [199.53 mW = 20.0 dBm + 3 dBi]"},
		{worked(m.Density, radiated, usual), m.MilliwattPerCm2, "199.5 mW / (4π × (20 cm)²) [20 cm assumed]"},
		{varied, m.MilliwattPerCm2, "199.5 mW / (4π × (20 cm)²), " + varied.Variant.Remark},
		{worked(m.Sum, ratio("0.10"), ratio("0.25"), ratio("0.3")), m.None, "0.10 + 0.25 + 0.3"},
	} {
		if got := c.term.Formula(c.unit); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

func TestNumbersAreWorded(t *testing.T) {
	for _, c := range [][2]string{
		{ws.Number(0.0396944, 3), "0.0397"},
		{ws.Number(12345.6, 3), "12346"},
		{ws.Number(2.5e-9, 2), "2.5e-09"},
		{ws.Short(200, m.Centimetre), "20 cm"},
		{ws.Short(100, m.DBm), "20 dBm"},
		{mW("2.19").Like(3.9212), "3.92 mW"},
		{mW("100.01").Like(100.04), "100.04 mW"}, // with digits enough to differ
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
