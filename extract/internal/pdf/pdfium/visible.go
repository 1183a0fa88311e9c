package pdfium

import (
	"image"
	"unicode"

	"github.com/klippa-app/go-pdfium/requests"

	"rfaudit/extract/internal/ink"
)

// proofDPI is enough to show a decimal point.
const proofDPI = 120

// loadFlat loads a page with its annotations made part of it, since PDFium gives no text for them.
func (d *Document) loadFlat(number int) requests.Page {
	load := func() requests.Page {
		return requests.Page{ByReference: &must(d.lib.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: d.handle, Index: number - 1})).Page}
	}
	page := load()
	if must(d.lib.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: page})).Count == 0 {
		return page
	}
	defer d.unload(page)
	must(d.renderGray(page, 1)) // gives the fields their looks
	// Flattening would give a page that inherits its size that of US Letter.
	box := must(d.lib.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: page})).Rect
	must(d.lib.FPDFPage_SetMediaBox(&requests.FPDFPage_SetMediaBox{Page: page, Left: box.Left, Bottom: box.Bottom, Right: box.Right, Top: box.Top}))
	must(d.lib.FPDFPage_Flatten(&requests.FPDFPage_Flatten{Page: page, Usage: requests.FPDFPage_FlattenUsageNormalDisplay}))
	return load()
}

func (d *Document) unload(page requests.Page) {
	_, _ = d.lib.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: *page.ByReference}) // it goes with the document at the latest
}

// isBlank reports whether the drawn page is all of one shade in the place of a glyph. PDFium lists
// every character, be it covered, white or on a layer that is off.
func (p *painter) isBlank(g *ink.Glyph) bool {
	const low, high = -0.15, 0.8 // from a comma to the top of a digit
	var reach float32
	if !unicode.IsLetter(g.Rune) && !unicode.IsDigit(g.Rune) {
		reach = 1 // a point may be too faint to tell, so it goes with its neighbours
	}
	r, scale := g.Part(-reach, 1+reach, low, high), float32(p.proof.Rect.Dx())/p.canvas.Width
	return g.Direction != ink.Slanted &&
		!hasContrast(p.proof, image.Rect(int(r.Left*scale), int(r.Top*scale), int(r.Right*scale)+1, int(r.Bottom*scale)+1))
}

// isDrawable reports whether PDFium is sure to have a shape for a character. It has none for
// the scripts of East Asia in a font that the file does not embed.
func isDrawable(r rune) bool {
	const firstAsian = 0x2E80
	return r > ' ' && r < firstAsian
}

func hasContrast(picture *image.Gray, r image.Rectangle) bool {
	const faintest = 4
	r = r.Intersect(picture.Rect)
	darkest, lightest := 255, 0
	for y := r.Min.Y; y < r.Max.Y && lightest-darkest <= faintest; y++ {
		for _, shade := range picture.Pix[picture.PixOffset(r.Min.X, y):][:r.Dx()] {
			darkest, lightest = min(darkest, int(shade)), max(lightest, int(shade))
		}
	}
	return lightest-darkest > faintest
}
