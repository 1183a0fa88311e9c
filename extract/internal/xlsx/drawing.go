package xlsx

import (
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// drawings returns the pictures and text boxes that float over a sheet.
func (w *workbook) drawings(s *sheet) (blocks []doc.Block, err error) {
	relations, err := w.pkg.Relations(s.part)
	if err != nil {
		return nil, err
	}
	for _, link := range relations {
		if link.Kind != "drawing" {
			continue
		}
		root, err := w.pkg.Part(link.Target)
		if err != nil {
			return nil, err
		}
		for _, anchor := range root.Children {
			if block, ok := drawing(anchor); ok {
				from := anchor.Find("from")
				block.Text.Home = s.home(position{from.Child("row").Number() + 1, from.Child("col").Number() + 1})
				blocks = append(blocks, block)
			}
		}
	}
	return blocks, nil
}

func drawing(anchor *office.Node) (block doc.Block, ok bool) {
	if picture := anchor.Find("pic"); picture != nil {
		extent := anchor.Child("ext")
		if extent == nil {
			extent = picture.Child("spPr", "xfrm", "ext")
		}
		block.Kind = doc.Picture
		block.Width, block.Height = office.Extent(extent)
		return block, true
	}
	var b doc.Builder
	for line := range anchor.Find("txBody").All("p") {
		b.Break()
		writeString(&b, line, false)
	}
	block.Text = b.Trimmed()
	return block, block.Text.Content != ""
}
