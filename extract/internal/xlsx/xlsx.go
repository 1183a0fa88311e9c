// Package xlsx reads an Excel workbook with its values as they are displayed.
//
// excelize formats numbers and works out formulas. The cells are listed here,
// since it pads every row out to its last cell and must not see an absurd sheet.
package xlsx

import (
	"bytes"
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
	pkg     *office.Package
	values  *excelize.File
	strings []*office.Node // shared between cells
	gaps    []doc.Gap
}

// Read reads every worksheet of the workbook in data, which pkg has opened and whose main part has that name.
func Read(ctx context.Context, data []byte, pkg *office.Package, main string) (*doc.Document, error) {
	book := workbook{pkg: pkg}
	sheets, err := book.load(main)
	if err != nil {
		return nil, err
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
		d.Blocks = append(d.Blocks, blocks...)
	}
	d.Gaps = book.gaps
	return d, nil
}

// load parses the shared strings and the worksheets.
func (w *workbook) load(main string) (sheets []*sheet, err error) {
	root, err := w.pkg.Part(main)
	if err != nil {
		return nil, err
	}
	relations, err := w.pkg.Relations(main)
	if err != nil {
		return nil, err
	}
	if i := slices.IndexFunc(relations, func(r office.Relation) bool { return r.Kind == "sharedStrings" }); i >= 0 && w.pkg.Has(relations[i].Target) {
		shared, err := w.pkg.Part(relations[i].Target)
		if err != nil {
			return nil, err
		}
		w.strings = slices.Collect(shared.All("si"))
	}
	if root.Child("sheets", "sheet") == nil {
		return nil, errors.New("it has no sheets")
	}
	slots := 0
	for entry := range root.Child("sheets").All("sheet") {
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
		sheets = append(sheets, s)
	}
	return sheets, nil
}
