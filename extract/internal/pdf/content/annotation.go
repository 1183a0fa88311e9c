package content

import (
	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/paint"
)

// drawAnnotation draws what lies on top of the page: fields, typed-on text, stamps and boxes.
func (in *interpreter) drawAnnotation(note object.Value) {
	const hidden = 1<<1 | 1<<5
	kind := note.Key("Subtype").Name()
	switch kind {
	case "Link", "Popup", "Text", "FileAttachment", "Highlight", "Underline", "Squiggly", "Caret":
		return // they neither add to the text nor take from it
	}
	place, ok := rectOf(note.Key("Rect"))
	if !ok || note.Key("F").Int64()&hidden != 0 || !in.reader.shows(note.Key("OC")) {
		return
	}
	if alpha := note.Key("CA"); !alpha.IsNull() {
		in.groupAlpha = float32(alpha.Float64())
	}
	look := note.Key("AP").Key("N")
	if look.Kind() == pdf.Dict {
		look = look.Key(note.Key("AS").Name())
	}
	switch drawn := look.Kind() == pdf.Stream; {
	case kind == "StrikeOut":
		in.strikeOut(note.Key("QuadPoints"), place)
	case kind == "Widget" && in.drawField(note, place, drawn):
	case drawn:
		form := in.reader.loadForm(look)
		placed := paint.Fit(form.matrix.Bounds(form.box), place)
		in.ToPage = placed.Then(in.ToPage)
		in.drawForm(form)
	case kind == "Square":
		in.fillBox(place, note.Key("IC"))
	case kind == "FreeText":
		in.fillBox(place, note.Key("C"))
		in.typeset(entry{text: in.reader.file.Text(note.Key("Contents")), style: in.reader.file.String(note.Key("DA")),
			alignment: note.Key("Q").Int64(), wraps: true, angle: note.Key("Rotate").Int64()}, place)
	}
}

// strikeOut takes away the text that a reviewer has marked as deleted.
func (in *interpreter) strikeOut(corners object.Value, whole ink.Rect) {
	const numbersPerBox = 8
	gone := paint.Coat{Colour: paint.Mixed, Opaque: true}
	if corners.Len() < numbersPerBox {
		in.canvas.Box(&in.Pen, in.ToPage.Bounds(whole), gone)
	}
	for at := 0; at+numbersPerBox <= corners.Len(); at += numbersPerBox {
		var points []paint.Point
		for i := at; i < at+numbersPerBox; i += 2 {
			points = append(points, in.ToPage.Apply(corners.Index(i).Float64(), corners.Index(i+1).Float64()))
		}
		in.canvas.Box(&in.Pen, paint.Bounds(points), gone)
	}
}

// fillBox paints a ground in the colour that an array gives. An empty one is no colour.
func (in *interpreter) fillBox(place ink.Rect, components object.Value) {
	if components.Len() > 0 {
		b := brush{colour: colourOf(components.Len(), func(i int) float64 { return components.Index(i).Float64() }), alpha: 1}
		in.canvas.Box(&in.Pen, in.ToPage.Bounds(place), in.coat(&b))
	}
}

// drawField writes out the value of a field, where the file leaves that to the viewer.
// It reports whether the field is dealt with. A signature is no part of the text.
func (in *interpreter) drawField(field object.Value, place ink.Rect, drawn bool) bool {
	const multiline, password, button = 1 << 12, 1 << 13, 1 << 16
	file, form := in.reader.file, in.reader.form()
	attribute := func(key string) object.Value { return inherited(field, key, form) }
	kind := attribute("FT").Name()
	if kind == "Sig" {
		return true
	}
	if drawn && (kind == "Btn" || !form.Key("NeedAppearances").Bool() || attribute("V").IsNull()) {
		return false
	}
	flags, decoration := attribute("Ff").Int64(), field.Key("MK")
	e := entry{style: file.String(attribute("DA")), alignment: attribute("Q").Int64(), wraps: flags&multiline != 0, angle: decoration.Key("R").Int64()}
	switch state := field.Key("AS").Name(); {
	case kind == "Btn" && flags&button == 0 && state != "" && state != "Off":
		e.text = "✓"
	case kind != "Btn" && flags&password == 0:
		e.text = in.reader.shownValue(attribute("V"), attribute("Opt"))
	}
	in.fillBox(place, decoration.Key("BG"))
	in.typeset(e, place)
	return true
}

// inherited returns an attribute of a field, of the nearest parent that has it, or of the whole form.
func inherited(field object.Value, key string, form object.Value) object.Value {
	const deepest = 16
	for depth := 0; depth < deepest && !field.IsNull(); depth++ {
		if v := field.Key(key); !v.IsNull() {
			return v
		}
		field = field.Key("Parent")
	}
	return form.Key(key)
}

// shownValue returns a field's text. A list may show its choices in other words than it stores them in.
func (r *Reader) shownValue(value, options object.Value) (text string) {
	choices := elements(options)
	for i, chosen := range elements(value) {
		r.file.Spend(1 + len(choices))
		stored := r.file.Text(chosen)
		shown := stored
		for _, pair := range choices {
			if pair.Len() == 2 && r.file.Text(pair.Index(0)) == stored {
				shown = r.file.Text(pair.Index(1))
			}
		}
		if i > 0 {
			text += "\n"
		}
		text += shown
	}
	return text
}
