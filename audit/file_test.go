package audit_test

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"rfaudit/audit"
	"rfaudit/extract"
)

func TestFileNamesTheCause(t *testing.T) {
	folder := t.TempDir()
	for path, want := range map[string]string{
		filepath.Join(folder, "lost.pdf"): "file does not exist",
		folder:                            "this is a folder, not a file",
	} {
		if r := audit.File(t.Context(), path, extract.Options{}); r.Status != audit.Unreadable || r.Error != want || r.File != path {
			t.Errorf("%s: got %s, %q; want %q", path, r.Status, r.Error, want)
		}
	}
}

func TestReadFileAtTheSizeLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "ten.txt")
	if err := os.WriteFile(path, []byte("0123456789"), 0o600); err != nil {
		t.Fatal(err)
	}
	if data, err := audit.ReadFile(path, extract.Limits{FileSize: 10}); err != nil || len(data) != 10 {
		t.Errorf("at the limit: got %q, %v", data, err)
	}
	if _, err := audit.ReadFile(path, extract.Limits{FileSize: 9}); err == nil || !strings.Contains(err.Error(), "size limit of 9 B") {
		t.Errorf("over the limit: got %v", err)
	}
}

func TestReadFileWithoutPermission(t *testing.T) {
	if os.Geteuid() <= 0 {
		t.Skip("root and Windows read a file whatever its mode")
	}
	path := filepath.Join(t.TempDir(), "locked.txt")
	if err := os.WriteFile(path, []byte("x"), 0); err != nil {
		t.Fatal(err)
	}
	if _, err := audit.ReadFile(path, extract.Limits{}); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("got %v", err)
	}
}

func TestReadAllStopsAnEndlessStream(t *testing.T) {
	if _, err := audit.ReadAll(rand.Reader, extract.Limits{FileSize: 1024}); err == nil || !strings.Contains(err.Error(), "size limit") {
		t.Errorf("got %v", err)
	}
}
