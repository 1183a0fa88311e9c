package docx

import (
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// math writes an element of an equation (Office Math Markup Language).
func (p *paragraph) math(node *office.Node) {
	if node == nil {
		return
	}
	part := func(name string) func() { return func() { p.math(node.Child(name)) } }
	switch node.Name {
	case "r":
		p.mathRun(node)
	case "f":
		p.out.Fraction(part("num"), part("den"))
	case "rad":
		degree := paragraph{reader: p.reader}
		if !node.Child("radPr", "degHide").IsOn() {
			degree.math(node.Child("deg"))
		}
		p.out.Root(degree.out.Trimmed().Content, part("e"))
	case "sSup", "sSub", "sSubSup":
		p.math(node.Child("e"))
		p.out.Subscript(part("sub"))
		p.out.Superscript(part("sup"))
	case "limLow", "limUpp":
		p.math(node.Child("e"))
		p.out.Subscript(part("lim"))
	case "nary":
		p.out.Write(character(node.Child("naryPr", "chr"), "∫"), doc.Run{})
		p.out.Subscript(part("sub"))
		p.out.Superscript(part("sup"))
		p.out.Space()
		p.math(node.Child("e"))
	case "func":
		p.math(node.Child("fName"))
		if node.Child("e", "d") == nil {
			p.out.Space()
		}
		p.math(node.Child("e"))
	case "d":
		p.out.Write(character(node.Child("dPr", "begChr"), "("), doc.Run{})
		p.mathList(node, "e", character(node.Child("dPr", "sepChr"), "|"))
		p.out.Write(character(node.Child("dPr", "endChr"), ")"), doc.Run{})
	case "oMathPara":
		p.mathList(node, "oMath", "\n")
	case "eqArr":
		p.mathList(node, "e", "\n")
	case "m":
		p.mathList(node, "mr", "\n")
	case "mr":
		p.mathList(node, "e", " ")
	default:
		for _, child := range shown(node) {
			p.math(child)
		}
	}
}

func (p *paragraph) mathList(node *office.Node, name, separator string) {
	between := ""
	for item := range node.All(name) {
		p.out.Write(between, doc.Run{})
		p.math(item)
		between = separator
	}
}

func (p *paragraph) mathRun(run *office.Node) {
	if p.isStruck(run) {
		return
	}
	for _, item := range shown(run) {
		if text := p.item(item, ""); text == "\n" {
			p.out.Break()
		} else {
			p.out.Write(strings.ReplaceAll(text, "&", ""), doc.Run{}) // "&" aligns the rows of an array
		}
	}
}

// character returns the character that a property sets, which may be none.
func character(property *office.Node, otherwise string) string {
	if property == nil {
		return otherwise
	}
	return property.Value()
}
