package quantity

import (
	"math"
	"slices"

	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

// shapeOf decides which way a table runs. It returns nil for a table that is
// better read as lines of prose, such as a list of labels and values.
func (f *finder) shapeOf(g grid, kind m.TableKind, caption *heading) *layout {
	across, down := layoutOf(g), layoutOf(g.turned())
	if across.firstRecord == g.rows {
		return nil
	}
	acrossScore, downScore := across.score(), down.score()
	switch last := f.lastLayout; {
	case kind != m.OfDevice && across.firstRecord > 0 && g.columns > 2 && (kind == m.Equipment || acrossScore >= downScore || kind == m.Budget):
		return across
	case downScore > acrossScore || downScore == acrossScore && downScore > 0:
		if down.fullRecords() < 2 || down.alternates() {
			return nil
		}
		return down
	case down.records() < 2 && (across.firstRecord > 2 || across.isListOfFacts()):
		return nil
	case acrossScore > 0:
		return across
	case last != nil && !last.transposed && last.columns == g.columns && across.firstRecord == 0:
		across.headings = last.headings
		return across
	case across.records() > 1 && down.records() > 2, across.firstRecord > 0 && down.records() > 2 && len(caption.units) > 0,
		across.firstRecord == 1 && across.records() > 1 && down.records() > 1 && g.at(0, 0).isHeading() && g.at(0, 0).hasUnit: // the corner names all values
		return across
	}
	return nil
}

// parts cuts a transposed table at the captions that name a radio or mode, since each starts a table of its own.
func (l *layout) parts() (parts []*layout) {
	if !l.transposed {
		return []*layout{l}
	}
	g, from := l.turned(), 0
	for row := 1; row <= g.rows; row++ {
		isCaption := row+1 < g.rows && g.count(row, numbers) == 0 && g.count(row, words) == 1 &&
			slices.ContainsFunc(g.slots[row*g.columns:(row+1)*g.columns], func(c *cell) bool { return c != nil && c.Radios != 0 })
		if !isCaption && row < g.rows {
			continue
		}
		part := layoutOf(grid{rows: row - from, columns: g.columns, slots: g.slots[from*g.columns : row*g.columns]}.turned())
		if part.score() > 0 || row == g.rows {
			parts, from = append(parts, part), row
		}
	}
	return parts
}

// records counts the rows that hold values.
func (l *layout) records() int {
	n := 0
	for row := l.firstRecord; row < l.rows; row++ {
		if l.count(row, numbers) > 0 {
			n++
		}
	}
	return n
}

// fullRecords counts those that have more than a few stray numbers, as a column of remarks does.
func (l *layout) fullRecords() (count int) {
	most := 0
	for row := l.firstRecord; row < l.rows; row++ {
		most = max(most, l.count(row, numbers))
	}
	for row := l.firstRecord; row < l.rows; row++ {
		if 5*l.count(row, numbers) > most {
			count++
		}
	}
	return count
}

// isListOfFacts spots a table whose values are mostly words, as in a product description.
func (l *layout) isListOfFacts() bool {
	return l.columns <= 3 && 2*l.records() < l.rows-1
}

// alternates spots "label, value, label, value" in the turned view of a table.
func (l *layout) alternates() bool {
	for row := l.firstRecord + 1; row+1 < l.rows; row++ {
		labels := 0
		for column := range l.columns {
			if c := l.at(row, column); c.isHeading() && !c.isOnlyUnit() && l.at(row+1, column).kind == numbers {
				labels++
			}
		}
		if labels > 0 && 2*labels >= l.count(row+1, numbers) {
			return true
		}
	}
	return false
}

// publishedFrequencies are the rows and range edges, in MHz or GHz, of the tables that reports quote.
var publishedFrequencies = []float64{
	0.003, 0.1, 0.15, 0.3, 1, 1.34, 1.5, 2, 3, 10, 20, 30, 48, 100, 150, 300, 400, 450, 835, 900, 1500, 1900, 2000, 2450,
	3500, 3600, 5200, 5400, 5800, 6000, 15000, 100000, 150000, 300000,
}

// isQuoted spots a table copied from a regulation: limits by frequency, with no power or gain of a device.
func isQuoted(g grid) bool {
	hasDeviceData := slices.ContainsFunc(g.slots, func(c *cell) bool {
		return c != nil && c.isHeading() && len(c.tokens) <= longestTitle && c.Cues.Has(m.SaysGain|m.SaysTuneUp|m.SaysTarget)
	})
	return !hasDeviceData && (quotesLimits(g) || quotesLimits(g.turned()) || quotesTiers(g))
}

func quotesLimits(g grid) bool {
	for column := range g.columns {
		published, others, ranges := 0, 0, 0
		for row := range g.rows {
			c := g.at(row, column)
			first := slices.IndexFunc(c.tokens, func(t token.Token) bool { return t.Kind == token.Number })
			switch {
			case first < 0 || c.kind != numbers && !c.tokens.At(first+1).IsOperator('-'):
			case !slices.Contains(publishedFrequencies, c.tokens[first].Value):
				others++
			case isWideRange(c.tokens[first:]):
				ranges++
			case c.tokens[first].Value >= 150 && isWholeRow(g, row):
				published++
			}
		}
		if ranges >= 2 && ranges > others || ranges == 1 && others == 0 && !namesDevice(g) || published >= 3 && published > others || published == 1 && g.rows == 2 && isDistanceScale(g) {
			return true
		}
	}
	return false
}

// namesDevice tells whether a table speaks of what only a device has.
func namesDevice(g grid) bool {
	return slices.ContainsFunc(g.slots, func(c *cell) bool {
		return c != nil && (c.Radios != 0 || c.Cues.Has(m.AnyPowerCue|m.SaysGain|m.SaysResult|m.SaysMeasured|m.SaysDistance|m.SaysRatio))
	})
}

// isWideRange spots "300-1500", which no radio's band is as wide as.
func isWideRange(tokens token.Stream) bool {
	for i := 1; i < len(tokens); i++ {
		if tokens[i].Kind == token.Number {
			link := &tokens[i-1]
			isPair := link.Kind == token.PlusMinus || link.IsOperator('/') || link.Kind == token.Open || link.IsOperator('+') || tokens[i].Text[0] == '+' || i == 2 && link.Kind == token.Less
			return !isPair && math.Abs(tokens[i].Value) >= 2*tokens[0].Value
		}
	}
	return false
}

// isWholeRow tells whether a row holds several values, nearly all of them whole numbers.
func isWholeRow(g grid, row int) bool {
	whole, broken := 0, 0
	for column := range g.columns {
		if c := g.at(row, column); c.kind == numbers && c.tokens[len(c.tokens)-1].Step == 1 {
			whole++
		} else if c.kind == numbers {
			broken++
		}
	}
	return whole >= 4 && broken <= 2 && whole > 2*broken
}

func isDistanceScale(g grid) bool { return isWholeRow(g, 0) }

// quotesTiers spots a table of the limits for both tiers, which has no values of a device.
func quotesTiers(g grid) bool {
	var cues m.Cue
	for _, c := range g.slots {
		if c != nil {
			cues |= c.Cues
			if c.kind == numbers && c.tokens[0].Step < 0.01 && c.tokens[0].Kind == token.Number {
				return false
			}
		}
	}
	const ofDevice = m.SaysGain | m.SaysResult | m.SaysFrequency | m.SaysDistance | m.SaysMeasured | m.SaysTuneUp | m.SaysEIRP
	return cues.Has(m.SaysGeneral) && cues.Has(m.SaysOccupational) && !cues.Has(ofDevice)
}
