package align

import (
	"slices"
	"strings"
)

const (
	maxHeaderLines = 14
	// maxHeaderGap, in lines, is the furthest that a line of units stands above the first row.
	maxHeaderGap = 8
	// maxHeaderStep, in lines, is the furthest that the lines of a name lie apart.
	maxHeaderStep = 1.7
)

// header is the lines above a body that name its columns.
type header struct {
	sheet   sheet
	columns columns
	numeric []bool // by column: it holds values
	cases   bool   // the columns are cases, such as channels, and not quantities
	first   int
	phrases []placed // from the lowest line upwards
}

// newHeader climbs from the body for as long as lines read as column names.
func newHeader(b *body, floor int) *header {
	s, body := b.sheet, b.first
	h := &header{sheet: s, columns: b.columns, first: body, cases: b.transposed, numeric: b.numeric}
	for i := body - 1; i >= floor && body-i <= maxHeaderLines && h.takes(i, body); i-- {
		h.add(s[i])
		h.first = i
	}
	return h
}

func (h *header) takes(i, body int) bool {
	l, step := h.sheet[i], h.sheet.step(i+1)
	named := h.width() >= 2 && 2*h.width() > len(h.columns)
	switch {
	case l.isProse() || len(l.phrases) > maxColumns || l.isLabelled():
		return false
	case i+1 < body && step > maxRowStep, step > maxRowStep+1 && (step > maxHeaderGap || !slices.ContainsFunc(l.phrases, phrase.hasUnit)):
		return false
	case len(l.phrases) == 1:
		return (step <= maxHeaderStep || i+1 == body) && (h.isStaggered(i) || h.takesAlone(l, h.sheet[i+1].Ruled && i+1 < body))
	case named && l.data && l.values*2 >= len(l.phrases) && !h.isUnitsOnly():
		return false
	}
	return !named || step <= maxHeaderStep || step <= maxRowStep-1 && h.width() < len(h.columns) || h.isUnitsOnly()
}

// isStaggered reports whether the one phrase of line i is a name centred between the lines of its neighbours.
func (h *header) isStaggered(i int) bool {
	if i == 0 || h.sheet.step(i) > maxWrapStep || h.sheet[i].isTitle() {
		return false
	}
	p, above := h.sheet[i].phrases[0], h.sheet[i-1]
	from, to := h.columns.under(p.extent)
	beside := !above.overlaps(p)
	if to-from > 1 || len(p.words) > maxValueWords || above.isProse() || above.data || above.isLabelled() {
		return false
	}
	endsName := len(above.phrases) == 2 && !beside && len(h.phrases) == 0
	return len(above.phrases) > 2 || endsName || beside && above.phrases[0].left > p.right
}

// takesAlone decides on a line of one phrase, which may as well be a caption.
func (h *header) takesAlone(l line, underlined bool) bool {
	p := l.phrases[0]
	from, to := h.columns.under(p.extent)
	whole := h.columns.extent(0, len(h.columns))
	first := strings.ToLower(p.firstWord())
	switch {
	case first == "table" || strings.HasSuffix(p.lastWord(), ".") && len(p.words) > 3:
		return false
	case underlined && !l.Ruled:
		return false
	case p.left < h.columns[0].right: // where headings and captions start
		return to <= 1 && len(p.words) <= 2 && !IsValue(first) && h.continuesUp(p, l.Pitch)
	case p.left > whole.right+4*jitter*l.Pitch:
		return false
	case to-from <= 1 && len(p.words) <= 3:
		return true
	}
	isCentred := abs(p.centre()-whole.centre()) < whole.width()/12
	overGroups := len(p.words) < maxValueWords && len(h.sheet[p.Line+1].phrases) < len(h.columns) && h.endsInUnits()
	return !isCentred || overGroups || h.isBare(h.columns.nearest(p.extent), p.Line)
}

// endsInUnits reports whether the lowest line is only units, with fewer names above it than there are columns.
func (h *header) endsInUnits() bool {
	names := 0
	for _, p := range h.phrases {
		if isUnit(p.firstWord()) {
			continue
		}
		if names++; p.Line == h.phrases[0].Line {
			return false
		}
	}
	return names < len(h.columns)
}

// continuesUp reports whether p is a further line of the first column's name.
func (h *header) continuesUp(p phrase, pitch float32) bool {
	for _, q := range slices.Backward(h.phrases) {
		if q.from == 0 {
			centred := abs(q.centre()-p.centre()) <= pitch
			return q.Line-p.Line <= 2 && (centred || q.left == p.left && q.Line-p.Line == 1 && len(p.words) == 1 && h.width() < 2)
		}
	}
	return (len(h.phrases) > 0 || isUnit(p.firstWord())) && p.overlap(h.columns[0]) > 0
}

