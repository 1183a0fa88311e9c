package object

import (
	"bytes"
	"errors"
	"testing"

	"rfaudit/extract/internal/pdf/pdftest"
)

func TestTheCrossReferenceDecides(t *testing.T) {
	first := pdftest.Page("", "first", pdftest.Stream("", "second"))
	const toFirst, toSecond = "<</Contents 4 0 R>>", "<</Contents 5 0 R>>"
	stale := pdftest.WithStale(first, 4, pdftest.Stream("", "stale"))
	packed := pdftest.RevisePacked(first, 3, toSecond, false)
	for _, test := range []struct {
		reason string
		file   []byte
		want   string
	}{
		{"a revision", pdftest.Revise(first, 3, toSecond), "second"},
		{"a revision of a revision", pdftest.Revise(packed, 3, toFirst), "first"},
		{"a packed revision", packed, "second"},
		{"a hybrid revision", pdftest.RevisePacked(first, 3, toSecond, true), "second"},
		{"a stale object after the live one", stale, "first"},
		{"and a displaced header", append([]byte("junk\n"), stale...), "first"},
		{"and a wrong offset of another object", bytes.Replace(stale, []byte("0000000009"), []byte("0000000011"), 1), "first"},
		{"a stale object after a packed one", pdftest.WithStale(packed, 3, toFirst), "second"},
		{"a stale object stream", pdftest.WithStale(first, 8, pdftest.Stream("/Type/ObjStm/N 1/First 4", "3 0 "+toSecond)), "first"},
		{"a hybrid whose table is lost", bytes.ReplaceAll(pdftest.RevisePacked(first, 3, toSecond, true), []byte("\nxref"), nil), "second"},
		{"a stream that is never asked for is not inflated", bytes.Replace(pdftest.RevisePacked(first, 7, "1", false), []byte("First 4"), []byte("First 9"), 1), "first"},
	} {
		if got, err := firstContent(test.file, ample); got != test.want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", test.reason, got, err, test.want)
		}
	}
	if got, err := firstContent(pdftest.Revise(first, 4, ""), ample); !errors.Is(err, ErrMissing) {
		t.Errorf("a freed object gives %q, %v", got, err)
	}
}

func TestSectionsInACircleEnd(t *testing.T) {
	file := pdftest.Page("", "text")
	at := bytes.Fields(file[bytes.LastIndex(file, []byte("startxref")):])[1]
	file = bytes.Replace(file, []byte("/Root"), []byte("/Prev "+string(at)+"/Root"), 1)
	if got, err := firstContent(file, ample); got != "text" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}
