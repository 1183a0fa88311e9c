// Package pdfium is the second PDF reader, and the renderer: PDFium, compiled to WebAssembly.
// It is slow to start, so nothing here runs until a file is opened.
package pdfium

import (
	"context"
	"errors"

	"github.com/klippa-app/go-pdfium"
	codes "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"rfaudit/extract/internal/pdf/crypt"
	"rfaudit/internal/pdfengine"
)

// Document is a file that PDFium has open. It is not safe for concurrent use.
type Document struct {
	// Pages is the number of pages.
	Pages int
	// Unit tells how many points one unit of a page is, which PDFium ignores. Without it, a unit is a point.
	Unit func(number int) float64

	lib    pdfium.Pdfium
	handle references.FPDF_DOCUMENT
}

// ErrFormat means that PDFium cannot make out the file.
var ErrFormat = errors.New("its structure is broken")

// Open opens a file with the given password or the empty one.
func Open(ctx context.Context, data []byte, password string) (*Document, error) {
	lib, err := pdfengine.Start(ctx)
	if err != nil {
		return nil, err
	}
	d := &Document{lib: lib}
	if err = d.load(data, ""); errors.Is(err, codes.ErrPassword) && password != "" {
		err = d.load(data, password)
	}
	if err == nil {
		return d, nil
	}
	d.Close()
	if errors.Is(err, codes.ErrPassword) {
		return nil, crypt.ErrPassword
	}
	return nil, ErrFormat
}

func (d *Document) load(data []byte, password string) (err error) {
	defer catch(&err)
	d.handle = must(d.lib.OpenDocument(&requests.OpenDocument{File: &data, Password: &password})).Document
	d.Pages = must(d.lib.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: d.handle})).PageCount
	return nil
}

// Close frees the document.
func (d *Document) Close() {
	_ = d.lib.Close() // the instance and its memory are dropped whatever it reports
}

// page names a page, from 1. The library keeps the page that was last named loaded.
func (d *Document) page(number int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: number - 1}}
}

func (d *Document) unit(number int) float64 {
	if d.Unit == nil {
		return 1
	}
	return d.Unit(number)
}

// failure is an error of PDFium on its way from must to catch.
// Every getter can fail, and checking each in place would bury the reading.
type failure struct{ err error }

func must[Response any](response Response, err error) Response {
	if err != nil {
		panic(failure{err})
	}
	return response
}

func catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case failure:
		*err = cause.err
	default:
		panic(cause)
	}
}
