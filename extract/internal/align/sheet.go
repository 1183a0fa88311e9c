package align

import (
	"slices"
	"strings"
)

const (
	// wideGap, in characters, is more than a space and so parts two cells.
	wideGap = 1.5
	// cellGap, in characters, is the least that parts two cells: one space in fixed-width text, more than one in print.
	cellGap = 0.8
	// maxCellWords is the longest phrase that is still a cell and not a sentence.
	maxCellWords = 9
	// maxValueWords is the longest phrase that is still one value: "-2 dBm to 0 dBm".
	maxValueWords = 5
	maxColumns    = 64
)

// extent is a stretch along a line.
type extent struct{ left, right float32 }

func (e extent) centre() float32 { return (e.left + e.right) / 2 }
func (e extent) width() float32  { return e.right - e.left }

// overlap is negative, by the size of the gap, for extents that lie apart.
func (e extent) overlap(o extent) float32 { return min(e.right, o.right) - max(e.left, o.left) }
func (e extent) union(o extent) extent    { return extent{min(e.left, o.left), max(e.right, o.right)} }

// phrase is a run of words that no wide gap parts.
type phrase struct {
	Piece
	extent
	words []Word
	value bool
}

func (p phrase) firstWord() string { return p.words[0].Text }
func (p phrase) lastWord() string  { return p.words[len(p.words)-1].Text }
func (p phrase) isNumber() bool    { return len(p.words) == 1 && IsNumber(p.firstWord()) }

func (p phrase) hasUnit() bool {
	return slices.ContainsFunc(p.words, func(w Word) bool { return HasUnit(w.Text) })
}

// isLabel reports whether the phrase announces a value on its own line.
func (p phrase) isLabel() bool {
	last := p.lastWord()
	isEquation := len(p.words) > 3 && slices.ContainsFunc(p.words[:len(p.words)-2], func(w Word) bool { return w.Text == "=" })
	return strings.HasSuffix(last, ":") || strings.HasSuffix(last, "=") || strings.HasSuffix(last, "：") ||
		strings.ContainsAny(p.firstWord()[:1], ":=") || isEquation
}

// slice returns the phrase of words[from:to].
func (p phrase) slice(from, to int) phrase {
	words := p.words[from:to]
	q := phrase{Piece: Piece{p.Line, p.From + from, p.From + to}, words: words}
	q.extent = extent{words[0].Left, words[len(words)-1].Right}
	q.value = isValuePhrase(words)
	return q
}

func isValuePhrase(words []Word) bool {
	if len(words) > maxValueWords {
		return false
	}
	found := false
	for _, w := range words {
		switch {
		case IsValue(w.Text):
			found = true
		case !isConnector(w.Text) && (!found || !isUnit(w.Text) && w.Text != "f"):
			return false
		}
	}
	return found
}

// line is a Line cut into phrases.
type line struct {
	*Line
	phrases []phrase
	values  int
	spaced  bool // wide gaps part most of its phrases
	data    bool // it could be a table's row of numbers
}

// sheet is all the lines in which tables are sought.
type sheet []line

func newSheet(lines []Line) sheet {
	s := make(sheet, len(lines))
	all := make([]phrase, 0, 2*len(lines))
	for i := range lines {
		start := len(all)
		all = appendPhrases(all, &lines[i], i)
		l := line{Line: &lines[i], phrases: all[start:len(all):len(all)]}
		tight := 0
		for j, p := range l.phrases {
			if p.value {
				l.values++
			}
			if j > 0 && p.left-l.phrases[j-1].right < wideGap*l.Pitch {
				tight++
			}
		}
		l.spaced = 2*tight <= len(l.phrases)-1 && len(l.phrases) > tight+1
		l.data = l.values > 0 && len(l.phrases) > 1 && len(l.phrases) <= maxColumns && !l.isProse() && !l.isLabelled()
		s[i] = l
	}
	return s
}

func appendPhrases(phrases []phrase, l *Line, index int) []phrase {
	whole := phrase{Piece: Piece{Line: index}, words: l.Words}
	from := 0
	for i := 1; i <= len(l.Words); i++ {
		if i == len(l.Words) || l.Words[i].Left-l.Words[i-1].Right >= wideGap*l.Pitch {
			phrases = appendValues(phrases, whole.slice(from, i))
			from = i
		}
	}
	return phrases
}

