package markpdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"rfaudit/extract"
	"rfaudit/internal/isolate"
	"rfaudit/internal/pdfengine"
)

// Lengths on a page, in points.
const (
	padding  = 1.5 // keeps a highlight's edge off the digits
	iconSize = 20  // of a comment that has nothing to highlight
	iconGap  = 6
)

// document is a PDF that PDFium has open.
type document struct {
	lib    pdfium.Pdfium
	handle references.FPDF_DOCUMENT
	icons  map[int]int // how many stand on each page
}

func annotate(ctx context.Context, data []byte, j job) ([]byte, error) {
	if len(j.Notes) == 0 {
		return data, nil
	}
	lib, err := pdfengine.Start(ctx)
	if err != nil {
		return nil, err
	}
	defer func() { _ = lib.Close() }() // its memory is dropped whatever it reports
	opened, err := lib.OpenDocument(&requests.OpenDocument{File: &data})
	if err != nil && j.Password != "" {
		opened, err = lib.OpenDocument(&requests.OpenDocument{File: &data, Password: &j.Password})
	}
	if err != nil {
		return nil, errors.New("its structure is broken")
	}
	d := &document{lib, opened.Document, map[int]int{}}
	pages := map[int]bool{}
	for _, n := range j.Notes {
		isolate.Progress(ctx)
		if err := d.add(n); err != nil {
			return nil, fmt.Errorf("page %d: %w", n.Page, err)
		}
		pages[n.Page] = true
	}
	for _, n := range j.Notes {
		if isolate.Progress(ctx); pages[n.Page] {
			delete(pages, n.Page)
			if err := d.fixAppearances(n.Page); err != nil {
				return nil, fmt.Errorf("page %d: %w", n.Page, err)
			}
		}
	}
	var marked bytes.Buffer
	_, err = lib.FPDF_SaveAsCopy(&requests.FPDF_SaveAsCopy{Document: d.handle, Flags: requests.SaveFlagNoIncremental, FileWriter: &marked})
	return marked.Bytes(), err
}

func (d *document) page(number int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: number - 1}}
}

func (d *document) add(n note) error {
	kind, box := enums.FPDF_ANNOT_SUBTYPE_HIGHLIGHT, n.Box
	if box == (extract.Box{}) {
		left := float64(iconGap + d.icons[n.Page]*(iconSize+iconGap))
		kind, box = enums.FPDF_ANNOT_SUBTYPE_TEXT, extract.Box{Left: left, Top: iconGap, Right: left + iconSize, Bottom: iconGap + iconSize}
		d.icons[n.Page]++
	}
	q, err := d.corners(n.Page, box)
	if err != nil {
		return err
	}
	created, err := d.lib.FPDFPage_CreateAnnot(&requests.FPDFPage_CreateAnnot{Page: d.page(n.Page), Subtype: kind})
	if err != nil {
		return err
	}
	a := created.Annotation
	if kind == enums.FPDF_ANNOT_SUBTYPE_HIGHLIGHT {
		err = failure(d.lib.FPDFAnnot_AppendAttachmentPoints(&requests.FPDFAnnot_AppendAttachmentPoints{Annotation: a, AttachmentPoints: q}))
	}
	bounds := structs.FPDF_FS_RECTF{Left: q.X1, Top: q.Y1, Right: q.X4, Bottom: q.Y4}
	return errors.Join(err,
		failure(d.lib.FPDFAnnot_SetRect(&requests.FPDFAnnot_SetRect{Annotation: a, Rect: bounds})),
		failure(d.lib.FPDFAnnot_SetColor(&requests.FPDFAnnot_SetColor{Annotation: a, R: n.Color.R, G: n.Color.G, B: n.Color.B, A: math.MaxUint8})),
		failure(d.lib.FPDFAnnot_SetFlags(&requests.FPDFAnnot_SetFlags{Annotation: a, Flags: enums.FPDF_ANNOT_FLAG_PRINT})),
		failure(d.lib.FPDFAnnot_SetStringValue(&requests.FPDFAnnot_SetStringValue{Annotation: a, Key: "T", Value: "RF exposure review"})),
		failure(d.lib.FPDFAnnot_SetStringValue(&requests.FPDFAnnot_SetStringValue{Annotation: a, Key: "Contents", Value: n.Text})),
		failure(d.lib.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: a})))
}

func failure[Response any](_ Response, err error) error { return err }

// corners turns a box on the page as it is displayed into the page's own space, which may be turned and shifted.
// They run top left, top right, bottom left, bottom right in that space, as readers expect.
func (d *document) corners(page int, box extract.Box) (q structs.FPDF_FS_QUADPOINTSF, err error) {
	size, err := d.lib.GetPageSize(&requests.GetPageSize{Page: d.page(page)})
	if err != nil {
		return q, err
	}
	dots := func(points float64) int { return int(math.Round(points * 10)) } // PDFium converts whole dots only
	convert := func(x, y float64) (float32, float32) {
		at, failed := d.lib.FPDF_DeviceToPage(&requests.FPDF_DeviceToPage{
			Page: d.page(page), SizeX: dots(size.Width), SizeY: dots(size.Height), DeviceX: dots(x), DeviceY: dots(y),
		})
		if failed != nil {
			err = failed
			return 0, 0
		}
		return float32(at.PageX), float32(at.PageY)
	}
	x1, y1 := convert(box.Left-padding, box.Top-padding)
	x2, y2 := convert(box.Right+padding, box.Bottom+padding)
	left, right, top, bottom := min(x1, x2), max(x1, x2), max(y1, y2), min(y1, y2)
	return structs.FPDF_FS_QUADPOINTSF{X1: left, Y1: top, X2: right, Y2: top, X3: left, Y3: bottom, X4: right, Y4: bottom}, err
}

// fixAppearances draws a page, because PDFium then stores how its annotations look. Some readers show no others.
func (d *document) fixAppearances(page int) error {
	const thumbnail = 16 // pixels
	drawn, err := d.lib.RenderPageInPixels(&requests.RenderPageInPixels{
		Page: d.page(page), Width: thumbnail, Height: thumbnail, RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT,
	})
	if err == nil {
		drawn.Cleanup()
	}
	return err
}
