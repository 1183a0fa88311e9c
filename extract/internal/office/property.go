package office

// ScriptSign returns '^' or '_' for a "vertAlign" property that raises or lowers its run, and otherwise 0.
func ScriptSign(vertAlign *Node) byte {
	switch vertAlign.Value() {
	case "superscript":
		return '^'
	case "subscript":
		return '_'
	}
	return 0
}

// Extent returns a drawing's size in points.
func Extent(extent *Node) (width, height float64) {
	const unitsPerPoint = 12700
	return float64(max(extent.Int("cx"), 0)) / unitsPerPoint, float64(max(extent.Int("cy"), 0)) / unitsPerPoint
}
