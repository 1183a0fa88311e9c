// Package docx reads a Word document as it shows with all tracked changes accepted.
package docx

import (
	"errors"
	"slices"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/grid"
	"rfaudit/extract/internal/office"
)

// Read reads the document whose main part has that name.
func Read(pkg *office.Package, main string, readWorkbook WorkbookReader) (*doc.Document, error) {
	root, err := pkg.Part(main)
	if err != nil {
		return nil, err
	}
	if root.Child("body") == nil {
		return nil, errors.New("it has no body")
	}
	r := reader{notes: map[noteID]*office.Node{}, embedded: map[*office.Node]string{}, readWorkbook: readWorkbook}
	margins, err := r.loadParts(pkg, main, root)
	if err != nil {
		return nil, err
	}
	body := r.flow(root.Child("body"), nil)
	r.reportUnread(body)
	gaps := r.gaps
	return &doc.Document{Format: doc.DOCX, Blocks: append(r.margins(margins), body...), Gaps: gaps}, nil
}

type reader struct {
	styles             styles
	notes              map[noteID]*office.Node
	fields             []field // those that are open, the innermost last
	tables, paragraphs int     // counted so far
	gaps               []doc.Gap

	stores       stores
	embedded     map[*office.Node]string // the part that each object embeds
	readWorkbook WorkbookReader
	unread       []unreadObject
}

// noteID names a footnote or endnote.
type noteID struct{ kind, id string }

// loadParts loads the styles, notes and data that the main part refers to, and returns the headers and footers.
func (r *reader) loadParts(pkg *office.Package, main string, root *office.Node) (margins []*office.Node, err error) {
	relations, err := pkg.Relations(main)
	if err != nil {
		return nil, err
	}
	r.stores = loadStores(pkg, relations)
	r.refreshControls(root)
	r.findEmbedded(root, relations)
	seen := map[string]bool{}
	for _, link := range relations {
		wanted := slices.Contains([]string{"styles", "footnotes", "endnotes", "header", "footer"}, link.Kind)
		if !wanted || !pkg.Has(link.Target) || seen[link.Target] {
			continue
		}
		seen[link.Target] = true
		part, err := pkg.Part(link.Target)
		if err != nil {
			return nil, err
		}
		own, err := pkg.Relations(link.Target)
		if err != nil {
			return nil, err
		}
		r.refreshControls(part)
		r.findEmbedded(part, own)
		switch link.Kind {
		case "styles":
			r.styles = newStyles(part)
		case "header", "footer":
			margins = append(margins, part)
		default:
			for _, note := range part.Children {
				r.notes[noteID{note.Name, note.Attribute("id")}] = note
			}
		}
	}
	return margins, nil
}

// margins returns each distinct line of the headers and footers.
func (r *reader) margins(parts []*office.Node) (blocks []doc.Block) {
	seen := map[string]bool{"": true}
	for _, part := range parts {
		r.fields = nil
		for _, block := range r.flow(part, &doc.Home{}) {
			for _, line := range lines(block) {
				if !seen[line] {
					seen[line] = true
					blocks = append(blocks, doc.Block{Kind: doc.Margin, Text: doc.Text{Content: line}})
				}
			}
		}
	}
	return blocks
}

// lines returns a paragraph's text, or that of each row of a table.
func lines(block doc.Block) []string {
	if block.Table == nil {
		return []string{block.Text.Content}
	}
	rows := make([]string, block.Table.Rows)
	for _, cell := range block.Table.Cells {
		rows[cell.Row] = strings.TrimSpace(rows[cell.Row] + "  " + cell.Text.Content)
	}
	return rows
}

// flow reads the paragraphs and tables of the body, a cell, a text box or a note.
// Paragraphs are placed at home, or else by their number.
func (r *reader) flow(container *office.Node, home *doc.Home) (blocks []doc.Block) {
	p := paragraph{reader: r}
	for _, node := range shown(container) {
		switch node.Name {
		case "p":
			p.content(node)
			if !isDeleted(node.Child("pPr", "rPr")) { // or else it runs on into the next
				blocks = append(blocks, p.finish(r.styles.kind(node), home)...)
			}
		case "tbl":
			blocks = append(blocks, p.finish(doc.Paragraph, home)...)
			blocks = append(blocks, r.table(node)...)
		case "oMathPara", "oMath":
			p.math(node)
			blocks = append(blocks, p.finish(doc.Paragraph, home)...)
		case "altChunk":
			r.gaps = append(r.gaps, doc.Gap{Reason: "it embeds another document; open the file in Word and save it again"})
		}
	}
	return append(blocks, p.finish(doc.Paragraph, home)...)
}

// shown returns an element's children, with those that only wrap others replaced by what they show.
func shown(n *office.Node) (nodes []*office.Node) {
	if n == nil {
		return nil
	}
	for _, child := range n.Children {
		switch child.Name {
		case "del", "moveFrom":
		case "ins", "moveTo", "customXml", "smartTag", "hyperlink", "fldSimple", "dir", "bdo":
			if !repeatsNoteMark(child.Attribute("instr")) {
				nodes = append(nodes, shown(child)...)
			}
		case "sdt":
			if !isPlaceholder(child) {
				nodes = append(nodes, shown(child.Child("sdtContent"))...)
			}
		case "AlternateContent": // holds the same thing twice, for new and old versions of Word
			version := child.Child("Choice")
			if version == nil {
				version = child.Child("Fallback")
			}
			nodes = append(nodes, shown(version)...)
		default:
			nodes = append(nodes, child)
		}
	}
	return nodes
}

// isPlaceholder reports whether a content control shows only its prompt. A cell stays, to keep the columns.
func isPlaceholder(control *office.Node) bool {
	return control.Child("sdtPr", "showingPlcHdr").IsOn() && control.Child("sdtContent").Find("tc") == nil
}

func isDeleted(properties *office.Node) bool {
	return properties.Child("del") != nil || properties.Child("moveFrom") != nil || properties.Child("cellDel") != nil
}

func (r *reader) table(node *office.Node) []doc.Block {
	r.tables++
	number := r.tables
	var table grid.Markup
	for _, row := range shown(node) {
		if row.Name != "tr" || isDeleted(row.Child("trPr")) {
			continue
		}
		table.NextRow()
		table.Skip(row.Child("trPr", "gridBefore").Int("val"))
		for _, cell := range shown(row) {
			if cell.Name == "tc" && !isDeleted(cell.Child("tcPr")) {
				r.cell(&table, cell, number)
			}
		}
	}
	return table.Blocks()
}

func (r *reader) cell(table *grid.Markup, cell *office.Node, number int) {
	properties := cell.Child("tcPr")
	span := properties.Child("gridSpan").Int("val")
	continues := func(merge string) bool {
		return properties.Child(merge) != nil && properties.Child(merge).Value() != "restart"
	}
	if continues("vMerge") && continues("hMerge") || continues("vMerge") && table.MergeUp(span) || continues("hMerge") && table.MergeLeft(span) {
		return
	}
	row, column := table.Next()
	table.Add(r.flow(cell, &doc.Home{Table: number, Row: row + 1, Column: column + 1}), 1, span)
}
