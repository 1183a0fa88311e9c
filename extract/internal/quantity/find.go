// Package quantity finds the numbers of a document and works out what each may
// be, from its unit, the words around it and the heading above it.
package quantity

import (
	"slices"
	"sync"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/token"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// finder gathers the content of one document.
type finder struct {
	doc     *doc.Document
	scanner token.Scanner
	content m.Content
	// background marks the blocks outside the exposure section.
	background []bool
	*buffers
	// title is the radio or mode that the latest caption names.
	title      *m.Subject
	titleBlock int
	series     int
	// inTable is set while the cells of a table are read.
	inTable  bool
	passages passages
	// section is the latest text that names a regime or method.
	section m.Citation
	// hasRuns is set once a table of SAR measurements has been read.
	hasRuns bool
	// lastLayout lends its headings to a table that goes on without any.
	lastLayout *layout
}

// buffers are the large lists that one document after another can use.
type buffers struct {
	// prose holds the paragraphs since the last table, which are read as one text.
	prose token.Stream
	// cellTokens holds those of the latest cells.
	cellTokens token.Stream
	quantities []m.Quantity
}

var spareBuffers = sync.Pool{New: func() any { return new(buffers) }}

// Find returns the quantities, equations and claims of a document.
func Find(d *doc.Document) *m.Content {
	f := finder{doc: d, title: &m.Subject{}, buffers: spareBuffers.Get().(*buffers)}
	f.content.Sample = sampleOf(d)
	if f.content.Kind = kind.Other; !isListing(d) {
		f.content.Kind = kind.Of(f.content.Sample, evidence.Fitted())
	}
	f.background = backgroundBlocks(d, f.content.Kind)
	f.cellTokens, f.content.Quantities = f.cellTokens[:0], f.quantities[:0]
	f.scanner.DecimalComma = usesDecimalComma(d.Blocks)
	for i := range d.Blocks {
		switch block := &d.Blocks[i]; block.Kind {
		case doc.Paragraph, doc.Heading:
			f.prose = f.scanner.Append(f.prose, block.Text.Content, i, 0, token.Paragraph)
		case doc.Grid:
			f.readTable(i)
		case doc.Picture:
			f.notePicture(i)
		case doc.Margin:
		}
	}
	f.flushProse()
	content := f.content
	f.quantities, content.Quantities = content.Quantities, slices.Clone(content.Quantities)
	spareBuffers.Put(f.buffers)
	return &content
}

func (f *finder) flushProse() {
	first := len(f.content.Quantities)
	f.read(f.prose, nil)
	f.tabulateCases(first)
	f.prose = f.prose[:0]
}

func usesDecimalComma(blocks []doc.Block) bool {
	var marks token.Marks
	for i := range blocks {
		eachText(&blocks[i], marks.Count)
	}
	return marks.DecimalComma()
}

func eachText(b *doc.Block, visit func(string)) {
	if b.Table == nil {
		visit(b.Text.Content)
		return
	}
	for i := range b.Table.Cells {
		visit(b.Table.Cells[i].Text.Content)
	}
}
