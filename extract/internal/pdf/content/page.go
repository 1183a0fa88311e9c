// Package content interprets the content streams of a PDF, and paints the ink of its pages.
package content

import (
	"sync"

	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/paint"
)

// Reader reads the pages of one file, and keeps the fonts and forms that they share.
type Reader struct {
	file       *object.File
	fonts      map[object.ID]*font.Font
	xobjects   map[object.ID]*xobject
	spaces     map[object.ID]*colourSpace
	states     map[object.ID]*transparency
	properties map[object.ID]*properties
	layers     *layers             // nil until one is met
	form       func() object.Value // what all fields share

	canvas *paint.Canvas
	buffer []byte // holds the content of the page
	err    error  // the first part of the page that could not be read
	levels []*interpreter
}

// NewReader returns a reader for the pages of file.
func NewReader(file *object.File) *Reader {
	return &Reader{
		file: file, fonts: map[object.ID]*font.Font{}, xobjects: map[object.ID]*xobject{},
		spaces: map[object.ID]*colourSpace{}, states: map[object.ID]*transparency{}, properties: map[object.ID]*properties{},
		form: sync.OnceValue(func() object.Value { return file.Catalog().Key("AcroForm") }),
	}
}

// Paint draws a page on the canvas. With an error, the canvas holds what could be read all the same.
func (r *Reader) Paint(canvas *paint.Canvas, page object.Page) (err error) {
	defer object.Recover(&err)
	r.canvas, r.err = canvas, nil
	start := state{
		Pen:       canvas.Begin(visibleBox(page), int(page.Rotate.Float64()/90), Unit(page)),
		lineWidth: 1, stretch: 1, filling: brush{alpha: 1}, stroking: brush{alpha: 1}, groupAlpha: 1,
	}
	res := newResources(page.Resources)
	r.interpreter(0, start, res).run(r.contents(page.Dict))
	annotations := page.Dict.Key("Annots")
	for i := range annotations.Len() {
		r.file.Spend(1)
		r.interpreter(0, start, res).drawAnnotation(annotations.Index(i))
	}
	canvas.Settle(&r.file.Meter)
	return r.err
}

// Unit returns how many points one unit of a page is. Layout measures by the type of a report,
// so a page that has the size of paper already is not blown up to a poster.
func Unit(page object.Page) float64 {
	const smallestPaper, largestUnit = 400, 75000
	stated := page.Dict.Key("UserUnit").Float64()
	if !(stated > 0 && stated <= largestUnit) {
		return 1
	}
	if box := visibleBox(page); stated > 1 && max(box.Right-box.Left, box.Bottom-box.Top) >= smallestPaper {
		return 1
	}
	return stated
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
