// Package markdown reads plain text and Markdown, which cannot be told apart:
// converters put Markdown, LaTeX, HTML, tab tables and fixed-width tables into one file.
package markdown

import (
	"slices"
	"strings"

	"rfaudit/extract/internal/align"
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/source"
)

// Blocks reads a text file.
func Blocks(file *source.File) []doc.Block {
	r := reader{file: file}
	for line := 0; line < len(file.Lines); {
		line = r.block(line)
	}
	r.flushPlain(len(file.Lines))
	r.flushParagraph()
	return r.blocks
}

// reader walks a file by line index. Each of its block methods returns the
// index behind the block, which is the index it was given if there is none.
type reader struct {
	file     *source.File
	out      doc.Builder
	blocks   []doc.Block
	pictures []doc.Block // met within the block being written

	plainFrom int // the first of the lines without markup that are not yet read
	// paragraph gathers adjacent lines with and without markup; paragraphEnd is the index behind them.
	paragraph    doc.Builder
	paragraphEnd int
	// Lines before these were already found to be no table of that kind.
	noHTMLBefore, noPipesBefore, noTabsBefore int
}

func (r *reader) block(line int) int {
	if r.isBlank(line) {
		return line + 1
	}
	for _, read := range [...]func(int) int{r.fence, r.htmlTable, r.pipeTable, r.tabTable, r.heading, r.markedLine} {
		if next := read(line); next > line {
			r.plainFrom = next
			return next
		}
	}
	return line + 1
}

func (r *reader) isBlank(line int) bool { return strings.TrimSpace(r.file.Lines[line]) == "" }

// add appends blocks that start at a line, after all that stands before them.
func (r *reader) add(line int, blocks ...doc.Block) {
	r.flushPlain(line)
	r.flushParagraph()
	r.blocks = append(append(r.blocks, blocks...), r.pictures...)
	r.pictures = nil
}

// flushPlain reads the lines without markup that stand before a line.
func (r *reader) flushPlain(end int) {
	from := r.plainFrom
	if from >= end {
		return
	}
	r.plainFrom = end
	blocks := align.Blocks(r.file.Lines[from:end], from+1)
	r.blocks = slices.Grow(r.blocks, len(blocks))
	for i, block := range blocks {
		runs := block.Text.Runs
		if block.Kind == doc.Paragraph && len(runs) > 0 && (i == 0 || i == len(blocks)-1) {
			if i > 0 {
				r.flushParagraph()
			}
			r.extendParagraph(block.Text, runs[0].Line-1, runs[len(runs)-1].Line)
			continue
		}
		r.flushParagraph()
		r.blocks = append(r.blocks, block)
	}
}

// extendParagraph adds the text of some lines to the paragraph above them, or starts a new one.
func (r *reader) extendParagraph(text doc.Text, from, end int) {
	if from != r.paragraphEnd {
		r.flushParagraph()
	}
	r.paragraph.Break()
	r.paragraph.Append(text)
	r.paragraphEnd = end
}

func (r *reader) flushParagraph() {
	if r.paragraph.Len() > 0 {
		r.blocks = append(r.blocks, doc.Block{Text: r.paragraph.Trimmed()})
	}
}

// fence drops the line that opens or closes a code block. What it encloses is read as usual.
func (r *reader) fence(line int) int {
	language, ok := strings.CutPrefix(strings.TrimSpace(r.file.Lines[line]), "```")
	if !ok || strings.ContainsAny(strings.TrimLeft(language, "`"), "` =") {
		return line
	}
	r.add(line)
	return line + 1
}

func (r *reader) heading(line int) int {
	s := r.file.Trim(r.file.Line(line))
	marked := r.file.Slice(s)
	title := strings.TrimLeft(marked, "#")
	level := len(marked) - len(title)
	// "# of channels" and "#   Mode   Power" belong to tables.
	if level == 0 || !strings.HasPrefix(title, " ") || level == 1 && (strings.HasPrefix(title, " of ") || strings.Count(title, "  ") > 1) {
		return line
	}
	s.From += level
	if open := strings.TrimRight(title, "#"); strings.HasSuffix(open, " ") {
		s.To = s.From + len(open)
	}
	r.inline(r.file.Trim(s), 0)
	if text := r.out.Trimmed(); text.Content != "" {
		r.add(line, doc.Block{Kind: doc.Heading, Text: text})
	} else {
		r.add(line)
	}
	return line + 1
}

// markedLine reads a line that holds markup, with the lines that a formula in it runs over.
func (r *reader) markedLine(line int) int {
	s := r.file.Line(line)
	if !strings.ContainsAny(r.file.Slice(s), "$\\*_`~[<&") {
		return line
	}
	end := line
	for at := s.From; ; {
		_, m := nextMarkup(r.file.Text, at, s.To)
		if m.kind == none {
			break
		}
		at, end = m.end, r.file.LineAt(m.end)+1
		s.To = r.file.Line(end - 1).To
	}
	if end == line {
		return line
	}
	r.flushPlain(line)
	r.inline(r.file.Trim(s), 0)
	r.extendParagraph(r.out.Trimmed(), line, end)
	if len(r.pictures) > 0 {
		r.add(line)
	}
	return end
}
