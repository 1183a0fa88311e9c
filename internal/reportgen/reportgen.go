// Package reportgen writes RF exposure reports for tests and benchmarks,
// together with the truth about every value that they derive.
//
// It shares no vocabulary and no formula with the product, so that agreement
// between the two means something. A report is made in four stages: Facts say
// what the device is, Habits which numbers the lab prints, a Style how they are
// worded and laid out, and package render saves the file. Each stage is a pure
// function of its seed.
package reportgen

import (
	"errors"
	"fmt"
	"slices"

	"rfaudit/internal/reportgen/render"
)

// Flaw is what is wrong with a report.
type Flaw string

// The flaws.
const (
	Correct     Flaw = "correct"
	OneMistake  Flaw = "mistake" // one derived value or limit is clearly wrong
	HiddenInput Flaw = "hidden"  // a result cannot be checked, since an input is left out
)

// ErrNoRoom is returned for a report that has no place for the flaw, such as one with no input that a result needs.
var ErrNoRoom = errors.New("the report has no room for this flaw")

// Spec describes a report. Changing its Style changes neither the numbers nor the flaw.
type Spec struct {
	Facts  Facts
	Habits Habits
	Style  Style
	Flaw   Flaw
	// FlawSeed picks the place and kind of the flaw.
	FlawSeed uint64
}

// Random returns the Spec of a correct report. Without methods it picks its own.
func Random(seed uint64, methods ...Method) Spec {
	return Spec{RandomFacts(seed, methods...), RandomHabits(seed), RandomStyle(seed), Correct, seed}
}

// Report is a generated file and the truth about it.
type Report struct {
	Data []byte
	// Values are the derived values in the order of calculation, each at the place where it is first worked out.
	Values  []Value
	Mistake *Mistake // set for OneMistake
	Hidden  Input    // set for HiddenInput
}

// Value is a number that a report derives from others or from a regulation.
type Value struct {
	// ID is the same in every style.
	ID   int
	Name string
	Kind Kind
	// Printed is the digits as they stand in the file, Stated their value and Correct the right value, all in Unit.
	Printed         string
	Stated, Correct float64
	Unit            string
	Place           render.Place
	// From has the IDs of all that it is worked out from, directly or not.
	From []int
}

func (v Value) String() string {
	return fmt.Sprintf("%s %s%s at %s", v.Name, v.Printed, either(v.Unit == "", "", " "+v.Unit), v.Place)
}

// sources returns the IDs of all the figures behind f.
func (f *figure) sources() (ids []int) {
	var visit func(*figure) bool
	visit = func(g *figure) bool {
		if !slices.Contains(ids, g.id) {
			ids = append(ids, g.id)
			g.formula.reads(visit)
		}
		return false
	}
	f.formula.reads(visit)
	return ids
}

// Generate writes the report.
func (spec Spec) Generate() (Report, error) {
	s := newSheet(spec.Facts, spec.Habits)
	var report Report
	room := true
	switch spec.Flaw {
	case OneMistake:
		report.Mistake = new(Mistake)
		*report.Mistake, room = s.plant(spec.FlawSeed)
	case HiddenInput:
		report.Hidden, room = s.hide(spec.FlawSeed)
	case Correct:
	}
	if !room {
		return Report{}, ErrNoRoom
	}
	w := newWriter(s, spec.Style, report.Hidden)
	data, places, err := render.Save(w.document(), spec.Style.Form)
	if err != nil {
		return Report{}, fmt.Errorf("saving the report: %w", err)
	}
	report.Data = data
	for _, f := range s.figures {
		place, placed := places[f.id]
		if !placed || f.kind == input {
			continue
		}
		v := Value{f.id, string(f.role), f.kind, w.printed[f.id], f.printed.value, f.correct, string(f.unit), place, f.sources()}
		report.Values = append(report.Values, v)
		if f == s.planted {
			report.Mistake.Value = v
		}
	}
	return report, nil
}
