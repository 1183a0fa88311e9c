package source

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"testing"
)

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

// zipOf packs pairs of a name and a content.
func zipOf(pairs ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for i := 0; i < len(pairs); i += 2 {
		must(io.WriteString(must(w.Create(pairs[i])), pairs[i+1]))
	}
	check(w.Close())
	return b.String()
}

// rawZipOf packs one member whose header need not tell the truth.
func rawZipOf(header zip.FileHeader, stored string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	must(io.WriteString(must(w.CreateRaw(&header)), stored))
	check(w.Close())
	return b.String()
}

// tarOf packs pairs of a name and a content, after a link that points out of the archive.
func tarOf(pairs ...string) string {
	var b bytes.Buffer
	w := tar.NewWriter(&b)
	check(w.WriteHeader(&tar.Header{Name: "link", Typeflag: tar.TypeSymlink, Linkname: ".."}))
	for i := 0; i < len(pairs); i += 2 {
		check(w.WriteHeader(&tar.Header{Name: pairs[i], Size: int64(len(pairs[i+1]))}))
		must(io.WriteString(w, pairs[i+1]))
	}
	check(w.Close())
	return b.String()
}

func gzipOf(content string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	must(io.WriteString(w, content))
	check(w.Close())
	return b.String()
}

// inFolderOf makes a new folder with pairs of a name and a content the working folder.
func inFolderOf(t *testing.T, pairs ...string) {
	t.Chdir(t.TempDir())
	for i := 0; i < len(pairs); i += 2 {
		check(os.MkdirAll(filepath.Dir(pairs[i]), 0o700))
		check(os.WriteFile(pairs[i], []byte(pairs[i+1]), 0o600))
	}
}

// list gives "name = content" or "name: error" for each item.
func list(opts Options, paths ...string) []string {
	var lines []string
	for item := range Items(paths, opts) {
		if name := filepath.ToSlash(item.Name()); item.Err != nil {
			lines = append(lines, name+": "+item.Err.Error())
		} else {
			lines = append(lines, name+" = "+string(item.Data))
		}
	}
	return lines
}
