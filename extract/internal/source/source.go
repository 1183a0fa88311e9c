// Package source holds a decoded text file and turns its byte offsets into lines and columns.
package source

import (
	"html"
	"sort"
	"strings"
	"unicode/utf8"

	"rfaudit/extract/internal/doc"
)

// File is a text whose lines end in "\n". It is not safe for concurrent use.
type File struct {
	Text   string
	Lines  []string
	starts []int
	// The last place asked for, from which the next is counted, so that a long line is walked once.
	offset, line, column int
}

// Range is the bytes of a File from From up to To.
type Range struct{ From, To int }

// New splits a text into lines.
func New(text string) *File {
	f := &File{Text: text, Lines: strings.Split(text, "\n")}
	f.starts = make([]int, len(f.Lines)+1)
	for i, line := range f.Lines {
		f.starts[i+1] = f.starts[i] + len(line) + 1
	}
	return f
}

// Line returns the bytes of the line with that index, without its line end.
func (f *File) Line(index int) Range { return Range{f.starts[index], f.starts[index+1] - 1} }

// LineAt returns the index of the line that holds an offset.
func (f *File) LineAt(offset int) int {
	return sort.SearchInts(f.starts, min(offset, len(f.Text))+1) - 1
}

// Slice returns the text of a range.
func (f *File) Slice(r Range) string { return f.Text[r.From:r.To] }

// Trim returns a range without the white space at its ends.
func (f *File) Trim(r Range) Range {
	s := f.Slice(r)
	trimmed := strings.TrimSpace(s)
	from := r.From + strings.Index(s, trimmed)
	return Range{from, from + len(trimmed)}
}

// Place returns the line and column of an offset.
func (f *File) Place(offset int) doc.Run {
	if offset < f.starts[f.line] || offset >= f.starts[f.line+1] {
		f.line = f.LineAt(offset)
		f.offset, f.column = f.starts[f.line], 0
	}
	if offset >= f.offset {
		f.column += utf8.RuneCountInString(f.Text[f.offset:offset])
	} else {
		f.column -= utf8.RuneCountInString(f.Text[offset:f.offset])
	}
	f.offset = offset
	return doc.Run{Line: f.line + 1, Column: f.column + 1}
}

// Copy writes the bytes from one offset up to another, which lie in one line, with their place.
func (f *File) Copy(b *doc.Builder, from, to int) {
	if from < to {
		b.Write(f.Text[from:to], f.Place(from))
	}
}

// Picture returns the block for an image that is named at an offset.
func (f *File) Picture(offset int) doc.Block {
	return doc.Block{Kind: doc.Picture, Text: doc.Text{Runs: []doc.Run{f.Place(offset)}}}
}

// Entity decodes the character reference, such as "&le;", that s starts with. Its length is 0 if there is none.
func Entity(s string) (text string, length int) {
	const longest = 32
	end := strings.IndexByte(s[:min(len(s), longest)], ';') + 1
	if end == 0 {
		return "", 0
	}
	text = html.UnescapeString(s[:end])
	if utf8.RuneCountInString(text) > 2 || text == s[:end] {
		return "", 0
	}
	return text, end
}
