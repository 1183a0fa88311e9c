package render

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"io"
	"strings"
)

// number gives each mark its table, row and column, or its paragraph.
func (p Places) number(d Document) {
	tables, paragraphs := 0, 0
	for _, b := range d.Blocks {
		if b.Kind == PageBreak { // it has no text, and nobody counts it
			continue
		}
		if b.Kind != Grid {
			paragraphs++
			p.put(b.Text, Place{Paragraph: paragraphs})
			continue
		}
		tables++
		for r, row := range b.Table.Rows {
			for c, cell := range row {
				p.put(cell.Text, Place{Table: tables, Row: r + 1, Column: c + 1})
			}
		}
	}
}

func (w *lineWriter) html(d Document) {
	w.places.number(d)
	w.line(Plain(`<!DOCTYPE html><html><head><meta charset="utf-8"></head><body>`))
	for _, b := range d.Blocks {
		switch b.Kind {
		case Grid:
			w.htmlTable(b.Table)
		case Heading:
			w.line(element("h2", "", b.Text))
		default:
			w.line(element("p", "", b.Text))
		}
	}
	w.line(Plain("</body></html>"))
}

func element(tag, attributes string, content Text) Text {
	escape := func(s string) string { return strings.ReplaceAll(html.EscapeString(s), "²", "<sup>2</sup>") }
	return content.escaped(escape).Between("<"+tag+attributes+">", "</"+tag+">")
}

func (w *lineWriter) htmlTable(t Table) {
	w.line(Plain(`<table border="1">`))
	for r, row := range t.Rows {
		tag := "td"
		if r < t.HeaderRows {
			tag = "th"
		}
		var line Text
		for _, cell := range row {
			spans := ""
			if cell.Right+cell.Down > 0 {
				spans = fmt.Sprintf(` colspan="%d" rowspan="%d"`, cell.Right+1, cell.Down+1)
			}
			if !cell.Covered {
				line = line.Then(element(tag, spans, cell.Text))
			}
		}
		w.line(line.Between("<tr>", "</tr>"))
	}
	w.line(Plain("</table>"))
}

const (
	xmlProlog  = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	openXML    = "http://schemas.openxmlformats.org/"
	docxBody   = `<w:document xmlns:w="` + openXML + `wordprocessingml/2006/main"><w:body>%s</w:body></w:document>`
	docxLinks  = `<Relationships xmlns="` + openXML + `package/2006/relationships"><Relationship Id="rId1" Type="` + openXML + `officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`
	docxTypes  = `<Types xmlns="` + openXML + `package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`
	docxRaised = `<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>2</w:t></w:r>`
)

func saveDOCX(d Document) ([]byte, Places, error) {
	var body strings.Builder
	for _, b := range d.Blocks {
		switch b.Kind {
		case Grid:
			docxTable(&body, b.Table)
		case Heading:
			docxParagraph(&body, b.Text, `<w:pPr><w:pStyle w:val="Heading1"/><w:outlineLvl w:val="0"/></w:pPr>`)
		case PageBreak:
			body.WriteString(`<w:p><w:r><w:br w:type="page"/></w:r></w:p>`)
		default:
			docxParagraph(&body, b.Text, "")
		}
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range []struct{ name, xml string }{
		{"[Content_Types].xml", docxTypes},
		{"_rels/.rels", docxLinks},
		{"word/document.xml", fmt.Sprintf(docxBody, body.String())},
	} {
		member, err := archive.Create(part.name)
		if err != nil {
			return nil, nil, err
		}
		if _, err := io.WriteString(member, xmlProlog+part.xml); err != nil {
			return nil, nil, err
		}
	}
	places := Places{}
	places.number(d)
	err := archive.Close()
	return out.Bytes(), places, err
}

func docxParagraph(body *strings.Builder, t Text, properties string) {
	body.WriteString("<w:p>" + properties)
	for i, run := range strings.Split(t.s, "²") {
		if i > 0 {
			body.WriteString(docxRaised)
		}
		body.WriteString(`<w:r><w:t xml:space="preserve">` + html.EscapeString(run) + "</w:t></w:r>")
	}
	body.WriteString("</w:p>")
}

func docxTable(body *strings.Builder, t Table) {
	body.WriteString(`<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/></w:tblPr><w:tblGrid>`)
	body.WriteString(strings.Repeat("<w:gridCol/>", len(t.Rows[0])) + "</w:tblGrid>")
	above := make([]Cell, len(t.Rows[0])) // the cell that last started in each column
	for _, row := range t.Rows {
		body.WriteString("<w:tr>")
		for c := 0; c < len(row); c += above[c].Right + 1 {
			merge := "<w:vMerge/>"
			if !row[c].Covered {
				above[c], merge = row[c], ""
			}
			if row[c].Down > 0 {
				merge = `<w:vMerge w:val="restart"/>`
			}
			fmt.Fprintf(body, `<w:tc><w:tcPr><w:gridSpan w:val="%d"/>%s</w:tcPr>`, above[c].Right+1, merge)
			docxParagraph(body, row[c].Text, "")
			body.WriteString("</w:tc>")
		}
		body.WriteString("</w:tr>")
	}
	body.WriteString("</w:tbl>")
}
