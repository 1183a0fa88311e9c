package audit

import (
	"context"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/filing"
	"rfaudit/extract"
	"rfaudit/internal/correct"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
)

// Part is one file of a filing, ready to be compared with the others.
type Part struct {
	// Report is its audit. That of a document without an exposure calculation has only its name and kind.
	Report Report
	// IsExhibit is set for a document that assesses exposure.
	IsExhibit bool
	document  *filing.Document
	corrected []extract.Span
}

// Examine audits a document of a filing, which should have been read with [extract.Options.Measurements].
// The limits hold as for [Document].
func Examine(ctx context.Context, name string, d *extract.Document, limits extract.Limits) Part {
	part, err := guarded(ctx, limits, func(ctx context.Context) (Part, error) {
		content := extract.Find(d)
		corrections, err := correct.From(ctx).Apply(d, content)
		if err != nil {
			return Part{}, err
		}
		document, result, outcome := filing.Read(ctx, name, d, content, evidence.Fitted())
		part := Part{Report: newReport(name, NoCalculations), IsExhibit: document.IsExhibit, document: document}
		if part.IsExhibit {
			part.Report = assembler{d, result, &corrections}.report(name, outcome)
		}
		part.Report.Kind, part.corrected = string(document.Kind), correctedSpans(content, &part.Report)
		return part, nil
	})
	if err != nil {
		return Part{Report: Failed(name, err)}
	}
	return part
}

// Compare traces the inputs of the exhibits among some parts to the other documents.
// A Part that has only an Unreadable report is listed with its cause.
func Compare(ctx context.Context, parts []Part, limits extract.Limits) Filing {
	f := Filing{Documents: []FilingDocument{}, Checks: []FilingCheck{}, Findings: []FilingFinding{}, Radios: []FilingRadio{}}
	var documents []*filing.Document
	for i := range parts {
		listed := FilingDocument{File: parts[i].Report.File, Kind: string(kind.Other), Error: parts[i].Report.Error}
		if d := parts[i].document; d != nil {
			listed.Kind, listed.FCCID, listed.Gaps, documents = string(d.Kind), d.FCCID(), d.Gaps, append(documents, d)
		}
		f.Documents = append(f.Documents, listed)
	}
	result, err := guarded(ctx, limits, func(context.Context) (filing.Result, error) {
		return filing.Compare(documents, evidence.Fitted()), nil
	})
	if f.Problem = result.Problem; err != nil {
		f.Problem = "the documents could not be compared: " + err.Error()
	}
	for i := range result.Checks {
		made := &result.Checks[i]
		check := filingCheck(made)
		check.Corrected = isCorrectedPlace(parts, made.Stated) || made.Source != nil && isCorrectedPlace(parts, made.Source)
		f.Checks = append(f.Checks, check)
	}
	for i := range result.Findings {
		found := &result.Findings[i]
		finding := filingFinding(found)
		finding.Corrected = isCorrectedPlace(parts, found.Stated) || isCorrectedPlace(parts, found.Source)
		f.Findings = append(f.Findings, finding)
	}
	for _, row := range result.Matrix {
		radio := FilingRadio{Name: row.Radio}
		for _, cell := range row.Cells {
			radio.Figures = append(radio.Figures, FilingFigure{string(cell.Quantity), statuses[cell.State], statement(cell.Place)})
		}
		f.Radios = append(f.Radios, radio)
	}
	return f
}

func statement(p *filing.Place) Statement {
	span := extract.Span(p.Span)
	return Statement{Stated: p.Number, Unit: p.Unit, Text: p.Text, File: p.Doc.Name, Location: p.Doc.Locate(span), Excerpt: p.Doc.Excerpt(span)}
}

func filingCheck(c *filing.Check) FilingCheck {
	check := FilingCheck{Status: statuses[c.State], Quantity: string(c.Quantity), Radio: c.Radio, Statement: statement(c.Stated), Reason: c.Reason}
	if c.Source != nil {
		check.Source = new(statement(c.Source))
	}
	return check
}

func filingFinding(f *filing.Finding) FilingFinding {
	own := statement(f.Stated)
	finding := Finding{
		Rule: string(f.Rule), Severity: Severity(f.Severity.String()), Message: f.Message, Stated: own.Stated,
		Working: f.Working, ChangesVerdict: f.ChangesVerdict, VerdictText: f.VerdictText, Location: own.Location, Excerpt: own.Excerpt,
		Conflicts: []Value{}, OCR: f.IsScanned(),
	}
	for i := range catalog.FilingRules {
		if rule := &catalog.FilingRules[i]; rule.ID == f.Rule {
			finding.Category, finding.Citation = Category(rule.Category), rule.Citation
		}
	}
	return FilingFinding{finding, string(f.Quantity), f.Radio, own.Unit, own.Text, own.File, statement(f.Source)}
}
