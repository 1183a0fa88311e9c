package extract

import "rfaudit/extract/internal/doc"

type (
	// Document is a report in reading order, whatever its format.
	Document = doc.Document
	// Format names the form in which a report was saved.
	Format = doc.Format
	// Block is a paragraph, heading, table or picture.
	Block = doc.Block
	// Table is a grid of cells.
	Table = doc.Table
	// Cell is one cell of a table, merged or not.
	Cell = doc.Cell
	// Gap is a part of the file that could not be read.
	Gap = doc.Gap
	// Span points at characters of a Document.
	Span = doc.Span
	// Location names a place as the report's author would.
	Location = doc.Location
	// Box is a rectangle on a page, in points from its top left corner.
	Box = doc.Box
	// Excerpt is one line of a report with a value marked in it.
	Excerpt = doc.Excerpt
)

// The kinds of Block.
const (
	Paragraph = doc.Paragraph
	Heading   = doc.Heading
	Grid      = doc.Grid
	Picture   = doc.Picture
	Margin    = doc.Margin
)
