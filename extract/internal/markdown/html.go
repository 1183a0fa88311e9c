package markdown

import (
	"strings"

	"rfaudit/extract/internal/source"
	"rfaudit/extract/internal/webpage"
)

// htmlTable reads the lines from one that opens an HTML table to the one that closes it.
func (r *reader) htmlTable(line int) int {
	if line < r.noHTMLBefore || indexFold(r.file.Lines[line], "<table") < 0 {
		return line
	}
	end := r.htmlTableEnd(line)
	blocks, err := webpage.Blocks(r.file, source.Range{From: r.file.Line(line).From, To: r.file.Line(end - 1).To})
	if err != nil || len(blocks) == 0 { // the lines are then read as text
		r.noHTMLBefore = end
		return line
	}
	r.add(line, blocks...)
	return end
}

// htmlTableEnd returns the index behind the closing tag or, if that was left out, behind the last line with a tag.
func (r *reader) htmlTableEnd(line int) int {
	end, depth := line+1, 0
	for i := line; i < len(r.file.Lines); i++ {
		text := strings.ToLower(r.file.Lines[i])
		if depth += strings.Count(text, "<table") - strings.Count(text, "</table"); depth <= 0 {
			return i + 1
		}
		if strings.Contains(text, "<t") || strings.Contains(text, "</t") {
			end = i + 1
		}
	}
	return end
}
