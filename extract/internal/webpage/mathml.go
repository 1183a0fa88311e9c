package webpage

import (
	"cmp"

	"golang.org/x/net/html"

	"rfaudit/extract/internal/source"
)

// math writes an element of MathML.
func (r *reader) math(node *html.Node) {
	parts := elements(node)
	part := func(i int) func() {
		return func() {
			if i < len(parts) {
				r.math(parts[i])
			}
		}
	}
	switch node.Data {
	case "annotation", "annotation-xml", "mphantom":
	case "mspace":
		r.out.Space()
	case "mfrac":
		r.out.Fraction(part(0), part(1))
	case "msqrt":
		r.out.Root("", func() { r.mathRow(node, "") })
	case "mroot":
		degree := reader{file: r.file}
		if len(parts) > 1 {
			degree.math(parts[1])
		}
		r.out.Root(degree.out.Trimmed().Content, part(0))
	case "msup":
		part(0)()
		r.out.Superscript(part(1))
	case "msub", "msubsup", "munder", "munderover":
		part(0)()
		r.out.Subscript(part(1))
		r.out.Superscript(part(2))
	case "mfenced":
		r.out.Insert(cmp.Or(attribute(node, "open"), "("))
		r.mathRow(node, ",")
		r.out.Insert(cmp.Or(attribute(node, "close"), ")"))
	case "mtable":
		r.mathRow(node, "\n")
	case "mtr":
		r.mathRow(node, " ")
	default:
		r.mathRow(node, "")
	}
}

// mathRow writes an element's children in turn. White space between them means nothing.
func (r *reader) mathRow(node *html.Node, separator string) {
	between := ""
	for child := range node.ChildNodes() {
		switch {
		case child.Type == html.ElementNode:
			r.out.Insert(between)
			r.math(child)
			between = separator
		case node.Data == "mtext":
			r.node(child)
		case child.Type == html.TextNode:
			r.ranges(child, func(s source.Range) { r.text(r.file.Trim(s)) }, func(string) {})
		}
	}
}
