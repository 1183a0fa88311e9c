package main

import (
	"context"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"slices"
	"text/tabwriter"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/check"
	"rfaudit/audit/internal/stages"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
)

// figures holds the marks, from 0 to 1, of each figure.
type figures map[string][]float64

var figureNames = []string{"values", "limits", "caught", "planted", "shown", "quiet", "fair", "kinds"}

func (f figures) mark(name string, hits, of int) {
	if of > 0 {
		f[name] = append(f[name], float64(hits)/float64(of))
	}
}

func count(is bool) int {
	if is {
		return 1
	}
	return 0
}

// crossValidate scores each document with weights that were fitted without its fold.
func crossValidate(ctx context.Context, out io.Writer, documents []*document, examples [][]evidence.Example, start evidence.Weights) error {
	without := each([]int{0, 1, 2, 3, 4}[:folds], func(fold int) evidence.Weights {
		var others [][]evidence.Example
		for i, d := range documents {
			if d.fold() != fold {
				others = append(others, examples[i])
			}
		}
		weights, _, _ := minimise(others, start)
		return weights
	})
	sets := map[string]figures{}
	for i, f := range each(documents, func(d *document) figures { return d.score(ctx, without[d.fold()]) }) {
		set := documents[i].set
		if sets[set] == nil {
			sets[set] = figures{}
		}
		for name, marks := range f {
			sets[set][name] = append(sets[set][name], marks...)
		}
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprint(table, "five folds\t")
	for _, name := range figureNames {
		fmt.Fprint(table, name, "\t")
	}
	for _, set := range slices.Sorted(maps.Keys(sets)) {
		fmt.Fprint(table, "\n", set, "\t")
		for _, name := range figureNames {
			if marks, sum := sets[set][name], 0.0; len(marks) > 0 {
				for _, mark := range marks {
					sum += mark
				}
				fmt.Fprintf(table, "%.1f", 100*sum/float64(len(marks)))
			}
			fmt.Fprint(table, "\t")
		}
	}
	fmt.Fprintln(table)
	return table.Flush()
}

// alarms returns the errors and warnings on a document that is audited at all.
func alarms(r *check.Result) []*check.Finding {
	return slices.DeleteFunc(slices.Clone(r.Findings), func(f *check.Finding) bool { return f.Severity == catalog.Note || !r.IsToBeAudited() })
}

// concerns tells whether a finding is on a label's number, or names it. A label without one is on a claim or a heading.
func concerns(f *check.Finding, l *label) bool {
	isLabelled := func(e *ws.Entry) bool { return e != nil && slices.Contains(l.quantities, e.ID) }
	return isLabelled(f.Entry) || slices.ContainsFunc(slices.Concat(f.Conflicts, f.Also), isLabelled) || l.quantities == nil && f.Rule.Category() != catalog.Arithmetic
}

func (d *document) score(ctx context.Context, weights evidence.Weights) figures {
	f := figures{}
	if d.kinds != nil && d.set == "filings" {
		f.mark("kinds", count(slices.Contains(d.kinds, kind.Of(d.content.Sample, weights))), 1)
	}
	r, _ := stages.Run(ctx, d.content, weights)
	found := alarms(r)
	var hits, of [3]int // values, limits, mistakes
	for i := range d.labels {
		switch l := &d.labels[i]; l.status {
		case right:
			of[count(l.isLimit)]++
			hits[count(l.isLimit)] += count(slices.ContainsFunc(l.quantities, func(id int) bool { return r.At(id).State == ws.Verified }))
		case wrong, misused:
			of[2]++
			hits[2] += count(slices.ContainsFunc(found, func(f *check.Finding) bool { return concerns(f, l) }))
		default:
		}
	}
	for i, name := range figureNames[:3] {
		f.mark(name, hits[i], of[i])
	}
	unfounded := slices.DeleteFunc(found, func(f *check.Finding) bool {
		return (!f.ChangesVerdict || of[2] > 0) && slices.ContainsFunc(d.labels, func(l label) bool { return l.status != right && concerns(f, &l) })
	})
	f.mark("quiet", count(len(unfounded) == 0), 1)
	f.mark("fair", count(!slices.ContainsFunc(unfounded, func(f *check.Finding) bool { return f.ChangesVerdict })), 1)
	const perReport = 6
	for _, p := range d.plant(rand.New(rand.NewPCG(hash(d.name), 1)), perReport*count(d.isComplete), scoringFactors) {
		r, _ := stages.Run(ctx, p.content, weights)
		isCaught := slices.ContainsFunc(alarms(r), func(f *check.Finding) bool { return concerns(f, &p.label) })
		f.mark("planted", count(isCaught), 1)
		f.mark("shown", count(isCaught || r.At(p.quantity).State == ws.Unchecked), 1)
	}
	return f
}
