package doc

// Text is normalised text and the places that it came from.
//
// Content keeps line breaks as "\n". A superscript is written "^2" or "^(73.9/20)",
// a subscript "_th" or "_(1g)", a fraction "(a)/(b)" and a root "√(f)".
type Text struct {
	Content string
	Home    Home
	Runs    []Run // ordered by Start
}

// Home names a paragraph or cell in a format that has neither lines nor pages. All count from 1.
type Home struct {
	Sheet, Cell        string
	Table, Row, Column int
	Paragraph          int
}

// Run places the bytes of Content from Start up to the next run.
// Within a run, each character is one column further, or takes an equal share of Box.
type Run struct {
	Start        int
	Line, Column int // from 1; columns count characters
	Page         int // from 1
	Box          Box
}

// Box is a rectangle in points, from the top left corner of the page as displayed.
type Box struct {
	Left   float64 `json:"left"`
	Top    float64 `json:"top"`
	Right  float64 `json:"right"`
	Bottom float64 `json:"bottom"`
}

// Union returns the smallest box that holds both. The zero Box holds nothing.
func (b Box) Union(o Box) Box {
	switch {
	case b == Box{}:
		return o
	case o == Box{}:
		return b
	}
	return Box{min(b.Left, o.Left), min(b.Top, o.Top), max(b.Right, o.Right), max(b.Bottom, o.Bottom)}
}
