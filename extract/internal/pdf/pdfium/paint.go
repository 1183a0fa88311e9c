package pdfium

import (
	"image"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/paint"
)

// painter draws one page on a canvas.
type painter struct {
	*Document
	canvas       *paint.Canvas
	proof        *image.Gray // the page as drawn
	path         paint.Path
	hasUnpainted bool // some of its text is
}

// unmetered counts no work, since PDFium runs only where the limit on time can be enforced.
type unmetered struct{}

func (unmetered) Spend(int) {}

// Paint draws a page on the canvas.
func (d *Document) Paint(canvas *paint.Canvas, number int) (err error) {
	defer catch(&err)
	page := d.loadFlat(number)
	defer d.unload(page)
	p := painter{Document: d, canvas: canvas, proof: must(d.renderGray(page, proofDPI*d.unit(number)))}
	box := must(d.lib.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: page})).Rect
	turns := must(d.lib.FPDFPage_GetRotation(&requests.FPDFPage_GetRotation{Page: page})).PageRotation
	pen := canvas.Begin(rectOf(box), int(turns), d.unit(number))
	for i := range must(d.lib.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: page})).Count {
		p.drawObject(pen, must(d.lib.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: page, Index: i})).PageObject)
	}
	p.drawText(&pen, page)
	canvas.Settle(unmetered{})
	return nil
}

func (p *painter) drawObject(pen paint.Pen, object references.FPDF_PAGEOBJECT) {
	kind := must(p.lib.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})).Type
	if kind == enums.FPDF_PAGEOBJ_SHADING {
		return
	}
	own := matrixOf(must(p.lib.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})).Matrix)
	pen.ToPage = own.Then(pen.ToPage)
	switch kind {
	case enums.FPDF_PAGEOBJ_TEXT:
		p.hasUnpainted = p.hasUnpainted || p.isUnpainted(object)
	case enums.FPDF_PAGEOBJ_IMAGE:
		p.canvas.Image(&pen, 0, false)
	case enums.FPDF_PAGEOBJ_PATH:
		p.drawPath(&pen, object)
	case enums.FPDF_PAGEOBJ_FORM:
		for i := range must(p.lib.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: object})).Count {
			p.drawObject(pen, must(p.lib.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: object, Index: uint64(i)})).PageObject)
		}
	}
}

func (p *painter) drawPath(pen *paint.Pen, object references.FPDF_PAGEOBJECT) {
	p.path.Reset()
	for i := range must(p.lib.FPDFPath_CountSegments(&requests.FPDFPath_CountSegments{PageObject: object})).Count {
		p.addSegment(pen, must(p.lib.FPDFPath_GetPathSegment(&requests.FPDFPath_GetPathSegment{PageObject: object, Index: i})).PathSegment)
	}
	mode := must(p.lib.FPDFPath_GetDrawMode(&requests.FPDFPath_GetDrawMode{PageObject: object}))
	// A pattern has no colour to ask for.
	stroke, err := p.lib.FPDFPageObj_GetStrokeColor(&requests.FPDFPageObj_GetStrokeColor{PageObject: object})
	if mode.Stroke && (err != nil || !isWhite(stroke.StrokeColor)) {
		width := must(p.lib.FPDFPageObj_GetStrokeWidth(&requests.FPDFPageObj_GetStrokeWidth{PageObject: object})).StrokeWidth
		p.canvas.Stroke(pen, &p.path, float64(width))
	}
	fill, err := p.lib.FPDFPageObj_GetFillColor(&requests.FPDFPageObj_GetFillColor{PageObject: object})
	if mode.FillMode != enums.FPDF_FILLMODE_NONE && (err != nil || !isWhite(fill.FillColor)) {
		p.canvas.Fill(pen, &p.path)
	}
}

func (p *painter) addSegment(pen *paint.Pen, segment references.FPDF_PATHSEGMENT) {
	how := paint.Curved
	switch must(p.lib.FPDFPathSegment_GetType(&requests.FPDFPathSegment_GetType{PathSegment: segment})).Type {
	case enums.FPDF_SEGMENT_MOVETO:
		how = paint.Move
	case enums.FPDF_SEGMENT_LINETO:
		how = paint.Straight
	}
	to := must(p.lib.FPDFPathSegment_GetPoint(&requests.FPDFPathSegment_GetPoint{PathSegment: segment}))
	p.path.Add(how, pen.ToPage.Apply(float64(to.X), float64(to.Y)))
	if must(p.lib.FPDFPathSegment_GetClose(&requests.FPDFPathSegment_GetClose{PathSegment: segment})).IsClose {
		p.path.Close()
	}
}

func isWhite(c structs.FPDF_COLOR) bool { return min(c.R, c.G, c.B) >= 253 }

func matrixOf(m structs.FPDF_FS_MATRIX) paint.Matrix {
	return paint.Matrix{A: float64(m.A), B: float64(m.B), C: float64(m.C), D: float64(m.D), E: float64(m.E), F: float64(m.F)}
}

// rectOf converts a rectangle in the page's own space, where y grows upward.
func rectOf(r structs.FPDF_FS_RECTF) ink.Rect {
	return ink.Rect{Left: r.Left, Top: r.Bottom, Right: r.Right, Bottom: r.Top}
}
