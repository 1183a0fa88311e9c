package content

import (
	"errors"
	"sync"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/paint"
)

// resources are what a page or form calls by name.
type resources struct {
	xobjectDict object.Value
	fonts       named[font.Font]
	spaces      named[colourSpace]
	states      named[transparency]
	properties  named[properties]
}

func newResources(dict object.Value) *resources {
	r := &resources{xobjectDict: dict.Key("XObject")}
	r.fonts.dict, r.spaces.dict, r.states.dict, r.properties.dict = lazy(dict, "Font"), lazy(dict, "ColorSpace"), lazy(dict, "ExtGState"), lazy(dict, "Properties")
	return r
}

// lazy loads an entry of a dictionary when it is first needed.
func lazy(dict object.Value, key string) func() object.Value {
	return sync.OnceValue(func() object.Value { return dict.Key(key) })
}

// named holds the resources of one kind that have been called for.
type named[T any] struct {
	dict   func() object.Value
	loaded map[string]*T
}

func (n *named[T]) get(name []byte, cache map[object.ID]*T, load func(object.Value) *T) *T {
	found := n.loaded[string(name)]
	if found == nil {
		if found = shared(cache, n.dict(), string(name), load); n.loaded == nil {
			n.loaded = map[string]*T{}
		}
		n.loaded[string(name)] = found
	}
	return found
}

func (in *interpreter) fontNamed(name []byte) *font.Font {
	return in.resources.fonts.get(name, in.reader.fonts, func(v object.Value) *font.Font { return font.Load(in.reader.file, v) })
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
	id        object.ID // of an image
	solid     bool      // an image that has no holes
	group     bool      // a form that is made transparent as a whole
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
		case !in.reader.shows(v.Key("OC")):
			return &xobject{}
		case v.Key("Subtype").Name() == "Image":
			return &xobject{image: true, id: object.IDOf(v), solid: isSolid(v)}
		case v.IsNull() && object.Reference(in.resources.xobjectDict, string(name)) == 0:
			return &xobject{} // an editor has removed it, as it does a watermark
		}
		return in.reader.loadForm(v)
	})
	if x.image {
		in.drawImage(x.id, x.solid)
	} else {
		in.drawForm(x)
	}
}

func isSolid(image object.Value) bool {
	return object.Reference(image, "SMask") == 0 && image.Key("Mask").IsNull() &&
		!image.Key("ImageMask").Bool() && image.Key("SMaskInData").Int64() == 0
}

func (in *interpreter) drawImage(id object.ID, solid bool) {
	if coat := in.coat(&brush{alpha: in.filling.alpha}); !in.off && coat.Colour != paint.Clear {
		in.canvas.Image(&in.Pen, uint32(id), solid && coat.Opaque)
	}
}

func (r *Reader) loadForm(v object.Value) *xobject {
	form := &xobject{matrix: matrixOf(v.Key("Matrix")), group: object.Reference(v, "Group") != 0 || !v.Key("Group").IsNull()}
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
		inner.Ragged = inner.Ragged || !inner.ToPage.IsUpright()
	}
	if form.group {
		inner.beginGroup()
	}
	if form.resources != nil {
		inner.resources = form.resources
	}
	inner.run(form.content)
}
