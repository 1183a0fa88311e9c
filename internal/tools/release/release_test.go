package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

func tree(names ...string) fstest.MapFS {
	files := fstest.MapFS{}
	for _, name := range names {
		files[name] = &fstest.MapFile{Data: []byte("text of " + name)}
	}
	return files
}

func TestReleaseRefusesBadArguments(t *testing.T) {
	for _, c := range []struct{ version, targets, want string }{
		{"", allTargets, "give -version"},
		{"1.0 beta", allTargets, "give -version"},
		{"1.0.0", "linux", `unknown target "linux"`},
		{"1.0.0", allTargets, "root of the repository"},
	} {
		if err := release(c.version, c.targets, t.TempDir()); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("release(%q, %q) = %v, want %q", c.version, c.targets, err, c.want)
		}
	}
}

func TestNoticesHoldEveryLicenceAndNothingElse(t *testing.T) {
	text, err := collectNotices([]component{{"example v1", tree("LICENSE.md", "LICENSE-GO", "NOTICE", "license.go", "README")}})
	if err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]bool{
		"example v1: NOTICE": true, "text of LICENSE.md": true, "text of LICENSE-GO": true,
		"PDFium Authors": true, "FreeType Project": true, "license.go": false, "text of README": false,
	} {
		if bytes.Contains(text, []byte(part)) != want {
			t.Errorf("notices hold %q: want %v", part, want)
		}
	}
}

func TestComponentWithoutLicenceStopsTheRelease(t *testing.T) {
	_, err := collectNotices([]component{{"example v1", tree("README")}})
	if err == nil || err.Error() != "example v1 has no licence file" {
		t.Errorf("got %v", err)
	}
}

func TestManualKeepsItsPaths(t *testing.T) {
	files, err := readManual(tree("README.md", "LICENSE", "go.mod", "testdata/sample.pdf", "testdata/filing/grant.txt", "docs/img/a.png", "docs/docs_test.go"))
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, f := range files {
		names = append(names, f.name)
	}
	if want := []string{"README.md", "testdata/sample.pdf", "docs/img/a.png", "testdata/filing/grant.txt", "LICENSE"}; !slices.Equal(names, want) {
		t.Errorf("got %v, want %v", names, want)
	}
}

var program = file{name: "rfaudit", mode: 0o755, data: []byte("program")}

func TestZipHoldsTheProgramInAFolder(t *testing.T) {
	packed, err := packZip("top", []file{program})
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	if data, err := fs.ReadFile(archive, "top/rfaudit"); err != nil || !bytes.Equal(data, program.data) {
		t.Errorf("got %q, %v", data, err)
	}
}

func TestTarKeepsTheProgramExecutable(t *testing.T) {
	packed, err := packTarGz("top", []file{program})
	if err != nil {
		t.Fatal(err)
	}
	inflated, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	archive := tar.NewReader(inflated)
	header, err := archive.Next()
	if err != nil {
		t.Fatal(err)
	}
	if data, err := io.ReadAll(archive); err != nil || header.Name != "top/rfaudit" || header.Mode != 0o755 || !bytes.Equal(data, program.data) {
		t.Errorf("got %s, mode %o, %q, %v", header.Name, header.Mode, data, err)
	}
}
