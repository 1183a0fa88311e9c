// Package filing holds an exposure exhibit against the other documents of its device.
//
// The numbers of every document come from the same extraction as a report's. Named evidence
// then weighs three questions: whether a number is a fact about the device, whether it is about
// the same radio as an input of the exhibit, and whether the two are of a kind that can be compared.
package filing

import (
	"context"
	"slices"
	"strings"

	"rfaudit/audit/internal/check"
	"rfaudit/audit/internal/stages"
	"rfaudit/audit/internal/verdict"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Document is one readable file of a filing.
type Document struct {
	Name string
	Kind kind.Kind
	// IsExhibit is set if its inputs are to be traced.
	IsExhibit bool
	*extract.Document

	sheet *ws.Sheet
	// text is all that was read of it, and cover the start of that.
	text, cover words
	// radio is what it is about, for the numbers that do not say.
	radio Radio
	facts []*Fact
	// isForeign is set if it bears another FCC ID than the exhibit, as a module's documents do.
	isForeign bool
	// isStray is set if it is then taken to be of another device altogether.
	isStray bool
	// isForOtherMarket is set if it is for the EU and the exhibit is not, or the other way round.
	isForOtherMarket bool
}

// Read prepares a document, given its content. Of an exhibit it also returns the audit.
func Read(ctx context.Context, name string, d *extract.Document, content *m.Content, weights evidence.Weights) (*Document, *check.Result, verdict.Outcome) {
	if len(strings.TrimSpace(content.Sample.Text)) < kind.ShortestText && len(content.Quantities) == 0 && content.Kind == kind.Exposure {
		content.Kind = kind.Other // photographs, or a scan that was not read
	}
	if content.Kind.IsOnExposure() || content.Topics.Has(m.Exposure) {
		result, outcome := stages.Run(ctx, content, weights)
		if sheet := result.Sheet; sheet.Kind.IsOnExposure() || worksFromPower(sheet) {
			exhibit := newDocument(name, d, sheet)
			exhibit.Kind, exhibit.IsExhibit = sheet.DocumentKind(), true
			return exhibit, result, outcome
		}
	}
	if lent := lendTitles(d); lent != nil {
		own := content
		content = extract.Find(lent)
		content.Kind, content.Identity = own.Kind, own.Identity
	}
	return newDocument(name, d, ws.New(content)), nil, verdict.Outcome{}
}

// worksFromPower tells an exposure section from the measured SAR in a dipole's calibration certificate.
func worksFromPower(s *ws.Sheet) bool {
	return s.Calculates() && slices.ContainsFunc(s.Transmitters, func(t ws.Transmitter) bool {
		isPlausible := t.Power.Value > 0 && t.Power.Value < m.Kilowatt.ToBase(100)
		return isPlausible && t.Method != rules.FCCSAR
	})
}

func newDocument(name string, d *extract.Document, sheet *ws.Sheet) *Document {
	const coverLength = 2500
	var all strings.Builder
	eachText(d, func(_ m.Span, text string) {
		all.WriteString(text)
		all.WriteByte(' ')
	})
	text := wordsOf(all.String())
	return &Document{Name: name, Kind: sheet.Kind, Document: d, sheet: sheet, text: text, cover: text[:min(len(text), coverLength)]}
}

// FCCID returns the one that the document bears, if any.
func (d *Document) FCCID() string { return d.sheet.Identity.FCCID }

// isScanned tells whether a place was read by OCR.
func (d *Document) isScanned(s m.Span) bool {
	page := d.page(s)
	return page > 0 && page <= len(d.Pages) && d.Pages[page-1].OCR
}

func (d *Document) page(s m.Span) int { return d.Locate(extract.Span(s)).Page }

// eachText visits every paragraph and cell.
func eachText(d *extract.Document, visit func(m.Span, string)) {
	for i := range d.Blocks {
		table := d.Blocks[i].Table
		if table == nil {
			visit(m.Span{Block: i}, d.Blocks[i].Text.Content)
			continue
		}
		for j := range table.Cells {
			visit(m.Span{Block: i, Cell: j}, table.Cells[j].Text.Content)
		}
	}
}
