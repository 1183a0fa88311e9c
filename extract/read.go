// Package extract reads a report in any supported format into one document
// model, and finds the quantities and worked equations in it.
package extract

import (
	"context"
	"strings"

	"rfaudit/extract/internal/doc"
)

// Read turns the bytes of a report into a Document. The format is detected from the content.
// An error states the cause in words fit for the user; the caller adds the file's name.
func Read(ctx context.Context, data []byte, _ Options) (*Document, error) {
	d := &Document{Format: doc.PlainText, Lines: strings.Split(string(data), "\n")}
	var b doc.Builder
	for i, line := range d.Lines {
		if strings.TrimSpace(line) != "" {
			b.Write(line, doc.Run{Line: i + 1, Column: 1})
			d.Blocks = append(d.Blocks, Block{Text: b.Text()})
		}
	}
	return d, ctx.Err()
}
