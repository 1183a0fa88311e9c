package main

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"rfaudit/audit/internal/weigh"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

const (
	// typicalSize is the count of numbers beyond which a report counts no more for being longer.
	typicalSize = 120
	// How many copies of a report get a planted mistake or lose an input, and what each counts.
	plantings, missteps, plantedImportance = 10, 4, 0.6
	hidings, hiddenImportance              = 2, 0.15
)

// examples returns the decisions in a document: as it is, with mistakes planted, and with inputs hidden.
func (d *document) examples(ctx context.Context, weights evidence.Weights) []evidence.Example {
	all := append(d.kindExample(weights), d.filingExamples(ctx, weights)...)
	if d.original != nil {
		d.takeRoles(ctx, weights)
	}
	truth := d.truth()
	scale := d.importance * min(1, typicalSize/float64(len(d.labels)+1))
	examples, sheet := observe(ctx, d.content, weights, func(e *ws.Entry) (*label, float64) {
		if l := truth[e.ID]; l != nil && l.status == wrong {
			return l, 2 * d.importance
		}
		return truth[e.ID], scale
	}, d.isComplete)
	all = append(all, examples...)
	if !d.isComplete {
		return all
	}
	dice := rand.New(rand.NewPCG(hash(d.name), 0))
	for _, p := range slices.Concat(d.plant(dice, int(plantings*d.importance), trainingFactors), d.misstep(dice, sheet, truth)) {
		if d.isScrambled {
			p.label.status = suspect
		}
		examples, _ = observe(ctx, p.content, weights, func(e *ws.Entry) (*label, float64) {
			switch {
			case e.ID == p.quantity:
				return &p.label, plantedImportance
			case sheet.At(e.ID).IsDerived() && slices.Contains(inputsOf(sheet.At(e.ID)), p.quantity):
				return truth[e.ID], plantedImportance / 2
			}
			return nil, 0
		}, true)
		all = append(all, examples...)
	}
	for range int(hidings * d.importance) {
		all = append(all, d.hideInput(ctx, weights, dice, sheet, truth)...)
	}
	return all
}

func inputsOf(e *ws.Entry) (ids []int) {
	e.Working.Leaves(func(leaf *ws.Term) {
		if leaf.Entry != nil {
			ids = append(ids, leaf.Entry.ID)
		}
	})
	return ids
}

// truth returns the label of each quantity that has one. Of several, the least demanding holds.
func (d *document) truth() []*label {
	truth := make([]*label, len(d.content.Quantities))
	for i := range d.labels {
		l := &d.labels[i]
		for _, id := range l.quantities {
			if truth[id] == nil || truth[id].status == l.status {
				truth[id] = l
			} else {
				truth[id] = &label{status: arguable}
			}
		}
	}
	return truth
}

func (d *document) kindExample(weights evidence.Weights) []evidence.Example {
	if d.kinds == nil {
		return nil
	}
	example := evidence.Example{Name: "its kind", Importance: 1}
	tally := evidence.Tally{Weights: weights, Itemised: true}
	kind.Weigh(d.content.Sample, &tally, func(k kind.Kind, _ evidence.Bits) {
		example.Options = append(example.Options, evidence.Option{Amounts: tally.Amounts, Right: slices.Contains(d.kinds, k)})
		tally.Amounts = nil
	})
	return []evidence.Example{example}
}

// observe reads a report, and makes an example of each number that is given an importance.
func observe(ctx context.Context, c *m.Content, weights evidence.Weights, labelOf func(*ws.Entry) (*label, float64), isComplete bool) ([]evidence.Example, *ws.Sheet) {
	const perKind, outOfReach = 2, 14
	var examples []evidence.Example
	sheet := ws.New(c)
	weigher := weigh.New(sheet, weights)
	weigher.Observe = func(e *ws.Entry, ways []weigh.Way) {
		l, importance := labelOf(e)
		if importance == 0 || l != nil && (l.status == arguable || l.status == misused) {
			return
		}
		example, allows := evidence.Example{Importance: importance}, allowed(e, l, ways, isComplete)
		if !allows(&ways[0]) {
			example.Name = fmt.Sprintf("%s (%s) is read as %s", e.Printed, l, weigher.Explain(ways)[0].As)
		}
		taken := map[[2]bool]map[weigh.Kind]int{{false}: {}, {true}: {}}
		for i := range ways {
			way := &ways[i]
			isRight := allows(way)
			if count := taken[[2]bool{isRight}]; count[way.Kind] < perKind && (isRight && len(count) == 0 || way.Score > ways[0].Score-outOfReach) {
				count[way.Kind]++
				example.Options = append(example.Options, evidence.Option{Amounts: weigher.Itemise(way), Right: isRight})
			}
		}
		if len(taken[[2]bool{false}]) > 0 && len(taken[[2]bool{true}]) > 0 {
			examples = append(examples, example)
		}
	}
	weigher.Run(ctx.Err)
	return examples, sheet
}

