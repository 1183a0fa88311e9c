package main

import (
	"bytes"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/extract"
)

// The bytes depend on Go's compressor, which may change, so the two are compared as they are read.
func TestTheSampleIsCurrent(t *testing.T) {
	var fresh bytes.Buffer
	if err := writeReport(&fresh); err != nil {
		t.Fatal(err)
	}
	kept, err := os.ReadFile("../../../testdata/sample.pdf")
	if err != nil {
		t.Fatal(err)
	}
	read := func(data []byte) *extract.Document {
		d, err := extract.Read(t.Context(), data, extract.Options{})
		if err != nil {
			t.Fatal(err)
		}
		return d
	}
	if diff := cmp.Diff(read(kept).Blocks, read(fresh.Bytes()).Blocks); diff != "" {
		t.Errorf("run \"go run ./internal/tools/sample testdata/sample.pdf\":\n%s", diff)
	}
}
