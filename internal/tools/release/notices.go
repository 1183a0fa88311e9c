package main

import (
	"bytes"
	_ "embed"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
)

// pdfiumNotice covers the PDFium build that go-pdfium embeds, since that module holds only its own licence.
//
//go:embed pdfium-notice.txt
var pdfiumNotice []byte

var noticeName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-_.].*)?$`)

// A component is code by others that is linked into the program.
type component struct {
	name   string
	source fs.FS
}

func (t target) notices() (file, error) {
	components, err := t.components()
	if err != nil {
		return file{}, err
	}
	text, err := collectNotices(components)
	return file{name: "THIRD-PARTY-NOTICES.txt", mode: 0o644, data: text}, err
}

// components lists Go itself and the modules that are linked for this target.
func (t target) components() ([]component, error) {
	goRoot, err := t.goTool("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	listing, err := t.goTool("list", "-deps", "-f", format, mainPackage)
	if err != nil {
		return nil, err
	}
	components := []component{{"The Go standard library", os.DirFS(goRoot)}}
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(listing, "\n"))) {
		if name, dir, ok := strings.Cut(line, "\t"); ok {
			components = append(components, component{name, os.DirFS(dir)})
		}
	}
	return components, nil
}

// collectNotices fails on a component without a licence, which may not be shipped.
func collectNotices(components []component) ([]byte, error) {
	var text bytes.Buffer
	text.WriteString("rfaudit contains the following software by others, under these terms.\n")
	add := func(title string, notice []byte) {
		fmt.Fprintf(&text, "\n%[1]s\n%s\n%[1]s\n\n%[3]s\n", strings.Repeat("=", 78), title, bytes.TrimRight(notice, "\r\n"))
	}
	for _, c := range components {
		files, err := noticeFiles(c.source)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.name, err)
		}
		if len(files) == 0 {
			return nil, fmt.Errorf("%s has no licence file", c.name)
		}
		for _, f := range files {
			add(c.name+": "+f.name, f.data)
		}
	}
	add("PDFium, compiled to WebAssembly", pdfiumNotice)
	return text.Bytes(), nil
}

// noticeFiles reads the licences and notices at the top of a source tree.
func noticeFiles(source fs.FS) ([]file, error) {
	entries, err := fs.ReadDir(source, ".")
	if err != nil {
		return nil, err
	}
	var names []string
	for _, entry := range entries {
		if !entry.IsDir() && noticeName.MatchString(entry.Name()) && !strings.HasSuffix(entry.Name(), ".go") {
			names = append(names, entry.Name())
		}
	}
	return readFiles(source, names)
}
