package align

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"rfaudit/extract/internal/doc"
)

const tabWidth = 8

// Blocks reads fixed-width text as paragraphs and tables. firstLine is the number of lines[0], from 1.
func Blocks(lines []string, firstLine int) []doc.Block {
	t := text{source: lines, firstLine: firstLine}
	t.lowerExponents()
	t.blocks = make([]doc.Block, 0, len(lines)/3)
	next := 0
	if t.mayHoldTable() {
		t.measure()
		for _, table := range withUnaligned(t.lines, Find(t.lines)) {
			t.paragraphs(next, t.origins[table.First])
			t.blocks = append(t.blocks, table.Block(&t.out, t.write))
			next = t.origins[table.End-1] + 1
		}
	}
	t.paragraphs(next, len(lines))
	return t.blocks
}

// text is a stretch of a text file, measured in characters and lines.
type text struct {
	source    []string
	firstLine int
	emptied   map[int]bool // the lines of source that held only an exponent, and are not blank lines
	lines     []Line
	origins   []int   // by line: its index in source
	columns   [][]int // by line and word: the column, from 1, in which a tab counts as one
	out       doc.Builder
	blocks    []doc.Block

	spareWords   []Word
	spareColumns []int
}

// mayHoldTable spares plain prose the cost of measuring.
func (t *text) mayHoldTable() bool {
	loneNumbers := 0
	for _, s := range t.source {
		if s = strings.TrimSpace(s); IsNumber(s) {
			if loneNumbers++; loneNumbers == minCountedValues {
				return true
			}
		}
		for i := 1; i+1 < len(s); i++ {
			if s[i] == '\t' || s[i] == ' ' && (s[i+1] == ' ' || isDigit(s[i-1]) && isDigit(s[i+1])) || s[i] == 0xa0 {
				return true
			}
		}
	}
	return false
}

func (t *text) measure() {
	t.lines, t.origins, t.columns = make([]Line, 0, len(t.source)), make([]int, 0, len(t.source)), make([][]int, 0, len(t.source))
	ruled, y := false, float32(0)
	for i, s := range t.source {
		if isRule(s) || t.emptied[i] {
			ruled = ruled || !t.emptied[i]
			continue
		}
		y++
		if words, columns := t.splitWords(s); len(words) > 0 {
			t.lines = append(t.lines, Line{Words: words, Y: y, Height: 1, Pitch: 1, Ruled: ruled})
			t.origins, t.columns, ruled = append(t.origins, i), append(t.columns, columns), false
		}
	}
}

// isRule reports whether a line is drawn with dashes or the like.
func isRule(s string) bool {
	s = strings.TrimSpace(s)
	first, _ := utf8.DecodeRuneInString(s)
	const strokes = "-=_+─━═"
	return !unicode.IsLetter(first) && strings.ContainsRune(strokes, first) && strings.Trim(s, strokes+" ") == "" &&
		strings.Contains(s, strings.Repeat(string(first), 3))
}

// splitWords returns the words of a line and their columns. Many lines share one array for each.
func (t *text) splitWords(s string) (words []Word, columns []int) {
	const wordsAtOnce = 128
	if need := min(len(s)/2+1, wordsAtOnce/4); cap(t.spareWords) < need {
		t.spareWords, t.spareColumns = make([]Word, 0, wordsAtOnce), make([]int, 0, wordsAtOnce)
	}
	words, columns = t.spareWords, t.spareColumns
	start, x, column := -1, 0, 0
	endWord := func(end int) {
		if start >= 0 {
			last := &words[len(words)-1]
			last.Text, last.Right, start = s[start:end], float32(x), -1
		}
	}
	for i, r := range s {
		column++
		if r == ' ' || (r < ' ' || r >= utf8.RuneSelf) && unicode.IsSpace(r) {
			if endWord(i); r == '\t' {
				x += tabWidth - 1 - x%tabWidth
			}
		} else if start < 0 {
			start, words, columns = i, append(words, Word{Left: float32(x)}), append(columns, column)
		}
		x++
	}
	endWord(len(s))
	t.spareWords, t.spareColumns = words[len(words):], columns[len(columns):]
	return slices.Clip(words), slices.Clip(columns)
}

func (t *text) write(p Piece) {
	for i := p.From; i < p.To; i++ {
		if i > p.From {
			t.out.Insert(" ")
		}
		t.out.Write(t.lines[p.Line].Words[i].Text, doc.Run{Line: t.firstLine + t.origins[p.Line], Column: t.columns[p.Line][i]})
	}
}

// paragraphs reads source[from:to], in which blank lines part the paragraphs.
func (t *text) paragraphs(from, to int) {
	for i := from; i <= to; i++ {
		var s string
		if i < to {
			s = strings.TrimRightFunc(t.source[i], unicode.IsSpace)
		}
		body := strings.TrimLeftFunc(s, unicode.IsSpace)
		if body != "" && !isRule(body) {
			t.out.Break()
			t.out.Write(body, doc.Run{Line: t.firstLine + i, Column: 1 + utf8.RuneCountInString(s[:len(s)-len(body)])})
		} else if body == "" && t.out.Len() > 0 && (i == to || !t.emptied[i]) {
			t.blocks = append(t.blocks, doc.Block{Text: t.out.Text()})
		}
	}
}
