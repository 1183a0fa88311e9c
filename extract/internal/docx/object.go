package docx

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// WorkbookReader returns what an embedded workbook shows, given the name of its part.
type WorkbookReader func(part string) (*doc.Document, error)

// unreadObject is an embedded object of which only a picture is known.
type unreadObject struct {
	home    doc.Home
	program string
}

var (
	// paintProgram matches the programs whose objects are mere pictures.
	paintProgram = regexp.MustCompile(`(?i)pbrush|paint|picture|photo|image|^static`)
	// calculationWord matches the words by which a section is known to work out exposure.
	calculationWord = regexp.MustCompile(`(?i:exposure|power density)|\b(?:SAR|MPE)\b|mW\b|W/m|W/kg`)
)

// embedding returns the element that tells what an object embeds or links to, or nil.
func embedding(object *office.Node) *office.Node {
	return cmp.Or(object.Child("OLEObject"), object.Child("objectEmbed"), object.Child("objectLink"))
}

// findEmbedded notes the part that each object within a node embeds.
func (r *reader) findEmbedded(node *office.Node, relations []office.Relation) {
	if link := embedding(node); link != nil {
		if i := slices.IndexFunc(relations, func(r office.Relation) bool { return r.ID == link.Attribute("id") }); i >= 0 {
			r.embedded[link] = relations[i].Target
		}
	}
	for _, child := range node.Children {
		r.findEmbedded(child, relations)
	}
}

// object returns the content of an embedded workbook. Any other object gives its picture.
func (r *reader) object(node *office.Node, home doc.Home) []doc.Block {
	link := embedding(node)
	program := cmp.Or(link.Attribute("ProgID"), link.Attribute("progId"))
	if strings.HasPrefix(program, "Excel.Sheet") {
		blocks, err := r.workbook(link, home)
		if err == nil {
			return blocks
		}
		r.addGap(fmt.Sprintf("an embedded workbook%s was not read: %v", at(home), err))
	} else if !paintProgram.MatchString(program) {
		r.unread = append(r.unread, unreadObject{home, program})
	}
	preview := paragraph{reader: r}
	preview.drawing(node, doc.Block{Kind: doc.Picture})
	return preview.finish(doc.Paragraph, &home)
}

func (r *reader) workbook(link *office.Node, home doc.Home) ([]doc.Block, error) {
	if r.embedded[link] == "" {
		return nil, errors.New("it is a link to another file")
	}
	if strings.EqualFold(cmp.Or(link.Attribute("DrawAspect"), link.Attribute("drawAspect")), "icon") {
		return nil, errors.New("it is shown as an icon; save it as a file of its own")
	}
	book, err := r.readWorkbook(r.embedded[link])
	if err != nil {
		return nil, err
	}
	for _, gap := range book.Gaps {
		r.addGap(fmt.Sprintf("in an embedded workbook%s, %s", at(home), gap.Reason))
	}
	place := func(text *doc.Text) {
		home.Sheet, home.Cell = text.Home.Sheet, text.Home.Cell
		text.Home = home
	}
	for i, block := range book.Blocks {
		if block.Table == nil {
			place(&book.Blocks[i].Text)
			continue
		}
		for j := range block.Table.Cells {
			place(&block.Table.Cells[j].Text)
		}
	}
	return book.Blocks, nil
}

func at(home doc.Home) string {
	place := doc.Location{Table: home.Table, Row: home.Row, Column: home.Column, Paragraph: home.Paragraph}.String()
	if place == "" {
		return ""
	}
	return " (" + place + ")"
}

// reportUnread leaves a gap for each unread object within a calculation: where its section speaks
// of exposure, or the one before does, since a section of results may hold nothing but the object.
func (r *reader) reportUnread(body []doc.Block) {
	if len(r.unread) == 0 {
		return
	}
	sectionOf, calculates, section := map[doc.Home]int{}, map[int]bool{}, 0
	for _, block := range body {
		if block.Kind == doc.Heading {
			section++
		}
		sectionOf[block.Text.Home] = section
		calculates[section] = calculates[section] || slices.ContainsFunc(lines(block), calculationWord.MatchString)
	}
	for _, object := range r.unread {
		if section := sectionOf[object.home]; calculates[section] || calculates[section-1] {
			kind := cmp.Or(object.program, "unknown")
			r.addGap(fmt.Sprintf("an embedded object%s of the kind %q may hold results, and was not read; save the file as PDF", at(object.home), kind))
		}
	}
}
