// Package xlsx reads an Excel workbook with its values at the precision that is displayed.
//
// excelize formats dates and works out formulas. The cells are listed here,
// since it pads every row out to its last cell and must not see an absurd sheet.
package xlsx

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/xuri/excelize/v2"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// ErrTooManyCells is returned for a workbook that is far larger than any report.
var ErrTooManyCells = errors.New("the workbook spans more than 2,000,000 cells; copy the report's sheets into a new one")

const mostSlots = 2_000_000

type workbook struct {
	pkg             *office.Package
	root            *office.Node
	values          *excelize.File
	strings         []*office.Node // shared between cells
	styles          []style
	hasPlaceholders bool
	gaps            []doc.Gap
}

// Read reads every worksheet of the workbook in data, which pkg has opened and whose main part has that name.
func Read(ctx context.Context, data []byte, pkg *office.Package, main string) (*doc.Document, error) {
	return readSheets(ctx, data, pkg, main, false)
}

// ReadEmbedded is Read for a workbook within another document, and reads only what shows there.
func ReadEmbedded(ctx context.Context, data []byte, pkg *office.Package, main string) (*doc.Document, error) {
	return readSheets(ctx, data, pkg, main, true)
}

func readSheets(ctx context.Context, data []byte, pkg *office.Package, main string, isEmbedded bool) (*doc.Document, error) {
	book := workbook{pkg: pkg}
	sheets, err := book.load(main)
	if err != nil {
		return nil, err
	}
	book.hasPlaceholders = hasPlaceholders(book.root, sheets)
	if isEmbedded {
		if sheets = []*sheet{window(book.root, sheets)}; sheets[0] == nil {
			return nil, errors.New("it shows a chart")
		}
	}
	// With a lower limit for XML, excelize would write large sheets to temporary files.
	book.values, err = excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: pkg.Size + 1, UnzipXMLSizeLimit: pkg.Size + 1})
	if err != nil {
		return nil, err
	}
	defer func() { _ = book.values.Close() }() // it has no files to remove
	d := &doc.Document{Format: doc.XLSX}
	for _, s := range sheets {
		blocks, err := book.blocks(ctx, s)
		if err != nil {
			return nil, fmt.Errorf("sheet %q: %w", s.name, err)
		}
		if len(blocks) > 0 && !isEmbedded {
			d.Blocks = append(d.Blocks, s.heading())
		}
		d.Blocks = append(d.Blocks, blocks...)
	}
	d.Gaps = book.gaps
	return d, nil
}

// sharedPart parses the workbook's part of a kind, which is usually named after it. It returns nil if there is none.
func (w *workbook) sharedPart(relations []office.Relation, kind string) (*office.Node, error) {
	name := "xl/" + kind + ".xml"
	if i := slices.IndexFunc(relations, func(r office.Relation) bool { return r.Kind == kind }); i >= 0 {
		name = relations[i].Target
	}
	if !w.pkg.Has(name) {
		return nil, nil
	}
	return w.pkg.Part(name)
}

// load parses the shared strings, the styles and the worksheets.
func (w *workbook) load(main string) (sheets []*sheet, err error) {
	if w.root, err = w.pkg.Part(main); err != nil {
		return nil, err
	}
	relations, err := w.pkg.Relations(main)
	if err != nil {
		return nil, err
	}
	shared, stringsErr := w.sharedPart(relations, "sharedStrings")
	styles, stylesErr := w.sharedPart(relations, "styles")
	if err := cmp.Or(stringsErr, stylesErr); err != nil {
		return nil, err
	}
	w.strings, w.styles = slices.Collect(shared.All("si")), readStyles(styles)
	if w.root.Child("sheets", "sheet") == nil {
		return nil, errors.New("it has no sheets")
	}
	slots := 0
	for tab, entry := range slices.Collect(w.root.Child("sheets").All("sheet")) {
		name := entry.Attribute("name")
		i := slices.IndexFunc(relations, func(r office.Relation) bool { return r.ID == entry.Attribute("id") })
		if i < 0 {
			return nil, fmt.Errorf("sheet %q is missing", name)
		}
		if relations[i].Kind != "worksheet" {
			continue
		}
		s, err := loadSheet(w.pkg, name, relations[i].Target)
		if err != nil {
			return nil, err
		}
		if slots += s.slots; slots > mostSlots {
			return nil, ErrTooManyCells
		}
		s.tab = tab
		sheets = append(sheets, s)
	}
	return sheets, nil
}
