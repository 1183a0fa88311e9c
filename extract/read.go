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
	"rfaudit/extract/internal/footnote"
	"rfaudit/extract/internal/markdown"
	"rfaudit/extract/internal/office"
	"rfaudit/extract/internal/source"
	"rfaudit/extract/internal/webpage"
)

// Read turns the bytes of a report into a Document. The format is detected from the content.
// An error states the cause in words fit for the user; the caller adds the file's name.
//
// All but short texts and plain PDFs are read in a worker process, where the limits can be enforced. A worker is the
// running program started again, and turns to its work before main, while this package is initialised.
// Read is safe for concurrent use.
func Read(ctx context.Context, data []byte, opts Options) (*Document, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	result, err := readSafely(ctx, data, opts)
	if result.Unsupported != "" {
		return nil, result.Unsupported
	}
	if err == nil {
		err = checkTables(result.Document, opts.Limits.orDefaults().Memory)
	}
	if err != nil {
		return nil, err
	}
	return result.Document, nil
}

// reading is what comes back from a worker. An error would lose its type on the way.
type reading struct {
	Document    *Document
	Unsupported unsupportedError
}

func readAny(ctx context.Context, data []byte, opts Options) (r reading, err error) {
	switch {
	case office.IsZip(data), office.IsCompound(data):
		r.Document, err = readOffice(ctx, data, opts)
	case isPDF(data):
		r.Document, err = readPDF(ctx, data, pdfOptions(opts))
	default:
		r.Document, err = readText(data)
	}
	if err != nil && !errors.As(err, &r.Unsupported) {
		return reading{}, err
	}
	if err == nil && r.Document.Format != doc.PDF {
		footnote.DropMarks(r.Document.Blocks)
	}
	return r, nil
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
