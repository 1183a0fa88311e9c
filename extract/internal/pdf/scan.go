package pdf

import (
	"context"
	"fmt"
	"image"
	"slices"

	"rfaudit/extract/internal/ocr"
	"rfaudit/internal/isolate"
)

// A glance needs only to make out words, and a close reading every decimal point.
const glanceDPI, closeDPI = 200, 300

// recognise replaces a page's ink by what OCR reads, or gives it a gap that says why not.
func (f *file) recognise(ctx context.Context, pages []page, i int) {
	p := &pages[i]
	var why string
	switch {
	case p.condition == cover:
		// It holds no calculation if the text does, and OCR takes a hundred times as long as the rest of the file.
		if slices.ContainsFunc(pages, func(p page) bool { return p.exposure }) || f.readScan(ctx, p, false) != "" {
			p.Images = nil
		}
	case p.condition == garbled && undecoded(p.Glyphs) < len(p.Glyphs)/4:
		// OCR is less sure than the text that could be decoded, so it replaces only a page that is largely lost.
		why = "; export the PDF again, or audit the file that it was made from"
	default:
		why = f.readScan(ctx, p, f.isInSection(pages, i))
	}
	if why != "" {
		p.gap, p.unreadScan = p.condition.problem()+why, p.condition.isPicture()
	}
}

// readScan reads a page closely if it bears on exposure, and else at a glance.
// It returns the end of a sentence that says why the page was not read, if so.
func (f *file) readScan(ctx context.Context, p *page, inSection bool) (why string) {
	if f.opts.SkipOCR {
		return ", and OCR is off"
	}
	tesseract, err := ocr.Find()
	if err != nil {
		return "; " + err.Error()
	}
	var read ocr.Reading
	if !inSection {
		read, err = f.look(ctx, p, "looking over", glanceDPI, tesseract.Glance)
	}
	if err == nil && (inSection || read.IsUnsure() || f.topics.speaksOfExposure(read.Glyphs) || f.topics.mayHoldInputs(read.Glyphs)) {
		read, err = f.look(ctx, p, "reading", closeDPI, tesseract.Read)
	}
	switch {
	case err != nil:
		return ", and " + err.Error()
	case len(read.Glyphs) > 0:
		read.Number, read.Width, read.Height = p.Number, p.Width, p.Height
		if p.Page = read.Page; read.IsUnsure() && (inSection || f.topics.speaksOfExposure(p.Glyphs)) {
			return ", and OCR could make out only a part of it"
		}
	case read.Blank:
		p.Images = nil
	case p.condition == garbled || read.IsUnsure() || inSection && coverage(&p.Page) >= wholePage:
		return ", and OCR found no text on it"
	}
	return "" // what has no text is a photograph or a drawing, and stays a picture
}

// look draws a page and has it read.
func (f *file) look(
	ctx context.Context, p *page, doing string, dpi float64,
	read func(context.Context, *image.Gray, float64) (ocr.Reading, error),
) (ocr.Reading, error) {
	var picture *image.Gray
	err := f.openSecond(ctx)
	if err == nil {
		isolate.Tell(ctx, fmt.Sprintf("%s page %d of %d with OCR", doing, p.Number, f.count))
		picture, err = f.second.RenderGray(p.Number, dpi)
	}
	if err != nil {
		return ocr.Reading{}, fmt.Errorf("it cannot be drawn for OCR: %w", err)
	}
	reading, err := read(ctx, picture, float64(p.Width))
	if err != nil {
		err = fmt.Errorf("OCR failed: %w", err)
	}
	return reading, err
}
