// Package office opens the zip container that Word and Excel files share, and parses its XML parts.
package office

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Package is an open container.
type Package struct {
	parts map[string]*zip.File // by lower-case name
	// Size is the bytes of all parts once inflated. No part can give more than it declares.
	Size int64
}

// Relation links one part to another.
type Relation struct {
	ID, Kind, Target string // Kind is the last word of its type, such as "header"
}

// Open reads a container's directory.
func Open(data []byte) (*Package, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	p := &Package{parts: map[string]*zip.File{}}
	for _, file := range archive.File {
		p.parts[strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))] = file
		p.Size += int64(min(file.UncompressedSize64, uint64(math.MaxInt64-p.Size)))
	}
	return p, nil
}

// Has reports whether there is a part of that name.
func (p *Package) Has(name string) bool { return p.parts[strings.ToLower(name)] != nil }

// Part parses a part.
func (p *Package) Part(name string) (*Node, error) {
	content, err := p.open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = content.Close() }() // read from memory
	root, err := Parse(transform.NewReader(content, unicode.BOMOverride(transform.Nop)))
	if err != nil {
		return nil, fmt.Errorf("%q: %w", name, err)
	}
	return root, nil
}

// Bytes returns the content of a part.
func (p *Package) Bytes(name string) ([]byte, error) {
	content, err := p.open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = content.Close() }() // read from memory
	return io.ReadAll(content)
}

func (p *Package) open(name string) (io.ReadCloser, error) {
	file := p.parts[strings.ToLower(name)]
	if file == nil {
		return nil, fmt.Errorf("%q is missing", name)
	}
	content, err := file.Open()
	if err != nil {
		return nil, fmt.Errorf("%q: %w", name, err)
	}
	return content, nil
}

// Relations returns the links from a part, or from the container itself for "", to other parts.
func (p *Package) Relations(part string) ([]Relation, error) {
	folder, name := path.Split(part)
	list := folder + "_rels/" + name + ".rels"
	if !p.Has(list) {
		return nil, nil
	}
	root, err := p.Part(list)
	var relations []Relation
	for link := range root.All("Relationship") {
		if link.Attribute("TargetMode") == "External" {
			continue
		}
		target, absolute := strings.CutPrefix(link.Attribute("Target"), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		relations = append(relations, Relation{link.Attribute("Id"), path.Base(link.Attribute("Type")), target})
	}
	return relations, err
}

// IsOffice tells an Office file from another zip file without inflating anything.
func (p *Package) IsOffice() bool {
	return p.Has("_rels/.rels") || slices.ContainsFunc(usualMainParts, p.Has)
}

var usualMainParts = []string{"word/document.xml", "xl/workbook.xml"}

// Main returns the name of the main part, such as "word/document.xml", or "" if this is no Office file.
func (p *Package) Main() string {
	relations, _ := p.Relations("") // the usual names serve if the list is damaged
	for _, relation := range relations {
		if relation.Kind == "officeDocument" {
			return relation.Target
		}
	}
	for _, name := range usualMainParts {
		if p.Has(name) {
			return name
		}
	}
	return ""
}
