package verdict_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/check"
	"rfaudit/audit/internal/verdict"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// inProse returns a number that stands in no table.
func inProse(value float64, role m.Role, unit m.Unit) *ws.Entry {
	q := &m.Quantity{Value: value, Low: value, Step: 0.001, Subject: &m.Subject{}, Table: m.Absent, Record: m.Absent, OperandOf: m.Absent}
	return &ws.Entry{Quantity: q, State: ws.Input, Reading: m.Reading{Role: role, Unit: unit}}
}

// atOneMilliwattPerCm2 is the EIRP that gives 1 mW/cm² at 20 cm: 4π × 400 mW.
const atOneMilliwattPerCm2 = 5026.548

// mobile returns a transmitter with a density at 20 cm. Its report prints a tiny one, which must play no part.
func mobile(kinds m.Radio, mhz, density float64) ws.Transmitter {
	site := inProse(0.001, m.Density, m.MilliwattPerCm2)
	site.Radio.Kinds = kinds
	return ws.Transmitter{
		Name: kinds.String(), Method: rules.FCCMPE, Site: site,
		Power: ws.Given{Value: density * atOneMilliwattPerCm2}, Frequency: ws.Given{Value: mhz}, Distance: ws.Given{Value: 200},
	}
}

func field(method rules.Method, mhz, value float64, role m.Role, unit m.Unit) ws.Transmitter {
	return ws.Transmitter{Name: role.String(), Method: method, Site: inProse(value, role, unit), Measured: ws.Given{Value: value}, Frequency: ws.Given{Value: mhz}}
}

// claimingAPass returns a report that has no findings so far.
func claimingAPass(transmitters ...ws.Transmitter) *check.Result {
	r := check.Run(&ws.Sheet{Content: &m.Content{Claims: []m.Claim{{Passes: true}}}})
	r.Transmitters = transmitters
	return r
}

