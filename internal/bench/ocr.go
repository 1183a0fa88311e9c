//go:build linux

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
)

// scannedPDFs compares the audit of each PDF that has no text with drawing its pages and handing them to tesseract.
func (b *bench) scannedPDFs() ([]result, error) {
	var results []result
	for _, path := range b.pdfs {
		dump := pdftotext(path)
		text, err := exec.Command(dump.args[0], dump.args[1:]...).Output()
		if err != nil {
			return nil, fmt.Errorf("pdftotext %s: %w", path, err)
		}
		if len(bytes.TrimSpace(text)) > 0 {
			continue
		}
		audit := b.check(path)
		audit.args = slices.DeleteFunc(audit.args, func(arg string) bool { return arg == "--no-ocr" })
		if len(results) == 0 {
			if _, err := audit.measure(); err != nil { // fills PDFium's cache
				return nil, err
			}
		}
		u, err := b.sideBySide(b.runs, trial{audit}, b.plainOCR(path, bytes.Count(text, []byte("\f"))))
		if err != nil {
			return nil, err
		}
		work := fmt.Sprintf("`check` of the scan `%s`, CPU time against `pdftoppm` and `tesseract`", filepath.Base(path))
		results = append(results, atMost(1.5, work, u[0].cpu, u[1].cpu))
	}
	if len(results) == 0 {
		return nil, errors.New("name a folder that holds PDFs without text, or leave ocr out of -only")
	}
	return results, nil
}

// plainOCR reads each page at 300 dpi. One thread is the cheapest way to run tesseract.
func (b *bench) plainOCR(path string, pages int) (t trial) {
	picture := filepath.Join(b.scratch, "page")
	for i := range pages {
		number := fmt.Sprint(i + 1)
		t = append(t,
			command{args: []string{"pdftoppm", "-r", "300", "-gray", "-f", number, "-l", number, "-singlefile", path, picture}},
			command{args: []string{"env", "OMP_THREAD_LIMIT=1", "tesseract", picture + ".pgm", "stdout"}})
	}
	return t
}
