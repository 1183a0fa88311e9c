// Package extract reads a report in any supported format into one document
// model, and finds the quantities and worked equations in it.
package extract

import (
	"context"
	"errors"
	"strings"

	"rfaudit/extract/internal/charset"
	"rfaudit/extract/internal/delimited"
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/markdown"
	"rfaudit/extract/internal/office"
	"rfaudit/extract/internal/source"
	"rfaudit/extract/internal/webpage"
)

// Read turns the bytes of a report into a Document. The format is detected from the content.
// An error states the cause in words fit for the user; the caller adds the file's name.
func Read(ctx context.Context, data []byte, opts Options) (*Document, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if err := checkSize(int64(len(data)), opts.Limits, "the file"); err != nil {
		return nil, err
	}
	switch {
	case office.IsZip(data), office.IsCompound(data):
		return readOffice(ctx, data, opts)
	case isPDF(data):
		return readPDF(ctx, data, opts)
	}
	if err := refuseBySignature(data); err != nil {
		return nil, err
	}
	return readText(data)
}

// readText reads the formats whose places are lines: HTML, CSV, and plain text with or without Markdown.
func readText(data []byte) (*Document, error) {
	text, err := charset.Decode(data, webpage.DeclaredEncoding(data))
	switch {
	case errors.Is(err, charset.ErrBinary):
		return nil, unsupportedError("the file holds binary data, not a report; " + supportedFormats)
	case err != nil:
		return nil, err
	case strings.TrimSpace(text) == "":
		return nil, unsupportedError("the file is empty")
	}
	if err := refuseMarkup(text); err != nil {
		return nil, err
	}
	file := source.New(text)
	d := &Document{Lines: file.Lines}
	if webpage.Detect(text) {
		d.Format = doc.HTML
		if d.Blocks, err = webpage.Blocks(file, source.Range{To: len(text)}); err != nil {
			return nil, err
		}
	} else if dialect, ok := delimited.Detect(file); ok {
		d.Format, d.Blocks = doc.CSV, delimited.Blocks(file, dialect)
	} else {
		d.Format, d.Blocks = doc.PlainText, markdown.Blocks(file)
	}
	return d, nil
}
