package main

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"os/exec"
	"path/filepath"

	"rfaudit/audit/internal/propose"
	"rfaudit/audit/internal/weigh"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
)

// flatten returns the labelled PDF exhibits again, as the text that users convert them to.
func flatten(ctx context.Context, documents []*document) ([]*document, error) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		return nil, fmt.Errorf("poppler's pdftotext is needed: %w", err)
	}
	return each(documents, func(original *document) *document {
		if original == nil || filepath.Ext(original.path) != ".pdf" || original.kinds == nil {
			return nil
		}
		d, err := readFlattened(ctx, original)
		if err != nil {
			log.Printf("the text of %s is left out: %v", original.path, err)
		}
		return d
	}), nil
}

// readFlattened keeps the layout of every other report. It counts for little, since it is also there as a PDF.
func readFlattened(ctx context.Context, original *document) (*document, error) {
	set, option, importance := "layout", "-layout", 0.3
	if hash(original.name)>>16%2 == 0 {
		set, option, importance = "raw", "-raw", 0.2
	}
	text, err := exec.CommandContext(ctx, "pdftotext", "-q", option, original.path, "-").Output()
	if err != nil {
		return nil, err
	}
	d, err := read(ctx, original.name+" "+option, text)
	if err != nil {
		return nil, err
	}
	pages := []int{1} // by line, from 1
	for line := range bytes.Lines(text) {
		pages = append(pages, pages[len(pages)-1]+bytes.Count(line, []byte("\f")))
	}
	for i := range d.places {
		d.places[i].Page = pages[d.places[i].Line]
	}
	d.set, d.template, d.importance, d.isComplete = "as "+set, original.template, importance, true
	d.original, d.labelText, d.isScrambled = original, original.labelText, set == "raw"
	return d, d.takeLabels()
}

// takeRoles notes what each labelled number is in the PDF, so that a fit by chance in its text is known for one.
func (d *document) takeRoles(ctx context.Context, weights evidence.Weights) {
	sheet := ws.New(d.original.content)
	weigh.New(sheet, weights).Run(ctx.Err)
	for i, l := range d.original.labels {
		d.labels[i].role = 0
		for _, id := range l.quantities {
			if e := sheet.At(id); e.State == ws.Verified {
				d.labels[i].role |= propose.Kin(e.Role())
			}
		}
	}
}
