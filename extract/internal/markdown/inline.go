package markdown

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"rfaudit/extract/internal/latex"
	"rfaudit/extract/internal/source"
)

const (
	// longestSpan bounds the search for the end of emphasis, a link or a tag, in bytes.
	longestSpan = 2000
	// deepest bounds the nesting of markup. Deeper markup stays as it is written.
	deepest = 8
)

// markup is one piece of inline markup.
type markup struct {
	kind markupKind
	body source.Range // what it encloses
	text string       // what an entity stands for
	end  int
}

type markupKind uint8

const (
	none     markupKind = iota
	styled              // emphasis or a link: only its body counts
	verbatim            // code or an escaped character
	entity
	formula
	superscript
	subscript
	lineBreak
	picture
)

// inline writes a stretch of one line or cell without its markup.
func (r *reader) inline(s source.Range, depth int) {
	from := s.From
	for depth < deepest {
		at, m := nextMarkup(r.file.Text[:s.To], from, s.To)
		if m.kind == none {
			break
		}
		r.plain(from, at)
		r.write(m, at, depth+1)
		from = m.end
	}
	r.plain(from, s.To)
}

func (r *reader) plain(from, to int) {
	for {
		n := strings.IndexByte(r.file.Text[from:to], '\n')
		if n < 0 {
			r.file.Copy(&r.out, from, to)
			return
		}
		r.file.Copy(&r.out, from, from+n)
		r.out.Break()
		from += n + 1
	}
}

func (r *reader) write(m markup, at, depth int) {
	switch m.kind {
	case styled:
		r.inline(m.body, depth)
	case verbatim:
		r.plain(m.body.From, m.body.To)
	case entity:
		r.out.Write(m.text, r.file.Place(at))
	case formula:
		latex.Write(&r.out, r.file, m.body)
	case superscript:
		r.out.Superscript(func() { r.inline(m.body, depth) })
	case subscript:
		r.out.Subscript(func() { r.inline(m.body, depth) })
	case lineBreak:
		r.out.Break()
	case picture:
		r.pictures = append(r.pictures, r.file.Picture(at))
	case none:
	}
}

// nextMarkup returns the first markup that starts from one offset of text up to another.
func nextMarkup(text string, from, to int) (int, markup) {
	for at := from; at < to; at++ {
		var m markup
		switch text[at] {
		case '$', '\\':
			m = formulaOrEscape(text, at)
		case '*', '_':
			m = emphasis(text, at)
		case '`':
			m = enclosed(verbatim, text, at, "`")
		case '~':
			m = struckOut(text, at)
		case '[', '!':
			m = link(text, at)
		case '<':
			m = tag(text, at)
		case '&':
			if s, length := source.Entity(text[at:]); length > 0 {
				m = markup{kind: entity, text: s, end: at + length}
			}
		default:
			continue
		}
		if m.kind != none {
			return at, m
		}
	}
	return to, markup{}
}

func formulaOrEscape(text string, at int) markup {
	if body, end, ok := latex.Find(text, at); ok {
		return markup{kind: formula, body: body, end: end}
	}
	if text[at] == '\\' && at+1 < len(text) && strings.IndexByte("\\`*_{}[]()#+-.!|<>~$%&^=", text[at+1]) >= 0 {
		return markup{kind: verbatim, body: source.Range{From: at + 1, To: at + 2}, end: at + 2}
	}
	return markup{}
}

// ahead returns the rest of the line from an offset, as far as markup may reach.
func ahead(text string, at int) string {
	line, _, _ := strings.Cut(text[at:min(len(text), at+longestSpan)], "\n")
	return line
}

// enclosed matches a body between two like marks.
func enclosed(kind markupKind, text string, at int, mark string) markup {
	rest, ok := strings.CutPrefix(ahead(text, at), mark)
	length := strings.Index(rest, mark)
	if !ok || length <= 0 || strings.Contains(rest[:length], "   ") { // marks in different columns of a table
		return markup{}
	}
	from := at + len(mark)
	return markup{kind: kind, body: source.Range{From: from, To: from + length}, end: from + length + len(mark)}
}

// struckOut matches "~~withdrawn~~", which is dropped like a tracked deletion.
func struckOut(text string, at int) markup {
	m := enclosed(styled, text, at, "~~")
	if body := text[m.body.From:m.body.To]; endsOperand(text[:at]) || strings.Trim(body, "~ ") != body {
		return markup{}
	}
	m.body = source.Range{}
	return m
}

// emphasis is stricter than Markdown, so that "P*G*2", "4 *pi* r^2" and "10**3" keep their operators.
func emphasis(text string, at int) markup {
	if endsOperand(text[:at]) || at > 0 && text[at-1] == text[at] {
		return markup{}
	}
	line := ahead(text, at)
	mark := line[:len(line)-len(strings.TrimLeft(line, line[:1]))]
	m := enclosed(styled, text, at, mark)
	if m.kind == none || len(mark) > len("***") {
		return markup{}
	}
	body, after := text[m.body.From:m.body.To], text[m.end:]
	if mark == "**" && strings.Count(body, "*") == 1 && strings.HasPrefix(after, "*") { // **bold *and italic***
		m.body.To++
		m.end++
	}
	if strings.TrimSpace(body) != body {
		return markup{}
	}
	if len(mark) == 1 && (startsOperand(after) || strings.Count(body, "(") != strings.Count(body, ")") || isFactor(text[:at], body, after)) {
		return markup{}
	}
	return m
}

// isFactor reports whether a word between stars stands between two operands, one of them a number.
func isFactor(before, body, after string) bool {
	before, after = strings.TrimRight(before, " "), strings.TrimLeft(after, " ")
	if strings.Contains(body, " ") || !endsOperand(before) || !startsOperand(after) {
		return false
	}
	return strings.ContainsAny(before[len(before)-1:]+body[:1]+after[:1], "0123456789()")
}

func endsOperand(s string) bool {
	r, _ := utf8.DecodeLastRuneInString(s)
	return unicode.IsLetter(r) || unicode.IsNumber(r) || r == ')' || r == ']'
}

func startsOperand(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsLetter(r) || unicode.IsNumber(r) || r == '(' || r == '[' || r == '√'
}

// link matches "![label](image)" and "[label](address)", but not the product "[P/d](1.55)".
func link(text string, at int) markup {
	line := ahead(text, at)
	label, _, closed := strings.Cut(line, "]")
	if !closed || !strings.HasPrefix(line[len(label):], "](") {
		return markup{}
	}
	from := at + len(label) + len("](")
	if strings.HasPrefix(label, "![") {
		if length := strings.IndexAny(text[from:], ")[\n"); length >= 0 && text[from+length] == ')' { // an embedded image may be long
			return markup{kind: picture, end: from + length + 1}
		}
	}
	target, _, closed := strings.Cut(line[from-at:], ")")
	isAddress := strings.Contains(target, "://") || strings.HasPrefix(target, "#") || strings.HasPrefix(target, "mailto:")
	if line[0] != '[' || !closed || !isAddress {
		return markup{}
	}
	return markup{kind: styled, body: source.Range{From: at + 1, To: at + len(label)}, end: from + len(target) + 1}
}
