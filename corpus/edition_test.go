package corpus

import (
	"bytes"
	"strings"
	"testing"
)

func TestAProgramIsKnownByItsBuildIDOrElseByAllItsBytes(t *testing.T) {
	digest := func(head, tail string) []byte {
		sum, err := digestOfProgram(strings.NewReader(head+strings.Repeat("\x00", 1<<16)+tail), "(devel)")
		if err != nil {
			t.Fatal(err)
		}
		return sum
	}
	const one, another = "\xff Go build ID: \"a/b\"", "\xff Go build ID: \"a/c\""
	if bytes.Equal(digest(one, ""), digest(another, "")) {
		t.Error("two build IDs give one digest")
	}
	if !bytes.Equal(digest(one, "x"), digest(one, "y")) {
		t.Error("the program was read beyond its build ID")
	}
	if bytes.Equal(digest("", "x"), digest("", "y")) {
		t.Error("without a build ID, a late change goes unnoticed")
	}
}
