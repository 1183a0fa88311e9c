package corpus

import (
	"os"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"rfaudit/extract"
)

func readDocument(t *testing.T, data []byte) *extract.Document {
	t.Helper()
	document, err := extract.Read(t.Context(), data, extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return document
}

func isolated(limits extract.Limits) *guard {
	g := &guard{reading: extract.Options{Limits: limits}}
	g.isolated.Store(true)
	return g
}

func TestAWorkerGivesTheSameReport(t *testing.T) {
	sample, err := os.ReadFile("../testdata/sample.pdf")
	if err != nil {
		t.Fatal(err)
	}
	for _, data := range [][]byte{sample, []byte("SAR test exclusion\n\n(2 mW / 5 mm) × √2.48 GHz = 0.00 ≤ 3.0")} {
		document := readDocument(t, data)
		want := new(guard).audit(t.Context(), document)
		got := isolated(extract.Limits{}).audit(t.Context(), document)
		if diff := cmp.Diff(want, got, cmpopts.IgnoreTypes(extract.Span{}), cmpopts.EquateEmpty()); diff != "" || len(got.Checks) == 0 {
			t.Error(got.Error, diff)
		}
	}
}

func TestWhatStopsAnAuditBecomesItsCause(t *testing.T) {
	long := readDocument(t, []byte(strings.Repeat("(2 mW / 5 mm) × √2.48 GHz = 0.63 ≤ 3.0\n\n", 100)))
	for _, c := range []struct {
		guard    *guard
		document *extract.Document
		want     string
	}{
		{new(guard), nil, "crashed on this file"},
		{&guard{reading: extract.Options{Limits: extract.Limits{Memory: 1024}}}, long, "the audit needs more than the memory limit of 1.0 KiB"},
		{isolated(extract.Limits{Stall: time.Nanosecond}), long, "limit of 1ns (--max-stall)"},
		{isolated(extract.Limits{Memory: 1024}), long, "memory limit of 1.0 KiB (--max-memory)"},
	} {
		runtime.GC() // or what earlier tests have left would pass for room
		if got := c.guard.audit(t.Context(), c.document).Error; !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
