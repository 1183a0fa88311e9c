package font

import (
	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/pdf/object"
)

// composite is a Type 0 font, whose codes select glyphs by CID.
type composite struct {
	encoding     *cmap // nil when codes are CIDs
	widths       []widthRun
	defaultWidth float64
}

// widthRun gives the CIDs from first to last one width, or one each from a list.
type widthRun struct {
	first, last uint32
	widths      object.Value
}

func loadComposite(file *object.File, dict object.Value) *composite {
	descendant := dict.Key("DescendantFonts").Index(0)
	c := &composite{encoding: loadCMap(file, dict.Key("Encoding")), widths: widthRuns(descendant.Key("W")), defaultWidth: 1000}
	if w := descendant.Key("DW"); !w.IsNull() {
		c.defaultWidth = w.Float64()
	}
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
	if c.encoding == nil {
		return 2
	}
	return c.encoding.codeSize(first)
}

func (c *composite) cid(code uint32) uint32 {
	if c.encoding == nil {
		return code
	}
	return c.encoding.lookup(code).cid
}

func (c *composite) text(uint32) []rune { return nil }

func (c *composite) width(code uint32, _ []rune) float64 {
	cid := c.cid(code)
	for _, run := range c.widths {
		if cid < run.first || cid > run.last {
			continue
		}
		if run.widths.Kind() == pdf.Array {
			return run.widths.Index(int(cid-run.first)).Float64() / 1000
		}
		return run.widths.Float64() / 1000
	}
	return c.defaultWidth / 1000
}
