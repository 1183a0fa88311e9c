package check_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rfaudit/audit/internal/check"
	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// The columns of the test table.
const (
	level = iota
	power
	distance
	density
)

var columns = [...]m.Reading{
	level: {Role: m.EIRP, Unit: m.DBm}, power: {Role: m.EIRP, Unit: m.Milliwatt},
	distance: {Role: m.Distance, Unit: m.Centimetre}, density: {Role: m.Density, Unit: m.MilliwattPerCm2},
}

// sheet settles a table without weighing. In each row the power is worked from the level, and the density from
// the power and the distance. A wrong cell may name its slip, as in "0.6315:pi-left-out".
func sheet(t *testing.T, rows ...string) *ws.Sheet {
	t.Helper()
	c := &m.Content{Tables: []m.TableKind{m.OfDevice}, Records: make([]m.Record, len(rows))}
	var slips []string
	for record, row := range rows {
		for series, cell := range strings.Fields(row) {
			numeral, slip, _ := strings.Cut(cell, ":")
			value, err := strconv.ParseFloat(numeral, 64)
			if err != nil {
				t.Fatal(err)
			}
			_, decimals, _ := strings.Cut(numeral, ".")
			c.Records[record].Members, slips = append(c.Records[record].Members, m.Member{Quantity: len(c.Quantities)}), append(slips, slip)
			c.Quantities = append(c.Quantities, m.Quantity{
				Printed: numeral, Value: value, Low: value, Step: math.Pow10(-len(decimals)), Unit: columns[series].Unit,
				Readings: []m.Reading{columns[series]}, Subject: &m.Subject{}, Series: series, Record: record, Records: 1,
				Passage: m.Absent, Twin: m.Absent, Owner: m.Absent, Against: m.Absent, OperandOf: m.Absent,
			})
		}
	}
	s := ws.New(c)
	for id := range s.Entries {
		e := s.At(id)
		e.State, e.Reading = ws.Input, e.Readings[0]
		var working *ws.Term
		switch row := s.Row(e.Record); e.Series {
		case power:
			working = row[level].AsTerm()
		case density:
			working = &ws.Term{Relation: relation.For(m.Density)[0], Args: []*ws.Term{row[power].AsTerm(), row[distance].AsTerm()}}
			working.Value = working.Relation.Eval(working.Inputs())
		default:
			continue
		}
		if e.State, e.Fit = ws.Verified, e.Grade(e.Reading, working); e.Fit.IsWrong() {
			e.State = ws.Mismatch
		}
		if e.Settle(working); slips[id] != "" {
			e.Slip = &ws.Slip{ID: slips[id], Text: "it slipped"}
		}
	}
	return s
}

