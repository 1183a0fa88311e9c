//go:build linux

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os/exec"
)

var errNoPDFs = errors.New("name a folder that holds PDFs, or run -only text,size")

// allPDFs compares the full audit of every PDF with merely dumping its text.
func (b *bench) allPDFs() ([]result, error) {
	if len(b.pdfs) == 0 {
		return nil, errNoPDFs
	}
	var dump trial
	for _, path := range b.pdfs {
		dump = append(dump, pdftotext(path))
	}
	scan := b.scan(0, b.pdfs...)
	trials := []trial{dump, {scan}, {b.check(b.pdfs...)}}
	if _, err := b.sideBySide(1, trials...); err != nil { // fills the file cache, and PDFium's
		return nil, err
	}
	u, err := b.sideBySide(b.runs, trials...)
	if err != nil {
		return nil, err
	}
	const limit = 0.45
	work := fmt.Sprintf("of %d PDFs, CPU time against `pdftotext -layout` on each", len(b.pdfs))
	return []result{atMost(limit, "`scan` "+work, u[1].cpu, u[0].cpu), atMost(limit, "`check` "+work, u[2].cpu, u[0].cpu)}, nil
}

// shortPDFs times one whole run of each program on each short PDF, and reports the file with the median ratio.
func (b *bench) shortPDFs() ([]result, error) {
	const shortPages = 5
	var pairs [][]usage
	for _, path := range b.pdfs {
		dump := pdftotext(path)
		text, err := exec.Command(dump.args[0], dump.args[1:]...).Output()
		if err != nil {
			return nil, fmt.Errorf("pdftotext %s: %w", path, err)
		}
		if bytes.Count(text, []byte("\f")) > shortPages {
			continue
		}
		pair, err := b.sideBySide(b.runs, trial{b.check(path)}, trial{dump})
		if err != nil {
			return nil, err
		}
		pairs = append(pairs, pair)
	}
	if len(pairs) == 0 {
		return nil, errNoPDFs
	}
	middle := median(pairs, func(pair []usage) float64 { return float64(pair[0].wall) / float64(pair[1].wall) })
	work := fmt.Sprintf("`check` of one short PDF, start to exit, against `pdftotext -layout`; median of %d files of up to %d pages", len(pairs), shortPages)
	return []result{atMost(1.5, work, middle[0].wall, middle[1].wall)}, nil
}
