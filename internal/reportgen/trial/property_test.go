package trial_test

import (
	"errors"
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/render"
	"rfaudit/internal/reportgen/trial"
)

// TestMain makes the default run short and repeatable. For a long one on fresh reports:
//
//	go test ./internal/reportgen/trial -rapid.checks=5000 -rapid.seed=0
func TestMain(m *testing.M) {
	for name, value := range map[string]string{
		"rapid.seed": "1", "rapid.checks": "40", "rapid.shrinktime": "2s", "rapid.nofailfile": "true",
	} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// styles draws each feature by itself, so that a failure shrinks to the features that cause it.
func styles() *rapid.Generator[reportgen.Style] {
	return rapid.Custom(func(t *rapid.T) reportgen.Style {
		s := reportgen.RandomStyle(rapid.Uint64().Draw(t, "seed"))
		s.Form = rapid.SampledFrom(render.Forms()).Draw(t, "form")
		s.Layout = rapid.SampledFrom(reportgen.Layouts()).Draw(t, "layout")
		s.HeaderLevels = rapid.IntRange(1, 3).Draw(t, "header levels")
		for _, feature := range []*bool{
			&s.Merged, &s.Paired, &s.Shuffled, &s.Typos, &s.BrokenWords, &s.BareUnit,
			&s.UnitsInCells, &s.DecimalComma, &s.Scientific, &s.Clutter, &s.Quotes,
		} {
			*feature = rapid.IntRange(0, 3).Draw(t, "keep") > 0 && *feature
		}
		return s
	})
}

func drawSpec(t *rapid.T, flaw reportgen.Flaw) reportgen.Spec {
	spec := reportgen.Random(rapid.Uint64().Draw(t, "seed"))
	spec.Style, spec.Flaw = styles().Draw(t, "style"), flaw
	return spec
}

func run(t *rapid.T, spec reportgen.Spec) trial.Trial {
	tr, err := trial.Run(t.Context(), spec)
	if errors.Is(err, reportgen.ErrNoRoom) {
		t.Skip(err)
	}
	if err != nil {
		t.Fatal(err)
	}
	if ending := spec.Style.Form.Extension(); ending != ".pdf" && ending != ".docx" {
		t.Logf("the report:\n%s", tr.Truth.Data)
	}
	return tr
}

// neverFails checks that reports with a flaw are readable and meet with none of the faults.
func neverFails(t *testing.T, flaw reportgen.Flaw, faults ...trial.Fault) {
	t.Helper()
	rapid.Check(t, func(t *rapid.T) {
		var found []string
		for _, f := range run(t, drawSpec(t, flaw)).Failures() {
			if f.Fault == trial.Unreadable || slices.Contains(faults, f.Fault) {
				found = append(found, f.String())
			}
		}
		if len(found) > 0 {
			t.Fatal(strings.Join(found, "\n"))
		}
	})
}

func TestCorrectReportRaisesNoAlarm(t *testing.T) {
	neverFails(t, reportgen.Correct, trial.FalseAlarm)
}

func TestOneMistakeGivesOneFindingAtItsPlace(t *testing.T) {
	neverFails(t, reportgen.OneMistake, trial.Missed, trial.ExtraAlarm)
}

func TestHiddenInputIsNeverClean(t *testing.T) {
	neverFails(t, reportgen.HiddenInput, trial.CalledClean)
}

func TestRestylingKeepsTheFindings(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		spec := drawSpec(t, rapid.SampledFrom([]reportgen.Flaw{reportgen.OneMistake, reportgen.Correct}).Draw(t, "flaw"))
		before := run(t, spec).Findings()
		spec.Style = styles().Draw(t, "other style")
		if after := run(t, spec).Findings(); !slices.Equal(before, after) {
			t.Fatalf("findings in one style: %q\nand in the other: %q", before, after)
		}
	})
}
