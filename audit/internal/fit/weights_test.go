package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"rfaudit/internal/evidence"
)

// This command links in every piece of evidence.
func TestTheWeightsFileNamesEveryPieceAndNoOther(t *testing.T) {
	text, err := os.ReadFile(filepath.Join("../../..", weightsPath))
	if err != nil {
		t.Fatal(err)
	}
	lines := map[string]int{}
	for line := range strings.Lines(string(text)) {
		if fields := strings.Fields(line); len(fields) > 0 && fields[0] != "#" {
			lines[fields[0]]++
		}
	}
	declared := map[string]bool{}
	for _, piece := range evidence.Declared() {
		if declared[piece.Name] {
			t.Errorf("%s is declared twice", piece.Name)
		}
		declared[piece.Name] = true
	}
	for name, count := range lines {
		if !declared[name] || count > 1 {
			t.Errorf("%s is not declared, or has two weights; run the fit", name)
		}
	}
	if missing := evidence.Unfitted(); len(missing) > 0 {
		t.Errorf("%v have no weight; run the fit", missing)
	}
}
