// Package doctest helps the readers' tests to show and to check what they read.
package doctest

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"rfaudit/extract/internal/doc"
)

// Sketch draws blocks on one line: " ¶ " between blocks, "# " before a heading, "~ " before
// a margin, and a table as "[a|b; c{2x1}|d]", with the rows and columns of each merged cell.
func Sketch(blocks []doc.Block) string {
	parts := make([]string, len(blocks))
	for i, block := range blocks {
		switch block.Kind {
		case doc.Paragraph:
			parts[i] = block.Text.Content
		case doc.Heading:
			parts[i] = "# " + block.Text.Content
		case doc.Margin:
			parts[i] = "~ " + block.Text.Content
		case doc.Picture:
			parts[i] = fmt.Sprintf("<picture %gx%g>", block.Width, block.Height)
		case doc.Grid:
			parts[i] = sketchTable(block.Table)
		}
	}
	return strings.Join(parts, " ¶ ")
}

func sketchTable(table *doc.Table) string {
	rows, columns := make([]string, table.Rows), make([]int, table.Rows)
	for _, cell := range table.Cells {
		rows[cell.Row] += strings.Repeat("|", cell.Column-columns[cell.Row]) + cell.Text.Content
		if columns[cell.Row] = cell.Column; cell.RowSpan > 1 || cell.ColumnSpan > 1 {
			rows[cell.Row] += fmt.Sprintf("{%dx%d}", cell.RowSpan, cell.ColumnSpan)
		}
	}
	return "[" + strings.Join(rows, "; ") + "]"
}

// spans returns a span over each paragraph and cell.
func spans(d *doc.Document) (all []doc.Span) {
	for i, block := range d.Blocks {
		if block.Table == nil {
			all = append(all, doc.Span{Block: i, End: len(block.Text.Content)})
			continue
		}
		for j, cell := range block.Table.Cells {
			all = append(all, doc.Span{Block: i, Cell: j, End: len(cell.Text.Content)})
		}
	}
	return all
}

// Place returns where a value is first printed, or "" if nowhere.
func Place(d *doc.Document, value string) string {
	for _, span := range spans(d) {
		if span.Start = strings.Index(d.TextAt(span).Content, value); span.Start >= 0 {
			span.End = span.Start + len(value)
			return d.Locate(span).String()
		}
	}
	return ""
}

// Check fails a test if a document breaks a promise of the model.
func Check(tb testing.TB, d *doc.Document) {
	tb.Helper()
	for _, block := range d.Blocks {
		if (block.Kind == doc.Grid) != (block.Table != nil) {
			tb.Fatalf("block of kind %d has table %v", block.Kind, block.Table)
		} else if block.Table != nil {
			checkTable(tb, block.Table)
		}
	}
	for _, span := range spans(d) {
		text := d.TextAt(span)
		if !utf8.ValidString(text.Content) {
			tb.Fatalf("%q is not UTF-8", text.Content)
		}
		for i, run := range text.Runs {
			if run.Start < 0 || run.Start > span.End || i > 0 && run.Start < text.Runs[i-1].Start || run.Line > len(d.Lines) {
				tb.Fatalf("run %d of %q is out of place: %+v", i, text.Content, text.Runs)
			}
		}
		d.Excerpt(span)
	}
}

func checkTable(tb testing.TB, table *doc.Table) {
	tb.Helper()
	for i, cell := range table.Cells {
		if min(cell.Row, cell.Column, cell.RowSpan-1, cell.ColumnSpan-1) < 0 ||
			cell.Row+cell.RowSpan > table.Rows || cell.Column+cell.ColumnSpan > table.Columns {
			tb.Fatalf("cell %+v is outside its %dx%d table", cell, table.Rows, table.Columns)
		}
		if last := table.Cells[max(i-1, 0)]; i > 0 && (last.Row > cell.Row || last.Row == cell.Row && last.Column+last.ColumnSpan > cell.Column) {
			tb.Fatalf("cell %+v does not follow %+v", cell, last)
		}
	}
}

// CheckDigits fails a test unless each digit's line and column lead to that digit.
func CheckDigits(tb testing.TB, d *doc.Document) {
	tb.Helper()
	for _, span := range spans(d) {
		content := d.TextAt(span).Content
		for at, digit := range content {
			// A root's degree has no place.
			if digit < '0' || digit > '9' || strings.Contains(content[:at+1], "^(1") {
				continue
			}
			span.Start, span.End = at, at+1
			place := d.Locate(span)
			line := []rune(d.Lines[place.Line-1])
			if (place.Column > len(line) || line[place.Column-1] != digit) && !hasDerivedDigit(d.Lines[place.Line-1]) {
				tb.Fatalf("%q at byte %d of %q is placed at %v, in %q", digit, at, content, place, string(line))
			}
		}
	}
}

// hasDerivedDigit reports whether a line has a sign that becomes a digit, such as "²", "㎠" or "&frac12;".
func hasDerivedDigit(line string) bool {
	var b doc.Builder
	b.Write(strings.Map(func(r rune) rune { return max(r, 'a') }, html.UnescapeString(line)), doc.Run{})
	return strings.ContainsAny(b.Text().Content, "0123456789") || strings.Contains(line, "&#")
}

// Zip returns a zip file of the given files, by name.
func Zip(tb testing.TB, files map[string]string) []byte {
	tb.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: method(files[name])})
		if err == nil {
			_, err = file.Write([]byte(files[name]))
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return data.Bytes()
}

// method stores small files as they are, since starting a compressor would slow fuzzing down.
func method(content string) uint16 {
	if len(content) < 1<<16 {
		return zip.Store
	}
	return zip.Deflate
}
