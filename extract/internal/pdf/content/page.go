// Package content interprets the content streams of a PDF, and paints the ink of its pages.
package content

import (
	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/paint"
)

// Reader reads the pages of one file, and keeps the fonts and forms that they share.
type Reader struct {
	file     *object.File
	fonts    map[object.ID]*font.Font
	xobjects map[object.ID]*xobject

	canvas *paint.Canvas
	buffer []byte // holds the content of the page
	err    error  // the first part of the page that could not be read
	levels []*interpreter
}

// NewReader returns a reader for the pages of file.
func NewReader(file *object.File) *Reader {
	return &Reader{file: file, fonts: map[object.ID]*font.Font{}, xobjects: map[object.ID]*xobject{}}
}

// Paint draws a page on the canvas. With an error, the canvas holds what could be read all the same.
func (r *Reader) Paint(canvas *paint.Canvas, page object.Page) (err error) {
	defer object.Recover(&err)
	r.canvas, r.err = canvas, nil
	start := state{Pen: canvas.Begin(visibleBox(page), int(page.Rotate.Float64()/90)), lineWidth: 1, stretch: 1}
	res := newResources(page.Resources)
	r.interpreter(0, start, res).run(r.contents(page.Dict))
	annotations := page.Dict.Key("Annots")
	for i := range annotations.Len() {
		r.file.Spend(1)
		r.interpreter(0, start, res).drawAnnotation(annotations.Index(i))
	}
	return r.err
}

func (r *Reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func visibleBox(page object.Page) ink.Rect {
	media, ok := rectOf(page.MediaBox)
	if !ok {
		media = ink.Rect{Right: 612, Bottom: 792} // US Letter, as viewers assume
	}
	if crop, ok := rectOf(page.CropBox); ok {
		if both, ok := media.Intersect(crop); ok {
			return both
		}
	}
	return media
}

// contents joins the streams of a page, since an operator may have its operands in the one before.
func (r *Reader) contents(page object.Value) []byte {
	r.buffer = r.buffer[:0]
	add := func(stream object.Value) {
		var err error
		r.buffer, err = r.file.AppendStream(append(r.buffer, '\n'), stream)
		r.fail(err)
	}
	switch v := page.Key("Contents"); {
	case v.Kind() == pdf.Array:
		for i := range v.Len() {
			add(v.Index(i))
		}
	case !v.IsNull() || object.Reference(page, "Contents") != 0:
		add(v)
	}
	return r.buffer
}

// drawAnnotation draws form fields and typed-on text, which anyone takes for part of the page.
func (in *interpreter) drawAnnotation(note object.Value) {
	const hidden = 1<<1 | 1<<5
	kind := note.Key("Subtype").Name()
	if kind != "Widget" && kind != "FreeText" || note.Key("F").Int64()&hidden != 0 || note.Key("FT").Name() == "Sig" {
		return
	}
	look := note.Key("AP").Key("N")
	if look.Kind() == pdf.Dict {
		look = look.Key(note.Key("AS").Name())
	}
	if place, ok := rectOf(note.Key("Rect")); ok && look.Kind() == pdf.Stream {
		form := in.reader.loadForm(look)
		placed := paint.Fit(form.matrix.Bounds(form.box), place)
		in.ToPage = placed.Then(in.ToPage)
		in.drawForm(form)
	}
}

func matrixOf(array object.Value) paint.Matrix {
	if array.Len() != 6 {
		return paint.Identity
	}
	at := func(i int) float64 { return array.Index(i).Float64() }
	return paint.Matrix{A: at(0), B: at(1), C: at(2), D: at(3), E: at(4), F: at(5)}
}

// rectOf reads a PDF rectangle, and reports whether it has an area.
func rectOf(array object.Value) (ink.Rect, bool) {
	corner := func(i int) paint.Point {
		return paint.Point{X: array.Index(i).Float64(), Y: array.Index(i + 1).Float64()}
	}
	r := paint.Bounds([]paint.Point{corner(0), corner(2)})
	return r, r.Left < r.Right && r.Top < r.Bottom
}
