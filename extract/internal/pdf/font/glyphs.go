package font

import (
	"cmp"
	"math"
	"slices"

	"rfaudit/extract/internal/pdf/object"
)

// glyphDecoder finds out what the CIDs of a font mean when no ToUnicode map says so.
func (c *composite) glyphDecoder(file *object.File, descendant object.Value, face face) func(cid uint32) rune {
	switch file.String(descendant.Key("CIDSystemInfo").Key("Ordering")) {
	case "GB1", "CNS1", "Japan1", "Korea1":
		return func(cid uint32) rune { return asciiFrom(cid, 1) } // the rest is left to PDFium
	}
	runes := runesByGlyph(contentOf(file, descendant.Key("FontDescriptor").Key("FontFile2")))
	file.Spend(len(runes))
	glyphs := contentOf(file, descendant.Key("CIDToGIDMap"))
	if len(runes) == 0 && glyphs == nil && c.hasStandardOrder(face) {
		return func(cid uint32) rune { return asciiFrom(cid, standardSpace) }
	}
	if glyphs == nil && c.hasCambriaOrder(face) {
		return func(cid uint32) rune { return cmp.Or(runes[int(cid)], cambriaRune(cid)) }
	}
	return func(cid uint32) rune {
		if glyphs != nil {
			return runes[uint16At(glyphs, 2*int(cid))]
		}
		return runes[int(cid)]
	}
}

// asciiFrom decodes glyphs that are in the order of ASCII from the given space on.
func asciiFrom(cid, space uint32) rune {
	if cid-space <= '~'-' ' {
		return rune(cid-space) + ' '
	}
	return 0
}

// standardSpace is the glyph of the space in TrueType's standard order.
const standardSpace = 3

// hasStandardOrder reports whether the font is Arial or Times with its glyphs in their usual places,
// as its widths must bear out.
func (c *composite) hasStandardOrder(face face) bool {
	const fewestWitnesses = 3
	witnesses := 0
	for i, usual := range face.standardWidths() {
		width, stated := c.statedWidth(uint32(standardSpace + i))
		if !stated || width == 0 {
			continue
		}
		if math.Abs(width-float64(usual)) > 2 {
			return false
		}
		witnesses++
	}
	return witnesses >= fewestWitnesses && face.has("arial", "helvetica", "times")
}

// cambriaRuns are the glyphs of Word's equation font, each run from its first glyph on. Word and Distiller
// leave them out of the ToUnicode map, and italics and scripts are not in the font's own table either.
var cambriaRuns = []struct {
	first uint32
	text  string
}{
	{3, " " + capitals}, {131, minuscules}, {481, ",;:."}, {512, "/"}, {882, digits}, {958, "√"}, {1499, "∗"},
	{1827, capitals + minuscules}, {2024, "π"}, {2868, digits + "+−="}, {2885, capitals + minuscules},
	{3002, capitals + minuscules}, {3397, "+−±×"}, {3404, "="}, {3407, "<>≤≥"}, {3493, "√√√√"}, {4666, "()"}, {4670, "[]"},
}

const capitals, minuscules, digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", "0123456789"

func cambriaRune(glyph uint32) rune {
	for _, run := range cambriaRuns {
		if text := []rune(run.text); glyph-run.first < uint32(len(text)) {
			return text[glyph-run.first]
		}
	}
	return 0
}

// hasCambriaOrder reports whether the font is Cambria Math and was not renumbered,
// which would have left it no glyph as high as its digits.
func (c *composite) hasCambriaOrder(face face) bool {
	const zero = 882
	return face.has("cambria") && face.has("math") && slices.ContainsFunc(c.widths, func(run widthRun) bool { return run.last >= zero })
}
