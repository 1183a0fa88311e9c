package place

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"rfaudit/extract"
)

const (
	// maxName is the most characters of a name; a longer text is a sentence.
	maxName = 90
	// sectionReach is how many blocks above a place its heading may stand.
	sectionReach = 40
	// leadWords is how much of a line names the value that follows.
	leadWords = 6
)

var (
	caption = pattern(`^(?i:table|tableau|tabelle|tabla|表) ?[A-Z]?[-.]?\d+([-.]\d+)*($|[^ \d]| [^a-z])`)
	// numberedHeading finds the headings of PDFs and plain text, which do not mark them.
	numberedHeading = pattern(`^\d{1,2}(\.\d{1,2})*\.? +\p{Lu}\pL{2}[^.=]*$`)
)

// captionOf looks above a table and then below it, unless what stands there belongs to the next table.
func captionOf(d *extract.Document, block int) string {
	captionAt := func(i int) string {
		if i < 0 || i >= len(d.Blocks) {
			return ""
		}
		if text := tidy(d.Blocks[i].Text.Content); caption().MatchString(text) {
			return shorten(text)
		}
		return ""
	}
	if above := captionAt(block - 1); above != "" {
		return above
	}
	if next := block + 2; next < len(d.Blocks) && d.Blocks[next].Table != nil {
		return ""
	}
	return captionAt(block + 1)
}

func sectionAbove(d *extract.Document, block int) string {
	for i := block - 1; i >= max(0, block-sectionReach); i-- {
		b := &d.Blocks[i]
		firstLine, _, _ := strings.Cut(b.Text.Content[:min(len(b.Text.Content), maxName+1)], "\n")
		switch {
		case b.Kind == extract.Heading:
			return shorten(tidy(b.Text.Content))
		case b.Kind == extract.Paragraph && len(firstLine) <= maxName && numberedHeading().MatchString(firstLine):
			return tidy(firstLine)
		}
	}
	return ""
}

func tableNumber(d *extract.Document, block int) (number, of int) {
	pageOf := func(i int) int {
		for c := range d.Blocks[i].Table.Cells {
			if runs := d.Blocks[i].Table.Cells[c].Text.Runs; len(runs) > 0 {
				return runs[0].Page
			}
		}
		return 0
	}
	page := pageOf(block)
	for i := range d.Blocks {
		if d.Blocks[i].Table != nil && pageOf(i) == page {
			of++
		}
		if i == block {
			number = of
		}
	}
	return number, of
}

// tidy puts a text on one line, and raises the squares that the document model spells "^2".
func tidy(text string) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(text), " "), "m^2", "m²")
}

func shorten(text string) string {
	if utf8.RuneCountInString(text) <= maxName {
		return text
	}
	return string([]rune(text)[:maxName]) + "…"
}

func lastWords(text string) string {
	words := strings.Fields(tidy(text))
	return shorten(strings.TrimRight(strings.Join(words[max(0, len(words)-leadWords):], " "), " :="))
}

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func quoted(prefix, name string) string {
	if name == "" {
		return ""
	}
	return prefix + "“" + name + "”"
}

// join leaves out the empty parts.
func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), separator)
}
