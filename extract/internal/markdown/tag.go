package markdown

import (
	"strings"

	"rfaudit/extract/internal/source"
)

// tag matches the HTML that is written within Markdown. Anything else, such as "<5 mm" or "P<Pth", is text.
func tag(text string, at int) markup {
	if strings.HasPrefix(text[at:], "<!--") {
		return comment(text, at)
	}
	line := ahead(text, at)
	inside, _, closed := strings.Cut(line[1:], ">")
	name, attributes, _ := strings.Cut(strings.Trim(inside, "/ "), " ")
	if !closed || strings.HasPrefix(inside, " ") || attributes != "" && !strings.Contains(attributes, `="`) && !strings.Contains(attributes, `='`) {
		return markup{}
	}
	end := at + len(inside) + len("<>")
	switch name = strings.ToLower(name); name {
	case "br", "p", "div", "li", "ul", "ol", "hr", "h1", "h2", "h3", "h4", "h5", "h6":
		return markup{kind: lineBreak, end: end}
	case "img":
		return markup{kind: picture, end: end}
	case "b", "i", "u", "em", "strong", "span", "font", "a", "small", "mark", "center", "code", "ins", "html", "body":
		return markup{kind: styled, end: end}
	case "s", "strike", "del":
		if m := element(styled, text, end, name); m.end > end { // or else it is a variable, as in "<S>"
			return markup{kind: styled, end: m.end}
		}
	case "sup":
		return element(superscript, text, end, name)
	case "sub":
		return element(subscript, text, end, name)
	case "math":
		return element(formula, text, end, name)
	}
	return markup{}
}

// element matches the body that starts at an offset, up to its end tag.
func element(kind markupKind, text string, from int, name string) markup {
	line, closing := ahead(text, from), "</"+name+">"
	length := indexFold(line, closing)
	if length < 0 {
		return markup{kind: styled, end: from}
	}
	return markup{kind: kind, body: source.Range{From: from, To: from + length}, end: from + length + len(closing)}
}

// comment drops a comment. Converters leave "<!-- image -->" where a picture stood.
func comment(text string, at int) markup {
	body, _, closed := strings.Cut(text[at:min(len(text), at+longestSpan)], "-->")
	if !closed {
		return markup{}
	}
	m := markup{kind: styled, end: at + len(body) + len("-->")}
	if note := strings.Trim(body, "<!- "); note == "image" || note == "formula-not-decoded" {
		m.kind = picture
	}
	return m
}

// indexFold finds a tag, given with its "<", in any letter case.
func indexFold(s, tag string) int {
	for at := 0; ; at++ {
		skip := strings.IndexByte(s[at:], '<')
		if at += skip; skip < 0 || len(s)-at < len(tag) {
			return -1
		}
		if strings.EqualFold(s[at:at+len(tag)], tag) {
			return at
		}
	}
}
