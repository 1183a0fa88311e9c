package object

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"rfaudit/extract/internal/pdf/pdftest"
)

var ample = Allowance{Inflated: 1 << 20, Steps: 1 << 20}

func firstContent(data []byte, allowance Allowance) (content string, err error) {
	defer Recover(&err)
	f, err := Open(data, "", allowance)
	if err != nil {
		return "", err
	}
	pages, err := f.Pages(10)
	if err != nil {
		return "", err
	}
	stream, err := f.AppendStream(nil, pages[0].Dict.Key("Contents"))
	return string(stream), err
}

func TestOpenFindsTheLiveObjects(t *testing.T) {
	old := string(pdftest.Page("", "old"))
	update := func(objects string) string { return old + objects + "\ntrailer<</Root 1 0 R>>\nstartxref\n0\n%%EOF" }
	newPage := "3 0 <</Contents 9 0 R>>"
	packed := "8 0 obj" + pdftest.Deflated("/Type/ObjStm/N 1/First 4", newPage) + "endobj 9 0 obj" + pdftest.Stream("", "new") + "endobj\n"
	for _, test := range []struct{ reason, file, want string }{
		{"a plain file", old, "old"},
		{"bytes before the header shift every offset", "HTTP/1.1 200 OK\r\n\r\n" + old, "old"},
		{"PDF 2.0, and bytes after the end", strings.Replace(old, "1.7", "2.0", 1) + strings.Repeat("\x00", 500), "old"},
		{"a wrong length", strings.Replace(old, "/Length 3", "/Length 300", 1), "old\n"},
		{"an update replaces an object", update("4 0 obj" + pdftest.Stream("", "new") + "endobj"), "new"},
		{"an update in an object stream", update(packed), "new"},
		{"an update of a packed object", update(packed + "3 0 obj<</Contents 4 0 R>>endobj"), "old"},
		{"a length in another object", update("4 0 obj<</Length 9 0 R>>stream\r\nnew\r\nendstream endobj 9 0 obj 3 endobj"), "new"},
		{"objects within a stream are data", update("9 0 obj" + pdftest.Stream("", "endstream 4 0 obj null endobj") + "endobj"), "old"},
		{"an attached PDF is data", update("9 0 obj<</Length 10 0 R>>stream\n" + string(pdftest.Pages("a", "b")) + "endstream endobj"), "old"},
	} {
		if got, err := firstContent([]byte(test.file), ample); got != test.want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", test.reason, got, err, test.want)
		}
	}
}

func TestDamageIsAnError(t *testing.T) {
	sound := pdftest.Page("", "text")
	for _, test := range []struct{ reason, old, replacement, want string }{
		{"no trailer", "trailer", "", ErrNoTrailer.Error()},
		{"a page tree that contains itself", "Kids[3 0 R]", "Kids[2 0 R]", "list of pages"},
		{"a missing page", "Kids[3 0 R]", "Kids[7 0 R]", "list of pages"},
		{"missing content", "Contents 4 0 R", "Contents 7 0 R", ErrMissing.Error()},
		{"bad syntax", "/Type/Page/", "/Type)Page/", ErrSyntax.Error()},
		{"endless nesting", "/Type/Page/", "/Type" + strings.Repeat("[", 1e5), ErrSyntax.Error()},
	} {
		_, err := firstContent(bytes.Replace(sound, []byte(test.old), []byte(test.replacement), 1), ample)
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %q", test.reason, err, test.want)
		}
	}
}

func TestAHugeObjectNumberCostsSteps(t *testing.T) {
	data := append(pdftest.Page("", "text"), "60000 0 obj null endobj"...)
	if _, err := Open(data, "", Allowance{Inflated: 100, Steps: 50000}); !errors.Is(err, ErrEffort) {
		t.Errorf("got %v, want %v", err, ErrEffort)
	}
}

// This fails when a new version of the library moves the private fields that peek.go reads.
func TestObjectNumbers(t *testing.T) {
	f, err := Open(pdftest.Page("/Direct<<>>/Thumb 5 0 R", "text", pdftest.Stream("/SMask 4 0 R", "")), "", ample)
	if err != nil {
		t.Fatal(err)
	}
	pages, err := f.Pages(1)
	if err != nil {
		t.Fatal(err)
	}
	page := pages[0].Dict
	got := [...]ID{IDOf(page), IDOf(page.Key("Contents")), Reference(page, "Contents"), Reference(page, "Direct"), Reference(page, "Absent"),
		Reference(page.Key("Thumb"), "SMask")}
	if want := [...]ID{3, 4, 4, 0, 0, 4}; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
