package main

import (
	"context"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"

	"rfaudit/audit/internal/catalog"
	"rfaudit/extract"
	"rfaudit/internal/reportgen"
)

// readCases reads the audit's test cases and the manual's examples. They are written to show one
// thing each, and to be decided by clear evidence, so they count for more than other reports.
func readCases(ctx context.Context) (documents []*document, err error) {
	const importance = 7
	paths, err := filepath.Glob("audit/testdata/cases/*.txtar")
	if err != nil {
		return nil, err
	}
	var cases []txtar.File
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			return nil, err
		}
		cases = append(cases, archive.Files...)
	}
	for rule := range catalog.Rules() {
		before, after, _ := strings.Cut(rule.Example, "{}")
		rest, after, _ := strings.Cut(after, "\n")
		cases = append(cases,
			txtar.File{Name: string(rule.ID), Data: []byte(before + rule.Right + rest + "\n" + after)},
			txtar.File{Name: string(rule.ID), Data: fmt.Appendf(nil, "%s%s%s //@ error %s %s\n%s", before, rule.Wrong, rest, rule.ID, strings.Fields(rule.Wrong)[0], after)})
	}
	for _, c := range cases {
		d, err := readCase(ctx, c)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", c.Name, err)
		}
		d.set, d.importance = "cases", importance
		documents = append(documents, d)
	}
	return documents, nil
}

// ofUse are the rules on numbers that are right in themselves.
var ofUse = []catalog.ID{
	catalog.SwappedHeadings, catalog.MethodRange, catalog.TuneUpTooLow, catalog.WrongPower,
	catalog.WorstCase, catalog.BandFrequency, catalog.MissingSource, catalog.Verdict, catalog.InputsDisagree, catalog.ImpossibleInput,
}

// readCase takes a case's labels from the expectations after "//@" on its lines.
func readCase(ctx context.Context, c txtar.File) (*document, error) {
	lines := strings.Split(string(c.Data), "\n")
	remarks := make([]string, len(lines))
	for i := range lines {
		lines[i], remarks[i], _ = strings.Cut(lines[i], "//@")
	}
	d, err := read(ctx, c.Name, []byte(strings.Join(lines, "\n")))
	if err != nil {
		return nil, err
	}
	for i, remark := range remarks {
		for expectation := range strings.SplitSeq(remark, ";") {
			words := strings.Fields(expectation)
			if len(words) < 2 {
				continue
			}
			l := label{status: wrong, should: math.NaN()}
			switch {
			case words[0] == "verified":
				l.status = right
			case words[0] == "unchecked":
				l.status, words = uncheckable, words[:2]
			case slices.Contains([]catalog.ID{catalog.UnitLabel, catalog.EarlyRounding}, catalog.ID(words[1])), words[0] == "note" && words[1] == string(catalog.LastDigit):
				l.status = right
			case words[0] == "note" || slices.Contains(ofUse, catalog.ID(words[1])):
				l.status = misused
			}
			for _, word := range words[1:] {
				if value := number(word); !math.IsNaN(value) {
					d.add(l, value, func(at extract.Location) bool { return at.Line == i+1 })
				}
			}
		}
	}
	if d.labelRestOfColumns(); strings.Contains(string(c.Data), "status no-calculations") { // its numbers are not audited, however they are read
		d.content.Quantities, d.content.Records, d.content.Equations = nil, nil, nil
	}
	return d, nil
}

// labelRestOfColumns leaves open the rows under a wrong one, since a column's mistake is expected only on its first.
func (d *document) labelRestOfColumns() {
	truth := d.truth()
	for first, l := range truth {
		for id := first + 1; l != nil && l.status == wrong && id < len(truth); id++ {
			if q := &d.content.Quantities[id]; truth[id] == nil && q.InTable() && q.Series == d.content.Quantities[first].Series {
				d.labels = append(d.labels, label{status: arguable, quantities: []int{id}})
			}
		}
	}
}

// generate returns so many generated reports: most correct, some with a mistake or with an input left out.
func generate(ctx context.Context, count int) []*document {
	const firstSeed, importance = 1 << 32, 0.25 // the tests use other seeds
	seeds := make([]uint64, count)
	for i := range seeds {
		seeds[i] = firstSeed + uint64(i)
	}
	return each(seeds, func(seed uint64) *document {
		spec := reportgen.Random(seed)
		spec.Flaw = [...]reportgen.Flaw{reportgen.Correct, reportgen.OneMistake, reportgen.OneMistake, reportgen.HiddenInput}[seed%4]
		report, err := spec.Generate()
		if err != nil {
			return nil
		}
		d, err := read(ctx, fmt.Sprint("seed ", seed), report.Data)
		if err != nil {
			return nil
		}
		d.set, d.importance = "generated", importance
		for _, v := range report.Values {
			l := label{status: right, should: v.Correct, isLimit: v.Kind == reportgen.Limit}
			if mistake := report.Mistake; mistake != nil && mistake.ID == v.ID {
				l.status = wrong
			}
			d.add(l, v.Stated, func(at extract.Location) bool { return isAt(v, at) })
		}
		return d
	})
}

func isAt(v reportgen.Value, at extract.Location) bool {
	p := v.Place
	switch {
	case at.Line > 0:
		return at.Line == p.Line && max(at.Column-p.Character, p.Character-at.Column) <= 2
	case at.Page > 0:
		return at.Page == p.Page && at.Box.Left-8 <= p.X && p.X <= at.Box.Right+8 && at.Box.Top <= p.Y && p.Y <= at.Box.Bottom
	case at.Row > 0:
		return at.Row == p.Row && at.Column == p.Column && (p.Table == 0 || at.Table == p.Table)
	}
	return at.Paragraph == p.Paragraph
}
