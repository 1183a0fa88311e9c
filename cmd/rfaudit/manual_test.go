package main

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/manual"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

func TestManualRules(t *testing.T) {
	var page strings.Builder
	w := terminal.NewWriter(&page, terminal.Never)
	manual.Page(w, audit.Rules())
	must(t, w.Flush())
	comparePage(t, filepath.Join(repository, "docs", "rules.md"), page.String())
}

// TestManualExamples runs the commands in the manual's console blocks, each page in a folder
// of its own that holds a copy of testdata. "$ cat FILE" makes that file from the lines below it.
// In the output of rfaudit, a line "..." stands for any number of lines.
func TestManualExamples(t *testing.T) {
	block := regexp.MustCompile("(?ms)^```console\n.*?^```$")
	example := regexp.MustCompile("(?m)^\\$ .*\n(?:(?:[^$`\n].*)?\n)*")
	for _, page := range manualPages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(page)
			must(t, err)
			if !block.Match(text) {
				return
			}
			folder := t.TempDir()
			must(t, os.CopyFS(filepath.Join(folder, "testdata"), os.DirFS(filepath.Join(repository, "testdata"))))
			comparePage(t, page, block.ReplaceAllStringFunc(string(text), func(block string) string {
				return example.ReplaceAllStringFunc(block, func(example string) string {
					command, shown, _ := strings.Cut(example, "\n")
					return command + "\n" + replay(t, folder, strings.TrimPrefix(command, "$ "), shown)
				})
			}))
		})
	}
}

// TestManualLinks follows every link to a file of the repository, and to a heading in it.
func TestManualLinks(t *testing.T) {
	link := regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`)
	for _, page := range manualPages(t) {
		text, err := os.ReadFile(page)
		must(t, err)
		for _, match := range link.FindAllStringSubmatch(string(text), -1) {
			target, anchor := page, match[2]
			if match[1] != "" {
				target = filepath.Join(filepath.Dir(page), match[1])
			}
			if linked, err := os.ReadFile(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if anchor != "" && !slices.Contains(anchors(string(linked)), anchor) {
				t.Errorf("%s: %s has no heading #%s", page, target, anchor)
			}
		}
	}
}

// anchors returns the names by which a page's headings are linked to.
func anchors(text string) (names []string) {
	punctuation := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(text, -1) {
		names = append(names, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-"))
	}
	return names
}

func manualPages(t *testing.T) (pages []string) {
	t.Helper()
	for _, pattern := range []string{"README.md", "docs/*.md", "docs/development/*.md", "testdata/batches/README.md"} {
		found, err := filepath.Glob(filepath.Join(repository, pattern))
		must(t, err)
		pages = append(pages, found...)
	}
	return pages
}

// replay returns what the manual should show below a command.
func replay(t *testing.T, folder, command, shown string) string {
	t.Helper()
	command, viaGo := strings.CutPrefix(command, "go run ./cmd/")
	words := strings.Fields(command)
	if len(words) == 2 && words[0] == "cat" {
		must(t, os.WriteFile(filepath.Join(folder, words[1]), []byte(shown), 0o600))
	}
	if len(words) < 2 || words[0] != "rfaudit" || words[1] == "serve" { // which never ends
		return shown
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, "rfaudit", words[1:]...)
	cmd.Dir = folder
	output, err := cmd.CombinedOutput()
	if _, exited := errors.AsType[*exec.ExitError](err); !exited {
		must(t, err)
	} else if viaGo {
		output = append(output, err.Error()+"\n"...) // "go run" tells the exit status
	}
	quoted := regexp.QuoteMeta(shown)
	pattern := regexp.MustCompile(`(?m)^ *\\\.\\\.\\\.\n`).ReplaceAllLiteralString(quoted, `(?:.*\n)*`)
	if pattern == quoted {
		return string(output)
	}
	if !regexp.MustCompile(`\A` + pattern + `\z`).Match(output) { // -update cannot know what to leave out
		t.Errorf("edit the abridged example of %q by hand; the output is now:\n%s", command, output)
	}
	return shown
}

func comparePage(t *testing.T, path, want string) {
	t.Helper()
	if *update {
		must(t, os.WriteFile(path, []byte(want), 0o644))
	}
	got, err := os.ReadFile(path)
	must(t, err)
	if diff := cmp.Diff(string(got), want); diff != "" {
		t.Errorf("%s is out of date; run \"go test ./cmd/rfaudit -run TestManual -update\":\n%s", path, diff)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
