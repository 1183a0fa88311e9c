package pdfium

import (
	"image"
	"image/draw"
	"math"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"
)

// maxPixels bounds the image of an outsize page. It fits A3 at 300 dots per inch.
const maxPixels = 18e6

// Render draws a page in colour, on white.
func (d *Document) Render(number int, dpi float64) (*image.RGBA, error) {
	var out *image.RGBA
	err := d.render(d.page(number), dpi*d.unit(number), requests.RenderImageFormatRGBA, func(page image.Image) {
		out = image.NewRGBA(page.Bounds())
		draw.Draw(out, out.Rect, image.White, image.Point{}, draw.Src)
		// A page with transparency comes on a clear ground, and its colours are not premultiplied.
		straight := (*image.NRGBA)(page.(*image.RGBA))
		draw.Draw(out, out.Rect, straight, image.Point{}, draw.Over)
	})
	return out, err
}

// RenderGray draws a page in shades of grey.
func (d *Document) RenderGray(number int, dpi float64) (*image.Gray, error) {
	return d.renderGray(d.page(number), dpi*d.unit(number))
}

func (d *Document) renderGray(page requests.Page, dpi float64) (*image.Gray, error) {
	var out *image.Gray
	err := d.render(page, dpi, requests.RenderImageFormatGrayscale, func(page image.Image) {
		gray := page.(*image.Gray)
		out = image.NewGray(gray.Rect)
		for y := range gray.Rect.Dy() {
			copy(out.Pix[y*out.Stride:][:out.Stride], gray.Pix[y*gray.Stride:])
		}
	})
	return out, err
}

// render hands keep an image that lies in PDFium's memory, and is valid only during the call.
func (d *Document) render(page requests.Page, dpi float64, format requests.RenderImageFormat, keep func(image.Image)) (err error) {
	defer catch(&err)
	size := must(d.lib.GetPageSize(&requests.GetPageSize{Page: page}))
	scale := min(dpi/72, math.Sqrt(maxPixels/(size.Width*size.Height)))
	rendered := must(d.lib.RenderPageInPixels(&requests.RenderPageInPixels{
		Page: page, Width: max(int(math.Round(size.Width*scale)), 1),
		RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT, ImageFormat: format, RenderForm: true, Document: &d.handle,
	}))
	defer rendered.Cleanup()
	keep(rendered.Result.RenderedImage)
	return nil
}
