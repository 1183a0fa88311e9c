package align

import (
	"slices"
	"strings"
)

// lowerExponents moves each "2" that a converter left on a line of its own height
// down to the unit in the last line that it squares.
func (t *text) lowerExponents() {
	last := t.lines[len(t.lines)-1]
	for i := range last.Words[:min(len(last.Words), 2*maxColumns)] {
		w := &last.Words[i]
		leftRoom := i+1 < len(last.Words) && last.Words[i+1].Text[0] == ')'
		if !isSquared(w.Text) && (w.Text != "cm" || !leftRoom) {
			continue
		}
		for n := len(t.lines) - 2; n >= 0 && last.Y-t.lines[n].Y <= 2; n-- {
			above := t.lines[n].Words
			j := slices.IndexFunc(above, func(e Word) bool { return e.Text == "2" && abs(e.Left-w.Right) <= 2*jitter })
			if j >= 0 && (len(above) == 1 || leftRoom) {
				w.Text += "^2"
				t.deleteWord(n, j)
				break
			}
		}
	}
}

func isSquared(word string) bool {
	return strings.HasSuffix(word, "/cm") || strings.HasSuffix(word, "/m") || strings.HasSuffix(word, "/f") || word == "(m"
}

// deleteWord removes a word and, if it stood alone, closes up the lines.
func (t *text) deleteWord(line, word int) {
	l := &t.lines[line]
	l.Words, t.columns[line] = slices.Delete(l.Words, word, word+1), slices.Delete(t.columns[line], word, word+1)
	if len(l.Words) > 0 {
		return
	}
	t.lines[line+1].Ruled = t.lines[line+1].Ruled || l.Ruled
	t.lines, t.origins, t.columns = slices.Delete(t.lines, line, line+1), slices.Delete(t.origins, line, line+1), slices.Delete(t.columns, line, line+1)
	for i := line; i < len(t.lines); i++ {
		t.lines[i].Y--
	}
}
