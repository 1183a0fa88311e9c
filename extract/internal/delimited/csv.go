package delimited

import (
	"strings"
	"unicode"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/grid"
	"rfaudit/extract/internal/source"
)

// Dialect tells how a CSV file is written.
type Dialect struct {
	delimiter byte
	start     int // the offset behind a "sep=" line
}

// Detect reports whether a file is CSV. Prose with commas and tables with decimal commas are not.
func Detect(file *source.File) (Dialect, bool) {
	first := file.Lines[0]
	if declared, ok := strings.CutPrefix(strings.Trim(first, `" `), "sep="); ok && declared != "" && strings.Trim(declared, declared[:1]) == "" {
		return Dialect{declared[0], len(first) + 1}, true
	}
	var best Dialect
	most := 0
	for _, delimiter := range []byte{';', ','} { // on a draw, the commas are decimal
		if rows := tableRows(file, delimiter); rows > most {
			best, most = Dialect{delimiter: delimiter}, rows
		}
	}
	return best, most > 0
}

// tableRows counts the records that a delimiter makes table rows of. It returns 0 unless they shape the file.
func tableRows(file *source.File, delimiter byte) int {
	lines, delimited := 0, 0
	for _, line := range file.Lines {
		if strings.TrimSpace(line) != "" {
			lines++
		}
		if strings.IndexByte(line, delimiter) >= 0 {
			delimited++
		}
	}
	const linesPerRow = 5 // titles and notes may outnumber a table's rows by so much
	if delimited < 2 || delimited*linesPerRow < lines {
		return 0
	}
	c := census{file: file}
	for at := 0; at < len(file.Text); {
		var record Record
		record, at = Next(file.Text, at, delimiter)
		c.count(record)
	}
	if !c.hasTable || c.rows <= c.laidOut || c.rows*linesPerRow < c.records {
		return 0
	}
	return c.rows
}

// census gathers the evidence for and against a delimiter.
type census struct {
	file                   *source.File
	records, rows, laidOut int
	above                  Record // the last record, if it was a row
	hasTable               bool
}

func (c *census) count(record Record) {
	switch {
	case strings.TrimSpace(c.file.Slice(record.whole())) == "":
		return
	case record.isLaidOut(c.file):
		c.laidOut++
		record = nil
	case len(record) < 2, record.isProse(c.file), record.hasOnlyDecimalCommas(c.file):
		record = nil
	default:
		c.rows++
		c.hasTable = c.hasTable || c.above != nil && c.isTable(c.above, record)
	}
	c.records++
	c.above = record
}

// isTable asks of two rows for a delimiter that cannot be a decimal comma, and for a number or padding.
func (c *census) isTable(above, row Record) bool {
	if !above.hasClearDelimiter(c.file) && !row.hasClearDelimiter(c.file) {
		return false
	}
	const padding = 2
	isPadded := len(above) == len(row) && len(row)-row.filled() >= padding
	return isPadded || row.hasNumber(c.file) && !strings.ContainsAny(c.file.Slice(row[0].Range), "=")
}

func (r Record) whole() source.Range { return source.Range{From: r[0].From, To: r[len(r)-1].To} }

// isLaidOut reports whether a line has columns or markup of another kind.
func (r Record) isLaidOut(file *source.File) bool {
	for i, field := range r {
		text := strings.TrimSpace(file.Slice(field.Range))
		if !field.Quoted && (strings.Contains(text, "\t") || strings.Contains(text, "   ") || strings.Contains(text, " | ") ||
			i == 0 && (strings.HasPrefix(text, "|") || strings.HasPrefix(text, "##"))) {
			return true
		}
	}
	return false
}

// isProse reports whether a record's delimiters are punctuation: a space follows each, and it reads as a sentence.
func (r Record) isProse(file *source.File) bool {
	spaced, decimal, words := 0, 0, 0
	for i, field := range r {
		text := file.Slice(field.Range)
		switch {
		case field.Quoted:
			return false
		case i == 0, text == "":
		case isBetweenDigits(file.Text, field.From-1):
			decimal++
		case text[0] == ' ':
			spaced++
		default:
			return false
		}
		words = max(words, strings.Count(strings.TrimSpace(text), " ")+1)
	}
	const longestHeader = 5 // words
	isStatement := strings.Contains(file.Slice(r[0].Range), ": ") || strings.Contains(file.Slice(r[0].Range), "=")
	isMixed := decimal > 0 && words > 1 // a writer of CSV spaces every delimiter or none
	return spaced > 0 && (words > longestHeader || isStatement || isMixed || len(r) < 3 && !r.hasNumber(file))
}

// hasOnlyDecimalCommas reports whether a line of words or arithmetic has commas nowhere but within its numbers.
func (r Record) hasOnlyDecimalCommas(file *source.File) bool {
	line := file.Slice(r.whole())
	return !r.hasClearDelimiter(file) && (strings.Contains(line, "=") || strings.Count(strings.TrimSpace(line), " ") > len(r))
}

func (r Record) hasNumber(file *source.File) bool {
	for _, field := range r {
		text := signed(doc.Text{Content: strings.TrimSpace(file.Slice(field.Range))}).Content
		if grid.StartsWithNumber(text) && !strings.ContainsFunc(text, unicode.IsLetter) {
			return true
		}
	}
	return false
}

func (r Record) hasClearDelimiter(file *source.File) bool {
	for _, field := range r[1:] {
		if at := field.From - 1; field.Quoted || file.Text[at] != ',' || !isBetweenDigits(file.Text, at) {
			return true
		}
	}
	return false
}

func isBetweenDigits(text string, at int) bool {
	isDigit := func(i int) bool { return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9' }
	return isDigit(at-1) && isDigit(at+1)
}

// Blocks reads a CSV file.
func Blocks(file *source.File, dialect Dialect) []doc.Block {
	var rows []grid.Row
	var b doc.Builder
	write := func(field Field) { field.Copy(&b, file) }
	width := 0 // of the last row of a table
	for number, at := 0, dialect.start; at < len(file.Text); number++ {
		var record Record
		record, at = Next(file.Text, at, dialect.delimiter)
		below, _ := Next(file.Text, min(at, len(file.Text)), dialect.delimiter)
		if record.isProse(file) && !record.isSpacedRow(file, width, below) {
			record = record.joined()
		}
		if row := record.Row(number, &b, write); len(row) > 0 {
			rows = append(rows, row)
		}
		width = len(record)
	}
	Respell(rows, nil)
	return grid.Split(rows)
}

// isSpacedRow reports whether a record that looks like prose is a row of a table written as "a, b, c".
func (r Record) isSpacedRow(file *source.File, widthAbove int, below Record) bool {
	isSpaced := len(below) > 1 && strings.HasPrefix(file.Slice(below[1].Range), " ")
	return r.hasNumber(file) && len(r) == widthAbove || len(r) == len(below) && isSpaced && below.hasNumber(file)
}

// joined returns one field for a sentence whose commas were not quoted.
func (r Record) joined() Record {
	for r[len(r)-1].From == r[len(r)-1].To {
		r = r[:len(r)-1]
	}
	return Record{{Range: r.whole()}}
}
