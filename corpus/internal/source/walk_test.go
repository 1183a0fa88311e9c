package source

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestPathsKeepTheirOrderAndFoldersGoByName(t *testing.T) {
	inFolderOf(t, "d/b.txt", "B", "d/a/z.txt", "Z", "d/scan.db", "", "first.txt", "F")
	opts := Options{Exclude: func(path string) bool { return strings.HasSuffix(path, ".db") }}
	want := []string{"first.txt = F", "gone: file does not exist", "d/a/z.txt = Z", "d/b.txt = B"}
	if diff := cmp.Diff(want, list(opts, "first.txt", "gone", "d")); diff != "" {
		t.Error(diff)
	}
	for item := range Items([]string{"first.txt", "d"}, opts) {
		if item.Named != (item.Path == "first.txt") {
			t.Errorf("%s: Named is %v", item.Path, item.Named)
		}
	}
}

func TestLinksCannotLoop(t *testing.T) {
	inFolderOf(t, "d/a.txt", "A")
	for link, target := range map[string]string{"d/up": "..", "d/b.txt": "a.txt", "d/dangling": "nowhere", "named": "d"} {
		if err := os.Symlink(target, link); err != nil {
			t.Skip("no links here:", err)
		}
	}
	want := []string{"named/a.txt = A", "named/b.txt = A", "named/dangling: file does not exist", "named/up: " + ErrNotAFile.Error()}
	if diff := cmp.Diff(want, list(Options{}, "named")); diff != "" {
		t.Error(diff)
	}
}

func TestProgressAddsUpToTheSize(t *testing.T) {
	inFolderOf(t, "a.txt", "A", "b.zip", zipOf("x", "X", "y", "Y"), "c.tgz", gzipOf(tarOf("x", "X")), "d.jsonl", `{"text":"T"}`)
	var consumed int64
	for item := range Items([]string{"."}, Options{TextField: "text"}) {
		consumed += item.Consumed
	}
	if size := Size(t.Context(), []string{"."}, Options{}); consumed != size || size == 0 {
		t.Errorf("consumed %d of %d bytes", consumed, size)
	}
}

func TestAWalkCanStopAtAnyItem(t *testing.T) {
	lines := `{"text":"1"}` + "\n" + `{"text":"2"}`
	inner := gzipOf(tarOf("x", "X", "l.jsonl", lines, "y", "Y"))
	inFolderOf(t, "d/a.zip", zipOf("p", "P", "in.tgz", inner, "q", "Q"), "d/b.txt", "B")
	var entries []int
	for last := range 7 {
		entries = nil
		for item := range Items([]string{"."}, Options{TextField: "text"}) { // panics if it goes on after the break
			if entries = append(entries, item.Entry); len(entries) > last {
				break
			}
		}
	}
	if want := []int{0, 1, 2, 3, 4, 5, 0}; !slices.Equal(entries, want) {
		t.Errorf("entries %v, want %v", entries, want)
	}
}
