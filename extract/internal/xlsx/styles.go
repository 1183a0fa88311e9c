package xlsx

import "rfaudit/extract/internal/office"

// style is what of a cell's look bears on its meaning.
type style struct {
	format   numberFormat
	isStruck bool
}

// builtInFormats are those that a workbook uses without spelling them out, reduced to their precision.
var builtInFormats = map[int]string{
	1: "0", 2: "0.00", 3: "0", 4: "0.00", 5: "0", 6: "0", 7: "0.00", 8: "0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00",
	37: "0", 38: "0", 39: "0.00", 40: "0.00", 41: "0", 42: "0", 43: "0.00", 44: "0.00", 48: "##0.0E+0",
}

// isBuiltInDate also knows the dates of the East Asian and Thai editions.
func isBuiltInDate(id int) bool {
	return id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58 || id >= 71 && id <= 81
}

// readStyles returns the styles in the order in which cells refer to them.
func readStyles(root *office.Node) (styles []style) {
	formats := map[int]numberFormat{}
	for id, code := range builtInFormats {
		formats[id] = parseFormat(code)
	}
	for custom := range root.Child("numFmts").All("numFmt") {
		formats[custom.Int("numFmtId")] = parseFormat(custom.Attribute("formatCode"))
	}
	var struck []bool
	for font := range root.Child("fonts").All("font") {
		struck = append(struck, font.Child("strike").IsOn())
	}
	for entry := range root.Child("cellXfs").All("xf") {
		id, font := entry.Int("numFmtId"), entry.Int("fontId")
		format, known := formats[id]
		if !known && isBuiltInDate(id) {
			format = numberFormat{{isDateOrTime: true}}
		}
		styles = append(styles, style{format, font >= 0 && font < len(struck) && struck[font]})
	}
	return styles
}

func (w *workbook) styleOf(c cell) style {
	if i := c.node.Int("s"); i >= 0 && i < len(w.styles) {
		return w.styles[i]
	}
	return style{}
}
