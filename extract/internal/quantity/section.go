package quantity

import (
	"regexp"
	"slices"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/vocabulary"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

const (
	// shortBlocks is the size of a text without pages that is too short to have sections.
	shortBlocks = 60
	// sectionReach is how many blocks a section without pages goes on after its last word on exposure.
	sectionReach = 30
)

// sampleOf returns the start of a document's text.
func sampleOf(d *doc.Document) kind.Sample {
	var text strings.Builder
	for i := 0; i < len(d.Blocks) && text.Len() < kind.SampleLength; i++ {
		eachText(&d.Blocks[i], func(s string) {
			if room := kind.SampleLength - text.Len(); room > 0 {
				text.WriteString(s[:min(len(s), room)])
				text.WriteByte(' ')
			}
		})
	}
	return kind.Sample{Text: text.String(), Pages: len(d.Pages)}
}

// commentLine is how scripts and data files open: "#!/bin/sh", or "# source: …". A report's title has a capital.
var commentLine = regexp.MustCompile(`^(#!|# ?[a-z_]+[:\t])`)

// isListing tells a file that is written for programs from a report, whatever formulas it holds.
func isListing(d *doc.Document) bool {
	if len(d.Blocks) == 0 || d.Format != doc.PlainText && d.Format != doc.CSV {
		return false
	}
	switch first := &d.Blocks[0]; {
	case first.Kind == doc.Heading: // the comment sign makes one of it
		return commentLine.MatchString("#" + first.Text.Content)
	case first.Table != nil && len(first.Table.Cells) > 0:
		return commentLine.MatchString(first.Table.Cells[0].Text.Content)
	default:
		return commentLine.MatchString(first.Text.Content)
	}
}

// backgroundBlocks marks the blocks that are far from any word on exposure, in a document that is about something else.
func backgroundBlocks(d *doc.Document, k kind.Kind) []bool {
	if isListing(d) {
		return slices.Repeat([]bool{true}, len(d.Blocks))
	}
	background := make([]bool, len(d.Blocks))
	if k.IsOnExposure() || len(d.Pages) <= 1 && len(d.Blocks) <= shortBlocks {
		return background
	}
	// A stretch is a page or, where there are none, a block.
	stretchOf := func(i int) int {
		if len(d.Pages) == 0 {
			return i
		}
		return pageOf(&d.Blocks[i])
	}
	relevant := map[int]bool{}
	for i := range d.Blocks {
		if d.Blocks[i].Kind != doc.Margin && speaksOfExposure(&d.Blocks[i]) {
			relevant[stretchOf(i)] = true
		}
	}
	reach := 1
	if len(d.Pages) == 0 {
		reach = sectionReach
	}
	last := -reach - 1
	for i := range d.Blocks {
		if relevant[stretchOf(i)] {
			last = stretchOf(i)
		}
		background[i] = stretchOf(i)-last > reach
	}
	return background
}

func speaksOfExposure(b *doc.Block) (found bool) {
	eachText(b, func(text string) {
		if found || strings.Contains(text, "..........") { // a table of contents
			return
		}
		for phrase := range vocabulary.Phrases(text) {
			if found = phrase.Topics.Has(m.Exposure) || phrase.Cues.Has(m.SaysSAR); found {
				return
			}
			if phrase.Cues.Has(m.SaysDensity) && hasDensityUnit(text[phrase.End:]) {
				found = true
				return
			}
		}
	})
	return found
}

// hasDensityUnit tells exposure from the spectral "power density" of a radio test.
func hasDensityUnit(s string) bool {
	for i := range min(len(s), 40) {
		if unit, _ := vocabulary.UnitAt(s[i:]); unit.Dimension() == m.OfDensity {
			return true
		}
	}
	return false
}

func pageOf(b *doc.Block) int {
	text := &b.Text
	if b.Table != nil && len(b.Table.Cells) > 0 {
		for i := range b.Table.Cells {
			if text = &b.Table.Cells[i].Text; len(text.Runs) > 0 {
				break
			}
		}
	}
	if len(text.Runs) == 0 {
		return 0
	}
	return text.Runs[0].Page
}
