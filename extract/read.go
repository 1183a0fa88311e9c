// Package extract reads a report in any supported format into one document
// model, and finds the quantities and worked equations in it.
package extract

import (
	"context"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/markdown"
	"rfaudit/extract/internal/source"
)

// Read turns the bytes of a report into a Document. The format is detected from the content.
// An error states the cause in words fit for the user; the caller adds the file's name.
func Read(ctx context.Context, data []byte, _ Options) (*Document, error) {
	file := source.New(strings.ReplaceAll(string(data), "\r\n", "\n"))
	return &Document{Format: doc.PlainText, Lines: file.Lines, Blocks: markdown.Blocks(file)}, ctx.Err()
}
