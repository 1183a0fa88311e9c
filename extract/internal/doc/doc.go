// Package doc is the one model that every input format becomes: paragraphs and
// tables whose characters can be traced to where they were printed.
package doc

// Format names the form in which a report was saved.
type Format string

// The formats that can be read.
const (
	PlainText Format = "text" // Markdown included
	CSV       Format = "csv"
	HTML      Format = "html"
	DOCX      Format = "docx"
	XLSX      Format = "xlsx"
	PDF       Format = "pdf"
)

// Document is a report in reading order.
type Document struct {
	Format Format
	Blocks []Block
	Pages  []Page   // PDF only
	Lines  []string // the decoded source lines, for formats whose places are lines
	Gaps   []Gap
}

// Page is one physical page, measured in points as it is displayed.
type Page struct {
	Width, Height float64
	OCR           bool // its text was recognised from an image
}

// Gap is a part of the file that could not be read, such as a scanned page without OCR.
type Gap struct {
	Page   int    `json:"page,omitempty"`
	Reason string `json:"reason"`
	// Doubt is set by the audit where the part was read, but leaves a question open, such as an unstated distance.
	Doubt bool `json:"doubt,omitempty"`
	// Scanned is set where a page is an image, or letters drawn as shapes, and OCR has not read it.
	Scanned bool `json:"scanned,omitempty"`
}

// Kind tells what a block is.
type Kind uint8

// The kinds of block.
const (
	Paragraph Kind = iota
	Heading
	Grid    // a table
	Picture // an image in the body; its Text is empty but has a place
	Margin  // a running header, footer or watermark; kept once, for the report's identity
)

// Block is a paragraph, heading, table or picture.
type Block struct {
	Kind  Kind
	Text  Text   // all kinds but Grid
	Table *Table // Grid only
	// Width and Height are a Picture's displayed size in points, or 0 when unknown.
	Width, Height float64
}

// Table is a grid of cells. Which rows are headers is left to later stages.
type Table struct {
	Rows, Columns int
	// Cells are ordered by row, then column. Empty cells may be left out.
	Cells []Cell
	// Inferred is set when the columns come from alignment, not from markup or drawn lines.
	Inferred bool
}

// Cell covers RowSpan × ColumnSpan slots (each at least 1) from Row and Column, which count from 0.
type Cell struct {
	Row, Column         int
	RowSpan, ColumnSpan int
	Text                Text
}
