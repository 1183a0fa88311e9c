package pdfium

import (
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/font"
	"rfaudit/extract/internal/pdf/paint"
)

func (p *painter) drawText(pen *paint.Pen, page requests.Page) {
	text := must(p.lib.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: page})).TextPage
	for i := range must(p.lib.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: text})).Count {
		if must(p.lib.FPDFText_IsGenerated(&requests.FPDFText_IsGenerated{TextPage: text, Index: i})).IsGenerated {
			continue // a space or line break that PDFium has inferred
		}
		g := p.place(pen, text, i)
		runes := p.runes(text, i)
		if len(runes) == 0 {
			continue
		}
		if g.Rune = runes[0]; isDrawable(g.Rune) && p.isBlank(&g) {
			continue
		}
		tint := paint.Mixed
		if p.hasUnpainted && p.isUnpainted(must(p.lib.FPDFText_GetTextObject(&requests.FPDFText_GetTextObject{TextPage: text, Index: i})).TextObject) {
			tint = paint.Clear
		}
		for _, g.Rune = range runes {
			p.canvas.Glyph(pen, g, tint)
		}
	}
	must(p.lib.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: text}))
	spreadLigatures(p.canvas.Glyphs)
}

func (p *painter) isUnpainted(text references.FPDF_PAGEOBJECT) bool {
	mode := must(p.lib.FPDFTextObj_GetTextRenderMode(&requests.FPDFTextObj_GetTextRenderMode{PageObject: text}))
	return mode.TextRenderMode == enums.FPDF_TEXTRENDERMODE_INVISIBLE
}

func (p *painter) runes(text references.FPDF_TEXTPAGE, i int) []rune {
	const lineEndHyphen = 2
	unit := func(i int) rune {
		return rune(must(p.lib.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: text, Index: i})).Unicode)
	}
	r := unit(i)
	switch {
	case r == lineEndHyphen && must(p.lib.FPDFText_IsHyphen(&requests.FPDFText_IsHyphen{TextPage: text, Index: i})).IsHyphen:
		return []rune{'-'}
	case must(p.lib.FPDFText_HasUnicodeMapError(&requests.FPDFText_HasUnicodeMapError{TextPage: text, Index: i})).HasUnicodeMapError:
		r = font.Unknown // PDFium passes the code off as a character
	case r >= 0xDC00 && r <= 0xDFFF:
		return nil // the second half of a pair
	case utf16.IsSurrogate(r):
		r = utf16.DecodeRune(r, unit(i+1))
	case r >= ' ' && r <= '~':
		return []rune{r}
	}
	var name string
	if info, err := p.lib.FPDFText_GetFontInfo(&requests.FPDFText_GetFontInfo{TextPage: text, Index: i}); err == nil {
		name = info.FontName
	}
	return font.Spell(name, r)
}

func (p *painter) place(pen *paint.Pen, text references.FPDF_TEXTPAGE, i int) ink.Glyph {
	size := must(p.lib.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: text, Index: i})).FontSize
	own := matrixOf(must(p.lib.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: text, Index: i})).Matrix)
	origin := must(p.lib.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: text, Index: i}))
	loose := must(p.lib.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: text, Index: i})).Rect

	square := paint.Matrix{A: size, D: size}
	g, at, box := paint.Style(square.Then(own.Then(pen.ToPage))), pen.ToPage.Apply(origin.X, origin.Y), pen.ToPage.Bounds(rectOf(loose))
	g.X, g.Y = float32(at.X), float32(at.Y)
	switch g.Direction {
	case ink.Upward:
		g.Advance = g.Y - box.Top
	case ink.Downward:
		g.Advance = box.Bottom - g.Y
	case ink.Leftward:
		g.Advance = g.X - box.Left
	default:
		g.Advance = box.Right - g.X
	}
	return g
}

// spreadLigatures shares the width of a ligature among its letters, which PDFium puts on one spot.
func spreadLigatures(glyphs []ink.Glyph) {
	for len(glyphs) > 0 {
		first, n := glyphs[0], 1
		for n < len(glyphs) && glyphs[n].X == first.X && glyphs[n].Y == first.Y && first.Direction == ink.Rightward {
			n++
		}
		for i := range n {
			glyphs[i].Advance = first.Advance / float32(n)
			glyphs[i].X += float32(i) * glyphs[i].Advance
		}
		glyphs = glyphs[n:]
	}
}
