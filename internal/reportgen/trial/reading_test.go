package trial_test

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/trial"
)

var seeds = flag.Uint64("seeds", 100, "how many reports the properties of a reading are tried on")

// overSeeds bounds the share of seeds for which a property lists something.
// "measure -seed" shows their reports, padded or not as the seed has it.
func overSeeds(t *testing.T, mostBroken float64, property func(reportgen.Spec) []string) {
	t.Helper()
	var broken []string
	for seed := range *seeds {
		if wrong := property(reportgen.Random(seed + 1)); len(wrong) > 0 {
			broken = append(broken, fmt.Sprintf("seed %d: %s", seed+1, wrong[0]))
		}
	}
	t.Logf("%d of %d reports break the property:\n%s", len(broken), *seeds, strings.Join(broken, "\n"))
	if float64(len(broken)) > mostBroken*float64(*seeds) {
		t.Fail()
	}
}

// audited takes the correct report where there is no room for the flaw.
func audited(t *testing.T, spec reportgen.Spec, flaw reportgen.Flaw) trial.Trial {
	t.Helper()
	spec.Flaw = flaw
	tr, err := trial.Run(t.Context(), spec)
	if errors.Is(err, reportgen.ErrNoRoom) {
		return audited(t, spec, reportgen.Correct)
	}
	if err != nil || tr.Audit.Status == audit.Unreadable {
		t.Fatalf("seed %d: %v %s", spec.FlawSeed, err, tr.Audit.Error)
	}
	return tr
}

func anyFlaw(spec reportgen.Spec) reportgen.Flaw {
	return []reportgen.Flaw{reportgen.Correct, reportgen.OneMistake, reportgen.HiddenInput}[spec.FlawSeed%3]
}

func TestOneWrongNumberChangesTheReadingOfNoOther(t *testing.T) {
	overSeeds(t, 0.08, func(spec reportgen.Spec) []string {
		if wrong := audited(t, spec, reportgen.OneMistake); wrong.Truth.Mistake != nil {
			return wrong.Reread(audited(t, spec, reportgen.Correct))
		}
		return nil
	})
}

func TestPaddingChangesNoFinding(t *testing.T) {
	overSeeds(t, 0.1, func(spec reportgen.Spec) []string {
		spec.Style.Padding = false
		bare := audited(t, spec, anyFlaw(spec)).Findings()
		spec.Style.Padding = true
		if padded := audited(t, spec, anyFlaw(spec)).Findings(); !slices.Equal(bare, padded) {
			return []string{fmt.Sprintf("%s: %q without padding, and %q with it", anyFlaw(spec), bare, padded)}
		}
		return nil
	})
}

func TestNoValueRestsOnItself(t *testing.T) {
	overSeeds(t, 0, func(spec reportgen.Spec) []string { return audited(t, spec, anyFlaw(spec)).Circular() })
}

func TestNoValueIsVerifiedFromWhatFollowsFromIt(t *testing.T) {
	overSeeds(t, 0.1, func(spec reportgen.Spec) []string { return audited(t, spec, anyFlaw(spec)).Backwards() })
}

func TestEachVerdictIsThatOfItsInputs(t *testing.T) {
	compared := 0
	overSeeds(t, 0, func(spec reportgen.Spec) []string {
		tr := audited(t, spec, anyFlaw(spec))
		if slices.ContainsFunc(tr.Audit.Transmitters, func(t audit.Transmitter) bool { return len(t.Inputs) > 0 }) {
			compared++
		}
		return tr.UnlikeCalc()
	})
	if compared < int(*seeds)/2 {
		t.Errorf("only %d reports have a transmitter with inputs", compared)
	}
}

func TestACircleIsNoticed(t *testing.T) {
	from := func(line, input int) audit.Check {
		return audit.Check{Status: audit.Verified, Location: extract.Location{Line: line}, Inputs: []audit.Value{{Location: extract.Location{Line: input}}}}
	}
	tr := trial.Trial{Audit: audit.Report{Checks: []audit.Check{from(1, 2), from(2, 3), from(3, 1), from(4, 1)}}}
	if got := tr.Circular(); len(got) != 3 {
		t.Errorf("got %q", got)
	}
}
