// Package align finds tables in text that is only aligned: fixed-width files and borderless PDF tables.
package align

import (
	"strings"

	"rfaudit/extract/internal/doc"
)

// Blocks reads fixed-width text as paragraphs and tables. firstLine is the number of lines[0], from 1.
func Blocks(lines []string, firstLine int) []doc.Block {
	var blocks []doc.Block
	var b doc.Builder
	flush := func() {
		if b.Len() > 0 {
			blocks = append(blocks, doc.Block{Text: b.Text()})
		}
	}
	for i, line := range lines {
		if strings.TrimSpace(line) == "" {
			flush()
			continue
		}
		if b.Len() > 0 {
			b.Insert("\n")
		}
		b.Write(line, doc.Run{Line: firstLine + i, Column: 1})
	}
	flush()
	return blocks
}
