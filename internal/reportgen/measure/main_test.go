package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/trial"
)

func TestScoreCountsValuesAndReports(t *testing.T) {
	fourValues := trial.Trial{Truth: reportgen.Report{Values: make([]reportgen.Value, 4)}}
	var s score
	s.add(attempt{fourValues, correctName, nil})
	s.add(attempt{fourValues, correctName, []trial.Failure{{Fault: trial.Unverified}, {Fault: trial.FalseAlarm}, {Fault: trial.FalseAlarm}}})
	s.add(attempt{fourValues, mistakeName, []trial.Failure{{Fault: trial.ExtraAlarm}}})
	got := strings.Join([]string{s.verified.String(), s.alarms.String(), s.caught.String(), s.alone.String(), s.honest.String()}, " ")
	if want := "87.5 50.0 100.0 0.0 -"; got != want {
		t.Errorf("verified, alarms, caught, alone and honest are %s, want %s", got, want)
	}
}

func TestForcedFormIsTheOnlyOneCounted(t *testing.T) {
	var out strings.Builder
	if err := run([]string{"-n", "3", "-form", "tab"}, &out); err != nil {
		t.Fatal(err)
	}
	if text := out.String(); strings.Count(text, "form:") != 1 || !strings.Contains(text, "form:tab") {
		t.Errorf("want one line for forms, got:\n%s", text)
	}
}

func TestOneSeedIsShownAndSaved(t *testing.T) {
	folder := t.TempDir()
	var out strings.Builder
	if err := run([]string{"-seed", "5", "-form", "markdown", "-out", folder}, &out); err != nil {
		t.Fatal(err)
	}
	saved, err := os.ReadFile(filepath.Join(folder, "5-correct.md"))
	if err != nil {
		t.Fatal(err)
	}
	if len(saved) == 0 || !strings.Contains(out.String(), string(saved)) {
		t.Errorf("the saved report is not the one shown:\n%s", out.String())
	}
}
