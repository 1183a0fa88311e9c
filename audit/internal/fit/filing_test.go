package main

import (
	"os"
	"path/filepath"
	"testing"

	"rfaudit/internal/evidence"
)

func TestALabelledFilingGivesItsFactsAndItsDecoys(t *testing.T) {
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("../../../testdata/filing")); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"rule.txt": "Radio test report, FCC Part 15.247\n\nHorn antenna gain: 9.1 dBi\n",
		"filing.labels.tsv": "# document\texposure.pdf\texposure\n# document\twifi-report.pdf\tradio-report\n# document\trule.txt\tradio-report\n" +
			"exposure.pdf\t1\t14.0\twrong\tpower\twifi-report.pdf\t1\t16.21\n",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	examples := (&document{name: "exposure.pdf", filing: folder}).filingExamples(t.Context(), evidence.Priors())
	if len(examples) != 2 || !examples[0].Options[0].Right || examples[1].Options[0].Right {
		t.Errorf("want the measured power as a fact and the test antenna's gain as none, got %+v", examples)
	}
}
