// Package render saves a generated document in each form that labs use, and
// tells where its marked numbers ended up. It knows nothing about radio.
package render

import "fmt"

// Form is a file format, or one way of drawing tables in it.
type Form string

// The forms.
const (
	FixedWidth    Form = "fixed"
	Tabbed        Form = "tab"
	Markdown      Form = "markdown"
	CSV           Form = "csv"
	HTML          Form = "html"
	DOCX          Form = "docx"
	RuledPDF      Form = "pdf-ruled"
	BorderlessPDF Form = "pdf-borderless"
)

// Forms lists every form.
func Forms() []Form {
	return []Form{FixedWidth, Tabbed, Markdown, CSV, HTML, DOCX, RuledPDF, BorderlessPDF}
}

// Extension returns the usual ending of a file name, with its dot.
func (f Form) Extension() string {
	switch f {
	case FixedWidth, Tabbed:
		return ".txt"
	case Markdown:
		return ".md"
	case RuledPDF, BorderlessPDF:
		return ".pdf"
	default:
		return "." + string(f)
	}
}

// Document is a report that is ready to be saved.
type Document struct {
	Blocks []Block
	// RunningHead stands at the top of every page, in forms that have pages.
	RunningHead string
	// Measure is the length of a line of prose in plain text, in characters; 0 never wraps.
	Measure int
	// BreakWords lets narrow columns cut header words in two, where tables have a width.
	BreakWords bool
	// Centred puts text in the middle of its cell, where tables have a width.
	Centred bool
	// Separator parts the fields of CSV. The default is a comma.
	Separator rune
}

// BlockKind tells how a block is set.
type BlockKind int

// The kinds of block.
const (
	Paragraph BlockKind = iota
	Line                // a paragraph that is not wrapped in text and has no space after it
	Heading
	Grid
	PageBreak
)

// Block is a piece of text, or a Table when its kind is Grid.
type Block struct {
	Kind  BlockKind
	Text  Text
	Table Table
}

// Table is a full grid: a merged cell leaves covered cells in the slots that it takes.
type Table struct {
	Rows       [][]Cell
	HeaderRows int
}

// Cell is one slot of a table.
type Cell struct {
	Text Text
	// Right and Down count the further columns and rows that the cell takes.
	Right, Down int
	// Covered is set where another cell has taken the slot.
	Covered bool
}

// Merge makes the cell at row, column take further slots to its right and below it.
func (t Table) Merge(row, column, right, down int) {
	for r := row; r <= row+down; r++ {
		for c := column; c <= column+right; c++ {
			if r != row || c != column {
				t.Rows[r][c] = Cell{Covered: true}
			}
		}
	}
	t.Rows[row][column].Right, t.Rows[row][column].Down = right, down
}

// Place is where a mark ended up, in every way that its form can name. Everything counts from 1.
type Place struct {
	Line, Character    int     // in a file that is text
	Page               int     // in a PDF
	X, Y               float64 // a point inside the first character, in points from the page's top left
	Table, Row, Column int     // in HTML and DOCX; CSV has Row and Column only
	Paragraph          int     // in HTML and DOCX, counting those outside tables
}

func (p Place) String() string {
	switch {
	case p.Page > 0:
		return fmt.Sprintf("page %d (%.0f, %.0f)", p.Page, p.X, p.Y)
	case p.Table > 0:
		return fmt.Sprintf("table %d, row %d, column %d", p.Table, p.Row, p.Column)
	case p.Paragraph > 0:
		return fmt.Sprintf("paragraph %d", p.Paragraph)
	default:
		return fmt.Sprintf("%d:%d", p.Line, p.Character)
	}
}

// Places holds the place of each mark, by its ID.
type Places map[int]Place

// Save renders the document. The same document always gives the same bytes.
func Save(d Document, form Form) ([]byte, Places, error) {
	w := &lineWriter{places: Places{}}
	switch form {
	case FixedWidth:
		w.plain(d, func(t Table) { w.fixedTable(t, d) })
	case Tabbed:
		w.plain(d, w.tabbedTable)
	case Markdown:
		w.markdown(d)
	case CSV:
		w.csv(d)
	case HTML:
		w.html(d)
	case DOCX:
		return saveDOCX(d)
	case RuledPDF, BorderlessPDF:
		return savePDF(d, form == RuledPDF)
	default:
		return nil, nil, fmt.Errorf("unknown form %q", form)
	}
	return w.out.Bytes(), w.places, nil
}
