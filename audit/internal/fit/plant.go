package main

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// planted is a copy of a report with one right number made wrong.
type planted struct {
	content  *m.Content
	quantity int
	label    label
}

// The factors by which planted mistakes are off: for the figures, and the more varied ones to fit on.
var (
	scoringFactors  = []float64{0.55, 0.7, 1.3, 1.45, 1.9}
	trainingFactors = []float64{0.1, 0.4, 0.55, 0.7, 0.85, 0.93, 1.06, 1.15, 1.3, 1.45, 1.9, 3, 10}
)

func (d *document) plant(dice *rand.Rand, count int, factors []float64) (all []planted) {
	order := dice.Perm(len(d.labels))
	if len(factors) == len(trainingFactors) { // a short report has each of its numbers wrong in several ways
		order = slices.Repeat(order, 4)
	}
	for _, i := range order {
		l := &d.labels[i]
		if len(all) == count || l.status != right || !l.isFirm || len(l.quantities) == 0 {
			continue
		}
		id := l.quantities[dice.IntN(len(l.quantities))]
		q, factor := &d.content.Quantities[id], factors[dice.IntN(len(factors))]
		if !q.Unit.IsLog() || factor >= 0.5 && factor <= 2 {
			all = d.appendPlanted(all, id, q.Value*factor)
		}
	}
	return all
}

// appendPlanted adds a copy of the report with another value for one number, if that is plainly wrong.
func (d *document) appendPlanted(all []planted, id int, value float64) []planted {
	q := d.content.Quantities[id]
	should, decimals := q.Value, int(math.Round(-math.Log10(q.Step)))
	if q.Step == 0 || q.Step >= 1 || !(math.Abs(value-should) >= 3.5*q.Step) || math.Abs(value) < q.Step || math.IsInf(value, 0) {
		return all
	}
	q.Printed = strconv.FormatFloat(value, 'f', decimals, 64)
	q.Value = number(q.Printed)
	q.Low = q.Value
	content := d.copy()
	content.Quantities[id] = q
	return append(all, planted{content, id, label{status: wrong, should: should, quantities: []int{id}, isFirm: true}})
}

// misstep plants the mistakes that look right: one row of a column is worked without a factor, or from another cell.
func (d *document) misstep(dice *rand.Rand, sheet *ws.Sheet, truth []*label) (all []planted) {
	rows := map[int]int{}
	for id := range sheet.Entries {
		rows[sheet.At(id).Series] += count(sheet.At(id).State == ws.Verified && sheet.At(id).InTable())
	}
	for _, id := range dice.Perm(len(sheet.Entries)) {
		e := sheet.At(id)
		isLongSum := e.State == ws.Verified && e.Role() == m.Sum && len(e.Working.Args) > 2
		if len(all) >= int(missteps*d.importance) || e.State != ws.Verified || rows[e.Series] < 3 && !isLongSum || truth[id] == nil || truth[id].status != right || len(e.Working.Args) == 0 {
			continue
		}
		var values []float64
		if isLongSum {
			values = append(values, e.Working.With(e.Working.Args[dice.IntN(len(e.Working.Args))], 0))
		}
		e.Working.Parts(func(part *ws.Term) {
			if !e.InTable() {
				return
			}
			if part.Entry != nil && part.Role().Is(m.Gain|m.Duty|m.Tolerance|m.ScaleFactor|m.Loss) {
				values = append(values, e.Working.With(part, 1))
			}
			for _, other := range sheet.Row(e.Record) {
				if part.Entry != nil && other.ID < e.ID && other.Role() == part.Role() {
					values = append(values, e.Working.With(part, other.Base()))
				}
			}
		})
		values = slices.DeleteFunc(values, func(v float64) bool { return math.Abs(v/e.Working.Value-1) < 0.04 })
		if len(values) > 0 {
			all = d.appendPlanted(all, id, e.AsPrinted(e.Reading, values[dice.IntN(len(values))]))
		}
	}
	return all
}
