// Package webpage reads HTML: a whole page, or a table within Markdown.
package webpage

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"rfaudit/extract/internal/source"
)

// offsetAttribute holds the offset of an image's tag.
const offsetAttribute = "data-rfaudit-offset"

// parse builds the tree of a stretch of HTML. The parser keeps no places, so each
// text is first replaced by its offsets, as in "120-134;", which ranges turns back.
func parse(file *source.File, within source.Range) (*html.Node, error) {
	var marked strings.Builder
	tokens := html.NewTokenizer(strings.NewReader(file.Slice(within)))
	for at := within.From; ; {
		kind := tokens.Next()
		if kind == html.ErrorToken { // the end, since a string cannot fail
			return html.Parse(strings.NewReader(marked.String()))
		}
		from := at
		at += len(tokens.Raw())
		raw := file.Text[from:at]
		name, _ := tokens.TagName()
		switch {
		case kind == html.TextToken && strings.Trim(raw, " \t\n") != "":
			marked.WriteString(strconv.Itoa(from) + "-" + strconv.Itoa(at) + ";")
		case kind == html.CommentToken, kind == html.DoctypeToken, isDecoration(string(name)):
		case kind != html.EndTagToken && isPicture(string(name)):
			marked.WriteString("<img " + offsetAttribute + `="` + strconv.Itoa(from) + `" ` + raw[len("<")+len(name):])
		default:
			marked.WriteString(raw)
		}
	}
}

// isDecoration names the tags that change nothing here. Left unclosed, they would only deepen the tree.
func isDecoration(tag string) bool {
	switch tag {
	case "b", "i", "u", "a", "em", "strong", "o:p":
		return true
	}
	return false
}

func isPicture(tag string) bool { return tag == "img" || tag == "embed" || tag == "object" }

// ranges calls text for each stretch of the file in a text node, and space for the white space between them.
func (r *reader) ranges(node *html.Node, text func(source.Range), space func(string)) {
	for rest := node.Data; rest != ""; {
		mark := strings.TrimLeft(rest, " \t\n")
		if len(mark) < len(rest) {
			space(rest[:len(rest)-len(mark)])
		}
		mark, rest, _ = strings.Cut(mark, ";")
		first, second, _ := strings.Cut(mark, "-")
		from, fromErr := strconv.Atoi(first)
		to, toErr := strconv.Atoi(second)
		if fromErr == nil && toErr == nil && from < to && to <= len(r.file.Text) {
			text(source.Range{From: from, To: to})
		}
	}
}

func attribute(node *html.Node, name string) string {
	for _, a := range node.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}
