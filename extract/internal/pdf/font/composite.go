package font

import (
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

func (c *composite) guesses(uint32) bool { return false }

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
