package files

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// enterFolderWith makes the working folder a new one that holds these files.
func enterFolderWith(t *testing.T, paths ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, path := range paths {
		must(t, os.MkdirAll(filepath.Dir(path), 0o755))
		must(t, os.WriteFile(path, []byte("old"), 0o600))
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestExpand(t *testing.T) {
	enterFolderWith(t, "A.PDF", "b.pdf", "c.docx", "~$c.docx", "lot [1]/d.pdf")
	for arg, want := range map[string][]string{
		"*.pdf":         {"A.PDF", "b.pdf"},
		"*.docx":        {"c.docx"},
		"lot [1]/?.pdf": {filepath.Join("lot [1]", "d.pdf")},
		"*.xlsx":        {"*.xlsx"},
		"-":             {"-"},
	} {
		if got := Expand([]string{arg}); !slices.Equal(got, want) {
			t.Errorf("Expand(%q) = %q, want %q", arg, got, want)
		}
	}
}

func TestCheckOutput(t *testing.T) {
	enterFolderWith(t, "a.txt", "old.txt", "in/deep/b.txt")
	must(t, os.Link("a.txt", "twin.txt"))
	for path, want := range map[string]string{
		"new.txt": "", "old.txt": "", "in/new.txt": "",
		"a.txt": "one of the inputs", "in/../a.txt": "one of the inputs", "twin.txt": "one of the inputs", "in/deep/b.txt": "one of the inputs",
		"first.PDF": "is no .pdf file", "lost/x.txt": "folder does not exist", "in": "is a folder",
	} {
		err := CheckOutput(path, []string{"", "missing.txt", "a.txt", "in"})
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
}

func TestReplaceKeepsLinksAndPermissions(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and Unix permissions")
	}
	enterFolderWith(t, "private.txt")
	must(t, os.Symlink("private.txt", "link.txt"))
	must(t, Replace("link.txt", []byte("new")))
	data, err := os.ReadFile("private.txt")
	must(t, err)
	info, err := os.Stat("private.txt")
	must(t, err)
	if string(data) != "new" || info.Mode().Perm() != 0o600 {
		t.Errorf("got %q with mode %s", data, info.Mode())
	}
}

func TestAFailedWriteLeavesNoDraft(t *testing.T) {
	enterFolderWith(t, "taken/a.txt")
	if err := writeAndRename("taken", []byte("new"), 0o600); err == nil {
		t.Error("a file replaced a folder")
	}
	if entries, err := os.ReadDir("."); err != nil || len(entries) != 1 {
		t.Errorf("the folder holds %v, %v", entries, err)
	}
}
