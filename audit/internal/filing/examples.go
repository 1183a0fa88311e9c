package filing

import (
	"fmt"
	"math"
	"slices"

	"rfaudit/internal/evidence"
)

// Label says that a number decides an input of the exhibit, and whether the input is wrong by it.
type Label struct {
	Quantity Quantity
	// File and Page are where the deciding number stands.
	File    string
	Page    int
	Value   float64
	IsWrong bool
	// IsArguable is set where it may be reported or not.
	IsArguable bool
}

func (l *Label) isOn(f *Fact) bool {
	isValue := math.Abs(f.Value-l.Value) < 1e-9 || math.Abs(f.Low-l.Value) < 1e-9
	return l.Quantity == f.quantity && l.File == f.Doc.Name && isValue && l.Page == f.Doc.page(f.Span)
}

// Examples returns the decisions that a filing's labels settle, for the weights to be fitted to. A labelled number is a
// fact. A power or gain that would contradict the exhibit is none, if the labels find no fault with that quantity.
func Examples(documents []*Document, labels []Label, weights evidence.Weights) (all []evidence.Example) {
	c := newComparer(documents, weights)
	type column struct {
		doc    *Document
		series int
	}
	seen := map[column]bool{}
	for _, d := range c.companions {
		for _, f := range d.facts {
			isFact := slices.ContainsFunc(labels, func(l Label) bool { return !l.IsArguable && l.isOn(f) })
			isDisputed := slices.ContainsFunc(labels, func(l Label) bool { return l.Quantity == f.quantity && (l.IsWrong || l.IsArguable) })
			isDecoy := !isDisputed && !seen[column{d, f.Series}] && c.wouldContradict(f)
			if !isFact && !isDecoy || f.quantity == Frequency { // no label says which ranges are not the device's
				continue
			}
			seen[column{d, f.Series}] = f.InTable()
			t := evidence.Tally{Weights: weights, Itemised: true}
			f.weigh(&t)
			all = append(all, evidence.Example{
				Name: fmt.Sprintf("%s, page %d: %s", d.Name, d.page(f.Span), f.Quantity), Importance: 1,
				Options: []evidence.Option{{Amounts: t.Amounts, Right: isFact}, {Right: !isFact}},
			})
		}
	}
	return all
}

// wouldContradict tells whether a number, if it were a fact, would exceed all that the exhibit gives its radio.
func (c *comparer) wouldContradict(f *Fact) (exceeds bool) {
	if f.quantity != Power && f.quantity != Gain {
		return false
	}
	for _, a := range c.radios {
		if stated := a.claimOf(f.quantity); stated != nil && a.mayBe(f.radio) && (stated.form == field) == (f.form == field) {
			if exceeds = stated.excess(f) > 1; !exceeds {
				return false
			}
		}
	}
	return exceeds
}