func (h *header) add(l line) {
	start := len(h.phrases)
	h.phrases = slices.Grow(h.phrases, len(l.phrases))
	if h.columns.takesInOrder(l) {
		for i, p := range l.phrases {
			h.phrases = append(h.phrases, placed{p, i, i + 1})
		}
		return
	}
	for _, p := range l.phrases {
		at := h.columns.place(p)
		if parts, ok := h.columns.split(at); ok && h.areSeparate(parts, l) {
			h.phrases = append(h.phrases, parts...)
		} else {
			h.phrases = append(h.phrases, at)
		}
	}
	added := h.phrases[start:]
	for i := range added {
		if i > 0 && added[i].from < added[i-1].to && added[i].to > added[i-1].to {
			added[i].from = added[i-1].to
		}
	}
}

// areSeparate reports whether the parts of a phrase name one column each, and not all of them together.
func (h *header) areSeparate(parts []placed, l line) bool {
	aligned, nothingBelow, unitsBelow, valuesBelow, reads := true, true, true, true, false
	for i, p := range parts {
		if i > 0 && p.left-parts[i-1].right < cellGap*l.Pitch {
			return false
		}
		below, ok := h.highest(p.from)
		if !ok {
			below.extent = h.columns[p.from]
		}
		nothingBelow, unitsBelow = nothingBelow && !ok, unitsBelow && ok && !below.value && h.isBare(p.from, p.Line)
		valuesBelow = valuesBelow && ok && below.isNumber()
		aligned = aligned && (abs(below.centre()-p.centre()) <= jitter*l.Pitch || abs(below.left-p.left) < l.Pitch/2)
		if i > 0 && startsAnew(parts[i-1].phrase, p.phrase) {
			return true
		}
		reads = reads || i > 0 && isLower(p.firstWord()[0]) && !isLower(parts[0].firstWord()[0])
	}
	switch {
	case unitsBelow:
		return !h.isOneQuantity(parts[0].from, parts[len(parts)-1].to)
	case valuesBelow, reads && len(parts) == 2 && parts[1].left-parts[0].right < 1.5*l.Pitch:
		return false
	case nothingBelow:
		return aligned || len(l.phrases) > 1 || len(h.phrases) > 0
	}
	return aligned && (!reads || len(l.phrases) > len(h.columns)/2)
}

// startsAnew reports whether b cannot go on from a: it repeats a word, or a is complete with its unit.
func startsAnew(a, b phrase) bool {
	return a.namesQuantity() && a.lastWord()[0] == '(' && isLetter(b.firstWord()[0]) && !isLower(b.firstWord()[0]) ||
		slices.ContainsFunc(a.words, func(w Word) bool { return w.Text == b.firstWord() || w.Text == b.lastWord() })
}

// highest returns the topmost phrase so far that belongs to a column.
func (h *header) highest(column int) (placed, bool) {
	for _, p := range slices.Backward(h.phrases) {
		if p.from <= column && column < p.to {
			return p, true
		}
	}
	return placed{}, false
}

func (h *header) covers(column int) bool {
	_, ok := h.highest(column)
	return ok
}

// width returns the number of columns in which a name starts.
func (h *header) width() int {
	var seen [2 * maxColumns]bool
	n := 0
	for _, p := range h.phrases {
		if from := p.from % len(seen); !seen[from] {
			seen[from] = true
			n++
		}
	}
	return n
}

// isTopAligned reports whether the first column's name stands level with the first line of longer names.
func (h *header) isTopAligned() bool {
	if len(h.phrases) == 0 {
		return false
	}
	first, ok := h.highest(0)
	lowest := h.phrases[0].Line
	return ok && first.Line == h.first && first.Line < lowest &&
		!slices.ContainsFunc(h.phrases, func(p placed) bool { return p.from == 0 && p.Line == lowest })
}

func (h *header) givesUnit(column int) bool {
	return slices.ContainsFunc(h.phrases, func(p placed) bool { return p.from == column && !p.value && p.hasUnit() })
}

func (h *header) isUnitsOnly() bool {
	return !slices.ContainsFunc(h.phrases, func(p placed) bool { return !isUnit(p.firstWord()) })
}

// isBare reports whether a column has no name of its own below the given line: at most a unit or a number.
func (h *header) isBare(column, line int) bool {
	return !slices.ContainsFunc(h.phrases, func(p placed) bool {
		return p.from <= column && column < p.to && p.Line > line && !p.value && !isUnit(p.firstWord())
	})
}
