package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"rfaudit/extract/internal/doc"
)

// Lengths in ems.
const (
	// baseTolerance is how far the bases of one line may differ: less than the
	// half line by which centred cells are staggered.
	baseTolerance = 0.36
	// wideGap is more than a space, even in justified text.
	wideGap = 0.95
)

// line is words on one base, from left to right.
type line struct {
	page       *page
	words      []word
	base, size float32
	ruled      bool // a rule is drawn between it and the line before
}

func (l *line) left() float32  { return l.words[0].left }
func (l *line) right() float32 { return l.words[len(l.words)-1].right }

// lines groups words, which are ordered by base, into lines. It reorders the words.
func (p *page) lines(words []word) []line {
	var lines []line
	for from := 0; from < len(words); {
		l := line{page: p, base: words[from].base, size: words[from].size}
		to, longest := from, 0
		for ; to < len(words) && words[to].base-l.base <= baseTolerance*max(l.size, words[to].size); to++ {
			if w := &words[to]; w.script == plain && len(w.text) > longest {
				l.base, l.size, longest = w.base, w.size, len(w.text)
			}
		}
		to = max(to, from+1)
		l.words = words[from:to:to]
		slices.SortStableFunc(l.words, byLeft)
		lines, from = append(lines, l), to
	}
	return lines
}

// gapBefore returns what stands between words[i-1] and words[i]: nothing, one space or two.
func gapBefore(words []word, i int) string {
	a, b := &words[i-1], &words[i]
	gap, size := b.left-a.right, max(a.size, b.size)
	switch {
	case gap > wideGap*size:
		return "  "
	case b.script != plain && a.script == plain:
		return ""
	case isSpace(gap, size, b.spaced):
		return " "
	}
	return ""
}

// pitch returns the width of an average character of the line.
func (l *line) pitch() float32 {
	width, count := float32(0), 0
	for i := range l.words {
		if w := &l.words[i]; w.formula == nil {
			width, count = width+w.right-w.left, count+utf8.RuneCountInString(w.text)
		}
	}
	return min(max(width/float32(max(count, 1)), 0.45*l.size), 0.62*l.size)
}

// write writes words of one line with their scripts and formulas.
func (p *page) write(out *doc.Builder, words []word) {
	scriptStart := 0
	for i := range words {
		w := &words[i]
		if i > 0 {
			if gap := gapBefore(words, i); gap != "" {
				out.Insert(gap)
			}
		}
		if i == 0 || words[i-1].script != w.script {
			scriptStart = out.Len()
		}
		if w.script == plain && i+1 < len(words) && words[i+1].script == superscript {
			w.text = strings.TrimSuffix(w.text, "^") // typed as well as raised
		}
		p.writeWord(out, w)
		if w.script != plain && (i+1 == len(words) || words[i+1].script != w.script) {
			out.Script(scriptStart, "^_"[w.script-superscript])
		}
	}
}

func (p *page) writeWord(out *doc.Builder, w *word) {
	switch f := w.formula; {
	case f == nil:
		out.Write(w.text, p.place(w))
	case f.over == nil:
		out.Root("", func() { p.write(out, f.under) })
	default:
		out.Fraction(func() { p.write(out, f.over) }, func() { p.write(out, f.under) })
	}
}

// plainText returns the line's characters, for comparing it and telling what it is.
func (l *line) plainText() string {
	text := make([]byte, 0, 8*len(l.words))
	for i := range l.words {
		if i > 0 {
			text = append(text, gapBefore(l.words, i)...)
		}
		text = append(text, l.words[i].text...)
	}
	return string(text)
}

// markRuled marks the lines that have a long rule, which is no underline, above them.
func markRuled(lines []line, level []rule) {
	next := 0
	for i := range lines {
		l := &lines[i]
		for ; next < len(level) && level[next].at < l.base-l.size/2; next++ {
			r := level[next]
			l.ruled = l.ruled || r.from < l.left()+l.size && r.to > l.right()-l.size && r.length() > 15*l.size
		}
	}
}
