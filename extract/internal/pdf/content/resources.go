package content

import (
	"errors"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/paint"
)

// resources are the fonts and XObjects that a page or form calls by name.
type resources struct {
	fontDict, xobjectDict object.Value
	fonts                 map[string]*font.Font
}

func newResources(dict object.Value) *resources {
	return &resources{fontDict: dict.Key("Font"), xobjectDict: dict.Key("XObject"), fonts: map[string]*font.Font{}}
}

func (in *interpreter) fontNamed(name []byte) *font.Font {
	res := in.resources
	f := res.fonts[string(name)]
	if f == nil {
		f = shared(in.reader.fonts, res.fontDict, string(name), func(v object.Value) *font.Font {
			return font.Load(in.reader.file, v)
		})
		res.fonts[string(name)] = f
	}
	return f
}

// shared loads an entry of a dictionary, but an indirect one only once for the whole file.
func shared[T any](cache map[object.ID]*T, dict object.Value, key string, load func(object.Value) *T) *T {
	id := object.Reference(dict, key)
	if cached := cache[id]; cached != nil {
		return cached
	}
	loaded := load(dict.Key(key))
	if id != 0 {
		cache[id] = loaded
	}
	return loaded
}

// xobject is an image, of which only the place matters, or a form.
type xobject struct {
	image     bool
	content   []byte
	err       error // why the content is incomplete
	matrix    paint.Matrix
	box       ink.Rect
	bounded   bool
	resources *resources // nil when it uses those of its caller
	drawing   bool
}

// maxFormDepth is far beyond how deeply real files nest their forms.
const maxFormDepth = 32

func (in *interpreter) drawXObject(name []byte) {
	x := shared(in.reader.xobjects, in.resources.xobjectDict, string(name), func(v object.Value) *xobject {
		switch {
		case v.Key("Subtype").Name() == "Image":
			return &xobject{image: true}
		case v.IsNull() && object.Reference(in.resources.xobjectDict, string(name)) == 0:
			return &xobject{} // an editor has removed it, as it does a watermark
		}
		return in.reader.loadForm(v)
	})
	if x.image {
		in.canvas.Image(&in.Pen)
	} else {
		in.drawForm(x)
	}
}

func (r *Reader) loadForm(v object.Value) *xobject {
	form := &xobject{matrix: matrixOf(v.Key("Matrix"))}
	form.content, form.err = r.file.AppendStream(nil, v)
	form.box, form.bounded = rectOf(v.Key("BBox"))
	if dict := v.Key("Resources"); !dict.IsNull() {
		form.resources = newResources(dict)
	}
	return form
}

func (in *interpreter) drawForm(form *xobject) {
	in.reader.fail(form.err)
	if form.drawing || in.depth >= maxFormDepth {
		in.reader.fail(errors.New("a drawing contains itself"))
		return
	}
	form.drawing = true
	defer func() { form.drawing = false }()
	inner := in.reader.interpreter(in.depth+1, in.state, in.resources)
	inner.ToPage = form.matrix.Then(in.ToPage)
	if form.bounded {
		inner.Clip, _ = inner.Clip.Intersect(inner.ToPage.Bounds(form.box))
	}
	if form.resources != nil {
		inner.resources = form.resources
	}
	inner.run(form.content)
}
