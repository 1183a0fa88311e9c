package webpage

import (
	"bytes"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
)

// Detect reports whether a text is an HTML page, or a fragment of one that holds no Markdown.
func Detect(text string) bool {
	text = strings.TrimSpace(text)
	tag := FirstTag(text)
	if slices.Contains([]string{"!doctype", "html", "head", "body", "meta", "title", "style"}, tag) {
		return true
	}
	if !isBlock(tag) && tag != "table" && !isHeading(tag) || !strings.HasSuffix(text, ">") {
		return false
	}
	// In Markdown, a blank line ends the HTML.
	for part := range strings.SplitSeq(text, "\n\n") {
		if part = strings.TrimSpace(part); part != "" && !strings.HasPrefix(part, "<") {
			return false
		}
	}
	return true
}

// FirstTag returns the name, in lower case, of the tag that a text starts with, behind any comments and prologue.
func FirstTag(text string) string {
	for {
		text = strings.TrimSpace(text)
		switch {
		case strings.HasPrefix(text, "<!--"):
			_, text, _ = strings.Cut(text, "-->")
		case strings.HasPrefix(text, "<?"):
			_, text, _ = strings.Cut(text, ">")
		case strings.HasPrefix(text, "<"):
			const longestName = 32
			return strings.ToLower(text[1:max(1, strings.IndexAny(text[:min(len(text), longestName)], " \t\n/>"))])
		default:
			return ""
		}
	}
}

// DeclaredEncoding returns the legacy encoding that a page's head declares, or nil.
func DeclaredEncoding(data []byte) encoding.Encoding {
	const head = 4096
	data = bytes.TrimSpace(data[:min(len(data), head)])
	if !bytes.HasPrefix(data, []byte("<")) {
		return nil
	}
	_, rest, _ := strings.Cut(strings.ToLower(string(data)), "charset=")
	rest = strings.TrimLeft(rest, `"' `)
	label := rest[:max(0, strings.IndexAny(rest, "\"' ;/>\r\n"))]
	declared, err := htmlindex.Get(label)
	if name, _ := htmlindex.Name(declared); err != nil || strings.HasPrefix(name, "utf-") || name == "replacement" {
		return nil
	}
	return declared
}
