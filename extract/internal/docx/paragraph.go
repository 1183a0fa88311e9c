package docx

import (
	"strconv"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// paragraph gathers the text of a paragraph, and what is anchored in it.
type paragraph struct {
	*reader
	out    doc.Builder
	style  string
	script doc.Scripts
	// baseline is how far the first text is raised, in half points.
	baseline int
	// Pictures, objects, text boxes and notes follow the paragraph and share its place.
	pictures []doc.Block
	objects  []*office.Node
	asides   []*office.Node
}

// finish returns the blocks gathered so far, and starts afresh.
func (p *paragraph) finish(kind doc.Kind, home *doc.Home) (blocks []doc.Block) {
	p.script.Set(&p.out, 0)
	text := p.out.Trimmed()
	if text.Content == "" && len(p.pictures)+len(p.objects)+len(p.asides) == 0 {
		return nil
	}
	if home == nil {
		p.paragraphs++
		home = &doc.Home{Paragraph: p.paragraphs}
	}
	if text.Content != "" {
		blocks = append(blocks, doc.Block{Kind: kind, Text: text})
	}
	blocks = append(blocks, p.pictures...)
	for i := range blocks {
		blocks[i].Text.Home = *home
	}
	for _, object := range p.objects {
		blocks = append(blocks, p.object(object, *home)...)
	}
	for _, aside := range p.asides {
		blocks = append(blocks, p.flow(aside, home)...)
	}
	p.pictures, p.objects, p.asides = nil, nil, nil
	return blocks
}

func (p *paragraph) content(node *office.Node) {
	p.style = node.Child("pPr", "pStyle").Value()
	for _, child := range shown(node) {
		switch child.Name {
		case "r":
			p.run(child)
		case "oMathPara", "oMath":
			p.script.Set(&p.out, 0)
			p.math(child)
		}
	}
}

func (p *paragraph) run(run *office.Node) {
	property := func(name string) *office.Node { return p.styles.ofRun(run, p.style, name) }
	isHidden, isStruck := property("vanish").IsOn(), p.isStruck(run)
	font := property("rFonts").Attribute("ascii")
	sign := office.ScriptSign(property("vertAlign"))
	if height := property("position").Int("val"); p.out.Len() == 0 {
		p.baseline = height
	} else if sign == 0 && isRaisedByHand(run, height-p.baseline) {
		sign = '^'
	}
	isMark := false
	for _, item := range shown(run) {
		if p.followField(item) || isHidden || isMark || isStruck && !isDrawing(item) {
			continue
		}
		isMark = item.IsSet("customMarkFollows")
		if text := p.item(item, font); text == "\n" {
			p.script.Set(&p.out, 0)
			p.out.Break()
		} else if text != "" {
			p.script.Set(&p.out, sign)
			p.out.Write(text, doc.Run{})
		}
	}
}

func (p *paragraph) isStruck(run *office.Node) bool {
	return p.styles.ofRun(run, p.style, "strike").IsOn() || p.styles.ofRun(run, p.style, "dstrike").IsOn()
}

func isDrawing(item *office.Node) bool {
	return item.Name == "drawing" || item.Name == "pict" || item.Name == "object"
}

// isRaisedByHand reports whether a run was lifted, by so many half points, to serve as an exponent or a mark.
func isRaisedByHand(run *office.Node, height int) bool {
	const lowest, longest = 4, len("-12")
	return height >= lowest && len(strings.TrimSpace(plainText(run))) <= longest
}

// item returns the text of one item of a run, and keeps what is anchored there.
func (p *paragraph) item(item *office.Node, font string) string {
	switch item.Name {
	case "t":
		return doc.InFont(font, strings.ReplaceAll(item.Text, "\n", " "))
	case "sym":
		code, _ := strconv.ParseUint(item.Attribute("char"), 16, 16) // a bad code shows nothing
		return doc.InFont(item.Attribute("font"), string(rune(code)))
	case "tab", "ptab":
		return "  "
	case "br", "cr":
		return "\n"
	case "noBreakHyphen":
		return "-"
	case "drawing", "pict", "object":
		if embedding(item) != nil {
			p.objects = append(p.objects, item)
		} else {
			p.drawing(item, doc.Block{Kind: doc.Picture})
		}
	case "footnoteReference", "endnoteReference":
		// The mark is left out, or "3.0¹" would read as a power.
		id := noteID{strings.TrimSuffix(item.Name, "Reference"), item.Attribute("id")}
		if note := p.notes[id]; note != nil {
			p.asides = append(p.asides, note)
			delete(p.notes, id)
		}
	}
	return ""
}

// drawing finds the pictures and text boxes of a drawing, in the current markup or the older VML.
func (p *paragraph) drawing(node *office.Node, picture doc.Block) {
	if extent := node.Child("extent"); extent != nil {
		picture.Width, picture.Height = office.Extent(extent)
	} else if extent := node.Child("spPr", "xfrm", "ext"); extent != nil && node.Name == "pic" {
		picture.Width, picture.Height = office.Extent(extent)
	} else if style := node.Attribute("style"); style != "" {
		picture.Width, picture.Height = doc.StyleSize(style)
	}
	switch node.Name {
	case "txbxContent":
		p.asides = append(p.asides, node)
	case "blip", "imagedata", "chart":
		if node.Name != "imagedata" || node.Attribute("id") != "" || node.Attribute("src") != "" {
			p.pictures = append(p.pictures, picture)
		}
	default:
		before := len(p.pictures)
		for _, child := range shown(node) {
			p.drawing(child, picture)
		}
		if isObject := node.Name == "object" || embedding(node) != nil; isObject && len(p.pictures) == before { // embedded, without a preview
			p.pictures = append(p.pictures, picture)
		}
	}
}
