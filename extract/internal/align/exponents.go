package align

import (
	"slices"
	"strings"
)

// lowerExponents moves each "2" that a converter left on a line of its own height down
// to the unit that it squares, as "²" in the place of a space, so that no column moves.
func (t *text) lowerExponents() {
	for i := range t.source {
		s := t.source[i]
		if !strings.Contains(s, "  2 ") && !strings.HasSuffix(s, "  2") {
			continue
		}
		words, columns := t.splitWords(s)
		for j, w := range words[:min(len(words), maxColumns)] {
			if w.Text != "2" || !t.square(i+1, w.Left, len(words) == 1) && !t.square(i+2, w.Left, len(words) == 1) {
				continue
			}
			t.set(i, columns[j], ' ')
			t.emptied[i] = len(words) == 1
		}
	}
}

// square puts the exponent behind the unit that ends near x in a line, if there is one.
// Unless the exponent stood alone, the unit must have left room for it before its bracket.
func (t *text) square(line int, x float32, alone bool) bool {
	if line >= len(t.source) {
		return false
	}
	words, columns := t.splitWords(t.source[line])
	for i, w := range words {
		isLast := i+1 == len(words)
		leftRoom := !isLast && words[i+1].Text[0] == ')'
		fits := leftRoom || alone && w.Text != "cm" && (isLast || words[i+1].Left-w.Right > wideGap+1)
		if fits && abs(w.Right-x) <= 2*jitter && isSquared(w.Text) {
			t.set(line, columns[i]+int(w.Right-w.Left), '²')
			return true
		}
	}
	return false
}

func isSquared(word string) bool {
	return strings.HasSuffix(word, "/cm") || strings.HasSuffix(word, "/m") || strings.HasSuffix(word, "/f") || word == "(m" || word == "cm"
}

// set replaces the character in a column, or appends one. The caller's lines are left as they are.
func (t *text) set(line, column int, r rune) {
	if t.emptied == nil {
		t.source, t.emptied = slices.Clone(t.source), map[int]bool{}
	}
	runes := []rune(t.source[line])
	t.source[line] = string(slices.Replace(runes, column-1, min(column, len(runes)), r))
}
