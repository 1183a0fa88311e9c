package content

import (
	"github.com/ledongthuc/pdf"

	"rfaudit/extract/internal/pdf/object"
)

// layers tells which optional content is on when the file is opened.
type layers struct {
	meter      *object.Meter
	switched   map[object.ID]bool
	unlistedOn bool
}

func loadLayers(file *object.File) *layers {
	config := file.Catalog().Key("OCProperties").Key("D")
	l := &layers{meter: &file.Meter, switched: map[object.ID]bool{}, unlistedOn: config.Key("BaseState").Name() != "OFF"}
	for _, position := range []string{"ON", "OFF"} {
		for _, group := range elements(config.Key(position)) {
			l.switched[object.IDOf(group)] = position == "ON"
		}
	}
	return l
}

// shows reports whether content is shown that belongs to a layer, or depends on several. Null is no layer.
func (r *Reader) shows(layer object.Value) bool {
	if layer.IsNull() {
		return true
	}
	if r.layers == nil {
		r.layers = loadLayers(r.file)
	}
	if layer.Key("Type").Name() != "OCMD" {
		return r.layers.isOn(layer)
	}
	if expression := layer.Key("VE"); expression.Len() > 1 {
		return r.layers.holds(expression, 0)
	}
	on, off := r.layers.count(elements(layer.Key("OCGs")), 0)
	switch layer.Key("P").Name() {
	case "AllOn":
		return off == 0
	case "AllOff":
		return on == 0
	case "AnyOff":
		return off > 0 || on == 0
	}
	return on > 0 || off == 0
}

func (l *layers) isOn(group object.Value) bool {
	if onScreen := group.Key("Usage").Key("View").Key("ViewState").Name(); onScreen != "" {
		return onScreen != "OFF"
	}
	if on, listed := l.switched[object.IDOf(group)]; listed {
		return on
	}
	return l.unlistedOn
}

// holds works out a layer, or an expression of layers such as [/And a [/Not b]].
func (l *layers) holds(expression object.Value, depth int) bool {
	const deepest = 16
	if l.meter.Spend(1); expression.Len() == 0 || depth > deepest {
		return l.isOn(expression)
	}
	on, off := l.count(elements(expression)[1:], depth+1)
	switch expression.Index(0).Name() {
	case "Not":
		return on == 0
	case "And":
		return off == 0
	}
	return on > 0
}

func (l *layers) count(expressions []object.Value, depth int) (on, off int) {
	for _, e := range expressions {
		switch {
		case e.IsNull():
		case l.holds(e, depth):
			on++
		default:
			off++
		}
	}
	return on, off
}

// elements returns those of an array, or else the value alone unless it is null.
func elements(v object.Value) []object.Value {
	if v.Kind() != pdf.Array && !v.IsNull() {
		return []object.Value{v}
	}
	all := make([]object.Value, v.Len())
	for i := range all {
		all[i] = v.Index(i)
	}
	return all
}
