// Package ink is what stands on a page before any layout is known: glyphs, lines and images.
// Both PDF readers and OCR yield it.
//
// Coordinates are points from the top left corner of the page as displayed,
// with the crop box and the page's rotation applied.
package ink

// Page is the ink of one physical page.
type Page struct {
	Number        int // from 1
	Width, Height float32
	Glyphs        []Glyph // in drawing order
	Lines         []Rect  // horizontal and vertical strokes and thin filled rectangles
	Images        []Rect
	OCR           bool
	// Skew is the small angle, in radians and clockwise, by which a scan is crooked.
	// Its ink is given as if the page were straightened about its centre.
	Skew float32
}

// Rect is an upright rectangle.
type Rect struct {
	Left, Top, Right, Bottom float32
}

// Direction is the way that text runs on the displayed page.
type Direction uint8

// The directions of text.
const (
	Rightward Direction = iota
	Upward
	Leftward
	Downward
	Slanted // such as a watermark
)

// Glyph is one character. Drawn spaces are kept.
type Glyph struct {
	Rune      rune
	X, Y      float32 // its origin on the baseline
	Advance   float32 // its width along the baseline
	Size      float32 // the font size as displayed
	Direction Direction
}