// appendValues appends p, cut wherever only a space parts two numbers.
func appendValues(phrases []phrase, p phrase) []phrase {
	from := 0
	for i := 1; i < len(p.words); i++ {
		before, after := p.words[i-1].Text, p.words[i].Text
		if IsNumber(after) && IsNumber(before) && !isThousands(before, after) && !strings.HasPrefix(after, "00") {
			phrases = append(phrases, p.slice(from, i))
			from = i
		}
	}
	if from > 0 {
		p = p.slice(from, len(p.words))
	}
	return append(phrases, p)
}

// isThousands reports whether two words are one number written as "2 480" or "5 180.5".
func isThousands(before, after string) bool {
	whole, _, _ := strings.Cut(strings.Replace(after, ",", ".", 1), ".")
	return len(before) == 1 && len(whole) == 3 && isDigit(whole[0])
}

func (l line) overlaps(p phrase) bool {
	return slices.ContainsFunc(l.phrases, func(q phrase) bool { return q.overlap(p.extent) > 0 })
}

func (l line) isProse() bool {
	return slices.ContainsFunc(l.phrases, func(p phrase) bool { return len(p.words) > maxCellWords })
}

// isLabelled reports whether the line names its own values: "Gain:  2  dBi" or
// "Frequency (MHz)  2437  Gain (dBi)  2".
func (l line) isLabelled() bool {
	const mostPhrases = 5
	if len(l.phrases) > mostPhrases && l.values <= 1 {
		return false // a header, with a condition such as "R = 20 cm"
	}
	if n := len(l.phrases); n > mostPhrases-1 && !slices.ContainsFunc(l.phrases[n-3:], func(p phrase) bool { return !p.value }) && l.values == l.valuesAtEnd() {
		return false // a row, which may show its formula
	}
	pairs, last := 0, 0
	for i, p := range l.phrases {
		wraps := i > 1 && strings.HasSuffix(p.lastWord(), "=") && (i+1 == len(l.phrases) || !l.phrases[i+1].value)
		if p.isLabel() && !wraps {
			return true
		}
		if i > 0 && p.value && !p.hasUnit() && l.phrases[i-1].namesQuantity() {
			pairs, last = pairs+1, i
		}
	}
	return pairs > 1 || pairs == 1 && l.values == 1 && last > 1
}

// valuesAtEnd counts the values that follow the line's last words.
func (l line) valuesAtEnd() (count int) {
	for count < len(l.phrases) && l.phrases[len(l.phrases)-1-count].value {
		count++
	}
	return count
}

// namesQuantity reports whether the line starts as a row of a transposed table does: "Power (dBm)".
func (l line) namesQuantity() bool {
	if l.phrases[0].namesQuantity() {
		return true
	}
	if len(l.phrases) < 3 || l.phrases[0].value {
		return false
	}
	isUnitCell := func(p phrase) bool { return len(p.words) == 1 && isUnit(p.firstWord()) }
	return isUnitCell(l.phrases[1]) || l.values > 1 && !l.phrases[1].value && isUnitCell(l.phrases[2]) || l.values > 0 && isUnitCell(l.phrases[len(l.phrases)-1]) ||
		l.phrases[1].namesQuantity() && l.phrases[2].value
}

// namesQuantity reports whether the phrase is a name that ends in a unit, as "Power (dBm)" is and "LTE 5 MHz" is not.
func (p phrase) namesQuantity() bool {
	last := p.lastWord()
	if i := strings.LastIndexAny(last, "(["); i >= 0 {
		return !p.value && isUnit(last[i:])
	}
	return !p.value && isUnit(last) && len(p.words) > 1 && !IsValue(p.words[len(p.words)-2].Text)
}

// step returns how far line i lies below the one before it, in lines.
func (s sheet) step(i int) float32 {
	return (s[i].Y - s[i-1].Y) / max(s[i].Height, s[i-1].Height)
}

func abs(x float32) float32 { return max(x, -x) }