func wantFindings(t *testing.T, r *check.Result, want ...string) {
	t.Helper()
	var got []string
	for _, f := range r.Findings {
		text := fmt.Sprint(f.Severity, " ", f.Rule, " ", f.Entry.Printed)
		for _, e := range f.Also {
			text += ", also " + e.Printed
		}
		for _, e := range f.Inherited {
			text += ", hence " + e.Printed
		}
		got = append(got, text)
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

const right = "20 100.0 20 0.01989"

func TestFindingsOnValues(t *testing.T) {
	for _, c := range []struct {
		name       string
		rows, want []string
	}{
		{"all is right", []string{right, "23 199.5 20 0.03969"}, nil},
		{"one wrong result", []string{right, "23 199.5 20 0.05122"}, []string{"error power-density 0.05122"}},
		{"a column that is wrong in every row", []string{"20 100.0 20 0.03111", "23 199.5 20 0.05122", "26 398.1 20 0.09333"},
			[]string{"error power-density 0.03111, also 0.05122, also 0.09333"}},
		{"one slip in two rows", []string{right, "23 199.5 20 0.1247:pi-left-out", "26 398.1 20 0.2488:pi-left-out"},
			[]string{"error power-density 0.1247, also 0.2488"}},
		{"two slips", []string{right, "23 199.5 20 0.1247:pi-left-out", "26 398.1 20 0.3168:four-left-out"},
			[]string{"error power-density 0.1247", "error power-density 0.3168"}},
		{"two slips of the pen", []string{right, "23 199.5 20 0.03699:swapped-digits", "26 398.1 20 0.09720:swapped-digits"},
			[]string{"error power-density 0.03699", "error power-density 0.09720"}},
		{"a mistake is inherited", []string{right, "23 251.2 20 0.04997"}, []string{"error power-conversion 251.2, hence 0.04997"}},
		{"but not where it makes no difference", []string{right, "23 210.0 20 0.04"}, []string{"error power-conversion 210.0"}},
		{"a mistake on top of another", []string{right, "23 251.2 20 0.08111"}, []string{"error power-conversion 251.2", "error power-density 0.08111"}},
		{"cut off", []string{right, "3 1.99 20 0.0004"}, []string{"warning last-digit 1.99"}},
		{"rounded twice", []string{right, "2 1.59 20 0.0003"}, []string{"note early-rounding 1.59"}},
	} {
		t.Run(c.name, func(t *testing.T) { wantFindings(t, check.Run(sheet(t, c.rows...)), c.want...) })
	}
}

func TestAFindingShowsItsWorking(t *testing.T) {
	r := check.Run(sheet(t, right, "23 199.5 20 0.1247:pi-left-out", "26 398.1 20 0.2488:pi-left-out"))
	if len(r.Findings) != 1 {
		t.Fatalf("got %d findings", len(r.Findings))
	}
	f := r.Findings[0]
	got := []string{f.Message, f.Working, f.Cause, fmt.Sprintf("%.5f", f.Recomputed)}
	want := []string{"power density is 0.1247 mW/cm², but its inputs give 0.0397 mW/cm²", "199.5 mW / (4π × (20 cm)²) = 0.0397 mW/cm²", "pi-left-out", "0.03969"}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
	if later := r.On(r.Row(2)[density]); !slices.Equal(later, r.Findings) {
		t.Errorf("the later row has the findings %v, want that of its column", later)
	}
}

func TestOutcomes(t *testing.T) {
	s := sheet(t, right, "23 251.2 20 0.04997", "26 398.1 20 0.09333")
	s.Row(2)[density].State = ws.Unchecked
	r := check.Run(s)
	for _, c := range []struct {
		row, column int
		state       ws.State
		value       float64
		reason      string
		behind      int
	}{
		{0, density, ws.Verified, 0.019894, "", 0},
		{1, power, ws.Mismatch, 199.53, "", 1},
		{1, density, ws.Mismatch, 0.039694, "earlier wrong value", 1},
		{2, density, ws.Unchecked, 0.079200, "likeliest working gives 0.07920 mW/cm²", 0},
	} {
		e := s.Row(c.row)[c.column]
		got, ok := r.Outcome(e)
		if !ok || got.State != c.state || math.Abs(got.Value/c.value-1) > 1e-4 || !strings.Contains(got.Reason, c.reason) || len(r.Behind(e)) != c.behind {
			t.Errorf("%s: got %+v with %d mistakes behind it, want %+v", e.Printed, got, len(r.Behind(e)), c)
		}
	}
	if got, ok := r.Outcome(s.Row(0)[level]); ok {
		t.Errorf("an input has the outcome %+v", got)
	}
}

func TestFindingsOnLabelsAndInputs(t *testing.T) {
	const other = "23 199.5 20 0.03969"
	for _, c := range []struct {
		want   string
		change func(s *ws.Sheet, first, second []*ws.Entry)
	}{
		{"warning unit-label 100.0, also 199.5", func(_ *ws.Sheet, first, second []*ws.Entry) {
			first[power].Unit, second[power].Unit = m.Watt, m.Watt
		}},
		{"error impossible-input 199.5", func(_ *ws.Sheet, _, second []*ws.Entry) { second[power].Hints = m.Negative }},
		{"note unstated-input 0.01989", func(_ *ws.Sheet, first, second []*ws.Entry) {
			assumed := &ws.Term{Value: 200, Reading: columns[distance], Link: ws.Link{Place: ws.Implied}}
			first[density].Working.Args[1], second[density].Working.Args[1] = assumed, assumed
		}},
	} {
		s := sheet(t, right, other)
		c.change(s, s.Row(0), s.Row(1))
		wantFindings(t, check.Run(s), c.want)
	}
}

func TestEachContradictionHasItsRule(t *testing.T) {
	for kind, want := range map[ws.ContradictionKind]string{
		ws.BelowMeasured: "error tune-up-below-measured 20",
		ws.BelowDeclared: "warning wrong-power 20",
		ws.BelowTarget:   "error tune-up-sum 20",
		ws.BelowRequired: "warning wrong-power 20",
		ws.OtherGain:     "warning inputs-disagree 20",
	} {
		s := sheet(t, "20", "23")
		s.Contradictions = []ws.Contradiction{{Kind: kind, Stated: s.At(0), Other: s.At(1), Value: 100, OtherValue: 199.53}}
		r := check.Run(s)
		wantFindings(t, r, want)
		for _, f := range r.Findings {
			if !slices.Equal(f.Conflicts, []*ws.Entry{s.At(1)}) || !strings.Contains(f.Message, "20 dBm") || !strings.Contains(f.Message, "23") {
				t.Errorf("%s does not name both numbers: %s", f.Rule, f.Message)
			}
		}
	}
}

func TestASumThatLeavesOutARadio(t *testing.T) {
	s := sheet(t, "11", "12", "13", "23")
	for i, kinds := range []m.Radio{m.WiFi, m.Bluetooth, m.Cellular} {
		s.At(i).Radio.Kinds = kinds
		s.Transmitters = append(s.Transmitters, ws.Transmitter{Site: s.At(i), Frequency: ws.Given{Supplied: true}})
	}
	s.Combinations = []ws.Combination{{Site: s.At(3), Members: []int{0, 1}}}
	wantFindings(t, check.Run(s))
	s.Combinations = append(s.Combinations, ws.Combination{Members: []int{0, 1, 2}})
	wantFindings(t, check.Run(s), "warning missing-source 23")
}
