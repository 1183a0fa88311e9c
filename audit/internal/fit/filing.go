package main

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit/internal/filing"
	"rfaudit/extract"
	"rfaudit/internal/evidence"
)

// filingExamples returns those for the evidence on filings, if the document is the first exhibit of a labelled one.
func (d *document) filingExamples(ctx context.Context, weights evidence.Weights) []evidence.Example {
	const importance = 0.3 // a few filings must not overturn the priors
	text, err := os.ReadFile(filepath.Join(d.filing, "filing"+labelsEnding))
	if d.filing == "" || err != nil {
		return nil
	}
	names, exhibit, labels := parseFilingLabels(string(text))
	if exhibit != d.name {
		return nil
	}
	var documents []*filing.Document
	for _, name := range names {
		data, _ := os.ReadFile(filepath.Join(d.filing, name)) // what is missing cannot be read either
		if read, err := extract.Read(ctx, data, extract.Options{SkipOCR: true, Measurements: true}); err == nil {
			document, _, _ := filing.Read(ctx, name, read, extract.Find(read), weights)
			documents = append(documents, document)
		}
	}
	examples := filing.Examples(documents, labels, weights)
	for i := range examples {
		examples[i].Importance = importance
	}
	return examples
}

// parseFilingLabels reads the "# document" lines, and rows of: file, where, stated, status, kind, source, its page, its value.
func parseFilingLabels(text string) (names []string, exhibit string, labels []filing.Label) {
	for line := range strings.Lines(text) {
		switch fields := strings.Split(strings.TrimSpace(line), "\t"); {
		case len(fields) > 2 && fields[0] == "# document":
			names = append(names, fields[1])
		case len(fields) > 7 && slices.Contains([]string{"ok", "wrong", "either"}, fields[3]):
			page, _ := strconv.Atoi(fields[6]) // 0 for a format without pages
			labels = append(labels, filing.Label{
				Quantity: filing.Quantity(fields[4]), File: fields[5], Page: page, Value: number(fields[7]),
				IsWrong: fields[3] == "wrong", IsArguable: fields[3] == "either",
			})
			if exhibit == "" {
				exhibit = fields[0]
			}
		}
	}
	return names, exhibit, labels
}
