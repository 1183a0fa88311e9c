// Package delimited reads rows whose cells are divided by commas, semicolons or tabs.
// Unlike encoding/csv, it keeps the place of every character and accepts stray quotes.
package delimited

import (
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/grid"
	"rfaudit/extract/internal/source"
)

// Field is the content of one cell, without its quotes.
type Field struct {
	source.Range
	Quoted bool
}

// Record is one row.
type Record []Field

// longestQuoted bounds the search for a closing quote: the most bytes that a spreadsheet's cell can take.
const longestQuoted = 1 << 16

// Next reads the record at an offset of text, and returns the offset behind its line end.
func Next(text string, at int, delimiter byte) (record Record, next int) {
	end := at + lengthBefore(text[at:], '\n')
	record = make(Record, 0, strings.Count(text[at:end], string(delimiter))+1)
	for {
		field, behind, ok := quoted(text, at, delimiter)
		if !ok {
			if at > end { // a quoted field ran over the line end
				end = at + lengthBefore(text[at:], '\n')
			}
			behind = at + lengthBefore(text[at:end], delimiter)
			field = Field{Range: source.Range{From: at, To: behind}}
		}
		record = append(record, field.unguarded(text))
		if behind == len(text) || text[behind] == '\n' {
			return record, behind + 1
		}
		at = behind + 1
	}
}

func lengthBefore(s string, stop byte) int {
	if n := strings.IndexByte(s, stop); n >= 0 {
		return n
	}
	return len(s)
}

// unguarded takes off what exports write to keep a spreadsheet from converting a cell: ="2402" or '2402.
func (f Field) unguarded(text string) Field {
	const opening, closing = `=""`, `""`
	content := text[f.From:f.To]
	if rest, ok := strings.CutPrefix(content, opening); ok && f.Quoted {
		if inner, ok := strings.CutSuffix(rest, closing); ok && !strings.Contains(inner, `"`) {
			f.From, f.To = f.From+len(opening), f.To-len(closing)
		}
	} else if rest, ok := strings.CutPrefix(content, "'"); ok && grid.StartsWithNumber(rest) && !strings.Contains(rest, "'") {
		f.From++
	}
	return f
}

// quoted reads a field in quotes, or one that is written ="2402". Quotes that do not enclose a whole field are ordinary characters.
func quoted(text string, at int, delimiter byte) (field Field, behind int, ok bool) {
	if at = skipSpaces(text, at); strings.HasPrefix(text[at:], `="`) {
		at++
	}
	if at == len(text) || text[at] != '"' {
		return Field{}, 0, false
	}
	for i := at + 1; i < min(len(text), at+longestQuoted); i++ {
		if text[i] != '"' {
			continue
		}
		if strings.HasPrefix(text[i:], `""`) {
			i++
			continue
		}
		behind = skipSpaces(text, i+1)
		content := source.Range{From: at + 1, To: i}
		ends := behind == len(text) || text[behind] == delimiter || text[behind] == '\n'
		return Field{content, true}, behind, ends && (delimiter != '\t' || isOneCell(text[at+1:i], text[behind:]))
	}
	return Field{}, 0, false
}

// isOneCell tells whether what stands between quotes in a tab table is one cell. Ditto marks
// pair up like quotes, and so do quotes around a whole row.
func isOneCell(content, rest string) bool {
	if !strings.Contains(content, "\t") {
		return true
	}
	return content == strings.TrimSpace(content) && !strings.Contains(content, "\n") && strings.HasPrefix(rest, "\t")
}

func skipSpaces(text string, at int) int {
	for at < len(text) && text[at] == ' ' {
		at++
	}
	return at
}

// Row turns a record into the row with that number. The content of each cell is written by write.
func (r Record) Row(number int, b *doc.Builder, write func(Field)) grid.Row {
	row := make(grid.Row, 0, r.filled())
	for column, field := range r {
		if field.From == field.To {
			continue
		}
		write(field)
		if text := b.Trimmed(); text.Content != "" {
			row = append(row, doc.Cell{Row: number, Column: column, RowSpan: 1, ColumnSpan: 1, Text: text})
		}
	}
	return row
}

func (r Record) filled() int {
	n := 0
	for _, field := range r {
		if field.From < field.To {
			n++
		}
	}
	return n
}

// Copy writes a field as it stands, but for doubled quotes.
func (f Field) Copy(b *doc.Builder, file *source.File) {
	from := f.From
	for i := f.From; i < f.To; i++ {
		switch c := file.Text[i]; {
		case c == '\n':
			file.Copy(b, from, i)
			b.Break()
			from = i + 1
		case c == '"' && f.Quoted:
			file.Copy(b, from, i)
			i++
			from = i
		}
	}
	file.Copy(b, from, f.To)
}
