package layout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"rfaudit/extract/internal/align"
	"rfaudit/extract/internal/doc"
)

// Lengths in ems.
const (
	lineHeight = 1.25
	// A step between lines ends a paragraph when it is longer than the usual step of the
	// lines around it; always beyond looseStep, and never up to tightStep.
	tightStep, looseStep = 1.5, 2.3
	headingSize          = 1.15
)

const maxHeadingWords = 10

// flow turns the items of all pages into blocks.
type flow struct {
	blocks []doc.Block
	out    doc.Builder
	lines  []*line     // not yet written; they may run over a page break
	open   *ruledTable // the last block, if it is a ruled table
	page   int         // the number of the last page
}

func (f *flow) addPage(p *page) {
	if p.Number != f.page+1 {
		f.flush()
		f.open = nil
	}
	f.page = p.Number
	for i, it := range p.items {
		if it.line != nil {
			f.lines, f.open = append(f.lines, it.line), nil
			continue
		}
		f.flush()
		switch {
		case it.picture != nil:
			f.blocks, f.open = append(f.blocks, p.pictureBlock(*it.picture)), nil
		case i == 0 && f.open != nil && f.open.join(it.table):
		default:
			f.blocks, f.open = append(f.blocks, doc.Block{Kind: doc.Grid, Table: it.table.Table}), it.table
		}
	}
}

// flush writes the waiting lines as borderless tables and paragraphs.
func (f *flow) flush() {
	all, from := f.lines, 0
	for to := 1; to <= len(all); to++ {
		// No table runs on through a heading that is set larger than its rows.
		if to == len(all) || all[to].size >= headingSize*all[to-1].size+0.5 && all[to].isHeading() {
			f.write(all[from:to])
			from = to
		}
	}
	f.lines = all[:0]
}

func (f *flow) write(lines []*line) {
	aligned, starts := measure(lines)
	next := 0
	for _, t := range align.Find(aligned) {
		f.paragraphs(lines[next:t.First])
		block := t.Block(&f.out, func(p align.Piece) {
			l := lines[p.Line]
			l.page.write(&f.out, l.words[starts[p.Line][p.From]:starts[p.Line][p.To]])
		})
		cut := next > 0 && next == t.First && lines[next].page != lines[next-1].page
		if !cut || !joinRepeated(f.blocks[len(f.blocks)-1].Table, block.Table) {
			f.blocks = append(f.blocks, block)
		}
		next = t.End
	}
	f.paragraphs(lines[next:])
}

// measure describes lines to the search for tables, which knows no scripts and no pages.
// starts tells, for each word there and for the end of its line, the index of the word here.
func measure(lines []*line) (aligned []align.Line, starts [][]int) {
	total := 0
	for _, l := range lines {
		total += len(l.words) + 1
	}
	words, indexes := make([]align.Word, 0, total), make([]int, 0, total)
	aligned, starts = make([]align.Line, len(lines)), make([][]int, len(lines))
	y := float32(0)
	for i, l := range lines {
		firstWord, firstIndex := len(words), len(indexes)
		for j := range l.words {
			w := &l.words[j]
			if j == 0 || gapBefore(l.words, j) != "" {
				words, indexes = append(words, align.Word{Text: w.text, Left: w.left, Right: w.right}), append(indexes, j)
				continue
			}
			last := &words[len(words)-1]
			if last.Right = w.right; w.script == plain {
				last.Text += w.text
			}
		}
		indexes = append(indexes, len(l.words))
		if i > 0 && lines[i-1].page == l.page {
			y += abs(l.base - lines[i-1].base)
		} else {
			y += 2 * lineHeight * l.size
		}
		aligned[i] = align.Line{Words: words[firstWord:], Y: y, Height: lineHeight * l.size, Pitch: l.pitch(), Ruled: l.ruled}
		starts[i] = indexes[firstIndex:]
	}
	return aligned, starts
}

func (f *flow) paragraphs(lines []*line) {
	usual := usualStep(lines)
	for from := 0; from < len(lines); {
		to, kind := from+1, doc.Heading
		if !lines[from].isHeading() {
			kind = doc.Paragraph
			for to < len(lines) && lines[to].follows(lines[to-1], usual) && !lines[to].isHeading() {
				to++
			}
		}
		for _, l := range lines[from:to] {
			f.out.Break()
			l.page.write(&f.out, l.words)
		}
		if text := f.out.Trimmed(); text.Content != "" {
			f.blocks = append(f.blocks, doc.Block{Kind: kind, Text: text})
		}
		from = to
	}
}

// usualStep returns, in ems, the step between the lines of a paragraph.
func usualStep(lines []*line) float32 {
	var steps []float32
	for i := 1; i < len(lines); i++ {
		if step := (lines[i].base - lines[i-1].base) / lines[i].size; step > 1 {
			steps = append(steps, step)
		}
	}
	if len(steps) == 0 {
		return lineHeight
	}
	slices.Sort(steps)
	return steps[len(steps)/4]
}

// follows reports whether l goes on with the paragraph of the line above, also from the page before.
func (l *line) follows(above *line, usual float32) bool {
	if l.page != above.page {
		first, _ := utf8.DecodeRuneInString(l.words[0].text)
		return unicode.IsLower(first) || first == '='
	}
	step := (l.base - above.base) / max(l.size, above.size)
	return step > 0 && step <= min(max(1.2*usual, tightStep), looseStep)
}

// isHeading reports whether a line is a short title that is large or starts with a section number.
func (l *line) isHeading() bool {
	if len(l.words) > maxHeadingWords {
		return false
	}
	if l.size < headingSize*l.page.bodySize && !unicode.IsDigit(rune(l.words[0].text[0])) {
		return false
	}
	text := l.plainText()
	number, title, _ := strings.Cut(text, " ")
	title = strings.TrimSpace(title)
	first, _ := utf8.DecodeRuneInString(title)
	numbered := align.IsSectionNumber(number) && unicode.IsUpper(first) && !align.HasUnit(strings.Fields(title)[0])
	if !numbered {
		title = text
	}
	if strings.ContainsAny(title, "=<>≤") || strings.Contains(title, "  ") || strings.Contains(title, ": ") ||
		strings.HasSuffix(title, ".") || strings.HasSuffix(title, ",") || !strings.ContainsFunc(title, unicode.IsLetter) {
		return false
	}
	isPower := func(word string) bool { return isMeasured(word) && !strings.Contains(word, "hz") }
	if slices.ContainsFunc(strings.Fields(strings.ToLower(title)), isPower) || strings.HasSuffix(title, ";") {
		return false
	}
	if numbered { // the items of a note are numbered too, but are longer and in lower case
		lower := 0
		for word := range strings.FieldsSeq(title) {
			if word[0] >= 'a' && word[0] <= 'z' {
				lower++
			}
		}
		return lower <= maxHeadingWords/2 && (lower <= 3 || l.size > l.page.bodySize+0.5 || strings.Count(strings.TrimSuffix(number, "."), ".") > 0)
	}
	return l.size >= headingSize*l.page.bodySize+0.5
}
