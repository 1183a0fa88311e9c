package object

import (
	"cmp"
	"errors"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/limit"
)

// Page is a leaf of the page tree with the attributes that it inherits.
type Page struct {
	Dict                                 Value
	Resources, MediaBox, CropBox, Rotate Value
}

// maxTreeDepth is far beyond any real page tree, and ends one that contains itself.
const maxTreeDepth = 64

// Pages lists the pages in order. It refuses a file that has more than most.
func (f *File) Pages(most int) (pages []Page, err error) {
	defer func() { err = cmp.Or(f.Refusal(), err) }()
	defer Recover(&err)
	var walk func(node Value, page Page, depth int) error
	walk = func(node Value, page Page, depth int) error {
		if node.Kind() != pdf.Dict || depth > maxTreeDepth {
			return errors.New("its list of pages is broken")
		}
		f.Spend(stepsPerEntry)
		page.inherit(node)
		kids := node.Key("Kids")
		if kids.IsNull() {
			if pages = append(pages, page); len(pages) > most {
				return limit.Pages(most)
			}
		}
		for i := range kids.Len() {
			if err := walk(kids.Index(i), page, depth+1); err != nil {
				return err
			}
		}
		return nil
	}
	err = walk(f.Catalog().Key("Pages"), Page{}, 0)
	return pages, err
}

func (p *Page) inherit(node Value) {
	override := func(attribute *Value, key string) {
		if v := node.Key(key); !v.IsNull() {
			*attribute = v
		}
	}
	p.Dict = node
	override(&p.Resources, "Resources")
	override(&p.MediaBox, "MediaBox")
	override(&p.CropBox, "CropBox")
	override(&p.Rotate, "Rotate")
}
