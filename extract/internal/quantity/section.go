package quantity

import (
	"slices"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/vocabulary"
	m "rfaudit/internal/measure"
)

const (
	// A document beyond either size may be a test report or manual with exposure as one section of many.
	longPages, longBlocks = 14, 400
	// sectionReach is how many blocks a section without pages goes on after its last word on exposure.
	sectionReach = 30
	// titleBlocks is how many blocks at the start may hold the title.
	titleBlocks = 4
)

// backgroundBlocks marks the blocks of a long document that are far from any word on exposure.
func backgroundBlocks(d *doc.Document) []bool {
	background := make([]bool, len(d.Blocks))
	if len(d.Pages) <= longPages && (len(d.Pages) > 0 || len(d.Blocks) <= longBlocks) {
		return background
	}
	if len(d.Pages) == 0 && slices.ContainsFunc(d.Blocks[:titleBlocks], isExposureTitle) {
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

// isExposureTitle spots a title that makes the whole document a report on exposure.
func isExposureTitle(b doc.Block) bool {
	const longest = 80
	return b.Table == nil && len(b.Text.Content) <= longest && speaksOfExposure(&b)
}

func speaksOfExposure(b *doc.Block) (found bool) {
	eachText(b, func(text string) {
		if found {
			return
		}
		for phrase := range vocabulary.Phrases(text) {
			if found = phrase.Topics.Has(m.Exposure&^m.OnDirectionalGain) || phrase.Cues.Has(m.SaysSAR); found {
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
