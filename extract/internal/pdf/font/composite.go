package font

import (
	"math"
	"sync"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/pdf/object"
)

// composite is a Type 0 font, whose codes select glyphs by CID.
type composite struct {
	encoding     *cmap                        // from the file; nil for a predefined one
	predefined   *predefined                  // nil when codes are CIDs or the encoding is from the file
	glyphText    func() func(cid uint32) rune // worked out when a code first needs it
	widths       []widthRun
	defaultWidth float64
}

// widthRun gives the CIDs from first to last one width, or one each from a list.
type widthRun struct {
	first, last uint32
	widths      object.Value
}

func loadComposite(file *object.File, dict object.Value, face face) *composite {
	descendant, encoding := dict.Key("DescendantFonts").Index(0), dict.Key("Encoding")
	c := &composite{
		encoding: loadCMap(file, encoding), predefined: predefinedNamed(encoding.Name()),
		widths: widthRuns(descendant.Key("W")), defaultWidth: 1000,
	}
	if w := descendant.Key("DW"); !w.IsNull() {
		c.defaultWidth = w.Float64()
	}
	c.glyphText = sync.OnceValue(func() func(uint32) rune { return c.glyphDecoder(file, descendant, face) })
	return c
}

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

func widthRuns(list object.Value) []widthRun {
	var runs []widthRun
	for i := 0; i+1 < list.Len(); {
		first, next := uint32(list.Index(i).Int64()), list.Index(i+1)
		if next.Kind() != pdf.Array {
			runs = append(runs, widthRun{first, uint32(next.Int64()), list.Index(i + 2)})
			i += 3
			continue
		}
		if next.Len() > 0 {
			runs = append(runs, widthRun{first, first + uint32(next.Len()) - 1, next})
		}
		i += 2
	}
	return runs
}

func (c *composite) codeSize(first byte) int {
	switch {
	case c.encoding != nil:
		return c.encoding.codeSize(first)
	case c.predefined != nil:
		return c.predefined.codeSize(first)
	}
	return 2
}

func (c *composite) cid(code uint32) uint32 {
	if c.encoding == nil || len(c.encoding.single)+len(c.encoding.ranges) == 0 {
		return code
	}
	return c.encoding.lookup(code).cid
}

func (c *composite) text(code uint32) []rune {
	if c.predefined != nil {
		return c.predefined.text(code)
	}
	return []rune{c.glyphText()(c.cid(code))}
}

func (c *composite) width(code uint32, _ []rune) float64 {
	cid := c.cid(code)
	if c.predefined != nil {
		if code > '~' {
			return c.defaultWidth / 1000
		}
		if cid = code - ' ' + 1; c.predefined.halfWidth {
			return 0.5
		}
	}
	if width, stated := c.statedWidth(cid); stated {
		return width / 1000
	}
	return c.defaultWidth / 1000
}

func (c *composite) statedWidth(cid uint32) (float64, bool) {
	for _, run := range c.widths {
		if cid < run.first || cid > run.last {
			continue
		}
		if run.widths.Kind() == pdf.Array {
			return run.widths.Index(int(cid - run.first)).Float64(), true
		}
		return run.widths.Float64(), true
	}
	return 0, false
}
