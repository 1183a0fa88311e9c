package paint

// Colour is red, green and blue in a byte each, or one of the values that say why it is not.
type Colour uint32

// The colours that have a meaning of their own.
const (
	Black Colour = 0
	White Colour = 0xFFFFFF
	// Mixed is a pattern, a blend or an ink of its own, which is taken to stand out from any ground.
	Mixed Colour = 1<<24 + iota
	// Clear leaves no mark.
	Clear
	// Stencil is for glyphs that show whatever is painted through them later.
	Stencil
	// pixels is the colour of an image, and unseen that of a glyph that is to be dropped.
	pixels
	unseen
)

// RGB returns the colour of three intensities from 0 to 1.
func RGB(red, green, blue float64) Colour {
	level := func(x float64) Colour { return Colour(255*min(max(x, 0), 1) + 0.5) }
	return level(red)<<16 | level(green)<<8 | level(blue)
}

// Matches reports whether the eye cannot tell two colours apart.
func (c Colour) Matches(o Colour) bool {
	const faintest = 4 // of 255; the palest watermarks are several times as strong
	if c > White || o > White {
		return false
	}
	for ; c != o; c, o = c>>8, o>>8 {
		if step := int(c&0xFF) - int(o&0xFF); step > faintest || -step > faintest {
			return false
		}
	}
	return true
}

// Coat is how an area is painted.
type Coat struct {
	Colour Colour
	Opaque bool // nothing shows through
}
