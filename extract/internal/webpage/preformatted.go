package webpage

import (
	"golang.org/x/net/html"

	"rfaudit/extract/internal/align"
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/source"
)

// shownLine is a line of preformatted text without its markup, and the offset in the file of each character.
type shownLine struct {
	characters []rune
	offsets    []int
}

type shownLines []shownLine

func (s *shownLines) add(character rune, offset int) {
	if character == '\n' {
		*s = append(*s, shownLine{})
		return
	}
	line := &(*s)[len(*s)-1]
	line.characters, line.offsets = append(line.characters, character), append(line.offsets, offset)
}

// preformatted reads a <pre> element as fixed-width text.
func (r *reader) preformatted(node *html.Node) []doc.Block {
	shown := r.shownLines(node)
	lines := make([]string, len(shown))
	for i, line := range shown {
		lines[i] = string(line.characters)
	}
	blocks := align.Blocks(lines, 1)
	for i := range blocks {
		if blocks[i].Table == nil {
			r.trace(&blocks[i].Text, shown)
			continue
		}
		for j := range blocks[i].Table.Cells {
			r.trace(&blocks[i].Table.Cells[j].Text, shown)
		}
	}
	return blocks
}

func (r *reader) shownLines(node *html.Node) shownLines {
	shown := shownLines{{}}
	at := 0
	add := func(text string, verbatim bool) {
		for i, character := range text {
			if !verbatim {
				i = 0
			}
			shown.add(character, at+i)
		}
	}
	for inner := range node.Descendants() {
		if inner.Type == html.ElementNode && inner.Data == "br" {
			add("\n", false)
		} else if inner.Type == html.TextNode {
			r.ranges(inner, func(s source.Range) {
				for at = s.From; at < s.To; {
					word, length := nextWord(r.file.Text[at:s.To], "")
					add(word, len(word) == length)
					at += length
				}
			}, func(space string) { add(space, false) })
		}
	}
	return shown
}

// trace turns a text's places from those among the shown lines into those in the file.
func (r *reader) trace(text *doc.Text, shown shownLines) {
	var runs []doc.Run
	var next doc.Run // where the last run would put the next character
	for i, run := range text.Runs {
		end := len(text.Content)
		if i+1 < len(text.Runs) {
			end = text.Runs[i+1].Start
		}
		offsets := shown[run.Line-1].offsets
		offsets = offsets[min(run.Column-1, len(offsets)):]
		for start := range text.Content[run.Start:end] {
			if len(offsets) == 0 {
				break
			}
			place := r.file.Place(offsets[0])
			if start == 0 || place != next {
				runs = append(runs, doc.Run{Start: run.Start + start, Line: place.Line, Column: place.Column})
			}
			next, offsets = doc.Run{Line: place.Line, Column: place.Column + 1}, offsets[1:]
		}
	}
	text.Runs = runs
}
