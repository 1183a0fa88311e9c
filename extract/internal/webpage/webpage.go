package webpage

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/grid"
	"rfaudit/extract/internal/latex"
	"rfaudit/extract/internal/source"
)

// Blocks reads a stretch of a file as HTML.
func Blocks(file *source.File, within source.Range) ([]doc.Block, error) {
	root, err := parse(file, within)
	if err != nil {
		return nil, fmt.Errorf("the HTML cannot be read: %w", err)
	}
	r := reader{file: file}
	return r.flow(root), nil
}

type reader struct {
	file     *source.File
	out      doc.Builder
	blocks   []doc.Block
	pictures []doc.Block // within the paragraph being written
	font     string
	// inline is set within a script or formula, which a block must not cut.
	inline bool
}

// flow reads the content of the page or a cell.
func (r *reader) flow(node *html.Node) []doc.Block {
	inner := reader{file: r.file, font: r.font}
	inner.children(node)
	inner.finish(doc.Paragraph)
	return inner.blocks
}

// finish ends the paragraph being written.
func (r *reader) finish(kind doc.Kind) {
	if r.inline {
		return
	}
	if text := r.out.Trimmed(); text.Content != "" {
		r.blocks = append(r.blocks, doc.Block{Kind: kind, Text: text})
	}
	r.blocks, r.pictures = append(r.blocks, r.pictures...), nil
}

func (r *reader) children(node *html.Node) {
	for child := range node.ChildNodes() {
		r.node(child)
	}
}

func (r *reader) node(node *html.Node) {
	if node.Type == html.TextNode {
		r.ranges(node, r.text, func(string) { r.out.Space() })
		return
	}
	style := attribute(node, "style")
	if node.Type != html.ElementNode || isHidden(node, style) {
		return
	}
	if font := attribute(node, "face") + doc.StyleProperty(style, "font-family"); font != "" {
		defer func(outer string) { r.font = outer }(r.font)
		r.font = font
	}
	r.element(node, doc.StyleProperty(style, "vertical-align"))
}

func (r *reader) element(node *html.Node, alignment string) {
	content := func() { r.inlined(func() { r.children(node) }) }
	switch tag := node.Data; {
	case tag == "br":
		r.out.Break()
	case tag == "img":
		r.picture(node)
	case tag == "sup", tag == "span" && alignment == "super":
		r.out.Superscript(content)
	case tag == "sub", tag == "span" && alignment == "sub":
		r.out.Subscript(content)
	case tag == "math":
		r.inlined(func() { r.math(node) })
	case tag == "table":
		r.table(node)
	case tag == "pre":
		r.finish(doc.Paragraph)
		r.blocks = append(r.blocks, r.preformatted(node)...)
	case isHeading(tag):
		r.block(node, doc.Heading)
	case tag == "title":
		r.block(node, doc.Margin)
	case isBlock(tag):
		r.block(node, doc.Paragraph)
	default:
		r.children(node)
	}
}

func (r *reader) inlined(write func()) {
	outer := r.inline
	r.inline = true
	write()
	r.inline = outer
}

func (r *reader) block(node *html.Node, kind doc.Kind) {
	r.finish(doc.Paragraph)
	r.children(node)
	r.finish(kind)
}

func isHeading(tag string) bool {
	return len(tag) == 2 && tag[0] == 'h' && tag[1] >= '1' && tag[1] <= '6'
}

func isBlock(tag string) bool {
	switch tag {
	case "p", "div", "li", "ul", "ol", "dl", "dt", "hr", "blockquote", "section", "article", "header", "footer",
		"main", "aside", "nav", "figure", "figcaption", "caption", "center", "address", "form", "fieldset", "details", "summary":
		return true
	}
	return false
}

func isHidden(node *html.Node, style string) bool {
	switch node.Data {
	case "script", "style", "template", "noscript", "iframe", "noembed", "noframes", "del", "s", "strike", "svg", "xml":
		return true
	}
	for _, a := range node.Attr {
		if a.Key == "hidden" || a.Key == "class" && a.Val == "katex-html" { // KaTeX draws what its MathML also says
			return true
		}
	}
	decoration := doc.StyleProperty(style, "text-decoration") + doc.StyleProperty(style, "text-decoration-line")
	return doc.StyleProperty(style, "display") == "none" || strings.Contains(decoration, "line-through")
}

// text writes a text with its white space collapsed, and its entities and LaTeX decoded.
func (r *reader) text(s source.Range) {
	text := r.file.Text[:s.To]
	for at := s.From; at < s.To; {
		switch text[at] {
		case ' ', '\t', '\n':
			r.out.Space()
			at++
			continue
		case '$', '\\':
			if body, end, ok := latex.Find(text, at); ok {
				latex.Write(&r.out, r.file, body)
				at = end
				continue
			}
		}
		word, length := nextWord(text[at:], " \t\n$\\")
		r.out.Write(doc.InFont(r.font, word), r.file.Place(at))
		at += length
	}
}

// nextWord returns the entity that s starts with, or else its text up to an entity or any of stops.
func nextWord(s, stops string) (word string, length int) {
	if s[0] == '&' {
		if word, length = source.Entity(s); length > 0 {
			return word, length
		}
		if strings.HasPrefix(s, "&nbsp") { // the one that is often left unclosed
			return " ", len("&nbsp")
		}
	}
	for length = 1; length < len(s) && s[length] != '&' && strings.IndexByte(stops, s[length]) < 0; {
		length++
	}
	return s[:length], length
}

func (r *reader) picture(node *html.Node) {
	offset, _ := strconv.Atoi(attribute(node, offsetAttribute)) // an <image> has none
	block := r.file.Picture(min(max(offset, 0), len(r.file.Text)))
	if block.Width, block.Height = doc.StyleSize(attribute(node, "style")); block.Width == 0 || block.Height == 0 {
		block.Width, block.Height = doc.Points(attribute(node, "width")), doc.Points(attribute(node, "height"))
	}
	r.pictures = append(r.pictures, block)
}

func (r *reader) table(node *html.Node) {
	r.finish(doc.Paragraph)
	var table grid.Markup
	for group := range node.ChildNodes() {
		if group.Data == "caption" {
			r.node(group)
			continue
		}
		rows := elements(group, "tr")
		for i, row := range rows {
			table.NextRow()
			r.row(&table, row, len(rows)-i)
		}
	}
	r.blocks = append(r.blocks, table.Blocks()...)
}

// row adds a row's cells, which reach down no further than the rows that are left in their group.
func (r *reader) row(table *grid.Markup, row *html.Node, rowsLeft int) {
	isShown := !isHidden(row, attribute(row, "style"))
	for _, cell := range elements(row, "td", "th") {
		rows, err := strconv.Atoi(strings.TrimSpace(attribute(cell, "rowspan")))
		if err == nil && rows == 0 {
			rows = rowsLeft
		}
		columns, _ := strconv.Atoi(strings.TrimSpace(attribute(cell, "colspan"))) // absent or malformed means 1
		var content []doc.Block
		if isShown {
			content = r.flow(cell)
		}
		table.Add(content, min(rows, rowsLeft), columns)
	}
}

// elements returns the child elements with any of the tags, or all of them if none is given.
func elements(node *html.Node, tags ...string) (found []*html.Node) {
	for child := range node.ChildNodes() {
		if child.Type == html.ElementNode && (len(tags) == 0 || slices.Contains(tags, child.Data)) {
			found = append(found, child)
		}
	}
	return found
}
