package main

import (
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/review"
)

// checkFormats are the values of "check --format"; the first is the default.
func checkFormats() []output.Format {
	return []output.Format{
		{Name: "text", Extension: ".txt", Each: output.TextReport, Write: output.TextTotals},
		{Name: "html", Extension: ".html", Write: review.HTML, NeedsSources: true},
		{Name: "json", Extension: ".json", Write: output.JSON},
		{Name: "markdown", Extension: ".md", Each: output.Markdown, ForLab: true},
		{Name: "pdf", Extension: ".pdf"}, // see writeMarkedPDF
		{Name: "csv", Extension: ".csv", Write: output.CSV},
		{Name: "sarif", Extension: ".sarif", Write: output.SARIF},
		{Name: "junit", Extension: ".xml", Write: output.JUnit},
	}
}
