package docx

import (
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// styles holds a document's styles by their ID.
type styles map[string]*office.Node

func newStyles(part *office.Node) styles {
	s := styles{}
	for style := range part.All("style") {
		s[style.Attribute("styleId")] = style
	}
	return s
}

// inherited returns a property of a style or of those it is based on, or nil.
func (s styles) inherited(id string, path ...string) *office.Node {
	const longestChain = 16 // styles may be based on each other in a circle
	for range longestChain {
		style := s[id]
		if id == "" || style == nil {
			break
		}
		if property := style.Child(path...); property != nil {
			return property
		}
		id = style.Child("basedOn").Value()
	}
	return nil
}

// ofRun returns a property of a run: its own, its style's or its paragraph style's.
func (s styles) ofRun(run *office.Node, paragraphStyle, name string) *office.Node {
	for properties := range run.All("rPr") { // a run of an equation has two
		if own := properties.Child(name); own != nil {
			return own
		}
	}
	if styled := s.inherited(run.Child("rPr", "rStyle").Value(), "rPr", name); styled != nil {
		return styled
	}
	return s.inherited(paragraphStyle, "rPr", name)
}

// kind tells a heading from a paragraph. Built-in styles have English names in every language.
func (s styles) kind(paragraph *office.Node) doc.Kind {
	const bodyLevel = 9
	id := paragraph.Child("pPr", "pStyle").Value()
	level := paragraph.Child("pPr", "outlineLvl")
	if level == nil {
		level = s.inherited(id, "pPr", "outlineLvl")
	}
	name := id
	if style := s[id]; style != nil {
		name = style.Child("name").Value()
	}
	name = strings.ToLower(name)
	if level != nil && level.Int("val") < bodyLevel || name == "title" || strings.HasPrefix(name, "heading") {
		return doc.Heading
	}
	return doc.Paragraph
}