// wantVerdict compares the listed assessments, and then whether the conclusion "stands", is "in doubt" or is "overturned".
func wantVerdict(t *testing.T, r *check.Result, want ...string) {
	t.Helper()
	o := verdict.Run(r)
	var got []string
	for _, a := range o.Listed {
		got = append(got, a.Comparison()+map[bool]string{false: "?"}[a.Certain])
	}
	switch {
	case o.Overturned:
		got = append(got, "overturned")
	case len(o.Doubts) > 0:
		got = append(got, "in doubt")
	default:
		got = append(got, "stands")
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
	if slices.ContainsFunc(r.Findings, func(f *check.Finding) bool { return f.ChangesVerdict }) != o.Overturned {
		t.Errorf("a finding must change the verdict if, and only if, it is overturned")
	}
}

func TestOneTransmitter(t *testing.T) {
	const under, over = "0.5 mW/cm² ≤ 1 mW/cm²", "2 mW/cm² > 1 mW/cm²"
	for _, c := range []struct {
		name             string
		density          float64
		change           func(*ws.Transmitter)
		listed, standing string
	}{
		{"under its limit", 0.5, func(*ws.Transmitter) {}, under, "stands"},
		{"over its limit", 2, func(*ws.Transmitter) {}, over, "overturned"},
		{"with gain", 0.5, func(t *ws.Transmitter) { t.Gain.Value = 4 }, over, "overturned"},
		{"with a duty cycle", 2, func(t *ws.Transmitter) { t.Duty.Value = 0.25 }, under, "stands"},
		{"for workers", 2, func(t *ws.Transmitter) { t.Tier = rules.Occupational }, "2 mW/cm² ≤ 5 mW/cm²", "stands"},
		{"at the strict end of its band", 0.55, func(t *ws.Transmitter) { t.Frequency = ws.Given{Low: 750, Value: 900} }, "0.55 mW/cm² > 0.5 mW/cm²", "overturned"},
		{"whatever limit is printed", 0.8, func(t *ws.Transmitter) {
			t.Frequency.Value, t.Site.Value, t.Limit = 900, 0.8, inProse(1, m.DensityLimit, m.MilliwattPerCm2)
		}, "0.8 mW/cm² > 0.6 mW/cm²", "overturned"},
		{"under with either gain", 0.5, func(t *ws.Transmitter) { t.Gain = ws.Given{Value: 1, Others: []float64{1.5}} }, under, "stands"},
		{"under with only one gain", 0.5, func(t *ws.Transmitter) { t.Gain = ws.Given{Value: 1, Others: []float64{4}} }, under + "?", "in doubt"},
		{"over at only one distance", 2, func(t *ws.Transmitter) { t.Distance.Others = []float64{400} }, over + "?", "in doubt"},
		{"over with a power that may be another's", 2, func(t *ws.Transmitter) { t.Power.Doubtful = true }, over + "?", "in doubt"},
		{"over by a method that may not be meant", 2, func(t *ws.Transmitter) { t.Doubtful = true }, over + "?", "in doubt"},
		{"under, while the report's own figures are far over", 0.5, func(t *ws.Transmitter) {
			t.Site.Value, t.Limit = 3, inProse(1, m.DensityLimit, m.MilliwattPerCm2)
		}, under + "?", "in doubt"},
	} {
		t.Run(c.name, func(t *testing.T) {
			tx := mobile(m.WiFi, 2450, c.density)
			c.change(&tx)
			wantVerdict(t, claimingAPass(tx), c.listed, c.standing)
		})
	}
}

func TestTheWorstRowOfARadioIsListed(t *testing.T) {
	r := claimingAPass(mobile(m.WiFi, 2412, 0.2), mobile(m.WiFi, 2437, 0.4), mobile(m.Bluetooth, 2480, 0.1), mobile(m.WiFi, 2462, 0.3))
	wantVerdict(t, r, "0.4 mW/cm² ≤ 1 mW/cm²", "0.1 mW/cm² ≤ 1 mW/cm²", "stands")
}

func TestSourcesOnTheAirTogether(t *testing.T) {
	doubtful := mobile(m.SubGHz, 900, 0.45)
	doubtful.Power.Doubtful = true
	for _, c := range []struct {
		name          string
		other         ws.Transmitter
		sum, standing string
	}{
		{"0.5 / 1 + 0.15 / 0.6", mobile(m.SubGHz, 900, 0.15), "0.75 ≤ 1", "stands"},
		{"ratios are added, not densities", mobile(m.SubGHz, 900, 0.45), "1.25 > 1", "overturned"},
		{"a term in doubt", doubtful, "1.25 > 1?", "in doubt"},
	} {
		for _, site := range []*ws.Entry{nil, inProse(0.002, m.Sum, m.None)} {
			t.Run(fmt.Sprint(c.name, ", worked by the report: ", site != nil), func(t *testing.T) {
				r := claimingAPass(mobile(m.WiFi, 2450, 0.5), c.other)
				r.Combinations = []ws.Combination{{Members: []int{0, 1}, Site: site}}
				other := fmt.Sprintf("%.2f mW/cm² ≤ 0.6 mW/cm²", c.other.Power.Value/atOneMilliwattPerCm2)
				wantVerdict(t, r, "0.5 mW/cm² ≤ 1 mW/cm²", other, c.sum, c.standing)
			})
		}
	}
}

func TestAnUnworkedSumTakesTheWorstOfEachRadio(t *testing.T) {
	r := claimingAPass(mobile(m.WiFi, 2412, 0.5), mobile(m.WiFi, 2437, 0.6), mobile(m.Bluetooth, 2480, 0.1))
	r.Combinations = []ws.Combination{{Members: []int{0, 1, 2}}}
	wantVerdict(t, r, "0.6 mW/cm² ≤ 1 mW/cm²", "0.1 mW/cm² ≤ 1 mW/cm²", "0.7 ≤ 1", "stands")
}

func TestFieldsAddByTheirSquares(t *testing.T) {
	a, b := field(rules.EUField, 2450, 36.6, m.EField, m.VoltPerM), field(rules.EUField, 5500, 42.7, m.EField, m.VoltPerM)
	b.Name = "another"
	r := claimingAPass(a, b)
	r.Combinations = []ws.Combination{{Members: []int{0, 1}, Site: inProse(0.85, m.Sum, m.None)}}
	wantVerdict(t, r, "36.6 V/m ≤ 61 V/m", "42.7 V/m ≤ 61 V/m", "0.85 ≤ 1", "stands") // 0.6² + 0.7²
}

func TestAChargerNeedsItsMagneticField(t *testing.T) {
	electric := field(rules.FCCCharger, 0.15, 2.4, m.EField, m.VoltPerM)
	magnetic := func(value float64) ws.Transmitter { return field(rules.FCCCharger, 0.15, value, m.HField, m.AmpPerM) }
	wantVerdict(t, claimingAPass(electric), "2.4 V/m ≤ 307 V/m", "in doubt")
	wantVerdict(t, claimingAPass(electric, magnetic(0.3)), "2.4 V/m ≤ 307 V/m", "0.3 A/m ≤ 0.815 A/m", "stands")
	wantVerdict(t, claimingAPass(electric, magnetic(0.9)), "2.4 V/m ≤ 307 V/m", "0.9 A/m > 0.815 A/m", "overturned")
}

func TestAMistakeIsToldWhatFollowsFromIt(t *testing.T) {
	for density, want := range map[float64]string{0.5: "the conclusion stands", 2: "the conclusion does not stand"} {
		tx := mobile(m.WiFi, 2450, density)
		r := claimingAPass(tx)
		f := r.Report(&check.Finding{Rule: catalog.PowerDensity, Severity: catalog.Error, Entry: tx.Site})
		if verdict.Run(r); len(r.Findings) != 1 || !strings.HasPrefix(f.VerdictText, want) || f.ChangesVerdict != (density > 1) {
			t.Errorf("at %g mW/cm²: got %d findings, the first with %q", density, len(r.Findings), f.VerdictText)
		}
	}
}

func TestAFailureThatTheReportOwnsIsNoFinding(t *testing.T) {
	tx := mobile(m.WiFi, 2450, 2)
	tx.Site.Value, tx.Limit = 2, inProse(1, m.DensityLimit, m.MilliwattPerCm2)
	r := claimingAPass(tx)
	r.Claims[0].Passes = false
	wantVerdict(t, r, "2 mW/cm² > 1 mW/cm²", "stands")
}

func TestAMethodOutsideItsRangeGivesWayToAnother(t *testing.T) {
	tx := mobile(m.WiFi, 2450, 0.5)
	tx.Method, tx.Site, tx.Distance.Value = rules.FCCPth, inProse(tx.Power.Value, m.Power, m.Milliwatt), 500 // Pth ends at 40 cm
	r := claimingAPass(tx)
	wantVerdict(t, r, "0.08 mW/cm² ≤ 1 mW/cm²", "stands")
	if len(r.Findings) != 1 || r.Findings[0].Rule != catalog.MethodRange {
		t.Errorf("got %+v, want one finding on the method's range", r.Findings)
	}
}