// poor is the weight of a working that may fit by chance. A label does not say how a value is worked.
const poor = -5

// allowed returns the test of whether a way agrees with a number's label.
func allowed(e *ws.Entry, l *label, ways []weigh.Way, isComplete bool) func(*weigh.Way) bool {
	is := func(kinds ...weigh.Kind) func(*weigh.Way) bool {
		return func(way *weigh.Way) bool { return slices.Contains(kinds, way.Kind) }
	}
	orElse := func(first, second func(*weigh.Way) bool) func(*weigh.Way) bool {
		if slices.ContainsFunc(ways, func(way weigh.Way) bool { return first(&way) }) {
			return first
		}
		return second
	}
	isBackward := func(way *weigh.Way) bool { return way.Term != nil && way.Term.Entry != nil && way.Term.Entry.ID > e.ID }
	switch {
	case l == nil && isComplete: // labels leave out what is only said again
		return func(way *weigh.Way) bool {
			isRepeat := way.Kind == weigh.Fits && (way.Term.Entry != nil && !isBackward(way) || e.OperandOf != m.Absent || !e.Bare && way.Reading.Role.Is(m.AnyLimit|m.Uncertainty|m.Deviation))
			return way.Kind <= weigh.Input || isRepeat
		}
	case l == nil || !l.isFirm && l.status == right:
		return func(way *weigh.Way) bool {
			return way.Kind <= weigh.Input || way.Kind == weigh.Fits && (l != nil || !isBackward(way))
		}
	case l.status == suspect:
		return is(weigh.Wrong, weigh.NotUnderstood)
	case l.status == right && l.role != 0 && e.Bare:
		return orElse(func(way *weigh.Way) bool {
			return way.Kind == weigh.Fits && way.Reading.Role.Is(l.role) && way.Term.Weight > poor
		}, is(weigh.NotUnderstood))
	case l.status == right:
		isKnown := func(way *weigh.Way) bool {
			return way.Kind == weigh.Fits && (way.Term.Relation == nil || way.Term.Relation.Written == nil)
		}
		if e.Bare && !e.InTable() && e.OperandOf == m.Absent && len(e.ResultOf) == 0 || !slices.ContainsFunc(ways, func(way weigh.Way) bool {
			return way.Kind == weigh.Fits && way.Term.Weight > poor && way.Reading.Doubt < m.Remote
		}) {
			return is(weigh.Fits, weigh.NotUnderstood)
		}
		return orElse(isKnown, is(weigh.Fits))
	case l.status == uncheckable:
		return is(weigh.NotUnderstood)
	case !l.isFirm:
		return is(weigh.Wrong, weigh.Input, weigh.Unrelated, weigh.Fits)
	}
	return orElse(func(way *weigh.Way) bool {
		const tolerance = 0.02
		return way.Kind == weigh.Wrong && !(math.Abs(e.AsPrinted(way.Reading, way.Term.Value)-l.should) > max(e.Step, tolerance*math.Abs(l.should)))
	}, is(weigh.Wrong, weigh.NotUnderstood))
}

func (d *document) copy() *m.Content {
	content := *d.content
	content.Quantities = slices.Clone(content.Quantities)
	return &content
}

// hideInput takes an input out, as a reader does that misses it. What was worked from it must not then be accused.
func (d *document) hideInput(ctx context.Context, weights evidence.Weights, dice *rand.Rand, sheet *ws.Sheet, truth []*label) []evidence.Example {
	for _, id := range dice.Perm(len(sheet.Entries)) {
		input := sheet.At(id)
		if input.State != ws.Input || !input.Used {
			continue
		}
		content, users := d.copy(), map[int]bool{}
		for i := range content.Quantities {
			if q := &content.Quantities[i]; i == id || input.InTable() && q.Series == input.Series {
				q.Readings = nil
			}
		}
		for i := range sheet.Entries {
			if e := sheet.At(i); e.State == ws.Verified && truth[i] != nil && slices.ContainsFunc(inputsOf(e), func(k int) bool { return content.Quantities[k].Readings == nil }) {
				users[i] = true
			}
		}
		examples, _ := observe(ctx, content, weights, func(e *ws.Entry) (*label, float64) {
			if !users[e.ID] {
				return nil, 0
			}
			return truth[e.ID], hiddenImportance * min(1, 3/float64(len(users)))
		}, true)
		return examples
	}
	return nil
}
