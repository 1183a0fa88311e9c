package doc

import (
	"strings"
	"unicode/utf8"
)

// Excerpt is one line of the report with a value marked in it.
type Excerpt struct {
	Before string `json:"before"`
	Value  string `json:"value"`
	After  string `json:"after"`
}

// excerptReach is how many characters an excerpt keeps on each side of its value.
const excerptReach = 70

// longestQuotedLine is in bytes. Finding a column takes a walk along the line, so a longer one is quoted as it was read.
const longestQuotedLine = 4096

// Excerpt returns the source line, table row or paragraph line around a span.
func (d *Document) Excerpt(s Span) Excerpt {
	content := d.TextAt(s).Content
	// What a cut through a character leaves is far enough away to be trimmed.
	const window = 2 * utf8.UTFMax * excerptReach
	e := Excerpt{content[max(0, s.Start-window):s.Start], content[s.Start:s.End], content[s.End:min(len(content), s.End+window)]}
	if loc := d.Locate(s); loc.Line > 0 && loc.Line <= len(d.Lines) && len(d.Lines[loc.Line-1]) <= longestQuotedLine {
		line := []rune(d.Lines[loc.Line-1])
		from := min(max(loc.Column-1, 0), len(line))
		to := min(from+utf8.RuneCountInString(e.Value), len(line))
		e = Excerpt{string(line[:from]), string(line[from:to]), string(line[to:])}
	} else if table := d.Blocks[s.Block].Table; table != nil {
		e = table.widen(e, s.Cell)
	} else {
		e.Before = e.Before[strings.LastIndexByte(e.Before, '\n')+1:]
		e.After, _, _ = strings.Cut(e.After, "\n")
	}
	return e.trimmed()
}

// widen adds the other cells that start in the same row.
func (t *Table) widen(e Excerpt, cell int) Excerpt {
	const gap = " | "
	row := t.Cells[cell].Row
	for i := cell - 1; i >= 0 && t.Cells[i].Row == row && len(e.Before) < 4*excerptReach; i-- {
		e.Before = t.Cells[i].Text.Content + gap + e.Before
	}
	for i := cell + 1; i < len(t.Cells) && t.Cells[i].Row == row && len(e.After) < 4*excerptReach; i++ {
		e.After += gap + t.Cells[i].Text.Content
	}
	return e
}

func (e Excerpt) trimmed() Excerpt {
	flat := func(s string) string { return strings.ReplaceAll(strings.ReplaceAll(s, "\n", " "), "\t", "   ") }
	before, after := []rune(flat(e.Before)), []rune(strings.TrimRight(flat(e.After), " "))
	if len(before) > excerptReach {
		before = append([]rune{'…'}, before[len(before)-excerptReach:]...)
	}
	if len(after) > excerptReach {
		after = append(after[:excerptReach], '…')
	}
	return Excerpt{string(before), flat(e.Value), string(after)}
}
