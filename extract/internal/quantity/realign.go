package quantity

import (
	"slices"

	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// realign puts headings back over their columns, where a format without merged cells has pushed them to the left.
func (g grid) realign() {
	body := 0
	for body < g.rows && g.count(body, numbers) == 0 {
		body++
	}
	if body == 0 || body == g.rows || body > 2 || g.columns < 4 {
		return
	}
	if body == 2 {
		g.spreadSecondLine()
	}
	if headed := g.filled(0); headed > 3 && headed+1 == g.filled(body) && g.filled(body-1) <= headed {
		g.widenOneHeading(body, headed)
	}
}

// filled returns the count of columns up to a row's last cell with anything in it.
func (g grid) filled(row int) (count int) {
	count = g.columns
	for count > 0 && g.at(row, count-1).kind == blank {
		count--
	}
	return count
}

func (c *cell) unit() m.Unit {
	var h heading
	if h.takeUnits(c.tokens); len(h.units) == 0 {
		return m.None
	}
	return h.units[0]
}

// spreadSecondLine moves the second halves of headings, if they start under one that has another unit, to those that lack one.
func (g grid) spreadSecondLine() {
	top, below := g.at(0, 0).unit(), g.at(1, 0).unit()
	if top == m.None || below == m.None || top.Dimension() == below.Dimension() {
		return
	}
	line := g.slots[g.columns : 2*g.columns]
	halves := slices.Clone(line[:g.filled(1)])
	clear(line)
	for column := 0; column < g.columns && len(halves) > 0; column++ {
		if g.at(0, column).unit() == m.None {
			line[column], halves = halves[0], halves[1:]
		}
	}
}

// widenOneHeading lets the heading span two columns that makes the others suit their values best, if any does.
func (g grid) widenOneHeading(body, headed int) {
	score := func(wide int) (sum int) {
		for column := range headed + 1 {
			if from := column - min(max(column-wide, 0), 1); from < headed && suits(g.at(0, from), g.at(body, column)) {
				sum++
			}
		}
		return sum
	}
	best, most := headed, score(headed)+1
	for wide := range headed {
		if score(wide) > most {
			best, most = wide, score(wide)
		}
	}
	for row := 0; row < body && best < headed; row++ {
		line := g.slots[row*g.columns : (row+1)*g.columns]
		copy(line[best+1:], line[best:headed])
	}
}

// suits tells whether a value has the form that a heading leads one to expect.
func suits(head, value *cell) bool {
	switch {
	case value.kind != numbers:
		return !head.isHeading()
	case value.tokens[0].Kind == token.PlusMinus:
		return head.Cues.Has(m.SaysTolerance)
	case head.Cues.Has(m.SaysDistance | m.SaysLimit):
		return value.tokens[0].Step >= 0.1
	case head.Cues.Has(m.SaysResult):
		return value.tokens[0].Step < 1
	}
	return head.isHeading()
}
