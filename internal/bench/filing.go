//go:build linux

package main

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// filings compares "rfaudit filing" on each labelled filing with merely dumping the text of its PDFs.
func (b *bench) filings() ([]result, error) {
	folders := map[string][]string{}
	for _, path := range b.pdfs {
		if _, err := os.Stat(filepath.Join(filepath.Dir(path), "filing.labels.tsv")); err == nil {
			folders[filepath.Dir(path)] = append(folders[filepath.Dir(path)], path)
		}
	}
	if len(folders) == 0 {
		return nil, errors.New("name a folder that holds labelled filings")
	}
	var audits, dumps trial
	for _, folder := range slices.Sorted(maps.Keys(folders)) {
		audit := b.check(folders[folder]...)
		audit.args[slices.Index(audit.args, "check")] = "filing"
		audits = append(audits, audit)
		for _, path := range folders[folder] {
			dumps = append(dumps, pdftotext(path))
		}
	}
	if _, err := b.sideBySide(1, audits, dumps); err != nil { // fills the file cache, and PDFium's
		return nil, err
	}
	u, err := b.sideBySide(b.runs, audits, dumps)
	if err != nil {
		return nil, err
	}
	work := fmt.Sprintf("`filing` of %d filings without OCR, CPU time against `pdftotext -layout` on their %d PDFs", len(audits), len(dumps))
	return []result{atMost(1, work, u[0].cpu, u[1].cpu)}, nil
}
