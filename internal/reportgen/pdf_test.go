package reportgen

import (
	"bytes"
	"encoding/xml"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"rfaudit/internal/reportgen/render"
)

type popplerWord struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

func TestPopplerFindsValuesAtTheirPlaces(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	for seed := range uint64(12) {
		spec := Random(seed)
		spec.Style.Form = either(seed%2 == 0, render.RuledPDF, render.BorderlessPDF)
		report := generate(t, spec)
		poppler := exec.CommandContext(t.Context(), "pdftotext", "-bbox", "-", "-")
		poppler.Stdin = bytes.NewReader(report.Data)
		out, err := poppler.Output()
		if err != nil {
			t.Fatal(err)
		}
		var seen struct {
			Pages []struct {
				Words []popplerWord `xml:"word"`
			} `xml:"body>doc>page"`
		}
		if err := xml.Unmarshal(out, &seen); err != nil {
			t.Fatal(err)
		}
		for _, v := range report.Values {
			p := v.Place
			if !slices.ContainsFunc(seen.Pages[p.Page-1].Words, func(w popplerWord) bool {
				return strings.Contains(w.Text, v.Printed) && w.Left < p.X && p.X < w.Right && w.Top < p.Y && p.Y < w.Bottom
			}) {
				t.Errorf("seed %d: pdftotext does not find %s", seed, v)
			}
		}
	}
}
