package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"rfaudit/extract"
	"rfaudit/internal/kind"
)

const (
	labelsEnding = ".labels.tsv"
	// longestExhibit is the most pages up to which a report with labelled numbers is taken to be on exposure as a whole.
	longestExhibit = 14
)

var errScan = errors.New("it has no text")

// load reads all that the weights are fitted to.
func load(ctx context.Context, own string, folders []string, generated int) ([]*document, error) {
	batches, err := filepath.Glob(own)
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, folder := range slices.Concat(batches, folders) {
		err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
			if slices.Contains([]string{".pdf", ".docx", ".txt", ".md"}, filepath.Ext(path)) {
				paths = append(paths, path)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	documents := each(paths, func(path string) *document {
		d, err := readLabelled(ctx, path)
		if err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, errScan) {
			log.Printf("%s is left out: %v", path, err)
		}
		return d
	})
	flattened, err := flatten(ctx, documents)
	if err != nil {
		return nil, err
	}
	cases, err := readCases(ctx)
	documents = slices.DeleteFunc(slices.Concat(documents, flattened, cases, generate(ctx, generated)), func(d *document) bool { return d == nil })
	for _, d := range documents {
		d.settle()
	}
	return documents, err
}

// readLabelled reads a report that has its labels beside it, or a document of a labelled filing.
func readLabelled(ctx context.Context, path string) (*document, error) {
	stem := strings.TrimSuffix(path, filepath.Ext(path))
	labels, err := os.ReadFile(stem + labelsEnding)
	isInFiling := errors.Is(err, fs.ErrNotExist)
	if isInFiling {
		labels, err = os.ReadFile(filepath.Join(filepath.Dir(path), "filing"+labelsEnding))
	}
	if err != nil {
		return nil, err
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	d, err := read(ctx, filepath.Base(path), data)
	if err != nil {
		return nil, err
	}
	if len(d.content.Sample.Text) < 40 {
		return nil, errScan
	}
	d.set, d.isComplete = filepath.Base(filepath.Dir(path)), true
	if isInFiling {
		d.filing = filepath.Dir(path)
		d.takeKind(string(labels))
		return d, nil
	}
	// A report's name starts with its lab or product, and one that is there as Word and as PDF counts once.
	d.template, _, _ = strings.Cut(filepath.Base(stem), "-")
	if _, err := os.Stat(stem + ".docx"); err == nil {
		d.importance = 0.5
	}
	switch d.set {
	case "hard": // text so scrambled that it mostly teaches how chance looks
		d.importance = 0.5
	case "core", "text", "pdf": // real filings, of which there are few beside the constructed ones
		d.importance = 2
	}
	d.path, d.labelText = path, string(labels)
	return d, d.takeLabels()
}

func (d *document) takeKind(labels string) {
	for line := range strings.Lines(labels) {
		if fields := strings.Split(strings.TrimSpace(line), "\t"); len(fields) > 2 && fields[0] == "# document" && fields[1] == d.name {
			d.kinds = []kind.Kind{kind.Kind(fields[2])}
		}
	}
	if slices.Contains(d.kinds, kind.Letter) || slices.Contains(d.kinds, kind.Other) {
		d.kinds = []kind.Kind{kind.Letter, kind.Other}
	}
	d.set, d.template, d.importance = "filings", d.set, 0.3
	if slices.ContainsFunc(d.kinds, kind.Kind.IsOnExposure) || d.kinds == nil { // its numbers have no labels here
		d.content.Quantities, d.content.Records, d.content.Equations = nil, nil, nil
	}
}

// takeLabels reads rows of: where, stated, status, recomputed, kind.
func (d *document) takeLabels() error {
	for line := range strings.Lines(d.labelText) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		where, err := strconv.Atoi(fields[0])
		if err != nil {
			continue // a note, or the header
		}
		if len(fields) < 5 {
			return fmt.Errorf("a label has too few columns: %s", line)
		}
		l := label{status: map[string]status{"ok": right, "wrong": wrong, "either": arguable}[fields[2]], isLimit: fields[4] == "limit", should: number(fields[3])}
		if isDerived := slices.Contains([]string{"conversion", "result", "sum", "limit"}, fields[4]); !isDerived {
			l.status = map[bool]status{true: misused, false: arguable}[l.status == wrong]
		}
		d.add(l, number(fields[1]), func(at extract.Location) bool {
			return at.Page == where || at.Page == 0 && (at.Line == 0 || max(at.Line-where, where-at.Line) <= 1)
		})
	}
	if len(d.labels) > 0 && d.content.Sample.Pages <= longestExhibit {
		d.kinds = []kind.Kind{kind.Exposure, kind.SARReport}
	}
	return nil
}

func number(text string) float64 {
	value, err := strconv.ParseFloat(strings.ReplaceAll(text, ",", "."), 64)
	if err != nil {
		return math.NaN()
	}
	return value
}
