package main

import (
	"context"
	"fmt"
	"hash/fnv"
	"math"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"rfaudit/extract"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// document is a report with what its labels say of each number.
type document struct {
	// set is the folder that it is scored under, and template the lab or layout that keeps it in one fold with its like.
	name, set, template string
	// path and labelText are set for a report with a file of labels.
	path, labelText string
	// filing is the folder of the labelled filing that it belongs to, if any.
	filing  string
	content *m.Content
	places  []extract.Location
	labels  []label
	// kinds are those that the labels allow, if they say.
	kinds []kind.Kind
	// isComplete is set if every derived number has a label, so that one without is an input or unrelated.
	isComplete bool
	// original is set for a PDF's text. isScrambled is set if its tables have lost their shape in it.
	original    *document
	isScrambled bool
	// importance is how much its examples count.
	importance float64
}

// status is what a label says of a number.
type status uint8

const (
	right status = iota
	wrong
	// arguable may be reported or not; misused is right in itself, but should not have been used.
	arguable
	misused
	// uncheckable cannot be recomputed from what the report prints.
	uncheckable
	// suspect is wrong, in a place where it is enough not to pass it.
	suspect
)

// label is about one printed number, or about a claim if it has none.
type label struct {
	status  status
	isLimit bool
	// should is the right value of a wrong number, or NaN.
	should float64
	// quantities are those that it may be about: all that have its digits in its place.
	quantities []int
	// role is what a right number has proved to be in another form of the report, if that is known.
	role m.Role
	// isFirm is set if all of those are labelled alike.
	isFirm bool
}

func (l *label) String() string {
	if l == nil {
		return "not derived"
	}
	return [...]string{"right", fmt.Sprintf("should be %.5g", l.should), "arguable", "misused", "uncheckable", "suspect"}[l.status]
}

func read(ctx context.Context, name string, data []byte) (*document, error) {
	d, err := extract.Read(ctx, data, extract.Options{SkipOCR: true})
	if err != nil {
		return nil, err
	}
	content := extract.Find(d)
	places := make([]extract.Location, len(content.Quantities))
	for i := range places {
		places[i] = d.Locate(extract.Span(content.Quantities[i].Span))
	}
	return &document{name: name, template: name, content: content, places: places, importance: 1}, nil
}

// add labels the quantities that have a value in a place.
func (d *document) add(l label, value float64, isAt func(extract.Location) bool) {
	for i := range d.content.Quantities {
		if math.Abs(d.content.Quantities[i].Value-value) <= 1e-9*math.Abs(value) && isAt(d.places[i]) {
			l.quantities = append(l.quantities, i)
		}
	}
	d.labels = append(d.labels, l)
}

// settle marks the labels that leave no doubt about which numbers they mean.
func (d *document) settle() {
	for i := range d.labels {
		l, alike := &d.labels[i], 0
		for _, other := range d.labels {
			if other.status == l.status && slices.Equal(other.quantities, l.quantities) {
				alike++
			}
		}
		l.isFirm = alike >= len(l.quantities)
	}
}

func hash(text string) uint64 {
	h := fnv.New64a()
	_, _ = h.Write([]byte(text)) // it never fails
	return h.Sum64()
}

func (d *document) fold() int { return int(hash(d.template) >> 7 % folds) }

// each applies a function to every item on all cores, and keeps the order.
func each[T, R any](items []T, f func(T) R) []R {
	results := make([]R, len(items))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, item := range items {
		group.Go(func() error {
			results[i] = f(item)
			return nil
		})
	}
	_ = group.Wait() // none fails
	return results
}
