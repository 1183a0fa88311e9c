package align

import (
	"slices"
	"strings"
)

// This file decides which lines a body reaches over.

const (
	// maxRowStep, in lines, allows two blank lines between rows.
	maxRowStep = 3.2
	// maxWrapStep, in lines, is the furthest that a wrapped cell's lines lie apart.
	maxWrapStep = 1.3
	// maxLinesBetween is how many lines without numbers may part two rows.
	maxLinesBetween = 6
)

// bodyEnd returns the end of the rows that start with s[first].
func (s sheet) bodyEnd(first int) int {
	end := s.runEnd(first)
	if end > first+2 && s[end-1].isFooterOf(s[end-2]) {
		return end - 1
	}
	return end
}

// isFooterOf reports whether l is a label with one value across the columns of a row: "Limit  1.6".
func (l line) isFooterOf(row line) bool {
	return len(l.phrases) == 2 && !l.phrases[0].value && l.phrases[1].value && row.values >= 2 && !row.overlaps(l.phrases[1]) && !row.namesQuantity()
}

// runEnd returns the end of the run of lines whose numbers line up with those of s[first].
func (s sheet) runEnd(first int) int {
	model, last, transposed := s[first], first, s[first].namesQuantity()
	for i := first + 1; i < len(s) && i-last <= maxLinesBetween && s.step(i) <= maxRowStep; i++ {
		l := s[i]
		switch {
		case l.isProse() || l.isLabelled():
			return last + 1
		case l.isTitle() || (l.isHeaderOver(model) || l.namesColumns()) && !transposed:
			return last + 1
		case !l.data && l.values == 0 && len(l.phrases) > len(model.phrases) && s.step(i) > maxHeaderStep:
			return last + 1
		case !l.data:
		case l.linesUpWith(model) || l.linesUpWith(s[last]) || i == last+1 && l.interlocks(s[last]):
			last, transposed = i, transposed || l.namesQuantity()
			if len(l.phrases) >= len(model.phrases) {
				model = l
			}
		default:
			return last + 1
		}
	}
	return last + 1
}

// isTitle reports whether l is a numbered heading, a caption or a note.
func (l line) isTitle() bool {
	first := l.Words[0].Text
	if len(l.phrases) > 2 || len(l.Words) < 2 || l.phrases[len(l.phrases)-1].value {
		return false
	}
	isSection := IsSectionNumber(first) && isLetter(l.Words[1].Text[0]) && !isUnit(l.Words[1].Text) && !l.isDate() && (len(l.Words) > 2 || !IsNumber(first))
	return isSection || first == "Table" || strings.HasPrefix(first, "Note") || strings.HasPrefix(first, "Remark")
}

// isDate reports whether l is one such as "17 Sep 2024", which may stand between the rows that it holds for.
func (l line) isDate() bool {
	return len(l.Words) == 3 && len(l.Words[0].Text) <= 2 && len(l.Words[2].Text) == 4 && strings.HasPrefix(l.Words[2].Text, "20")
}

// namesColumns reports whether l gives a unit, but no value, in several places.
func (l line) namesColumns() bool {
	n := 0
	for _, p := range l.phrases {
		if last := p.lastWord(); !p.value && (p.namesQuantity() || last[0] == '(' && isUnit(last)) {
			n++
		}
	}
	return n >= 2 && n > l.values
}

// isHeaderOver reports whether l has words where a row has most of its numbers.
func (l line) isHeaderOver(row line) bool {
	named := 0
	for _, p := range l.phrases {
		over := slices.ContainsFunc(row.phrases, func(q phrase) bool { return q.value && q.overlap(p.extent) > 0 })
		if over && !p.value && len(p.firstWord()) > 1 && p.firstWord() != "N/A" && p.firstWord()[0] != '-' {
			named++
		}
	}
	return named >= 2 && 2*named >= row.values && named > l.values
}

// linesUpWith reports whether most phrases of the sparser line stand under one phrase of the other.
func (l line) linesUpWith(o line) bool {
	if len(l.phrases) > len(o.phrases) {
		l, o = o, l
	}
	matched, next := 0, 0
	for _, p := range l.phrases {
		for next < len(o.phrases) && o.phrases[next].right+jitter*l.Pitch <= p.left {
			next++
		}
		if next < len(o.phrases) && o.phrases[next].overlap(p.extent) > -jitter*l.Pitch {
			matched++
			next++
		}
	}
	return matched >= 2 && 3*matched >= 2*len(l.phrases) || l.namesQuantity() && o.namesQuantity()
}

// interlocks reports whether one line fills gaps of the other, as a line of merged cells does.
func (l line) interlocks(o line) bool {
	clashes := 0
	for _, p := range l.phrases {
		if o.overlaps(p) {
			clashes++
		}
	}
	return 2*clashes <= min(len(l.phrases), len(o.phrases)) && abs(l.Y-o.Y) <= 2*l.Height
}

