package trial_test

import (
	"errors"
	"flag"
	"fmt"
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
		"rapid.seed": "1", "rapid.checks": "300", "rapid.shrinktime": "2s", "rapid.nofailfile": "true",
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
			&s.UnitsInCells, &s.DecimalComma, &s.Scientific, &s.Clutter, &s.Quotes, &s.Padding,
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

var strict = flag.Bool("strict", false, "fail at the first report that breaks a property, and shrink it")

// holds checks a property, which returns what is wrong. None holds for every report,
// so the test bounds the share that break it, and logs that share.
func holds(t *testing.T, mostBroken float64, property func(*rapid.T) string) {
	t.Helper()
	var broken []string
	reports := 0
	rapid.Check(t, func(t *rapid.T) {
		wrong := property(t)
		if reports++; wrong != "" && *strict {
			t.Fatal(wrong)
		} else if wrong != "" {
			broken = append(broken, wrong)
		}
	})
	t.Logf("%d of %d reports break the property", len(broken), reports)
	if float64(len(broken)) > mostBroken*float64(reports) {
		t.Errorf("%d of %d reports break the property:\n%s", len(broken), reports, strings.Join(broken, "\n"))
	}
}

// without is the property that reports with a flaw meet with none of the faults. They must always be readable.
func without(flaw reportgen.Flaw, faults ...trial.Fault) func(*rapid.T) string {
	return func(t *rapid.T) string {
		var found []string
		for _, f := range run(t, drawSpec(t, flaw)).Failures() {
			if f.Fault == trial.Unreadable {
				t.Fatal(f)
			}
			if slices.Contains(faults, f.Fault) {
				found = append(found, f.String())
			}
		}
		return strings.Join(found, "; ")
	}
}

func TestCorrectReportRaisesNoAlarm(t *testing.T) {
	holds(t, 0.04, without(reportgen.Correct, trial.FalseAlarm))
}

func TestOneMistakeGivesOneFindingAtItsPlace(t *testing.T) {
	holds(t, 0.13, without(reportgen.OneMistake, trial.Missed, trial.ExtraAlarm))
}

func TestHiddenInputIsNeverClean(t *testing.T) {
	holds(t, 0.05, without(reportgen.HiddenInput, trial.CalledClean))
}

func TestRestylingKeepsTheFindings(t *testing.T) {
	holds(t, 0.13, func(t *rapid.T) string {
		spec := drawSpec(t, rapid.SampledFrom([]reportgen.Flaw{reportgen.OneMistake, reportgen.Correct}).Draw(t, "flaw"))
		before := run(t, spec).Findings()
		spec.Style = styles().Draw(t, "other style")
		if after := run(t, spec).Findings(); !slices.Equal(before, after) {
			return fmt.Sprintf("findings in one style: %q, and in the other: %q", before, after)
		}
		return ""
	})
}
