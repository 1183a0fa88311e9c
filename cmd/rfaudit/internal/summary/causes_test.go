package summary

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"
)

// The audit does not export its slips, so their IDs are taken from its source.
func TestEveryCauseIsWorded(t *testing.T) {
	files, err := filepath.Glob("../../../../audit/internal/*/*.go")
	if err != nil {
		t.Fatal(err)
	}
	slip := regexp.MustCompile(`Slip\{(?:ID: |\{)"([a-z0-9-]+)"|\t\{"([a-z0-9-]+)", "[^"]*", "[^"]*", func\(in `)
	found := 0
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range slip.FindAllStringSubmatch(string(source), -1) {
			if found++; causes[match[1]+match[2]] == "" {
				t.Errorf("%s: the cause %s has no wording", file, match[1]+match[2])
			}
		}
	}
	if found < 20 {
		t.Errorf("only %d slips were found", found)
	}
}