// extend takes in the lines around the numbers that still belong to rows.
func (b *body) extend(floor int) {
	s := b.sheet
	for b.transposed && b.first > floor && s.step(b.first) <= maxRowStep && b.isTextRow(s[b.first-1]) && !s.isUnderGroups(b.first-1) {
		b.first--
	}
	top := b.first
	for b.first > floor && top-b.first < 2 && s.step(b.first) <= maxWrapStep && !s[b.first].Ruled &&
		b.opensRow(s[b.first-1], s[top]) {
		b.first--
		b.addColumns(s[b.first])
	}
	opened := top - b.first
	if b.first > floor+1 && s.step(b.first) <= maxRowStep && b.isBand(s[b.first-1]) && !s.endsName(b.first-1) {
		b.first--
	}
	for last := b.end - 1; b.end < len(s) && b.end-last <= 3; b.end++ {
		l := s[b.end]
		switch {
		case b.transposed && s.step(b.end) <= maxRowStep && b.isTextRow(l):
			last = b.end
		case s.step(b.end) > maxWrapStep || l.Ruled || !b.closesRow(l, s[last], b.end-last <= opened):
			return
		}
	}
}

// isUnderGroups reports whether a line of several names, but fewer than it has, stands right above line i.
func (s sheet) isUnderGroups(i int) bool {
	for j := i - 1; j >= max(i-2, 0) && s.step(j+1) <= maxHeaderStep; j-- {
		if l := s[j]; !l.data && !l.isProse() && len(l.phrases) < len(s[i].phrases) && l.phrases[len(l.phrases)-1].left > s[i].phrases[0].right {
			return true
		}
	}
	return false
}

// endsName reports whether the one phrase of line i is part of a header: it lines up with a
// name above it, or no names stand above it.
func (s sheet) endsName(i int) bool {
	p, names := s[i].phrases[0], 0
	for j := i - 1; j >= max(i-3, 0) && s.step(j+1) <= maxRowStep; j-- {
		names = max(names, len(s[j].phrases))
		if !s[i].Ruled && slices.ContainsFunc(s[j].phrases, func(q phrase) bool {
			return p.width() < 2*q.width()+4*s[i].Pitch && (abs(q.centre()-p.centre()) <= s[i].Pitch || abs(q.left-p.left) < s[i].Pitch/2)
		}) {
			return true
		}
	}
	return names < 2 || s[i-1].data
}

// isTextRow reports whether a line is a row of words in a transposed table: "Result  Pass  Pass".
func (b *body) isTextRow(l line) bool {
	return len(l.phrases) > b.valueColumns() && len(l.phrases) <= len(b.columns) && b.fits(l) && b.isLabelColumn(l.phrases[0])
}

// isLabelColumn reports whether a phrase stands before all values.
func (b *body) isLabelColumn(p phrase) bool {
	return !slices.Contains(b.numeric[:b.columns.nearest(p.extent)+1], true)
}

func (b *body) valueColumns() int {
	n := 0
	for _, numeric := range b.numeric {
		if numeric {
			n++
		}
	}
	return n
}

// fits reports whether each phrase of a line keeps to one column.
func (b *body) fits(l line) bool {
	return !slices.ContainsFunc(l.phrases, func(p phrase) bool {
		from, to := b.columns.under(p.extent)
		return to-from > 1 || p.isLabel() || len(p.words) > maxValueWords
	})
}

// opensRow reports whether l holds the upper halves of cells that are centred on row.
func (b *body) opensRow(l, row line) bool {
	below := b.sheet[min(row.phrases[0].Line+1, len(b.sheet)-1)]
	isNextRow := below.data && below.linesUpWith(row) && len(below.phrases) > len(row.phrases)
	if isNextRow || !below.data && !b.fits(below) {
		return false
	}
	for _, p := range l.phrases {
		from, to := b.columns.under(p.extent)
		namesColumn := isUnit(p.lastWord()) && !p.value || from == to && from > 0 && from < len(b.columns) && !IsValue(p.firstWord())
		if row.overlaps(p) || !below.overlaps(p) || to-from > 1 || namesColumn {
			return false
		}
	}
	return true
}

// addColumns adds the columns that only l has.
func (b *body) addColumns(l line) {
	for _, p := range l.phrases {
		if from, to := b.columns.under(p.extent); from == to {
			b.columns = slices.Insert(b.columns, from, p.extent)
			b.numeric = slices.Insert(b.numeric, from, p.value)
		}
	}
}

// closesRow reports whether l holds the last lines of wrapped cells of row.
func (b *body) closesRow(l, row line, expected bool) bool {
	if !b.fits(l) || 2*len(l.phrases) > len(b.columns) && !expected {
		return false
	}
	for _, p := range l.phrases {
		from, to := b.columns.under(p.extent)
		if from == to {
			return false
		}
		above := slices.IndexFunc(row.phrases, func(q phrase) bool { return q.overlap(p.extent) > 0 })
		goesOn := above < 0 || p.firstWord()[0] == '(' || IsUnfinished(row.phrases[above].lastWord())
		if !goesOn && (b.numeric[from] && !isUnit(p.firstWord()) || from == 0 && !b.isInside(p, l.Pitch)) {
			return false
		}
	}
	return true
}

// isInside reports whether a phrase under the first column is a cell and not the text after the table.
func (b *body) isInside(p phrase, pitch float32) bool {
	return len(p.words) <= 2 && p.left >= b.columns[0].left-pitch && p.right <= b.columns[0].right+jitter*pitch &&
		!IsValue(p.firstWord())
}
