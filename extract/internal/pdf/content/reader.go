// Package content interprets the content streams of a PDF, and yields the ink of its pages.
package content

import (
	"fmt"
	"slices"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/object"
)

// Reader reads the pages of one file, and keeps the fonts and forms that they share.
type Reader struct {
	file     *object.File
	fonts    map[object.ID]*font.Font
	xobjects map[object.ID]*xobject
	canvas   canvas
}

// canvas collects the ink of one page. Its memory is reused for the next.
type canvas struct {
	ink.Page
	invisible int   // glyphs that are not painted
	err       error // the first part of the page that could not be read
}

func (c *canvas) fail(err error) {
	if c.err == nil {
		c.err = err
	}
}

// NewReader returns a reader for the pages of file.
func NewReader(file *object.File) *Reader {
	return &Reader{file: file, fonts: map[object.ID]*font.Font{}, xobjects: map[object.ID]*xobject{}}
}

// Page returns the ink of a page. With an error, it returns what could be read all the same.
func (r *Reader) Page(page object.Page) (ink.Page, error) {
	c := &r.canvas
	*c = canvas{Page: ink.Page{Glyphs: c.Glyphs[:0], Lines: c.Lines[:0], Images: c.Images[:0]}}
	r.draw(page)
	out := c.Page
	out.Glyphs, out.Lines, out.Images = slices.Clone(c.Glyphs), slices.Clone(c.Lines), slices.Clone(c.Images)
	// Invisible text over an image is what a scanner's own OCR leaves.
	out.OCR = len(c.Images) > 0 && 2*c.invisible > len(c.Glyphs)
	return out, c.err
}

func (r *Reader) draw(page object.Page) {
	defer func() {
		if cause := recover(); cause != nil { // how the object library reports damage
			r.canvas.fail(fmt.Errorf("%v", cause))
		}
	}()
	display, shown := displayOf(page)
	r.canvas.Width, r.canvas.Height = shown.Right, shown.Bottom
	start := state{ctm: display, clip: shown, lineWidth: 1, stretch: 1}
	r.newInterpreter(start, newResources(page.Resources), 0).run(r.contents(page.Dict.Key("Contents")))
	r.drawAnnotations(page, start)
}

// contents joins the streams of a page, since an operator may have its operands in the one before.
func (r *Reader) contents(v object.Value) []byte {
	if v.Kind() == pdf.Stream {
		return r.stream(v)
	}
	var joined []byte
	for i := range v.Len() {
		joined = append(append(joined, r.stream(v.Index(i))...), '\n')
	}
	return joined
}

func (r *Reader) stream(v object.Value) []byte {
	data, err := r.file.Stream(v)
	r.canvas.fail(err)
	return data
}

// drawAnnotations draws form fields, stamps and typed-on text, which a reader takes for part of the page.
func (r *Reader) drawAnnotations(page object.Page, start state) {
	const hidden = 1<<1 | 1<<5
	list := page.Dict.Key("Annots")
	for i := range list.Len() {
		note := list.Index(i)
		kind := note.Key("Subtype").Name()
		if kind != "Widget" && kind != "FreeText" || note.Key("F").Int64()&hidden != 0 {
			continue
		}
		look := note.Key("AP").Key("N")
		if look.Kind() == pdf.Dict {
			look = look.Key(note.Key("AS").Name())
		}
		if place, ok := rectOf(note.Key("Rect")); ok && look.Kind() == pdf.Stream {
			form := r.loadForm(look)
			in := r.newInterpreter(start, newResources(page.Resources), 0)
			in.ctm = fit(form.matrix.bounds(form.box), place).then(in.ctm)
			in.drawForm(form)
		}
	}
}

// fit returns the map that lays one rectangle on another.
func fit(from, to ink.Rect) matrix {
	x, y := float64((to.Right-to.Left)/(from.Right-from.Left)), float64((to.Bottom-to.Top)/(from.Bottom-from.Top))
	return matrix{a: x, d: y, e: float64(to.Left) - x*float64(from.Left), f: float64(to.Top) - y*float64(from.Top)}
}
