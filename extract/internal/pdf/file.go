package pdf

import (
	"context"
	"errors"
	"fmt"
	"math"

	"rfaudit/extract/internal/limit"
	"rfaudit/extract/internal/pdf/content"
	"rfaudit/extract/internal/pdf/crypt"
	"rfaudit/extract/internal/pdf/object"
	"rfaudit/extract/internal/pdf/paint"
	"rfaudit/extract/internal/pdf/pdfium"
	"rfaudit/internal/isolate"
)

// file is an open PDF with its two readers.
type file struct {
	data    []byte
	opts    Options
	count   int // pages
	canvas  paint.Canvas
	topics  topicFinder
	keptInk int // glyphs, lines and images

	objects *object.File // nil when our reader cannot open the file
	leaves  []object.Page
	painter *content.Reader

	second    *pdfium.Document // opened when first needed
	secondErr error
}

func open(ctx context.Context, data []byte, opts Options) (*file, error) {
	f := &file{data: data, opts: opts}
	err := f.openFirst()
	if err != nil && !isFinal(err) {
		if secondErr := f.openSecond(ctx); secondErr == nil && f.second.Pages > 0 || isFinal(secondErr) {
			err = secondErr
		}
	}
	if err == nil && f.objects == nil {
		f.count = f.second.Pages
	}
	switch {
	case err != nil:
		err = explain(err, data, opts.Password)
	case f.count == 0:
		err = errors.New("the PDF has no pages")
	case f.count > opts.MaxPages:
		err = limit.Pages(opts.MaxPages)
	default:
		return f, nil
	}
	f.close()
	return nil, err
}

func (f *file) openFirst() error {
	allowance := object.Allowance{Inflated: f.opts.MaxInflated, Steps: math.MaxInt64}
	if f.opts.Brief {
		allowance.Steps = briefSteps
	}
	objects, err := object.Open(f.data, f.opts.Password, allowance)
	if err != nil {
		return err
	}
	if f.leaves, err = objects.Pages(f.opts.MaxPages); err != nil {
		return err
	}
	f.objects, f.count, f.painter = objects, len(f.leaves), content.NewReader(objects)
	return nil
}

func (f *file) openSecond(ctx context.Context) error {
	if f.opts.Brief {
		f.secondErr = ErrNotBrief
	}
	if f.second == nil && f.secondErr == nil {
		if f.second, f.secondErr = pdfium.Open(ctx, f.data, f.opts.Password); f.secondErr == nil {
			f.second.Unit = f.unit
		}
	}
	return f.secondErr
}

// unit returns how many points one unit of a page is.
func (f *file) unit(number int) float64 {
	unit := 1.0
	if number <= len(f.leaves) {
		func() {
			defer object.Recover(new(error)) // PDFium is asked because of such damage
			unit = content.Unit(f.leaves[number-1])
		}()
	}
	return unit
}

func (f *file) close() {
	if f.second != nil {
		f.second.Close()
	}
}

// isFinal reports whether no other reader should be asked after an error.
func isFinal(err error) bool {
	return isRefusal(err) || errors.Is(err, crypt.ErrPassword) || errors.Is(err, crypt.ErrMethod) || errors.Is(err, object.ErrNoTrailer)
}

func isRefusal(err error) bool { return errors.As(err, new(limit.Error)) }

// explain words the failure to open a file.
func explain(err error, data []byte, password string) error {
	switch {
	case errors.Is(err, crypt.ErrPassword) && password == "":
		return errors.New("the PDF needs a password; give it with --password")
	case errors.Is(err, crypt.ErrPassword):
		return errors.New("the password given with --password does not open the PDF")
	case isRefusal(err), errors.Is(err, crypt.ErrMethod):
		return err
	case object.IsCutShort(data):
		return errors.New("the PDF is damaged: it is cut short, as by a broken download")
	}
	return fmt.Errorf("the PDF is damaged: %w", err)
}

// paint draws a page on the file's canvas. Damage becomes the page's gap; an error ends the reading.
func (f *file) paint(ctx context.Context, p *page) error {
	isolate.Progress(ctx)
	var err error
	if f.objects != nil {
		err = f.painter.Paint(&f.canvas, f.leaves[p.Number-1])
		if refusal := f.objects.Refusal(); refusal != nil {
			return refusal
		}
	}
	// PDFium parses more leniently. Of a corrupt or missing stream it would only say nothing.
	if f.objects == nil || errors.Is(err, object.ErrSyntax) {
		if err = f.paintSecond(ctx, p.Number); err == nil && isBlank(&f.canvas) {
			err = errors.New("nothing on it can be read")
		}
	}
	if err != nil {
		p.gap = "the page is damaged: " + err.Error()
	}
	return f.interruption(ctx)
}

// interruption returns the reason to give up the whole file, if there is one.
func (f *file) interruption(ctx context.Context) error {
	if isRefusal(f.secondErr) {
		return f.secondErr
	}
	return ctx.Err()
}

// keep gives a page the ink that is on the canvas.
func (f *file) keep(p *page) error {
	glyphs, lines, images := len(f.canvas.Glyphs), len(f.canvas.Lines), len(f.canvas.Images)
	f.keptInk += glyphs + lines + images
	if f.opts.Brief && (glyphs > briefPageGlyphs || lines > briefPageLines || images > briefPageImages || f.keptInk > briefKeptInk) {
		return ErrNotBrief
	}
	number := p.Number
	p.Page, p.kept, p.disputed, p.decodable = f.canvas.Keep(), true, f.canvas.Disputed, f.canvas.Decodable
	p.Number = number
	return nil
}

func (f *file) paintSecond(ctx context.Context, number int) error {
	f.canvas = paint.Canvas{}
	if err := f.openSecond(ctx); err != nil {
		return err
	}
	if f.second.Paint(&f.canvas, number) != nil {
		return pdfium.ErrFormat
	}
	return nil
}
