package align

import (
	"slices"
	"strings"
)

const maxHeaderLines = 12

// header is the lines above a body that name its columns.
type header struct {
	sheet   sheet
	columns columns
	first   int
	phrases []placed // from the lowest line upwards
}

// newHeader climbs from the body for as long as lines read as column names.
func newHeader(s sheet, cs columns, floor, body int) *header {
	h := &header{sheet: s, columns: cs, first: body}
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
	case l.isProse() || len(l.phrases) > maxColumns || slices.ContainsFunc(l.phrases, phrase.isLabel):
		return false
	case step > maxRowStep+1 || i+1 < body && step > maxRowStep:
		return false
	case len(l.phrases) == 1:
		return (step <= 1.7 || i+1 == body) && h.takesAlone(l, h.sheet[i+1].Ruled && i+1 < body)
	case named && l.data && l.values*2 >= len(l.phrases):
		return false
	}
	return !named || step <= 1.7 || step <= 2.2 && h.width() < len(h.columns) || h.isUnitsOnly()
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
	return !isCentred || h.isBare(h.columns.nearest(p.extent), p.Line)
}

// continuesUp reports whether p is a further line of the first column's name.
func (h *header) continuesUp(p phrase, pitch float32) bool {
	for _, q := range slices.Backward(h.phrases) {
		if q.from == 0 {
			centred := abs(q.centre()-p.centre()) <= pitch
			return q.Line-p.Line <= 2 && (centred || q.left == p.left && q.Line-p.Line == 1 && len(p.words) == 1 && h.width() < 2)
		}
	}
	return p.overlap(h.columns[0]) > 0
}

func (h *header) add(l line) {
	start := len(h.phrases)
	if h.columns.takesInOrder(l) {
		for i, p := range l.phrases {
			h.phrases = append(h.phrases, placed{p, i, i + 1})
		}
		return
	}
	for _, p := range l.phrases {
		at := h.columns.place(p)
		if parts, ok := h.columns.split(at); ok && h.areSeparate(parts, l.Pitch) {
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
func (h *header) areSeparate(parts []placed, pitch float32) bool {
	aligned, nothingBelow := true, true
	for _, p := range parts {
		below, ok := h.highest(p.from)
		if ok {
			nothingBelow = false
		} else {
			below.extent = h.columns[p.from]
		}
		aligned = aligned && (abs(below.centre()-p.centre()) <= pitch || abs(below.left-p.left) < pitch/2)
	}
	return aligned || nothingBelow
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
