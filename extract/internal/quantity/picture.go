package quantity

import (
	"rfaudit/extract/internal/token"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

const (
	// A smaller image, in points, is a logo, signature or formula: it cannot hold a table.
	tableWidth, tableHeight = 220, 28
	// captionReach is how many tokens before an image may introduce it.
	captionReach = 24
)

// notePicture records an image that may be a table of results: one of that size,
// unless the words before it announce a limit, a formula or a photograph.
func (f *finder) notePicture(block int) {
	b := &f.doc.Blocks[block]
	if f.background[block] || b.Width != 0 && (b.Width < tableWidth || b.Height < tableHeight) {
		return
	}
	var cues m.Cue
	for i := len(f.prose) - 1; i >= max(0, len(f.prose)-captionReach); i-- {
		t := &f.prose[i]
		if cues |= t.Cues; t.Gap == token.Paragraph && cues.Has(m.Heads) {
			break
		}
	}
	results := m.SaysResult | m.SaysMPE | m.SaysDensity | m.SaysSAR | m.SaysExclusion | m.AnyPowerCue | m.SaysSimultaneous
	if f.content.Kind == kind.SARReport { // it speaks of SAR and power before every plot and drawing
		results = m.SaysReported | m.SaysSimultaneous | m.SaysTuneUp | m.SaysExclusion
		if cues.Has(m.SaysResult) && cues.Has(m.SaysUnrelated) && cues.Has(m.SaysSAR) && !f.isAfterScan() { // "Table 7: SAR results"
			results |= m.SaysResult
		}
	}
	if cues.Has(results) && (!cues.Has(m.SaysLimit|m.SaysFormula) || cues.Has(m.SaysResult) && !cues.Has(m.SaysFormula)) {
		f.content.Pictures = append(f.content.Pictures, block)
	} else {
		f.content.Figures = append(f.content.Figures, block)
	}
}
