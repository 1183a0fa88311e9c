package propose_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"rfaudit/audit/internal/propose"
	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// plainScale likes near inputs, plain labels and few steps.
type plainScale struct{}

func (plainScale) Link(leaf *ws.Term) evidence.Bits {
	cost := evidence.Bits(leaf.Link.Place)/4 + evidence.Bits(leaf.Reading.Doubt)
	if leaf.Reading.Contrary || leaf.Link.Match.Conflicts() || leaf.Link.Marks.Has(ws.Outmatched) {
		cost += 5
	}
	return -cost
}

func (plainScale) Step(r *relation.Relation, _ bool) evidence.Bits {
	if r.Topic == m.OnReflection {
		return -5
	}
	return -1 - evidence.Bits(r.Doubt)
}
func (plainScale) Suit(*relation.Input, *ws.Term) evidence.Bits { return 0 }
func (plainScale) Joint(*ws.Term) evidence.Bits                 { return 0 }

type report struct {
	*propose.Proposer
	t *testing.T
}

func read(t *testing.T, text string) report {
	t.Helper()
	d, err := extract.Read(t.Context(), []byte("RF exposure evaluation\n\n"+text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return report{propose.New(ws.New(extract.Find(d)), plainScale{}), t}
}

func (r report) entry(printed string) *ws.Entry {
	r.t.Helper()
	i := slices.IndexFunc(r.Entries, func(e ws.Entry) bool { return e.Printed == printed })
	if i < 0 {
		r.t.Fatalf("%s was not found", printed)
	}
	return r.At(i)
}

// offers returns the workings of a number in a role, above a floor.
func (r report) offers(printed string, role m.Role, floor evidence.Bits) (s *propose.Search, all []propose.Offer) {
	s = r.For(r.entry(printed))
	s.Floor = floor
	for _, reading := range s.Readings() {
		if reading.Role == role && reading.Doubt < m.Remote {
			s.Workings(reading, nil, func(o propose.Offer) { all = append(all, o) })
		}
	}
	return s, all
}

const noFloor = -100

// inputsOf lists what a working takes: printed numbers as they stand, assumed ones in brackets.
func inputsOf(term *ws.Term) string {
	var inputs []string
	term.Leaves(func(leaf *ws.Term) {
		if leaf.Entry == nil {
			inputs = append(inputs, "("+ws.Short(leaf.Value, m.None)+")")
		} else {
			inputs = append(inputs, leaf.Entry.Printed)
		}
	})
	return strings.Join(inputs, " ")
}

func table(heading string, rows ...string) string {
	return "|" + heading + "|\n" + strings.Repeat("|-", strings.Count(heading, "|")+1) + "|\n|" + strings.Join(rows, "|\n|") + "|\n\n"
}

const (
	byEIRP      = "Mode|EIRP (mW)|Distance (cm)|Power density (mW/cm²)"
	byGain      = "Mode|Power (dBm)|Gain (dBi)|Distance (cm)|Power density (mW/cm²)"
	byExclusion = "Mode|Frequency (MHz)|Power (mW)|Distance (mm)|Exclusion value"
)

func TestTheBestFitTakesTheRightInputs(t *testing.T) {
	gains := table("Radio|Antenna gain (dBi)", "BLE|1.5", "WLAN|3.2", "LoRa|2.1")
	for _, c := range []struct {
		name, text, printed string
		role                m.Role
		inputs              string
		// farthest is the place of the farthest input.
		farthest ws.Place
		value    float64
	}{
		{"in the row", table(byEIRP, "BLE|12.6|20|0.0025", "WLAN|316|25|0.0402"), "0.0402", m.Density, "316 25", ws.InRow, 0.040234},
		{"in another unit", table("Mode|Power (dBm)|Power (mW)", "BLE|4|2.51", "WLAN|17|50.12"), "50.12", m.Power, "17", ws.InRow, 50.119},
		{"in the heading", table("Mode|EIRP (mW)|Power density at 25 cm (mW/cm²)", "WLAN|316|0.0402"), "0.0402", m.Density, "316 25", ws.InHeading, 0.040234},
		{"in the passage", "EIRP: 316 mW\nDistance: 25 cm\nPower density: 0.0402 mW/cm²", "0.0402", m.Density, "316 25", ws.InPassage, 0.040234},
		{"in another table, by radio", gains + table("Radio|Power (dBm)|EIRP (dBm)", "WLAN|17.4|20.6", "BLE|4.3|5.8"), "20.6", m.EIRP, "17.4 3.2", ws.InOtherTable, 114.815},
		{"by an unprinted EIRP", table(byGain, "WLAN|22|3|25|0.0403"), "0.0403", m.Density, "22 3 25", ws.InRow, 0.040263},
		{"at the usual distance", table("Mode|EIRP (mW)|Power density (mW/cm²)", "WLAN|316|0.0629"), "0.0629", m.Density, "316 (200)", ws.Implied, 0.062866},
		{"at the top of the named band", table("Mode|Power (mW)|Distance (mm)|Exclusion value", "BLE|6.31|10|0.9937"), "0.9937", m.ExclusionValue, "6.31 10 (2480)", ws.InBandName, 0.99370},
		{"a sum along a row", table("Position|WLAN SAR (W/kg)|LTE SAR (W/kg)|Sum SAR (W/kg)", "Front|0.412|0.733|1.145"), "1.145", m.Sum, "0.412 0.733", ws.InRow, 1.145},
		{"a sum of a column", table("Radio|MPE ratio", "BLE|0.013", "WLAN|0.241", "LoRa|0.118") + "Sum of ratios: 0.372", "0.372", m.Sum, "0.013 0.241 0.118", ws.InOtherTable, 0.372},
		{"a sum of each radio's worst", table("Radio|MPE ratio", "BLE|0.013", "802.11b|0.241", "802.11g|0.118") + "Sum of ratios: 0.254", "0.254", m.Sum, "0.013 0.241", ws.InOtherTable, 0.254},
		{"as the report writes it", "Result: 7.3 × 1.9 / 4.1 = 3.383", "3.383", m.Worked, "7.3 1.9 4.1", ws.InEquation, 3.38293},
	} {
		t.Run(c.name, func(t *testing.T) {
			var best *ws.Term
			_, offers := read(t, c.text).offers(c.printed, c.role, noFloor)
			for _, o := range offers {
				if o.Fit == ws.Exact && (best == nil || o.Term.Weight > best.Weight) {
					best = o.Term
				}
			}
			if best == nil {
				t.Fatalf("none of %d workings fits", len(offers))
			}
			var farthest ws.Place
			best.Leaves(func(leaf *ws.Term) { farthest = max(farthest, leaf.Link.Place) })
			if inputsOf(best) != c.inputs || farthest != c.farthest || math.Abs(best.Value/c.value-1) > 1e-4 {
				t.Errorf("got %g from %q in place %d, want %g from %q in place %d", best.Value, inputsOf(best), farthest, c.value, c.inputs, c.farthest)
			}
		})
	}
}

func TestSlips(t *testing.T) {
	for _, c := range []struct {
		want, text, printed string
		role                m.Role
		inputs              string
	}{
		// 316 mW at 25 cm gives 0.04023 mW/cm².
		{"distance-not-squared", table(byEIRP, "WLAN|316|25|1.006"), "1.006", m.Density, "316 25"},
		{"pi-left-out", table(byEIRP, "WLAN|316|25|0.1264"), "0.1264", m.Density, "316 25"},
		{"power-of-ten", table(byEIRP, "WLAN|316|25|0.4023"), "0.4023", m.Density, "316 25"},
		{"swapped-digits", table(byEIRP, "WLAN|316|25|0.04203"), "0.04203", m.Density, "316 25"},
		{"", table(byEIRP, "WLAN|316|25|0.05871"), "0.05871", m.Density, "316 25"},
		// 22 dBm and 3 dBi give 0.04026.
		{"gain-left-out", table(byGain, "WLAN|22|3|25|0.02018"), "0.02018", m.Density, "22 3 25"},
		{"dbi-as-numeric", table(byGain, "WLAN|22|3|25|0.06054"), "0.06054", m.Density, "22 3 25"},
		{"gain-subtracted", table(byGain, "WLAN|22|3|25|0.01011"), "0.01011", m.Density, "22 3 25"},
		// 25.12 mW is 14 dBm, and gives 3.92.
		{"dbm-as-mw", table(byExclusion, "WLAN|2437|25.12|10|2.19"), "2.19", m.ExclusionValue, "25.12 10 2437"},
		{"root-left-out", table(byExclusion, "WLAN|2437|25.12|10|6.12"), "6.12", m.ExclusionValue, "25.12 10 2437"},
		{"last-digit", table("Mode|Power (dBm)|Power (mW)", "BLE|3|1.99"), "1.99", m.Power, "3"},
		{"sign", table("Mode|Power (mW)|Power (dBm)", "BLE|0.437|3.6"), "3.6", m.Power, "0.437"},
		{"term-left-out", table("Radio|MPE ratio", "BLE|0.013", "WLAN|0.241", "LoRa|0.118") + "Sum of ratios: 0.359", "0.359", m.Sum, "0.013 0.241 0.118"},
	} {
		t.Run(c.want, func(t *testing.T) {
			s, offers := read(t, c.text).offers(c.printed, c.role, noFloor)
			i := slices.IndexFunc(offers, func(o propose.Offer) bool { return o.Fit.IsWrong() && inputsOf(o.Term) == c.inputs })
			if i < 0 {
				t.Fatalf("none of %d workings misses from %s", len(offers), c.inputs)
			}
			if slip := s.Slip(offers[i]); (slip == nil) != (c.want == "") || slip != nil && slip.ID != c.want {
				t.Errorf("got %+v for %s", slip, offers[i].Term.Formula(offers[i].Reading.Unit))
			}
		})
	}
}

func TestNoWorkingRestsOnItsOwnResult(t *testing.T) {
	r := read(t, table("Mode|Power (dBm)|Gain (dBi)|EIRP (dBm)", "WLAN|17.4|3.2|20.6")+table("Mode|EIRP (dBm)", "WLAN|20.60"))
	eirp, again := r.entry("20.6"), r.entry("20.60")
	takesAgain := func() bool {
		_, offers := r.offers("20.6", m.EIRP, noFloor)
		return slices.ContainsFunc(offers, func(o propose.Offer) bool { return o.Term.Entry == again })
	}
	settle := func(from *ws.Entry) {
		again.State, again.Reading = ws.Verified, again.Best()
		again.Settle(from.AsTerm())
	}
	if settle(r.entry("17.4")); !takesAgain() {
		t.Error("a later result from another source is not offered")
	}
	if settle(eirp); takesAgain() {
		t.Error("the EIRP is offered as a copy of its own copy")
	}
}

func TestAWrongInputIsAlsoOfferedAsItShouldHaveBeen(t *testing.T) {
	r := read(t, table("Mode|EIRP (dBm)|EIRP (mW)|Distance (cm)|Power density (mW/cm²)", "WLAN|25|361.2|30|0.0280"))
	wrong := r.entry("361.2")
	wrong.State, wrong.Reading, wrong.Suspect = ws.Mismatch, wrong.Best(), true
	wrong.Settle(r.entry("25").AsTerm())
	got := map[bool]float64{}
	for _, leaf := range r.For(r.entry("0.0280")).Printed(m.EIRP) {
		if leaf.Entry == wrong && leaf.Reading.Unit == m.Milliwatt {
			got[leaf.Link.Marks.Has(ws.Mended)] = math.Round(leaf.Value*10) / 10
		}
	}
	if got[false] != 361.2 || got[true] != 316.2 {
		t.Errorf("got %g mW as printed and %g mended, want 361.2 and 316.2", got[false], got[true])
	}
}

func TestTheFloorCutsTheSearch(t *testing.T) {
	r := read(t, table(byEIRP, "WLAN|316|25|0.0402"))
	// One step and two inputs in the row weigh -1.5.
	for floor, want := range map[evidence.Bits]bool{-1.5: true, -1.4: false} {
		if _, offers := r.offers("0.0402", m.Density, floor); (len(offers) > 0) != want {
			t.Errorf("from %g bits there are %d workings", floor, len(offers))
		}
	}
}

func TestASuppliedInputStandsInForTheUsualOne(t *testing.T) {
	r := read(t, table("Mode|EIRP (mW)|Power density (mW/cm²)", "WLAN|316|0.0402"))
	r.Supplied = map[m.Role]float64{m.Distance: 250}
	_, offers := r.offers("0.0402", m.Density, noFloor)
	from := func(inputs string) int {
		return slices.IndexFunc(offers, func(o propose.Offer) bool { return inputsOf(o.Term) == inputs })
	}
	if i := from("316 (250)"); i < 0 || offers[i].Fit != ws.Exact || !offers[i].Term.IsCorrected() || from("316 (200)") >= 0 {
		t.Errorf("want a fit at the supplied 25 cm and no working at 20 cm, got %+v", offers)
	}
}

func TestAKeptTermOutlastsLaterSearches(t *testing.T) {
	r := read(t, table(byEIRP, "BLE|12.6|20|0.0025", "WLAN|316|25|0.0402"))
	s, offers := r.offers("0.0025", m.Density, noFloor)
	kept := s.Keep(offers[0].Term)
	inputs, value := inputsOf(kept), kept.Value
	r.Recycle(r.entry("0.0402"))
	if r.offers("0.0402", m.Density, noFloor); inputsOf(kept) != inputs || kept.Value != value || inputs != "12.6 20" {
		t.Errorf("the term took %s for %g, and now takes %s for %g", inputs, value, inputsOf(kept), kept.Value)
	}
}
